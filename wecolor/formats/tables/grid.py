"""Rows of cells, from delimited text or a sheet."""

from __future__ import annotations

import csv
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import chain, islice

from wecolor.errors import Place, refusal
from wecolor.formats.decoding import COMMENT, content_lines, numbered_lines
from wecolor.formats.limits import check_count
from wecolor.formats.numerals import is_number, is_whole
from wecolor.formats.options import MAX_EDGES
from wecolor.formats.vocabulary import end_columns, like_total, like_value
from wecolor.wording import quoted

Row = tuple[int, list[str]]
"""A line's number and its cells, which may still have spaces around them."""

SPACE = " "
SEPARATORS = {"\t": "tabs", ";": "semicolons", ",": "commas", "|": "bars", SPACE: "spaces"}
RULE = "---"
"""Stands among the comments for a line that is drawn across the table."""
OWN_LINE = "Put a comment on a line of its own, after #."
SAMPLE = 200
TITLE_ROWS = 30

_MAX_CUTS = MAX_EDGES + 1
"""A row is split no further than this, which shows that it is past the limit."""
_IN_QUOTES = re.compile(r'(?<!\S)"(?:[^"\\]|""|\\.)*+"(?!\S)')
_WORD = re.compile(r'"((?:[^"\\]|""|\\.)*+)"(?!\S)|(\S+)')
_BOX = dict.fromkeys(range(0x2500, 0x2580), "-") | dict.fromkeys(map(ord, "│┃┆"), "|")
"""The characters that programs draw tables with, as Markdown's."""
_DECLARATION = re.compile(r'"?sep=(.)"?[,;\t]*(?:\r\n?|\n)', re.I)


class Grid:
    """The rows that are neither blank nor comments. The first few show what kind of file it is."""

    def __init__(
        self, rows: Iterator[Row], comments: list[tuple[int, str]], separator: str = ""
    ) -> None:
        self.separator = separator
        """Blank for a sheet."""
        self.comments = comments
        """Filled as the rows are read."""
        self.sample = list(islice(rows, SAMPLE))
        for line, cells in self.sample:
            check_count(len(cells) - 1, "cells in a row", at=Place(line))
        first = [trimmed(cells) for _, cells in self.sample]
        body = [cells for cells in first if filled(cells) > 1] or first
        starts = (next(i for i, cell in enumerate(cells) if cell) for cells in body)
        if margin := min(starts, default=0):
            self.sample = list(_without_margin(self.sample, margin))
            rows = _without_margin(rows, margin)
        self.cells = [trimmed(cells) for _, cells in self.sample]
        """The sample's rows, trimmed."""
        self._rest = rows

    def rows(self, start: int = 0) -> Iterator[Row]:
        """All rows from the sample's `start` on, once."""
        return chain(self.sample[start:], self._rest)

    def quote(self, cells: Iterable[str]) -> str:
        return quoted((self.separator.strip("\t") or " ").join(cells).strip())


def trimmed(cells: Iterable[str]) -> list[str]:
    """With no spaces around a cell, and no blank cells at the end."""
    kept = list(map(str.strip, cells))
    while kept and not kept[-1]:
        kept.pop()
    return kept


def cell(cells: list[str], i: int) -> str:
    """Blank past the end of a short row."""
    return cells[i].strip() if i < len(cells) else ""


def filled(cells: list[str]) -> int:
    return len(cells) - cells.count("")


def is_total(cells: list[str]) -> bool:
    """Whether a row is a word such as `Total` and then numbers."""
    label, *rest = [text for text in cells[:100] if text.strip("-–")] or [""]
    return like_total(label) and bool(rest) and all(map(is_number, rest))


def usual_width(rows: Iterable[list[str]]) -> int:
    return Counter(map(len, rows)).most_common(1)[0][0]


def _without_margin(rows: Iterable[Row], margin: int) -> Iterator[Row]:
    for line, cells in rows:
        yield line, cells if "".join(cells[:margin]).strip() else cells[margin:]


def read_grid(text: str, allowed: str = "") -> Grid:
    """`allowed` narrows the separators, the first of them being the fallback."""
    if "│" in text[:1000]:
        text = text.translate(_BOX)
    if declared := _DECLARATION.match(text):
        separator, text = declared[1], "\n" + text[declared.end() :]
    else:
        separator = _separator(text)
        if allowed and separator not in allowed:
            separator = allowed[0]
    comments: list[tuple[int, str]] = []
    return Grid(_rows(text, separator, comments), comments, separator)


def split(line: str, separator: str) -> list[str]:
    """One line's cells."""
    if separator == SPACE:
        return [word or re.sub(r'["\\](")', r"\1", inner) for inner, word in _WORD.findall(line)]
    try:
        return next(csv.reader([line], delimiter=separator, skipinitialspace=True), [])
    except csv.Error:
        return line.split(separator)


