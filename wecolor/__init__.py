"""Weighted edge coloring: exact instances, checked colorings, proved bounds."""

from wecolor.check import check
from wecolor.coloring import color, compare
from wecolor.errors import InputError, NotApplicable, WecolorError
from wecolor.instance import Edge, Instance
from wecolor.result import AlgorithmError, Result

__all__ = [
    "AlgorithmError",
    "Edge",
    "InputError",
    "Instance",
    "NotApplicable",
    "Result",
    "WecolorError",
    "check",
    "color",
    "compare",
]
