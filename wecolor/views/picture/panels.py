"""What stands beside a view: the two ends' bins, every vertex's bins, and the edges to come."""

from __future__ import annotations

import math
from collections.abc import Iterator

from wecolor.views import palette
from wecolor.views.picture import bins
from wecolor.views.picture.bin_table import bin_table
from wecolor.views.picture.bins import AXIS, HEADROOM, Columns
from wecolor.views.picture.moment import Moment
from wecolor.views.picture.shapes import (
    ACCENT,
    FAINT,
    INK,
    LINE,
    MUTED,
    PAPER,
    WASH,
    Box,
    Line,
    Shape,
    Text,
    cross_on_disc,
)
from wecolor.views.picture.text import clipped, text_width

_NAMES, _NARROWEST, _MAGNIFIED, _WIDEST = 100, 5, 36, 92
"""Pixels for the ends' names, and from one bin to the next."""
_QUEUE_ROW, _MOST_QUEUE_ROWS = 96, 8


def ends(moment: Moment, box: Box) -> Iterator[Shape]:
    """The two ends' bins over every color so far, or in edge coloring the colors missing there."""
    rows, colors, classical = moment.rows, moment.colors, moment.subject == "edge-coloring"
    room = box.inset(_NAMES, 6, 10, AXIS + 4)
    slots = moment.slots
    if len(colors) * _NARROWEST > room.width:
        strip, room = room.above(room.height - 18 - 11 * len(rows), 0)
        yield from bins.strip(moment, rows, strip.inset(0, 2, 0, 0))
        slots = int(room.width / _MAGNIFIED)
        colors = bins.magnified(moment, slots - 2)
    elif classical:
        legend = "A ring is a color that is missing there. A filled disc is taken."
        yield Text(box.x + 12, box.y + 15, legend, 12, MUTED, "start")
        room = room.inset(0, 22, 0, 0)
    down = min(room.height / len(rows), 56 if classical else 170)
    top = room.center.imag - down * len(rows) / 2
    columns = Columns(colors, room.x, min(max(room.width / slots, _NARROWEST), _WIDEST))
    yield from bins.washes(moment, columns, top, top + down * len(rows) + AXIS + 1)
    for r, vertex in enumerate(rows):
        line = Box(box.x + 12, top + r * down, _NAMES - 18, down)
        if classical:
            yield from _discs(moment, vertex, columns, line)
        else:
            yield from bins.row(moment, vertex, columns, line.y + HEADROOM, down - HEADROOM, True)
        yield from _name(moment, vertex, line if classical else line.inset(0, 10, 0, 0))
    yield from bins.numbers(moment, columns, top + down * len(rows) + 11)
    if not colors:
        yield Text(room.x, room.center.imag, "No color is in use yet.", 12, MUTED, "start")
    elif moment.typed and moment.entry and not classical and 9 <= columns.pitch <= 54:
        yield Text(room.x - 2, top + HEADROOM - 10, moment.entry.type_word, 10, MUTED, "end")


