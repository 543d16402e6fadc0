"""Stress layouts, in which distances on the page follow distances in the graph."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from wecolor.views.layout.geometry import ASPECT, Drawing, Graph, lines_of

Points = NDArray[np.complex128]
Table = NDArray[np.float64]

_MOST_EXACT = 250
"""In a larger graph, a vertex keeps its distance from its neighbors and from a few pivots only."""
_PIVOTS = 50
_ROUNDS = 80


def stress(graph: Graph) -> Drawing:
    """For a graph too large to untangle: the stress layout, with crowded vertices moved apart."""
    count = len(graph)
    pivots, table = distances(graph, count if count <= _MOST_EXACT else _PIVOTS)
    points = _scaling(table) + 0.1 * _noise(count, 0)
    if count <= _MOST_EXACT:
        points = majorized(points, table[np.argsort(pivots)])
    else:
        points = _sparsely_majorized(points, graph, pivots, table)
    height = np.sqrt(count / ASPECT)
    points = upright(points, graph)
    box = ASPECT * height * _evened(points.real) + 1j * height * _evened(points.imag)
    return Drawing(_spread(box).tolist(), True)


def attempts(graph: Graph, table: Table, count: int) -> Iterator[Points]:
    """Stress layouts from several starts, the most promising first."""
    yield majorized(_scaling(table) + 0.01 * _noise(len(graph), 0), table)
    for seed in range(1, count):
        yield majorized(_noise(len(graph), seed), table)


def distances(graph: Graph, count: int) -> tuple[list[int], Table]:
    """`count` pivots that are far from one another, and each one's distance to every vertex."""
    pivots, table = [0], np.zeros((count, len(graph)))
    nearest = np.full(len(graph), np.inf)
    for row in table:
        depths, queue = [-1] * len(graph), [pivots[-1]]
        depths[queue[0]] = 0
        for u in queue:
            for v in graph[u]:
                if depths[v] < 0:
                    depths[v] = depths[u] + 1
                    queue.append(v)
        row[:] = depths
        nearest = np.minimum(nearest, row)
        pivots.append(int(nearest.argmax()))
    return pivots[:-1], table


def majorized(points: Points, table: Table, rounds: int = _ROUNDS) -> Points:
    """Each vertex moves to where the others, the near ones most, would have it."""
    weights = np.divide(1, table**2, out=np.zeros_like(table), where=table > 0)
    totals, reach = weights.sum(1), weights * table
    for _ in range(rounds):
        pushes = reach * unit(points[:, None] - points)
        wanted = ((weights * points).sum(1) + pushes.sum(1)) / totals
        points = points + 0.9 * (wanted - points)
    return points


def upright(points: Points, graph: Graph) -> Points:
    """Turned so that a grid's lines are level, or else so that the long axis is."""
    points = points - points.mean()
    u, v = np.array(lines_of(graph)).T
    grain = (unit(points[u] - points[v]) ** 4).mean()
    turn = np.angle(grain) / 4 if abs(grain) > 0.7 else np.angle((points**2).sum()) / 2
    points = points * np.exp(-1j * turn)
    points = points * 1j if np.ptp(points.imag) > np.ptp(points.real) else points
    # The first vertex goes toward the top left, where reading starts.
    x, y = (-axis if axis[0] > 0 else axis for axis in (points.real, points.imag))
    return np.asarray(x + 1j * y)


def unit(vectors: Points) -> Points:
    return np.asarray(vectors * (1 / (np.abs(vectors) + 1e-12)))


def _noise(count: int, seed: int) -> Points:
    x, y = np.random.default_rng(seed).random((2, count))
    return np.asarray(x + 1j * y)


def _scaling(table: Table) -> Points:
    """Classical scaling from the pivots' distances (Brandes and Pich), as a start."""
    squares = table**2
    centered = squares - squares.mean(0) - squares.mean(1)[:, None] + squares.mean()
    few = centered[:_PIVOTS]
    _, axes = np.linalg.eigh(np.einsum("ik,jk->ij", few, few))
    x, y = (np.einsum("i,ik->k", axes[:, i], few) for i in (-1, -2))
    points = x + 1j * y
    return np.asarray(points * table.max() / (np.ptp(x) + 1e-12))


def _sparsely_majorized(points: Points, graph: Graph, pivots: list[int], table: Table) -> Points:
    """Sparse stress (Ortmann, Klimenta and Brandes): a pivot stands for the vertices near it."""
    u, v = np.array([(u, v) for u, neighbors in enumerate(graph) for v in neighbors]).T
    share = np.bincount(table.argmin(0), minlength=len(pivots))[:, None] / 2
    weights = np.divide(share, table**2, out=np.zeros_like(table), where=table > 1)
    totals, reach = weights.sum(0) + np.bincount(u), weights * table
    for _ in range(_ROUNDS // 2):
        anchors = points[pivots, None]
        wanted = (weights * anchors + reach * unit(points - anchors)).sum(0)
        np.add.at(wanted, u, points[v] + unit(points[u] - points[v]))
        points = wanted / totals
    return points


def _evened(values: Table) -> Table:
    """From 0 to 1, and partway to evenly spaced, so that a few strays do not squeeze the rest."""
    quantiles = np.linspace(0, 1, 9)
    even = np.interp(values, np.quantile(values, quantiles), quantiles)
    return np.asarray(0.55 * (values - values.min()) / (np.ptp(values) + 1e-12) + 0.45 * even)


def _spread(points: Points) -> Points:
    """Pushes apart the vertices that are close, in a box with an area of 1 for each."""
    from scipy.spatial import KDTree

    width, height, room = points.real.max(), points.imag.max(), 0.75
    points = points + 0.01 * _noise(len(points), 1)
    for _ in range(_ROUNDS if len(points) < 1000 else _ROUNDS // 2):
        plane = np.column_stack([points.real, points.imag])
        u, v = KDTree(plane).query_pairs(room, output_type="ndarray").T
        gaps = points[u] - points[v]
        pushes = unit(gaps) * (room - np.abs(gaps)) / 2
        moves = np.zeros_like(points)
        np.add.at(moves, u, pushes)
        np.add.at(moves, v, -pushes)
        points = points + unit(moves) * np.minimum(np.abs(moves), room / 2)
        points = points.real.clip(0, width) + 1j * points.imag.clip(0, height)
    return points
