"""The grammar of one edge.

edge   = pair [weight] | "(" edge ")" | fields
pair   = name ["," | dash | arrow] name | ["from"] name "to" name | "(" pair ")" | word "-" word
weight = ["," | ":" | "="] (number | "(" number ")" | fields | "(" fields ")")
fields = key ("=" | ":") value, …
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from wecolor.errors import Setting
from wecolor.formats import vocabulary
from wecolor.formats.numerals import is_amount, is_fractional, is_no_value, is_number, is_whole
from wecolor.formats.records import Records
from wecolor.formats.typed.nodes import (
    GROUP_TEXT,
    Node,
    Phrase,
    as_written,
    kinds_of,
    trimmed,
)
from wecolor.wording import quoted

Values = dict[str, str]


class Edge(NamedTuple):
    line: int
    source: str
    target: str
    joint: str
    """What stands between the ends: a space, a comma, a dash, an arrow, `INSIDE` or `WORD`."""
    values: Values
    spaced: tuple[str, ...] = ()
    """The ends that are several words with no quotes around them, and so may be misread."""


INSIDE = "hyphen"
"""The joint of `a-b`, where one word holds both ends."""
WORD = "word"
"""The joint of `a to b` and of `a and b`."""

AS_EDGES = Setting("read them as edges", "format", ("typed",))
AS_SIZES = Setting("read them as sizes", "format", ("sizes",))

_HYPHEN = re.compile("(?<=[^-–—])[-–—−‐‑](?=[^-–—])")
_WORDED = re.compile(r"(?:[Ff]rom |(?!(?i:from) ))\S+ to \S+|(?:[Bb]etween )?[^\W\d]\w* and \w+")
_ONE_NAME = r"[wnqg]|wg"
_PAIR = re.compile(rf"({_ONE_NAME})[,;/-]?({_ONE_NAME})")
_SPACED_PAIR = re.compile(r"([qg]|[wn]++g?)[,-]([qg]|[wn]++g?)")
_TRAILING_FIELDS = re.compile(r"[,;]?(?:[wq]:[wnq],?){1,9}$")
_TUPLE = re.compile(r"[wnq](?:,[wnq])++")
_NO_NAME = re.compile(r"[#%×]|//|\d*\.\d+[*×x]\d+|\d+[*×x]\d*\.\d+")
"""The start of a remark, or a size with its count."""
_LONGEST = 60
"""No edge has more nodes than this, so a long list is never tried as one."""


def edge(phrase: Phrase) -> Edge | None:
    """The edge that the whole phrase spells, if it does."""
    if len(phrase) > _LONGEST or not (phrase := trimmed(phrase)):
        return None
    kinds = kinds_of(phrase)
    if kinds == "g":
        return edge(phrase[0].inside)
    if kinds.count(":") > 1 and (found := _from_fields(phrase)):
        return found
    for spaced in False, True:
        for end, values in _weights(phrase, kinds):
            found = _pair(phrase[:end], values, spaced)
            if found and not _numbers_a_name(phrase, end, found):
                return found
        if found := _pair(phrase, {}, spaced):
            return found
    if re.fullmatch("[wq]-[ng]-[wq]", kinds) and (weight := scalar(phrase[2:3])):  # `a --0.5-> b`
        return _pair([phrase[0], *phrase[3:]], {"weight": weight}, False)
    return None


def parallel_edges(phrase: Phrase) -> list[Edge]:
    """`a-b: 0.5, 0.25` or `(a, b): [0.5, 0.25]`: an edge for each weight."""
    pair, colon, listed = kinds_of(phrase[:_LONGEST]).rpartition(":")
    one = _pair(phrase[: len(pair)], {}, False) if colon else None
    weights = trimmed(phrase[-1].inside) if listed == "g" else phrase[len(pair) + 1 :]
    if not one or one.joint == " " or not re.fullmatch("n(?:,?n)*+", kinds_of(weights)):
        return []
    if listed != "g" and re.search(r"(?<![\d./])\d+,\d+(?![\d./])", as_written(weights)):
        return []  # A decimal comma.
    return [one._replace(values={"weight": node.text}) for node in weights if node.kind == "n"]


def _weights(phrase: Phrase, kinds: str) -> Iterator[tuple[int, Values]]:
    """The ways to take a weight off the phrase's end, longest first, each with where it starts."""
    last = phrase[-1]
    if ":" in kinds and (run := _TRAILING_FIELDS.search(kinds)):
        for start in range(run.start(), len(kinds)):
            if kinds[start] in "wq" and kinds[start + 1 : start + 2] == ":":
                keyed = phrase[start + 1].text == "=" or phrase[start].text != "w"
                named = fields(phrase[start:]) if start and keyed else None
                if named and all(map(_is_attribute, named)):
                    yield _before_mark(kinds, start), _texts(named)
    if kinds.endswith("g,w:n") and re.fullmatch(r"w_?\d+", phrase[-3].text):  # `(a, b), w_1 = 0.5`
        yield len(kinds) - 4, {"weight": last.text}
    if (
        last.kind == "g"
        and kinds_of(last.inside[:3]) == "wn"
        and _is_attribute(last.inside[0].text)
    ):
        yield len(kinds) - 1, {last.inside[0].text: last.inside[1].text}  # `(weight 0.5)`
    if last.kind == "g" and last.head in ("", "dict"):
        data = fields(last.inside) if last.inside else {}
        if data is not None:
            multi = re.fullmatch("[wnqg],[wnqg],[nq],g", kinds)  # A multigraph's (u, v, key, data).
            yield 3 if multi else _before_mark(kinds, len(kinds) - 1), _texts(data)
    decimal_comma = re.fullmatch("[^,]+n,n|.*[:g]n,n", kinds)  # Only where no comma parts the ends.
    if decimal_comma and phrase[-2].tight and last.tight and "." not in last.text:
        yield _before_mark(kinds, len(kinds) - 3), {"weight": as_written(phrase[-3:])}
    if kinds.endswith("wg") and re.fullmatch(r"\(0,\d+\)", last.text):
        yield len(kinds) - 1, {"weight": last.text[1:-1]}
    if weight := scalar(phrase[-1:]):
        if kinds[-2:-1] == "w" and phrase[-2].text.lower() == "weight":
            joined = len(kinds) > 3 and phrase[-3].text in ("with", "has", "of")
            yield _before_mark(kinds, len(kinds) - 2 - joined), {"weight": weight}
        # `a - b - 0.5` and `(a, b) -> 5` end in a weight, but `1 - 2 - 3` is a path.
        dashed = kinds[-2:-1] == "-" and (is_fractional(weight) or kinds == "g-n")
        yield _before_mark(kinds, len(kinds) - 1) - dashed, {"weight": weight}


