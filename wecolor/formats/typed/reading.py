"""From typed text to records. It settles what only the whole text can tell."""

from __future__ import annotations

import re
from collections.abc import Iterable

from wecolor.errors import Setting
from wecolor.formats import vocabulary
from wecolor.formats.numerals import is_fractional, is_number, is_whole
from wecolor.formats.records import Records
from wecolor.formats.tables import counts, items, matrix
from wecolor.formats.tables.grid import Grid
from wecolor.formats.typed import latex, python, syntax
from wecolor.formats.typed.contents import CAPACITY_LETTERS, Contents
from wecolor.formats.typed.edges import (
    AS_EDGES,
    AS_SIZES,
    INSIDE,
    WORD,
    Edge,
    edges_in_names,
    ends_inside,
)
from wecolor.formats.typed.nodes import Phrase
from wecolor.formats.typed.refusals import QUOTE
from wecolor.formats.typed.rows import contents
from wecolor.formats.typed.sizes import Size
from wecolor.wording import quoted, quoted_list

_COUNT = re.compile(
    r"[nmNM]|\|[VE]\||(?i:count|(?:number of |n_|num_)?(?:items|edges|nodes|vertices))"
)


def _rows(text: str, records: Records) -> Iterable[Phrase]:
    if text.lstrip().startswith(">>> "):
        text = re.sub(r"(?m)^ *+(?:>>>|\.\.\.)(?: |$)", "", text)
    if (script := python.read(text)) is not None:
        for line, code in script.left_out:
            records.note(f"{records.at(line)}, {quoted(code)}, was left out: no code is run.")
        return script.rows
    plain = latex.formulas(text) if latex.is_latex(text) else text
    return syntax.rows(plain, records.options.max_edges)


def read(text: str, records: Records) -> None:
    found = contents(_rows(text, records), records)
    _take_capacity(found, records)
    if found.matrix or found.cells:
        _read_matrix(found, records)
        return
    _reconsider_names(found, records)
    if found.edges or found.vertices or not (found.sizes or found.counts):
        _read_edges(found, records)
    else:
        _read_sizes(found, records)


def _read_sizes(found: Contents, records: Records) -> None:
    records.title, above, lists = "List of sizes", found.counts, found.size_lists
    if len(lists) == 2 and items.item_columns([*lists]) == (0, 1):
        sizes, copies = lists.values()
        if len(sizes) != len(copies):
            cause = f"there are {len(sizes):,} sizes, but {len(copies):,} counts."
            raise records.error(copies[0].line, cause, "Give each size its count.")
        found.sizes = [size._replace(copies=count.text) for size, count in zip(sizes, copies)]
    elif len(lists) > 1:
        found.sizes = lists[records.choose("instance", [*lists], "lists of numbers")]
    if _has_names(found.sizes) and (bare := next((s for s in found.sizes if not s.name), None)):
        cause = f"{quoted(bare.text)} has no name, unlike other sizes. Is this an adjacency list?"
        raise records.error(
            bare.line, cause, "Name every size or none, and write an edge as “a b 0.5”."
        )
    counting = (
        above and above[0].text == str(len(found.sizes)) and records.options.format != "sizes"
    )
    if counting and len(above) <= 2:
        records.capacity = above[1].text if above[1:] else records.capacity
        what = "the number of items" + " and the capacity" * (len(above) - 1)
        records.note(f"{quoted_list(size.text for size in above)} was read as {what}.", AS_SIZES)
    elif above and _has_names(found.sizes):
        raise records.error(above[0].line, f"{quoted(above[0].text)} has no name.", "Remove it.")
    else:
        found.sizes[:0] = above
    items.add_copies(((s.line, s.text, s.copies) for s in found.sizes), records)


def _has_names(sizes: list[Size]) -> bool:
    return any(size.name for size in sizes)


def _take_capacity(found: Contents, records: Records) -> None:
    """Take `capacity = 10`, `n = 4` and a total out of the sizes, which they look like."""
    listing = bool(found.edges or found.cells or found.matrix) or not all(
        s.name for s in found.sizes
    )
    kept = []
    for size in found.sizes:
        by_letter = listing and size.name in CAPACITY_LETTERS and is_whole(size.text)
        if by_letter or vocabulary.like_capacity(size.name):
            if records.capacity is not None:
                raise records.error(size.line, "this is a second capacity.", "Keep one.")
            records.capacity = size.text
        elif vocabulary.like_total(size.name) or (listing and _COUNT.fullmatch(size.name)):
            what = quoted(f"{size.name} {size.text}")
            records.note(f"{records.at(size.line)}, {what}, was left out: it is no weight.")
        else:
            kept.append(size)
    found.sizes = kept


