"""One vertex's bin packing, and m: the most bins that any vertex needs."""

from wecolor.packing.largest import BinsNeeded, find_m
from wecolor.packing.solve import Packing, pack

__all__ = ["BinsNeeded", "Packing", "find_m", "pack"]
