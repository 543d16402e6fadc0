"""What the name of a column or an attribute says it holds."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache

from wecolor.errors import Setting, refusal
from wecolor.wording import quoted, quoted_list

_NODE = "(?:node )?"
_NOUN = r"(?: ?(?:node|vertex|id|name|label|ip|host))*"
_ENDS = [
    (re.compile(first), re.compile(second))
    for first, second in [
        (
            rf"{_NODE}(?:source|src|from|origin|sender|tail|von|quelle){_NOUN}",
            rf"{_NODE}(?:target|tgt|dst|dest(?:ination)?|to|sink|receiver|head|nach|ziel){_NOUN}",
        ),
        (r"(?:node|vertex|id|end|name) ?[1au]", r"(?:node|vertex|id|end|name) ?[2bv]"),
    ]
]
_SHORT_ENDS = re.compile(r"u,v|input( \w+)?,output( \w+)?")
_OTHER_ENDS = re.compile(
    r"i,j|s,t|([nv]) ?1,\1 ?2|(?:in,out|inlet,outlet|ingress,egress|left,right|start,end)"
    r"|(node|vertex|end ?point) [ix1],\2 [jy2]"
)
_CAPACITY = re.compile(r"(?:bin |max |roll )?(?:cap|capacity)|(?:bin|roll) (?:size|length|width)")
_ITEM = re.compile(r"(?:items?|piece|object|job|part|product|name|label|id)(?: (?:id|name|no|\w))?")
_ROW_NUMBER = re.compile(
    r"|#|no|nr|num|number|[nijkt]|row|step|index|idx|order|(?:edge|request)(?: \w+)?"
)
_PAIR = re.compile(r"([^\W\d]{4,})(?: ?1,\1 ?2| a,\1 b)")
_WEIGHT = re.compile(r"w(?: e| u v| i j)?|wt|wgt|(?:.* )?(?:weights?|gewicht|poids|peso)(?: .*)?")
_AMOUNT = re.compile(r"\b(?:value|size|demand|load|traffic|bandwidth|flow|volume|amount)s?\b")
_COLOR = re.compile(r"(?:edge )?colou?r")
_SERIAL = re.compile(r"(?:.* )?(?:id|suid|key|index|order)|unnamed \d+")


def words(name: str) -> str:
    """`FromNodeId` and `from_node_id` alike as `from node id`."""
    return _words(name[:200])


@lru_cache(maxsize=1024)
def _words(name: str) -> str:
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name)
    return " ".join(re.findall(r"[^\W_]+", spaced.casefold()))


def end_columns(
    names: Sequence[str], body: Iterable[Sequence[str]] | None = None
) -> tuple[int, int] | None:
    """The columns whose names say that they are an edge's two ends.

    Names such as `u` and `v` could be vertices, so they count only if the `body` below shows not.
    """
    shortest_first = sorted(enumerate(map(words, names)), key=lambda column: len(column[1]))
    for patterns in _ENDS:
        source, target = ([i for i, name in shortest_first if p.fullmatch(name)] for p in patterns)
        if source and target:
            return source[0], target[0]
    if len(names) > 1 and _PAIR.fullmatch(f"{words(names[0])},{words(names[1])}"):
        return 0, 1
    if body is None or any(re.match(r"\W*\d", name) for name in names):
        return None
    for i in range(min(len(names) - 1, 3)):
        pair = f"{words(names[i])},{words(names[i + 1])}"
        if _SHORT_ENDS.fullmatch(pair) or (len(names) > 2 and _OTHER_ENDS.fullmatch(pair)):
            # After two columns of names, `in,out` is more likely traffic than ends.
            first = (
                sum(not like_value(name) and not like_row_number(name) for name in names[:i]) < 2
            )
            # A matrix has the same names down its first column.
            below = (cell for row in body for cell in row[: 1 if i else 2])
            weighed = not i and any(map(like_value, names[2:])) and "w" not in names
            apart = weighed or {*names[i : i + 2]}.isdisjoint(below)
            return (i, i + 1) if first and apart else None
    return None


def like_weight(name: str) -> bool:
    return _WEIGHT.fullmatch(words(name)) is not None


def like_amount(name: str) -> bool:
    """Whether the name is like `load` or `size`: a likely weight, if it has no rival."""
    return _AMOUNT.search(words(name)) is not None


def like_value(name: str) -> bool:
    return like_weight(name) or like_amount(name)


def like_color(name: str) -> bool:
    return _COLOR.fullmatch(words(name)) is not None


def like_serial(name: str) -> bool:
    """Whether the name is like `id`, whose numbers identify an edge and measure nothing."""
    return _SERIAL.fullmatch(words(name)) is not None


def like_row_number(name: str) -> bool:
    return like_serial(name) or _ROW_NUMBER.fullmatch(words(name)) is not None


def like_capacity(name: str) -> bool:
    return _CAPACITY.fullmatch(words(name)) is not None


def like_item(name: str) -> bool:
    return like_row_number(name) or _ITEM.fullmatch(words(name)) is not None


def like_end(name: str) -> bool:
    return any(pattern.fullmatch(words(name)) for pair in _ENDS for pattern in pair)


def like_total(name: str) -> bool:
    """Whether this labels a row or a column of sums."""
    return words(name) in ("total", "totals", "grand total", "sum", "subtotal", "total weight", "σ")


def same_name(name: str, wanted: str) -> bool:
    return name.casefold() in (wanted.strip().casefold(), f"column {wanted.strip()}")


def find(option: str, wanted: str, names: Sequence[str]) -> str:
    """The one of `names` that the user gave for an option, in any letter case."""
    for name in sorted(names, key=lambda name: name != wanted):
        if same_name(name, wanted):
            return name
    cause = f"The {option} option names {quoted(wanted)}, which is not in this file."
    if not names:
        raise refusal(cause, Setting("read the file", option, (None,)))
    choose = Setting("choose one", option, tuple(names))
    raise refusal(f"{cause} It has {quoted_list(names)}.", choose)
