"""Where vertices stand, and how parallel edges bend apart."""

from __future__ import annotations

import math
from collections import defaultdict

from wecolor.model.document import Positions
from wecolor.model.instance import Instance
from wecolor.model.structure import breadth_first, classify, pairs, sides

WIDTH, HEIGHT = 600, 400
MAX_VERTICES = 300
"""The most vertices that get positions. A larger graph is never drawn whole."""

Points = dict[int, tuple[float, float]]


def positions(instance: Instance, given: Positions | None = None) -> Positions:
    """The given positions if every vertex has a distinct one, or else an automatic layout."""
    given = given or {}
    if len({given[name] for name in instance.vertices if name in given}) == len(instance.vertices):
        return given
    if len(instance.vertices) > MAX_VERTICES:
        return {}
    points = fitted(_arrange(instance), WIDTH, HEIGHT, stretch=True)
    return {instance.vertices[v]: (round(x), round(y)) for v, (x, y) in sorted(points.items())}


def fitted(points: Points, width: float, height: float, stretch: bool = False) -> Points:
    """The points, centered in a box and filling it."""
    if not points:
        return {}
    xs, ys = zip(*points.values())
    kx, ky = width / (max(xs) - min(xs) or 1e-9), height / (max(ys) - min(ys) or 1e-9)
    if not stretch:
        kx = ky = min(kx, ky)
    cx, cy = (max(xs) + min(xs)) / 2, (max(ys) + min(ys)) / 2
    return {
        v: (width / 2 + (x - cx) * kx, height / 2 + (y - cy) * ky) for v, (x, y) in points.items()
    }


def bend(i: int, k: int) -> float:
    """How far edge i of k parallel ones leaves the straight line; the sign is the side."""
    return ((k - 1) / 2 - i) * min(0.16, 0.9 / max(k - 1, 1))


def _arrange(instance: Instance) -> Points:
    count, kind = len(instance.vertices), classify(instance)
    if count <= 2:
        return {v: (v, 0) for v in range(count)}
    if kind.forest and instance.size:
        return _tree(instance)
    if kind.bipartite and instance.size:
        return _columns(instance)
    if count <= 4 or not count <= len(pairs(instance)) <= min(3 * count, count * (count - 1) / 4):
        return _ring(instance)
    return _springs(instance, list(pairs(instance)))


def _tree(instance: Instance) -> Points:
    """Leaves side by side, and each parent over the middle of its children."""
    depth: dict[int, int] = {}
    children: dict[int | None, list[int]] = defaultdict(list)
    for vertex, parent, _ in breadth_first(instance):
        depth[vertex] = 0 if parent is None else depth[parent] + 1
        children[parent].append(vertex)
    children[None] += [v for v in range(len(instance.vertices)) if v not in depth]
    points: Points = {}
    leaves = iter(range(len(instance.vertices)))

    def place(vertex: int) -> float:
        xs = [place(child) for child in children[vertex]] or [next(leaves)]
        points[vertex] = ((xs[0] + xs[-1]) / 2, depth.get(vertex, 0))
        return points[vertex][0]

    for root in children[None]:
        place(root)
    # A deep, narrow tree has more room lying on its side.
    lying = max(depth.values()) >= next(leaves, len(points))
    return {v: (y, x) for v, (x, y) in points.items()} if lying else points


def _columns(instance: Instance) -> Points:
    side = sides(instance)
    columns = [[v for v, s in enumerate(side) if s == x] for x in (0, 1)]
    return {
        v: (x, (row + 0.5) / len(column))
        for x, column in enumerate(columns)
        for row, v in enumerate(column)
    }


def _ring(instance: Instance) -> Points:
    count = len(instance.vertices)
    turn = 2 * math.pi / count
    start = -turn / 2 if count % 2 == 0 else 0
    return {v: (math.sin(start + v * turn), -math.cos(start + v * turn)) for v in range(count)}


def _springs(instance: Instance, pairs: list[tuple[int, int]]) -> Points:
    import networkx as nx

    graph = nx.empty_graph(len(instance.vertices))
    graph.add_edges_from(pairs)
    if len(graph) <= 100 and nx.is_connected(graph):
        places = nx.kamada_kawai_layout(graph)
    else:
        places = nx.spring_layout(graph, seed=1)
    return {v: (float(x), float(y)) for v, (x, y) in places.items()}
