"""A networkx graph, under the same rules as a file."""

from __future__ import annotations

from collections import Counter
from fractions import Fraction
from numbers import Real
from typing import Any

from wecolor.errors import InputError, refusal
from wecolor.formats.assemble import assemble
from wecolor.formats.graphs.graphml_writer import EXACT_WEIGHT, exact_weight
from wecolor.formats.options import ReadOptions
from wecolor.formats.records import Records
from wecolor.model.instance import Instance
from wecolor.model.weights import ratio_text
from wecolor.wording import quoted

# Python refuses to parse an integer with more digits than this.
_MAX_CHARACTERS = 4_300


def read_graph(graph: Any, weight: str) -> Instance:
    """In the order of the edges' `order` attribute if all have one, else in networkx's own."""
    if not hasattr(graph, "is_directed"):
        raise InputError(f"This is a {type(graph).__name__}, not a networkx graph.")
    edges = list(graph.edges(data=True))
    if all(isinstance(data.get("order"), Real) for _, _, data in edges):
        edges.sort(key=lambda edge: edge[2]["order"])
    if weight != "weight" and edges and not any(weight in data for _, _, data in edges):
        raise InputError(f"No edge has the attribute {quoted(str(weight))}.")
    records = Records(ReadOptions())
    records.unit, records.directed = "Edge", graph.is_directed()
    records.weight, records.max_characters = "weight", _MAX_CHARACTERS
    for name, count in Counter(map(str, graph)).items():
        if count > 1:
            raise InputError(f"{count} different nodes are all named {quoted(name)} as text.")
        records.vertex(0, name)
    for number, (u, v, data) in enumerate(edges, 1):
        text = exact_weight(_text(data.get(weight)), _text(data.get(EXACT_WEIGHT)))
        records.edge(number, str(u), str(v), {"weight": text})
    try:
        return assemble(records).instance
    except InputError as error:
        fix = "Every edge needs a weight from 0 to 1."  # A graph has no reading options to offer.
        raise refusal(error.cause, fix, at=error.place) from None


def _text(value: object) -> str:
    if isinstance(value, Fraction):
        return ratio_text(value)
    return "" if value is None else str(value)
