"""wecolor's own versioned JSON. Files, links and the browser's storage all hold this form."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from functools import cache
from typing import Any

from wecolor.errors import InputError, refusal
from wecolor.model.document import VIEWS, Document, Replay
from wecolor.model.instance import Instance
from wecolor.model.options import TYPES, Options
from wecolor.model.steps import MAX_COLOR, Step
from wecolor.model.weights import MAX_EXPONENT, exact_text, is_integer, parse_number, ratio_text

FORMAT = "wecolor"
VERSION = 1
"""Readers pass over keys that they do not know, so an optional key needs no new version."""
# A weight divided by a capacity can be far longer than either was as typed.
MAX_CHARACTERS = 2_000


def weight_texts(weights: Sequence[Fraction]) -> list[str]:
    """Each weight as text that reads back exactly: as a ratio, where an exponent would not."""
    least, most = Fraction(1, 10**MAX_EXPONENT), 10**MAX_EXPONENT
    distinct = dict(zip(map(id, weights), weights))
    texts = {k: exact_text(w) if least <= w <= most else ratio_text(w) for k, w in distinct.items()}
    return list(map(texts.__getitem__, map(id, weights)))


def to_json(document: Document) -> dict[str, Any]:
    """The document as plain data."""
    instance = document.instance
    names, texts = instance.vertices, weight_texts(instance.weights)
    data: dict[str, Any] = {
        "format": FORMAT,
        "version": VERSION,
        "name": document.name,
        "vertices": list(instance.vertices),
        "edges": [
            [names[u], names[v], w] for u, v, w in zip(instance.sources, instance.targets, texts)
        ],
    }
    if instance.capacity != 1:
        (data["capacity"],) = weight_texts([instance.capacity])
    if document.positions:
        places = map(document.positions.get, instance.vertices)
        data["positions"] = [place and list(place) for place in places]
    if document.colors is not None:
        data["colors"] = list(document.colors)
    if document.replay:
        data["replay"] = replay_to_json(document.replay)
    return data


def replay_to_json(replay: Replay) -> dict[str, Any]:
    data: dict[str, Any] = {
        "algorithm": replay.algorithm,
        "types": replay.options.types,
        "root": replay.options.root,
        "step": replay.step,
    }
    if replay.steps is not None:
        data["steps"] = [list(step) for step in replay.steps]
    if replay.view:
        data["view"] = replay.view
    if replay.moves:
        data["moves"] = list(replay.moves)
    return data


def from_json(data: object) -> Document:
    """Read what `to_json` wrote, trusting none of it."""
    if not isinstance(data, dict) or data.get("format") != FORMAT:
        raise InputError("This is not a wecolor document.")
    if data.get("version") != VERSION:
        raise InputError(
            f"This wecolor document has version {repr(data.get('version'))[:20]}, and this wecolor "
            f"reads version {VERSION}. A newer wecolor may open it."
        )
    vertices = _list(data, "vertices", lambda name: isinstance(name, str))
    edges = _list(data, "edges", lambda edge: _row(edge, str, str, (str, int, float)))
    instance = replace(_instance(vertices, edges), capacity=_capacity(data.get("capacity", 1)))
    positions = {}
    if "positions" in data:
        places = _list(data, "positions", _is_place, len(vertices))
        positions = {name: (place[0], place[1]) for name, place in zip(vertices, places) if place}
    colors = None
    if "colors" in data:
        kinds = (int, str, type(None))
        colors = tuple(_list(data, "colors", lambda color: type(color) in kinds, len(edges)))
    replay = _replay(data["replay"], instance) if data.get("replay") is not None else None
    return Document(instance, str(data.get("name") or ""), positions, colors, replay)


def _instance(vertices: list[str], edges: list[list[Any]]) -> Instance:
    @cache
    def weight(text: str) -> object:
        try:
            return parse_number(text, MAX_CHARACTERS)
        except InputError:
            return text  # Instance.from_edges reports it, with the edge's number.

    try:
        return Instance.from_edges(((u, v, weight(str(w))) for u, v, w in edges), vertices)
    except InputError as error:  # Its advice on a capacity does not apply to a saved file.
        raise refusal(error.cause, at=error.place) from None


def _capacity(given: object) -> Fraction:
    with suppress(InputError):
        if (capacity := parse_number(str(given), MAX_CHARACTERS)) > 0:
            return capacity
    raise _damaged("capacity")


def _replay(data: Any, instance: Instance) -> Replay:
    if not isinstance(data, dict):
        raise _damaged("replay")
    fields: list[Any] = [
        data.get("algorithm"),
        data.get("types", TYPES),
        data.get("root"),
        data.get("step", 0),
    ]
    if not _row(fields, str, int, (str, type(None)), int):
        raise _damaged("replay")
    algorithm, types, root, step = fields
    steps = None
    if "steps" in data:
        rows = _list(data, "steps", lambda row: _row(row, int, int, str, int, int, int))
        steps = tuple(Step(*row) for row in rows)
        if sorted(s.edge for s in steps) != list(range(instance.size)) or not all(
            1 <= s.color <= MAX_COLOR and -1 <= s.at < len(instance.vertices) for s in steps
        ):
            raise _damaged("steps")
    moves = _list(data, "moves", lambda c: is_integer(c, 1, MAX_COLOR)) if "moves" in data else []
    if len(moves) > instance.size:
        raise _damaged("moves")
    # A view is only a preference, so one that a later wecolor adds is no reason to refuse.
    view = data["view"] if data.get("view") in VIEWS else None
    step = min(max(step, 0), instance.size)
    return Replay(algorithm, Options(types, root), step, steps, view, tuple(moves))


def _list(
    data: dict[str, Any], key: str, valid: Callable[[Any], bool], length: int | None = None
) -> list[Any]:
    items = data.get(key)
    if not isinstance(items, list) or length not in (None, len(items)):
        raise _damaged(key)
    for number, item in enumerate(items, 1):
        if not valid(item):
            raise _damaged(key, f" at entry {number}")
    return items


def _row(row: object, *kinds: type | tuple[type, ...]) -> bool:
    return isinstance(row, list) and len(row) == len(kinds) and all(map(isinstance, row, kinds))


def _is_place(place: Any) -> bool:
    number = (int, float)
    return place is None or (
        _row(place, number, number) and all(abs(x) < 1e9 and math.isfinite(x) for x in place)
    )


def _damaged(key: str, where: str = "") -> InputError:
    return InputError(f"This wecolor document is damaged: “{key}” is not as expected{where}.")
