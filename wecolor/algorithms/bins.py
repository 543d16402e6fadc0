"""Released import path for `Bins`."""

from wecolor.algorithms.loads.exact import EmptyFinder as Bins

__all__ = ["Bins"]
