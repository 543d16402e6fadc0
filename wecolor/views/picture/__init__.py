"""One step as plain shapes, for slides and papers. `svg` and `tikz` write them out."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from wecolor.model.document import Positions
from wecolor.model.instance import Instance
from wecolor.model.notation import short_text
from wecolor.model.steps import Step, colors_of
from wecolor.model.structure import pairs
from wecolor.model.timeline import Bin, Timeline
from wecolor.results.result import Result
from wecolor.views import layout, palette
from wecolor.views.payload import MAX_DRAWN, drawing

WIDTH, HEIGHT = 980, 500
INK, MUTED, WELL, WHITE = "#1b2430", "#566170", "#f1f4f8", "#ffffff"

_GRAPH = (60, 90, 420, 350)
_BINS_LEFT, _BINS_WIDTH, _UNIT, _COLORS_SHOWN = 570, 390, 140, 12
_SPOTS = (0.5, 0.38, 0.62, 0.28, 0.72, 0.44, 0.56, 0.2, 0.8)

Point = tuple[float, float]


class Curve(NamedTuple):
    """A quadratic Bézier curve."""

    start: Point
    control: Point
    end: Point
    color: str
    width: float
    dashed: bool = False

    def at(self, t: float) -> Point:
        x, y = (
            (1 - t) ** 2 * a + 2 * t * (1 - t) * b + t**2 * c
            for a, b, c in zip(self.start, self.control, self.end)
        )
        return x, y


class Box(NamedTuple):
    """A rectangle centered on `x` and `y`."""

    x: float
    y: float
    width: float
    height: float
    fill: str
    line: str
    radius: float = 0
    line_width: float = 1

    def meets(self, other: Box) -> bool:
        return (
            2 * abs(self.x - other.x) < self.width + other.width
            and 2 * abs(self.y - other.y) < self.height + other.height
        )


class Text(NamedTuple):
    x: float
    y: float
    text: str
    size: float = 12
    color: str = INK
    anchor: Literal["start", "middle"] = "middle"


Shape = Curve | Box | Text


@dataclass(frozen=True)
class Picture:
    """Shapes in the order they are painted, in pixels, with y growing downward."""

    title: str
    shapes: Sequence[Shape]


def picture(result: Result, positions: Positions, step: int | None = None) -> Picture:
    """The graph and the two ends' bins after `step` steps, by default all."""
    instance, steps = result.instance, result.steps[:step]
    colors = colors_of(steps, instance.size)
    title = f"{result.entry.title}, step {len(steps):,} of {instance.size:,}"
    shapes: list[Shape] = [Text(20, 24, title, 18, anchor="start")]
    caption = f"Colors used: {len(set(colors) - {0}):,}. m = {result.m}."
    if steps:
        u, v, weight = instance.edges[steps[-1].edge]
        caption = (
            f"Edge {steps[-1].edge + 1:,}, {_name(u)}–{_name(v)}, weight {short_text(weight)}, "
            f"takes color {steps[-1].color}. {caption}"
        )
    shapes.append(Text(20, 50, caption, 13, MUTED, "start"))
    now = steps[-1].edge if steps else -1
    if drawing(instance) == "edges":
        shapes += _graph(instance, colors, now, positions)
    elif instance.size:
        near = _surroundings(instance, steps or result.steps[:1])
        part = Instance.from_edges(instance.edges[e] for e in near)
        shapes += _graph(part, [colors[e] for e in near], len(near) - 1 if steps else -1, {})
        note = f"More than {MAX_DRAWN} edges or vertices: only the latest at this edge's ends."
        shapes.append(Text(20, HEIGHT - 14, note, 12, MUTED, "start"))
    if instance.size:
        shapes += _bins(instance, steps, (steps or result.steps[:1])[-1])
    return Picture(title, shapes)


def _name(name: str, most: int = 14) -> str:
    name = " ".join("".join(c if c.isprintable() else " " for c in name).split())
    return name if len(name) <= most else name[: most - 1] + "…"


def _surroundings(instance: Instance, steps: Sequence[Step]) -> list[int]:
    ends = instance.sources[steps[-1].edge], instance.targets[steps[-1].edge]
    near = {*instance.incident[ends[0]], *instance.incident[ends[1]]}
    return [step.edge for step in steps if step.edge in near][-14:]


