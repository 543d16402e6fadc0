"""Pajek networks and projects: vertices, then any number of edge, list and matrix sections."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import groupby

from wecolor.formats.decoding import content_lines, without_entities
from wecolor.formats.numerals import is_number, is_whole
from wecolor.formats.records import Records
from wecolor.formats.tables.grid import SPACE, split
from wecolor.formats.tables.matrix import Cell, add_cells, is_empty
from wecolor.wording import quoted

Lines = Iterator[tuple[int, list[str]]]

_NOT_NETWORKS = ("*partition", "*vector", "*permutation", "*cluster", "*hierarchy")
_DRAWING = {"c", "p", "w", "s", "a", "ap", "l", "lp", "lr", "lphi", "lc", "la", "fos", "font"}
_DRAWING |= {"h1", "h2", "a1", "a2", "k1", "k2"}


def read(text: str, records: Records) -> None:
    records.title, records.standard_weight = "Pajek", "1"
    network, networks, elsewhere = None, 0, False
    for line, (keyword, *words), lines in _sections(text, records):
        keyword = keyword.lower()
        if keyword == "*network" or keyword in _NOT_NETWORKS:
            network, elsewhere = None, keyword != "*network"
        elif elsewhere:
            continue
        elif keyword == "*vertices":
            networks += 1
            network = _Network(line, words, records) if records.wants_graph(networks) else None
            if network:
                network.vertices(lines)
        elif keyword not in ("*edges", "*arcs", "*edgeslist", "*arcslist", "*matrix"):
            raise records.error(line, f"{quoted(keyword)} is not a section of a Pajek network.")
        elif not networks:
            cause = f"{quoted(keyword)} needs a line such as “*Vertices 5” above it."
            raise records.error(line, cause)
        elif network and keyword == "*matrix":
            network.matrix(line, lines)
        elif network:
            network.edges(lines, keyword.startswith("*arcs"), keyword.endswith("list"))
    records.count_graphs(networks)


def _sections(text: str, records: Records) -> Iterator[tuple[int, list[str], Lines]]:
    start = 0

    def section(item: tuple[int, str]) -> int:
        nonlocal start
        start = item[0] if item[1].startswith("*") else start
        return start

    for line, group in groupby(content_lines(text), section):
        lines = ((n, split(s, SPACE) if '"' in s else s.split()) for n, s in group)
        number, heading = next(lines)
        if line:
            yield line, heading, lines
        elif "*" in text:
            records.note(
                f"{records.at(number)}, {quoted(' '.join(heading))}, was left out as a title."
            )
        else:
            found = quoted(" ".join(heading))
            raise records.error(number, f"expected “*Vertices”, but found {found}.")


class _Network:
    def __init__(self, line: int, words: list[str], records: Records) -> None:
        self.records = records
        self.size = records.whole(line, "".join(words[:1]), "the number of vertices")
        self.rows = int(words[1]) if words[1:] and is_whole(words[1]) and len(words[1]) < 10 else 0
        """The size of the first side of a two-mode network, or 0."""
        self.by_label: dict[str, str] = {}
        self.line = line
        records.expect(line, vertices=self.size)

    def vertices(self, lines: Lines) -> None:
        listed = []
        for line, words in lines:
            listed.append((line, self._key(line, words[0]), words[1:4]))
            self.records.expect(line, vertices=len(listed))
        # Some programs number from 0.
        from_zero = any(key == "0" for _, key, _ in listed) and len(listed) == self.size
        self.records.numbered_vertices(self.line, self.size, first=int(not from_zero))
        for line, key, words in listed:
            label, x, y = words + [""] * (3 - len(words))
            self.records.vertex(line, key, without_entities(label), (x, y))
            self.by_label[label] = key

    def edges(self, lines: Lines, directed: bool, lists: bool) -> None:
        records = self.records
        for line, words in lines:
            if words[0].endswith(":"):  # The number of a relation.
                words = words[1:]
            if len(words) < 2 - lists:
                raise records.error(line, f"{quoted(' '.join(words))} lacks an end.")
            records.directed |= directed
            source = self._key(line, words[0])
            if lists:
                for word in words[1:]:
                    records.edge(line, source, self._key(line, word.removeprefix("-")), {})
            else:
                # After the weight come drawing parameters and, in brackets, times.
                unweighted = len(words) < 3 or words[2].lower() in _DRAWING or words[2][:1] == "["
                values = {} if unweighted else {"weight": words[2]}
                records.edge(line, source, self._key(line, words[1]), values)

    def matrix(self, line: int, lines: Lines) -> None:
        rows = self.rows if 0 < self.rows < self.size else self.size
        first = rows % self.size if self.size else 0
        width, count, cells = self.size - first, 0, []
        for number, words in lines:
            for i, word in enumerate(words, count):
                if not is_empty(word) and width:
                    self.records.check_number(number, "weight", word)
                    cells.append(
                        Cell(number, str(i // width + 1), str(first + i % width + 1), word)
                    )
                    if len(cells) > 2 * self.records.options.max_edges:
                        self.records.expect(number, edges=(len(cells) - rows) // 2)
            count += len(words)
        if count != rows * width:
            cause = f"the matrix has {count:,} cells, not {rows:,} × {width:,}."
            raise self.records.error(line, cause)
        add_cells(cells, self.records, directed=not first)

    def _key(self, line: int, word: str) -> str:
        if word in self.by_label and not is_number(word):
            return self.by_label[word]
        return str(self.records.whole(line, word, "a vertex"))
