"""The grammar of a list.

list = item ["," | ";"] item … | "(" list ")" | call "(" list ")" | matrix | "{" label: list, … "}"
item = [label ":"] edge | sizes | name ":" "{" name ":" weight, … "}"
"""

from __future__ import annotations

import re

from wecolor.formats import vocabulary
from wecolor.formats.numerals import is_fractional, is_whole
from wecolor.formats.records import Records
from wecolor.formats.tables.matrix import Cell
from wecolor.formats.typed import arrays
from wecolor.formats.typed.contents import LABEL, Contents, subject_of
from wecolor.formats.typed.edges import (
    INSIDE,
    Edge,
    edge,
    ends_inside,
    fields,
    name,
    parallel_edges,
    scalar,
)
from wecolor.formats.typed.nodes import Node, Phrase, as_written, kinds_of, split, trimmed
from wecolor.formats.typed.refusals import QUOTE, not_understood
from wecolor.formats.typed.sizes import Size, sizes
from wecolor.wording import quoted

_EDGE_LABEL = re.compile(r"(?i:e|r|edge|link|arc|request|step)[ _]?\d+")
_SIDE_BY_SIDE = "[gw][:,]?n?"


class Lists:
    """Adds lists to `found`. A `subject` is what a label said that the list holds, or blank."""

    def __init__(self, records: Records) -> None:
        self.records, self.found = records, Contents()

    def add(self, phrase: Phrase, subject: str, label: str = "") -> None:
        found = self.found
        phrase, calls = _unwrapped(phrase)
        edges_before, sizes_before = len(found.edges), len(found.sizes)
        if subject == "vertices":
            self._add_vertices(phrase)
        elif phrase and subject == "edges":
            self._add_mixed(phrase, subject)
        elif phrase and not self._add_document(phrase):
            rows = arrays.rows_of(phrase)
            if "View" in calls or "edge" in calls or not self.add_matrix(rows, subject):
                numbers = not rows and re.fullmatch("[n,;/]+", kinds_of(phrase))
                if (numbers or subject == "sizes") and (listed := sizes(phrase)):
                    found.sizes += listed
                else:  # `weights = {(a, b): 0.5}` holds edges after all.
                    self._add_mixed(phrase, subject * (self.records.options.format == "sizes"))
        if re.search("Multi(Di)?EdgeView", calls):  # The third number is the edge's key.
            found.edges[edges_before:] = [e._replace(values={}) for e in found.edges[edges_before:]]
        if label and len(found.edges) > edges_before:
            found.edge_lists.setdefault(label, []).extend(found.edges[edges_before:])
        if label and len(found.sizes) > sizes_before and not found.sizes[-1].name:
            found.size_lists.setdefault(label, []).extend(found.sizes[sizes_before:])

    def add_matrix(self, rows: list[Phrase], subject: str = "") -> bool:
        """False if the rows are no matrix, which leaves them to be edges or sizes."""
        if not arrays.are_rows(rows):
            return False
        numbers = [(row[0].line, arrays.numbers(row)) for row in rows]
        if subject != "matrix" and not arrays.is_matrix(numbers, rows[0][0].text[0], self.records):
            return False
        if self.found.matrix:
            raise self.records.error(rows[0][0].line, "this is a second matrix.", "Keep one.")
        self.found.matrix = numbers
        return True

    def add_items(self, items: list[Phrase], subject: str) -> Phrase | None:
        """Add all of the items, or add none and return one that stands in the way."""
        taken = Contents()
        for item in items:
            if not _take(trimmed(item), subject, taken) or (taken.edges and taken.sizes):
                return item
            self.records.expect(item[0].line, edges=len(taken.edges) + len(taken.sizes))
        self.found.edges += taken.edges
        self.found.sizes += taken.sizes
        self.found.vertices += taken.vertices
        self.found.cells += taken.cells
        return None

    def _add_mixed(self, phrase: Phrase, subject: str) -> None:
        """Several items, or else one edge or a run of sizes whose commas are its own."""
        if (stray := self.add_items(pieces(phrase), subject)) is None:
            return
        if one := edge(phrase):
            self.found.edges.append(one)
        elif listed := sizes(phrase):
            self.found.sizes += listed
        else:
            neighbors = re.fullmatch("[wnq]-[wnq](,[wnq])+", kinds_of(phrase))
            raise not_understood(phrase if neighbors else stray, self.records)

    def _add_document(self, phrase: Phrase) -> bool:
        """False unless this is like `'capacity': 10, 'items': […]`."""
        named = fields(phrase) or {}
        subjects = {key: subject_of(key) for key, value in named.items() if kinds_of(value) == "g"}
        if len(subjects) == len(named) and self._add_columns(named):
            return True
        if "matrix" in subjects.values():
            subjects |= dict.fromkeys(subjects.keys() & {"labels", "names"}, "vertices")
        if not set(subjects.values()) - {"", "vertices"}:
            return False
        for key, value in named.items():
            if subjects.get(key):
                self.add(value, subjects[key], key)
            elif vocabulary.like_capacity(key) and (text := scalar(value)):
                self.found.sizes.insert(0, Size(value[0].line, text, key))
            elif key == "directed":
                self.records.directed = as_written(value).lower() == "true"
        return True

    def _add_columns(self, named: dict[str, Phrase]) -> bool:
        """False unless this is a table by columns, like `'u': […], 'v': […], 'w': […]`."""
        if not (ends := vocabulary.end_columns([*named], ())):
            return False
        columns = {key: split(group.inside, ",/") for key, (group,) in named.items()}
        source, target = ([*named][i] for i in ends)
        cells = [cell for column in columns.values() for cell in column]
        # pandas writes each cell after its row's number.
        if not all(re.fullmatch("(?:[nq]:)?[wnq]", kinds_of(cell)) for cell in cells):
            return False
        if any(len(cell) > 1 and not is_whole(cell[0].text) for cell in cells):
            return False
        if len(set(map(len, columns.values()))) > 1:
            return False
        if {source, target} & {cell[-1].text for cell in cells}:  # These are lists of neighbors.
            return False
        for row in zip(*columns.values()):
            values = {key: cell[-1].text for key, cell in zip(columns, row)}
            u, v = values.pop(source), values.pop(target)
            self.found.edges.append(Edge(row[0][0].line, u, v, ",", values))
        return True

    def _add_vertices(self, phrase: Phrase) -> None:
        kinds = kinds_of(phrase)
        if kinds == "n" and not phrase[0].tight:  # `nodes: 4` counts them.
            self.found.sizes.append(Size(phrase[0].line, phrase[0].text, "n"))
            return
        singles: list[Phrase] = [[node] for node in phrase if node.kind not in ";/"]
        for piece in split(phrase, ",;/") if "," in kinds else singles:
            text = name((fields(piece[0].inside) or {}).get("id", piece), linked=True)
            if text is None or re.search(r"\.\.\.|…|dots$", text):
                cause = f"{quoted(as_written(piece))} is no vertex."
                raise self.records.error(piece[0].line, cause, "List every one.", QUOTE)
            self.found.vertices.append((piece[0].line, text))


