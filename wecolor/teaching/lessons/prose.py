"""A lesson's text as the browser gets it: plain, **bold**, and [words](bin 2) that light things."""

from __future__ import annotations

import re
from typing import Any

from wecolor.errors import InputError
from wecolor.model.instance import Instance
from wecolor.teaching.lessons.facts import edge_index, vertex_index
from wecolor.views.payload import Json
from wecolor.wording import quoted

_MARKED = re.compile(r"\*\*(.+?)\*\*|\[([^\]]+)\]\(([^)]*)\)")
_OPERATOR = re.compile(" ([=+−×÷≤]) ")
"""A formula does not break at these."""
_KINDS = {
    "item": "edges",
    "edge": "edges",
    "vertex": "vertices",
    "bin": "colors",
    "color": "colors",
    "part": "parts",
}


def spans(text: Any, instance: Instance) -> list[Json]:
    """The text in pieces. No piece is markup, so a name in it stays text.

    >>> spans("A **full** [bin](bin 2).", Instance.from_sizes([1]))[1:4]
    [{'text': 'full', 'bold': True}, {'text': ' '}, {'text': 'bin', 'lights': {'colors': [2]}}]
    """
    text, found, end = _OPERATOR.sub("\xa0\\1\xa0", " ".join(str(text).split())), [], 0
    for match in _MARKED.finditer(text):
        bold, words, target = match.groups()
        piece: Json = {"text": bold or words}
        if bold:
            piece["bold"] = True
        elif target.startswith(("./", "https://")):
            piece["href"] = target
        else:
            piece["lights"] = lights(target, instance)
        found += [{"text": text[end : match.start()]}, piece]
        end = match.end()
    return [piece for piece in [*found, {"text": text[end:]}] if piece["text"]]


def lights(target: str, instance: Instance) -> Json:
    """What a target such as `edge 1, 3-5; vertex a` names. `2: bin 1` is in the second picture.

    >>> lights("2: item 1-2 and 4; vertex b", Instance.from_sizes([1] * 4))
    {'picture': 1, 'edges': [0, 1, 3], 'vertices': [1]}
    """
    found: Json = {}
    if picture := re.match(r"(\d):", target):
        found["picture"], target = int(picture[1]) - 1, target[2:]
    for clause in filter(None, map(str.strip, target.split(";"))):
        kind, _, rest = clause.partition(" ")
        if kind not in _KINDS:
            raise InputError(f"{quoted(clause)} must start with one of: {', '.join(_KINDS)}.")
        names = [name for name in re.split(r", *| and ", rest.strip()) if name]
        values: list[Any] = names
        if kind == "vertex":
            values = [vertex_index(instance, name) for name in names]
        elif kind != "part":
            ranges = (name.split("-") for name in names)
            values = [n for ends in ranges for n in range(int(ends[0]), int(ends[-1]) + 1)]
        if _KINDS[kind] == "edges":
            values = [edge_index(instance, number) for number in values]
        found.setdefault(_KINDS[kind], []).extend(values)
    return found
