"""Rows of upright bins: their blocks, lids, types, crosses and numbers."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from wecolor.views import palette
from wecolor.views.picture.moment import Moment
from wecolor.views.picture.shapes import (
    ACCENT,
    DANGER,
    FAINT,
    INK,
    LINE,
    MUTED,
    PAPER,
    WASH,
    WELL,
    Box,
    Claims,
    Line,
    Shape,
    Text,
    chip,
    chip_width,
    cross,
    dashed_frame,
)
from wecolor.views.picture.text import text_width

HEADROOM, AXIS = 18, 20
"""Pixels over a row of bins for crosses and types, and under it for numbers."""
_THINNEST = 2.5


class Columns(NamedTuple):
    """Some colors side by side, `pitch` pixels from one to the next."""

    colors: Sequence[int]
    left: float
    pitch: float

    def box(self, i: int, top: float, height: float) -> Box:
        gap = 1 if self.pitch < 7 else min(round(self.pitch * 0.18), 14)
        return Box(self.left + i * self.pitch + gap / 2, top, self.pitch - gap, height)


def washes(moment: Moment, columns: Columns, top: float, bottom: float) -> Iterator[Shape]:
    """A tint behind the color that the edge took, or those that a beat names."""
    for i, color in enumerate(columns.colors):
        if color in moment.lit_colors:
            box = Box(columns.left + i * columns.pitch, top, columns.pitch, bottom - top)
            yield box.painted(WASH, radius=min(6, columns.pitch / 4))


def numbers(moment: Moment, columns: Columns, y: float) -> Iterator[Shape]:
    """The colors' numbers: all if they fit, else every fifth or tenth, and always those named."""
    colors, left, pitch = columns
    widest = text_width(str(max(colors, default=0)), 12) + 4
    every = next((n for n in (1, 5, 10, 20, 50) if n * pitch >= widest + 12 * (n > 1)), 100)
    claims = Claims(Box(left - 40, y - 9, len(colors) * pitch + 50, 18))
    for i, color in sorted(enumerate(colors), key=lambda item: item[1] not in moment.named_colors):
        center, named = complex(left + (i + 0.5) * pitch, y), color in moment.named_colors
        if named or (pitch >= 30 and every == 1):
            width = max(chip_width(color), min(pitch - 6, 24))
            shifts = (way * shift for shift in range(0, 120 if named else 1, 2) for way in (-1, 1))
            if box := claims.take_first(Box.around(center + dx, width, 16) for dx in shifts):
                yield from chip(box, color)
        elif i == 0 or color % every == 0:
            text = Text(center.real, y, str(color), 12, MUTED)
            if claims.take(text.box):
                yield text


def row(
    moment: Moment, vertex: int, columns: Columns, top: float, height: float, all_blockers: bool
) -> Iterator[Shape]:
    """A vertex's bins. With `all_blockers`, one with no room is crossed even if never tried."""
    boxes = {color: columns.box(i, top, height) for i, color in enumerate(columns.colors)}
    for color, box in boxes.items():
        yield from _walls(moment, vertex, color, box)
    # The edge in play is framed last, or its neighbors would cover the frame.
    for color in sorted(boxes, key=lambda color: color == moment.taken):
        yield from _blocks(moment, vertex, color, boxes[color])
        yield from _over(moment, vertex, color, boxes[color], all_blockers)


def _walls(moment: Moment, vertex: int, color: int, box: Box) -> Iterator[Shape]:
    _, load, state, _ = moment.bin(vertex, color)
    if state == "open":
        yield box.painted(PAPER, MUTED)
    else:
        yield box.painted(WELL, LINE if state != "empty" and box.width > 5 else "")
    if state == "closed":
        if box.width > 8:
            yield from _hatched(box._replace(height=box.height * float(1 - load)))
        yield Box(box.x, box.y - 3, box.width, 3, INK)


def _hatched(box: Box) -> Iterator[Line]:
    corner = complex(box.x, box.y)
    for reach in range(4, int(box.width + box.height), 7):
        low, high = min(reach, box.height), min(reach, box.width)
        start, end = complex(reach - low, low), complex(high, reach - high)
        yield Line(corner + start, corner + end, None, FAINT, 1.2)


