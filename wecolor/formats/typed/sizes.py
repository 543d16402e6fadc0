"""The grammar of sizes.

sizes = size ["," | ";" | "and"] size …
size  = number | name [":" | "=" | ","] number | number "×" count | "(" size ")" | fields
"""

from __future__ import annotations

import re
from typing import NamedTuple

from wecolor.formats.numerals import is_fractional, is_whole
from wecolor.formats.tables.items import item_columns
from wecolor.formats.typed.edges import fields, scalar
from wecolor.formats.typed.nodes import Node, Phrase, as_written, kinds_of, split, trimmed


class Size(NamedTuple):
    line: int
    text: str
    name: str = ""
    copies: str = "1"


_TIMES = re.compile(r"(\S+?) ?\(?(?:[x×*]|of) ?([\d./%]+)\)?")
_NAMED = re.compile(r"(q|w[wn]*?g?)[:,-]?([nqgw])|(n)[:,]([n])")


def sizes(phrase: Phrase) -> list[Size] | None:
    """The sizes that the whole phrase lists, if it does."""
    phrase = _with_decimal_commas([n for n in trimmed(phrase) if n[:2] != ("w", "and")])
    if re.fullmatch(r"[n,;/]+", kinds_of(phrase)):
        return [Size(node.line, node.text) for node in phrase if node.kind == "n"]
    if one := _size(phrase):
        return [one]
    found: list[Size] = []
    spaced = re.fullmatch("(?:w:n)+", kinds_of(phrase))  # `w1=0.5 w2=0.25`
    runs = [phrase[i : i + 3] for i in range(0, len(phrase), 3)] if spaced else split(phrase, ",;/")
    for piece in runs:
        if not (one := _size(piece)):
            return None
        found.append(one)
    return found or None


def _with_decimal_commas(phrase: list[Node]) -> list[Node]:
    """`0,5; 0,25` as two numbers. With nothing else between its numbers, a list stays as it is."""
    kinds = "".join("_" if node.kind == "," and not after.tight else node.kind
                    for node, after in zip(phrase, [*phrase[1:], *phrase[-1:]]))  # fmt: skip
    commas = [match.start() + 1 for match in re.finditer("n,n", kinds)]
    if not commas or ",n," in kinds or not any(phrase[i - 1].text == "0" for i in commas):
        return phrase
    if any("." in node.text for node in phrase if node.kind == "n"):
        return phrase
    for i in reversed(commas):
        phrase[i - 1 : i + 2] = [phrase[i - 1]._replace(text=as_written(phrase[i - 1 : i + 2]))]
    return phrase


def _size(phrase: Phrase) -> Size | None:
    if not 0 < len(phrase) < 30:
        return None
    line, kinds = phrase[0].line, kinds_of(phrase)
    times = None if "q" in kinds else _TIMES.fullmatch(as_written(phrase))
    if times and (counted := _counted(line, times[1], times[2], either_way=True)):
        return counted
    if text := scalar(phrase):
        return Size(line, text)
    if kinds == "g":
        return None if phrase[0].head else _size(trimmed(phrase[0].inside[:30]))
    named = fields(phrase) or {}
    if any("," in kinds_of(node.inside[:2]) for value in named.values() for node in value[:1]):
        return None  # A value such as `(a, b)` may be an edge.
    if (len(named) > 1 or (named and kinds[0] == "q")) and (columns := item_columns([*named])):
        (size, copies), texts = columns, [scalar(v) or as_written(v) for v in named.values()]
        return Size(line, texts[size], copies="1" if copies is None else texts[copies])
    if not (match := _NAMED.fullmatch(kinds)) or not (text := scalar(phrase[-1:])):
        return None
    label = phrase[: max(match.end(1), match.end(3))]
    if match[3] and not is_whole(label[0].text):
        return _counted(line, label[0].text, text, either_way=False)
    if len(label) > 1 and not _is_one_name(label):
        return None
    return Size(line, text, as_written(label))


def _is_one_name(label: Phrase) -> bool:
    """`steel bolt`, `Item 3` and `w(3)` are. Three words may be an edge whose name has a space."""
    numbered = kinds_of(label) in ("wn", "wg") and is_whole(label[1].text.strip("()[]"))
    return numbered or kinds_of(label) == "ww"


def _counted(line: int, size: str, count: str, either_way: bool) -> Size | None:
    """`0.5 × 3` or `3 × 0.5`. Two whole numbers do not tell which is the size."""
    if either_way and is_whole(size):
        size, count = count, size
    return Size(line, size, copies=count) if is_whole(count) and is_fractional(size) else None
