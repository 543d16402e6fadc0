"""Bin-packing benchmarks: BPPLIB, OR-Library, .vbp, and a bare column of sizes."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import chain, islice

from wecolor.errors import Setting
from wecolor.formats.limits import check_count
from wecolor.formats.numerals import is_amount, is_number, is_whole
from wecolor.formats.records import Records
from wecolor.formats.tables.grid import (
    SAMPLE,
    TITLE_ROWS,
    Grid,
    Row,
    trimmed,
    usual_width,
)
from wecolor.formats.tables.items import ALL_SIZES, Item, add_copies, add_items, with_demands
from wecolor.model.weights import MAX_CHARACTERS
from wecolor.wording import quoted


def fits(rows: list[list[str]]) -> bool:
    """Whether rows, from the first that starts with a number, have one of these shapes."""
    widths = [len(row) for row in rows]
    if not is_amount(rows[0][0]):
        return False
    return (
        _is_or_library(rows)
        or _is_vector_packing(rows)
        or (len(rows) > 1 and is_wrapped_bpplib(rows))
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


def _is_vector_packing(rows: list[list[str]]) -> bool:
    """VPSolver's .vbp: the dimensions, a capacity for each, the number of sizes, then the sizes."""
    if len(rows) < 4 or not all(is_number(text) for row in rows[:4] for text in row[:100]):
        return False
    dimensions = len(rows[1])
    counted = rows[2] == [str(len(rows) - 3)] or (
        len(rows[2]) == 1 and len(rows) > SAMPLE - TITLE_ROWS
    )
    return rows[0] == [str(dimensions)] and counted and len(rows[3]) == dimensions + 1


def is_wrapped_bpplib(rows: list[list[str]]) -> bool:
    """The count and the capacity, then that many sizes with several to a line."""
    if len(rows) == 1 and len(rows[0]) > 4:
        rows = [rows[0][:1], rows[0][1:2], rows[0][2:]]
    top = 1 if len(rows[0]) == 2 else 2
    heading = [text for row in rows[:top] for text in row]
    sizes = [text for row in rows[top:] for text in row]
    if len(heading) != 2 or not all(map(is_number, heading + sizes[:1000])) or len(sizes) < 2:
        return False
    if top == 1 and heading[1] == str(len(sizes)):
        heading.reverse()
    widest, count = max(map(len, rows[top:])), heading[0]
    if widest < (4 if top == 1 else 2) and not (top == 1 and len(rows) == 2 and widest == 3):
        return False
    longer = len(rows) > SAMPLE - TITLE_ROWS and widest > 3 and is_whole(count) and len(count) < 10
    fitting = count == str(len(sizes)) or (longer and int(count) > len(sizes))
    return fitting and _could_be_capacity([(0, text) for text in (heading[1], *sizes)])


def read(grid: Grid, start: int, records: Records) -> None:
    rows = ((line, trimmed(cells)) for line, cells in grid.rows(start))
    sample = grid.cells[start:]
    if _is_vector_packing(sample):
        _read_vector_packing(rows, grid, records)
    elif is_wrapped_bpplib(sample):
        numbers = [(line, text) for line, cells in rows for text in cells]
        if numbers[0][1] != numbers[1][1] == str(len(numbers) - 2):
            numbers[:2] = numbers[1], numbers[0]
        _read_column(numbers, records)
    elif _is_or_library(sample):
        _read_or_library(rows, grid, records)
    elif len(sample[0]) > 1:
        line, cells = next(rows)
        _read_headed(line, cells, _sizes(rows, grid, records), records)
    elif len(sample) > 2 and len(sample[1]) == 1 and usual_width(sample[2:]) == 2:
        _read_demands(rows, grid, records)
    else:
        _read_column(_sizes(rows, grid, records), records)


def _read_vector_packing(rows: Iterator[Row], grid: Grid, records: Records) -> None:
    (line, dimensions), capacity, count = islice(rows, 3)
    if dimensions != ["1"]:
        cause = (
            f"this .vbp file packs vectors of {dimensions[0]} sizes, and an edge has one weight."
        )
        raise records.error(line, cause)
    _read_demands(chain([count, capacity], rows), grid, records)
    records.title = "Vector packing (.vbp)"


def _sizes(rows: Iterable[Row], grid: Grid, records: Records) -> list[Item]:
    items: list[Item] = []
    for line, cells in rows:
        if len(cells) != 1:
            fix = "Put one on a line, under both a count and a capacity or under neither."
            raise records.error(line, f"{grid.quote(cells)} is not one size.", fix)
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
            raise records.error(line, doubt, "Correct the count.", ALL_SIZES)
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
        raise records.error(line, cause, "Correct it.", ALL_SIZES)
    records.title, records.capacity = "Bin packing", cells[1 - counts[0]]
    add_items(items, records)


def _read_demands(rows: Iterator[Row], grid: Grid, records: Records) -> None:
    (line, count), (_, capacity) = next(rows), next(rows)
    records.title, records.capacity = "BPPLIB, sizes and demands", capacity[0]
    declared = records.whole(line, count[0], "the number of sizes")
    records.expect(line, edges=declared)
    kinds = list(islice(rows, declared + 1))
    add_copies(with_demands(kinds, grid, records), records)
    if len(kinds) != declared:
        found = "more" if len(kinds) > declared else f"{len(kinds):,}"
        cause = f"the file declares {declared:,} sizes with demands, but has {found}."
        as_edges = Setting("read the rows as edges", "format", ("table",))
        raise records.error(line, cause, "Correct the count.", as_edges)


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
