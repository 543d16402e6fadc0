"""Edge tables: a row an edge, with or without a header. SNAP and KONECT lists are such tables."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import islice
from operator import itemgetter

from wecolor.errors import Setting
from wecolor.formats import vocabulary
from wecolor.formats.numerals import is_amount, is_fractional, is_no_value, is_number
from wecolor.formats.records import Records
from wecolor.formats.tables.columns import choose_ends, column_names, counts_rows, full_header
from wecolor.formats.tables.grid import (
    OWN_LINE,
    SEPARATORS,
    SPACE,
    Grid,
    Row,
    cell,
    filled,
    is_total,
    split,
    trimmed,
)
from wecolor.formats.tables.header import Top, counts_columns, counts_up
from wecolor.model.checker import color_in
from wecolor.wording import quoted, quoted_list

_BATCH = 500
_TOO_WIDE = {
    ",": "Put quotation marks around a name or a number that has a comma in it.",
    SPACE: "Put quotation marks around a name that has a space in it.",
}
KONECT = re.compile(r"%\s*(sym|asym|bip)\b", re.I)


def read(grid: Grid, top: Top, records: Records) -> None:
    records.title, records.guarded = "Edge table", True
    if grid.separator in SEPARATORS:
        records.title += f", separated by {SEPARATORS[grid.separator]}"
    body = grid.cells[top.start :]
    header = full_header(grid, top, records)
    names = column_names(header, body, grid)
    ends = choose_ends(names, header, body, records)
    if (
        header[:1] == [""]
        or (not header and counts_rows(body))
        or (header and min(ends) > 0 and counts_up(body) and not vocabulary.like_value(names[0]))
    ):  # As pandas and R do.
        records.decoration = {names[0]}
    third = [row[2] for row in body if len(row) > 2]
    # A third word that is no number is more often part of a name than a column to skip.
    doubtful = grid.separator == SPACE and not any(map(is_number, third))
    if not header and doubtful and ends == (0, 1):
        _check_third_word(grid, top, records)
    if not header and (len(names) == 3 or doubtful):
        records.weight = "column 3"
    _read_comments(grid, records)
    konect = records.title.startswith("KONECT")  # Its fourth column is a time.
    if not (header or konect) and ends == (0, 1) and _ends_in_color(body, records):
        records.weight, records.color = "column 3", "column 4"
        records.note("Column 3 was read as the weights, and column 4 as the colors.")
    _note_first_row(grid, top, records)
    _note_fractional_ends(body, ends, records)
    _Body(grid, names, ends, records).read(grid.rows(top.start))
    for name in records.attributes:
        if vocabulary.words(name) == "type":  # Gephi's column.
            records.directed |= "directed" in map(str.casefold, set(records.column(name)))
    _note_shared_ports(names[ends[0]], records)
    _note_hidden_rows(grid, len(names), records)
    records.bare_names = not header


def _check_third_word(grid: Grid, top: Top, records: Records) -> None:
    """Refuse `New York Boston 0.5` here: the advice for a bad weight would misread it."""
    options = records.options
    rows = zip(grid.sample[top.start :], grid.cells[top.start :])
    line, row = next(((line, row) for (line, _), row in rows if len(row) > 2), (0, []))
    if not row or options.unit_weights or options.weight or options.color or options.source:
        return
    if not (is_amount(row[2]) or is_no_value(row[2])):
        cause = f"{quoted(row[2])} is a third name in {grid.quote(row)}, as in an adjacency list."
        raise records.error(line, cause, "Write one edge to a line.", _TOO_WIDE[SPACE])


def _ends_in_color(body: list[list[str]], records: Records) -> bool:
    """Whether rows with no header are like `a b 0.5 1`, where a coloring is expected."""
    options = records.options
    last = [row[3] for row in body if len(row) > 3]
    return (
        options.colored
        and options.color is None
        and vocabulary.same_name("column 3", options.weight or "3")
        and max(map(len, body), default=0) == 4
        and all(is_number(cell(row, 2)) for row in body)
        and not any(is_number(text) and isinstance(color_in(text), str) for text in last)
    )


class _Body:
    """Reads rows a batch at a time, and looks at them singly only if a batch is irregular."""

    def __init__(
        self, grid: Grid, names: list[str], ends: tuple[int, int], records: Records
    ) -> None:
        self.grid, self.names, self.ends, self.records = grid, names, ends, records
        self.lone: list[str] = []
        self.repeats = 0
        self.last = ""

    def read(self, rows: Iterator[Row]) -> None:
        names, (source, target), records = self.names, self.ends, self.records
        others = {n: i for i, n in enumerate(names) if i not in self.ends and records.keeps(n)}
        wanted = [source, target, *others.values()]
        while batch := list(islice(rows, _BATCH)):
            columns = _columns(batch, wanted, len(names))
            if columns is None or any({"", names[i]} & {*columns[i]} for i in self.ends):
                batch = list(filter(self._is_edge, batch))
                columns = {i: [cell(cells, i) for _, cells in batch] for i in wanted}
            values = {name: columns[i] for name, i in others.items()}
            records.edges([line for line, _ in batch], columns[source], columns[target], values)
            if batch:
                self.last = columns[source][-1]
        if (
            vocabulary.like_total(self.last)
            and records.sources.count(records.index[self.last]) == 1
        ):
            records.note(
                f"The last row, {quoted(self.last)}, is an edge. If it is a sum, remove it."
            )
        if self.repeats:
            records.note(f"Repeats of the header were left out: {self.repeats:,}.")
        if self.lone:
            records.note(f"Rows with one name are vertices with no edge: {quoted_list(self.lone)}.")

    def _is_edge(self, row: Row) -> bool:
        """False for a lone vertex or a repeat of the header. Any other row is an error."""
        grid, records, width = self.grid, self.records, len(self.names)
        line, cells = row[0], trimmed(row[1])
        if len(cells) > width:
            hint = _TOO_WIDE.get(grid.separator, "Remove the others, or name their columns.")
            cause = f"{grid.quote(cells)} has {len(cells)} cells, not {width}."
            raise records.error(line, cause, OWN_LINE if cells[width] in ("#", "//") else hint)
        if cells == self.names:
            self.repeats += 1
            return False
        source, target = (cell(cells, i) for i in self.ends)
        if is_total(cells) and (
            len(cells) < width or not (source and target) or "-" in (source, target)
        ):
            records.note(f"{records.at(line)}, {grid.quote(cells)}, was left out as a total.")
            return False
        if source and target:
            # Numbered now, so that a lone vertex further down comes after them.
            records.expect(line, vertices=max(records.index[source], records.index[target]) + 1)
            return True
        if source and filled(cells) == 1 and len(row[1]) >= width:
            self.lone.append(source)
            records.expect(line, vertices=records.index[source] + 1)
            return False
        fix = "A row needs two ends, and may have a weight."
        raise records.error(line, f"{grid.quote(cells)} lacks an end.", fix)


def _columns(batch: list[Row], wanted: list[int], width: int) -> dict[int, list[str]] | None:
    """Some columns of a batch, if every row has just the table's width."""
    rows = [cells for _, cells in batch]
    if set(map(len, rows)) != {width}:
        return None
    return {i: list(map(str.strip, map(itemgetter(i), rows))) for i in wanted}


