"""Rows of numbers in brackets, as numpy, MATLAB and JSON write them: a matrix, or edges."""

from __future__ import annotations

import re

from wecolor.errors import Setting
from wecolor.formats.numerals import is_fractional, is_no_value, is_whole, is_zero
from wecolor.formats.records import Records
from wecolor.formats.tables.header import counts_up
from wecolor.formats.typed.nodes import Phrase, kinds_of, split

_AS_MATRIX = Setting("read the rows as a matrix", "format", ("matrix",))


def rows_of(phrase: Phrase) -> list[Phrase]:
    """The rows of `[0, 1], [1, 0]` or of `0 1; 1 0`."""
    kinds = kinds_of(phrase)
    if re.fullmatch("[g,;/]+", kinds):
        return [[node] for node in phrase if node.kind == "g"]
    spaced = ";" in kinds and ("nn" in kinds or ",n," in kinds)
    return split(phrase, ";") if spaced else []


def numbers(row: Phrase) -> list[str]:
    nodes = row[0].inside if row[0].kind == "g" else row
    return [node.text for node in nodes if node.kind not in ",/"]


def are_rows(rows: list[Phrase]) -> bool:
    """Whether there are two or more rows of one length, with only numbers in them."""
    cells = (row[0].inside if row and row[0].kind == "g" else row for row in rows)
    numeric = all(
        row and all(n.kind in "n,/" or (n.kind == "w" and is_no_value(n.text)) for n in row)
        for row in cells
    )
    return len(rows) > 1 and numeric and len({len(numbers(row)) for row in rows}) == 1


def is_matrix(rows: list[tuple[int, list[str]]], bracket: str, records: Records) -> bool:
    """Whether the rows are a matrix, and not edges or sizes. If that is open, the user is asked."""
    if records.options.format in ("matrix", "table", "typed", "sizes"):
        return records.options.format == "matrix"
    cells = [row for _, row in rows]
    width, square = len(cells[0]), len(cells) == len(cells[0])
    if width == 1:
        return False
    if any(is_fractional(text) or is_no_value(text) for row in cells for text in row[:2]):
        counted = all(is_whole(row[1]) and not is_zero(row[1]) for row in cells)
        return width > 2 or not (counted or (counts_up(cells) and not square))
    hollow = square and all(is_zero(row[i]) for i, row in enumerate(cells))
    symmetric = square and cells == [list(column) for column in zip(*cells)]
    bits = all(re.fullmatch(r"[01](\.0*)?", text) for row in cells for text in row[:2])
    loops = any(row[0] == row[1] for row in cells)
    doubtful = hollow or (width == 3 and (symmetric or (bits and loops)))
    if width < 4 and (bracket == "(" or not doubtful):
        if width == 3 and bracket == "[" and not any(is_fractional(row[2]) for row in cells):
            records.note("Each row of three numbers was read as an edge.", _AS_MATRIX)
        return False
    if (hollow and (width > 3 or (symmetric and width == 3))) or (
        width > 3 and (bits or (square and bracket != "("))
    ):
        return True
    raise records.error(
        rows[0][0],
        "these rows of numbers could be a matrix or edges.",
        _AS_MATRIX,
        Setting("read them as edges", "format", ("table",)),
    )
