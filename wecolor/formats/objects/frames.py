"""A DataFrame's edges: which columns hold them, and each cell as its own type means it."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from numbers import Number
from typing import Any

from wecolor.errors import InputError
from wecolor.formats import vocabulary
from wecolor.formats.numerals import is_amount
from wecolor.wording import quoted, quoted_list

_SELECT = "Select the columns to use, as in frame[[source, target, weight]]"


def is_frame(value: object) -> bool:
    """Whether it is a DataFrame, or a Series by pairs such as `groupby([u, v]).sum()` gives."""
    by_pairs = getattr(getattr(value, "index", None), "nlevels", 1) == 2
    return hasattr(value, "to_numpy") and (hasattr(value, "columns") or by_pairs)


def rows(frame: Any, notices: list[str]) -> tuple[Iterable[Any], Any]:
    """The edges as triples or pairs, and each row's label if the frame has an index."""
    index = getattr(frame, "index", None)
    if getattr(index, "nlevels", 1) == 2 and len(getattr(frame, "columns", "1")) < 2:
        frame = frame.reset_index()
    names = list(map(str, frame.columns))
    if len(set(names)) < len(names):
        raise InputError(f"Two of the columns {quoted_list(names)} have the same name.")
    columns = {str(name): cells(frame[name]) for name in frame.columns}
    # With numbers for labels, three edges in three columns look just like a matrix.
    labelled = index is not None and all(isinstance(name, str) for name in frame.columns)
    if labelled and names and set(names) == set(index):  # type: ignore[arg-type]
        raise InputError(
            "This DataFrame is a matrix, not a row for each edge. "
            "Use Instance.from_networkx(networkx.from_pandas_adjacency(frame))."
        )
    try:
        return zip(*choose_columns(columns, notices)), index
    except InputError as error:
        raise InputError(f"In this DataFrame, {error}. {_SELECT}.") from None


def cells(column: Any) -> list[Any]:
    """A column's values. A float32 stays one: as a Python float, its 0.2 is 0.200000003."""
    kind = str(getattr(column.dtype, "numpy_dtype", column.dtype)).lower()
    if kind in ("float16", "float32"):
        return list(column.to_numpy().astype(kind))
    return list(column.to_list())


def choose_columns(columns: Mapping[str, list[Any]], notices: list[str]) -> list[list[Any]]:
    """The columns of the two ends, and of the weights if there are any."""
    names = list(columns)
    if named := vocabulary.end_columns(names):
        ends = [names[i] for i in named]
    else:
        # Past three columns, one like `id` numbers the rows.
        ends = [
            name
            for name in names
            if not (vocabulary.like_value(name) and len(names) > 2)
            and not (vocabulary.like_serial(name) and len(names) > 3)
        ][:2]
        if len(ends) < 2 or vocabulary.like_value(ends[1]):
            raise InputError(f"no two of the columns {quoted_list(names)} are an edge's ends")
        if len(names) > 3:
            notices.append(f"The ends were taken from {quoted(ends[0])} and {quoted(ends[1])}.")
    others = [name for name in names if name not in ends]
    weights = _weight_columns(others, columns)
    if len(weights) > 1:
        raise InputError(f"the weights could be in any of {quoted_list(weights)}")
    if weights and not vocabulary.like_weight(weights[0]) and not weights[0].isdecimal():
        notices.append(f"The weights were taken from {quoted(weights[0])}.")
    return [columns[name] for name in ends + weights]


def _weight_columns(names: list[str], columns: Mapping[str, list[Any]]) -> list[str]:
    """The likeliest columns to hold weights: by name, else by content."""
    names = [n for n in names if not (vocabulary.like_serial(n) or vocabulary.like_color(n))]
    return (
        [name for name in names if vocabulary.words(name) == "weight"]
        or list(filter(vocabulary.like_weight, names))
        or [name for name in names if any(map(_is_number, columns[name]))]
    )


def _is_number(cell: object) -> bool:
    if isinstance(cell, str):
        return is_amount(cell)
    return isinstance(cell, Number) and not isinstance(cell, bool) and str(cell) != "nan"
