"""The nodes that typed text is cut into, and what is done to a phrase of them."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple


class Node(NamedTuple):
    """A phrase's kinds, joined, are a string, so the grammar is a few regular expressions."""

    kind: str
    """`w` a word, `n` a number, `q` a quoted name, `g` a group, `-` a dash or an arrow, `:` a
    colon or `=`, `,` and `;` themselves, and `/` a line's end inside a group."""
    text: str
    """As typed, without quotes. A long group has only its start."""
    line: int
    tight: bool = False
    """Whether no space comes before it."""
    inside: Sequence[Node] = ()
    head: str = ""
    """The name before a group that is a call, such as `array` or `w`."""


Phrase = Sequence[Node]

GROUP_TEXT = 200
_NUMBER_CALL = re.compile(r"(?:\w+\.)?(?:Fraction|F|Rational|Decimal|(?:float|u?int|str_)\d*)")
_CALL = re.compile(
    r"(?:\w+\.)*(?:add_edge|(?:add_(?:weighted_)?(?:edges|nodes)_from)|add_node|from_(?:edges|sizes)"
    r"|\w*(?:Graph|View|Edge|Dict)|(?:as)?array|matrix|tensor|list|tuple|(?:frozen)?set"
    r"|(?:default)?dict|dict_items|Counter|DataFrame|Series"
    r"|(?i:edge|weight|size|load|demand|[wcsde]|\\omega|ω))"
)


def add_group(nodes: list[Node], group: Node) -> None:
    """Add a group to a phrase, as one node with the word before it if the two are a call."""
    before = nodes[-1] if nodes and group.tight and nodes[-1].kind == "w" else None
    inside = kinds_of(group.inside[:4])
    if before is None:
        nodes.append(group)
    elif group.text == "[]":  # As C and Java declare an array.
        pass
    elif _NUMBER_CALL.fullmatch(before.text) and inside in ("n", "q", "n,n"):
        kind = "q" if before.text.endswith("str_") else "n"
        nodes[-1] = before._replace(kind=kind, text="/".join(n.text for n in group.inside[::2]))
    elif _CALL.fullmatch(before.text) and inside != "n" and (inside != "w" or "-" in group.text):
        nodes[-1] = group._replace(tight=before.tight, head=before.text)
    elif inside == "w":  # A name such as `f(x)`.
        nodes[-1] = before._replace(text=before.text + group.text)
    else:
        nodes.append(group)


def kinds_of(phrase: Phrase) -> str:
    return "".join([node.kind for node in phrase])


def as_written(phrase: Phrase) -> str:
    """The phrase much as it was typed."""
    texts = (" " * (not node.tight) + node.head + node.text for node in phrase[:40])
    return "".join(texts).strip()


def trimmed(phrase: Phrase) -> Phrase:
    """Without the comma, semicolon or full stop that may end a row."""
    end = len(phrase)
    while end and (phrase[end - 1].kind in ",;/" or phrase[end - 1][:2] == ("w", ".")):
        end -= 1
    return phrase[:end] if end < len(phrase) else phrase


def split(phrase: Phrase, marks: str) -> list[Phrase]:
    """The runs between the given marks, less the empty ones."""
    return [phrase[slice(*run.span())] for run in re.finditer(f"[^{marks}]+", kinds_of(phrase))]