def _before_mark(kinds: str, start: int) -> int:
    return start - (kinds[start - 1 : start] in (",", ";", ":", "/"))


def _is_attribute(key: str) -> bool:
    return vocabulary.like_value(key) or vocabulary.like_color(key)


def _numbers_a_name(phrase: Phrase, end: int, found: Edge) -> bool:
    """Whether the last number is no weight but part of a name, as in `Rack 1 -> Rack 2`."""
    stem = re.fullmatch(r"(.*?)[ (\[]\d+[)\]]?", found.source)
    return bool(stem and stem[1] == found.target) and end == len(phrase) - 1


def scalar(phrase: Phrase) -> str | None:
    """The text of a number, bare, quoted or in brackets. `NaN` counts, to be refused by name."""
    if len(phrase) != 1:
        return None
    (node,) = phrase
    if node.kind == "g" and not node.head:
        return scalar(node.inside)
    numeric = node.kind == "q" and is_number(node.text)
    unusable = node.kind == "w" and (is_no_value(node.text) or is_amount(node.text))
    return node.text if node.kind == "n" or numeric or unusable else None


def _pair(phrase: Phrase, values: Values, spaced: bool) -> Edge | None:
    """With `spaced`, a name may be several words."""
    kinds = kinds_of(phrase)
    if kinds == "g":
        return _pair(trimmed(phrase[0].inside[: _LONGEST + 1]), values, spaced)
    if kinds == "w":
        ends = _HYPHEN.split(phrase[0].text)
        plain = len(ends) == 2 and "(" not in phrase[0].text
        return Edge(phrase[0].line, ends[0], ends[1], INSIDE, values) if plain else None
    if re.fullmatch("w?[wnq]w[wnq]", kinds) and _WORDED.fullmatch(as_written(phrase)):
        first, second = name(phrase[-3:-2]), name(phrase[-1:])
        return Edge(phrase[0].line, first, second, WORD, values) if first and second else None
    if not (match := (_SPACED_PAIR if spaced else _PAIR).fullmatch(kinds)):
        return None
    sides = phrase[: match.end(1)], phrase[match.start(2) :]
    joint = phrase[match.end(1)] if match.end(1) < match.start(2) else Node(" ", " ", 0)
    tuples = [kinds_of(side) == "g" for side in sides]
    if tuples[0] != tuples[1] or (joint.kind == " " and sides[1][0].tight):
        return None
    first, second = (name(side, joint.kind == "-") for side in sides)
    if first is None or second is None:
        return None
    several = (text for text, side in zip((first, second), sides) if len(side) > 1)
    return Edge(phrase[0].line, first, second, joint.text, values, tuple(several))


