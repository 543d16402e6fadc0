"""Local search: take a color away, then repair the bins that overflow.

One kind of change does all the repairing. An edge of an overfull bin changes from its color to a
second one; where that overfills a bin, an edge there changes the other way; and so on. The best
beginning of this chain is kept: one edge is a move, two are a swap, and more a two-color exchange
like Kempe's. A bin that stays overfull costs more and more, which leads out of local minima.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import count
from random import Random

from wecolor.model.instance import Instance
from wecolor.model.sizes import Sizes

_LENGTHS = (2, 4, 4, 4, 12)
"""A chain's limit is drawn from these. Long ones alone often do no more than rename two colors."""
_CHOICES = 8
"""The most edges of one bin that are weighed for the next link."""
_RISE = 0.05
"""The chance that a bin's price rises when a chain fails to improve it."""
_HALF_LIFE = 1000
"""The chains after which all prices halve."""


class _Color:
    """One color's bin at each vertex."""

    def __init__(self) -> None:
        self.edges: dict[int, list[int]] = defaultdict(list)
        self.load: dict[int, int] = defaultdict(int)
        self.volume = 0
        self.price: dict[int, int] = {}
        """What overflow costs in each bin, where that is not 1."""


class LocalSearch:
    """The search. It only rounds sizes up, so a coloring with no overflow is proper."""

    def __init__(self, instance: Instance, seed: int) -> None:
        sizes = Sizes(instance.weights, bits=256)
        self._size, self._unit = sizes.up, sizes.unit
        self._sources, self._targets = instance.sources, instance.targets
        self._random = Random(seed)
        self._colors: list[_Color] = []
        self._color_of: list[_Color] = []
        self._overfull: list[tuple[int, _Color]] = []
        """Every overfull bin, and some that no longer are."""

    def improve(self, start: Sequence[int]) -> Iterator[list[int] | None]:
        """Yield colorings with ever fewer colors, and None after each small step between them."""
        self._colors = [_Color() for _ in range(max(start))]
        self._color_of = [self._colors[color - 1] for color in start]
        self._overfull = []
        for edge, color in enumerate(self._color_of):
            self._put(edge, color)
            if edge % 100 == 0:
                yield None
        while len(self._colors) > 1:
            yield from self._drop_color()
            yield from self._repair()
            number = {color: i for i, color in enumerate(self._colors, 1)}
            yield list(map(number.__getitem__, self._color_of))

    def _drop_color(self) -> Iterator[None]:
        """Move each edge of the lightest color to where its fuller end is emptiest."""
        dropped = min(self._colors, key=lambda color: color.volume)
        self._colors.remove(dropped)
        edges = {edge for edges in dropped.edges.values() for edge in edges}
        for edge in sorted(edges, key=self._size.__getitem__, reverse=True):
            u, v = self._sources[edge], self._targets[edge]
            fuller = [max(color.load.get(u, 0), color.load.get(v, 0)) for color in self._colors]
            self._put(edge, self._colors[fuller.index(min(fuller))])
            yield None
        dropped.load.clear()

    def _repair(self) -> Iterator[None]:
        for turn in count(1):
            if not (bin_ := self._an_overfull_bin()):
                return
            self._relieve(*bin_)
            if turn % _HALF_LIFE == 0:
                for color in self._colors:
                    color.price = {v: price // 2 for v, price in color.price.items() if price > 3}
            yield None

    def _an_overfull_bin(self) -> tuple[int, _Color] | None:
        while bins := self._overfull:
            vertex, color = bins[i := self._random.randrange(len(bins))]
            if color.load[vertex] > self._unit:
                return vertex, color
            bins[i] = bins[-1]
            bins.pop()
        return None

    def _relieve(self, vertex: int, color: _Color) -> None:
        """Try one chain from this bin to a color that has some room at the vertex."""
        drawn = self._random.choices(self._colors, k=2 + len(self._colors) // 32)
        other = min(drawn, key=lambda color: color.load.get(vertex, 0))
        if other is color:
            return
        change, chain = self._chain(self._random.choice(color.edges[vertex]), color, other)
        if change <= 0:
            for edge in chain:
                self._put(edge, other if self._take(edge) is color else color)
        if change >= 0 and color.load[vertex] > self._unit and self._random.random() < _RISE:
            color.price[vertex] = color.price.get(vertex, 1) + 1

    def _chain(self, edge: int, a: _Color, b: _Color) -> tuple[int, list[int]]:
        """The best beginning of a chain that takes the edge from a to b, and its change in cost."""
        size, unit, sources, targets = self._size, self._unit, self._sources, self._targets
        fine = unit // 10
        shift: dict[int, int] = defaultdict(int)  # The load that has gone from a to b.

        def cost(vertex: int, moved: int) -> int:
            in_a, in_b = a.load[vertex] - moved - unit, b.load[vertex] + moved - unit
            cost_a = a.price.get(vertex, 1) * (in_a + fine) if in_a > 0 else 0
            return cost_a + (b.price.get(vertex, 1) * (in_b + fine) if in_b > 0 else 0)

        def link(edge: int, moved: int) -> tuple[int, float, int, int]:
            u, v = sources[edge], targets[edge]
            before = cost(u, shift[u]) + cost(v, shift[v])
            after = cost(u, shift[u] + moved) + cost(v, shift[v] + moved)
            return after - before, self._random.random(), edge, moved

        limit = self._random.choice(_LENGTHS)
        chain: list[int] = []
        touched: list[int] = []
        links = [link(edge, size[edge])]
        change, best, length = 0, links[0][0], 1
        while links:
            effect, _, edge, moved = min(links)
            chain.append(edge)
            change += effect
            if change <= best:
                best, length = change, len(chain)
            for vertex in sources[edge], targets[edge]:
                shift[vertex] += moved
                touched.append(vertex)
            links = []
            while touched and not links and change >= 0 and len(chain) < limit:
                vertex = touched.pop()
                for color, sign in (a, 1), (b, -1):
                    if color.load[vertex] - sign * shift[vertex] > unit:
                        edges = self._some(color.edges[vertex])
                        links += [link(e, sign * size[e]) for e in edges if e not in chain]
        return best, chain[:length]

    def _some(self, edges: list[int]) -> list[int]:
        return edges if len(edges) <= _CHOICES else self._random.choices(edges, k=_CHOICES)

    def _put(self, edge: int, color: _Color) -> None:
        size = self._size[edge]
        self._color_of[edge] = color
        color.volume += size
        for vertex in self._sources[edge], self._targets[edge]:
            color.edges[vertex].append(edge)
            color.load[vertex] += size
            if self._unit < color.load[vertex] <= self._unit + size:
                self._overfull.append((vertex, color))

    def _take(self, edge: int) -> _Color:
        size, color = self._size[edge], self._color_of[edge]
        color.volume -= size
        for vertex in self._sources[edge], self._targets[edge]:
            color.edges[vertex].remove(edge)
            color.load[vertex] -= size
        return color
