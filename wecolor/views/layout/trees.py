"""Trees in levels, and graphs with few cycles in the levels of a breadth-first search."""

from __future__ import annotations

import math
from statistics import mean

from wecolor.views.layout.geometry import (
    ASPECT,
    Drawing,
    Graph,
    clearance,
    crossings,
    lines_of,
    ring,
)

_LEVEL = 1.5
"""The distance between levels, where leaves are 1 apart."""


def tree(graph: Graph, root: int, hang: bool, alone: bool) -> Drawing:
    """In levels from `root`. Without `hang`, a path or a balanced tree takes its natural shape.

    A short path that is not `alone` in its graph is drawn as a star, like the stars beside it.
    """
    if not hang and (alone or len(graph) > 2):
        if max(map(len, graph)) <= 2 and (alone or len(graph) > 3):
            return _path(graph)
        from_end = _depths(graph, next(reversed(_depths(graph, root))))
        from_other = _depths(graph, next(reversed(from_end)))
        center = min(from_end, key=lambda v: max(from_end[v], from_other[v]))
        depths = _depths(graph, center)
        if len({depths[v] for v in depths if len(graph[v]) == 1}) == 1:
            root = center
        if len(graph[root]) == len(graph) - 1 > 20:
            leaves = iter(ring(len(graph) - 1, len(graph) / 6))
            return Drawing([0j if v == root else next(leaves) for v in range(len(graph))], True)
    return Drawing(_upright_or_lying(_levels(graph, root), hang), True)


def hanging(graph: Graph, root: int) -> Drawing | None:
    """A graph with cycles in levels from `root`, if no lines cross or touch a vertex that way."""
    lines, walk = lines_of(graph), _depth_first(graph, root)
    # In depth-first order, the two ways into a cycle are next to each other.
    for ordered in graph, [sorted(neighbors, key=walk.index) for neighbors in graph]:
        plain = _levels(ordered, root)
        for points in _centered(ordered, root, plain), plain:
            if not crossings(points, lines) and clearance(points, lines) > 0.4:
                return Drawing(_upright_or_lying(points, hang=True), True)
    return None


def _path(graph: Graph) -> Drawing:
    """In a row, or if it is long in rows that run back and forth."""
    along = _depths(graph, min(v for v, neighbors in enumerate(graph) if len(neighbors) < 2))
    length = len(graph) if len(graph) <= 12 else math.ceil(math.sqrt(ASPECT * len(graph)))
    places = (divmod(along[v], length) for v in range(len(graph)))
    return Drawing([_LEVEL * complex(length - 1 - x if y % 2 else x, y) for y, x in places], True)


def _parents(graph: Graph, root: int) -> dict[int, int]:
    """Each vertex's parent, in breadth-first order. The root's is itself."""
    parents, queue = {root: root}, [root]
    for u in queue:
        children = [v for v in graph[u] if v not in parents]
        parents.update(dict.fromkeys(children, u))
        queue += children
    return parents


def _depths(graph: Graph, root: int) -> dict[int, int]:
    depths: dict[int, int] = {}
    for v, parent in _parents(graph, root).items():
        depths[v] = depths.get(parent, -1) + 1
    return depths


def _depth_first(graph: Graph, root: int) -> list[int]:
    seen: dict[int, None] = {}
    stack = [root]
    while stack:
        if (u := stack.pop()) not in seen:
            seen[u] = None
            stack += reversed(graph[u])
    return list(seen)


def _levels(graph: Graph, root: int) -> list[complex]:
    """Reingold and Tilford's rule: subtrees as close as their outlines allow, parents centered."""
    parents = _parents(graph, root)
    offset = {root: 0.0}
    # A subtree's outline is its leftmost and rightmost x at each level, the deepest first.
    outlines: dict[int, list[tuple[float, float]]] = {}
    for u in reversed(parents):
        children = [v for v in graph[u] if parents[v] == u]
        outline = outlines.pop(children[0]) if children else []
        xs = [0.0]
        for child in children[1:]:
            before, other = outline[::-1], outlines.pop(child)[::-1]
            xs.append(x := 1 + max(a[1] - b[0] for a, b in zip(before, other)))
            other = [(left + x, right + x) for left, right in other]
            shared = [(a[0], b[1]) for a, b in zip(before, other)]
            outline = (shared + before[len(shared) :] + other[len(shared) :])[::-1]
        if middle := xs[-1] / 2:
            outline = [(left - middle, right - middle) for left, right in outline]
        offset.update((child, x - middle) for child, x in zip(children, xs))
        outline.append((0, 0))
        outlines[u] = outline
    points = [0j] * len(graph)
    for v, parent in list(parents.items())[1:]:
        points[v] = points[parent] + complex(offset[v], _LEVEL)
    return points


def _centered(graph: Graph, root: int, points: list[complex]) -> list[complex]:
    """The same levels, with a vertex that closes a cycle midway under the two above it."""
    moved = list(points)
    for v, parent in _parents(graph, root).items():
        above = [moved[u].real for u in graph[v] if points[u].imag < points[v].imag]
        moved[v] += mean(above) - points[v].real if above[1:] else moved[parent] - points[parent]
    return moved


def _upright_or_lying(points: list[complex], hang: bool) -> list[complex]:
    """A deep, narrow tree has more room on its side. One that should `hang` must be deeper."""
    depth = max(p.imag for p in points) / _LEVEL
    width = max(p.real for p in points) - min(p.real for p in points)
    lying = depth > max(8 if hang else 4, width)
    return [complex(p.imag, p.real) for p in points] if lying else points