def name(phrase: Phrase, linked: bool = False) -> str | None:
    """The name that the phrase spells. A decimal is a weight, unless a dash joins it to another."""
    node = phrase[-1]
    if len(phrase) > 1:
        words = phrase[:-1] if node.kind == "g" else phrase
        indexed = node.tight and not node.head and is_whole(node.text[1:-1])
        numbers = [word.text for word in words if scalar([word])]
        if (node.kind == "g" and not indexed) or not all(map(is_whole, numbers)):
            return None
        return as_written(phrase) if len(numbers) < len(words) and phrase[0].kind == "w" else None
    if node.kind == "g":  # A grid's vertex, such as `(0, 1)`.
        is_tuple = len(node.text) < GROUP_TEXT and _TUPLE.fullmatch(kinds_of(node.inside))
        weighted = is_tuple and any(n.kind == "n" and is_fractional(n.text) for n in node.inside)
        return node.text if is_tuple and not weighted and node.text[0] == "(" else None
    if node.kind == "n" and not is_whole(node.text):
        if whole := re.fullmatch(r"(\d+)\.0*", node.text):  # numpy prints a whole column so.
            return whole[1]
        return node.text if linked or re.fullmatch(r"[-+]\d+|\d+[eE]\d+", node.text) else None
    if node.kind == "w" and _NO_NAME.fullmatch(node.text):
        return None
    return node.text if node.kind in "wnq" else None


def fields(phrase: Phrase) -> dict[str, Phrase] | None:
    """The values of `key: value, key=value`, by key."""
    kinds = kinds_of(phrase[: 10 * _LONGEST])
    if len(kinds) < len(phrase) or not re.fullmatch(r"(?:[wq]:[wnqg]+?[,;/]?)+", kinds):
        return None
    keys = [match.start() for match in re.finditer("[wq]:", kinds)]
    ends = [*keys[1:], len(phrase)]
    named = {phrase[key].text: trimmed(phrase[key + 2 : end]) for key, end in zip(keys, ends)}
    return named if len(named) == len(keys) else None


def _texts(named: dict[str, Phrase]) -> Values:
    return {key: scalar(value) or as_written(value) for key, value in named.items()}


def _from_fields(phrase: Phrase) -> Edge | None:
    """`{'source': 'a', 'target': 'b', 'weight': 0.5}`."""
    named = fields(phrase) or {}
    keys = list(named)
    if not (columns := vocabulary.end_columns(keys, ())):
        return None
    first, second = (name(named.pop(keys[i]), linked=True) for i in columns)
    if first is None or second is None:
        return None
    return Edge(phrase[0].line, first, second, ",", _texts(named))


def ends_inside(text: str) -> tuple[str, str] | None:
    """The two ends in one name, such as `ab`, `v1v2` or a quoted `a-b`, if it can be so read."""
    text = re.sub(r"^w\((.+)\)$|^w_(?=\D\D$)", r"\1", text)
    parts = re.split(r"\s*(?:<?-+>|[-–—−‐‑→,:/~&<>]+)\s*|(?<=^\w)_(?=\D$)", text.strip("()[]{} "))
    if len(parts) != 2 and (
        run := re.fullmatch(r"([A-Z][A-Z]|[a-z][a-z])|(?:[a-zA-Z]_?\d+){2}", text)
    ):
        parts = list(text) if run[1] else re.findall(r"[a-zA-Z]_?\d+", text)
    return (parts[0], parts[1]) if len(parts) == 2 and all(parts) else None


def edges_in_names(names: list[tuple[int, str]], records: Records) -> list[tuple[str, str]] | None:
    """The ends in names such as `AB` and `BC`, if the user says that they are edges."""
    pairs = [ends for _, name in names if (ends := ends_inside(name))]
    chosen = records.options.format
    if len(pairs) < len(names) or chosen == "sizes":
        return None
    if chosen in ("typed", "table"):
        return pairs
    if len({end for ends in pairs for end in ends}) == 2 * len(pairs):
        return None
    line, name = names[0]
    cause = f"names such as {quoted(name)} could be edges, or items with sizes."
    raise records.error(line, cause, AS_EDGES, AS_SIZES)
