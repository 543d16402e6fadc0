"""The problem itself, with no algorithm in it.

An *instance* is a multigraph whose edges have weights and an arrival order. A *bin* is one color at
one vertex, and its *load* the sum of its edges' weights. A coloring is *proper* when no load is
over 1. A *step* gives one edge its color, and a *timeline* replays steps into bins.
"""
