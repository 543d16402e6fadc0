"""Bipartite graphs in two columns, ordered for few crossings."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import combinations
from statistics import mean

from wecolor.views.layout.geometry import Drawing, Graph, lines_of

_MOST_LINES_UNTANGLED = 150
_SWEEPS = 6


def columns(graph: Graph, left: Sequence[int], right: Sequence[int]) -> Drawing:
    """In the given orders, unless others save at least a third of the crossings."""
    best = _heights(left) | _heights(right)
    lines = [(u, v) if u in left else (v, u) for u, v in lines_of(graph)]
    if len(lines) <= _MOST_LINES_UNTANGLED:
        heights, fewest = dict(best), 2 * _crossings(lines, best) / 3
        for column in (right, left) * _SWEEPS:
            # The barycenter rule: each vertex goes level with the mean of its neighbors.
            pull = {v: (mean([heights[u] for u in graph[v]] or [1]), heights[v]) for v in column}
            heights |= _heights(sorted(column, key=pull.__getitem__))
            if (count := _crossings(lines, heights)) < fewest:
                best, fewest = dict(heights), count
    size = max(len(left), len(right))
    return Drawing([size * complex(v in right, best[v]) for v in range(len(graph))], True)


def _heights(column: Sequence[int]) -> dict[int, float]:
    return {v: (row + 0.5) / len(column) for row, v in enumerate(column)}


def _crossings(lines: Sequence[tuple[int, int]], heights: dict[int, float]) -> int:
    ends = [(heights[u], heights[v]) for u, v in lines]
    return sum((a - c) * (b - d) < 0 for (a, b), (c, d) in combinations(ends, 2))
