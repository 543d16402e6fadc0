"""Released import path for `Bins`."""

from wecolor.algorithms.loads.exact import Bins

__all__ = ["Bins"]
