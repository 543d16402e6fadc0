"""The optimum: the fewest colors found, and the best lower bound proved."""

from wecolor.optimum.coloring.lower_bound import LowerBound, quick_lower_bound
from wecolor.optimum.coloring.search import Optimum, find_optimum

__all__ = ["LowerBound", "Optimum", "find_optimum", "quick_lower_bound"]
