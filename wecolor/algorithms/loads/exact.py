"""Exact loads, kept as integers."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import count, filterfalse

from wecolor.algorithms.loads.masks import ColorSets
from wecolor.model.instance import Instance
from wecolor.model.sizes import sizes_of
from wecolor.model.weights import total


class Loads:
    """The load of every color at every vertex. Edges and vertices are indices.

    Loads are integers. If the weights had to be rounded down for that, each bin also keeps its
    Fractions, and these settle whatever the rounding leaves in doubt. A subclass places edges, and
    keeps the index that its algorithms look colors up in.
    """

    def __init__(self, instance: Instance) -> None:
        self.sizes = sizes_of(instance)
        self._sources, self._targets = instance.sources, instance.targets
        self._weights = instance.weights
        self._size, self._unit = self.sizes.down, self.sizes.unit
        self._loads: list[dict[int, int]] = [{} for _ in instance.vertices]
        self._doubt = 0 if self.sizes.exact else instance.size
        """The most that rounding can take from a load."""
        self._terms: dict[tuple[int, int], list[Fraction]] = defaultdict(list)

    def fits_at(self, vertex: int, color: int, edges: Sequence[int]) -> bool:
        """Whether the color has room at the vertex for all these edges together."""
        room = self._unit - self._loads[vertex].get(color, 0)
        for edge in edges:
            room -= self._size[edge]
        if 0 <= room < self._doubt:
            return total(self._weights[e] for e in edges) <= self._exact_room(vertex, color)
        return room >= 0

    def fits(self, edge: int, color: int) -> bool:
        """Whether the color has room for the edge at both its ends."""
        u, v = self._sources[edge], self._targets[edge]
        if self._doubt:
            return self.fits_at(u, color, [edge]) and self.fits_at(v, color, [edge])
        most = self._unit - self._size[edge]
        return self._loads[u].get(color, 0) <= most and self._loads[v].get(color, 0) <= most

    def holds(self, vertex: int, color: int, edges: Sequence[int]) -> bool:
        """Whether the color has room for the edges together at the vertex, and at each far end."""
        return self.fits_at(vertex, color, edges) and all(self.fits(e, color) for e in edges)

    def _exact_room(self, vertex: int, color: int) -> Fraction:
        terms = self._terms[vertex, color]
        terms[:] = [total(terms)]
        return 1 - terms[0]


class EmptyFinder(Loads):
    """Loads that also find the least empty color."""

    def __init__(self, instance: Instance) -> None:
        super().__init__(instance)
        self._used = ColorSets(len(instance.vertices))
        self.least_empty = self._used.least_missing
        """The least color that no edge has at u or at v."""

    def place(self, edge: int, color: int) -> None:
        """Add the edge to the color at both its ends."""
        size = self._size[edge]
        for vertex in self._sources[edge], self._targets[edge]:
            loads = self._loads[vertex]
            if color in loads:
                loads[color] += size
            else:
                loads[color] = size
                self._used.add(vertex, color)
            if self._doubt:
                self._terms[vertex, color].append(self._weights[edge])

    def empty_colors(self, vertex: int) -> Iterator[int]:
        """The colors, rising, that no edge has at the vertex by the time they are reached."""
        return filterfalse(self._loads[vertex].__contains__, count(1))
