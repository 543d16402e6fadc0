"""Where a table starts: past any title rows, and with or without a header."""

from __future__ import annotations

import re
from itertools import pairwise
from typing import NamedTuple

from wecolor.formats import vocabulary
from wecolor.formats.numerals import is_amount, is_fractional, is_no_value, is_number, is_whole
from wecolor.formats.tables.grid import (
    RULE,
    TITLE_ROWS,
    Grid,
    cell,
    filled,
    is_total,
    most,
    usual_width,
)


class Top(NamedTuple):
    """The rows above a table's body."""

    titles: int
    header: list[str]
    numbered: bool = False
    """Whether each row starts with its own number, for which the header has no cell."""

    @property
    def start(self) -> int:
        return self.titles + bool(self.header)


def find_top(grid: Grid) -> Top:
    rows = grid.cells
    for i, row in enumerate(rows[:TITLE_ROWS]):
        if _names_the_ends(row, rows[i + 1 :]) and _are_titles(grid, i, len(row)):
            return Top(i, row, _numbers_rows(grid, i))
    if _is_underlined(grid):
        return Top(0, rows[0])
    titles = _count_titles(grid)
    first, *body = rows[titles:] or [[]]
    words = len(first) > 1 and not any(map(is_amount, first[:100]))
    if words and _numbers_rows(grid, titles) and not _shares_a_name(first, body):
        return Top(titles, first, True)
    return Top(titles, first if _is_header(first, body) else [])


def _is_underlined(grid: Grid) -> bool:
    """Whether the first row is words with a rule under them, and no other row has one."""
    rules = {line - 1 for line, text in grid.comments if text == RULE}
    ruled = [line in rules for line, _ in grid.sample[:-1]]
    first = grid.cells[0]
    words = len(first) == usual_width(grid.cells) > 1 and not any(map(is_amount, first[:100]))
    return words and ruled[:1] == [True] and not any(ruled[1:2])


def _numbers_rows(grid: Grid, i: int) -> bool:
    """Whether the rows under this one start with a number of their own, which has no heading.

    R's `write.table` writes so, and pandas does with spaces between the cells.
    """
    header, *body = grid.cells[i:]
    firsts = {row[0].removesuffix(".") for row in body}
    if not body or len(firsts) < len(body) or not all(map(is_whole, firsts)) or not header[0]:
        return False
    width = len(header) + 1
    if usual_width(body) != width or max(map(len, body)) > width:
        return False
    thirds = [text for row in body for text in row[2:3]]
    if any(map(is_fractional, thirds)) and most(map(is_number, thirds)):
        return False  # Weights, and no second end.
    if width == 3 and all(is_number(row[-1]) for row in body):
        return counts_up(body)  # The header may as well lack a name for the weights.
    # `1,2,0,5` may end in a decimal comma.
    return width == 3 or grid.separator != "," or not all(is_whole("".join(r[-2:])) for r in body)


def counts_columns(row: list[str]) -> bool:
    """Whether it is 0, 1, 2, as pandas heads columns that have no names."""
    return row == [str(i) for i in range(len(row))]


def counts_up(body: list[list[str]], column: int = 0) -> bool:
    """Whether a column goes 0, 1, 2 or 1, 2, 3, down to any row of totals."""
    rows = body[:-1] if body and any(map(vocabulary.like_total, body[-1][:3])) else body
    texts = [cell(row, column).removesuffix(".") for row in rows]
    return len(rows) > 1 and any(texts == [str(i + n) for i in range(len(rows))] for n in (0, 1))


def _names_the_ends(row: list[str], body: list[list[str]]) -> bool:
    """`source target`, or `node1 node2` unless the vertices are named so too."""
    ends = vocabulary.end_columns(row[:1000], body)
    if ends is None or (len(row) <= 3 and any(map(is_number, row))):
        return False
    stems = {_stem(row[i]) for i in ends}
    if len(stems) == 2 or any(map(_names_a_value, row[:1000])):
        return True
    below = {_stem(name) for other in body if other != row for name in other[:2]}
    return bool(below) and stems.isdisjoint(below)


def _stem(name: str) -> str:
    return re.sub(r"(\d+| \w)$", "", vocabulary.words(name))


def _are_titles(grid: Grid, count: int, width: int) -> bool:
    """Whether the first rows can be left out. Rows as wide as the table may be its edges."""
    above = grid.cells[:count]
    return (
        all(filled(row) != width for row in above)
        or _gap_after(grid, count - 1)
        or (count <= 2 and _is_plain_header(grid.cells, count))
        or (width > 2 and not any(is_number(row[-1]) for row in above))
    )


def _is_plain_header(rows: list[list[str]], i: int) -> bool:
    """`source target`, where no other row has either for a vertex."""
    plain = [cell.casefold() for cell in rows[i]] == ["source", "target"]
    return plain and not _shares_a_name(rows[i], rows[:i] + rows[i + 1 :])


def _gap_after(grid: Grid, i: int) -> bool:
    """Whether a blank line follows, in a file that has none between its other rows."""
    lines = [line for line, _ in grid.sample[i : i + 3]]
    comments = {line for line, _ in grid.comments}
    gaps = [b - a > 1 and b - 1 not in comments for a, b in pairwise(lines)]
    return gaps in ([True], [True, False])


def _count_titles(grid: Grid) -> int:
    """Leading rows of one cell, or of another shape than the table's and set off from it."""
    rows = grid.cells
    lone = 0
    while lone < len(rows) - 1 and filled(rows[lone]) == 1 and rows[lone][0]:
        lone += 1
    for count in range(lone + 1, min(len(rows), TITLE_ROWS)):
        body = rows[count:]
        if _is_like(rows[count - 1], body):
            break
        if _gap_after(grid, count - 1):
            return count
    return lone


def _is_like(row: list[str], body: list[list[str]]) -> bool:
    """Whether a row could be one of the table's, or its header."""
    if not row[0] or (
        any(map(vocabulary.like_weight, row[:100])) and len(row) == usual_width(body)
    ):
        return True
    if _shares_a_name(row, body):
        return True
    weighted = any(is_number(other[-1]) for other in body)
    return len(row) == usual_width(body) and (is_number(row[-1]) or not weighted)


def _shares_a_name(row: list[str], body: list[list[str]]) -> bool:
    return any(name in other[:2] for other in body for name in row[:2] if name)


def _is_header(row: list[str], body: list[list[str]]) -> bool:
    """A row of words over columns of numbers, which is not just an edge with a bad weight."""
    if len(row) < 2:
        return False
    if not row[0]:
        return bool(body)
    if counts_columns(row):
        ends = [name for other in body for name in other[:2]]
        return bool(ends) and not most(map(is_number, ends)) and not _shares_a_name(row, body)
    if any(is_amount(cell) or is_no_value(cell) for cell in row):
        return False
    if any(map(_names_a_value, row[2:100])):
        return True
    if _shares_a_name(row, body):
        return False
    body = [other for other in body if not is_total(other)]
    columns = ([other[i] for other in body if i < len(other)] for i in range(min(len(row), 100)))
    numeric = [bool(column) and all(map(is_amount, filter(None, column))) for column in columns]
    if len(row) == 2:
        return all(numeric) or (numeric[1] and any(map(_names_a_value, row)))
    return any(numeric[2:]) or all(numeric[:2]) or any(map(_names_a_value, row[:2]))


def _names_a_value(name: str) -> bool:
    return vocabulary.like_value(name) or vocabulary.like_color(name)
