"""GraphML out, and what wecolor's own files add to the standard so as to lose nothing."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from html import escape

from wecolor.formats.native import MAX_CHARACTERS, weight_texts
from wecolor.model.document import Document
from wecolor.model.weights import parse_number

GRAPH_ID = "wecolor"
EXACT_WEIGHT = "exact_weight"
"""Beside `weight`, which must be a double, for a weight such as 1/3."""

_NOT_XML = re.compile(r"[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9A-F]{4})")
_WHITE = {ord(space): f"&#{ord(space)};" for space in "\t\n\r\ufeff"}


def to_graphml(document: Document) -> str:
    return "\n".join(_lines(document)) + "\n"


def exact_weight(weight: str, exact: str) -> str:
    """The exact weight, unless another program has since changed the rounded one."""
    if not exact:
        return weight
    try:
        return exact if float(parse_number(exact, MAX_CHARACTERS)) == float(weight) else weight
    except (ValueError, OverflowError):
        return weight


def unescaped(text: str) -> str:
    """XML cannot hold control characters, so ours spells them as Office does: `_x0007_`."""
    return re.sub(r"_x([0-9A-F]{4})_", lambda match: chr(int(match[1], 16)), text)


def _escaped(text: str) -> str:
    return escape(_NOT_XML.sub(lambda match: f"_x{ord(match[0]):04X}_", text)).translate(_WHITE)


def _lines(document: Document) -> Iterator[str]:
    instance, colors = document.instance, document.colors
    weights = weight_texts(instance.weights)
    keys = [("graph", "name", "string"), ("edge", "weight", "double"), ("edge", "order", "int")]
    if any("/" in text for text in weights):
        keys.append(("edge", EXACT_WEIGHT, "string"))
    if colors is not None:
        keys.append(("edge", "color", "string" if str in map(type, colors) else "long"))
    if document.positions:
        keys += [("node", "x", "double"), ("node", "y", "double")]
    yield '<?xml version="1.0" encoding="UTF-8"?>'
    yield '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">'
    for domain, name, kind in keys:
        yield f'  <key id="{name}" for="{domain}" attr.name="{name}" attr.type="{kind}"/>'
    yield f'  <graph id="{GRAPH_ID}" edgedefault="undirected">'
    yield f"    {_data({'name': _escaped(document.name)})}"
    ids = list(map(_escaped, instance.vertices))
    for name, id_ in zip(instance.vertices, ids):
        position = dict(zip("xy", document.positions.get(name, ())))
        yield f'    <node id="{id_}">{_data(position)}</node>'
    for e, (u, v, text) in enumerate(zip(instance.sources, instance.targets, weights)):
        values: dict[str, object] = {"weight": text, "order": e + 1}
        if "/" in text:
            values |= {"weight": float(instance.weights[e]), EXACT_WEIGHT: text}
        if colors is not None and colors[e] is not None:
            values["color"] = _escaped(str(colors[e]))
        yield f'    <edge id="e{e + 1}" source="{ids[u]}" target="{ids[v]}">{_data(values)}</edge>'
    yield "  </graph>"
    yield "</graphml>"


def _data(values: Mapping[str, object]) -> str:
    return "".join(f'<data key="{key}">{value}</data>' for key, value in values.items())