def _read_matrix(found: Contents, records: Records) -> None:
    others = [e.line for e in found.edges] + [size.line for size in found.sizes]
    if others := others + [cell.place for cell in found.cells if found.matrix]:
        raise records.error(others[0], "this stands beside a matrix.", "Keep one of the two.")
    if found.matrix and found.vertices:
        _read_labelled_matrix(found, records)
        return
    if found.matrix:
        matrix.read(Grid(iter(found.matrix), []), 0, records, labelled=False)
        return
    records.title = "Dictionary of neighbors"
    for line, name in [*found.vertices, *((cell.place, cell.column) for cell in found.cells)]:
        records.vertex(line, name)
    matrix.add_cells(found.cells, records, directed=True)


def _read_labelled_matrix(found: Contents, records: Records) -> None:
    """`V = {…}` beside a matrix names its rows and columns."""
    line, names = found.vertices[0][0], [name for _, name in found.vertices]
    if not len(names) == len(found.matrix) == len(found.matrix[0][1]):
        cause = f"{len(names):,} vertices are listed, but the matrix has another size."
        raise records.error(line, cause, "List one for each row and column, or none.")
    rows = [(line, [name, *cells]) for name, (line, cells) in zip(names, found.matrix)]
    matrix.read(Grid(iter([(line, ["", *names]), *rows]), []), 0, records)


def _reconsider_names(found: Contents, records: Records) -> None:
    """Named sizes can look like edges (`bolt 5`, `item-1 0.5`), and edges like them (`AB 0.5`)."""
    chosen = records.options.format
    pairs = [(e.source, e.target) for e in found.edges if e.joint != INSIDE and not e.values]
    if pairs and len(pairs) == len(found.edges) and not found.edge_lists:
        run_together = chosen == "typed" and all(ends_inside(u) and is_whole(v) for u, v in pairs)
        numbered = all(is_number(v) and (is_whole(u) or not is_number(u)) for u, v in pairs)
        decimals = numbered and any(is_fractional(v) for _, v in pairs)  # `bolt - 0.5`
        if run_together or decimals or items.are_named_sizes(pairs, records, bool(found.sizes)):
            named = (Size(e.line, e.target, e.source) for e in found.edges)
            found.edges, found.sizes = [], sorted([*found.sizes, *named], key=lambda s: s.line)
    _reconsider_numbers(found, records)
    edges, sizes = found.edges, found.sizes
    if sizes and not edges and all(size.name for size in sizes):
        if ends := edges_in_names([(size.line, size.name) for size in sizes], records):
            weights = ({"weight": size.text} for size in sizes)
            found.edges = [Edge(s.line, *uv, "", w) for s, uv, w in zip(sizes, ends, weights)]
            found.sizes = []
    elif len(edges) > 1 and not chosen and all(e.joint == INSIDE and e.values for e in edges):
        stem = edges[0].source
        numbered = all(e.source == stem and is_whole(e.target) for e in edges)
        if numbered and len(stem) > 1 and not re.search(r"\d", stem):
            cause = f"names such as {quoted(f'{stem}-{edges[0].target}')} could be items or edges."
            raise records.error(edges[0].line, cause, AS_SIZES, AS_EDGES)


def _reconsider_numbers(found: Contents, records: Records) -> None:
    """`Item 1: 0.5` is a size, and so are `4 4 2` under a capacity or a count of 3."""
    edges = found.edges
    if not edges or records.options.format or found.edge_lists or found.sizes:
        return
    if not all(
        e.joint in " ," and is_whole(e.target) and list(e.values) == ["weight"] for e in edges
    ):
        return
    first = edges[0]
    if len(first.source) > 2 and vocabulary.like_item(first.source):
        if all(e.source == first.source for e in edges):
            found.sizes = [
                Size(e.line, e.values["weight"], f"{e.source} {e.target}") for e in edges
            ]
    elif len(edges) == 1 and is_whole(first.source):
        above = [size.text for size in found.counts]
        if records.capacity or (above[:1] == ["3"] and above[-1] != "1"):
            found.sizes = [Size(first.line, text) for text in (*first[1:3], first.values["weight"])]
    found.edges = [] if found.sizes else edges


