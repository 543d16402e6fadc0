"""Which format a file is in: as the user says, else by its content, else by its extension."""

from __future__ import annotations

import re
from collections.abc import Callable
from itertools import islice

from wecolor.errors import Setting, refusal
from wecolor.formats import vocabulary
from wecolor.formats.decoding import content_lines, decode
from wecolor.formats.graphs import dimacs, dot, gexf, gml, graph6, graphml, pajek, tgf
from wecolor.formats.json_files import dialects
from wecolor.formats.numerals import is_number
from wecolor.formats.records import Records
from wecolor.formats.tables import matrix_market, shapes, workbook
from wecolor.formats.tables.grid import Grid, read_grid
from wecolor.formats.tables.reshaping import reshaped
from wecolor.formats.typed import latex, networkx_lines, reading, signs, surroundings
from wecolor.model.document import Document
from wecolor.wording import quoted

_READERS: dict[str, Callable[[str, Records], None]] = {
    "mtx": matrix_market.read,
    "graphml": graphml.read,
    "gexf": gexf.read,
    "gml": gml.read,
    "dot": dot.read,
    "pajek": pajek.read,
    "dimacs": dimacs.read,
    "graph6": graph6.read,
    "tgf": tgf.read,
    "networkx": networkx_lines.read,
    "typed": reading.read,
}
_SEPARATED = {"csv": ",;", "tsv": "\t", "spaces": " "}
FORMATS = (*shapes.SHAPES, *_SEPARATED, "xlsx", *_READERS, "json")

_EXTENSIONS = {
    "mtx": ("mtx", "mm"),
    "graphml": ("graphml",),
    "gexf": ("gexf",),
    "gml": ("gml",),
    "dot": ("dot", "gv"),
    "pajek": ("net", "paj"),
    "dimacs": ("col", "clq", "dimacs"),
    "graph6": ("g6", "s6", "d6", "graph6", "sparse6"),
    "tgf": ("tgf",),
    "json": ("json", "cyjs"),
}
_BY_EXTENSION = {extension: name for name, group in _EXTENSIONS.items() for extension in group}
_ALIASES = _BY_EXTENSION | {
    **dict.fromkeys(("edges", "edgelist", "snap", "konect"), "table"),
    **dict.fromkeys(("bpplib", "bpp", "or-library", "orlib"), "bin-packing"),
    **dict.fromkeys(("node-link", "cytoscape", "wecolor"), "json"),
    "matrix-market": "mtx",
}

_RESAVE = "Save it as GraphML or CSV."
_HEAD = 200_000
_SKIP = r"(?:\s++|[#%][^\n\r]*+)*+"
_C_SKIP = r"(?:\s++|(?:#|//)[^\n\r]*+|/\*(?s:.*?)\*/)*+"
_PROLOG = r"\s*+(?:<\?[^>]*+>\s*+|<!--(?s:.*?)-->\s*+|<!DOCTYPE\s++)*+"
_SIGNATURES = {
    "mtx": r"\s*+%++ ?MatrixMarket",
    "gexf": rf"{_PROLOG}<?(?:\w+:)?(?<=[<:\s])gexf(?:\s++(?:[\w:]++\s*+=|\[|SYSTEM)|\s*+>)",
    "graphml": r"\s*+<(?:\?xml|!--|!DOCTYPE|(?:\w+:)?graphml\b|html[\s>]|svg[\s>])",
    "dot": (
        rf"{_C_SKIP}(?:strict\s++)?(?:di)?graph\b{_C_SKIP}"
        rf"""(?:"[^"]*+"|[^\s{{"=:]*+){_C_SKIP}\{{(?!')"""
    ),
    "gml": rf'{_SKIP}(?:(?!graph\b)\w++\s++(?:"[^"]*+"|[^\s\["]++){_SKIP}){{0,20}}graph\s*+\[',
    "pajek": (
        rf"{_SKIP}(?:\*(?:vertices|network|partition|vector)\b"
        rf"|(?:[^*\r\n][^\r\n]*+{_SKIP}){{1,9}}\*(?:vertices[ \t]++\d|network\b))"
    ),
    "dimacs": (
        r"(?:\s++|[c#%][^\n\r]*+)*+"
        r"p[ \t]++(?:edges?|col|clq|sp|max|min|asn|mat|graph|tw|td|tdp|ds|vc|cep|tww)"
        r"[ \t]++\d++[ \t]++\d"
    ),
    "graph6": r"\s*+>>(?:graph|sparse|digraph)6<<",
    "json": r'\s*+(?:\{\s*+["}]|\[\s*+(?:[\[{"\]]|[-\d][^\]]*+\]\s*+\Z))',
}
# These would pass for edge tables, and be misread.
_UNREAD_CONTENT = {
    _SKIP + r"dl[\s,]++n[rc]?\s*=": "UCINET DL",
    _SKIP + r"nodedef>": "GUESS GDF",
    _SKIP + r"\*node (?:data|properties)": "Netdraw VNA",
    _SKIP + r"\?SNDlib": "SNDlib's native format",
    _SKIP + r"LEDA\.GRAPH": "LEDA",
    _SKIP + r"\(tlp ": "Tulip",
    _SKIP + r"NAME\s*:[^\n]*\n(?:COMMENT|TYPE)\s*:": "TSPLIB",
    r"#.*\n# GMT \w{3} \w{3} [ \d:]+\r?\n#": "an adjacency list from networkx",
}
_UNREAD_EXTENSIONS = {
    "adjlist": "an adjacency list",
    "graph": "a METIS adjacency list",
    "metis": "a METIS adjacency list",
    "lgl": "an LGL adjacency list",
    "sif": "Cytoscape's SIF",
}


