"""What rows of cells hold: an edge table, a matrix, or the items of a bin-packing problem."""

from __future__ import annotations

from wecolor.errors import InputError, Setting
from wecolor.formats import vocabulary
from wecolor.formats.numerals import is_amount, is_fractional, is_no_value, is_number, is_zero
from wecolor.formats.records import Records
from wecolor.formats.tables import bin_packing, edge_table, matrix
from wecolor.formats.tables.grid import TITLE_ROWS, Grid
from wecolor.formats.tables.header import Top, find_top

SHAPES = ("table", "matrix", "bin-packing", "sizes")

_DESCRIPTIONS = {"table": "edges", "matrix": "a matrix", "sizes": "a list of sizes"}


def read(grid: Grid, shape: str | None, records: Records) -> None:
    """`shape` is one of `SHAPES` if the user chose one."""
    records.noun = "column"
    if not grid.cells and not grid.comments:
        raise InputError("The file is empty, but for separators.")
    if not grid.cells:
        records.title = "Edge table"
        records.note("The file has only comments.")
        return
    top = find_top(grid)
    numbers = _first_numbers(grid)
    likely = _likely_shapes(grid, top, numbers, records)
    shape = shape or _only(likely, grid, top, records)
    if len(likely) > 1:
        records.offer("format", shape, likely)
    if shape == "table":
        _note_titles(grid, top.titles, records)
        edge_table.read(grid, top, records)
    elif shape == "matrix":
        titles = matrix.first_row(grid, top)
        _note_titles(grid, titles, records)
        matrix.read(grid, titles, records)
    elif shape == "sizes" and bin_packing.item_columns(top.header):
        _note_titles(grid, top.titles, records)
        bin_packing.read_items(grid, top, records)
    else:
        _note_titles(grid, numbers, records)
        bin_packing.read(grid, numbers, shape == "sizes", records)


def _first_numbers(grid: Grid) -> int:
    """The first row that starts with a number, or with `NaN` or the like in place of one."""
    starts = (row[0] for row in grid.cells[:TITLE_ROWS])
    return next((i for i, cell in enumerate(starts) if is_amount(cell) or is_no_value(cell)), 0)


def _likely_shapes(grid: Grid, top: Top, numbers: int, records: Records) -> tuple[str, ...]:
    if vocabulary.end_columns(top.header) or records.options.source or records.options.target:
        return ("table",)
    if any(edge_table.KONECT.match(text) for _, text in grid.comments[:1]):
        return ("table",)
    if bin_packing.item_columns(top.header):
        return ("sizes",)
    # Under a blank corner, rows of one number are a matrix's empty rows.
    cornered = len(top.header) > 2 and not top.header[0]
    if not cornered and bin_packing.fits(grid.cells[numbers:]):
        return ("bin-packing",)
    if max(map(len, grid.cells)) == 1:
        return ()
    return matrix.readings(grid, top) or _readings(grid, top)


def _only(likely: tuple[str, ...], grid: Grid, top: Top, records: Records) -> str:
    if len(likely) == 1:
        return likely[0]
    first = top.titles if likely else 0
    line, row = grid.sample[first][0], grid.quote(grid.cells[first])
    if not likely:
        fix = "Write an edge as “a b 0.5”."
        raise records.error(line, f"{row} is neither an edge nor a size.", fix)
    ways = (Setting(f"read them as {_DESCRIPTIONS[name]}", "format", (name,)) for name in likely)
    either = " or ".join(map(_DESCRIPTIONS.__getitem__, likely))
    raise records.error(line, f"the rows from {row} on could be {either}.", *ways)


def _readings(grid: Grid, top: Top) -> tuple[str, ...]:
    """The likely shapes of rows that are no matrix: edges, unless their ends look like sizes."""
    rows = grid.cells[top.start :]
    if top.header or not rows:
        return ("table",)
    numeric = all(is_number(cell) for row in rows for cell in row[:1000])
    ends = [cell for row in rows for cell in row[:2]]
    fractional = sum(map(is_fractional, ends))
    if numeric and len(rows) == 1 and (fractional or len(rows[0]) > 4):
        return ("sizes",)
    pairs = all(len(row) == 2 for row in rows)
    # With commas between cells, `0,25` is an edge from 0 to 25.
    decimals = numeric and pairs and grid.separator == "," and all(is_zero(r[0]) for r in rows)
    if decimals or (2 * fractional >= len(ends) and (numeric or pairs)):
        return "sizes", "table"
    return ("table",)


def _note_titles(grid: Grid, count: int, records: Records) -> None:
    if count:
        more = f", and {count - 1} more after it, were" if count > 1 else ", was"
        where = f"{records.at(grid.sample[0][0])}, {grid.quote(grid.cells[0])}"
        records.note(f"{where}{more} left out as a title.")
