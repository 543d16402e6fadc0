"""Graphviz's DOT language. It is parsed here to keep line numbers and to hold the limits."""

from __future__ import annotations

import re
from collections.abc import Collection
from itertools import pairwise, product

from wecolor.formats.graphs.tokens import END, Tokens
from wecolor.formats.limits import check_count, check_nesting
from wecolor.formats.numerals import is_amount, negated
from wecolor.formats.records import Records

Values = dict[str, str]

_TOKEN = re.compile(
    r"""(?:\s++|//[^\n]*+|\#[^\n]*+|/\*(?s:.*?)\*/)*+
    (?:(?P<mark>--|->|[{}\[\];,=:+<])
      |(?P<word>(?:(?<!\w)-)?(?:\d++\.?\d*+|\.\d++)(?:[eE][+-]?\d++)?(?!\w)|(?:\w|[^\0-\x7f])++)
      |(?P<string>"(?:[^"\\]++|\\(?s:.))*+")
      |(?P<end>\Z)|(?P<other>.))""",
    re.VERBOSE,
)
_ANGLE = re.compile("[<>]")
_KEYWORDS = ("strict", "graph", "digraph", "subgraph", "node", "edge")
_DRAWING = re.compile(
    r"arrow\w+|(?:label)?font\w+|label(?:angle|distance|float)|(?:head|tail|x)_?(?:label|lp|port|clip)"
    r"|same(?:head|tail)|l(?:head|tail|p|en|ayer)|minlen|penwidth|pos|constraint|style|dir|class"
    r"|comment|decorate|fillcolor|colorscheme|nojustify|showboxes|radius|\w*(?:tooltip|href|URL|target)"
)
"""Graphviz's own attributes of an edge, but for `weight`, `label` and `color`."""


def read(text: str, records: Records) -> None:
    records.title, records.standard_weight = "DOT", "1"
    tokens = Tokens(text, _TOKEN)
    graphs = 0
    while tokens.kind != END:
        graphs += 1
        wanted = records.wants_graph(graphs)
        _Graph(tokens, records if wanted else Records(records.options)).read()
        tokens.take(";")
    records.count_graphs(graphs)
    records.decoration = set(filter(_DRAWING.fullmatch, records.attributes))
    # A label is any text, so only labels that are all numbers can be the weights.
    labels = set(records.column("label")) if "label" in records.attributes else set()
    if not all(map(is_amount, labels - {""})):
        records.decoration.add("label")


