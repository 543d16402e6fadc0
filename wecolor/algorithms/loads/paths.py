"""A classical edge coloring in the making: its missing colors and its two-colored paths."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import cycle, filterfalse

from wecolor.algorithms.loads.masks import ColorSets
from wecolor.model.steps import Beat


class Matchings:
    """The colors from 1 to `limit`, each a matching. Edges and vertices are indices."""

    def __init__(
        self, sources: Sequence[int], targets: Sequence[int], vertices: int, limit: int
    ) -> None:
        self.sources, self.targets, self.limit = sources, targets, limit
        self.edge_at: list[dict[int, int]] = [{} for _ in range(vertices)]
        """For each vertex, its edge of each color."""
        self._present = ColorSets(vertices)
        self._sums = list(map(int.__add__, sources, targets))

    def far_end(self, edge: int, vertex: int) -> int:
        return self._sums[edge] - vertex

    def missing_at(self, u: int, v: int | None = None) -> int:
        """The least color missing at u, or at both u and v, or 0 if there is none."""
        color = self._present.least_missing(u, u if v is None else v)
        return color if color <= self.limit else 0

    def all_missing_at(self, vertex: int) -> Iterator[int]:
        first = self._present.least_missing(vertex, vertex)
        return filterfalse(self.edge_at[vertex].__contains__, range(first, self.limit + 1))

    def place(self, edge: int, color: int) -> None:
        u, v = self.sources[edge], self.targets[edge]
        self.edge_at[u][color] = self.edge_at[v][color] = edge
        self._present.add(u, color)
        self._present.add(v, color)

    def recolor(self, edge: int, old: int, new: int) -> None:
        for vertex in self.sources[edge], self.targets[edge]:
            del self.edge_at[vertex][old]
            self._present.remove(vertex, old)
        self.place(edge, new)

    def path_end(self, vertex: int, a: int, b: int) -> int:
        """Where the a/b path from the vertex ends."""
        while (edge := self.edge_at[vertex].get(a)) is not None:
            vertex, a, b = self._sums[edge] - vertex, b, a
        return vertex

    def swap(self, start: int, a: int, b: int) -> tuple[Beat, Beat]:
        """Swap the a/b path from a vertex that has a and misses b, and return its two beats."""
        edge_at, sums, path = self.edge_at, self._sums, []
        vertex, old, new = start, a, b
        edge = edge_at[start].pop(a)
        while True:
            path.append(edge)
            edge_at[vertex][new] = edge
            vertex = sums[edge] - vertex
            onward = edge_at[vertex].get(new)
            edge_at[vertex][new] = edge
            if onward is None:
                break
            edge, old, new = onward, new, old
        del edge_at[vertex][old]
        for end, lost, gained in (start, a, b), (vertex, old, new):
            self._present.remove(end, lost)
            self._present.add(end, gained)
        shown = tuple(path), (start, vertex), (a, b)
        return Beat("path", *shown), Beat("swap", *shown, tuple(zip(path, cycle((b, a)))))
