"""Edge tables: a row an edge, with or without a header. SNAP and KONECT lists are such tables."""

from __future__ import annotations

import re
from collections import Counter
from itertools import islice

from wecolor.errors import Choice, InputError
from wecolor.formats import headings
from wecolor.formats.grid import SEPARATORS, SPACE, Grid, Row, split, trimmed, usual_width
from wecolor.formats.header import Top
from wecolor.formats.numerals import is_number
from wecolor.formats.records import Records
from wecolor.weights import quoted

_BATCH = 500
_KONECT = re.compile(r"%\s*(sym|asym|bip)\b", re.I)


def read(grid: Grid, top: Top, records: Records) -> None:
    records.title = "Edge table"
    if grid.separator in SEPARATORS:
        records.title += f", separated by {SEPARATORS[grid.separator]}"
    records.noun, records.guarded = "column", True
    body = grid.cells[top.start :]
    header = top.header or _header_in_comment(grid, body)
    names = _names(header, body, grid)
    source, target = _ends(names, header, body, records)
    others = {name: i for i, name in enumerate(names) if i not in (source, target)}
    records.decoration = {name for name, i in others.items() if header[i : i + 1] == [""] and not i}
    third = [row[2] for row in body if len(row) > 2]
    # A third word that is no number is more often a name with a space than a column to skip.
    doubtful = grid.separator == SPACE and not any(map(is_number, third))
    if not header and (len(names) == 3 or doubtful) and 2 not in (source, target):
        records.weight = "column 3"
    _read_comments(grid, records)
    kept = {name: i for name, i in others.items() if records.keeps(name)}
    rows = grid.rows(top.start)
    lone: list[str] = []
    while batch := list(islice(rows, _BATCH)):
        columns = _columns(batch, len(names))
        if columns is None or _irregular(columns, header, source, target):
            batch = [
                row for row in batch if _is_edge(row, grid, names, source, target, records, lone)
            ]
            padded = ((cells + [""] * len(names))[: len(names)] for _, cells in batch)
            columns = [list(map(str.strip, column)) for column in zip(*padded)]
        if batch:
            values = {name: columns[i] for name, i in kept.items()}
            records.edges([line for line, _ in batch], columns[source], columns[target], values)
    _finish(grid, names, lone, records)


def _columns(batch: list[Row], width: int) -> list[list[str]] | None:
    """The batch by column, if every row has just the table's width."""
    rows = [cells for _, cells in batch]
    if set(map(len, rows)) != {width}:
        return None
    return [list(map(str.strip, column)) for column in zip(*rows)]


def _irregular(columns: list[list[str]], header: list[str], source: int, target: int) -> bool:
    repeated = source < len(header) and header[source] in columns[source]
    return repeated or "" in columns[source] or "" in columns[target]


def _is_edge(
    row: Row,
    grid: Grid,
    names: list[str],
    source: int,
    target: int,
    records: Records,
    lone: list[str],
) -> bool:
    """Whether a row is an edge. If it is no lone vertex or repeated header either, raise."""
    line, cells = row[0], trimmed(row[1])
    if len(cells) > len(names):
        hint = {
            ",": "Put quotation marks around a name or a number that has a comma in it.",
            SPACE: "Put quotation marks around a name that has a space in it.",
        }.get(grid.separator, "Remove the extra ones, or name their columns in the header.")
        raise records.error(
            line, f"{grid.quote(cells)} has {len(cells)} cells, not {len(names)}. {hint}"
        )
    if cells == names:
        return False
    ends = [cells[i] if i < len(cells) else "" for i in (source, target)]
    if all(ends):
        return True
    if ends[0] and cells.count("") == len(cells) - 1 and len(row[1]) >= len(names):
        lone.append(ends[0])
        return False
    raise records.error(
        line, f"{grid.quote(cells)} lacks an end. A row needs two ends, and may have a weight."
    )


