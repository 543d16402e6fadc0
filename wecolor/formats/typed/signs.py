"""Whether text is typed, or a plain table whose cells are to be taken as they are.

A table is kept unless its reading would be *wrong*, with a stray bracket, an arrow or a weight
inside a name, or its rows have a *sign* of typing and the grammar understands them.
"""

from __future__ import annotations

import re
from contextlib import suppress
from itertools import islice

from wecolor.errors import InputError, Setting
from wecolor.formats import vocabulary
from wecolor.formats.decoding import content_lines
from wecolor.formats.numerals import is_fractional, is_number, is_whole
from wecolor.formats.options import ReadOptions
from wecolor.formats.records import Records
from wecolor.formats.tables import matrix
from wecolor.formats.tables.grid import SAMPLE, SPACE, Grid, most, usual_width
from wecolor.formats.tables.header import Top, find_top
from wecolor.formats.typed import latex, syntax
from wecolor.formats.typed.contents import subject_of
from wecolor.formats.typed.refusals import QUOTE
from wecolor.formats.typed.rows import TIMES, contents
from wecolor.wording import quoted

_LITERAL = re.compile(
    r""">>>[ ] | import[ ]\w | from[ ][\w.]+[ ]import[ ]
      | [A-Za-z_]\w*+(?::[ ]\w++\[[^=]++)?[ ]*+=[ ]*+[\w.]*+[(\[{]          # edges = [
      | (?:[\w.]++\()?[\[({](?:                        # An opening bracket, and then
          \s*+(?:[\[({'"]|$)                           # another, or a quoted name;
        | [^\])}]*+$                                   # no closing one on this line;
        | [^\[\](){}]*?[\d,][^\[\](){}]*+[\])}]+$      # or items, up to the line's end.
      )""",
    re.VERBOSE,
)
_LINK = re.compile(rf"{syntax.ARROW}|[-–—]++")
_BRACKETS = "()", "[]", "{}", "⟨⟩"
_WRONG = re.compile(rf"{syntax.ARROW}|^[-–—=:]++$|\s[-–—]{{2}}\s|[^:]:$")
_MAY_BE_WRONG = re.compile(r"[()\[\]{}<>⟨⟩:=→←↔⟶⟵⟷⇒⇔⇄↦➔➜]|(?:^|\s)[-–—]+(?:\s|$)")
_ENDS_IN_DECIMAL = re.compile(r"(?:[\s:=(\[](?:\d*+[./]\d++%?|\d++%)[)\]]?|[\s:=]0,\d++)[;,]?$")
_LABELLED_NUMBER = re.compile(r"\w[\w ()]*+(?:: ++| *+= *+)[\d./%]++$|[^\W\d][\w ]*+:\d*+\.\d")
_JOINED = re.compile(r"\S\s*+[-–—−‐‑]++\s*+\S|^[(\[{<⟨].*[,;\s].*[)\]}>⟩]$|\w\(.+,.+\)")
_MARKED_WEIGHT = re.compile(r"^(?:[(\[{=:]|<.*>$|\w+[=:])|[\d%)] ?[;,]$")
_NAME_AND_WHOLE = re.compile(r"([^\s:=(]++)(\s*+[:=]\s*+|\s++[(\[]?)\d++[)\]]?")
_WEIGHTED_EDGE = re.compile(r"(?:\w++ ?[-–]++ ?\w++|\w\w? \w\w?)[ :=]++\d*+[./]\d++")
_TYPED_LINE = re.compile(
    r"""['‘“][^'’”]*+['’”](?!\w)                       # 'a' 'b'
      | [\w.]+[-–][\w.]+[ ]\d+(?:,\d+$|[ ][%/])        # a-b 0,5
      | (?:\(\w+,\w+\)[ ]*+){2,}+$                     # (a,b) (b,c)
      | \w\w?(?:,[ ]*+\w\w?[ ]++|[ ]++\w\w?,[ ]*+)\d++$  # a,b 5
      | \S++[ ]\S++[ ]weight[ ][\d.]                   # a b weight 5
      | [\d./]+[ ]?\(?(?:[x×*]|of)[ ]?[\d./]+(?:$|[,;)])      # 0.5 x 3
      | (?:\w++[ ])*?(?i:items|sizes|weights)\s+[\d.]+[\s,]+[\d.]  # sizes 5 2 7
      | (?:[Ff]rom[ ])?\w++[ ]to[ ](?![\d./%]++$)\w    # a to b
      | (?:\w++[ ]?\(\d++\)[,;][ ]?){2,}+\w++[ ]?\(    # A(5), B(2), C(7)
      | (?i:u|from|source)=                            # u=a v=b
    """,
    re.VERBOSE,
)
_ONE_LINE = re.compile(
    r"\w-\w[, ]+\w-\w|\w+-(\w+)[, ]+\1-\w+|(?:\w+(?: ?= ?|: )[\d./%]++(?:[,;] ?| |$)){2,}+"
)
"""A text that is just `a-b, b-c` or `x = 5, y = 2`."""


