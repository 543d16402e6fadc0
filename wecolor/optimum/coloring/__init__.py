"""The optimum: the fewest colors found, and the best lower bound proved."""

from wecolor.optimum.coloring.lower_bound import Floor, quick_floor
from wecolor.optimum.coloring.search import Optimum, find_optimum

__all__ = ["Floor", "Optimum", "find_optimum", "quick_floor"]
