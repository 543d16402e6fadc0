"""Bin packing, as two vertices with an edge for each item: BPPLIB, OR-Library and plain lists."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import chain, islice, repeat, starmap

from wecolor.errors import Setting
from wecolor.formats import vocabulary
from wecolor.formats.limits import check_count
from wecolor.formats.numerals import is_amount, is_number, is_whole
from wecolor.formats.records import Records
from wecolor.formats.tables.grid import Grid, Row, trimmed, usual_width
from wecolor.formats.tables.header import Top
from wecolor.model.weights import MAX_CHARACTERS
from wecolor.wording import quoted

Item = tuple[int, str]
"""A line's number and the size on it."""

_SIZE = ("size", "length", "width")
_DEMAND = ("demand", "count", "quantity", "qty", "copies")
_ITEM = ("item", "name", "id", "label", "item id", "item name", "no", "")
_BATCH = 5000
_ALL_SIZES = Setting("read every number as a size", "format", ("sizes",))


def fits(rows: list[list[str]]) -> bool:
    """Whether rows, from the first that starts with a number, have one of these shapes."""
    widths = [len(row) for row in rows]
    if not is_amount(rows[0][0]):
        return False
    return (
        _is_or_library(rows)
        or (widths[:2] == [1, 1] and len(rows) > 2 and usual_width(rows[2:]) == 2)
        or (widths[0] == 1 and usual_width(rows) == 1)
        or (len(rows) > 2 and set(widths[1:]) == {1} and all(map(is_number, rows[0])))
    )


def _is_or_library(rows: list[list[str]]) -> bool:
    """A count of instances, a name, then a capacity with two counts."""
    shape = [len(row) for row in rows[:4]]
    return (
        shape[:1] + shape[2:] in ([1, 3, 1], [1, 2, 1])
        and not all(map(is_number, rows[1]))
        and all(map(is_number, rows[0] + rows[2]))
    )


def item_columns(header: list[str]) -> tuple[int, int | None] | None:
    """The columns of sizes and of demands, in a table such as `item,size` that has no ends."""
    names = [vocabulary.words(name) for name in header[:4]]
    demands = [i for i, name in enumerate(names) if name in _DEMAND]
    sizes = [
        i
        for i, name in enumerate(names)
        if name in _SIZE or (vocabulary.like_value(name) and i not in demands)
    ]
    others = [name for i, name in enumerate(names) if i not in sizes + demands]
    if (
        len(sizes) != 1
        or len(demands) > 1
        or len(others) > 1
        or any(map(vocabulary.like_end, others))
    ):
        return None
    if demands and not set(others) <= set(_ITEM):
        return None
    return sizes[0], demands[0] if demands else None


def read_items(grid: Grid, top: Top, records: Records) -> None:
    records.title = "List of sizes"
    size, demand = item_columns(top.header) or (0, None)

    def rows() -> Iterator[Row]:
        for line, raw in grid.rows(top.start):
            cells = trimmed(raw)
            if len(cells) > len(top.header):
                raise records.error(line, f"{grid.quote(cells)} has more cells than the header.")
            cells += [""] * len(top.header)
            yield line, [cells[size], "1" if demand is None else cells[demand]]

    add_items(_copies(rows(), grid, records), records)


def read(grid: Grid, start: int, plain: bool, records: Records) -> None:
    """`plain` means that the user has said that every number is a size."""
    rows = ((line, trimmed(cells)) for line, cells in grid.rows(start))
    sample = grid.cells[start:]
    if plain:
        records.title = "List of sizes"
        add_items(_plain(rows, grid), records)
    elif _is_or_library(sample):
        _read_or_library(rows, grid, records)
    elif len(sample[0]) > 1:
        line, cells = next(rows)
        _read_headed(line, cells, _sizes(rows, grid, records), records)
    elif len(sample) > 2 and len(sample[1]) == 1 and usual_width(sample[2:]) == 2:
        _read_demands(rows, grid, records)
    else:
        _read_column(_sizes(rows, grid, records), records)


def _plain(rows: Iterable[Row], grid: Grid) -> Iterator[Item]:
    for line, cells in rows:
        if len(cells) == 2 and grid.separator == "," and cells[0] == "0":
            yield line, ",".join(cells)
        else:
            # `bolt 0.25` names its item.
            named = len(cells) == 2 and not is_amount(cells[0])
            yield from ((line, cell) for cell in cells[named:] if cell)


def _sizes(rows: Iterable[Row], grid: Grid, records: Records) -> list[Item]:
    items: list[Item] = []
    for line, cells in rows:
        if len(cells) != 1:
            raise records.error(line, f"{grid.quote(cells)} is not one size.", "Put one on a line.")
        records.check_number(line, "size", cells[0])
        items.append((line, cells[0]))
        if len(items) > records.options.max_edges:
            records.expect(line, edges=len(items) - 2)
    return items