def _name(moment: Moment, vertex: int, box: Box) -> Iterator[Shape]:
    visited = moment.step is not None and vertex == moment.step.at
    lines = [*moment.census(vertex), *["visited"] * visited][: max(0, int(box.height - 19) // 15)]
    top, name = box.center.imag - 7.5 * len(lines), moment.instance.vertices[vertex]
    size = 15 if text_width(name[:40], 15, bold=True) <= box.width else 12
    yield Text(box.x, top - 1, clipped(name, box.width, size, True), size, INK, "start", True)
    for k, line in enumerate(lines, 1):
        yield Text(
            box.x, top + 1 + 15 * k, line, 12, ACCENT if line == "visited" else MUTED, "start"
        )


def _discs(moment: Moment, vertex: int, columns: Columns, line: Box) -> Iterator[Shape]:
    for i, color in enumerate(columns.colors):
        cell, edges = columns.box(i, line.y, line.height), moment.bin(vertex, color).edges
        height = min(max(cell.width, 14), line.height - 6, 34)
        disc, fill = Box.around(cell.center, min(height, cell.width), height), palette.hue(color)
        if edges:
            yield disc.painted(fill, INK * (edges[0] in moment.strong), 2, disc.width / 2)
        else:
            yield disc.painted(PAPER, fill, 3 if disc.width > 12 else 1, disc.width / 2)
        if text_width(str(color), 12) + 4 <= disc.width and height >= 15:
            ink = palette.ink(fill) if edges else INK
            yield Text(cell.center.real, cell.center.imag, str(color), 12, ink, bold=not edges)
        if disc.width >= 20 and moment.refuses(vertex, color):
            yield from cross_on_disc(complex(disc.right - 1, disc.y + 3))


def vertices(moment: Moment, box: Box) -> Iterator[Shape]:
    """Every vertex's bins, for an instance with few vertices."""
    classical, layout = moment.subject == "edge-coloring", moment.layout
    title = "The colors taken at every vertex" if classical else "Every vertex's bins"
    yield Text(box.x + 12, box.y + 15, title, 12, MUTED, "start")
    order, table = list(dict.fromkeys(layout.rows + layout.columns)), box.inset(_NAMES, 45, 10, 5)
    down = table.height / len(order)
    for i, vertex in enumerate(order):
        y, named = table.y + i * down, vertex in moment.named
        if named:
            yield Box(box.x + 4, y, box.width - 8, down, WASH)
        name = clipped(moment.instance.vertices[vertex], _NAMES - 18, 12, named)
        yield Text(table.x - 6, y + down / 2, name, 12, INK, "end", named)
    yield from bin_table(moment, order, table, crossed=False)


def queue_height(moment: Moment, width: float) -> float:
    """Enough for all the edges to come, within reason."""
    across = int((width - 20) / _queue_pitch(moment))
    rows = min(math.ceil((moment.instance.size - moment.done) / across), _MOST_QUEUE_ROWS)
    return 26 + _QUEUE_ROW * rows


def queue(moment: Moment, box: Box) -> Iterator[Shape]:
    """The edges still to come, to scale, in the order in which they will be taken."""
    if moment.entry and moment.edge is not None:
        edges = [step.edge for step in moment.timeline.steps[moment.done :]]
    else:
        edges = [edge for edge, color in enumerate(moment.edge_colors) if not color]
    noun = "items" if moment.subject == "bin-packing" else "edges"
    order = ", sorted" if moment.sorts and moment.done else ""
    title = f"Next {noun}{order} ({len(edges):,} to come)" if edges else f"No {noun} are left."
    if not moment.entry:
        capacity = moment.instance.notation.capacity_text
        title = f"The {noun} {'left ' * bool(moment.done)}to pack, in bins of {capacity}"
    yield Text(box.x + 12, box.y + 15, title, 12, MUTED, "start")
    pitch, rows = _queue_pitch(moment), max(1, int((box.height - 26) / _QUEUE_ROW))
    across, down = int((box.width - 20) / pitch), (box.height - 26) / rows
    for i, edge in enumerate(edges[: rows * across]):
        x, top = box.x + 12 + i % across * pitch, box.y + 26 + i // across * down
        if i % across == 0:
            yield Line(complex(x, top), complex(box.right - 12, top), None, FAINT, dashed=True)
        floor, height = top + down - 19, max(1, (down - 19) * moment.share(edge))
        yield Box(x, floor - height, pitch - 5, height, LINE)
        yield Text(x + (pitch - 5) / 2, floor + 10, clipped(moment.label(edge), pitch - 2, 11), 11)


def _queue_pitch(moment: Moment) -> float:
    size = moment.instance.size
    widest = max(text_width(moment.label(edge), 11) for edge in range(0, size, size // 200 + 1))
    return min(max(widest + 8, 48 if size <= 16 else 26), 96)
