"""Graphs in JSON: node-link (networkx, d3, vis, graphology), Cytoscape, and plain lists."""

from __future__ import annotations

import json
from functools import lru_cache
from itertools import filterfalse
from typing import Any

from wecolor.errors import InputError, Place, refusal
from wecolor.formats import vocabulary
from wecolor.formats.numerals import is_fractional, is_number, negated, on_map
from wecolor.formats.records import Records
from wecolor.formats.tables.items import add_items, item_columns
from wecolor.wording import quoted

_ENDS = ("source", "target"), ("from", "to"), ("src", "dst"), ("u", "v")
_WRAPPERS = "data", "attributes", "metadata", "properties", "attrs", "attr", "props"
_KEYS = {"edges", "links", "nodes", "elements", "graph", "graphs"}
LOOKED_AT = 200
"""How many rows and cells tell a list of edges from a matrix, which is read again from its text."""


def read(data: Any, records: Records) -> None:
    records.title, records.unit = "Node-link JSON", "Edge"
    if isinstance(data, list) and data and not any(isinstance(x, (dict, list)) for x in data):
        records.title, records.unit = "List of sizes in JSON", "Item"
        add_items(enumerate(map(_text, data), 1), records)
        return
    nodes, edges = _parts(data, records)
    if edges and edges[0] == ["source", "target", "weight"]:
        records.note(f"{quoted(_text(edges[0]))} was read as a header.")
        edges = edges[1:]
    # A node with no id goes by its name, or by its place if the edges point with numbers.
    by_name = not edges or isinstance(_edge(1, edges[0], records)[0], str)
    keys = [_vertex(number, node, by_name, records) for number, node in enumerate(nodes)]
    by_place = _points_by_place(keys, edges, records)
    if by_place:
        records.note("The ends were read as places in the list of nodes, from 0.")
    for number, edge in enumerate(edges, 1):
        u, v, values = _edge(number, edge, records)
        source, target = (keys[u], keys[v]) if by_place else (_text(u), _text(v))
        records.edge(number, source, target, {name: _text(x) for name, x in values.items()})
    capacity = _text(data.get("capacity")) if isinstance(data, dict) else ""
    # With weights that are already parts of 1, the key may mean something else.
    if is_number(capacity) and any(map(_is_over_one, records.column("weight"))):
        records.capacity = capacity


def _is_over_one(text: str) -> bool:
    return (negated(text) or 0) < -1


def is_graph(data: Any) -> bool:
    """False for the JSON that is read as typed text: a matrix, named sizes, edges by pair."""
    if isinstance(data, dict):
        if isinstance(data.get("weights"), list) and "edges" in data and "nodes" not in data:
            return False
        if "matrix" in data and _KEYS & data.keys() <= {"nodes", "vertices"}:
            return False
        return bool(_KEYS & data.keys())
    items = data[:LOOKED_AT] if isinstance(data, list) else []
    if not items or not all(isinstance(item, (list, dict)) and item for item in items):
        return True
    if isinstance(items[0], dict):
        return not item_columns(list(items[0])) or bool(edge_parts(items[0]))
    rows = [list(map(_text, item[:LOOKED_AT])) for item in items if isinstance(item, list)]
    numeric = all(is_number(text) for row in rows for text in row)
    if numeric and (len(rows[0]) > 3 or len(rows[0]) == len(rows) == 3):
        return False
    named = all(len(row) == 2 and not is_number(row[0]) and is_number(row[1]) for row in rows)
    if isinstance(items[0][0], list):
        return True
    return not (named or any(is_fractional(text) for row in rows for text in row[:2]))


def _points_by_place(keys: list[str], edges: list[Any], records: Records) -> bool:
    """d3 and older networkx name an end by its place in the list, whatever its id."""
    if keys == list(map(str, range(len(keys)))):
        return False
    unknown = False
    for number, edge in enumerate(edges, 1):
        for end in _edge(number, edge, records)[:2]:
            if type(end) is not int or not 0 <= end < len(keys):
                return False
            unknown = unknown or str(end) not in records.declared
    return unknown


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
        wrapped = (isinstance(item, dict) and isinstance(item.get("data"), dict) for item in data)
        if not data or not all(wrapped):
            return [], data
        records.title = "Cytoscape JSON"
        return list(filter(is_wrapped_node, data)), list(filterfalse(is_wrapped_node, data))
    if isinstance(data, dict):
        nodes = data.get("nodes", data.get("vertices", []))
        nodes = [] if isinstance(nodes, int) else nodes  # Only their number.
        edges = data.get("edges") or data.get("links") or []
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
                raise refusal("This JSON has both “edges” and “links”.", "Remove one of them.")
            if lone or {"edges", "links"} & data.keys():
                return nodes, edges
    raise no_edges()


