"""Tables that are laid out for people, turned into the usual rows and columns."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import chain

from wecolor.errors import InputError
from wecolor.formats import vocabulary
from wecolor.formats.numerals import is_fractional, is_no_value, is_number, is_zero
from wecolor.formats.records import Records
from wecolor.formats.tables.grid import (
    SPACE,
    TITLE_ROWS,
    Grid,
    Row,
    cell,
    filled,
    is_total,
    most,
    split,
    trimmed,
    usual_width,
)
from wecolor.formats.tables.header import counts_up
from wecolor.formats.tables.items import item_columns
from wecolor.formats.typed import edges, latex, syntax
from wecolor.wording import quoted

_EDGE = re.compile(
    r"(?:edge|pair|link|arc|end|endpoint|end point|connection|route)s?(?: \w(?: \w)?)?|e|u v|i j"
)


_MARKED = re.compile(r"(\*\*|`|\$)(.+)\1")


def reshaped(grid: Grid, records: Records) -> Grid:
    """The same grid, if it needs no change."""
    headings = _unmarked, _with_hash_header, _with_whole_headings
    for reshape in *headings, _turned, _with_labels_first, _with_two_ends:
        if grid.cells and (rows := reshape(grid, records)):
            grid = Grid(rows, grid.comments, grid.separator)
    return grid


def _unmarked(grid: Grid, records: Records) -> Iterator[Row] | None:
    """A Markdown table, less the marks for bold, code and formulas around its cells."""

    def plain(text: str) -> str:
        marked = _MARKED.fullmatch(text.strip())
        return (latex.plain(marked[0]) if marked[1] == "$" else marked[2]) if marked else text

    if grid.separator != "|" or not any(
        _MARKED.fullmatch(c) for row in grid.cells for c in row[:100]
    ):
        return None
    return ((line, list(map(plain, cells))) for line, cells in grid.rows())


def _with_hash_header(grid: Grid, records: Records) -> Iterator[Row] | None:
    """A header that starts with `#`, over row numbers, and so was taken for a comment."""
    above = [(line, text) for line, text in grid.comments if line < grid.sample[0][0]]
    if not above or not (counts_up(grid.cells) or [row[0] for row in grid.cells] == ["1"]):
        return None
    line, text = above[-1]
    header = trimmed(split(text, grid.separator or "\t"))
    if header[0] != "#" or len(header) != usual_width(grid.cells):
        return None
    if grid.separator == SPACE:  # Here `#` is more often just the start of a comment.
        named = len(header) > 3 and vocabulary.end_columns(header[1:], grid.cells)
        if not named or any(is_fractional(cell(row, 2)) for row in grid.cells):
            return None
    grid.comments.remove((line, text))
    return chain([(line, ["no", *header[1:]])], grid.rows())


def _with_whole_headings(grid: Grid, records: Records) -> Iterator[Row] | None:
    """A header in which a heading such as `w(u,v)` was cut at its comma."""
    line, first = grid.sample[0][0], ",".join(grid.cells[0][:100])
    if grid.separator != "," or len(grid.cells) < 2 or not re.search(r"\(\w,\w\)", first):
        return None
    header = re.split(r",(?!\w\))", first)
    fits = len(header) == usual_width(grid.cells[1:]) and any(map(vocabulary.like_value, header))
    return chain([(line, header)], grid.rows(1)) if fits else None


def _turned(grid: Grid, records: Records) -> Iterator[Row] | None:
    """A table with its header down the first column, and an edge or an item to a column."""
    rows = grid.cells
    if not 1 < len(rows) <= 4 or len(set(map(len, rows))) > 1 or len(rows[0]) < 3:
        return None
    header, first = [row[0] for row in rows], rows[0][:100]
    if vocabulary.end_columns(first) or any(map(vocabulary.like_value, first[1:])):
        return None
    numeric = [row[0] for row in rows if all(map(is_number, row[1:]))]
    listed = vocabulary.like_item(header[0]) or _is_edge(header[0])
    named = listed or vocabulary.end_columns(header, ()) or item_columns(header) == (0, 1)
    if not named or not any(map(vocabulary.like_value, numeric)):
        return None
    records.note("The first column was read as the header.")
    return ((grid.sample[0][0], list(column)) for column in zip(*rows))


def _with_labels_first(grid: Grid, records: Records) -> Iterator[Row] | None:
    """A matrix whose rows end in their labels."""
    first, *body = grid.cells
    header = [] if any(map(is_number, first[:100])) else first
    rows = body if header else grid.cells
    if len(grid.cells) < 3 or not _end_in_labels(header, rows):
        return None
    records.note("The last column was read as the rows' labels.")
    columns = header[: len(rows[0]) - 1] or [row[-1] for row in rows]
    below = ((line, trimmed(cells)) for line, cells in grid.rows(bool(header)))
    moved = ((line, [cells[-1], *cells[:-1]]) for line, cells in below)
    return chain([(grid.sample[0][0], ["", *columns])], moved)


def _end_in_labels(header: list[str], rows: list[list[str]]) -> bool:
    """Whether rows of numbers that each end in a word are a matrix, and not edges with a note."""
    width, labels = len(rows[0]) - 1, {row[-1] for row in rows}
    if width < 2 or len(labels) < len(rows) or any(map(is_number, labels)):
        return False
    cells = (text for row in rows for text in row[:-1][:100] if text)
    if any(len(row) != width + 1 for row in rows) or not all(
        is_number(text) or is_no_value(text) for text in cells
    ):
        return False
    if header and labels <= set(header[:width]):
        return len(header) <= width + 1
    if vocabulary.end_columns(header[:100], rows) or any(map(vocabulary.like_value, header[:100])):
        return False
    ends = [text for row in rows for text in row[:2]]
    if len(header) in (width, width + 1) and any(map(is_fractional, ends)):
        return most(is_fractional(text) or is_zero(text) for text in ends)
    square = width == len(rows) > 2 and len(header) in (0, width, width + 1)
    return square and all(is_zero(row[i] or "0") for i, row in enumerate(rows))


def _is_edge(name: str) -> bool:
    return _EDGE.fullmatch(vocabulary.words(name)) is not None and not re.search(r"[\d:=]", name)


def _with_two_ends(grid: Grid, records: Records) -> Iterator[Row] | None:
    """A table with one column for both ends, such as `edge` over `a-b`."""
    if records.options.source or records.options.target:
        return None
    for top, header in enumerate(grid.cells[:TITLE_ROWS]):
        body = grid.cells[top + 1 :]
        columns = [i for i, name in enumerate(header[:9]) if _is_edge(name)]
        if vocabulary.end_columns(header[:100], body) or not body:
            return None
        for i in columns if len(header) == len(body[0]) else ():
            # Beside a source and a target under other names, `edge` is only the edge's own name.
            others = [j for j in range(len(header)) if j != i and not is_number(cell(body[0], j))]
            if len(others) < 2 and any(_ends(cell(row, i)) for row in body):
                spelled_out = re.search(r"\w{3}", header[i])
                if spelled_out or any(map(vocabulary.like_value, header)):
                    return _split(grid, top, i, records)
        if _holds_edges(header, body) and records.options.format != "sizes":
            name = quoted(header[-2])
            records.note(f"The column {name} was read as the edges' two ends.")
            return _split(grid, top, len(header) - 2, records)
        if (filled(header) > 1 and any(map(is_number, header))) or _ends(header[0]):
            return None
    return None


def _holds_edges(header: list[str], body: list[list[str]]) -> bool:
    """Whether the one column beside the weights and any row numbers has cells like `a -> b`."""
    body = [row for row in body if not is_total(row)]
    if len(header) not in (2, 3) or not body or any(map(is_number, header)) or _ends(header[-2]):
        return False
    if not all(len(row) == len(header) and is_number(row[-1]) for row in body):
        return False
    numbered = vocabulary.like_row_number(header[0]) and counts_up(body)
    if vocabulary.like_end(header[-2]) or (len(header) == 3 and not numbered):
        return False
    found = [one for row in body if (one := _edge(row[-2])) and one.joint != " "]
    if len(found) < len(body):
        return False
    # `wing-nut` may be an item, so words count as ends only if one of them changes sides.
    chained = not {one.source for one in found}.isdisjoint(one.target for one in found)
    return chained or all(re.search(rf"{syntax.ARROW}|^[(\[{{]", row[-2]) for row in body)


def with_names_cut(grid: Grid, records: Records) -> Grid:
    """Names with numbers, under no header, as edges with weights if they are: `AB 0.5`."""
    options, rows = records.options, grid.cells
    named = all(len(row) == 2 and is_number(row[1]) and not is_number(row[0]) for row in rows)
    if not named or options.format not in (None, "typed"):
        return grid
    names = [(line, row[0]) for (line, _), row in zip(grid.sample, rows)]
    # A sheet has no quotation marks to tell by.
    joined = not grid.separator and all(_ends(name) and not name.isalnum() for _, name in names)
    weighed = options.capacity or options.format or any(is_fractional(row[1]) for row in rows)
    if joined or (weighed and edges.edges_in_names(names, records)):
        return Grid(_split(grid, -1, 0, records), grid.comments, grid.separator)
    return grid


def _split(grid: Grid, top: int, i: int, records: Records) -> Iterator[Row]:
    """`top` is the header's row, or -1."""
    if top >= 0:
        yield from grid.sample[:top]
        line, header = grid.sample[top][0], grid.cells[top]
        yield line, [*header[:i], "source", "target", *header[i + 1 :]]
    for line, cells in grid.rows(top + 1):
        ends = _ends(cell(cells, i))
        if ends is None and not any(map(vocabulary.like_total, cells[: i + 1])):
            cause = (
                f"{quoted(cell(cells, i))} is not two ends, or is ambiguous as to where they meet."
            )
            raise records.error(line, cause, "Write an edge as “a -> b”.")
        yield line, [*cells[:i], *(ends or (cell(cells, i), "")), *cells[i + 1 :]]


def _edge(text: str) -> edges.Edge | None:
    """The edge that a cell spells, with no weight."""
    try:
        found = [edges.edge(row) for row in syntax.rows(text[:1000])]
    except InputError:
        return None
    return found[0] if len(found) == 1 and found[0] and not found[0].values else None


def _ends(text: str) -> tuple[str, str] | None:
    if one := _edge(text):
        return one.source, one.target
    return edges.ends_inside(text) if text.isalnum() or "_" in text else None
