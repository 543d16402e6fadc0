"""One vertex's bin packing, and m: the most bins that any vertex needs.

Items of equal weight are one *kind*. A *pattern* is one bin's contents, and a *plan* says how many
bins have each pattern. An *interval*'s lower end is proved, and its upper end is a checked plan.
"""

from wecolor.optimum.bin_packing.largest import BinsNeeded, find_m
from wecolor.optimum.bin_packing.solve import Packing, pack

__all__ = ["BinsNeeded", "Packing", "find_m", "pack"]
