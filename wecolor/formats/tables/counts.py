"""A first line of "vertices edges", as programming contests and textbooks write it."""

from __future__ import annotations

from collections.abc import Collection
from typing import NamedTuple

from wecolor.errors import Setting
from wecolor.formats.numerals import is_fractional, is_number, is_whole
from wecolor.formats.records import Records
from wecolor.formats.tables import bin_packing
from wecolor.formats.tables.grid import SAMPLE, Grid
from wecolor.wording import counted

AS_COUNTS = Setting("read it as the numbers of vertices and edges", "format", ("counted",))


class Counts(NamedTuple):
    line: int
    vertices: int
    edges: int
    rows: int = 1
    """How many rows the two numbers take."""

    def fit(self, names: Collection[str], edges: int) -> bool:
        """Numbered vertices run from 0 or from 1, and those with no edge are not listed."""
        if edges != self.edges or len(names) > self.vertices:
            return False
        if not all(is_whole(name) and len(name) < 10 for name in names):
            return True
        numbers = set(map(int, names))
        return (
            max(numbers, default=0) <= self.vertices - (0 in numbers) or len(names) == self.vertices
        )


def found_in(grid: Grid, start: int) -> Counts | None:
    """The two whole numbers at `start`, on one row or two, if the rows below could be edges."""
    for rows in 1, 2:
        top, body = grid.cells[start : start + rows], grid.cells[start + rows :]
        texts = [text for row in top for text in " ".join(row[:3]).split()]
        numbers = len(texts) == 2 and all(is_whole(text) and len(text) < 20 for text in texts)
        if numbers and all(len(row) > 1 for row in body):
            return Counts(grid.sample[start][0], int(texts[0]), int(texts[1]), rows)
    return None


def _fit_sample(counts: Counts, grid: Grid, start: int) -> bool:
    """Whether they fit the rows below, as far as the grid's sample shows."""
    body = grid.cells[start + counts.rows :]
    names = {name for row in body for name in row[:2]}
    edges = len(body) if len(grid.cells) < SAMPLE else max(len(body), counts.edges)
    return bool(body) and counts.fit(names, edges)


def are_dimensions(counts: Counts, grid: Grid, start: int) -> bool:
    """Whether the two numbers are the rows and columns of a matrix that makes no sense as edges."""
    body = grid.cells[start + counts.rows :]
    sized = len(body) == counts.vertices and all(len(row) == counts.edges > 2 for row in body)
    numeric = sized and all(is_number(text) for row in body for text in row)
    return numeric and any(row[0] == row[1] or any(map(is_fractional, row[:2])) for row in body)


def shapes_under(counts: Counts, grid: Grid, start: int, records: Records) -> tuple[str, ...]:
    """The likely shapes of rows that start with two whole numbers, if those could be counts."""
    body = grid.cells[start + counts.rows :]
    if are_dimensions(counts, grid, start):
        return ("matrix",)
    fit = _fit_sample(counts, grid, start)
    wrapped = bin_packing.is_wrapped_bpplib(grid.cells[start:])
    if wrapped:
        return ("bin-packing", "counted") if fit and len(body[0]) < 4 else ("bin-packing",)
    if body and all(len(row) > 2 for row in body):
        lone_pair = counts.rows == 1 and not records.options.unit_weights and len(body[0]) == 3
        return ("counted",) if fit or lone_pair else ()
    if counts.rows == 1 or not fit:
        return ()
    numeric = all(is_number(text) for row in body for text in row)
    return (
        ("counted", "bin-packing") if numeric and counts.vertices == counts.edges else ("counted",)
    )


def settle(counts: Counts, records: Records) -> None:
    """Check the counts against the edges that were read, and add the vertices with no edge."""
    names, edges = list(records.index), len(records.places) + len(records.loops)
    declared = (
        f"{counted(counts.vertices, 'vertex', 'vertices')} and {counted(counts.edges, 'edge')}"
    )
    records.expect(counts.line, counts.vertices)
    if not counts.fit(names, edges):
        found = f"{counted(edges, 'edge')} on {counted(len(names), 'vertex', 'vertices')}"
        cause = f"as counts, this says {declared}, but there are {found}."
        cause += " As an edge, its weight is missing."
        raise records.error(counts.line, cause, "Correct the counts, or add the weight.")
    records.note(f"{records.at(counts.line)} was read as counts: {declared}.")
    first = int("0" not in names)
    numbered = all(map(is_whole, names)) and all(name == str(int(name)) for name in names)
    for number in range(first, first + counts.vertices) if numbered else ():
        if len(records.index) < counts.vertices:
            records.index[str(number)]
    if len(records.index) < counts.vertices:
        records.note("The vertices with no edge have no names, and were left out.")


def offer(counts: Counts, records: Records) -> None:
    """After a first row was read as an edge: say so, if it would have fitted as counts."""
    keys = list(records.index)
    below = (place != counts.line for place in records.places)
    edges = len(records.places) + len(records.loops) - 1
    if edges != counts.edges or not edges:
        return
    names = {
        keys[v]
        for kept, *ends in zip(below, records.sources, records.targets)
        if kept
        for v in ends
    }
    if counts.fit(names, edges):
        records.note(f"{records.at(counts.line)} was read as an edge.", AS_COUNTS)
        records.offer("format", "table", ["counted"])
