"""The bookkeeping of room per color, so that the algorithms only decide."""

from __future__ import annotations

from collections.abc import Container, Iterable
from fractions import Fraction
from itertools import count

from wecolor.instance import Instance


class Bins:
    """The load of every color at every vertex. Edges and vertices are indices."""

    def __init__(self, instance: Instance) -> None:
        self._instance = instance
        self._loads: list[dict[int, Fraction]] = [{} for _ in instance.vertices]

    def place(self, edge: int, color: int) -> None:
        """Add the edge to the color at both its ends."""
        for vertex in self._instance.sources[edge], self._instance.targets[edge]:
            loads = self._loads[vertex]
            loads[color] = loads.get(color, 0) + self._instance.weights[edge]

    def fits_at(self, vertex: int, color: int, edges: Iterable[int]) -> bool:
        """Whether the color has room at the vertex for all these edges together."""
        weights = self._instance.weights
        return self._loads[vertex].get(color, 0) + sum(weights[e] for e in edges) <= 1

    def fits(self, edge: int, color: int) -> bool:
        """Whether the color has room for the edge at both its ends."""
        ends = self._instance.sources[edge], self._instance.targets[edge]
        return all(self.fits_at(vertex, color, [edge]) for vertex in ends)

    def least_empty(self, u: int, v: int) -> int:
        """The least color that no edge has at u or at v."""
        return next(c for c in count(1) if c not in self._loads[u] and c not in self._loads[v])

    def least_empty_except(self, vertex: int, reserved: Container[int]) -> int:
        """The least color that no edge has at the vertex and that is not reserved."""
        return next(c for c in count(1) if c not in self._loads[vertex] and c not in reserved)

    def least_with_room(self, edge: int) -> int:
        """The least color with room for the edge at both its ends."""
        return next(c for c in count(1) if self.fits(edge, c))
