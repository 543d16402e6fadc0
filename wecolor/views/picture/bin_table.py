"""Many vertices' bins at once: a row a vertex, and a column a color."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from wecolor.views import palette
from wecolor.views.picture import bins
from wecolor.views.picture.moment import Moment
from wecolor.views.picture.shapes import INK, LINE, Box, Shape, cross_on_disc, faded


def bin_table(moment: Moment, vertices: Sequence[int], box: Box, crossed: bool) -> Iterator[Shape]:
    """The colors' numbers stand above the box. `crossed` marks the bins that refused the edge."""
    slots = moment.slots
    across, down = min(box.width / slots, 96), box.height / len(vertices)
    columns, gap = bins.Columns(moment.colors, box.x, across), 4 if down >= 10 else down >= 4
    yield from bins.numbers(moment, columns, box.y - 10)
    wells: list[Box] = []
    loads: list[Box] = []
    marks: list[Shape] = []
    for r, vertex in enumerate(vertices):
        line = Box(box.x, box.y + r * down + gap / 2, box.width, down - gap)
        if across < 4:
            yield from bins.skyline(moment, vertex, line, slots)
            continue
        for i, color in enumerate(moment.colors):
            cell, held = columns.box(i, line.y, line.height), moment.bin(vertex, color)
            wells += [cell.painted(faded(LINE, 0.55))] * (min(across, down) >= 5)
            if held.edges:
                share = 1 if moment.subject == "edge-coloring" else min(float(held.load), 1)
                loads.append(_load(cell, share).painted(palette.hue(color)))
            if held.state == "closed" and cell.width > cell.height:
                marks.append(cell.inset(cell.width - 2, 0, 0, 0).painted(INK))
            if color == moment.taken and vertex in moment.ends:
                marks.append(cell.painted("", INK, 2))
            if crossed and moment.refuses(vertex, color):
                marks += cross_on_disc(complex(cell.right - 8, cell.center.imag))
    yield from [*wells, *sorted(loads, key=lambda load: load.fill), *marks]


def _load(cell: Box, share: float) -> Box:
    """A wide cell fills from the left, and a tall one from the bottom."""
    if cell.width > cell.height:
        return cell._replace(width=max(1, share * cell.width))
    return cell.inset(0, cell.height - max(1, share * cell.height), 0, 0)
