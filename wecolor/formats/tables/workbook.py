"""Excel workbooks, through openpyxl. A sheet is rows of cells like any other table."""

from __future__ import annotations

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from fractions import Fraction
from itertools import islice, repeat
from typing import Any

from wecolor.errors import InputError, refusal
from wecolor.formats import vocabulary
from wecolor.formats.decoding import COMMENT
from wecolor.formats.limits import MAX_BYTES, check_bytes
from wecolor.formats.records import Records
from wecolor.formats.tables import shapes
from wecolor.formats.tables.grid import Grid, Row, trimmed
from wecolor.formats.tables.header import find_top
from wecolor.formats.tables.reshaping import reshaped

SIGNATURE = b"PK\x03\x04"

_FRACTION = re.compile(r"[?#0] ?/ ?[?#\d]")
_MAX_ROWS = 2_100_000
_UNCALCULATED = re.compile(rb"</f>(?:<v ?/>|<v></v>)?</c>")


def read(data: bytes, chosen_shape: str | None, records: Records) -> None:
    from wecolor.formats.tables.lazy_openpyxl import open_sheets  # openpyxl is slow to import.

    records.unit = "Row"
    with _reporting_damage():
        uncalculated = _inspect(data)
        sheets = sorted(open_sheets(data).values(), key=lambda s: s.sheet_state != "visible")
        formulas = open_sheets(data, formulas=True) if uncalculated else {}
    grids: dict[str, Grid] = {}
    for sheet in sheets:
        wanted = records.options.sheet
        if (
            sheet.sheet_state == "visible"
            or not grids
            or vocabulary.same_name(sheet.title, wanted or "")
        ):
            comments: list[tuple[int, str]] = []
            rows = _rows(sheet, formulas.get(sheet.title), comments, records)
            with _reporting_damage():
                merged = sheet.merged()
            grid = Grid(_filled_down(rows, merged), comments)
            if grid.cells:
                grids[sheet.title] = grid
    if not grids:
        raise InputError("The workbook is empty.")
    titles = sorted(grids, key=lambda title: _unlikeliness(grids[title]))
    grid = grids[records.choose("sheet", titles, "sheets")]
    shapes.read(reshaped(grid, records), chosen_shape, records)
    records.title += " in an Excel workbook"


def _unlikeliness(grid: Grid) -> tuple[bool, bool]:
    return not vocabulary.end_columns(find_top(grid).header), max(map(len, grid.cells)) < 3


@contextmanager
def _reporting_damage() -> Iterator[None]:
    """openpyxl has no error of its own: a damaged workbook can raise anything."""
    try:
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", module="openpyxl")
            yield
    except InputError:
        raise
    except Exception:
        raise refusal("This workbook is damaged.", "Save it again, as .xlsx or CSV.") from None


def _inspect(data: bytes) -> bool:
    """Hold the archive to the limits. True if it may have formulas with no saved value."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        # zipfile unpacks no more of a member than it declares.
        check_bytes(sum(member.file_size for member in archive.infolist()))
        if not any(re.fullmatch(r"xl/workbook\d*\.xml", name) for name in archive.namelist()):
            fix = "Unpack it, or save the spreadsheet as .xlsx or CSV."
            raise refusal("This is a zip archive, but no .xlsx workbook.", fix)
        uncalculated = False
        for member in archive.infolist():
            with archive.open(member) as file:
                content = file.read(member.file_size)
            if b"<!ENTITY" in content:
                raise refusal("This workbook declares XML entities, which wecolor does not expand.")
            uncalculated |= _UNCALCULATED.search(content) is not None
    return uncalculated


def _rows(
    sheet: Any, formulas: Any, comments: list[tuple[int, str]], records: Records
) -> Iterator[Row]:
    cells = _cells(sheet)
    written = _cells(formulas) if formulas else repeat(())
    size = 0
    for number, (row, sources) in enumerate(zip(cells, written), 1):
        # A few bytes can put a cell a billion rows down, or at the far right of every row.
        size += len(row)
        if number > _MAX_ROWS or size > MAX_BYTES // 10:
            limit = f"{_MAX_ROWS:,} rows or {MAX_BYTES // 10:,} cells"
            raise records.error(number, f"the sheet is past the limit of {limit}.")
        if not row:
            continue
        texts = ["" if cell.value is None else _text(cell) for cell in row]
        for i, (cell, source) in enumerate(zip(row, sources)):
            if cell.value is None and cell.data_type != "str" and source.data_type == "f":
                texts[i] = str(source.value)
                fix = "To calculate them, open the workbook in a spreadsheet and save it."
                records.note("Formulas with no saved value were read as text.", fix)
        if texts[0].lstrip().startswith(COMMENT):
            comments.append((number, "\t".join(trimmed(texts))))
        elif trimmed(texts):
            yield number, texts


def _filled_down(rows: Iterator[Row], merged: dict[int, dict[int, int]]) -> Iterator[Row]:
    """The rows, with a cell that is merged downward repeated in each: pandas merges sources so."""
    spans: dict[int, tuple[int, str]] = {}
    for number, texts in rows:
        for column, (last, text) in list(spans.items()):
            if number > last:
                del spans[column]
            else:
                texts += [""] * (column + 1 - len(texts))
                texts[column] = text
        for column, last in merged.get(number, {}).items():
            if column < len(texts):
                spans[column] = last, texts[column]
        yield number, texts


def _cells(sheet: Any) -> Iterator[tuple[Any, ...]]:
    rows = sheet.iter_rows()
    while True:
        with _reporting_damage():
            batch = list(islice(rows, 100))
        if not batch:
            return
        yield from batch


def _text(cell: Any) -> str:
    value = cell.value
    if isinstance(value, float) and value.is_integer() and abs(value) < 1e15:
        value = int(value)
    with suppress(IndexError):  # The cell names a style that the workbook lacks.
        if type(value) is int and re.fullmatch("0+", shown := cell.number_format):
            return str(value).zfill(len(shown))
        if type(value) is float and _FRACTION.search(cell.number_format) and abs(value) < 1e9:
            # 5/6 is stored as the nearest float, to 15 digits or more.
            meant = Fraction(value).limit_denominator(100_000)
            if abs(meant - Fraction(value)) <= abs(meant) / 10**14:
                return str(meant)
    return str(value).removesuffix(" 00:00:00")
