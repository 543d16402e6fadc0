"""The `bins` argument of a plug-in: its coloring so far, with no edge that is still to come."""

from __future__ import annotations

from bisect import insort
from fractions import Fraction
from typing import Any

from wecolor.model.instance import Edge

_EMPTY = (0, 1)


class BinsSoFar:
    """The exact load of every color at every vertex. Vertices are names."""

    def __init__(self) -> None:
        self.memory: dict[Any, Any] = {}
        """The plug-in's own notes, empty at the start of each run."""
        self._colors: list[int] = []
        self._used: set[int] = set()
        # Numerators and denominators, which compare several times faster than Fractions.
        self._loads: dict[str, dict[int, tuple[int, int]]] = {}

    @property
    def colors(self) -> list[int]:
        """The colors in use, rising."""
        return self._colors.copy()

    @property
    def new_color(self) -> int:
        """One above the highest color in use."""
        return self._colors[-1] + 1 if self._colors else 1

    def load(self, vertex: str, color: int) -> Fraction:
        return Fraction(*self._loads.get(vertex, {}).get(color, _EMPTY))

    def at(self, vertex: str) -> dict[int, Fraction]:
        """The load of each color that is not empty at the vertex."""
        return {color: Fraction(*load) for color, load in self._loads.get(vertex, {}).items()}

    def fits(self, edge: Edge, color: int) -> bool:
        """Whether the color has room for the edge at both its ends."""
        return bool(self._roomy(edge, [color]))

    def with_room(self, edge: Edge) -> list[int]:
        """The colors in use, rising, that have room for the edge at both its ends."""
        return self._roomy(edge, self._colors)

    def _roomy(self, edge: Edge, colors: list[int]) -> list[int]:
        size, unit = edge.weight.as_integer_ratio()
        most = unit - size
        for vertex in edge.source, edge.target:
            load = self._loads.get(vertex, {}).get
            colors = [c for c in colors if (x := load(c, _EMPTY))[0] * unit <= most * x[1]]
        return colors


def place(bins: BinsSoFar, edge: Edge, color: int) -> None:
    """Add the edge to the color. This is not a method, so that a plug-in does not call it."""
    if color not in bins._used:
        bins._used.add(color)
        insort(bins._colors, color)
    for vertex in edge.source, edge.target:
        load = bins.load(vertex, color) + edge.weight
        bins._loads.setdefault(vertex, {})[color] = load.as_integer_ratio()
