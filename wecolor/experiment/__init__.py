"""Experiments: each algorithm's colors over m, across a family, as one parameter grows.

A *sweep* says what to run, a *point* is one value with one seed, and a *table* holds the results.
"""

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