def _note_first_row(grid: Grid, top: Top, records: Records) -> None:
    """Say how the first row was taken, where it could have been the other way."""
    if len(grid.cells) <= top.titles:
        return
    first, *rest = grid.cells[top.titles :]
    where = f"{records.at(grid.sample[top.titles][0])}, {grid.quote(first)},"
    named_below = any(name in row[:2] for row in rest for name in first[:2])
    numbered = len(first) == 2 and first[0].endswith("1")
    wordy = not (named_below or any(map(is_number, first)))
    if top.header and (named_below or numbered or not vocabulary.end_columns(first, rest)):
        records.note(f"{where} was read as a header.")
    elif rest and not top.header and (wordy or (len(first) > 2 and counts_columns(first))):
        records.note(f"{where} was read as an edge. If it is a header, start it with #.")


def _note_fractional_ends(body: list[list[str]], ends: tuple[int, int], records: Records) -> None:
    names = [cell(row, i) for row in body for i in ends]
    if all(map(is_number, names)) and (odd := next(filter(is_fractional, names), None)):
        fact = f"Numbers such as {quoted(odd)} were read as names of vertices."
        records.note(fact, Setting("read them as weights", "format", ("matrix",)))


def _note_shared_ports(heading: str, records: Records) -> None:
    """A switch numbers its inputs and its outputs alike, and input 1 is not output 1."""
    if records.two_sided or not vocabulary.words(heading).startswith("input"):
        return
    if records.loops or not set(records.sources).isdisjoint(records.targets):
        fact = "An input and an output with the same name were read as one vertex."
        records.note(fact, Setting("keep them apart", "two_sided", (True,)))


def _read_comments(grid: Grid, records: Records) -> None:
    for _, text in grid.comments[:5]:
        if kind := KONECT.match(text):
            records.title, records.weight = "KONECT edge list", "column 3"
            records.directed = kind[1].lower() == "asym"
            # The two sides are each numbered from 1.
            records.two_sided |= kind[1].lower() == "bip"
        elif re.match(r"#\s*Directed\b", text):
            records.title, records.directed = "SNAP edge list", True


def _note_hidden_rows(grid: Grid, width: int, records: Records) -> None:
    like_rows = [
        line
        for line, text in grid.comments
        if text[1:2].isalnum() and len(cells := split(text, grid.separator or "\t")) == width
        if not vocabulary.end_columns(cells)
    ]
    if like_rows:
        records.note(
            f"Rows that start with # or % were left out as comments: {len(like_rows):,}, the first "
            f"on {records.unit.lower()} {like_rows[0]}. To keep such a name, put ' before it."
        )
