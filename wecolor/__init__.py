"""Weighted edge coloring: exact instances, checked colorings, proved bounds."""

from wecolor.check import check
from wecolor.coloring import color, compare
from wecolor.debug import audit, explain, explain_color, hunt, shrink
from wecolor.errors import InputError, NotApplicable, WecolorError
from wecolor.experiment import Sweep, experiment
from wecolor.export import save
from wecolor.families import generate
from wecolor.formats import read
from wecolor.instance import Edge, Instance
from wecolor.notebook import bins_figure, comparison_figure, network
from wecolor.plugins import load_plugins, offline, online
from wecolor.result import AlgorithmError, Result

__all__ = [
    "AlgorithmError",
    "Edge",
    "InputError",
    "Instance",
    "NotApplicable",
    "Result",
    "Sweep",
    "WecolorError",
    "audit",
    "bins_figure",
    "check",
    "color",
    "compare",
    "comparison_figure",
    "experiment",
    "explain",
    "explain_color",
    "generate",
    "hunt",
    "load_plugins",
    "network",
    "offline",
    "online",
    "read",
    "save",
    "shrink",
]
