"""The Matrix view, for dense instances: a cell a pair, with each vertex's bins on its row."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence

from wecolor.views import palette
from wecolor.views.layout import cell_of
from wecolor.views.picture.bin_table import bin_table
from wecolor.views.picture.moment import Moment
from wecolor.views.picture.shapes import (
    INK,
    LINE,
    MUTED,
    PAPER,
    WASH,
    Box,
    Claims,
    Line,
    Shape,
    Text,
)
from wecolor.views.picture.text import clipped, text_width

Cell = tuple[int, int]

_SMALLEST = 3
"""Cells of fewer pixels are pooled, since nobody could see them and TeX could not hold them."""
_LARGEST = 110
_WIDE = 800
"""In a box this wide, the vertices' bins stand beside the matrix."""


def caption(moment: Moment) -> str:
    instance = moment.instance
    shared = len({cell_of(instance, edge) for edge in range(instance.size)}) < instance.size
    shape, measure = ("stripe", "width") if shared else ("square", "area")
    sized = "" if moment.subject == "edge-coloring" else f", and its {measure} is its weight"
    return f"A cell holds a pair's edges. A {shape} is an edge{sized}."


def draw(moment: Moment, box: Box) -> Iterator[Shape]:
    rows, columns, names = moment.layout.rows, moment.layout.columns, moment.instance.vertices
    two_sided = moment.layout.sides is not None
    # With this much height there is no panel of the ends' bins, and the rows stand in for it.
    counted = not two_sided and box.height >= 370
    tabled = box.width >= _WIDE and (box.height - 60) / max(len(rows), len(columns)) >= 2
    left = min(max(text_width(names[v][:40], 12, True) for v in rows + columns), 104) + 18
    room = box.width * (0.42 if two_sided else 0.54) - left if tabled else box.width - left - 12
    widest = max(text_width(names[v][:40], 12, True) for v in columns)
    level = widest + 2 <= min(room / len(columns), _LARGEST)
    top = 22 if level else min(widest * 10 / 12, 56) + 10
    down = min((box.height - top - 4) / len(rows), max(room / len(columns), 16), _LARGEST)
    aspect = 2.2 if moment.instance.size > len(rows) * len(columns) else 1.4
    across = min(room / len(columns), max(aspect * down, widest + 2 if level else 14))
    if not tabled:
        box = box.inset((room - across * len(columns)) / 2, 0, 0, 0)
    box = box.inset(0, (box.height - top - 4 - down * len(rows)) / 2, 0, 0)
    grid = Box(box.x + left, box.y + top, across * len(columns), down * len(rows))
    row, column = ({v: i for i, v in enumerate(order)} for order in (rows, columns))
    cells: dict[Cell, list[int]] = defaultdict(list)
    for edge in range(moment.instance.size):
        u, v = cell_of(moment.instance, edge)
        cells[row[u], column[v]].append(edge)

    def cell_box(edge: int) -> Box:
        u, v = cell_of(moment.instance, edge)
        return Box(grid.x + column[v] * across, grid.y + row[u] * down, across, down)

    beside = box.inset(grid.right + 24 - box.x, top, 140 if counted else 10, 4)
    tables = _tables(moment, beside, left, down) if tabled else []
    reach = tables[0][1].right if two_sided and tables else box.right - 4 if tables else grid.right
    if moment.edge is not None:
        yield cell_box(moment.edge)._replace(y=grid.y, height=grid.height, fill=WASH)
    yield from _names(moment, rows, Box(box.x + 4, grid.y, reach - box.x - 4, grid.height), left)
    yield from _column_names(moment, columns, grid._replace(y=box.y, height=top), level)
    yield from _grid(grid, len(rows), len(columns))
    yield from sorted(_marks(moment, cells, grid, across, down), key=lambda mark: mark.fill)
    for cell in map(cell_box, sorted(moment.strong)[:200]):
        frame = Box.around(cell.center, max(cell.width, 9), max(cell.height, 9))
        yield from [frame.painted("", PAPER, 5)] * (down < 9) + [frame.painted("", INK, 2)]
    for k, (vertices, table) in enumerate(tables):
        if k:
            yield from _names(moment, vertices, table.inset(4 - left, 0, 0, 0), left)
        yield from bin_table(moment, vertices, table, crossed=counted)
    if tables and counted:
        for vertex in moment.ends:
            y, census = grid.y + (row[vertex] + 0.5) * down, ", ".join(moment.census(vertex))
            yield Text(box.right - 10, y, census, 12, INK, "end")


def _tables(moment: Moment, box: Box, names: float, down: float) -> list[tuple[Sequence[int], Box]]:
    """Where the rows' bins go, and the columns' too if those are other vertices."""
    rows, columns = moment.layout.rows, moment.layout.columns
    if moment.layout.sides is None:
        return [(rows, box._replace(height=down * len(rows)))]
    first, second = box.beside((box.width - names) / 2, names)
    second = second._replace(height=min(box.height, down * len(columns)))
    return [(rows, first._replace(height=down * len(rows))), (columns, second)]


