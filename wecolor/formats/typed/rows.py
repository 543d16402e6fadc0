"""The grammar of a whole text.

text = [title | header | counts] row …
row  = edge | list | label (":" | "=") list | label ":" | name
"""

from __future__ import annotations

import re
from collections.abc import Iterable
from itertools import chain, islice, pairwise, repeat

from wecolor.errors import Setting
from wecolor.formats import vocabulary
from wecolor.formats.numerals import is_fractional, is_whole
from wecolor.formats.records import Records
from wecolor.formats.tables.grid import SAMPLE
from wecolor.formats.typed import arrays
from wecolor.formats.typed.clauses import clauses
from wecolor.formats.typed.contents import LABEL, Contents, subject_of
from wecolor.formats.typed.edges import INSIDE, WORD, Edge, edge, parallel_edges, scalar
from wecolor.formats.typed.lists import Lists, labelled_edge, pieces
from wecolor.formats.typed.nodes import Phrase, as_written, kinds_of, trimmed
from wecolor.formats.typed.refusals import not_understood
from wecolor.formats.typed.sizes import Size, sizes
from wecolor.wording import quoted

TIMES = re.compile(r"[\d./]+ (?:[x×]|of) [\d./]+")


def contents(rows: Iterable[Phrase], records: Records) -> Contents:
    rest = filter(None, map(trimmed, rows))
    sample = [clause for row in islice(rest, SAMPLE) for clause in clauses(row)]
    reader = _Rows(sample, records)
    if all(len(row) == 1 for row in sample) and arrays.are_rows(sample):  # A row a line.
        sample += islice(rest, records.options.max_edges)
        if reader.lists.add_matrix(sample):
            return reader.found
    gaps = (after[0].line > row[-1].line + 1 for row, after in pairwise(sample[:SAMPLE]))
    for row, gap in zip(chain(sample, rest), chain(gaps, repeat(False))):
        reader.add(row, gap)
    return reader.found


