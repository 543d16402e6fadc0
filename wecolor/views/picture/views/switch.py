"""The Switch view: a bipartite instance as a Clos network, each color a middle switch."""

from __future__ import annotations

from collections.abc import Iterator

from wecolor.views import palette
from wecolor.views.picture import bins
from wecolor.views.picture.moment import Moment
from wecolor.views.picture.shapes import (
    DANGER,
    FAINT,
    INK,
    MUTED,
    PAPER,
    WELL,
    Box,
    Claims,
    Line,
    Shape,
    Text,
    faded,
)
from wecolor.views.picture.text import clipped, text_width

_MOST_LINKS = 120
"""Past this many links, only those at the edge's two ends are drawn."""
_SPOTS = (0.5, 0.62, 0.38, 0.74, 0.28, 0.84)


def caption(_: Moment) -> str:
    return "An edge is a call, and its color the middle switch that it goes through."


def draw(moment: Moment, box: Box) -> Iterator[Shape]:
    names, area = moment.instance.vertices, box.inset(0, 22, 0, 2)
    fit = max(3, int(area.height / 18))
    colors = bins.magnified(moment, fit - 2) if len(moment.colors) > fit else moment.colors
    width = text_width(f"switch {max(colors, default=0)}", 13, bold=True) + 20
    switches = dict(zip(colors, _stacked(len(colors), area.center, width, area.height, 90)))
    some = f"{len(colors)} of {len(moment.colors):,} " * (len(colors) < len(moment.colors))
    yield Text(area.center.real, box.y + 10, f"{some}middle switches", 12, MUTED)
    width = min(max(text_width(name[:40], 13) for name in names), 90) + 18
    reach = min((box.width - width) / 2 - 14, 420)
    ports: dict[int, Box] = {}
    for title, side, way in (
        ("inputs", moment.layout.rows, -1),
        ("outputs", moment.layout.columns, 1),
    ):
        center = area.center + way * reach
        yield Text(center.real, box.y + 10, title, 12, MUTED)
        ports.update(zip(side, _stacked(len(side), center, width, area.height, 140)))
    yield from _links(moment, ports, switches, Claims(area))
    for color, switch in switches.items():
        fill, size = palette.hue(color), min(13, switch.height - 3)
        yield switch.painted(fill, INK * (color in moment.lit_colors), 2, 5)
        x, y = switch.center.real, switch.center.imag
        yield Text(x, y, f"switch {color}", size, palette.ink(fill), bold=True)
    for vertex, port in ports.items():
        named, size = vertex in moment.named, min(13, port.height - 2)
        yield port.painted(INK if named else WELL, INK if named else MUTED, 1.2, min(5, size / 2))
        name = clipped(names[vertex], port.width - 8, size)
        yield Text(port.center.real, port.center.imag, name, size, PAPER if named else INK)


def _stacked(count: int, center: complex, width: float, height: float, most: float) -> list[Box]:
    pitch = min(height / max(count, 1), most)
    centers = (center + 1j * pitch * (i + 0.5 - count / 2) for i in range(count))
    return [Box.around(middle, width, min(pitch - 2, 30)) for middle in centers]


def _links(
    moment: Moment, ports: dict[int, Box], switches: dict[int, Box], claims: Claims
) -> Iterator[Shape]:
    """The link from a vertex to a middle switch is that vertex's bin of the switch's color."""
    claims.boxes += [*ports.values(), *switches.values()]
    shown = ports if len(ports) * len(switches) <= _MOST_LINKS or not moment.ends else moment.named
    lines: list[tuple[int, Line]] = []
    tags: list[Shape] = []
    for vertex in shown:
        for color in sorted(switches, key=lambda color: color != moment.taken):
            port, switch, held = ports[vertex], switches[color], moment.bin(vertex, color)
            way = 1 if port.x < switch.x else -1
            line = Line(port.center + way * port.width / 2, switch.center - way * switch.width / 2)
            strong, is_end = not moment.strong.isdisjoint(held.edges), vertex in moment.ends
            if not held.edges:
                lines.append((0, line._replace(color=FAINT, width=0.7)))
                continue
            faint = bool(moment.ends) and not (is_end or strong or moment.finished)
            hue, width = palette.hue(color), 1.5 + 6 * min(float(held.load), 1)
            line = line._replace(color=faded(hue, 0.25) if faint else hue, width=width)
            lines += [(3, line._replace(color=INK, width=width + 4))] * strong
            lines.append((3 if strong else 1 if faint else 2, line))
            if is_end and moment.subject != "edge-coloring":
                tags += _tag(moment, vertex, color, line, claims)
    yield from (line for _, line in sorted(lines, key=lambda item: item[0]))
    yield from tags


def _tag(moment: Moment, vertex: int, color: int, line: Line, claims: Claims) -> Iterator[Shape]:
    refused, taken = moment.refuses(vertex, color), color == moment.taken
    text = "× " * refused + moment.instance.notation.label(moment.bin(vertex, color).load)
    width = text_width(text, 12, taken) + 8
    if box := claims.take_first(Box.around(line.at(t), width, 17) for t in _SPOTS):
        yield box.painted(PAPER, FAINT, radius=5)
        x, y = box.center.real, box.center.imag
        yield Text(x, y, text, 12, DANGER if refused else INK, bold=taken)
