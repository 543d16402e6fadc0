"""What an algorithm reports as it runs."""

from __future__ import annotations

from collections.abc import Iterable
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
    """The edge's Harmonic type, or 0."""
    at: int = -1
    """The vertex being visited, or -1."""


def colors_of(steps: Iterable[Step], size: int) -> list[int]:
    """The steps' colors in arrival order, with 0 for an edge that has none."""
    colors = [0] * size
    for step in steps:
        colors[step.edge] = step.color
    return colors