def _graph(instance: Instance, colors: Sequence[int], now: int, given: Positions) -> list[Shape]:
    places = layout.positions(instance, given)
    ends: dict[int, tuple[int, int, float]] = {}
    for (u, v), edges in pairs(instance).items():
        ends |= {e: (u, v, layout.bend(i, len(edges))) for i, e in enumerate(edges)}

    def curves_through(points: Sequence[Point]) -> dict[int, Curve]:
        return {
            e: _curve(points[u], points[v], bend, colors[e], e == now)
            for e, (u, v, bend) in ends.items()
        }

    points = [places[name] for name in instance.vertices]
    bulges = [curve.at(0.5) for curve in curves_through(points).values()]
    left, top, width, height = _GRAPH
    fitted = layout.fitted([complex(*p) for p in points + bulges], width, height, False)
    points = [(left + p.real, top + p.imag) for p in fitted][: len(points)]
    curves = curves_through(points)
    names = [_name(name) for name in instance.vertices]
    boxes = [
        Box(x, y, max(26, 8 * len(name) + 12), 26, WELL, INK, 13)
        for (x, y), name in zip(points, names)
    ]
    shapes: list[Shape] = [*curves.values(), *boxes]
    shapes += (Text(x, y, name, 13) for (x, y), name in zip(points, names))
    # Where two curves cross at their middles, a label could belong to either.
    middles = Counter((round(x), round(y)) for x, y in (c.at(0.5) for c in curves.values()))
    boxes += (Box(x, y, 8, 8, "", "") for (x, y), count in middles.items() if count > 1)
    for e in sorted(curves, key=lambda e: e != now):
        shapes += _label(curves[e], colors[e], short_text(instance.weights[e]), boxes)
    return shapes


def _curve(start: Point, end: Point, bend: float, color: int, stressed: bool) -> Curve:
    (x1, y1), (x2, y2) = start, end
    control = (x1 + x2) / 2 + bend * (y2 - y1), (y1 + y2) / 2 - bend * (x2 - x1)
    fill = palette.hue(color) if color else palette.UNCOLORED
    return Curve(start, control, end, fill, 5.5 if stressed else 2.5 if color else 1)


def _label(curve: Curve, color: int, weight: str, taken: list[Box]) -> Iterator[Shape]:
    """An edge's label, at the first free spot on its curve; nothing if no spot is free."""
    head, tail = 7 * len(str(color)) + 8 if color else 0, 6.6 * len(weight) + 8
    for t in _SPOTS:
        box = Box(*curve.at(t), head + tail, 17, WHITE, curve.color if color else WHITE, 4)
        if not any(map(box.meets, taken)):
            taken.append(box)
            yield box
            yield Text(box.x + head / 2, box.y, weight, 11, INK if color else MUTED)
            if color:
                yield from _chip(box.x - tail / 2, box.y, color, head)
            return


def _chip(x: float, y: float, color: int, width: float) -> Iterator[Shape]:
    fill = palette.hue(color)
    yield Box(x, y, width, 17, fill, fill, 4)
    yield Text(x, y, str(color), 11, palette.ink(fill))


def _bins(instance: Instance, steps: Sequence[Step], now: Step) -> Iterator[Shape]:
    highest = max([4, *(step.color for step in steps)])
    first = max(1, min(now.color - _COLORS_SHOWN // 2, highest - _COLORS_SHOWN + 1))
    colors = range(first, min(highest, first + _COLORS_SHOWN - 1) + 1)
    column = min(96, _BINS_WIDTH / len(colors))
    xs = {color: _BINS_LEFT + (i + 0.5) * column for i, color in enumerate(colors)}
    ends = instance.sources[now.edge], instance.targets[now.edge]
    for vertex, floor in zip(ends, (245, 445)):
        name = _name(instance.vertices[vertex], 40)
        yield Text(_BINS_LEFT, floor - _UNIT - 28, f"Bins at {name}", 13, anchor="start")
        bins = Timeline(instance, steps).bins(vertex, len(steps))
        for color, x in xs.items():
            yield Box(x, floor - _UNIT / 2, column - 6, _UNIT, WELL, palette.UNCOLORED)
            edges, _, state, _ = bins.get(color, Bin())
            yield from _blocks(instance, edges, now, color, (x, floor), column - 6)
            if state == "closed":
                yield Box(x, floor - _UNIT - 1.5, column - 6, 3, INK, INK)
                yield Text(x, floor - _UNIT - 10, "closed", 9, MUTED)
        start, end = (_BINS_LEFT, floor - _UNIT), (_BINS_LEFT + column * len(xs), floor - _UNIT)
        yield Curve(start, start, end, MUTED, 1, dashed=True)
        yield Text(_BINS_LEFT - 8, floor - _UNIT, "1", 11, MUTED)
    for color, x in xs.items():
        yield from _chip(x, 462, color, 7 * len(str(color)) + 10)


def _blocks(
    instance: Instance, edges: Sequence[int], now: Step, color: int, floor: Point, width: float
) -> Iterator[Shape]:
    (x, y), fill = floor, palette.hue(color)
    thin = 0.0
    for e in edges:
        height = float(instance.weights[e]) * _UNIT
        # Slivers are joined, or a bin of thousands would exhaust TeX's memory.
        if height + thin < 1.5 and e != edges[-1]:
            thin += height
            continue
        height, thin = height + thin, 0
        line = INK if e == now.edge else WHITE if height > 3 else fill
        yield Box(x, y - height / 2, width, height, fill, line, 0, 2 if e == now.edge else 1)
        text = short_text(instance.weights[e])
        if height >= 13 and 5.5 * len(text) <= width:
            yield Text(x, y - height / 2, text, 10, palette.ink(fill))
        y -= height
