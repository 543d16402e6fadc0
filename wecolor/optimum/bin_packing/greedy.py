"""Fill one bin at a time: first-fit-decreasing, and with more tries, minimum bin slack."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Iterator, Sequence

from wecolor.optimum.bin_packing.items import Pattern


class Stock:
    """The items still to be packed. Sizes are in decreasing order."""

    def __init__(self, sizes: Sequence[int], counts: Sequence[int], capacity: int) -> None:
        self._sizes, self._capacity = sizes, capacity
        self._negated = [-size for size in sizes]
        self._counts = list(counts)
        # A union-find that leads from any kind to the next one in stock.
        self._next = [kind + (not count) for kind, count in enumerate(counts)] + [len(sizes)]

    def bins(self, tries: int = 1) -> Iterator[tuple[Pattern, int]]:
        """Use up the stock: each pattern, with as many bins of it as there are items for."""
        counts = self._counts
        while (heaviest := self._in_stock(0)) < len(counts):
            pattern = self._fullest(heaviest, tries)
            bins = min([counts[kind] // copies for kind, copies in pattern])
            for kind, copies in pattern:
                counts[kind] -= bins * copies
                if not counts[kind]:
                    self._next[kind] = kind + 1
            yield pattern, bins

    def _in_stock(self, kind: int) -> int:
        following = self._next
        while following[kind] != kind:
            following[kind] = following[following[kind]]
            kind = following[kind]
        return kind

    def _fullest(self, kind: int, tries: int) -> Pattern:
        """The fullest of the first `tries` bins, heavy items first, that hold one of `kind`."""
        sizes, counts = self._sizes, self._counts
        chosen: list[tuple[int, int]] = []
        room = least_room = self._capacity
        best: Pattern = ()
        while True:
            while kind < len(sizes):
                copies = min(counts[kind], room // sizes[kind])
                chosen.append((kind, copies))
                room -= copies * sizes[kind]
                kind = self._in_stock(bisect_left(self._negated, -room, kind + 1))
            if room < least_room:
                best, least_room = tuple(chosen), room
            tries -= 1
            kind, copies = chosen.pop()
            if not tries or not room or (copies == 1 and not chosen):
                return best
            if copies > 1:
                chosen.append((kind, copies - 1))
            room += sizes[kind]
            kind = self._in_stock(kind + 1)
