"""GML: keys with values, where a value may be a list in brackets."""

from __future__ import annotations

import re
from collections.abc import Iterator

from wecolor.formats.decoding import without_entities
from wecolor.formats.graphs.tokens import END, Tokens
from wecolor.formats.limits import check_nesting
from wecolor.formats.numerals import on_map
from wecolor.formats.records import Records

_IDS = ("id", "source", "target")
_TOKEN = re.compile(
    r"""(?:\s++|[#%][^\n]*+)*+
    (?:(?P<word>[^\s\[\]"]++)|(?P<mark>[\[\]])|(?P<string>"[^"]*+")|(?P<end>\Z)|(?P<other>.))""",
    re.VERBOSE,
)


def read(text: str, records: Records) -> None:
    records.title = "GML"
    tokens = Tokens(text, _TOKEN)
    graphs = 0
    for key in _keys(tokens, 0):
        graphs += key.lower() == "graph"
        if key.lower() == "graph" and records.wants_graph(graphs):
            _graph(tokens, records)
        else:
            _value(tokens, 1, key, {})
    records.count_graphs(graphs)


def _keys(tokens: Tokens, depth: int) -> Iterator[str]:
    """The keys of a list. After each, the caller must read its value."""
    if depth:
        check_nesting(depth, tokens.line)
        if not tokens.take("["):
            raise tokens.unexpected("“[”")
    while not (tokens.take("]") if depth else tokens.kind == END):
        if tokens.kind != "word" or not (tokens.text[0].isalpha() or tokens.text[0] == "_"):
            raise tokens.unexpected("a key or “]”" if depth else "a key")
        yield tokens.advance()


def _value(tokens: Tokens, depth: int, name: str, values: dict[str, str]) -> None:
    """Put a value into `values`; those in a list get names such as `graphics.x`."""
    if tokens.text == "[":
        for key in _keys(tokens, depth):
            _value(tokens, depth + 1, f"{name[:100]}.{key}" if name else key, values)
        return
    if tokens.kind not in ("word", "string"):
        raise tokens.unexpected("a number, a string in quotes or “[”")
    text = tokens.advance()
    if text[0] == '"':
        text = without_entities(text[1:-1])
    elif text[0] in "+-0" and name.lower() in _IDS and re.fullmatch(r"[+-]?\d{1,99}", text):
        text = str(int(text))  # An id is an integer, so 01 is 1.
    # A repeated key is GML's way to write several values, which make no weight and no end.
    values[name] = f"{values[name][:40]} and {text}" if name in values else text


def _graph(tokens: Tokens, records: Records) -> None:
    for key in _keys(tokens, 1):
        line, kind = tokens.line, key.lower()
        values: dict[str, str] = {}
        _value(tokens, 2, "", values)
        if kind == "directed":
            records.directed = values.get("") == "1"
        elif kind == "node":
            label = values.get("label") or values.get("name", "")
            x, y = (values.get(f"graphics.{axis}", values.get(axis)) for axis in "xy")
            position = (x, y) if x else on_map(values)
            if (id_ := _take(values, "id", "node", line, records)) in records.declared:
                raise records.taken(line, id_)
            records.vertex(line, id_, label, position)
        elif kind == "edge":
            source = _take(values, "source", "edge", line, records)
            target = _take(values, "target", "edge", line, records)
            records.edge(line, source, target, {k: v for k, v in values.items() if "." not in k})


def _take(values: dict[str, str], key: str, kind: str, line: int, records: Records) -> str:
    found = values.pop(key, None) or values.pop(key.capitalize(), None)
    if not found or re.match(r"\d+ and \d", found):
        raise records.error(line, f"this {kind} needs exactly one “{key}”.")
    return found