def _unwrapped(phrase: Phrase) -> tuple[Phrase, str]:
    """What is inside a list's brackets and any calls around them, and the calls' names."""
    calls = ""
    while len(phrase) == 1 and phrase[0].kind == "g":
        call, phrase = phrase[0].head, trimmed(phrase[0].inside)
        if not call:
            break
        calls += " " + call
        if kinds_of(phrase[:6]) == "g,w:w" and phrase[2].text == "dtype":
            phrase = phrase[:1]
        if call.endswith("defaultdict"):  # Its type of value comes first.
            phrase = phrase[-1:]
    return phrase, calls


def pieces(phrase: Phrase) -> list[Phrase]:
    """A list's items. A weight that follows a comma stays with its edge: `(a, b), 0.5`."""
    phrase = _with_commas_for_and(phrase)
    kinds = kinds_of(phrase)
    marks = ";/" if ";" in kinds or ("/" in kinds and "," not in kinds) else ",/"
    items: list[Phrase] = []
    for piece in split(phrase, marks):
        if items and len(items[-1]) == len(piece) == 1:
            (before,), (node,) = items[-1], piece
            if before.kind in "wg" and node.kind == "n":
                items[-1] = [before, Node(",", ",", node.line, True), node]
                continue
        items.append(piece)
    return items


def _with_commas_for_and(phrase: Phrase) -> Phrase:
    """The `and` before a list's last item as a comma. After a plain word it may be in a name."""
    for i in range(max(len(phrase) - 9, 1), len(phrase) - 1):
        before = phrase[i - 1]
        between = phrase[i][:2] == ("w", "and") and phrase[i + 1].kind in "wnqg"
        if between and (before.kind in ",gn" or edge([before])):
            return [*phrase[:i], Node(",", ",", before.line, True), *phrase[i + 1 :]]
    return phrase


