"""Rows of cells, from delimited text or a workbook.

A *grid* is the rows. Its *header* names the columns, and *titles* are rows above that. Its *shape*
is what the rows hold: an edge table, a matrix, or the items of a bin-packing problem.
"""
