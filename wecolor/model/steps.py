"""What an algorithm reports as it runs: a step for each edge, and perhaps beats before it."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

MAX_COLOR = 10**9


class Step(NamedTuple):
    """One edge takes a color. `edge` indexes `Instance.edges`, and `at` `Instance.vertices`."""

    edge: int
    color: int
    rule: str
    closed: int = 0
    """The color that closed to make way, or 0."""
    type: int = 0
    """The edge's Harmonic type, or 0 under an algorithm that keeps no open colors."""
    at: int = -1
    """The vertex being visited, or -1."""


class Beat(NamedTuple):
    """Something an algorithm does on the way to its next step, and what that is about."""

    rule: str
    edges: tuple[int, ...] = ()
    vertices: tuple[int, ...] = ()
    colors: tuple[int, ...] = ()
    changes: tuple[tuple[int, int], ...] = ()
    """The earlier edges that it recolors, as (edge, new color)."""


Beats = Mapping[int, Sequence[Beat]]
"""The beats that come before a step, by the step's index from 0."""


def colors_of(events: Iterable[Step | Beat], size: int) -> list[int]:
    """Each edge's color after these steps and beats, with 0 for an edge that has none."""
    colors = [0] * size
    for event in events:
        if isinstance(event, Step):
            colors[event.edge] = event.color
        else:
            for edge, color in event.changes:
                colors[edge] = color
    return colors
