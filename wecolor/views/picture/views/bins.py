"""The Bins view: bin packing's one set of bins, all of them, wrapping into rows."""

from __future__ import annotations

import math
from collections.abc import Iterator

from wecolor.views.picture import bins
from wecolor.views.picture.moment import Moment
from wecolor.views.picture.shapes import MUTED, Box, Shape, Text

_FRAME = bins.HEADROOM + bins.AXIS + 4
"""The pixels of a row that are not its bins."""
_MOST, _LOWEST = 620, 34
"""More bins than this become a strip, and no row of them is lower than this."""


def caption(moment: Moment) -> str:
    types = (
        f" Its {moment.entry.type_word} stands over it." if moment.entry and moment.typed else ""
    )
    return f"A bin holds {moment.instance.notation.capacity_text}.{types}"


def draw(moment: Moment, box: Box) -> Iterator[Shape]:
    colors, vertex, box = moment.colors, moment.instance.sources[0], box.inset(10, 0, 10, 0)
    if not colors:
        yield Text(box.center.real, box.center.imag, "No bin has been opened yet.", 15, MUTED)
    slots = max(len(colors), min(moment.slots, _MOST), 1)
    rows = _rows_for(slots, box)
    if len(colors) > _MOST:
        strip, box = box.above(box.height - 98, 8)
        yield from bins.strip(moment, [vertex], strip.inset(0, 4, 0, 0))
        slots, rows = int(box.width / 40), 1
        colors = bins.magnified(moment, slots - 1)
    across = math.ceil(slots / rows)
    pitch = min(box.width / across, 120)
    left = box.center.real - across * pitch / 2
    down = min(box.height / rows, _FRAME + max(7 * pitch, 160))
    for first in range(0, len(colors), across):
        columns = bins.Columns(colors[first : first + across], left, pitch)
        top = box.y + first // across * down
        yield from bins.washes(moment, columns, top, top + down - 1)
        yield from bins.row(moment, vertex, columns, top + bins.HEADROOM + 2, down - _FRAME, False)
        yield from bins.numbers(moment, columns, top + down - bins.AXIS + 9)


def _rows_for(slots: int, box: Box) -> int:
    """The number of rows in which the bins are largest, if about three times as tall as wide."""

    def size(rows: int) -> float:
        return min(box.width / math.ceil(slots / rows), (box.height / rows - _FRAME) / 2.6)

    rows = 1
    while size(rows + 1) > size(rows) and box.height / (rows + 1) - _FRAME >= _LOWEST:
        rows += 1
    return rows
