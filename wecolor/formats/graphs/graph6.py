"""nauty's graph6, sparse6 and digraph6: a graph a line, six bits a character."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator

from wecolor.formats.decoding import content_lines
from wecolor.formats.records import Records
from wecolor.wording import quoted

_GRAPH = re.compile(
    r"(?:>>(?:graph|sparse|digraph)6<<)?([:&]?)(~~[?-~]{6}|~[?-~]{3}|[?-}])([?-~]*+)"
)
_TITLES = {"": "graph6", ":": "sparse6", "&": "digraph6"}


def fits(line: str) -> bool:
    """Whether a line is one graph, of just the length that its size calls for."""
    match = _GRAPH.fullmatch(line)
    return match is not None and _is_complete(match)


def _is_complete(match: re.Match[str]) -> bool:
    return _length(match[1], _size(match[2])) in (None, len(match[3]))


def read(text: str, records: Records) -> None:
    records.title = "graph6"
    graphs = 0
    for line, content in content_lines(text):
        graphs += 1
        match = _GRAPH.fullmatch(content)
        if match:
            records.expect(line, vertices=_size(match[2]))
        if not match or not _is_complete(match):
            raise records.error(line, f"{quoted(content)} is not a whole graph6 or sparse6 graph.")
        if records.wants_graph(graphs):
            kind, size = match[1], _size(match[2])
            records.title, records.directed = _TITLES[kind], kind == "&"
            records.numbered_vertices(line, size, first=0)
            for u, v in _sparse(match[3], size) if kind == ":" else _dense(match[3], size, kind):
                records.edge(line, str(u), str(v), {})
    records.count_graphs(graphs)


def _size(text: str) -> int:
    digits = text[{1: 0, 4: 1, 8: 2}[len(text)] :]
    return int("".join(f"{ord(character) - 63:06b}" for character in digits), 2)


def _length(kind: str, size: int) -> int | None:
    bits = size * size if kind == "&" else size * (size - 1) // 2
    return None if kind == ":" else -(-bits // 6)


def _dense(text: str, size: int, kind: str) -> Iterator[tuple[int, int]]:
    """The upper triangle by columns, or a directed graph's whole matrix by rows."""
    for match in re.finditer("[^?]", text):
        value = ord(match[0]) - 63
        for k in (6 * match.start() + bit for bit in range(6) if value & 32 >> bit):
            v = (1 + math.isqrt(1 + 8 * k)) // 2
            ends = divmod(k, size) if kind == "&" else (k - v * (v - 1) // 2, v)
            if max(ends) < size:
                yield ends


def _sparse(text: str, size: int) -> Iterator[tuple[int, int]]:
    width = max(size - 1, 1).bit_length()
    v = held = bits = 0
    for character in text:
        held, bits = held << 6 | ord(character) - 63, bits + 6
        while bits > width:
            bits -= width + 1
            step, u = divmod(held >> bits, 1 << width)
            held &= (1 << bits) - 1
            v += step
            if max(u, v) >= size:  # The padding.
                return
            if u > v:
                v = u
            else:
                yield u, v