class _Rows:
    """Some rows can be read two ways, and then a sample of the others decides."""

    def __init__(self, sample: list[Phrase], records: Records) -> None:
        self.records, self.lists = records, Lists(records)
        self.found, self.format = self.lists.found, records.options.format
        self.subject = "sizes" if self.format == "sizes" else ""
        """What the last heading, such as `Edges:`, announced."""
        self.alone = sum(row[-1].kind != ":" for row in sample) == 1
        """Whether the text is one row, but for headings."""
        self.wrapped = self.format == "typed" or any(
            len(items := pieces(row[:50])) > 2 and all(map(edge, items[:3])) for row in sample
        )
        """Whether one list runs over the rows, so that a row of two pairs is two edges."""
        kinds = [kinds_of(row[:3]) for row in sample]
        self.counts_first = self.format == "counted" or kinds.count("nn") == 1
        self.lone_names = kinds.count("w") > 1
        self.times = all(TIMES.fullmatch(as_written(row)) for row in sample)
        """Whether every row is like `3 x 0.5`, where `x` is then no vertex."""
        below = [edge(row) for row in sample[1:]]
        names = {end for e in below if e for end in (e.source, e.target)}
        linked = len(below) > 1 and all(e and e.joint != " " for e in below)
        self.recurs = not names.isdisjoint(node.text for node in sample[0][:9]) if below else False
        """Whether a word of the first row is a vertex below it."""
        self.set_apart = linked and not self.recurs
        """Whether the first row has neither the form nor the names of the edges below."""
        pairs = [n.inside for row in sample for n in row[:2] if kinds_of(n.inside[:4]) == "n,n"]
        points = [(x.text, y.text) for x, _, y in pairs]
        self.coordinates = len(set(points)) < len(points) or any(x == y for x, y in points)
        """Whether pairs of numbers recur or repeat a number, as a lattice's vertices do."""

    def add(self, row: Phrase, gap: bool) -> None:
        """`gap` says that a blank line follows."""
        found, kinds = self.found, kinds_of(row[:8])
        started = found.edges or found.sizes or found.cells or found.matrix
        if not started and not self.alone and self._add_preamble(row, kinds, gap):
            return
        words = re.fullmatch("(w{1,6}g?:?)n(?:[,;]?w?n)++|(w)[ng]", kinds_of(row))
        lead = row[: max(words.end(1), words.end(2))] if words else ()
        if any(len(node.text) > 1 and subject_of(node.text) == "sizes" for node in lead):
            self.lists.add(row[len(lead) :], "sizes", as_written(lead).rstrip(" :="))
        elif (listed := re.match("www+(?=g|w,)", kinds)) and row[listed.end() - 1].text == "are":
            self.lists.add(row[listed.end() :], subject_of(row[listed.end() - 2].text))
        elif kinds == "w" and len(row[0].text) > 1 and subject_of(row[0].text):
            self.subject = subject_of(row[0].text)
        elif label := LABEL.match(kinds):
            self._add_labelled(row, label.end())
        else:
            self._add_unlabelled(row, kinds)
        self.records.expect(row[0].line, len(found.vertices), len(found.edges) + len(found.sizes))

    def _add_preamble(self, row: Phrase, kinds: str, gap: bool) -> bool:
        """False unless the row is a title, a header or counts."""
        counts = kinds == "n" or (kinds == "nn" and self.counts_first and not self.found.counts)
        if counts and self.subject != "sizes" and all(is_whole(node.text) for node in row):
            self.found.counts += (Size(node.line, node.text) for node in row)
            self.records.expect(row[0].line, edges=len(self.found.counts) - 2)
            return True
        text = as_written(row)
        words = re.findall(r"[^\W_]+", text)
        if (one := edge(row)) and one.joint == WORD and (self.recurs or not gap):
            return False
        heads = vocabulary.end_columns(words[:2]) or text.lower() == "edge: weight"
        if any(map(is_whole, words)) or (":" in kinds and not heads):
            return False
        if kinds == "w-w" and self.recurs:  # `source -> sink` above `source -> a`.
            return False
        # In `v -> w` the second word is a vertex, and in `edge w` or `u v w` a weight.
        values = words[1 if len(words) > 2 or words[:1] == ["edge"] or "w" not in words else 2 :]
        if vocabulary.end_columns(words) or any(map(vocabulary.like_value, values)):
            self._leave_out(row, "a header")
            return True
        prose = set(kinds) == {"w"} and not re.search(r"\w[-–—]\w", text)
        no_edge = len(row) > 2 or (len(row) == 1 and not self.lone_names)
        if not prose or not (gap or no_edge or self.set_apart):
            return False
        self._leave_out(row, "a title")
        self.subject = self.subject or subject_of(text)
        return True

    def _leave_out(self, row: Phrase, what: str) -> None:
        where = self.records.at(row[0].line)
        self.records.note(f"{where}, {quoted(as_written(row))}, was left out as {what}.")

    def _add_labelled(self, row: Phrase, start: int) -> None:
        label, rest = as_written(row[: start - 1]), row[start:]
        subject = subject_of(label)
        if not rest and subject:
            self.subject = subject
        elif not rest or re.fullmatch(r"\(V, ?E(, ?\w)?\)", as_written(rest)):
            self._leave_out(row, "a title")
        elif subject and not (kinds_of(rest[:2]) == "n" and len(label) == 1):  # `E: 5` is an item.
            self.lists.add(rest, subject, label)
        elif self.subject == "sizes" and (listed := sizes(row)):
            self.found.sizes += listed
        elif not rest[0].head.endswith("Graph") or rest[0].inside:  # `G = nx.Graph()` is nothing.
            self._add_under_any_label(row, label, rest, assigned=row[start - 1].text != ":")

    def _add_under_any_label(self, row: Phrase, label: str, rest: Phrase, assigned: bool) -> None:
        """The label may belong to one item, `bolt: 5`, or to a list, `x = […]`."""
        if kinds_of(rest[:2]) == "g" and assigned and _two_edges(rest[0].inside):
            self.lists.add(rest, "edges", label)
            return
        if len(rest) == 1 and (one := edge(row)):
            self.found.edges.append(one)
            return
        if several := parallel_edges(row):
            self.found.edges += several
            return
        items = pieces(row)
        if all(":" in kinds_of(item) for item in items) and not self.lists.add_items(items, ""):
            return
        if not self.lists.add_items([row], ""):
            return
        listed = sizes(rest) or []
        nested = kinds_of(rest[:9]).count("g") > 1 or {"g", ":"} & {*kinds_of(rest[0].inside[:3])}
        fractional = any(is_fractional(size.text) for size in listed)
        if len(listed) > 1 and (assigned or self.alone or fractional):
            self.lists.add(rest, "" if nested else "sizes", label)
        elif (assigned and rest[0].kind == "g") or (
            self.alone and (nested or any(map(edge, pieces(rest[:50])[:1])))
        ):
            self.lists.add(rest, "", label)
        else:
            raise not_understood(row, self.records)

    def _add_unlabelled(self, row: Phrase, kinds: str) -> None:
        if self.times and not sizes(row):
            raise not_understood(row, self.records)
        called = subject_of(row[0].head) if kinds == "g" and row[0].head else ""
        subject = "sizes" if self.times else called or self.subject
        one = (
            None if called or subject in ("sizes", "vertices") else edge(row) or labelled_edge(row)
        )
        inner = trimmed(row[0].inside) if kinds == "g" else row
        if one and (two := _two_edges(inner)):
            self.found.edges += two if self._means_two(row, one, two, subject) else [one]
        elif one and not (self.alone and kinds == "g" and self._means_sizes(row, one)):
            self.found.edges.append(one)
        elif kinds in ("w", "q") and not (self.alone or subject or scalar(row)):
            if kinds == "w" and re.search(r"\w[-–—]\w|(?:\.\w+|^print)\(", row[0].text):
                raise not_understood(row, self.records)
            self.found.vertices.append((row[0].line, row[0].text))
            self.records.note("Rows with one name are vertices with no edge.")
        elif subject != "sizes" and (several := parallel_edges(row)):
            self.found.edges += several
        else:
            self.lists.add(row, subject)

    def _means_two(self, row: Phrase, one: Edge, two: list[Edge], subject: str) -> bool:
        """Settle `(1, 2) (3, 4)` or `a-b, c-d`: two edges, or one between two such names."""
        if two[0].values or self.wrapped or subject == "edges":
            return True
        if self.format == "table" or any(e.source == e.target for e in two):
            return False
        words = two[0].joint == INSIDE or bool(one.spaced)
        if self.alone:
            short = all(len(e.source) < 3 > len(e.target) for e in two)
            if not words or short or two[0].target == two[1].source:
                return True
        elif words or len(row) == 1 or self.coordinates:
            return False
        raise self.records.error(
            row[0].line,
            f"{quoted(as_written(row))} could be two edges, or one edge between two such names.",
            Setting("read two edges", "format", ("typed",)),
            Setting("read one", "format", ("table",)),
        )

    def _means_sizes(self, row: Phrase, one: Edge) -> bool:
        """Settle a text that is just `(4, 8, 1)`: three sizes, or an edge with its weight."""
        (group,) = row
        numbers = re.fullmatch("n(,?n)+", kinds_of(trimmed(group.inside)))
        if not numbers or group.head or self.format in ("typed", "table"):
            return False
        if group.text[0] == "(" and not is_whole(one.values.get("weight", "")):
            return False
        if self.records.options.capacity:
            return True
        raise self.records.error(
            group.line,
            f"{quoted(group.text)} could be a list of sizes, or one edge.",
            Setting("read it as sizes", "format", ("sizes",)),
            Setting("read it as an edge", "format", ("typed",)),
        )


def _two_edges(phrase: Phrase) -> list[Edge]:
    """The phrase as two edges, both with weights or both without, if it can be so read."""
    kinds = kinds_of(phrase)
    if kinds in ("gg", "ww"):
        halves = [phrase[:1], phrase[1:]]
    elif not re.search("[,;]", kinds) or len(halves := pieces(phrase)) != 2:
        return []
    first = edge(halves[0])
    second = first and edge(halves[1])
    return [first, second] if first and second and bool(first.values) == bool(second.values) else []
