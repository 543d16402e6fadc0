"""The bookkeeping of room per color, so that the algorithms only decide."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import count, filterfalse

from wecolor.algorithms.masks import ColorSets
from wecolor.instance import Instance
from wecolor.search.sizes import Sizes
from wecolor.weights import total


class Bins:
    """The load of every color at every vertex. Edges and vertices are indices.

    Loads are integers. If the weights had to be rounded down for that, each bin also keeps its
    Fractions, and these settle whatever the rounding leaves in doubt.
    """

    def __init__(self, instance: Instance) -> None:
        self.sizes = Sizes(instance.weights)
        self._sources, self._targets = instance.sources, instance.targets
        self._weights = instance.weights
        self._size, self._unit = self.sizes.down, self.sizes.unit
        self._loads: list[dict[int, int]] = [{} for _ in instance.vertices]
        self._doubt = 0 if self.sizes.exact else instance.size
        """The most that rounding can take from a load."""
        self._terms: dict[tuple[int, int], list[Fraction]] = defaultdict(list)

    def place(self, edge: int, color: int) -> None:
        """Add the edge to the color at both its ends."""
        for vertex in self._sources[edge], self._targets[edge]:
            loads = self._loads[vertex]
            loads[color] = loads.get(color, 0) + self._size[edge]
            if self._doubt:
                self._terms[vertex, color].append(self._weights[edge])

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
        u, v, edges = self._sources[edge], self._targets[edge], (edge,)
        return self.fits_at(u, color, edges) and self.fits_at(v, color, edges)

    def empty_colors(self, vertex: int) -> Iterator[int]:
        """The colors, rising, that no edge has at the vertex by the time they are reached."""
        return filterfalse(self._loads[vertex].__contains__, count(1))

    def _exact_room(self, vertex: int, color: int) -> Fraction:
        terms = self._terms[vertex, color]
        terms[:] = [total(terms)]
        return 1 - terms[0]


class BinsByUse(Bins):
    """Bins that find the least empty color at once."""

    def __init__(self, instance: Instance) -> None:
        super().__init__(instance)
        self._used = ColorSets(len(instance.vertices))

    def place(self, edge: int, color: int) -> None:
        for vertex in self._sources[edge], self._targets[edge]:
            if color not in self._loads[vertex]:
                self._used.add(vertex, color)
        Bins.place(self, edge, color)

    def least_empty(self, u: int, v: int) -> int:
        """The least color that no edge has at u or at v."""
        return self._used.least_missing(u, v)
