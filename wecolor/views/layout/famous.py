"""Famous graphs as the books draw them, recognized by isomorphism."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator
from itertools import combinations

from wecolor.views.layout.geometry import Drawing, Graph, lines_of, ring

Model = tuple[list[complex], list[tuple[int, int]]]
"""A book's drawing: its points and its lines."""

_MOST_VERTICES = 32
_CHORDS = {
    8: (4,),  # Wagner
    12: (5, -5),  # Franklin
    14: (5, -5),  # Heawood
    18: (5, 7, -7, 7, -7, -5),  # Pappus
    24: (12, 7, -7),  # McGee
    30: (-13, -9, 7, -7, 9, 13),  # Tutte and Coxeter
}
"""Cubic graphs that are a cycle with chords, in LCF notation, by their number of vertices."""


def famous(graph: Graph) -> Drawing | None:
    """The graph's usual drawing, if it has one."""
    points = _round(graph) or _matched(graph)
    scale = max(1, len(graph) / 6)
    return Drawing([scale * p for p in points], False) if points else None


def _round(graph: Graph) -> list[complex] | None:
    """Cycles, wheels and complete graphs, which their degrees give away."""
    count = len(graph)
    hubs = [v for v in range(count) if len(graph[v]) == count - 1]
    if len(hubs) == count != 4:
        return ring(count)
    rim = [v for v in range(count) if v not in hubs[-1:]]
    around = {v: [u for u in graph[v] if u not in hubs[-1:]] for v in rim}
    if any(len(neighbors) != 2 for neighbors in around.values()):
        return None
    walk = [rim[0], min(around[rim[0]])]
    while (ahead := sum(around[walk[-1]]) - walk[-2]) != walk[0]:
        walk.append(ahead)
    points = dict(zip(walk, ring(len(walk))))
    return [points.get(v, 0j) for v in range(count)] if len(walk) == len(rim) else None


def _matched(graph: Graph) -> list[complex] | None:
    degrees = sorted(map(len, graph))
    for points, lines in _models(len(graph)) if len(graph) <= _MOST_VERTICES else ():
        if sorted(sum(v in line for line in lines) for v in range(len(points))) == degrees:
            import networkx as nx

            ours, model = nx.empty_graph(len(graph)), nx.empty_graph(len(graph))
            ours.add_edges_from(lines_of(graph))
            model.add_edges_from(lines)
            if nx.utils.edges_equal(ours.edges, model.edges):
                return points
            if nx.could_be_isomorphic(ours, model) and (same := nx.vf2pp_isomorphism(ours, model)):
                return [points[same[v]] for v in range(len(graph))]
    return None


def _models(count: int) -> Iterator[Model]:
    """The drawings with this many vertices. The first that matches is used."""
    half = count // 2
    if count == 6:  # The octahedron.
        yield _shells((3, 1), (3, -0.22)), _cycle(0, 3) + _cycle(3, 3) + _zigzag(0, 3, 3, 1, 2)
    if count == 11:  # Grötzsch's graph.
        spokes = [(10, 5 + i) for i in range(5)]
        yield _shells((5, 1), (5, 0.5), (1, 0)), _cycle(0, 5) + _zigzag(0, 5, 5, 1, 4) + spokes
    if count == 16:  # The four-dimensional cube.
        axes = [cmath.rect(0.38, math.pi * (i + 0.5) / 4) for i in range(4)]
        corners = [sum((a if v >> i & 1 else -a) for i, a in enumerate(axes)) for v in range(16)]
        yield corners, [(u, v) for u, v in combinations(range(16), 2) if (u ^ v).bit_count() == 1]
    if count == 20:  # The dodecahedron.
        middle = _zigzag(0, 5, 5, 0) + _zigzag(5, 10, 5, 2, 3) + _zigzag(10, 15, 5, 0)
        points = _shells((5, 1), (5, 0.68), (5, -0.55), (5, -0.27))
        yield points, _cycle(0, 5) + middle + _cycle(15, 5)
    if count % 2 or count < 6:
        return
    # The generalized Petersen graphs, among them the prisms and the cube.
    for jump in range(1, (half + 1) // 2):
        inner = _cycle(half, half, jump) + _zigzag(0, half, half, 0)
        yield _shells((half, 1), (half, 0.4 + half / 50)), _cycle(0, half) + inner
    if jumps := _CHORDS.get(count):
        ends = (sorted((v, (v + jumps[v % len(jumps)]) % count)) for v in range(count))
        yield ring(count), _cycle(0, count) + sorted({(u, v) for u, v in ends})


def _shells(*shells: tuple[int, float]) -> list[complex]:
    """Rings inside one another, each as its size and radius. A negative radius turns it over."""
    return [point for count, radius in shells for point in ring(count, radius)]


def _cycle(first: int, count: int, jump: int = 1) -> list[tuple[int, int]]:
    return _zigzag(first, first, count, jump)


def _zigzag(outer: int, inner: int, count: int, *jumps: int) -> list[tuple[int, int]]:
    """Lines from each vertex of one ring to those `jumps` places on in another."""
    return [(outer + i, inner + (i + jump) % count) for i in range(count) for jump in jumps]
