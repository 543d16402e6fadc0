"""Where the Graph view's vertices and lines lie, whatever the step."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from wecolor.model.structure import pairs
from wecolor.views.layout.geometry import bounds, fitted
from wecolor.views.picture.moment import Moment
from wecolor.views.picture.shapes import Box, Line

Pairs = Mapping[tuple[int, int], Sequence[int]]

_MOST_LINES, _MOST_VERTICES = 48, 40
"""Past these, a picture is labelled only where the action is."""
_MOST_STRETCH = 2.4


class Strand(NamedTuple):
    """The line of one edge, or of a *bundle*: all the edges of a crowded pair."""

    ends: tuple[int, int]
    edges: Sequence[int]
    line: Line

    @property
    def bundled(self) -> bool:
        return len(self.edges) > 1


class Scene(NamedTuple):
    points: Mapping[int, complex]
    strands: list[Strand]
    detailed: bool
    """Whether every vertex and line can carry its label."""


def scene_of(moment: Moment, box: Box) -> Scene:
    """The whole graph, as large as fits with its bulging lines, or else the edge's surroundings."""
    layout, every, room = moment.layout, pairs(moment.instance), min(box.width, box.height)
    if layout.points is None:
        return _surroundings(moment, box)
    points = [complex(*point) for point in layout.points]
    scene = _scene(moment, _within(points, box, layout.stretch), every, room)
    if not scene.detailed:
        return scene
    corner, size = bounds([*scene.points.values(), *(s.line.at(0.5) for s in scene.strands)])
    far = corner + size
    over = box.x - corner.real, box.y - corner.imag, far.real - box.right, far.imag - box.bottom
    inner = box.inset(*(max(0, length) for length in over))
    return _scene(moment, _within(points, inner, layout.stretch), every, room)


def _within(points: Sequence[complex], box: Box, stretch: bool) -> dict[int, complex]:
    size = bounds(fitted(points, box.width, box.height, False))[1] * _MOST_STRETCH
    width, height = min(box.width, size.real), min(box.height, size.imag)
    area = Box.around(box.center, width, height) if stretch else box
    placed = fitted(points, area.width, area.height, stretch)
    return {v: complex(area.x, area.y) + point for v, point in enumerate(placed)}


def _scene(moment: Moment, points: Mapping[int, complex], shown: Pairs, room: float) -> Scene:
    detailed = len(shown) <= _MOST_LINES and len(points) <= _MOST_VERTICES

    def fits(most: int) -> bool:
        lines = sum(len(edges) if len(edges) <= most else 1 for edges in shown.values())
        return most * 26 <= room and lines <= _MOST_LINES

    limits = (12 if len(shown) == 1 else 6, 4, 3, 2)
    most = next(filter(fits, limits), 1) if detailed else 2
    if not moment.entry and moment.instance.size <= 60:
        most, detailed = 12, True  # A worksheet has no other way to show an edge.
    strands = [strand for pair in shown.items() for strand in _fan(points, *pair, most, detailed)]
    return Scene(points, strands, detailed)


def _fan(
    points: Mapping[int, complex],
    ends: tuple[int, int],
    edges: Sequence[int],
    most: int,
    detailed: bool,
) -> Iterator[Strand]:
    start, end = points[ends[0]], points[ends[1]]
    groups, length = [edges] if len(edges) > most else [[e] for e in edges], abs(end - start) or 1
    gap = min(max(0.55 * length / len(groups), 8), 26) if detailed else 4
    for i, group in enumerate(groups):
        bulge = (i - (len(groups) - 1) / 2) * gap
        control = (start + end) / 2 + 2j * bulge * (end - start) / length
        yield Strand(ends, group, Line(start, end, control if bulge else None))


def _surroundings(moment: Moment, box: Box) -> Scene:
    """The edge between its ends, with what is lit or was last colored near each."""
    instance, (u, v) = moment.instance, moment.rows[:2]
    columns, near = {u: -1, v: 1}, [(u, v)]
    most = min(max(int(box.height / 44), 2), 6)
    latest = (
        e for end in (u, v) for e in reversed(instance.incident[end]) if moment.edge_colors[e]
    )
    lit = moment.beat.edges if moment.beat else sorted(moment.lit_edges)
    for edge in [*lit[:40], *latest]:
        a, b = sorted(moment.ends_of(edge), key=lambda end: end not in columns)
        column = columns.get(a, 9) + (1 if columns.get(a, 9) > 0 else -1)
        if b not in columns and abs(column) <= 4 and [*columns.values()].count(column) < most:
            columns[b] = column
            near.append((a, b))
    across = min(box.width, 800) / (2 * max(2, *map(abs, columns.values())) - 1)
    down, points = min(box.height / (most - 1), 70), {}
    for vertex, column in columns.items():
        others = [other for other in columns if columns[other] == column]
        x, y = column - column / abs(column) / 2, others.index(vertex) - (len(others) - 1) / 2
        points[vertex] = box.center + complex(x * across, y * down)
    shown = {pair: pairs(instance)[pair] for pair in ((min(ends), max(ends)) for ends in near)}
    return _scene(moment, points, shown, min(box.height, 100))
