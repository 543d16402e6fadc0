"""Edges and sizes as people write them on a board, in Python or in LaTeX.

`surroundings` takes off what was copied along with such text, and `signs` tells it from a plain
table. `python` or `syntax` cuts it into *rows* of *nodes*: words, numbers, marks and bracketed
*groups*. A *phrase* is a run of nodes, which `edges` or `sizes` may know. `rows` and `lists` gather
those as `contents`, and `reading` makes records of them.
"""