def opens_a_list(text: str) -> bool:
    """Whether the first line starts a list in brackets, or a Python script that has one."""
    lines = (line for _, line in content_lines(text[:100_000]))
    first = next((line for line in lines if not re.fullmatch(r"[\w ]++:", line)), "")
    return _LITERAL.match(first[:2000]) is not None


def is_wrong_name(name: str) -> bool:
    """Whether a name has an unmatched bracket, an arrow or a trailing colon in it."""
    unmatched = any(name.count(left) != name.count(right) for left, right in map(list, _BRACKETS))
    return unmatched or _WRONG.search(name[-1000:]) is not None


def note_weights_in_names(grid: Grid, records: Records) -> None:
    """Rows like `Ann,Bob 5` were read as a table, as `Ann,Room 5` must be. Offer the other way."""
    if not records.options.format and all(_ends_in_whole(row, None) for row in grid.cells):
        as_weights = Setting("read their numbers as weights", "format", ("typed",))
        records.note(f"Cells such as {quoted(grid.cells[0][1])} were read as names.", as_weights)


def check_names(text: str, records: Records) -> None:
    """Refuse a wrong name far down a table, past the rows that showed it to be plain."""
    if not _MAY_BE_WRONG.search("\n".join(records.index)):
        return
    wrong = {records.index[name]: name for name in filter(is_wrong_name, records.index)}
    quotes = set(re.findall(r'"((?:[^"]|"")*+)"', text.replace('\\"', '""'))) if wrong else ()
    wrong = {v: name for v, name in wrong.items() if name.replace('"', '""') not in quotes}
    for line, *ends in zip(records.places, records.sources, records.targets) if wrong else ():
        if name := wrong.get(ends[0]) or wrong.get(ends[1]):
            cause = f"{quoted(name)} is no name: it has a stray bracket, arrow or colon."
            raise records.error(line, cause, "Write this row like the others.", QUOTE)


