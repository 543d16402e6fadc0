"""JSON of any kind: parsed with its numbers as text, and held to the limit on nesting."""

from __future__ import annotations

import json
import re
from typing import Any

from wecolor.document import Document
from wecolor.errors import InputError
from wecolor.formats import native
from wecolor.formats.assemble import check_text
from wecolor.formats.limits import MAX_NESTING, check_count, check_nesting
from wecolor.formats.records import Records
from wecolor.formats.text import with_newlines
from wecolor.weights import MAX_CHARACTERS, quoted


def parse(text: str) -> Any:
    ours = re.search(rf'"format"\s*:\s*"{native.FORMAT}"', text)
    text = with_newlines(text)
    try:
        data = json.loads(text, parse_float=None if ours else str, parse_constant=str)
    except json.JSONDecodeError as error:
        found = text[error.pos : error.pos + 50].partition("\n")[0]
        place = f"at {quoted(found)}" if found.strip() else "at the end of the line"
        raise InputError(
            f"Line {error.lineno}: this is not valid JSON {place} ({error.msg.lower()})."
        ) from None
    except ValueError:
        raise InputError(f"A number is past the limit of {MAX_CHARACTERS} characters.") from None
    except RecursionError:
        check_nesting(MAX_NESTING + 1)
    level, depth = [data], 0
    while level := [item for item in level if isinstance(item, (dict, list))]:
        depth += 1
        check_nesting(depth)
        level = [x for item in level for x in (item.values() if isinstance(item, dict) else item)]
    return data


def is_ours(data: Any) -> bool:
    return isinstance(data, dict) and data.get("format") == native.FORMAT


def read_ours(data: Any, records: Records) -> Document | None:
    """The document as saved, or None if options change it, in which case it is in `records`."""
    options = records.options
    records.title, records.unit = "wecolor JSON", "Edge"
    for key, allowed in ("edges", options.max_edges), ("vertices", 2 * options.max_edges):
        if isinstance(data.get(key), list):
            check_count(len(data[key]), key, allowed)
    document = native.from_json(data)
    instance = document.instance
    check_text([document.name, *instance.vertices, *map(str, set(document.colors or ()))])
    if options.capacity is None and not options.unit_weights and not options.two_sided:
        return document
    records.name, records.own_layout = document.name, True
    records.max_characters = native.MAX_CHARACTERS
    for name in instance.vertices:
        records.vertex(0, name, position=document.positions.get(name))
    columns = {"weight": native.weight_texts(instance.weights)}
    if document.colors is not None:
        columns["color"] = ["" if color is None else str(color) for color in document.colors]
    name_of = instance.vertices.__getitem__
    sources, targets = map(name_of, instance.sources), map(name_of, instance.targets)
    records.edges(range(1, instance.size + 1), sources, targets, columns)
    return None
