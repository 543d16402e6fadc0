"""Weighted edge coloring: exact instances, checked colorings, proved bounds."""

from wecolor.debug import audit, explain, explain_color, hunt, shrink
from wecolor.errors import InputError, NotApplicable, WecolorError
from wecolor.experiment import Sweep, experiment
from wecolor.families import generate
from wecolor.families.adversaries import Game, adversary
from wecolor.formats import parse, read
from wecolor.model.checker import check
from wecolor.model.instance import Edge, Instance
from wecolor.plugins import load_plugins, offline, online
from wecolor.results.opponent import Opponent
from wecolor.results.result import AlgorithmError, Result
from wecolor.results.run import color, compare
from wecolor.views.export import save
from wecolor.views.notebook import bins_figure, comparison_figure, network

__all__ = [
    "AlgorithmError",
    "Edge",
    "Game",
    "InputError",
    "Instance",
    "NotApplicable",
    "Opponent",
    "Result",
    "Sweep",
    "WecolorError",
    "adversary",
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
    "parse",
    "read",
    "save",
    "shrink",
]
