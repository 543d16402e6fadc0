"""Sets of colors as bit masks, in pages, so that no mask grows with the number of colors."""

from __future__ import annotations

PAGE = 4096
"""Color c is bit (c − 1) mod PAGE of page (c − 1) div PAGE."""
FULL = (1 << PAGE) - 1
BIT = [1 << i for i in range(PAGE)]


class ColorSets:
    """The colors present at each vertex."""

    def __init__(self, vertices: int) -> None:
        self._pages: list[dict[int, int]] = [{} for _ in range(vertices)]
        self._full = [0] * vertices
        """How many pages are full from the start."""

    def add(self, vertex: int, color: int) -> None:
        page, bit = divmod(color - 1, PAGE)
        pages = self._pages[vertex]
        pages[page] = pages[page] | BIT[bit] if page in pages else BIT[bit]
        while pages.get(self._full[vertex]) == FULL:
            self._full[vertex] += 1

    def remove(self, vertex: int, color: int) -> None:
        page, bit = divmod(color - 1, PAGE)
        self._pages[vertex][page] &= ~BIT[bit]
        self._full[vertex] = min(self._full[vertex], page)

    def least_missing(self, u: int, v: int) -> int:
        """The least color present at neither vertex."""
        at_u, at_v = self._pages[u], self._pages[v]
        page = max(self._full[u], self._full[v])
        while (taken := at_u.get(page, 0) | at_v.get(page, 0)) == FULL:
            page += 1
        return page * PAGE + (taken ^ (taken + 1)).bit_length()
