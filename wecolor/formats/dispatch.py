"""Which format a file is in."""

from __future__ import annotations

from wecolor.document import Document
from wecolor.formats import json_files, table
from wecolor.formats.grid import read_grid
from wecolor.formats.header import find_top
from wecolor.formats.records import Records
from wecolor.formats.text import decode

FORMATS = ("table", "json")


def read_content(data: bytes, extension: str, records: Records) -> Document | None:
    text = decode(data, records.notices)
    if text.startswith("{"):
        return json_files.read_ours(json_files.parse(text), records)
    grid = read_grid(text)
    table.read(grid, find_top(grid), records)
    return None