def _take(item: Phrase, subject: str, taken: Contents) -> bool:
    """False if the item is not understood."""
    kinds = kinds_of(item[:100])
    label = LABEL.match(kinds)
    if label and kinds[label.end() :] == "g" and (cells := _neighbors(item)) is not None:
        taken.vertices.append((item[0].line, as_written(item[:-2])))
        taken.cells += cells
        return True
    one = None if subject == "sizes" else edge(item) or labelled_edge(item) or _longer_tuple(item)
    if one := one or (_run_together(item) if subject == "edges" else None):
        taken.edges.append(one)
    elif subject != "sizes" and (several := parallel_edges(item)):
        taken.edges += several
    elif re.fullmatch(f"(?:{_SIDE_BY_SIDE}[,/]?){{2,}}", kinds) and (more := _side_by_side(item)):
        taken.edges += more
    else:
        listed = (sizes(item) if subject != "edges" else None) or []
        if not listed or (len(listed) > 1 and ":" in kinds and not all(s.name for s in listed)):
            return False
        taken.sizes += listed
    return True


def labelled_edge(item: Phrase) -> Edge | None:
    """`e1: a b`. After other labels it must plainly be an edge, since `a: b c` lists neighbors."""
    label = re.match(r"(?:[wq]{1,2}n?|n):|[wn],?(?=g)", kinds_of(item[:9]))
    if not label or not (one := edge(item[label.end() :])):
        return None
    text = as_written(trimmed(item[: label.end()])).rstrip(" :=")
    if not label[0].endswith(":"):  # A row's number.
        return one if (is_whole(text) or _EDGE_LABEL.fullmatch(text)) and one.values else None
    if label[0] == "n:" and is_fractional(text):  # `0.5: a-b`
        return None if one.values else one._replace(values={"weight": text})
    plainly = one.joint not in " ," or is_fractional(one.values.get("weight", ""))
    return one if plainly or _EDGE_LABEL.fullmatch(text) else None


def _longer_tuple(item: Phrase) -> Edge | None:
    """`(a, b, 0.5, 'red')`, whose further values are columns, or `(a, b, key): 0.5`."""
    if kinds_of(item[:4]) == "g:n" and re.fullmatch("[wnq],[wnq],n", kinds_of(item[0].inside[:6])):
        one = edge(item[0].inside[:3]) if is_whole(item[0].inside[4].text) else None
        return one and one._replace(values={"weight": item[2].text})
    inside = item[0].inside if len(item) == 1 and not item[0].head else ()
    if not re.fullmatch("[wnq],[wnq],n(,[wnq]){1,3}", kinds_of(inside[:12])):
        return None
    one = edge(inside[:3])
    values = {f"column {i}": node.text for i, node in enumerate(inside[4::2], 3)}
    return one and one._replace(values=values)


def _run_together(item: Phrase) -> Edge | None:
    """`ab` or `ab: 0.5`, in a list that is known to hold edges."""
    size, *more = sizes(item) or [Size(0, "", item[0].text if len(item) == 1 else "")]
    ends = None if more else ends_inside(size.name)
    values = {"weight": size.text} if size.text else {}
    return Edge(item[0].line, *ends, INSIDE, values) if ends else None


def _side_by_side(item: Phrase) -> list[Edge] | None:
    """`(a, b) (b, c) (c, a)` or `a-b 0.5 b-c 0.25`: edges with only spaces between them."""
    kinds = kinds_of(item)
    found = [edge(item[slice(*run.span())]) for run in re.finditer(_SIDE_BY_SIDE, kinds)]
    whole = not re.sub(_SIDE_BY_SIDE, "", kinds).strip(",/")
    return [one for one in found if one] if whole and all(found) else None


def _neighbors(item: Phrase) -> list[Cell] | None:
    """The edges in `'a': {'b': 0.5}` or `'a': {'b': {'weight': 0.5}}`."""
    group, cells = item[-1], []
    if not group.text.startswith("{") or edge(item[-1:]):
        return None
    for entry in split(group.inside, ",/"):
        if not re.fullmatch("[wnq]:[nqg]", kinds_of(entry[:4])):
            return None
        data = fields(entry[2].inside) or {}
        weights = [value for key, value in data.items() if vocabulary.like_weight(key)]
        weight = "" if entry[2].text == "{}" else scalar(weights[0] if weights else entry[2:])
        if weight is None or len(weights) > 1:
            return None
        cells.append(Cell(entry[0].line, as_written(item[:-2]), entry[0].text, weight))
    return cells
