"""Items with sizes, in a headed table or a plain list. Each is an edge between two vertices."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice, repeat, starmap

from wecolor.errors import Setting
from wecolor.formats import vocabulary
from wecolor.formats.numerals import is_amount, is_fractional, is_number, is_whole
from wecolor.formats.records import Records
from wecolor.formats.tables.grid import (
    Grid,
    Row,
    cell,
    is_total,
    trimmed,
)
from wecolor.formats.tables.header import Top, counts_up
from wecolor.wording import quoted

Item = tuple[int, str]
"""A line's number and the size on it."""
Counted = tuple[int, str, str]
"""A line's number, a size, and how many items have it."""

ALL_SIZES = Setting("read every number as a size", "format", ("sizes",))

_SIZE = re.compile(r"(?:\w+ )?(?:size|length|width)s?(?: \w+)?")
_DEMAND = re.compile(
    r"(?:item )?(?:demand|count|cnt|qty|copies|freq|mult|times|pieces|pcs|occurrence|repeat"
    r"|order(?:s|ed)|units|required|needed|anzahl|menge|roll|bar|boxes|instance|q ty"
    r"|(?:quantit|frequenc|multiplicit)(?:y|ie)|repetition|how many|(?:number|no|num|nr) of \w+"
    r"|n(?:um)? \w+)s?(?: \w+)?"
)
_DEMAND_OR_NUMBER = ("number", "num", "n", "amount", "d", "k", "no", "nr", "items", "")
"""Headings over demands or over row numbers. Before the sizes, the last four are row numbers."""
_REMARK = re.compile(r"(?:remark|note|comment|description)s?")
_BATCH = 5000


def item_columns(
    header: list[str], body: Sequence[list[str]] = ()
) -> tuple[int, int | None] | None:
    """The columns of sizes and of demands, in a table such as `item,size` that has no ends."""
    names = dict(enumerate(map(vocabulary.words, header[:6])))
    demands = [i for i, name in names.items() if _DEMAND.fullmatch(name)]
    rest = {i: name for i, name in names.items() if i not in demands}
    sizes = [i for i, name in rest.items() if _SIZE.fullmatch(name) or vocabulary.like_value(name)]
    if demands and not sizes:
        sizes = [i for i, name in rest.items() if name in ("x", "s", "l")]
    if list(names.values())[1:] == ["demand"] and not sizes and vocabulary.like_item(names[0]):
        return 1, None
    if sizes and not demands:
        demands = [i for i in names if i != sizes[0] and _holds_demands(names, i, sizes[0], body)]
        sizes = [i for i in sizes if i not in demands]
    others = [n for i, n in names.items() if i not in sizes + demands and not _REMARK.fullmatch(n)]
    if len(sizes) != 1 or len(demands) > 1 or any(map(vocabulary.like_end, others)):
        return None
    # Two more columns could be an edge's ends, and so could one beside a demand.
    if len(others) > 2 or (len(others) + len(demands) > 1 and not _describe_items(others)):
        return None
    return sizes[0], demands[0] if demands else None


def _holds_demands(names: dict[int, str], i: int, size: int, body: Sequence[list[str]]) -> bool:
    """Whether a column headed `number` or the like has demands, and not row numbers."""
    if names[i] not in _DEMAND_OR_NUMBER[: None if i > size else -4] or not body:
        return False
    wholes = all(is_whole(cell(row, i)) or is_total(row) for row in body)
    return wholes and (i > size or (len(body) > 1 and not counts_up(list(body), i)))


def _describe_items(names: list[str]) -> bool:
    """Whether these are one column that names the items, perhaps after one that numbers them."""
    named = all(vocabulary.like_item(name) and "edge" not in name for name in names)
    return named and (len(names) < 2 or not vocabulary.like_row_number(names[1]))


def read_headed(grid: Grid, top: Top, records: Records) -> None:
    records.title, body = "List of sizes", grid.cells[top.start :]
    size, demand = item_columns(top.header, body) or (0, None)
    if demand is not None:
        records.note(f"The column {quoted(top.header[demand])} was read as the number of copies.")
    for i, name in enumerate(top.header if demand is None else ()):
        if i != size and not vocabulary.like_item(name) and body and is_whole(cell(body[0], i)):
            fix = "If it holds numbers of copies, head it “count”."
            records.note(f"The column {quoted(name)} was left out.", fix)

    def rows() -> Iterator[Counted]:
        for line, raw in grid.rows(top.start):
            cells = trimmed(raw)[top.numbered :]
            if len(cells) > len(top.header):
                raise records.error(line, f"{grid.quote(cells)} has more cells than the header.")
            if not _is_left_out(line, cells, grid, records):
                yield line, cell(cells, size), "1" if demand is None else cell(cells, demand)

    add_copies(rows(), records)


