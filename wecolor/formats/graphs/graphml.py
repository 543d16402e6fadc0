"""GraphML, with yEd's labels and positions. Nested graphs are read as one."""

from __future__ import annotations

from typing import NamedTuple

from wecolor.formats.graphs.graphml_writer import EXACT_WEIGHT, GRAPH_ID, exact_weight, unescaped
from wecolor.formats.graphs.xml_reader import XmlReader
from wecolor.formats.native import MAX_CHARACTERS
from wecolor.formats.numerals import on_map
from wecolor.formats.records import Records

# Not in the standard, but some programs write these as XML attributes.
_INLINE = {"weight", "label"}


class _Element(NamedTuple):
    """An open graph, node or edge."""

    line: int
    keys: tuple[str, ...]
    values: dict[str, str]


def read(text: str, records: Records) -> None:
    records.title = "GraphML"
    reader = _Reader(records)
    reader.parse(text)
    records.count_graphs(reader.graphs)


class _Reader(XmlReader):
    root = "graphml"

    def __init__(self, records: Records) -> None:
        super().__init__()
        self.records = records
        self.graphs = 0
        self.wanted = self.ours = self.directed = False
        self.names: dict[str, str] = {}
        """The attribute that each key stands for."""
        self.key = self.domain = ""
        self.open: list[_Element] = []

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if "data" in self.path:
            if tag == "Geometry" and self.open:
                self.open[-1].values.update(x=attributes.get("x", ""), y=attributes.get("y", ""))
        elif tag == "data":
            self.key = attributes.get("key", "")
        elif tag == "key":
            self.key = self.required(tag, attributes, "id")
            self.names[self.key] = attributes.get("attr.name", self.key)
            self.domain = attributes.get("for", "all")
            if self.domain == "edge" and "attr.name" in attributes:
                self.records.defaults.setdefault(self.names[self.key], "")
        elif tag == "graph" and not self.open:
            self.graphs += 1
            self.wanted = self.records.wants_graph(self.graphs)
            self.ours = attributes.get("id") == GRAPH_ID
            if self.ours and self.wanted:
                self.records.max_characters = MAX_CHARACTERS
            self.directed = attributes.get("edgedefault") == "directed"
            self.open.append(_Element(self.line, (), {}))
        elif tag in ("graph", "node", "edge"):
            self._open(tag, attributes)
        elif tag in ("hyperedge", "locator") and self.wanted:
            what = "joins more than two ends" if tag == "hyperedge" else "points to another file"
            raise self.records.error(self.line, f"a <{tag}> {what}.", "Write it as plain <edge>s.")

    def _open(self, tag: str, attributes: dict[str, str]) -> None:
        if not self.open:
            raise self.records.error(self.line, f"this <{tag}> is outside any <graph>.")
        needed = {"graph": (), "node": ("id",), "edge": ("source", "target")}[tag]
        keys = tuple(self._as_typed(self.required(tag, attributes, name)) for name in needed)
        values = {name: text for name, text in attributes.items() if name in _INLINE}
        self.open.append(_Element(self.line, keys, values))
        if tag == "edge" and self.wanted:
            said = attributes.get("directed")
            self.records.directed |= self.directed if said is None else said in ("true", "1")

    def end(self, tag: str, text: str) -> None:
        if "data" in self.path:
            if tag in ("NodeLabel", "EdgeLabel", "Label.Text") and self.open and text.strip():
                self.open[-1].values.setdefault("label", text.strip())
        elif tag == "data":
            if self.open and (text.strip() or self.ours):
                name = self.names.get(self.key, self.key)
                self.open[-1].values[name] = self._as_typed(text) if self.ours else text.strip()
        elif tag == "default":
            if self.domain in ("edge", "all") and self.key in self.names and text.strip():
                self.records.defaults[self.names[self.key]] = text.strip()
        elif tag in ("graph", "node", "edge"):
            element = self.open.pop()
            if self.wanted:
                self._record(tag, element)

    def _record(self, tag: str, element: _Element) -> None:
        line, keys, values = element
        records = self.records
        if tag == "edge":
            if exact := values.pop(EXACT_WEIGHT, ""):
                values["weight"] = exact_weight(values.get("weight", ""), exact)
                records.max_characters = MAX_CHARACTERS
            records.edge(line, keys[0], keys[1], values)
        elif tag == "node":
            label = values.get("name") or values.get("label") or values.get("Label", "")
            position = (values["x"], values.get("y")) if "x" in values else on_map(values)
            records.vertex(line, keys[0], label, position)
        elif self.ours and not self.open:
            records.name, records.own_positions = values.get("name", ""), True

    def _as_typed(self, text: str) -> str:
        return unescaped(text) if self.ours and "_x" in text else text
