"""The searches for m and for the optimum, and the time limit that they share (`Solver`).

*m* is the most bins that any one vertex needs for its edges, and the *optimum* is the fewest colors
of a proper coloring. Each is known as an interval: a proved lower bound, and a checked solution.
"""
