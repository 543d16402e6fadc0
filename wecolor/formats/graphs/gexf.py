"""GEXF, Gephi's format. Nested nodes are read as one graph, and times are ignored."""

from __future__ import annotations

from wecolor.formats.graphs.xml_reader import XmlReader
from wecolor.formats.numerals import negated
from wecolor.formats.records import Records


def read(text: str, records: Records) -> None:
    records.title, records.standard_weight = "GEXF", "1"
    records.decoration = {"label"}
    reader = _Reader(records)
    reader.parse(text)
    records.count_graphs(reader.graphs)


class _Reader(XmlReader):
    root = "gexf"

    def __init__(self, records: Records) -> None:
        super().__init__()
        self.records = records
        self.graphs = 0
        self.wanted = self.for_edges = False
        self.kind = self.title = ""
        self.titles: dict[str, str] = {}
        self.nodes: list[str] = []
        self.edge = 0, "", ""
        self.values: dict[str, str] = {}
        self.attached: set[str] = set()

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        records = self.records
        if tag == "graph":
            self.graphs += 1
            self.wanted = records.wants_graph(self.graphs)
            self.kind = attributes.get("defaultedgetype", "undirected")
            if self.wanted and attributes.get("mode") == "dynamic":
                records.note("The graph changes over time; all its edges were read.")
        elif not self.wanted:
            return
        elif tag == "attributes":
            self.for_edges = attributes.get("class") == "edge"
        elif tag == "attribute" and self.for_edges:
            key = self.required(tag, attributes, "id")
            title = attributes.get("title", key)
            self.title = self.titles[key] = "weight" if title == "Weight" else title
        elif tag == "node":
            self.nodes.append(self.required(tag, attributes, "id"))
            records.vertex(self.line, self.nodes[-1], attributes.get("label", "").strip())
        elif tag == "position" and self.path[-1] == "node":
            records.positions[self.nodes[-1]] = attributes.get("x"), negated(attributes.get("y"))
        elif tag == "edge":
            source, target = (self.required(tag, attributes, end) for end in ("source", "target"))
            self.edge, self.attached = (self.line, source, target), set()
            self.values = {n: attributes[n].strip() for n in ("weight", "label") if n in attributes}
            records.directed |= attributes.get("type", self.kind) != "undirected"
        elif tag == "attvalue" and "edge" in self.path:
            self._attach(attributes.get("for") or attributes.get("id", ""), attributes)

    def _attach(self, key: str, attributes: dict[str, str]) -> None:
        name, value = self.titles.get(key, key), attributes.get("value", "").strip()
        # A value that changes over time is no number, and is refused if it is the weight.
        if name in self.attached and value != self.values[name]:
            value = f"{self.values[name][:40]}, then {value}"
        self.values[name] = value
        self.attached.add(name)

    def end(self, tag: str, text: str) -> None:
        if not self.wanted:
            return
        if tag == "edge":
            self.records.edge(*self.edge, self.values)
        elif tag == "node" and self.nodes:
            self.nodes.pop()
        elif tag == "default" and self.for_edges and text.strip():
            self.records.defaults[self.title] = text.strip()
