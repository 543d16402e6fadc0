"""A workbook's sheets, opened without a pass over their content.

`openpyxl.load_workbook` first parses every shared string, and the whole of any sheet that does not
declare its size. In a large file that would hold up a refusal by many seconds.
"""

from __future__ import annotations

import io
import re
from collections.abc import Iterator
from typing import Any

from openpyxl.reader.excel import ExcelReader
from openpyxl.styles.stylesheet import apply_stylesheet
from openpyxl.utils import column_index_from_string
from openpyxl.worksheet._read_only import ReadOnlyWorksheet
from openpyxl.xml.constants import SHARED_STRINGS, SHEET_MAIN_NS
from openpyxl.xml.functions import iterparse

_STRING, _RUN, _TEXT = (f"{{{SHEET_MAIN_NS}}}{tag}" for tag in ("si", "r", "t"))
_MERGED = re.compile(rb'mergeCell ref="([A-Z]{1,3})(\d{1,9}):\1(\d{1,9})"')


class Sheet(ReadOnlyWorksheet):  # type: ignore[misc]
    def _get_size(self) -> None:
        """Nothing. Some programs declare a size wrongly, which would cut rows off."""

    def merged(self) -> dict[int, dict[int, int]]:
        """Cells merged down one column: by their first row and their column, their last row."""
        merged: dict[int, dict[int, int]] = {}
        with self._get_source() as file:
            for letters, first, last in _MERGED.findall(file.read()):
                column = column_index_from_string(letters.decode()) - 1
                merged.setdefault(int(first), {})[column] = int(last)
        return merged


def open_sheets(data: bytes, formulas: bool = False) -> dict[str, Sheet]:
    """By title. With `formulas`, a cell gives its formula and not its saved value."""
    reader = ExcelReader(io.BytesIO(data), read_only=True, data_only=not formulas, keep_links=False)
    reader.read_manifest()
    reader.read_workbook()
    apply_stylesheet(reader.archive, reader.wb)
    strings, sheets = _Strings(_shared_strings(reader)), {}
    for entry, link in reader.parser.find_sheets():
        if link.target in reader.valid_files and "chartsheet" not in link.Type:
            sheets[entry.name] = Sheet(reader.wb, entry.name, link.target, strings)
            sheets[entry.name].sheet_state = entry.state
    return sheets


class _Strings:
    """Parsed only as far as they are asked for, which is about in the order of the cells."""

    def __init__(self, unread: Iterator[str]) -> None:
        self._unread = unread
        self._read: list[str] = []

    def __getitem__(self, number: int) -> str:
        while number >= len(self._read):
            self._read.append(next(self._unread))
        return self._read[number]


def _shared_strings(reader: Any) -> Iterator[str]:
    with reader.archive.open(reader.package.find(SHARED_STRINGS).PartName[1:]) as file:
        for _, node in iterparse(file):
            if node.tag == _STRING:
                text = "".join(part.findtext(_TEXT, "") for part in (node, *node.findall(_RUN)))
                yield text.replace("_x005F_", "_")
                node.clear()