def _read_edges(found: Contents, records: Records) -> None:
    records.title, edges = "Typed edges", found.edges
    if len(found.edge_lists) > 1:
        edges = found.edge_lists[records.choose("instance", [*found.edge_lists], "lists")]
    if found.sizes:
        edges = _weighed(edges, found.sizes, records)
    _check_spaced_names(edges, records)
    listed = {size.text for size in found.counts}
    if len(listed) > 2 and all({e.source, e.target} <= listed for e in edges):
        found.vertices[:0], found.counts = [(size.line, size.text) for size in found.counts], []
    for line, name in found.vertices:
        records.vertex(line, name)
    counted = _counts_above(found, edges, records)
    spellings: dict[str, str] = {}
    for line, *ends, joint, values, _ in edges:
        # `(0, 1)` and `(0,1)` are one vertex.
        u, v = (spellings.setdefault(e.replace(" ", ""), e) if e[:1] == "(" else e for e in ends)
        records.edge(line, u, v, values)
        records.directed |= bool(re.fullmatch(r"[-–—=]+>|<[-–—]+|[→←⟶⟵⇒↦➔➜]", joint))
    if not found.vertices or len(found.vertices) < len(records.index) / 2:
        records.declared.clear()  # A few lone vertices are no list of them all.
    if counted:
        counts.settle(counted, records)
    _note_cut_names(edges, records)


def _note_cut_names(edges: list[Edge], records: Records) -> None:
    """`steel bolt: 0.5` and `wing-nut 0.5` are edges by the grammar, but may be named sizes."""
    sources, targets = {e.source for e in edges}, {e.target for e in edges}
    cut = edges and all(e.joint in (INSIDE, WORD, " ") and e.values for e in edges)
    if cut and sources.isdisjoint(targets) and any(len(name) > 3 for name in sources | targets):
        ends = f"{quoted(edges[0].source)} and {quoted(edges[0].target)}"
        as_items = Setting("read the rows as items with sizes", "format", ("sizes",))
        records.note(f"{ends} were read as the two ends of an edge.", as_items)
        records.offer("format", "typed", ["sizes"])


def _counts_above(found: Contents, edges: list[Edge], records: Records) -> counts.Counts | None:
    """The numbers of vertices and edges. Two that do not fit are an edge, if the rest are bare."""
    if not found.counts:
        return None
    line, texts = found.counts[0].line, [size.text for size in found.counts]
    if len(texts) == 2:
        return counts.Counts(line, *(records.whole(line, text, "a count") for text in texts))
    if texts != [str(len(edges))]:
        raise records.error(
            line, f"{quoted(texts[0])} is no edge, nor a count of them.", "Remove it."
        )
    records.note(f"{records.at(line)} was read as the number of edges.")
    return None


def _weighed(edges: list[Edge], sizes: list[Size], records: Records) -> list[Edge]:
    """`E = […]` with `w = […]` of the same length."""
    if len(sizes) != len(edges) or any(e.values for e in edges) or _has_names(sizes):
        found = quoted(f"{sizes[0].name} {sizes[0].text}".strip())
        cause = f"{found} lacks an end, or is ambiguous as to where its ends meet."
        raise records.error(sizes[0].line, cause, "Write an edge as “a b 0.5”.", QUOTE)
    records.note("The list of numbers was read as the edges' weights, in order.")
    return [e._replace(values={"weight": size.text}) for e, size in zip(edges, sizes)]


def _check_spaced_names(edges: list[Edge], records: Records) -> None:
    """Refuse `a -> b red` where `b` is a vertex too: the name may have swallowed something."""
    names = {end for e in edges for end in (e.source, e.target)}
    for e in edges:
        for name in e.spaced:
            words = re.split(r"[ (\[]", name)
            if part := next((word for word in (words[0], words[-1]) if word in names), None):
                cause = f"{quoted(name)} is ambiguous: one name, or {quoted(part)} and more."
                raise records.error(e.line, cause, "Write one edge to a line.", QUOTE)