def _read_column(items: list[Item], records: Records) -> None:
    """BPPLIB if the first number counts those after the second; else all are sizes."""
    line, first = items[0]
    count = int(first) if is_whole(first) and len(first) <= MAX_CHARACTERS else None
    if count == len(items) - 2 and not (count == 0 and items[1][1].startswith("0")):
        records.title, records.capacity = "BPPLIB", items[1][1]
        records.offer("format", "bin-packing", ["sizes"])
        add_items(items[2:], records)
        return
    records.title = "List of sizes"
    if count and _could_be_capacity(items[1:]):
        doubt = f"if this is a BPPLIB file, it declares {count:,} items but has {len(items) - 2:,}."
        if records.options.capacity is None or records.options.format == "bin-packing":
            check_count(count, "edges", at=records.at(line))
            raise records.error(line, doubt, "Correct the count.", _ALL_SIZES)
        records.note(f"{records.at(line)}: {doubt} Every number was read as a size.")
    add_items(items, records)


def _could_be_capacity(items: list[Item]) -> bool:
    try:
        capacity, *sizes = (float(text.replace(",", ".")) for _, text in items)
    except ValueError:
        return False
    return bool(sizes) and capacity >= max(sizes) and capacity > max(min(sizes), 1)


def _read_headed(line: int, cells: list[str], items: list[Item], records: Records) -> None:
    """One line with the count and the capacity, as in one instance cut from OR-Library."""
    counts = [i for i, cell in enumerate(cells[:2]) if cell == str(len(items))]
    if not counts or len(cells) > 3:
        found = quoted(" ".join(cells))
        cause = f"{found} is not a capacity and the count of the {len(items):,} sizes below."
        raise records.error(line, cause, "Correct it.", _ALL_SIZES)
    records.title, records.capacity = "Bin packing", cells[1 - counts[0]]
    add_items(items, records)


def _read_demands(rows: Iterator[Row], grid: Grid, records: Records) -> None:
    (line, count), (_, capacity) = next(rows), next(rows)
    records.title, records.capacity = "BPPLIB, sizes and demands", capacity[0]
    declared = records.whole(line, count[0], "the number of sizes")
    records.expect(line, edges=declared)
    kinds = list(islice(rows, declared + 1))
    add_items(_copies(kinds, grid, records), records)
    if len(kinds) != declared:
        found = "more" if len(kinds) > declared else f"{len(kinds):,}"
        cause = f"the file declares {declared:,} sizes with demands, but has {found}."
        as_edges = Setting("read the rows as edges", "format", ("table",))
        raise records.error(line, cause, "Correct the count.", as_edges)


def _copies(rows: Iterable[Row], grid: Grid, records: Records) -> Iterator[Item]:
    total, demands = 0, []
    for line, cells in rows:
        if len(cells) != 2:
            raise records.error(line, f"{grid.quote(cells)} is not a size and a demand.")
        records.check_number(line, "size", cells[0])
        demand = records.whole(line, cells[1], "the demand")
        total += demand
        records.expect(line, edges=total)
        demands.append(((line, cells[0]), demand))
    return chain.from_iterable(starmap(repeat, demands))


def _read_or_library(rows: Iterator[Row], grid: Grid, records: Records) -> None:
    records.title = "OR-Library"
    first, (count, *_) = next(rows)
    declared = records.whole(first, count, "the number of instances")
    found: dict[str, tuple[str, list[Item]]] = {}
    for line, words in rows:
        name = " ".join(words)
        line, heading = next(rows, (line, []))
        if len(heading) not in (2, 3) or name in found:
            raise records.error(
                line,
                f"expected a new instance's name, then its capacity and its count of items, but "
                f"found {quoted(name)} and {grid.quote(heading)}.",
                "Check the count before it.",
            )
        size = records.whole(line, heading[1], "the number of items")
        check_count(size, "edges", at=records.at(line))
        items = _sizes(islice(rows, size), grid, records)
        if len(items) < size:
            cause = f"{quoted(name)} declares {size:,} items, but has {len(items):,}."
            raise records.error(line, cause)
        found[name] = heading[0], items
    if len(found) != declared:
        records.note(f"The file declares {declared:,} instances, but has {len(found):,}.")
    records.capacity, items = found[records.choose("instance", list(found), "instances")]
    add_items(items, records)


def add_items(items: Iterable[Item], records: Records) -> None:
    records.weight = "size"
    records.note("Read as bin packing: each item is an edge between two vertices.")
    for name in "ab":
        records.vertex(1, name)
    items = iter(items)
    while batch := list(islice(items, _BATCH)):
        lines, sizes = zip(*batch)
        records.edges(lines, "a" * len(batch), "b" * len(batch), {"size": sizes})
