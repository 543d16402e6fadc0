"""The bookkeeping that makes the algorithms fast. None of it decides a color.

A *bin* is one color at one vertex, and its *load* is the total weight of its edges.
"""
