"""The limits on edges, vertices and weights, applied while JSON is still being parsed."""

from __future__ import annotations

import re
from typing import Any

from wecolor.formats.json_files import node_link
from wecolor.formats.json_files.parser import Batch
from wecolor.formats.limits import check_count
from wecolor.formats.options import ReadOptions
from wecolor.formats.records import Records

_PART = re.compile(r"(?:/graph|/graphs/(\d{1,9}))?(?:/elements)?(?:/(nodes|vertices|edges|links))?")
_LONG = 1000
_KEPT = re.compile(r"/(?:graphs|positions|colors|replay/.*)")
# With all digits alike, a plain search tells whether any number may be past a limit.
_SHAPES = bytes.maketrans(b"123456789E-", b"000000000e+")
_SUSPECTS = b"0" * 45, b"0e000", b".e000", b"e+000"


class Watcher:
    def __init__(self, options: ReadOptions, max_characters: int) -> None:
        self.records = Records(options)  # Only asked, never filled.
        self.records.unit, self.records.max_characters = "Edge", max_characters
        self.edges = self.nodes = 0

    def __call__(self, batch: Batch) -> bool:
        """Whether the batch is worth keeping. Of a list that no reader uses, only the start is."""
        records, path = self.records, "".join(f"/{step}" for step in batch.path)
        part = _PART.fullmatch(path)
        if not part or not (part[2] or batch.in_list):
            return batch.first or not batch.in_list or _KEPT.fullmatch(path) is not None
        if part[1] and not records.wants_graph(int(part[1]) + 1):
            return batch.first or not batch.in_list
        if len(batch.text) > _LONG * len(batch.items):  # Rows of a matrix, or nothing of use.
            for item in batch.items:
                if isinstance(item, list):
                    del item[node_link.LOOKED_AT :]
        if batch.first:
            self.edges = self.nodes = 0
        if part[2]:
            edges = batch.items if part[2] in ("edges", "links") else []
        else:
            edges = [item for item in batch.items if not node_link.is_wrapped_node(item)]
        shapes = batch.text.encode(errors="replace").translate(_SHAPES)
        if any(suspect in shapes for suspect in _SUSPECTS):
            for number, edge in enumerate(edges, self.edges + 1):
                self._check_weight(number, edge, listed=not batch.path)
        self.edges += len(edges)
        self.nodes += len(batch.items) - len(edges)
        check_count(self.edges, "edges", records.options.max_edges)
        check_count(self.nodes, "vertices", 2 * records.options.max_edges)
        return True

    def _check_weight(self, number: int, edge: Any, listed: bool) -> None:
        """`listed` means that the file is one list, in which a bare number is a size."""
        if parts := node_link.edge_parts(edge):
            values = parts[2]
        else:
            values = {"weight": edge} if listed else {}
        for name, value in values.items():
            if isinstance(value, (str, int)):
                self.records.check_number(number, name, str(value), beside=values)
