"""An instance with what a file, a link or the app keeps beside it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

from wecolor.model.checker import Color
from wecolor.model.instance import Instance
from wecolor.model.options import Options
from wecolor.model.steps import Step

Positions = Mapping[str, tuple[float, float]]
"""Where each vertex is drawn, by name, with y growing downward."""

VIEWS = ("bins", "graph", "matrix", "switch")


@dataclass(frozen=True)
class Replay:
    """Which replay is open, and where."""

    algorithm: str
    options: Options = field(default_factory=Options)
    step: int = 0
    steps: tuple[Step, ...] | None = None
    """Kept for an algorithm with many right answers, so that it replays the same anywhere."""
    view: str | None = None
    """One of `VIEWS`, or None for the one that suits the instance."""
    moves: tuple[int, ...] = ()
    """A coloring made by hand: the colors of the first edges, in arrival order."""


@dataclass(frozen=True)
class Document:
    """What readers return and writers take."""

    instance: Instance
    name: str = ""
    positions: Positions = field(default_factory=dict)
    colors: tuple[Color | None, ...] | None = None
    """A color for each edge, if the source had any: a number, a name, or None for a blank."""
    replay: Replay | None = None
