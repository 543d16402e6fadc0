"""Matrix Market, as coordinates or as an array. A matrix that is not square is bipartite."""

from __future__ import annotations

import re
from collections.abc import Iterator

from wecolor.errors import InputError
from wecolor.formats.decoding import content_lines
from wecolor.formats.graphs.dimacs import Mirrors
from wecolor.formats.limits import check_count
from wecolor.formats.records import Records
from wecolor.formats.tables.matrix import is_empty
from wecolor.wording import quoted

Entry = tuple[int, int, int, list[str]]
"""A line's number, a row, a column, and the value's parts."""

_BANNER = re.compile(
    r"%+ ?MatrixMarket\s+matrix\s+(coordinate|array)\s+"
    r"(real|double|(?:unsigned-)?integer|complex|pattern)"
    r"\s+(general|symmetric|skew-symmetric|hermitian)\b",
    re.I,
)
_PARTS = {"pattern": 0, "complex": 2}


def read(text: str, records: Records) -> None:
    records.title = "Matrix Market"
    banner = _BANNER.search(text, 0, 10_000)
    if not banner:
        raise records.error(
            1,
            "expected a line such as “%%MatrixMarket matrix coordinate real general”, "
            f"but found {quoted(text.lstrip()[:100].splitlines()[0])}.",
        )
    layout, field, symmetry = banner[1].lower(), banner[2].lower(), banner[3].lower()
    lines = ((line, content.split()) for line, content in content_lines(text))
    line, words = next(lines, (1, []))
    if len(words) != 2 + (layout == "coordinate"):
        wanted = "rows, columns and entries" if layout == "coordinate" else "rows and columns"
        cause = f"expected the numbers of {wanted}, not {quoted(' '.join(words))}."
        raise records.error(line, cause)
    rows, columns, *count = (records.whole(line, word, "a size") for word in words)
    if rows != columns and symmetry != "general":
        cause = f"a {symmetry} matrix must be square, not {rows:,} × {columns:,}."
        raise records.error(line, cause)
    if count:
        check_count(count[0], "edges", at=records.at(line))
    row, column = ("", "") if rows == columns else ("row ", "column ")
    records.expect(line, vertices=rows + columns * (rows != columns))
    records.numbered_vertices(line, rows, prefix=row)
    if rows != columns:
        records.numbered_vertices(line, columns, prefix=column)
    records.directed = rows == columns and symmetry == "general"
    if count:
        entries = _coordinates(lines, rows, columns, count[0], records)
    else:
        entries = _array(lines, rows, columns, symmetry, records)
    _add(entries, (row, column), _PARTS.get(field, 1), symmetry != "general", records)


def _add(
    entries: Iterator[Entry],
    prefixes: tuple[str, str],
    parts: int,
    symmetric: bool,
    records: Records,
) -> None:
    mirrors = Mirrors()
    for line, i, j, value in entries:
        if len(value) != parts:
            cause = f"the first line calls for {parts} values, not {quoted(' '.join(value))}."
            raise records.error(line, cause)
        if value and all(map(is_empty, value)):
            continue
        real = parts < 2 or is_empty(value[1])
        weight = "".join(value[:1]) if real else f"{value[0]} + {value[1]}i"
        u, v = f"{prefixes[0]}{i}", f"{prefixes[1]}{j}"
        if symmetric and mirrors.is_mirror(u, v, weight):
            continue
        records.edge(line, u, v, {"weight": weight})
        if symmetric and records.two_sided and i != j:
            records.edge(line, v, u, {"weight": weight})
    mirrors.report(records)


def _coordinates(
    lines: Iterator[tuple[int, list[str]]], rows: int, columns: int, count: int, records: Records
) -> Iterator[Entry]:
    found = 0
    for line, words in lines:
        found += 1
        i, j = (records.whole(line, word, "an index") for word in [*words, ""][:2])
        if not (1 <= i <= rows and 1 <= j <= columns):
            cause = f"{i}, {j} is outside the {rows:,} × {columns:,} matrix, which counts from 1."
            raise records.error(line, cause)
        yield line, i, j, words[2:]
    if found != count:
        raise InputError(f"The file declares {count:,} entries, but has {found:,}. Is it complete?")


def _array(
    lines: Iterator[tuple[int, list[str]]], rows: int, columns: int, symmetry: str, records: Records
) -> Iterator[Entry]:
    """Column by column, and only the lower triangle unless the matrix is general."""
    for j in range(1, columns + 1):
        for i in range({"general": 1, "skew-symmetric": j + 1}.get(symmetry, j), rows + 1):
            line, words = next(lines, (0, []))
            if not line:
                raise InputError(f"The file ends before row {i} of column {j}. Is it complete?")
            yield line, i, j, words
    for line, words in lines:
        raise records.error(line, f"{quoted(' '.join(words))} comes after the matrix is full.")