def _rows(text: str, separator: str, comments: list[tuple[int, str]]) -> Iterator[Row]:
    lines = numbered_lines(text)
    cut = None if separator == SPACE else separator
    unusual = {*COMMENT, separator, *"-+=:"}
    for number, line in lines:
        if '"' not in line and line[0] not in unusual and not line[0].isspace():
            yield number, line.split(cut, _MAX_CUTS)
            continue
        rule = cut == "|" or "---" in line or "===" in line  # As under a Markdown header.
        if line.isspace():
            continue
        if rule and not line.strip("|:-+= \t\r\n"):
            comments += [(number, RULE)] * ("-" in line or "=" in line)
            continue
        if line.lstrip(" \t".replace(cut or "", "")).startswith(COMMENT):
            comments.append((number, line.strip()))
            continue
        if '"' not in line:
            cells = line.split(cut, _MAX_CUTS)
        else:
            cells = _quoted_cells(number, line, lines, cut) if cut else split(line, SPACE)
        content = trimmed(cells)
        # A spreadsheet puts quotes around a comment that has the separator in it.
        if len(content) == 1 and content[0].startswith(COMMENT):
            comments.append((number, content[0]))
        elif content:
            yield number, cells


def _quoted_cells(
    number: int, line: str, lines: Iterator[tuple[int, str]], separator: str
) -> list[str]:
    """A row with quotes. One that runs on over further lines must be flawless."""
    whole = chain([line], (more for _, more in lines), [""])
    reader = csv.reader(whole, delimiter=separator, skipinitialspace=True, strict=True)
    try:
        return next(reader)
    except csv.Error:
        if reader.line_num == 1 and line.count('"') % 2 == 0 and len(line) < 100_000:
            return line.split("|") if separator == "|" else split(line, separator)
    raise refusal(f"a quotation mark is not closed in {quoted(line.strip())}.", at=Place(number))


def _separator(text: str) -> str:
    lines = [line[:10_000] for _, line in islice(content_lines(text), SAMPLE)]
    if any(
        re.fullmatch(r"[-+:| ]*?-[:= ]*[|+][:= ]*-[-+:| ]*|\|[:\- ]{3,}\|", line[:300])
        for line in lines[:9]
    ):
        return "|"
    tables = {s: [trimmed(split(line, s)) for line in lines] for s in SEPARATORS}
    words = tables[SPACE]
    for separator, rows in tables.items():
        if any(
            end_columns(row[:100]) and not _has_other(row, separator) for row in rows[:TITLE_ROWS]
        ):
            # The rows under a header with tabs may have been spaced by hand.
            by_hand = separator == "\t" and len(rows[-1]) == 1 and len(words[-1]) > 1
            return SPACE if by_hand else separator
    if len(lines) > 2 and _starts_sizes(lines[0]) and all(map(_one_comma_at_most, chain(*words))):
        return SPACE  # Any commas are decimal ones.
    unquoted = "".join(_IN_QUOTES.sub("", line) for line in lines)
    likely = [
        separator
        for separator, rows in tables.items()
        if separator != SPACE
        and separator in unquoted
        and most(filled(row) > 1 or line.endswith(separator) for row, line in zip(rows, lines))
        and not most(row[0].endswith((",", ";")) for row in rows if row)
    ]
    likely.sort(key=lambda s: _leaves_rows_whole(tables[s]))
    weighted = [s for s in likely if most(any(map(is_number, row[2:])) for row in tables[s])]
    if not likely or (weighted[:1] in ([], ["\t"]) and _spaced(words, tables[likely[0]])):
        return SPACE
    return (weighted or likely)[0]


def _leaves_rows_whole(rows: list[list[str]]) -> bool:
    """Whether a separator leaves later rows uncut, and so is more likely part of some names."""
    return any(len(row) < 2 for row in rows[len(rows) // 2 :])


def _has_other(row: list[str], separator: str) -> bool:
    """Whether this is the wrong cut of a header such as `from, to` or `from;to<tab>`."""
    others = tuple(set(",;|") - {separator})
    return any(cell.endswith(others) or cell in others for cell in row)


def _starts_sizes(line: str) -> bool:
    return is_whole(line) or (line.isalpha() and like_value(line))


def _one_comma_at_most(word: str) -> bool:
    return ("," not in word and ";" not in word) or re.fullmatch(r"\d+,\d+", word) is not None


def _spaced(words: list[list[str]], rival: list[list[str]]) -> bool:
    """Whether rows such as `a b 0,25` or `a b<tab>0.5` are cut better at spaces."""

    def ends_in_numbers(row: list[str]) -> bool:
        return len(row) > 2 and all(map(is_number, row[2:]))

    def is_edge(row: list[str], cells: list[str]) -> bool:
        return (
            ends_in_numbers(row)
            and not re.search("[,;|]", row[0] + row[1])
            and (is_number(cells[-1]) or not is_whole(row[-1]))
        )

    pairs = [(row, cells) for row, cells in zip(words, rival) if cells]
    in_names = _leaves_rows_whole(rival) and not any(is_number(cells[-1]) for _, cells in pairs)
    if in_names and len(pairs) > 1 and all(ends_in_numbers(row) for row, _ in pairs[1:]):
        return True
    tidy = len({len(cells) for _, cells in pairs}) == 1 and len(pairs[0][1]) > 2
    edges = [is_edge(row, cells) for row, cells in pairs]
    return not tidy and any(edges) and all(edges[edges.index(True) :]) and most(edges)


def most(flags: Iterable[bool]) -> bool:
    counts = Counter(flags)
    return counts[True] > 0 and counts[True] >= counts[False]
