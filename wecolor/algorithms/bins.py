"""Released import path for `Bins`."""

from wecolor.algorithms.loads.table import Bins

__all__ = ["Bins"]
