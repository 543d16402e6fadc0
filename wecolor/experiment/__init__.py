"""Colors over m across a family of instances, as one parameter grows."""

from wecolor.experiment.ready_made import READY_MADE, ReadyMade
from wecolor.experiment.run import experiment
from wecolor.experiment.sweep import Sweep, parse_values
from wecolor.experiment.table import Row, Spread, Table

__all__ = [
    "READY_MADE",
    "ReadyMade",
    "Row",
    "Spread",
    "Sweep",
    "Table",
    "experiment",
    "parse_values",
]
