"""An edge table's columns: what each is called, and which two are the ends."""

from __future__ import annotations

from collections import Counter

from wecolor.errors import Setting, refusal
from wecolor.formats import vocabulary
from wecolor.formats.numerals import is_number
from wecolor.formats.records import Records
from wecolor.formats.tables.grid import SPACE, Grid, cell, split, trimmed, usual_width
from wecolor.formats.tables.header import Top, counts_up
from wecolor.wording import quoted, quoted_list


def full_header(grid: Grid, top: Top, records: Records) -> list[str]:
    """The header, with a blank cell over any row numbers. Empty if the table has none."""
    body = grid.cells[top.start :]
    if not top.numbered:
        return top.header or _header_in_comment(grid, body)
    if len(top.header) == 2 and all(is_number(row[-1]) for row in body):
        if records.options.weight is not None:
            return top.header
        if records.options.source is None:
            raise records.error(
                grid.sample[top.titles][0],
                f"{grid.quote(top.header)} heads two of three columns.",
                Setting("take the first for row numbers", "source", (top.header[0],)),
                Setting("take the third for weights", "weight", ("3",)),
            )
    records.note("The first column has no heading, and was taken for row numbers.")
    return ["", *top.header]


def _header_in_comment(grid: Grid, body: list[list[str]]) -> list[str]:
    """SNAP and numpy put the header in the last comment above the rows."""
    above = [text for line, text in grid.comments if body and line < grid.sample[0][0]]
    for separator in (grid.separator or SPACE, SPACE) if above else ():
        cells = trimmed(split(above[-1].lstrip("#% "), separator))
        if len(cells) == usual_width(body) and vocabulary.end_columns(cells, body):
            return cells
    return []


def column_names(header: list[str], body: list[list[str]], grid: Grid) -> list[str]:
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


def counts_rows(body: list[list[str]]) -> bool:
    """Whether rows such as `0 a b 0.5` start with their own number, and then have two names."""
    named = all(len(row) > 3 and not any(map(is_number, row[1:3])) for row in body)
    return named and counts_up(body)


def _numbers_the_rows(header: list[str], body: list[list[str]]) -> bool:
    """`step,a,b` over 1, 2, 3. In `i,j,weight` the first column is an end, however it runs."""
    ends_follow = len(header) > 2 and not vocabulary.like_value(header[2])
    long_name = len(header) > 3 or len("".join(header[:1])) > 1
    return ends_follow and long_name and vocabulary.like_row_number(header[0]) and counts_up(body)


def choose_ends(
    names: list[str], header: list[str], body: list[list[str]], records: Records
) -> tuple[int, int]:
    options = records.options
    records.consulted |= {"source", "target"}
    named = vocabulary.end_columns(header, body)
    taken = [wanted for wanted in (options.weight, options.color) if wanted]

    def unlikely(i: int) -> bool:
        name = names[i]
        return (
            any(vocabulary.same_name(name, wanted) for wanted in taken)
            or (bool(body) and not any(cell(row, i) for row in body))
            or (len(names) > 2 and header[i : i + 1] == [""])
            or (i == 0 and not header and counts_rows(body))
            or (len(names) > 2 and vocabulary.like_weight(name))
            or (len(names) > 2 and not i and _numbers_the_rows(header, body))
            or (
                len(names) > 3
                and vocabulary.words(name) in ("id", "edge", "edge id", "index", "no")
            )
        )

    order = list(dict.fromkeys([*(named or ()), *sorted(range(len(names))[:100], key=unlikely)]))
    given = {
        option: names.index(vocabulary.find(option, wanted, names))
        for option, wanted in (("source", options.source), ("target", options.target))
        if wanted is not None
    }
    source = given.get("source", order[order[0] == given.get("target")])
    target = given.get("target", order[order[1] != source])
    rest = tuple(names[i] for i in order if i != source)
    second = Setting("choose the second end", "target", rest)
    if source == target:
        raise refusal(f"Both ends are set to {quoted(names[source])}.", second)
    if not named and not given and vocabulary.like_value(names[target]):
        cause = f"The header has {quoted_list(names)}, and an edge needs two ends."
        raise refusal(cause, "Add a column for the other.", second)
    if not named and len(given) < 2 and (len(names) > 3 or header):
        fact = f"The ends were taken from {quoted(names[source])} and {quoted(names[target])}."
        records.note(fact, Setting("choose the first end", "source"), second._replace(values=()))
    if len(names) > 3 or (header and not named):
        others = [names[i] for i in order if i not in (source, target) and not unlikely(i)]
        records.offer("source", names[source], others)
        records.offer("target", names[target], others)
    return source, target
