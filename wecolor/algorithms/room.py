"""Find the least color with room for an edge without trying the colors one by one.

A bin's *level* is the number of distinct weights that no longer fit in it, and an edge's *rank* the
number of distinct weights above its own, so a bin refuses an edge when level > rank. A vertex keeps
its levels in binary, as one mask of colors for each binary digit. Comparing a whole page of colors
with a rank then takes one AND or OR a digit.
"""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import accumulate, count

from wecolor.algorithms.bins import Bins
from wecolor.algorithms.masks import BIT, FULL, PAGE
from wecolor.instance import Instance


class BinsByRoom(Bins):
    """Bins that find the least color with room at once."""

    def __init__(self, instance: Instance) -> None:
        super().__init__(instance)
        self._ranks = self.sizes.ranks
        self._overflows = [self._unit - size for size in self.sizes.size_of_rank]
        """By rank, rising: a load above this has no room for that weight."""
        self._width = len(self._overflows).bit_length()
        self._digits = cache(lambda rank: [rank >> i & 1 for i in range(self._width)])
        self._ones = cache(lambda number: [i for i in range(self._width) if number >> i & 1])
        self._pages: list[dict[int, list[int]]] = [{} for _ in instance.vertices]
        self._levels: dict[tuple[int, int], int] = {}
        self._lowest: dict[int, list[int]] = {}
        """For a vertex that has filled a page: no level on each page is below this."""
        self._skips: dict[int, list[int]] = {}
        """The running minimum of those, negated for bisection."""

    def place(self, edge: int, color: int) -> None:
        page, bit = (color - 1) // PAGE, BIT[(color - 1) % PAGE]
        size, overflows = self._size[edge], self._overflows
        for vertex in self._sources[edge], self._targets[edge]:
            loads = self._loads[vertex]
            before = loads.get(color, 0)
            loads[color] = load = before + size
            if self._doubt:
                change = self._settle_level(vertex, color, edge)
            else:
                change = bisect_left(overflows, load)
                if before:
                    change ^= bisect_left(overflows, before)
            if masks := self._pages[vertex].get(page):
                for digit in self._ones(change):
                    masks[digit] ^= bit
            else:
                self._pages[vertex][page] = [bit if one else 0 for one in self._digits(change)]

    def least_with_room(self, edge: int) -> int:
        """The least color with room for the edge at both its ends."""
        u, v, rank = self._sources[edge], self._targets[edge], self._ranks[edge]
        page = max(self._first_page(u, rank), self._first_page(v, rank)) if self._skips else 0
        while (refuse := self._refuse(u, page, rank) | self._refuse(v, page, rank)) == FULL:
            page += 1
        return page * PAGE + (refuse ^ (refuse + 1)).bit_length()

    def colors_with_room(self, edges: Sequence[int]) -> Iterator[int]:
        """The colors, rising, that have room for any one of the edges at both its ends."""
        ranks: dict[int, int] = {}
        for edge in sorted(edges, key=self._ranks.__getitem__, reverse=True):
            ranks[self._sources[edge]] = ranks[self._targets[edge]] = self._ranks[edge]
        for page in count(max(self._first_page(*end) for end in ranks.items())):
            refuse = 0
            for vertex, rank in ranks.items():
                refuse |= self._refuse(vertex, page, rank)
            while refuse != FULL:
                yield page * PAGE + (refuse ^ (refuse + 1)).bit_length()
                refuse |= refuse + 1

    def _refuse(self, vertex: int, page: int, rank: int) -> int:
        """The mask of the page's colors whose level at the vertex is above the rank."""
        above = 0
        for mask, one in zip(self._pages[vertex].get(page, ()), self._digits(rank)):
            above = above & mask if one else above | mask
        if above == FULL:
            self._note_lowest(vertex, page)
        return above

    def _first_page(self, vertex: int, rank: int) -> int:
        """Every page before this one is known to refuse the rank at the vertex."""
        return bisect_left(self._skips.get(vertex, ()), -rank)

    def _note_lowest(self, vertex: int, page: int) -> None:
        """Levels only rise, so a page's lowest tells for good which ranks can skip it."""
        level, colors = 0, FULL
        for mask in reversed(self._pages[vertex][page]):
            zeros = colors & ~mask
            level, colors = 2 * level + (not zeros), zeros or colors
        lowest = self._lowest.setdefault(vertex, [])
        lowest += [0] * (page + 1 - len(lowest))
        if lowest[page] != level:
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
        before, self._levels[vertex, color] = self._levels.get((vertex, color), 0), level
        return before ^ level
