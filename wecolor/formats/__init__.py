"""Files in and out.

`detection` picks a reader from `graphs/`, `tables/`, `typed/` or `json_files/`. The reader fills
*records*, the file's vertices and edges as text, and `assemble` makes an instance of them by rules
that hold for every format. A *notice* says what was assumed or left out on the way.
"""

from wecolor.formats.detection import FORMATS
from wecolor.formats.options import Reading, ReadOptions
from wecolor.formats.reader import parse, read, read_bytes, read_path
from wecolor.formats.tables.escaping import spreadsheet_safe
from wecolor.formats.writers import WRITERS, check_extension, write_document, write_file

__all__ = [
    "FORMATS",
    "WRITERS",
    "ReadOptions",
    "Reading",
    "check_extension",
    "parse",
    "read",
    "read_bytes",
    "read_path",
    "spreadsheet_safe",
    "write_document",
    "write_file",
]
