"""A networkx graph, under the same rules as a file."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace
from fractions import Fraction
from numbers import Real
from typing import Any

from wecolor.errors import InputError, Setting, refusal
from wecolor.formats.assemble import assemble
from wecolor.formats.graphs.graphml_writer import EXACT_WEIGHT, exact_weight
from wecolor.formats.objects.values import checked_name, widened_notices
from wecolor.formats.options import ReadOptions
from wecolor.formats.records import Records
from wecolor.model.instance import Instance
from wecolor.model.weights import ratio_text
from wecolor.wording import quoted

# Python refuses to parse an integer with more digits than this.
_MAX_CHARACTERS = 4_300


def read_graph(graph: Any, weight: str | None, capacity: Any) -> Instance:
    """In the order of the edges' `order` attribute if all have one, else in networkx's own."""
    if not hasattr(graph, "is_directed"):
        raise InputError(f"This is a {type(graph).__name__}, not a networkx graph.")
    edges = list(graph.edges(data=True))
    if all(isinstance(data.get("order"), Real) for _, _, data in edges):
        edges.sort(key=lambda edge: edge[2]["order"])
    if weight not in ("weight", None) and edges and not any(weight in data for _, _, data in edges):
        raise InputError(f"No edge has the attribute {quoted(str(weight))}.")
    records = Records(ReadOptions(capacity=capacity, unit_weights=weight is None))
    records.unit, records.directed = "Edge", graph.is_directed()
    records.weight, records.max_characters = "weight", _MAX_CHARACTERS
    try:
        names = {node: checked_name(node) for node in graph}
    except InputError:
        raise InputError("A node is NaN or missing. Drop the rows that have no end.") from None
    for name, count in Counter(names.values()).items():
        if count > 1:
            raise InputError(f"{count} different nodes are all named {quoted(name)} as text.")
        records.vertex(0, name)
    for number, (u, v, data) in enumerate(edges, 1):
        text = exact_weight(_text(data.get(weight)), _text(data.get(EXACT_WEIGHT)))
        records.edge(number, names[u], names[v], {"weight": text})
    try:
        instance = assemble(records).instance
    except InputError as error:
        if not error.place:
            raise
        # Of the reading options, a graph has only `capacity` to offer.
        scale = [w for w in error.way_out if isinstance(w, Setting) and w.option == "capacity"]
        fix = "Every edge needs a weight from 0 to 1, or to the capacity."
        raise refusal(error.cause, fix, *scale, at=error.place) from None
    widened = widened_notices([data.get(weight) for _, _, data in edges])
    return replace(instance, notices=(*instance.notices, *widened))


def _text(value: object) -> str:
    if isinstance(value, Fraction):
        return ratio_text(value)
    return "" if value is None else str(value)
