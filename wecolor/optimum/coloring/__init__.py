"""The optimum: the fewest colors found, and the best lower bound proved."""

from wecolor.search.floor import Floor, quick_floor
from wecolor.search.optimum import Optimum, find_optimum

__all__ = ["Floor", "Optimum", "find_optimum", "quick_floor"]
