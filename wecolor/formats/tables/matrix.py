"""Adjacency matrices and bipartite tables: a cell an edge, unless it is zero or blank."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import repeat
from typing import NamedTuple

from wecolor.errors import InputError, Setting
from wecolor.formats import vocabulary
from wecolor.formats.numerals import is_fractional, is_no_value, is_number, is_whole, is_zero
from wecolor.formats.records import Records
from wecolor.formats.tables.grid import SAMPLE, SPACE, TITLE_ROWS, Grid, cell, most, trimmed
from wecolor.formats.tables.header import Top, counts_up
from wecolor.model.weights import parse_number
from wecolor.wording import quoted, quoted_list

_BLANKS = ("na", "n/a", "#n/a", "<na>", "none", "null", "-", "--", "–", "—", ".", "·")


class Cell(NamedTuple):
    place: int
    row: str
    column: str
    text: str


@lru_cache(maxsize=64)
def is_empty(text: str) -> bool:
    """Zero, blank, or what R and people write for a blank. `NaN` is a weight gone wrong."""
    return not text or is_zero(text) or text.casefold() in _BLANKS


def first_row(grid: Grid, top: Top) -> int:
    """The row of column labels, or the first row if there is none."""
    for i in range(min(top.titles + 1, TITLE_ROWS, len(grid.cells) - 1)):
        if _is_square(grid.cells[i], grid.cells[i + 1 :]):
            return i
    # Headings over groups of columns may come first.
    corners = [i for i, row in enumerate(grid.cells) if not row[0]]
    if corners == [top.titles + 1] and not any(map(is_number, grid.cells[top.titles])):
        return corners[0]
    return top.titles


def readings(grid: Grid, top: Top) -> tuple[str, ...]:
    """What the rows could be, the likeliest first, if a matrix is among the possibilities."""
    first, *body = grid.cells[first_row(grid, top) :]
    cells = [text for row in body for text in row[1:1000] if text and text not in _BLANKS]
    if not first[0] and _is_square(first, body) and any(map(is_number, cells)):
        return ("matrix",)
    if not body or sum(is_number(c) or is_no_value(c) for c in cells) < 0.75 * len(cells):
        return ()
    if _numbers_its_columns(first, body):
        return ("matrix",)
    if _labels_only_columns(first, body):
        return ("matrix", "table") if not any(map(vocabulary.like_value, first[:100])) else ()
    numbers = [first, *body] if all(map(is_number, first)) else body
    if _is_bare(numbers, len(first)) and not any(map(vocabulary.like_value, first[:100])):
        size = len(first)
        if all(is_empty(row[i]) for i, row in enumerate(numbers)):
            return ("matrix",) if size > 3 else ("matrix", "table") if size == 3 else ()
        if size > 3 or (size == 3 and _is_unlike_edges(numbers)):
            return "matrix", "table"
    if _is_square(first, body):
        return ("matrix",)
    labels = [row[0] for row in body]
    if any(map(vocabulary.like_weight, first[1:100])) or len(set(labels)) < len(labels):
        return ("matrix",) if not first[0] and not is_whole(labels[0]) else ()
    named = not any(map(is_number, labels))
    if not first[0] or re.search(r"\w ?\\ ?\w", first[0]):
        # pandas heads an edge table of bare numbers `,0,1,2`, and numbers its rows.
        return ("table", "matrix") if len(first) in (3, 4) and not named else ("matrix",)
    if named and len(first) > 1 and not any(map(is_number, first)):
        if all(len(row) == len(first) + 1 for row in body) and len(first) > 2:
            return ("matrix",)
        if len(first) > 2 and not any(map(vocabulary.like_amount, first[1:100])):
            return "matrix", "table"
    return ()


def _numbers_its_columns(first: list[str], body: list[list[str]]) -> bool:
    """Whether 0, 1, 2 heads a square of numbers, as pandas writes one with no index."""
    if not counts_up([[text] for text in first]) or not _is_bare(body, len(first)):
        return False
    hollow = all(is_empty(row[i]) for i, row in enumerate(body))
    unlike_ends = any(is_fractional(text) or "." in text for row in body for text in row[:2])
    return unlike_ends or (len(first) > 3 and (hollow or _is_unlike_edges(body)))


def _labels_only_columns(first: list[str], body: list[list[str]]) -> bool:
    """Whether a header stands over rows of weights that have no labels, and make no square."""
    header = counts_up([[text] for text in first]) or not any(map(is_number, first[:100]))
    aligned = all(len(row) == len(first) and is_number(row[0]) for row in body)
    unlike_labels = most(is_fractional(row[0]) or is_zero(row[0]) for row in body)
    weights = aligned and unlike_labels and any(re.match(r"0?[.,]\d*[1-9]", row[0]) for row in body)
    return header and all(first) and len(first) > 2 and weights and not _is_bare(body, len(first))


def _is_bare(rows: list[list[str]], size: int) -> bool:
    """A square of numbers, with no label on its rows."""
    complete = len(rows) == size or SAMPLE - TITLE_ROWS <= len(rows) < size
    return complete and all(len(row) == size and is_number(row[0]) for row in rows)


def _is_unlike_edges(rows: list[list[str]]) -> bool:
    """Three rows of three numbers are edges, unless symmetric or with fractions for ends."""
    symmetric = rows == [list(column) for column in zip(*rows)]
    return symmetric or any(is_fractional(text) for row in rows for text in row[:2])


def _is_square(first: list[str], body: list[list[str]]) -> bool:
    """Whether the rows are labelled as the columns are."""
    rows = {_loosely(row[0]) for row in body}
    if len({row[0] for row in body}) < len(body) or len(body) < 2:
        return False
    cornerless = max(map(len, body)) > len(first)
    labels = first if cornerless else first[1:]
    complete = len(body) == len(labels) or len(body) >= SAMPLE - TITLE_ROWS
    # `3 1 2` over `1 2 5` and `2 3 5` is just an edge list, and so is `s 1 2` over them.
    edge = not cornerless and bool(first[0]) and (is_number(first[0]) or _is_edge(first))
    return complete and not edge and all(labels) and rows <= set(map(_loosely, labels))


def _is_edge(row: list[str]) -> bool:
    return len(row) == 3 and is_number(row[2])


def _loosely(label: str) -> str:
    """R heads the column for `East Asia` with `East.Asia`, `7` with `X7` and `NA` with `NA.`."""
    return re.sub(r"^x(?=[\d._])|(?<=^na)\.$", "", re.sub(r"\W", ".", label.casefold()))


def read(grid: Grid, start: int, records: Records, labelled: bool = True) -> None:
    """Without `labelled`, every cell is known to be a weight."""
    records.guarded = True
    first, *body = grid.cells[start:]
    line = grid.sample[start][0]
    cornerless = bool(first[0]) and max(map(len, body), default=0) > len(first)
    numbers = all(is_number(text) or is_empty(text) for text in first) and bool(first[0])
    numbered = not labelled or (
        numbers and not cornerless and not _numbers_its_columns(first, body)
    )
    oblong = labelled and _labels_only_columns(first, body)
    numbered &= not oblong
    bare = numbered or oblong or (bool(first[0]) and _is_bare(body, len(first)))
    columns = first if cornerless or bare else first[1:]
    if numbered:
        columns = [str(i + 1) for i in range(len(first))]
        records.note("The matrix has no labels, so its vertices are numbered from 1.")
    records.expect(line, vertices=len(columns))
    _check_labels(columns, line, records)
    rows: dict[str, None] = {}
    cells: list[Cell] = []
    for line, raw in grid.rows(start + (not numbered)):
        labels = [cell(columns * (not oblong), len(rows)) or str(len(rows) + 1)] if bare else []
        label, *texts = labels + trimmed(raw)
        if not label or label in rows:
            problem = f"the label {quoted(label)} of an earlier one" if label else "no label"
            raise records.error(line, f"this row has {problem}.", "Give each row its own.")
        # Spaces cannot mark a blank cell, so there a short row has lost one.
        if len(texts) > len(columns) or (len(texts) < len(columns) and grid.separator == SPACE):
            cause = f"the row {quoted(label)} has {len(texts):,} cells, not {len(columns):,}."
            raise records.error(line, cause)
        rows[label] = None
        records.check_numbers(repeat(line), "weight", texts)
        _check_gaps(
            line, [t for c, t in zip(columns, texts) if c != label or records.two_sided], records
        )
        cells += (Cell(line, label, *pair) for pair in zip(columns, texts) if not is_empty(pair[1]))
        # The diagonal, and half of a symmetric matrix, will not be edges.
        records.expect(line, len(rows), (len(cells) - len(rows)) // 2)
    if (numbered and len(rows) != len(columns)) or (oblong and is_number(columns[0])):
        # Each side counts for itself.
        cells = [c._replace(row=f"{c.row} (source)", column=f"{c.column} (target)") for c in cells]
        rows = dict.fromkeys(f"{row} (source)" for row in rows)
        columns = [f"{column} (target)" for column in columns]
    _add(*_without_totals(list(rows), columns, cells, records), line, records)


def _check_gaps(line: int, texts: list[str], records: Records) -> None:
    """Refuse `NaN` here, where the usual advice, to weigh every edge 1, would make edges of it."""
    for text in set(texts):
        if text.casefold() in _BLANKS:
            records.note(f"A cell with {quoted(text)} was read as no edge.")
        elif not text[:1].isdigit() and is_no_value(text):
            fix = "Write 0 where there is no edge."
            raise records.error(line, f"the weight {quoted(text)} is not a number.", fix)


def _without_totals(
    rows: list[str], columns: list[str], cells: list[Cell], records: Records
) -> tuple[list[str], list[str], list[Cell]]:
    last = rows[-1:] + columns[-1:]
    totals = {label for label in last if vocabulary.like_total(label) or last == ["All", "All"]}
    if not totals:
        return rows, columns, cells
    records.note(f"The sums under {quoted_list(sorted(totals))} were left out.")
    return (
        [label for label in rows if label not in totals],
        [label for label in columns if label not in totals],
        [c for c in cells if c.row not in totals and c.column not in totals],
    )


def _check_labels(columns: list[str], line: int, records: Records) -> None:
    for label, count in Counter(columns).items():
        if not label or count > 1:
            problem = f"{count} columns are labelled {quoted(label)}." if label else ""
            raise records.error(line, problem or "a column has no label.", "Give each its own.")


def _add(
    rows: list[str], columns: list[str], cells: list[Cell], line: int, records: Records
) -> None:
    if set(rows) != set(columns) and list(map(_loosely, rows)) == list(map(_loosely, columns)):
        respelled = dict(zip(columns, rows))
        columns, cells = rows, [c._replace(column=respelled[c.column]) for c in cells]
        records.note("The columns were matched to the rows, which spell them otherwise.")
    square = set(rows) == set(columns)
    shared = set(rows).intersection(columns)
    records.title = "Adjacency matrix" if shared else "Bipartite table"
    if len(rows) != len(columns) and all(map(is_whole, rows + columns)):
        records.title, records.two_sided = "Bipartite table", True  # Each side counts for itself.
    if shared and not square and not records.two_sided:
        records.note(
            f"A label on both a row and a column, such as {quoted(min(shared))}, is one vertex.",
            Setting("keep them apart", "two_sided", (True,)),
        )
    for label in rows + columns:
        records.vertex(line, label)
    add_cells(cells, records, directed=bool(shared))


def add_cells(cells: Sequence[Cell], records: Records, directed: bool) -> None:
    """A symmetric matrix gives each edge once, where it first appears."""
    kept: Iterable[Cell] = cells
    if directed and not records.two_sided and _is_symmetric(cells):
        records.note("The matrix is symmetric, so each pair of cells is one edge.")
        first: dict[frozenset[str], Cell] = {}
        for c in cells:
            first.setdefault(frozenset((c.row, c.column)), c)
        kept = first.values()
    else:
        records.directed |= directed
    for place, row, column, text in kept:
        records.edge(place, row, column, {"weight": text})


def _is_symmetric(cells: Sequence[Cell]) -> bool:
    texts = {(row, column): text for _, row, column, text in cells if row != column}
    return bool(texts) and all(
        _same_number(text, texts.get((column, row), "")) for (row, column), text in texts.items()
    )


def _same_number(one: str, other: str) -> bool:
    try:
        return one == other or parse_number(one.replace(",", ".")) == parse_number(
            other.replace(",", ".")
        )
    except InputError:
        return False