def _is_left_out(line: int, cells: list[str], grid: Grid, records: Records) -> bool:
    """Take a row that is a total or the capacity, among the items."""
    if cells and not cells[0][:1].isdigit():
        if is_total(cells):
            records.note(f"{records.at(line)}, {grid.quote(cells)}, was left out as a total.")
            return True
        if len(cells) == 2 and vocabulary.like_capacity(cells[0]):
            records.capacity = cells[1]
            return True
    return False


def are_named_sizes(pairs: Sequence[Sequence[str]], records: Records, beside: bool = False) -> bool:
    """Whether rows such as `bolt 5` are sizes. They could be edges, so either way gets a notice.

    A capacity, or being `beside` other sizes, tips it: bare pairs have no weights to divide.
    """
    names = {row[0] for row in pairs}
    if records.options.format or len(names) < len(pairs) or any(map(is_number, names)):
        return False
    if not all(len(row) == 2 and is_whole(row[1]) for row in pairs):
        return False
    capacity = (
        records.options.capacity or records.capacity or any(map(vocabulary.like_capacity, names))
    )
    example = f"Rows such as {quoted(' '.join(pairs[0]))} were read as"
    if beside or capacity:
        records.note(
            f"{example} items with sizes.", Setting("read them as edges", "format", ("table",))
        )
        records.offer("format", "sizes", ["table"])
        return True
    records.note(
        f"{example} edges.", Setting("read them as items with sizes", "format", ("sizes",))
    )
    records.offer("format", "table", ["sizes"])
    return False


def read_plain(grid: Grid, start: int, records: Records) -> None:
    """Every number is a size, unless two columns are plainly numbered or counted sizes."""
    records.title, sample = "List of sizes", grid.cells[start:]
    rows = ((line, trimmed(cells)) for line, cells in grid.rows(start))
    body = [row for row in sample if not is_total(row)]
    pairs = len(body) > 1 and all(len(row) == 2 and all(map(is_number, row)) for row in body)
    firsts, seconds = zip(*body) if pairs else ((), ())
    commas = grid.separator == "," and "0" in firsts[:1] and all(map(is_whole, seconds))
    if pairs and counts_up(body) and not commas:
        records.note("The first column was read as row numbers.")
        rows = ((line, cells[is_whole(cells[0].rstrip(".")) :]) for line, cells in rows)
    elif pairs and any(map(is_fractional, firsts)) and all(map(is_whole, seconds)):
        records.note("The second column was read as the number of copies.")
        add_copies(with_demands(rows, grid, records), records)
        return
    elif pairs and all(map(is_whole, firsts)) and all(map(is_fractional, seconds)):
        cause = f"the first number in {grid.quote(body[0])} could be an item's name or a count."
        fix = "Put a header above the columns: “item size” or “count size”."
        raise records.error(grid.sample[start][0], cause, fix)
    add_items(_plain(rows, grid, records), records)


def _plain(rows: Iterable[Row], grid: Grid, records: Records) -> Iterator[Item]:
    for line, cells in rows:
        if len(cells) == 2 and grid.separator == "," and cells[0] == "0":
            yield line, ",".join(cells)
        elif not _is_left_out(line, cells, grid, records):
            # `bolt 0.25` names its item.
            named = len(cells) == 2 and not is_amount(cells[0])
            yield from ((line, text) for text in cells[named:] if text)


def with_demands(rows: Iterable[Row], grid: Grid, records: Records) -> Iterator[Counted]:
    for line, cells in rows:
        if len(cells) != 2:
            raise records.error(line, f"{grid.quote(cells)} is not a size and a demand.")
        yield line, cells[0], cells[1]


def add_copies(sizes: Iterable[Counted], records: Records) -> None:
    """No item is made until all the demands are known to be within the limit."""
    total, demands = 0, []
    for line, size, count in sizes:
        records.check_number(line, "size", size)
        demand = records.whole(line, count.removesuffix(".0"), "the demand")  # pandas writes 2.0.
        total += demand
        records.expect(line, edges=total)
        demands.append(((line, size), demand))
    add_items(chain.from_iterable(starmap(repeat, demands)), records)


def add_items(items: Iterable[Item], records: Records) -> None:
    records.weight, records.lists_items = "size", True
    records.note("Read as bin packing: each item is an edge between two vertices.")
    for name in "ab":
        records.vertex(1, name)
    items = iter(items)
    while batch := list(islice(items, _BATCH)):
        lines, sizes = zip(*batch)
        records.edges(lines, "a" * len(batch), "b" * len(batch), {"size": sizes})
