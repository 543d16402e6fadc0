"""Graphs in JSON: node-link (networkx, d3, vis, graphology), Cytoscape, and plain lists."""

from __future__ import annotations

import json
from typing import Any

from wecolor.errors import InputError
from wecolor.formats import bin_packing
from wecolor.formats.records import Records
from wecolor.weights import quoted

_ENDS = ("source", "target"), ("from", "to"), ("src", "dst"), ("u", "v")
_WRAPPERS = "data", "attributes", "metadata"


def read(data: Any, records: Records) -> None:
    records.title, records.unit = "Node-link JSON", "Edge"
    if isinstance(data, list) and data and not any(isinstance(x, (dict, list)) for x in data):
        records.title, records.unit = "List of sizes in JSON", "Item"
        bin_packing.add_items(enumerate(map(_text, data), 1), records)
        return
    nodes, edges = _parts(data, records)
    records.expect(records.options.max_edges + 1, edges=len(edges))
    keys = [_vertex(number, node, records) for number, node in enumerate(nodes)]
    # d3 and older networkx point to a node by its place in the list.
    by_place = not any(key.lstrip("-").isdigit() for key, n in zip(keys, nodes) if _has_id(n))
    for number, edge in enumerate(edges, 1):
        *ends, values = _edge(number, edge, records)
        source, target = (_end(end, keys if by_place else []) for end in ends)
        records.edge(number, source, target, {name: _text(x) for name, x in values.items()})


def _parts(data: Any, records: Records) -> tuple[list[Any], list[Any]]:
    """The nodes and the edges, wherever this dialect keeps them."""
    if isinstance(data, dict) and not {"edges", "links", "elements", "nodes"} & data.keys():
        graphs = data.get("graphs", [data.get("graph")])
        if isinstance(graphs, list) and graphs and isinstance(graphs[0], dict):
            records.count_graphs(len(graphs))
            data = next(g for number, g in enumerate(graphs, 1) if records.wants_graph(number))
    if isinstance(data, dict):
        kind = data["options"].get("type") if isinstance(data.get("options"), dict) else None
        records.directed = data.get("directed") is True or kind == "directed"
        if "elements" in data:
            records.title, data = "Cytoscape JSON", data["elements"]
    if isinstance(data, list):
        if not all(isinstance(item, dict) and isinstance(item.get("data"), dict) for item in data):
            return [], data
        records.title = "Cytoscape JSON"
        return [x for x in data if not _is_edge(x)], [x for x in data if _is_edge(x)]
    if isinstance(data, dict):
        nodes, edges = data.get("nodes", []), data.get("edges") or data.get("links") or []
        if isinstance(nodes, dict):
            nodes = [
                (_flat(x) if isinstance(x, dict) else {}) | {"id": k} for k, x in nodes.items()
            ]
        if isinstance(edges, dict):
            edges = list(edges.values())
        # With nodes alone, any other list may be the edges under a name unknown here.
        lone = "nodes" in data and not any(
            isinstance(data[k], list) for k in data.keys() - {"nodes"}
        )
        if isinstance(nodes, list) and isinstance(edges, list):
            if data.get("edges") and data.get("links"):
                raise InputError("This JSON has both “edges” and “links”. Remove one of them.")
            if lone or {"edges", "links"} & data.keys():
                return nodes, edges
    raise InputError(
        "This JSON holds no list of edges. wecolor reads "
        '{"nodes": […], "edges": [{"source": "a", "target": "b", "weight": 0.5}]}, '
        "the same with “links”, and Cytoscape's “elements”."
    )


def _is_edge(element: dict[str, Any]) -> bool:
    if "group" in element:
        return bool(element["group"] == "edges")
    return "source" in element["data"] and "target" in element["data"]


def _flat(item: dict[str, Any]) -> dict[str, Any]:
    """An item's fields, out of any wrapper. Cytoscape keeps only display state beside `data`."""
    for wrapper in _WRAPPERS:
        if isinstance(inner := item.get(wrapper), dict):
            return inner | {name: x for name, x in item.items() if name != wrapper}
    return item


def _has_id(node: Any) -> bool:
    return not isinstance(node, dict) or not {"id", "key"}.isdisjoint(_flat(node))


def _vertex(number: int, node: Any, records: Records) -> str:
    fields = _flat(node) if isinstance(node, dict) else {"id": node}
    label = _text(fields.get("name", fields.get("label")))
    key = _text(fields.get("id", fields.get("key", label or number)))
    if key in records.declared:
        if _has_id(node):
            raise InputError(f"Node {number + 1}: the id {quoted(key)} is taken. Give it its own.")
        key = f"#{number}"
    place = fields.get("position")
    place = place if isinstance(place, dict) else fields
    records.vertex(number, key, label, (place.get("x"), place.get("y")))
    return key


def _edge(number: int, edge: Any, records: Records) -> tuple[Any, Any, dict[str, Any]]:
    if isinstance(edge, list) and len(edge) in (2, 3) and None not in edge[:2]:
        rest = edge[2] if len(edge) == 3 else {}
        return edge[0], edge[1], rest if isinstance(rest, dict) else {"weight": rest}
    if isinstance(edge, dict):
        values = dict(_flat(edge))
        names = {name.lower(): name for name, value in values.items() if value is not None}
        for source, target in _ENDS:
            if source in names and target in names:
                return values.pop(names[source]), values.pop(names[target]), values
    raise records.error(number, f"{quoted(_text(edge))} needs a “source” and a “target”.")


def _end(end: Any, keys: list[str]) -> str:
    if isinstance(end, dict):  # d3 swaps in the node itself once it has run.
        end = next((end[name] for name in ("id", "index", "name") if name in end), end)
    return keys[end] if type(end) is int and 0 <= end < len(keys) else _text(end)


def _text(value: Any) -> str:
    if isinstance(value, str):
        return value
    return "" if value is None else json.dumps(value, ensure_ascii=False)
