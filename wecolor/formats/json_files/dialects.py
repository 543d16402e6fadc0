"""JSON of any kind: wecolor's own, or a graph of another program's."""

from __future__ import annotations

import re
from itertools import islice
from json import JSONDecodeError
from typing import Any

from wecolor.errors import InputError, refusal
from wecolor.formats import native
from wecolor.formats.assemble import check_text
from wecolor.formats.json_files import node_link, parser
from wecolor.formats.json_files.watcher import Watcher
from wecolor.formats.numerals import is_number
from wecolor.formats.records import Records
from wecolor.formats.typed import python, reading
from wecolor.formats.typed.contents import subject_of
from wecolor.model.document import Document

_SHORT = 200_000
"""Typed text is slower to read, so only this much is read again merely to explain a refusal."""
_OBJECT = re.compile(r'[\s\[]*+\{\s*+"[^"]*+(?:"\s*+:|"?\s*+\Z)')
_INEXACT = ("positions", "colors")
"""The parts of our own files that are checked by their numbers' types, and hold no weight."""


def read(text: str, records: Records) -> Document | None:
    # The limits apply while the text is parsed, and `format` may be its last key.
    ours = re.search(rf'"format"\s*:\s*"{native.FORMAT}"', text)
    watcher = Watcher(records.options, native.MAX_CHARACTERS if ours else records.max_characters)
    try:
        data = parser.parse(text, watcher, _INEXACT)
    except InputError as error:
        # `[1/2, 1/3]` only starts like JSON, and a Python dictionary may have double quotes.
        if records.options.format or not isinstance(error.__cause__, JSONDecodeError):
            raise
        if error.__cause__.pos > _SHORT:  # So much JSON was meant as JSON.
            raise
        if _OBJECT.match(text) and (python.read(text) is None or not _is_python(text)):
            raise
        reading.read(text, records)
        return None
    if isinstance(data, dict) and data.get("format") == native.FORMAT:
        return _read_ours(data, records)
    if isinstance(data, dict) and data.get("format") == "wecolor-instances":
        fix = "Add it on the app's My instances page."
        raise refusal("This file holds a whole list of instances.", fix)
    if node_link.is_graph(data):
        node_link.read(data, records)
    elif isinstance(data, list) or _is_flat(data, short=len(text) < _SHORT):
        reading.read(text, records)
    else:
        raise node_link.no_edges()
    return None


def _is_python(text: str) -> bool:
    """Whether more than a stray comma or a cut keeps this from being JSON."""
    return re.search(r"[('#]|\d/\d|\b(?:True|False|None)\b|\{\s*\d|\}\s*\n\{", text) is not None


def _is_flat(data: dict[str, Any], short: bool) -> bool:
    """Whether an object may hold sizes or weights by name, or under a key such as `items`.

    A `short` one with other lists is read too, only to be told that it is an adjacency list.
    """
    entries = list(islice(data.items(), 100))
    if any(subject_of(key) and isinstance(value, (list, dict)) for key, value in entries):
        return True
    values = [value for _, value in entries]
    inner = [x for value in values if isinstance(value, dict) for x in islice(value.values(), 100)]
    if not short and any(isinstance(value, list) for value in values + inner):
        return False
    return bool(values) and all(is_number(value) for value in values if isinstance(value, str))


def _read_ours(data: Any, records: Records) -> Document | None:
    """The document as saved, or None if options change it, in which case it is in `records`."""
    options = records.options
    records.title, records.unit = "wecolor JSON", "Edge"
    document = native.from_json(data)
    instance = document.instance
    check_text([document.name, *instance.vertices, *map(str, set(document.colors or ()))])
    if options.capacity is None and not options.unit_weights and not options.two_sided:
        return document
    records.name, records.own_positions = document.name, True
    records.max_characters, records.scaled_by = native.MAX_CHARACTERS, instance.capacity
    for name in instance.vertices:
        records.vertex(0, name, position=document.positions.get(name))
    columns = {"weight": native.weight_texts(instance.weights)}
    if document.colors is not None:
        columns["color"] = ["" if color is None else str(color) for color in document.colors]
    name_of = instance.vertices.__getitem__
    sources, targets = map(name_of, instance.sources), map(name_of, instance.targets)
    records.edges(range(1, instance.size + 1), sources, targets, columns)
    return None