def is_typed(text: str, grid: Grid, options: ReadOptions) -> bool:
    """If the user asked for a table, only when that would be wrong, and not merely less likely."""
    if len(grid.cells) == SAMPLE and all(len(row) == 1 and is_number(row[0]) for row in grid.cells):
        return False  # A long column of sizes needs no closer look.
    surely = options.format == "table"
    top = find_top(grid) if grid.cells else Top(0, [])
    if top.header and _is_typed_edge(top.header, alone=top.start == len(grid.cells)):
        top = Top(top.titles, [])
    if max(map(len, grid.cells), default=0) == 1 and not is_number(grid.cells[-1][0]):
        top = Top(0, [])  # Rows of one cell pass for titles.
    above, body = grid.cells[: top.start], grid.cells[top.start :]
    if not body or _is_headed(top, body, grid) or matrix.readings(grid, top) == ("matrix",):
        return False
    numbers = {line for line, _ in grid.sample[top.start :]}
    lines = [line[:2000] for n, line in islice(content_lines(text), 3 * SAMPLE) if n in numbers]
    if len(lines) < len(body):
        return False
    rows = [
        [cell * (not _is_quoted(cell, line)) for cell in row[:9]] for row, line in zip(body, lines)
    ]
    titles = [" ".join(row[:9])[:200] for row in above]
    # A row of one cell passes for a title, though it may be an edge.
    if any(re.fullmatch(rf"\S+ ?(?:{syntax.ARROW}) ?\S+", title) for title in titles):
        return True
    if any(is_wrong_name(cell) for row in rows for cell in row[:2]):
        return True
    firsts = {row[0] for row in rows}
    # A cell with signs in it that stands at both ends, in different rows, is a name.
    if any(
        re.fullmatch(r"[^'‘“].*\W.*", cell) and not is_number(cell) and cell in firsts
        for row in rows
        for cell in row[1:2]
        if cell != row[0] and not _WEIGHTED_EDGE.fullmatch(cell)
    ):
        return False
    if _has_weights_in_ends(rows, firsts) or most(map(latex.is_latex, lines)):
        return True
    if all(map(TIMES.fullmatch, lines)):
        return not surely
    names = None if options.capacity else firsts  # A capacity says that there are weights.
    signs = (
        most(
            _has_sign(row, line, grid.separator) or _ends_in_whole(row, names)
            for row, line in zip(rows, lines)
        )
        or any(vocabulary.like_capacity(re.split("[:=]", title)[0]) for title in titles)
        or any(subject_of(title.rstrip(":")) == "vertices" for title in titles if len(title) > 2)
        or _are_chained([row[0].split() for row in rows if len(row) == 2 and is_number(row[1])])
        # As a table, `a b, a b` would be nothing but a self-loop.
        or (len(lines) == 1 and rows[0][:1] == rows[0][1:2] and " " in rows[0][0])
        or (len(lines) == 1 and _ONE_LINE.fullmatch(lines[0]) is not None)
    )
    return signs and not surely and most(map(_is_understood, lines))


def _is_typed_edge(header: list[str], alone: bool) -> bool:
    """Whether what passed for a header is an edge, such as `<w b 60%>` or `w, a, 0.5;`."""
    weighted = any(re.match(r"[\d./%]++[;,>)\]}]", cell) for cell in header[2:3])
    worded = len(header) > 3 and header[0].lower() == "from" and header[2] == "to"
    return (
        weighted
        or (worded and not vocabulary.like_end(" ".join(header[:2])))
        or (alone and any(map(is_wrong_name, header[:2])))
    )


def _is_quoted(cell: str, line: str) -> bool:
    return '"' in line and any(f'"{cell.replace(chr(34), q)}"' in line for q in ('""', '\\"'))


def _has_weights_in_ends(rows: list[list[str]], firsts: set[str]) -> bool:
    """Whether the ends hold a weight or a label: `b 0.5`, `Items: 5`, `<a`, or `a: b`."""
    if any(
        (_LABELLED_NUMBER.match(row[0]) and all(map(is_number, row[1:2])))
        or (re.match(r"<[^>]*+$", row[0]) and ">" in "".join(row))
        or (len(row) == 2 and re.fullmatch(r"\w+[-–]\w+", row[0]) and is_fractional(row[1]))
        or (len(row) > 1 and _ENDS_IN_DECIMAL.search(row[0]) and is_fractional(row[1]))
        or re.match(r"\d*\.\d+; ?\S", "".join(row[2:3]))  # Several edges in a row.
        for row in rows
    ):
        return True
    if all(len(row) > 2 and is_number(row[2]) for row in rows):
        return rows[0][0].startswith("[0.")  # Beside weights, `Python 3.11` is a name.
    found = [[m for cell in row[:2] if (m := _ENDS_IN_DECIMAL.search(cell))] for row in rows]
    stems = {match.string[: match.start()].strip(" :=") for row in found for match in row}
    labelled = all(": " in row[0] and ":" not in "".join(row[1:]) for row in rows)
    return labelled or most(map(bool, found)) or any(len(s) < 3 or s in firsts for s in stems)


