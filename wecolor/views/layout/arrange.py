"""Picks a layout for each component of the graph, and packs the components side by side."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import permutations

from wecolor.model.instance import Instance
from wecolor.model.structure import breadth_first, find_cycle, pairs
from wecolor.views.layout import trees
from wecolor.views.layout.columns import columns
from wecolor.views.layout.famous import famous
from wecolor.views.layout.geometry import Drawing, Graph, crossings, lines_of, packed, ring
from wecolor.views.layout.order import (
    is_one_way,
    matrix_shape,
    natural_key,
    rows_and_columns,
    sides_of,
)
from wecolor.views.layout.views import is_dense

_SMALL_VERTICES, _SMALL_LINES = 60, 150
"""The largest component that is untangled, which takes time in the square of its size."""
_MOST_UNTANGLED = 8
_LONGEST_COLUMN = 16


def arrange(instance: Instance, root: int | None, hang: bool) -> Drawing:
    """A point for each vertex. With `hang`, in the levels of a breadth-first search from `root`."""
    if not instance.vertices:
        return Drawing([], True)
    if not hang and _is_two_sided(instance):
        everyone = [list(instance.neighbors(v)) for v in range(len(instance.vertices))]
        return columns(everyone, *rows_and_columns(instance))
    components = list(_components(instance, root))
    careful = sum(len(members) > 3 for members in components) <= _MOST_UNTANGLED
    drawn = [_component(instance, members, hang, careful) for members in components]
    points: dict[int, complex] = {}
    for part, (members, _) in zip(packed([drawing.points for _, drawing in drawn]), drawn):
        points.update(zip(members, part))
    largest = max((drawing for _, drawing in drawn), key=lambda drawing: len(drawing.points))
    return Drawing([points[v] for v in range(len(points))], largest.stretch)


def _is_two_sided(instance: Instance) -> bool:
    """Whether the instance is written as inputs and outputs, and two columns can show that."""
    if not is_one_way(instance) or not find_cycle(instance):
        return False
    return max(matrix_shape(instance)) <= _LONGEST_COLUMN or is_dense(instance)


def _components(instance: Instance, root: int | None) -> Iterator[list[int]]:
    """Each component's vertices, first the one where a breadth-first algorithm starts."""
    members: list[int] = []
    for vertex, parent, _ in breadth_first(instance, root):
        if parent is None and members:
            yield members
            members = []
        members.append(vertex)
    if members:
        yield members
    yield from ([v] for v, edges in enumerate(instance.incident) if not edges and v != root)


def _component(
    instance: Instance, members: list[int], hang: bool, careful: bool
) -> tuple[list[int], Drawing]:
    """The component's vertices in the order of their names, and their points in that order."""
    start, members = members[0], sorted(members, key=lambda v: natural_key(instance.vertices[v]))
    index = {v: i for i, v in enumerate(members)}
    graph = [[index[u] for u in instance.neighbors(v)] for v in members]
    lines = len(lines_of(graph))
    if lines < len(graph):
        return members, trees.tree(graph, index[start], hang, lines == len(pairs(instance)))
    small = careful and len(graph) <= _SMALL_VERTICES and lines <= _SMALL_LINES
    drawing = trees.hanging(graph, index[start]) if hang and small else None
    return members, drawing or _square(instance, members) or _cyclic(
        instance, members, graph, small
    )


def _square(instance: Instance, members: list[int]) -> Drawing | None:
    """Four vertices, all joined and some by parallel edges, which need long sides to fan out on."""
    if len(members) != 4:
        return None

    def count(u: int, v: int) -> int:
        return len(pairs(instance).get((min(u, v), max(u, v)), ()))

    counts = [count(u, v) for u, v in permutations(members, 2)]
    if not min(counts) or max(counts) == 1:
        return None
    corners = max(
        permutations(members),
        key=lambda c: sum(count(c[i], c[i - 1]) * (1 + i % 2) for i in range(4)),
    )
    points = dict(zip(corners, ring(4)))
    return Drawing([points[v] for v in members], True)


def _cyclic(instance: Instance, members: list[int], graph: Graph, small: bool) -> Drawing:
    if drawing := famous(graph):
        return drawing
    count, lines, sides = len(graph), lines_of(graph), sides_of(instance)
    # numpy takes longer to load than the first screen may.
    from wecolor.views.layout.stress import stress
    from wecolor.views.layout.untangle import untangled

    if small and len(lines) <= max(3 * count, count * (count - 1) / 5):
        drawing = untangled(graph)
        if not crossings(drawing.points, lines):
            return drawing
    left = [i for i, v in enumerate(members) if sides and not sides[v]]
    right = sorted(set(range(count)) - set(left))
    if left and (max(len(left), len(right)) <= _LONGEST_COLUMN or is_dense(instance)):
        return columns(graph, left, right)
    if drawing is None and len(lines) > count * (count - 1) / 5:
        return Drawing(ring(count, count / 6), False)
    return drawing or stress(graph)