def no_edges() -> InputError:
    return refusal(
        "This JSON holds no list of edges.",
        "wecolor reads "
        '{"nodes": […], "edges": [{"source": "a", "target": "b", "weight": 0.5}]}, '
        "the same with “links”, and Cytoscape's “elements”.",
    )


def is_wrapped_node(item: Any) -> bool:
    """Whether an item is a node, in Cytoscape's one list of nodes and edges."""
    if not isinstance(item, dict) or not isinstance(item.get("data"), dict):
        return False
    if "group" in item:
        return bool(item["group"] != "edges")
    # With one end and no id, it is an edge that lacks the other. A node may have a `source` too.
    keys = {*item, *item["data"]}
    return len({"source", "target"} & keys) < 1 + ("id" in keys)


def _flat(item: dict[str, Any]) -> dict[str, Any]:
    """An item's fields, out of any wrapper."""
    if dict not in map(type, item.values()):
        return item
    inside: dict[str, Any] = {}
    for key, inner in item.items():
        weighted = isinstance(inner, dict) and "weight" in inner and not vocabulary.like_end(key)
        if weighted or (key in _WRAPPERS and isinstance(inner, dict)):
            inside |= inner
            item = {name: x for name, x in item.items() if name != key}
    return inside | item


def _vertex(number: int, node: Any, by_name: bool, records: Records) -> str:
    fields = _flat(node) if isinstance(node, dict) else {"id": node}
    label = _text(fields.get("name", fields.get("label")))
    own = fields.get("id", fields.get("key"))
    if own is not None:
        key = _text(own)
    elif by_name and label and label not in records.declared:
        key = label
    else:
        key = str(number)
    if key in records.declared:
        where = Place(number + 1, "Node")
        raise refusal(f"the id {quoted(key)} is taken.", "Give it its own.", at=where)
    place = fields.get("position")
    place = place if isinstance(place, dict) else fields
    position = (place["x"], place.get("y")) if "x" in place else on_map(fields)
    if isinstance(pos := fields.get("pos"), list) and len(pos) == 2:  # networkx's y grows upward.
        position = _text(pos[0]), negated(_text(pos[1]))
    records.vertex(number, key, label, position)
    return key


def _edge(number: int, edge: Any, records: Records) -> tuple[Any, Any, dict[str, Any]]:
    if parts := edge_parts(edge):
        return parts
    raise records.error(number, f"{quoted(_text(edge))} needs a “source” and a “target”.")


def edge_parts(edge: Any) -> tuple[Any, Any, dict[str, Any]] | None:
    """The two ends and the attributes, if this is an edge."""
    if isinstance(edge, list) and len(edge) == 2 and type(edge[0]) is list is not type(edge[1]):
        edge = [*edge[0][:3], edge[1]]  # `[["a", "b"], 0.5]`
    if isinstance(edge, list) and len(edge) in (2, 3) and None not in edge[:2]:
        rest = edge[2] if len(edge) == 3 else {}
        return edge[0], edge[1], rest if isinstance(rest, dict) else {"weight": rest}
    if isinstance(edge, dict):
        values = dict(_flat(edge))
        for source, target in _end_keys(tuple(values)):
            if values[source] is not None and values[target] is not None:
                return _end(values.pop(source)), _end(values.pop(target)), values
        for key in "nodes", "vertices", "ends", "endpoints", "edge", "pair":
            if isinstance(ends := values.get(key), list) and len(ends) == 2 and None not in ends:
                return ends[0], ends[1], {name: x for name, x in values.items() if name != key}
    return None


@lru_cache(maxsize=64)
def _end_keys(keys: tuple[str, ...]) -> list[tuple[str, str]]:
    names = {key.lower(): key for key in keys}
    usual = [(names[u], names[v]) for u, v in _ENDS if u in names and v in names]
    columns = None if usual else vocabulary.end_columns([*keys[:100], "weight"], ())
    return [(keys[columns[0]], keys[columns[1]])] if columns else usual


def _end(end: Any) -> Any:
    """An end's id. After a simulation, d3 has the whole node in its place."""
    if isinstance(end, dict):
        return next((end[name] for name in ("id", "index", "name") if name in end), end)
    return end


def _text(value: Any) -> str:
    if type(value) in (str, int):
        return str(value)
    return "" if value is None else json.dumps(value, ensure_ascii=False)
