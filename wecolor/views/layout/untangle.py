"""Small graphs with few crossings, none if they are planar, and no vertex on another's line."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from wecolor.views.layout.geometry import ASPECT, Drawing, Graph, crossings, fitted, lines_of, ring
from wecolor.views.layout.stress import Points, Table, attempts, distances, unit, upright

_ROOM = 0.7
"""A vertex nearer than this to a line is pushed away from it."""
_CLEAR = 0.12
"""A drawing is clear when each vertex is this part of the panel's height from others' lines."""
_ROUNDS = 150


def untangled(graph: Graph) -> Drawing:
    """The best of several stress layouts, or a planar drawing if they all have crossings."""
    pivots, table = distances(graph, len(graph))
    table, lines = table[np.argsort(pivots)], lines_of(graph)
    tried: list[tuple[int, Points]] = []
    for points in attempts(graph, table, 8):
        tried.append((crossings(points.tolist(), lines), points))
        if not tried[-1][0] and _clearance(upright(points, graph), graph) > _CLEAR:
            return Drawing(upright(points, graph).tolist(), True)
    fewest = min(count for count, _ in tried)
    starts = [points for count, points in tried if count == fewest][:2]
    if fewest:
        starts = list(_planar_drawings(graph)) or starts
    relaxed = (upright(_relaxed(points, graph, table), graph) for points in starts)
    return Drawing(max(relaxed, key=lambda points: _clearance(points, graph)).tolist(), True)


def _planar_drawings(graph: Graph) -> Iterator[Points]:
    """One with each of the largest faces outside. There is none if the graph is not planar."""
    import networkx as nx

    planar, embedding = nx.check_planarity(nx.Graph(lines_of(graph)))
    if planar:
        seen: set[tuple[int, int]] = set()
        sides = sorted(embedding.edges)
        faces = [embedding.traverse_face(u, v, seen) for u, v in sides if (u, v) not in seen]
        for outer in sorted(faces, key=len, reverse=True)[: 3 if len(graph) <= 30 else 1]:
            yield _tutte(len(graph), faces, outer)


def _tutte(count: int, faces: list[list[int]], outer: list[int]) -> Points:
    """Tutte's drawing, each vertex at the mean of its neighbors, which needs a triangulation.

    So each face gets a ring of extra vertices around an extra hub, and the outer ring is pinned.
    """
    from scipy.sparse import coo_array, diags_array
    from scipy.sparse.linalg import spsolve

    springs: list[tuple[int, int]] = []
    total, pinned = count, range(0)
    for face in faces:
        extra = range(total, total + len(face))
        for i, v in enumerate(face):
            springs += (v, face[i - 1]), (v, extra[i]), (v, extra[i - 1]), (extra[i], extra[i - 1])
        total += len(face)
        if face is outer:
            pinned = extra
        else:
            springs += ((total, v) for v in extra)
            total += 1
    u, v = np.array(springs + [spring[::-1] for spring in springs]).T
    free = ~np.isin(u, pinned)
    pull: Any = coo_array((np.ones(free.sum()), (u[free], v[free])), shape=(total, total))
    places = np.zeros(total, complex)
    places[pinned] = ring(len(pinned), count**0.5)
    system = diags_array(np.maximum(pull.sum(1), 1)) - pull
    return np.asarray(spsolve(system.tocsc().astype(complex), places))[:count]


def _relaxed(points: Points, graph: Graph, table: Table) -> Points:
    """Lowers the stress and clears the lines, in moves too short to cross one (Bertault's PrEd)."""
    u, v = np.array(lines_of(graph)).T
    weights = np.divide(1, table**2, out=np.zeros_like(table), where=table > 0)
    weights /= weights.sum(1).mean()
    for done in range(_ROUNDS):
        apart = points[:, None] - points
        force = (weights * (table * unit(apart) - apart)).sum(1)
        away, along, gaps = _gaps(points, u, v)
        push = unit(away) * (0.25 * np.maximum(_ROOM / gaps - 1, 0) ** 2)
        force += push.sum(1)
        np.add.at(force, u, -(push * (1 - along)).sum(0))
        np.add.at(force, v, -(push * along).sum(0))
        limit = gaps.min(1)
        np.minimum.at(limit, u, gaps.min(0))
        np.minimum.at(limit, v, gaps.min(0))
        heat = 0.3 * (1 - done / _ROUNDS)
        points = points + unit(force) * np.minimum(np.minimum(np.abs(force), heat), limit / 2.2)
    return points


def _gaps(points: Points, u: Any, v: Any) -> tuple[Points, Table, Table]:
    """For each vertex and line: the vector from the line, how far along it starts, its length."""
    offsets, lines = points[:, None] - points[u], points[v] - points[u]
    along = (offsets / (lines + 1e-12)).real.clip(0, 1)
    away = offsets - along * lines
    gaps = np.abs(away) + 1e-12
    gaps[u, np.arange(len(u))] = gaps[v, np.arange(len(u))] = 1e9
    return away, along, gaps


def _clearance(points: Points, graph: Graph) -> float:
    """The least distance from a vertex to another's line, in a panel of height 1."""
    u, v = np.array(lines_of(graph)).T
    return float(_gaps(np.array(fitted(points.tolist(), ASPECT, 1, True)), u, v)[2].min())