def _are_chained(names: list[list[str]]) -> bool:
    """Whether cells such as `Ann Bo` and `Bo Cy` are two ends each, since a word changes sides."""
    pairs = bool(names) and all(len(words) == 2 for words in names)
    return pairs and not {words[0] for words in names}.isdisjoint(words[1] for words in names)


def _ends_in_whole(row: list[str], firsts: set[str] | None) -> bool:
    """Whether the second cell is a name and a whole weight, `b: 5`, and not a name like `db:80`.

    A long name must be one of the rows' `firsts`, unless those are None.
    """
    match = _NAME_AND_WHOLE.fullmatch(row[1]) if len(row) == 2 else None
    if not match or _NAME_AND_WHOLE.fullmatch(row[0]):
        return False
    short = len(match[1]) <= (2 if "(" in match[2] else 1) or match[1].isdigit()
    return short or firsts is None or match[1] in firsts or match[2] in (": ", " = ")


def _is_headed(top: Top, body: list[list[str]], grid: Grid) -> bool:
    """Whether a header stands over the rows' cells, which are then names whatever is in them."""
    header, first = top.header, body[0]
    if not header or any(map(is_wrong_name, header[:100])) or _LABELLED_NUMBER.match(header[0]):
        return False
    if not header[0] or grid.separator == "|":
        return True
    wrapped = all(_cuts_a_group(row[:9]) for row in body)
    linked = all(any(map(_LINK.fullmatch, row[1:3])) for row in body)
    if wrapped or linked or (len(header) == 3 <= len(first) and _MARKED_WEIGHT.search(first[-1])):
        return False
    aligned = usual_width(body) == len(header) + top.numbered
    return aligned or not any(_JOINED.search(cell) or is_wrong_name(cell) for cell in first[:2])


def _cuts_a_group(row: list[str]) -> bool:
    """Whether brackets open in one cell and close in another, as in `(a`, `b)`."""
    wrong = list(filter(is_wrong_name, row))
    return len(wrong) > 1 and wrong[0][0] in "([{" and re.search(r"[)\]}]", wrong[-1]) is not None


def _has_sign(row: list[str], line: str, separator: str) -> bool:
    """Whether a row has something that a table's would not: `a-b 5`, `a b (0.5)`, `"a"-"b"`."""
    first, *rest = row
    words = [cell for cell in rest[1:] if not is_number(cell)]
    one_name = len(rest) < 2 and not is_number(first) and all(map(is_number, rest))
    two_words = len(first.split()) == 2 and not (rest and is_whole(rest[0]))
    between = r"\s" if separator == SPACE else re.escape(separator)
    uncut = re.sub(rf'(?:^|(?<={between}))\s*+"(?:[^"]|"")*+"\s*?(?={between}|$)', "", line)
    return bool(
        (one_name and (_JOINED.search(first) or re.search("[:=]", first)))
        or (one_name and two_words and (rest or line.endswith((",", ";"))))
        or any(_MARKED_WEIGHT.search(w) or _JOINED.search(w) or _LINK.match(w) for w in words[:3])
        or any(re.search(r"[^\s,;][,;]$", cell) for cell in row)
        or uncut.count('"') > 1
        or syntax.BULLET.match(line)
        or _TYPED_LINE.match(line)
    )


def _is_understood(line: str) -> bool:
    """Whether a line alone is something that the grammar knows."""
    start = line if len(line) < 2000 else line.rpartition(" ")[0]
    with suppress(InputError):
        found = contents(syntax.rows(start), Records(ReadOptions(format="typed")))
        return bool(found.edges or found.sizes or found.vertices or line.endswith(":"))
    return False