class _Graph:
    def __init__(self, tokens: Tokens, records: Records) -> None:
        self.tokens, self.records = tokens, records
        self.strict = False
        self.statements = self.repeats = 0
        self.numbers: dict[tuple[str, str, str], int] = {}
        """In a strict graph, or with the same key, an edge stated again is the same edge."""
        self.subgraphs: dict[str, tuple[dict[str, None], Values]] = {}

    def read(self) -> None:
        self.strict = self._keyword("strict")
        self.records.directed = self._keyword("digraph")
        if not self.records.directed and not self._keyword("graph"):
            raise self.tokens.unexpected("“graph” or “digraph”")
        if self.tokens.text != "{":
            self._name()
        self._block({}, {}, {}, 1)
        if self.repeats:
            why = "the graph is strict" if self.strict else "they have the same key"
            self.records.note(f"Repeated edges were merged, since {why}: {self.repeats:,}.")

    def _block(self, nodes: dict[str, None], outer: Values, own: Values, depth: int) -> None:
        """Edges take the block's `own` defaults, and else the `outer` ones as they now stand."""
        tokens, defaults = self.tokens, outer | own
        check_nesting(depth, tokens.line)
        if not tokens.take("{"):
            raise tokens.unexpected("“{”")
        while not tokens.take("}"):
            if self._keyword("edge"):
                own.update(self._attributes())
                defaults = outer | own
            elif self._keyword("node") or self._keyword("graph"):
                self._attributes()
            elif not tokens.take(";"):
                self._statement(nodes, defaults, depth)

    def _statement(self, nodes: dict[str, None], defaults: Values, depth: int) -> None:
        tokens, records = self.tokens, self.records
        line = tokens.line
        groups = [self._group(nodes, defaults, depth)]
        # Graphviz insists on the arrow that matches the kind of graph; both mean an edge here.
        while tokens.text in ("--", "->"):
            records.directed |= tokens.advance() == "->"
            groups.append(self._group(nodes, defaults, depth))
        values = self._attributes()
        x, _, y = values.get("pos", "").rstrip("!").partition(",")
        if y and len(groups) == len(groups[0]) == 1:
            records.positions.update(dict.fromkeys(groups[0], (x, negated(y))))
        merged = defaults | values
        for sources, targets in pairwise(groups):
            self.statements += len(sources) * len(targets)
            check_count(self.statements, "edges", at=records.at(line))
            for u, v in product(sources, targets) if sources and targets else ():
                self._edge(line, u, v, values, merged)

    def _edge(self, line: int, u: str, v: str, own: Values, merged: Values) -> None:
        records = self.records
        if u != v and (self.strict or "key" in own):
            ends = (u, v) if records.directed or u < v else (v, u)
            identity = *ends, "" if self.strict else own["key"]
            edge = self.numbers.setdefault(identity, len(records.places))
            if edge < len(records.places):
                self.repeats += 1
                for name in filter(records.keeps, own):
                    records.column(name)[edge] = own[name]
                return
        records.edge(line, u, v, merged)

    def _group(self, nodes: dict[str, None], defaults: Values, depth: int) -> Collection[str]:
        """One side of an edge: a list of nodes, or a subgraph's. They join `nodes` too."""
        tokens = self.tokens
        if self._keyword("subgraph") or tokens.text == "{":
            members: dict[str, None] = {}
            own: Values = {}
            if tokens.text != "{":
                members, own = self.subgraphs.setdefault(self._name(), (members, own))
            if tokens.text == "{":
                added: dict[str, None] = {}
                self._block(added, defaults, own, depth + 1)
                members |= added
                nodes |= added
            return members
        names: list[str] = []
        while not names or tokens.take(","):
            line, name = tokens.line, self._name()
            if not names and tokens.take("="):  # An attribute of the graph.
                self._name()
                return []
            while tokens.take(":"):  # A port.
                self._name()
            self.records.vertex(line, name)
            names.append(name)
            nodes[name] = None
        return names

    def _attributes(self) -> Values:
        tokens, values = self.tokens, {}
        while tokens.take("["):
            while not tokens.take("]"):
                name = self._name()
                value = self._name().strip() if tokens.take("=") else "true"
                if name in ("pos", "key") or self.records.keeps(name):
                    values[name] = value
                if not tokens.take(","):
                    tokens.take(";")
        return values

    def _keyword(self, word: str) -> bool:
        found = self.tokens.kind == "word" and self.tokens.text.lower() == word
        if found:
            self.tokens.advance()
        return found

    def _name(self) -> str:
        tokens = self.tokens
        if tokens.kind == "word" and tokens.text.lower() not in _KEYWORDS:
            return tokens.advance()
        if tokens.text == "<":
            return self._html()
        parts: list[str] = []
        while not parts or tokens.take("+"):
            if tokens.kind != "string":
                raise tokens.unexpected("a name or a value (in quotes, if it has signs in it)")
            parts.append(tokens.advance()[1:-1].replace("\\\n", "").replace('\\"', '"'))
        return "".join(parts)

    def _html(self) -> str:
        tokens, depth = self.tokens, 0
        for angle in _ANGLE.finditer(tokens.source, tokens.start):
            depth += 1 if angle[0] == "<" else -1
            if not depth:
                text = tokens.source[tokens.start + 1 : angle.start()]
                tokens.stop = angle.end()
                tokens.advance()
                return text
        raise tokens.unexpected("a label whose “<” is closed")
