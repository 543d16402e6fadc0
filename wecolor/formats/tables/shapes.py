"""What rows of cells hold: an edge table, a matrix, or the items of a bin-packing problem."""

from __future__ import annotations

from wecolor.errors import InputError, Setting
from wecolor.formats import vocabulary
from wecolor.formats.numerals import (
    is_amount,
    is_fractional,
    is_no_value,
    is_number,
    is_whole,
    is_zero,
)
from wecolor.formats.records import Records
from wecolor.formats.tables import bin_packing, counts, edge_table, items, matrix
from wecolor.formats.tables.counts import Counts
from wecolor.formats.tables.grid import SPACE, TITLE_ROWS, Grid, is_total
from wecolor.formats.tables.header import Top, counts_up, find_top
from wecolor.formats.tables.reshaping import with_names_cut

SHAPES = ("table", "matrix", "bin-packing", "sizes", "counted")

_DESCRIPTIONS = {
    "table": "edges",
    "matrix": "a matrix",
    "sizes": "a list of sizes",
    "counted": "counts above edges",
    "bin-packing": "bin packing with demands",
}


def read(grid: Grid, chosen: str | None, records: Records) -> None:
    """`chosen` is one of `SHAPES` if the user chose one."""
    records.noun = "column"
    if not grid.cells and not grid.comments:
        raise InputError("The file is empty, but for separators.")
    if not grid.cells:
        records.title = "Edge table"
        records.note("The file has only comments.")
        return
    grid = with_names_cut(grid, records)
    top, numbers = find_top(grid), _first_numbers(grid)
    above = counts.found_in(grid, numbers) if numbers <= top.titles else None
    likely = _likely_shapes(grid, top, numbers, above, records)
    shape = chosen or _only(likely, grid, top, records)
    if len(likely) > 1:
        records.offer("format", shape, likely)
    if shape == "counted":
        _read_counted(grid, numbers, above, records)
    elif shape == "table":
        _read_table(grid, top, records)
        if above and not chosen and top.start == numbers:
            counts.offer(above, records)
    elif shape == "matrix":
        titles = matrix.first_row(grid, top)
        if above and counts.are_dimensions(above, grid, numbers):
            titles = numbers + above.rows
        _note_titles(grid, titles, records)
        matrix.read(grid, titles, records)
    elif shape == "sizes" and items.item_columns(top.header, grid.cells[top.start :]):
        _note_titles(grid, top.titles, records)
        items.read_headed(grid, top, records)
    else:
        named = len(grid.cells[-1]) == 2 and not is_amount(grid.cells[-1][0]) and not numbers
        start = top.start + _heads_named_sizes(grid.cells[top.start :]) if named else numbers
        _note_titles(grid, start, records)
        (items.read_plain if shape == "sizes" else bin_packing.read)(grid, start, records)


def _read_table(grid: Grid, top: Top, records: Records) -> None:
    if listed := _vertices_first(grid):
        top = Top(listed, [])
        for (line, _), (name,) in zip(grid.sample, grid.cells[:listed]):
            records.vertex(line, name)
        records.note("The rows of one name above the edges were read as the vertices.")
    else:
        _note_titles(grid, top.titles, records)
    edge_table.read(grid, top, records)


def _read_counted(grid: Grid, start: int, above: Counts | None, records: Records) -> None:
    if above is None:
        cause = f"{grid.quote(grid.cells[0])} is not the numbers of vertices and edges."
        raise records.error(grid.sample[0][0], cause, Setting("go on", "format", (None,)))
    _note_titles(grid, start, records)
    below = Grid(grid.rows(start + above.rows), grid.comments, grid.separator)
    top = find_top(below)
    edge_table.read(below, Top(0, [] if top.titles else top.header), records)
    counts.settle(above, records)


def _vertices_first(grid: Grid) -> int:
    """How many rows of one name list the vertices above the edges, or 0."""
    count = next((i for i, row in enumerate(grid.cells) if len(row) > 1), 0)
    names, body = {row[0] for row in grid.cells[:count]}, grid.cells[count:]
    joined = all(len(row) > 1 and {*row[:2]} <= names for row in body)
    demands = count == 2 and all(map(is_number, names)) and len(body[0]) == 2
    return count if len(names) == count > 1 and joined and not demands else 0


def _first_numbers(grid: Grid) -> int:
    """The first row that starts with a number, or with `NaN` or the like in place of one."""
    starts = (row[0] for row in grid.cells[:TITLE_ROWS])
    return next((i for i, cell in enumerate(starts) if is_amount(cell) or is_no_value(cell)), 0)


def _likely_shapes(
    grid: Grid, top: Top, numbers: int, above: Counts | None, records: Records
) -> tuple[str, ...]:
    body, options = grid.cells[top.start :], records.options
    if vocabulary.end_columns(top.header, body) or options.source or options.target:
        return ("table",)
    if any(edge_table.KONECT.match(text) for _, text in grid.comments[:1]):
        return ("table",)
    if items.item_columns(top.header, body):
        return ("sizes",)
    if above and (likely := counts.shapes_under(above, grid, numbers, records)):
        return likely
    if _vertices_first(grid):
        return ("table",)
    *listed, last = grid.cells[numbers:]
    if is_total(last) and listed and all(len(row) == 1 and is_number(row[0]) for row in listed):
        return ("sizes",)
    if not listed and not options.capacity and bin_packing.is_wrapped_bpplib([last]):
        return ("bin-packing",)
    # Under a blank corner, rows of one number are a matrix's empty rows.
    cornered = len(top.header) > 2 and not top.header[0]
    if not cornered and bin_packing.fits(grid.cells[numbers:]):
        return ("bin-packing",)
    if max(map(len, grid.cells)) == 1:
        return ()
    return matrix.readings(grid, top) or _readings(grid, top, records)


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


