"""Sets of colors as bit masks, in pages, so that no mask grows with the number of colors."""

from __future__ import annotations

PAGE = 4096
"""Color c is bit (c − 1) mod PAGE of page (c − 1) div PAGE."""
FULL = (1 << PAGE) - 1
BIT = [1 << i for i in range(PAGE)]


class ColorSets:
    """The colors present at each vertex. Most instances never leave the first page."""

    def __init__(self, vertices: int) -> None:
        self._first = [0] * vertices
        self._later: dict[tuple[int, int], int] = {}
        """By vertex and page."""
        self._unfilled = [1] * vertices
        """The first later page that is not full."""

    def add(self, vertex: int, color: int) -> None:
        if color <= PAGE:
            self._first[vertex] |= BIT[color - 1]
            return
        page, bit = divmod(color - 1, PAGE)
        later = self._later
        later[vertex, page] = later.get((vertex, page), 0) | BIT[bit]
        while later.get((vertex, self._unfilled[vertex])) == FULL:
            self._unfilled[vertex] += 1

    def remove(self, vertex: int, color: int) -> None:
        page, bit = divmod(color - 1, PAGE)
        if page:
            self._later[vertex, page] &= ~BIT[bit]
            self._unfilled[vertex] = min(self._unfilled[vertex], page)
        else:
            self._first[vertex] &= ~BIT[bit]

    def least_missing(self, u: int, v: int) -> int:
        """The least color present at neither vertex."""
        if (taken := self._first[u] | self._first[v]) != FULL:
            return (taken ^ (taken + 1)).bit_length()
        page, mask = max(self._unfilled[u], self._unfilled[v]), self._later.get
        while (taken := mask((u, page), 0) | mask((v, page), 0)) == FULL:
            page += 1
        return page * PAGE + (taken ^ (taken + 1)).bit_length()