def _grid(grid: Box, rows: int, columns: int) -> Iterator[Shape]:
    corner, across, down = complex(grid.x, grid.y), grid.width / columns, grid.height / rows
    if min(across, down) < 6:
        yield grid.painted("", LINE)
        return
    for start in (corner + i * across for i in range(columns + 1)):
        yield Line(start, start + 1j * grid.height, None, LINE, 0.6)
    for start in (corner + 1j * i * down for i in range(rows + 1)):
        yield Line(start, start + grid.width, None, LINE, 0.6)


def _marks(
    moment: Moment, cells: dict[Cell, list[int]], grid: Box, across: float, down: float
) -> Iterator[Box]:
    """A square for each edge if no cell has two, or else stripes in a row."""

    def fill(edge: int) -> str:
        return palette.hue(color) if (color := moment.edge_colors[edge]) else LINE

    def share(edge: int) -> float:
        return 1 if moment.subject == "edge-coloring" else moment.share(edge)

    wide, tall = math.ceil(_SMALLEST / across), math.ceil(_SMALLEST / down)
    pooled: dict[Cell, list[int]] = defaultdict(list)
    for (i, j), edges in cells.items():
        pooled[i - i % tall, j - j % wide] += edges
    totals = {place: sum(map(share, edges)) for place, edges in pooled.items()}
    heaviest, shared = max(totals.values()) or 1, max(map(len, pooled.values())) > 1
    for (i, j), edges in pooled.items():
        cell = Box(grid.x + j * across, grid.y + i * down, wide * across, tall * down)
        cell = cell.inset(0, 0, max(0, cell.right - grid.right), max(0, cell.bottom - grid.bottom))
        cell, total = cell.inset(*[1.25 * (min(across, down) >= 6)] * 4), totals[i, j]
        if not shared:
            full = min(cell.width, cell.height)
            side = min(max(full * math.sqrt(total), _SMALLEST), full)
            yield Box.around(cell.center, side, side).painted(fill(edges[0]))
            continue
        length, left = min(cell.width, max(cell.width * total / heaviest, 2)), cell.x
        # Where edges are too many to see, each stripe shows the edge that far through the cell's.
        n = min(len(edges), max(1, int(length / 2)))
        for edge in (edges[k * len(edges) // n] for k in range(n)):
            width = length * (share(edge) / total if total and n == len(edges) else 1 / n)
            yield Box(left, cell.y, width - 0.7 * (width > 4), cell.height, fill(edge))
            left += width


def _by_importance(moment: Moment, vertices: Sequence[int]) -> list[tuple[int, int]]:
    """Each vertex after its place, with those that must find room for their names first."""
    return sorted(enumerate(vertices), key=lambda item: item[1] not in moment.named)


def _names(moment: Moment, vertices: Sequence[int], box: Box, width: float) -> Iterator[Shape]:
    """The rows' names in the first `width` of the box, and a band across it for each end."""
    down, claims = box.height / len(vertices), Claims(box.inset(0, -14, 0, -6))
    size = 12 if down >= 14 else 10
    for i, vertex in enumerate(vertices):
        if vertex in moment.named:
            yield Box(box.x, box.y + i * down, box.width, down, WASH)
    for i, vertex in _by_importance(moment, vertices):
        if not (named := vertex in moment.named) and down < 10.5:
            break
        name = clipped(moment.instance.vertices[vertex], width - 14, size, named)
        for shift in (0, 12, -12, 24, -24) if named else (0,):
            text = Text(
                box.x + width - 10, box.y + (i + 0.5) * down + shift, name, size, INK, "end"
            )
            if claims.take(text.box):
                yield text._replace(bold=named)
                break


def _column_names(moment: Moment, vertices: Sequence[int], box: Box, level: bool) -> Iterator[Text]:
    across, claims = box.width / len(vertices), Claims(box.inset(-20, -4, -20, 0))
    current = None if moment.edge is None else cell_of(moment.instance, moment.edge)[1]
    for i, vertex in sorted(enumerate(vertices), key=lambda item: item[1] != current):
        if not (bold := vertex == current) and across < 11:
            break
        x, name = box.x + (i + 0.5) * across, moment.instance.vertices[vertex]
        if level:
            text = Text(x, box.bottom - 10, clipped(name, across, 12, bold), 12)
        else:
            name = clipped(name, box.height - 6, 10, bold)
            text = Text(x, box.bottom - 4, name, 10, anchor="start", turned=True)
        if claims.take(text.box):
            yield text._replace(color=INK if bold else MUTED, bold=bold)
