"""What networkx's `write_edgelist` writes by default: `a b {'weight': 0.5}`."""

from __future__ import annotations

import re

from wecolor.formats.decoding import content_lines
from wecolor.formats.records import Records
from wecolor.formats.typed.signs import is_wrong_name
from wecolor.wording import quoted

_NAME = r"\([^()]*+\)(?=[\s,;])|[^\s,;]++"  # A grid's vertices are tuples.
_DICT = r"""\{(\s*+(?:['"].*)?)\}"""
_LINES = [
    re.compile(rf"({_NAME})[\s,;]++({_NAME})[\s,;]++{_DICT}"),
    # With a delimiter other than a space, names may have spaces in them.
    *(re.compile(rf"([^{cut}]++){cut}([^{cut}]++){cut}{_DICT}") for cut in "\t;,"),
]

_STRING = r"""'(?:[^'\\]|\\.)*+'|"(?:[^"\\]|\\.)*+\""""
_ITEM = re.compile(
    rf"""\s*+({_STRING})\s*+:\s*+((?:{_STRING}|\([^()]*+\)|\[[^\[\]]*+\]|\{{[^{{}}]*+\}}|[^,'"(\[{{])++)(?:,|\Z)"""
)
_WRAPPED = re.compile(
    r"""(?:np\.\w+|Decimal)\('?([^']*)'?\)|Fraction\((-?\d+), (\d+)\)|['"](.*)['"]"""
)


def read(text: str, records: Records) -> None:
    records.title = "networkx edge list"
    for line, content in content_lines(text):
        match = _match(content)
        values = _values(match[3]) if match else None
        if match is None or values is None:
            raise records.error(line, f"{quoted(content)} is not like “a b {{'weight': 0.5}}”.")
        records.edge(line, match[1], match[2], values)


def fits(line: str) -> bool:
    """Whether a line is two names and a dictionary. `(a, b) {…}` is typed text instead."""
    match = _match(line)
    return match is not None and not (is_wrong_name(match[1]) or is_wrong_name(match[2]))


def _match(line: str) -> re.Match[str] | None:
    for pattern in _LINES if line.endswith("}") else ():
        if match := pattern.fullmatch(line):
            return match
    return None


def _values(text: str) -> dict[str, str] | None:
    """The dictionary's items as text. Evaluating it would round the numbers."""
    values, position, text = {}, 0, text.strip()
    while position < len(text):
        item = _ITEM.match(text, position)
        if item is None:
            return None
        value, position = item[2].strip(), item.end()
        if wrapped := _WRAPPED.fullmatch(value):
            value = "/".join(filter(None, wrapped.groups()))
        values[item[1][1:-1]] = value
    return values
