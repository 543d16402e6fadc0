"""Split a multigraph's edges into matchings, whatever their weights."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Sequence
from itertools import chain, cycle

from wecolor.algorithms.loads.paths import Matchings
from wecolor.algorithms.recoloring import konig
from wecolor.model.steps import colors_of

Pair = tuple[int, int]


def split_bipartite(edges: Sequence[Pair], vertices: int) -> list[int]:
    """Color a bipartite multigraph's edges from 1 to its largest degree (König).

    >>> split_bipartite([(0, 1), (2, 3), (0, 3), (0, 1)], 4)
    [1, 1, 2, 3]
    """
    degree = max(Counter(chain.from_iterable(edges)).values(), default=0)
    sources, targets = [u for u, _ in edges], [v for _, v in edges]
    return colors_of(konig(Matchings(sources, targets, vertices, degree)), len(edges))


def split_any(edges: Sequence[Pair], vertices: int) -> list[int]:
    """Color the edges of a multigraph of degree at most 2k from 1 to at most 3k, with no gaps.

    >>> sorted(split_any([(0, 1), (1, 2), (2, 0)] * 2, 3))
    [1, 2, 3, 4, 5, 6]
    """
    arcs = _orient(edges, vertices)
    classes = split_bipartite([(tail, vertices + head) for tail, head in arcs], 2 * vertices)
    leaving: dict[int, dict[int, int]] = defaultdict(dict)
    for edge, (tail, _) in enumerate(arcs):
        leaving[classes[edge]][tail] = edge
    shades = [0] * len(edges)
    for out in leaving.values():
        # A class is paths and cycles. Paths go first, so that each is walked from its start.
        heads = {arcs[edge][1] for edge in out.values()}
        for start in sorted(out, key=heads.__contains__):
            vertex = start
            for shade in cycle((0, 1)):
                if vertex not in out:
                    break
                edge = out.pop(vertex)
                vertex = arcs[edge][1]
                shades[edge] = 2 if vertex == start and shade == 0 else shade
    pairs = list(zip(classes, shades))
    number = {pair: color for color, pair in enumerate(sorted(set(pairs)), 1)}
    return [number[pair] for pair in pairs]


def _orient(edges: Sequence[Pair], vertices: int) -> list[Pair]:
    """Direct the edges along Euler tours: in- and out-degree then differ by at most 1."""
    arcs: dict[int, Pair] = {}
    unwalked: list[list[int]] = [[] for _ in range(vertices)]
    for edge, (u, v) in enumerate(edges):
        unwalked[u].append(edge)
        unwalked[v].append(edge)

    def walk(vertex: int) -> int:
        while unwalked[vertex]:
            if (edge := unwalked[vertex].pop()) not in arcs:
                arcs[edge] = vertex, sum(edges[edge]) - vertex
                vertex = arcs[edge][1]
        return vertex

    # A walk from a vertex of odd degree ends at another. After those, every walk is closed.
    odd = dict.fromkeys(v for v in range(vertices) if len(unwalked[v]) % 2)
    while odd:
        del odd[walk(odd.popitem()[0])]
    for vertex in range(vertices):
        walk(vertex)
    return [arcs[edge] for edge in range(len(edges))]