def _blocks(moment: Moment, vertex: int, color: int, box: Box) -> Iterator[Shape]:
    edges, fill = moment.bin(vertex, color).edges, palette.hue(color)
    floor = top = box.bottom
    frames = []
    for edge in edges:
        top = max(top - box.height * moment.share(edge), box.y - HEADROOM + 2)
        strong = edge in moment.strong
        if floor - top < _THINNEST and not strong and edge != edges[-1]:
            continue  # Slivers are joined into one block.
        tall = max(floor - top, 4 if strong else 1)
        block = Box(box.x, floor - tall, box.width, tall)
        parted = floor < box.bottom and min(tall, box.width) > 4
        yield block.inset(0, 0, 0, parted).painted(fill)
        frames += [block.painted("", INK, 2 if tall >= 8 else 0.8)] * strong
        if min(tall, box.width) >= 11:
            label = moment.label(edge)
            size = min(20, tall / 1.2, (box.width - 2) / text_width(label, 1), 10 + box.width / 14)
            if size >= 8.5:
                yield Text(block.center.real, block.center.imag, label, size, palette.ink(fill))
        floor = top
    yield from frames


def _over(moment: Moment, vertex: int, color: int, box: Box, all_blockers: bool) -> Iterator[Shape]:
    """A cross or the type over the bin, and the edge's outline where the sentence adds it up."""
    held, step, tried = moment.bin(vertex, color), moment.step, moment.passed_over(color)
    above = complex(box.center.real, box.y - 10)
    if moment.blocks(vertex, color) and (tried or (all_blockers and not held.type)):
        least = moment.entry and moment.entry.policy == "least"
        if step and tried and (color == step.closed or (least and step.color == 2)):
            floor = box.y + box.height * float(1 - held.load)
            top = max(floor - box.height * moment.share(step.edge), box.y - HEADROOM + 1)
            yield from dashed_frame(box._replace(y=top, height=floor - top), DANGER)
        yield from cross(above, min(3.5, box.width / 2), DANGER if tried else MUTED)
    elif moment.typed and held.type and box.width >= text_width(str(held.type), 10):
        word = f"{moment.entry.type_word} " if moment.entry and box.width > 44 else ""
        yield Text(above.real, above.imag, f"{word}{held.type}", 10, MUTED)
    elif color == moment.taken and vertex in moment.ends and held.load <= 1:
        load = moment.instance.notation.label(held.load)
        fitting = [t for t in (f"holds {load}", load) if text_width(t, 12, True) <= box.width + 4]
        yield from (Text(above.real, above.imag, text, 12, INK, bold=True) for text in fitting[:1])


def magnified(moment: Moment, most: int) -> list[int]:
    """When the colors are too many to draw in full: those around the one in play, and any named."""
    colors, named = moment.colors, moment.named_colors
    place = bisect_left(colors, moment.taken or min(named, default=1))
    first = max(0, min(place - most // 2, len(colors) - most))
    return sorted({*colors[first : first + most], *named})


def skyline(moment: Moment, vertex: int, box: Box, slots: int) -> Iterator[Shape]:
    """Many bins as a gray outline, each stretch of it as high as the fullest bin there."""
    count = int(box.width / 3)
    heights = [0.0] * count
    for color, held in moment.bins(vertex).items():
        place = bisect_left(moment.colors, color)
        first = place * count // slots
        for i in range(first, max(first + 1, (place + 1) * count // slots)):
            heights[i] = max(heights[i], 1, round(box.height * min(float(held.load), 1)))
    start = 0
    for i in range(1, count + 1):
        if i == count or heights[i] != heights[start]:
            if tall := heights[start]:
                yield Box(box.x + 3 * start, box.bottom - tall, 3 * (i - start), tall, MUTED)
            start = i


def strip(moment: Moment, vertices: Sequence[int], box: Box) -> Iterator[Shape]:
    """Every color so far as a skyline for each vertex, with a frame where the magnified are."""
    colors, tall = moment.colors, (box.height - 16) / len(vertices)
    for r, vertex in enumerate(vertices):
        line = Box(box.x, box.y + r * tall, box.width // 3 * 3, tall - 2)
        yield line.painted(WELL)
        yield from skyline(moment, vertex, line, len(colors))
    place = bisect_left(colors, moment.taken or min(moment.named_colors, default=1))
    x = box.x + line.width * (place + 0.5) / len(colors)
    yield Box(x - 5, box.y - 2, 10, box.height - 14, "", ACCENT, 2, 2)
    y, hint = box.bottom - 8, "All so far. Those in the frame are enlarged below."
    yield Text(box.x, y, f"{colors[0]:,}", 10, MUTED, "start")
    yield Text(box.center.real, y, hint, 10, MUTED)
    yield Text(line.right, y, f"{colors[-1]:,}", 10, MUTED, "end")
