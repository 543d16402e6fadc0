"""JSON of any kind: wecolor's own, or a graph of another program's."""

from __future__ import annotations

import re
from typing import Any

from wecolor.errors import refusal
from wecolor.formats import native
from wecolor.formats.assemble import check_text
from wecolor.formats.json_files import node_link, parser
from wecolor.formats.json_files.watcher import Watcher
from wecolor.formats.records import Records
from wecolor.model.document import Document

_INEXACT = ("positions", "colors")
"""The parts of our own files that are checked by their numbers' types, and hold no weight."""


def read(text: str, records: Records) -> Document | None:
    # The limits apply while the text is parsed, and `format` may be its last key.
    ours = re.search(rf'"format"\s*:\s*"{native.FORMAT}"', text)
    watcher = Watcher(records.options, native.MAX_CHARACTERS if ours else records.max_characters)
    data = parser.parse(text, watcher, _INEXACT)
    if isinstance(data, dict) and data.get("format") == native.FORMAT:
        return _read_ours(data, records)
    if isinstance(data, dict) and data.get("format") == "wecolor-instances":
        fix = "Add it on the app's My instances page."
        raise refusal("This file holds a whole list of instances.", fix)
    node_link.read(data, records)
    return None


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
