"""One vertex's bin packing, and m: the most bins that any vertex needs."""

from wecolor.optimum.bin_packing.largest import BinsNeeded, find_m
from wecolor.optimum.bin_packing.solve import Packing, pack

__all__ = ["BinsNeeded", "Packing", "find_m", "pack"]