def _readings(grid: Grid, top: Top, records: Records) -> tuple[str, ...]:
    """The likely shapes of rows that are no matrix: edges, unless their ends look like sizes."""
    rows = grid.cells[top.start :]
    if top.header or not rows:
        return ("table",)
    pairs = all(len(row) == 2 for row in rows)
    if pairs and _heads_named_sizes(rows):
        decimals = any(is_fractional(row[1]) for row in rows[1:])
        if decimals or (records.options.capacity and items.are_named_sizes(rows[1:], records)):
            return ("sizes",)
    _check_spaced_names(grid, top, records)
    if pairs and all(is_number(row[1]) for row in rows):
        # With commas between cells, `0,25` is an edge from 0 to 25.
        if grid.separator == "," and all(is_zero(row[0]) for row in rows):
            return "sizes", "table"
        named = not any(is_number(row[0]) for row in rows) or counts_up(rows)
        decimals = any(is_fractional(row[1]) for row in rows)
        counted = all(is_fractional(row[0]) and is_whole(row[1]) for row in rows)
        if (
            (named and decimals)
            or (counted and len(rows) > 1)
            or items.are_named_sizes(rows, records)
        ):
            return ("sizes",)
        if counts_up(rows) and records.options.capacity and not records.options.format:
            numbered = Setting("read them as numbered sizes", "format", ("sizes",))
            records.note("The rows of two numbers were read as edges.", numbered)
    ends = [cell for row in rows for cell in row[:2]]
    unlike_ends = sum(map(is_fractional, ends)) / len(ends)
    if not all(is_number(cell) for row in rows for cell in row[:1000]):
        if len(rows) == 1 and len(rows[0]) > 3 and (unlike_ends or all(map(is_amount, rows[0]))):
            return ("sizes",)  # `5kg, 7kg, 2kg, 4kg` is then refused for the right reason.
        return ("sizes", "table") if pairs and unlike_ends >= 0.5 else ("table",)
    if len(rows) == 1:
        return ("sizes",) if unlike_ends or _lists_sizes(grid, rows[0], records) else ("table",)
    widths = {len(row) for row in rows}
    if unlike_ends and len(widths) == 1 and not pairs:
        zeros, wide = any(is_zero(text) for row in rows for text in row[2:1000]), len(rows[0]) > 3
        if zeros or wide or unlike_ends >= 0.5:
            return ("matrix",) if zeros and wide else ("matrix", "sizes")
    if unlike_ends < 0.5:
        wrapped = len(rows[0]) > 4 and len(rows[-1]) < 3
        return ("sizes",) if wrapped else ("table",)
    if pairs and all(any(map(is_fractional, column)) for column in zip(*rows)):
        return "sizes", "matrix"
    if len(widths) == len(rows) > 2 and not records.options.format:
        cause = "these rows could be a list of sizes, or one triangle of a matrix."
        fix = "Write a matrix in full, with its zeros."
        raise records.error(grid.sample[top.start][0], cause, items.ALL_SIZES, fix)
    return ("sizes", "table") if pairs else ("sizes",)


def _heads_named_sizes(rows: list[list[str]]) -> bool:
    """Whether a row of two words, such as `Job Duration`, is above rows of a name and a number."""
    if len(rows) < 3 or len(rows[0]) != 2 or any(map(is_amount, rows[0])):
        return False
    return all(len(row) == 2 and is_number(row[1]) and not is_number(row[0]) for row in rows[1:])


def _check_spaced_names(grid: Grid, top: Top, records: Records) -> None:
    """Refuse `big box 2` among rows such as `bolt 5`, for which a missing weight is no cause."""
    rows = grid.cells[top.start :]
    named = all(is_number(row[-1]) and not any(map(is_number, row[:-1][:9])) for row in rows)
    if grid.separator != SPACE or not named or records.options.unit_weights:
        return
    longer = [i for i, row in enumerate(rows) if len(row) > 2]
    if 0 < len(longer) < len(rows) / 2:
        cause = f"{grid.quote(rows[longer[0]])} has more words than the other rows."
        fix = "Put quotation marks around a name that has a space in it."
        raise records.error(grid.sample[top.start + longer[0]][0], cause, fix)


def _lists_sizes(grid: Grid, row: list[str], records: Records) -> bool:
    """Whether the only row, which starts with two whole numbers, is too long for an edge."""
    options, wholes = records.options, all(map(is_whole, row))
    if len(row) == 3 and wholes and options.capacity and not options.format:
        records.note(f"{grid.quote(row)} was read as one edge.", items.ALL_SIZES)
        records.offer("format", "table", ["sizes"])
    as_edge = options.weight or options.color or options.colored or options.unit_weights
    return len(row) > 4 or (len(row) == 4 and wholes and not as_edge)


def _note_titles(grid: Grid, count: int, records: Records) -> None:
    if count:
        more = f", and {count - 1} more after it, were" if count > 1 else ", was"
        where = f"{records.at(grid.sample[0][0])}, {grid.quote(grid.cells[0])}"
        records.note(f"{where}{more} left out as a title.")