def read_content(data: bytes, extension: str, records: Records) -> Document | None:
    """Fill `records`. A file of our own may come back as a whole document instead."""
    name = records.options.format or ""
    chosen_shape = name if name in shapes.SHAPES else None
    if data.startswith(workbook.SIGNATURE) or name == "xlsx":
        workbook.read(data, chosen_shape, records)
        return None
    text = surroundings.code_block(decode(data, records), records)
    if not name:
        name = _detect(text, extension.removeprefix("."))
    if name in ("", "typed", *shapes.SHAPES):
        text = surroundings.stripped(text, records)
    if name == "json":
        return dialects.read(text, records)
    if (not name or name == "typed" or chosen_shape) and (tables := latex.tables(text)):
        numbers = [str(number + 1) for number in range(len(tables))]
        is_matrix, rows = tables[int(records.choose("instance", numbers, "tables")) - 1]
        grid = reshaped(Grid(rows, [], "&"), records)
        shapes.read(grid, chosen_shape or ("matrix" if is_matrix else None), records)
        records.title += " in LaTeX"
    elif name in _READERS:
        _READERS[name](text, records)
    elif name in _SEPARATED:  # The user says where the cells end, so each is taken as it is.
        shapes.read(read_grid(text, _SEPARATED[name]), None, records)
    else:
        _read_rows(text, chosen_shape, records)
    return None


def _read_rows(text: str, shape: str | None, records: Records) -> None:
    """Text of no other format: a plain table, or typed text."""
    if signs.opens_a_list(text):
        reading.read(text, records)
        return
    grid = reshaped(plain := read_grid(text), records)
    if grid is plain and signs.is_typed(text, grid, records.options):
        reading.read(text, records)
        return
    shapes.read(grid, shape, records)
    if records.bare_names:
        signs.check_names(text, records)
        signs.note_weights_in_names(grid, records)


def format_name(given: str) -> str:
    """One of `FORMATS`, from that or from an extension or another usual name."""
    name = given.strip().lower().removeprefix(".")
    name = _ALIASES.get(name, name)
    if name not in FORMATS:
        cause = f"There is no format {quoted(given)}. The formats are {', '.join(FORMATS)}."
        raise refusal(cause, Setting("choose one", "format", FORMATS))
    return name


def _detect(text: str, extension: str) -> str:
    """The format's name, or blank for rows of cells."""
    for name, signature in _SIGNATURES.items():
        if re.compile(signature, re.I).match(text):
            return name
    for signature, what in _UNREAD_CONTENT.items():
        if re.match(signature, text[:_HEAD], re.I):
            raise refusal(f"This is {what}, which wecolor does not read.", _RESAVE)
    lines = [line for _, line in islice(content_lines(text), 5)]
    if lines and networkx_lines.fits(lines[0]):
        return "networkx"
    if tgf.fits(text):
        return "tgf"
    if lines and all(map(graph6.fits, lines)):
        return "graph6"
    if extension in _BY_EXTENSION or extension in _UNREAD_EXTENSIONS:
        rows = read_grid(text).cells
        if any(vocabulary.end_columns(row[:100]) for row in rows[:5]):
            return ""
        if extension in _UNREAD_EXTENSIONS:
            what = _UNREAD_EXTENSIONS[extension]
            cause = f"A .{extension} file is {what}, which wecolor does not read."
            raise refusal(cause, _RESAVE, Setting("read a row as an edge", "format", ("table",)))
        # Without its first line, a DIMACS or Matrix Market file looks just like a table.
        by_extension = _BY_EXTENSION[extension]
        if by_extension == "json" and signs.opens_a_list(text):
            return ""
        if by_extension in ("dimacs", "mtx") or not _is_edge_list(rows):
            return by_extension
    return ""


def _is_edge_list(rows: list[list[str]]) -> bool:
    plain = [row for row in rows if re.fullmatch(r"\w[^\[\]{}<>]*", row[0])]
    weighted = all(len(row) == 3 and is_number(row[2]) for row in plain)
    numbered = all(len(row) == 2 and all(map(is_number, row)) for row in plain)
    return len(plain) == len(rows) > 0 and (weighted or numbered)
