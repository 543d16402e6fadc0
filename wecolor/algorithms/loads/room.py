"""Find the least color with room for an edge without trying the colors one by one.

A bin's *level* is the number of distinct weights that no longer fit in it, and an edge's *rank* the
number of distinct weights above its own, so a bin refuses an edge when level > rank. A vertex keeps
its levels in binary, as one mask of colors for each binary digit. Comparing a whole page of colors
with a rank then takes one AND or OR a digit.
"""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Callable, Iterator, Sequence
from fractions import Fraction
from itertools import accumulate, count
from typing import TypeVar

from wecolor.algorithms.loads.exact import Loads
from wecolor.algorithms.loads.masks import BIT, FULL, PAGE, ColorSets
from wecolor.model.instance import Instance

Value = TypeVar("Value")


class _Table(dict[int, Value]):
    """A function's values, each worked out once. Looking one up is faster than any call."""

    def __init__(self, function: Callable[[int], Value]) -> None:
        self._function = function

    def __missing__(self, key: int) -> Value:
        self[key] = value = self._function(key)
        return value


class RoomFinder(Loads):
    """Loads that also find the colors with room for an edge."""

    def __init__(self, instance: Instance) -> None:
        super().__init__(instance)
        self._ranks = self.sizes.ranks
        self._overflows = overflows = [self._unit - size for size in self.sizes.size_of_rank]
        """For each rank, the highest load that still has room for a weight of that rank."""
        digits = range(len(overflows).bit_length())
        self._level = _Table(lambda load: bisect_left(overflows, load))
        self._ones = _Table(lambda number: [i for i in digits if number >> i & 1])
        pairs = [((i, 0), (i, 1)) for i in digits]
        self._digits = _Table(lambda number: [pairs[i][number >> i & 1] for i in digits])
        self._blank = [0 for _ in digits]
        self._pages: list[dict[int, list[int]]] = [{} for _ in instance.vertices]
        """By vertex and page: a mask for each digit, the lowest first."""
        self._settled: dict[tuple[int, int], int] = {}
        self._lowest: dict[int, list[int]] = {}
        """For a vertex that has filled a page: a lower bound on each page's levels."""
        self._skips: dict[int, list[int]] = {}
        """The running minimum of `_lowest`, negated for bisection."""
        self._resume: dict[tuple[int, int, int], int] = {}
        """By two ends and a rank: the page at which the last search for them ended, if not 0."""

    def place(self, edge: int, color: int) -> None:
        """Add the edge to the color at both its ends."""
        page, bit = (color - 1) // PAGE, BIT[(color - 1) % PAGE]
        size, level = self._size[edge], self._level
        for vertex in self._sources[edge], self._targets[edge]:
            loads, pages = self._loads[vertex], self._pages[vertex]
            before = loads.get(color, 0)
            loads[color] = load = before + size if before else size
            if self._doubt:
                change = self._settle_level(vertex, color, edge)
            else:
                change = level[before] ^ level[load]
            if page in pages:
                masks = pages[page]
                for i in self._ones[change]:
                    masks[i] ^= bit
            else:
                pages[page] = [bit if one else 0 for _, one in self._digits[change]]

    def least_with_room(self, edge: int) -> int:
        """The least color with room for the edge at both its ends."""
        u, v, rank = self._sources[edge], self._targets[edge], self._ranks[edge]
        page = 0
        if self._resume:
            page = self._resume.get((u, v, rank), 0)
            page = max(page, self._first_page(u, rank), self._first_page(v, rank))
        while (refuse := self._refuse(u, v, page, rank)) == FULL:
            self._note_lowest(u, page)
            self._note_lowest(v, page)
            page = max(page + 1, self._first_page(u, rank), self._first_page(v, rank))
            self._resume[u, v, rank] = page
        return page * PAGE + (refuse ^ (refuse + 1)).bit_length()

    def colors_with_room(self, edges: Sequence[int]) -> Iterator[int]:
        """The colors, rising, in which each of the edges, taken alone, fits at both its ends."""
        first = max(map(self.least_with_room, edges))
        for page in count((first - 1) // PAGE):
            refuse = 0
            for e in edges:
                refuse |= self._refuse(self._sources[e], self._targets[e], page, self._ranks[e])
            while refuse != FULL:
                yield page * PAGE + (refuse ^ (refuse + 1)).bit_length()
                refuse |= refuse + 1

    def _refuse(self, u: int, v: int, page: int, rank: int) -> int:
        """The mask of the page's colors whose level is above the rank at u or at v."""
        at_u, at_v = self._pages[u].get(page, self._blank), self._pages[v].get(page, self._blank)
        above_u = above_v = 0
        for i, one in self._digits[rank]:
            if one:
                above_u &= at_u[i]
                above_v &= at_v[i]
            else:
                above_u |= at_u[i]
                above_v |= at_v[i]
        return above_u | above_v

    def _first_page(self, vertex: int, rank: int) -> int:
        """The first page that may still have room for the rank at the vertex."""
        return bisect_left(self._skips.get(vertex, ()), -rank)

    def _note_lowest(self, vertex: int, page: int) -> None:
        """Record the page's lowest level. Levels only rise, so lower ranks can always skip it."""
        if page not in self._pages[vertex]:
            return
        level, colors = 0, FULL
        for mask in reversed(self._pages[vertex][page]):
            zeros = colors & ~mask
            level, colors = 2 * level + (not zeros), zeros or colors
        lowest = self._lowest.get(vertex, [])
        if level > (lowest[page] if page < len(lowest) else 0):
            lowest = self._lowest[vertex] = lowest + [0] * (page + 1 - len(lowest))
            lowest[page] = level
            self._skips[vertex] = [-least for least in accumulate(lowest, min)]

    def _settle_level(self, vertex: int, color: int, edge: int) -> int:
        """With rounded sizes: record the bin's new edge, and return the level's changed digits."""
        self._terms[vertex, color].append(self._weights[edge])
        load = self._loads[vertex][color]
        level = bisect_left(self._overflows, load)
        if level < (most := bisect_left(self._overflows, load + self._doubt)):
            room = self._exact_room(vertex, color)
            level = bisect_left(self.sizes.weight_of_rank, True, level, most, key=room.__ge__)
        before, self._settled[vertex, color] = self._settled.get((vertex, color), 0), level
        return before ^ level


class HeavyRoomFinder:
    """`RoomFinder` for weights that are all over 1/2: a color has room just where it is empty."""

    def __init__(self, instance: Instance) -> None:
        self._sources, self._targets = instance.sources, instance.targets
        self._used = ColorSets(len(instance.vertices))

    def place(self, edge: int, color: int) -> None:
        self._used.add(self._sources[edge], color)
        self._used.add(self._targets[edge], color)

    def least_with_room(self, edge: int) -> int:
        return self._used.least_missing(self._sources[edge], self._targets[edge])


def room_finder(instance: Instance) -> RoomFinder | HeavyRoomFinder:
    """The faster of the two finders for the instance's weights. Both give the same answers."""
    heavy = all(2 * p > q for p, q in map(Fraction.as_integer_ratio, instance.weights))
    return HeavyRoomFinder(instance) if heavy else RoomFinder(instance)