def _header_in_comment(grid: Grid, body: list[list[str]]) -> list[str]:
    """SNAP and numpy put the header in the last comment above the rows."""
    above = [text for line, text in grid.comments if body and line < grid.sample[0][0]]
    for separator in (grid.separator or SPACE, SPACE) if above else ():
        cells = trimmed(split(above[-1].lstrip("#% "), separator))
        if len(cells) == usual_width(body) and headings.end_columns(cells):
            return cells
    return []


def _names(header: list[str], body: list[list[str]], grid: Grid) -> list[str]:
    """A different name for each column."""
    widest = max(map(len, body), default=2)
    if not header:
        width = max(2, min(widest, max(usual_width(body or [[]]), 3)))
    elif len(header) == 2 and widest == 3 and grid.separator != ",":
        width = 3
    else:
        width = len(header)
    given = header + [""] * (width - len(header))
    counts = Counter(given)
    return [
        f"{name} (column {i})" if name and counts[name] > 1 else name or f"column {i}"
        for i, name in enumerate(given, 1)
    ]


def _ends(
    names: list[str], header: list[str], body: list[list[str]], records: Records
) -> tuple[int, int]:
    options = records.options
    named = headings.end_columns(header)
    taken = [wanted for wanted in (options.weight, options.color) if wanted]

    def unlikely(i: int) -> bool:
        name = names[i]
        return (
            any(headings.same_name(name, wanted) for wanted in taken)
            or (bool(body) and not any(row[i : i + 1] not in ([], [""]) for row in body))
            or (len(names) > 2 and header[i : i + 1] == [""])
            or (len(names) > 2 and headings.like_weight(name))
            or (len(names) > 3 and headings.words(name) in ("id", "edge", "edge id", "index", "no"))
        )

    order = list(dict.fromkeys([*(named or ()), *sorted(range(len(names))[:100], key=unlikely)]))
    given = {
        option: names.index(headings.find(option, wanted, names))
        for option, wanted in (("source", options.source), ("target", options.target))
        if wanted is not None
    }
    free = [i for i in order if i not in given.values()]
    source = given["source"] if "source" in given else free.pop(0)
    target = given["target"] if "target" in given else free.pop(0)
    if source == target:
        raise InputError(
            f"Both ends are set to {quoted(names[source])}. Choose another with --target.",
            Choice("target", tuple(names[i] for i in free)),
        )
    if not named and len(given) < 2 and (len(names) > 3 or header):
        records.notices.append(
            f"The ends were taken from {quoted(names[source])} and {quoted(names[target])}. "
            "Choose others with --source and --target."
        )
    if len(names) > 3 or (not named and len(names) > 2):
        records.offer("source", names[source], (names[i] for i in order if i != target))
        records.offer("target", names[target], (names[i] for i in order if i != source))
    return source, target


def _read_comments(grid: Grid, records: Records) -> None:
    for _, text in grid.comments[:5]:
        if kind := _KONECT.match(text):
            records.title, records.weight = "KONECT edge list", "column 3"
            records.directed = kind[1].lower() == "asym"
            # The two sides are each numbered from 1.
            records.two_sided |= kind[1].lower() == "bip"
        elif re.match(r"#\s*Directed\b", text):
            records.title, records.directed = "SNAP edge list", True


def _finish(grid: Grid, names: list[str], lone: list[str], records: Records) -> None:
    for name in records.attributes:
        if headings.words(name) == "type":  # Gephi's column.
            records.directed |= "directed" in map(str.casefold, set(records.column(name)))
    if lone:
        for name in lone:
            records.index[name]
        records.expect(grid.sample[-1][0], vertices=len(records.index))
        records.notices.append(
            f"Rows with one name were read as vertices with no edge: {headings.listed(lone)}."
        )
    like_rows = [
        line
        for line, text in grid.comments
        if text[1:2].isalnum() and len(cells := split(text, grid.separator or "\t")) == len(names)
        if not headings.end_columns(cells)
    ]
    if like_rows:
        records.notices.append(
            f"Rows that start with # or % were left out as comments: {len(like_rows):,}, the first "
            f"on {records.at(like_rows[0]).lower()}. To keep such a name, put ' before it."
        )
