"""Files in and out. A module a format fills `Records`, and `assemble` applies the rules."""

from wecolor.formats.detection import FORMATS
from wecolor.formats.options import Reading, ReadOptions
from wecolor.formats.reader import read, read_bytes, read_path
from wecolor.formats.tables.escaping import spreadsheet_safe
from wecolor.formats.writers import WRITERS, check_extension, write_document, write_file

__all__ = [
    "FORMATS",
    "WRITERS",
    "ReadOptions",
    "Reading",
    "check_extension",
    "read",
    "read_bytes",
    "read_path",
    "spreadsheet_safe",
    "write_document",
    "write_file",
]
