"""`Instance.from_edges` and `from_sizes`: rows of Python or numpy values."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Set, Sized
from fractions import Fraction
from typing import Any

from wecolor.errors import InputError, Place, Setting, refusal
from wecolor.formats.objects import frames
from wecolor.formats.objects.values import Names, widened_notices
from wecolor.formats.weighing import positive
from wecolor.model.instance import Instance
from wecolor.model.notation import short_text
from wecolor.model.weights import to_fraction
from wecolor.wording import quoted

_NO_WEIGHT = object()
_PAIR = "a", "b"


def read_edges(edges: Any, vertices: Iterable[Any], capacity: object) -> Instance:
    notices: list[str] = []
    names = Names(vertices)
    sources, targets, values = [], [], []
    rows, labels = _rows(edges, notices)

    def place(e: int) -> Place:
        return Place(e + 1, "Edge", "" if labels is None else f"the row with index {labels[e]}")

    for e, row in enumerate(rows):
        try:
            source, target, value = row if type(row) is tuple and len(row) == 3 else _cells(row)
            u, v = names.number(source), names.number(target)
            if u == v:
                name = quoted(list(names.index)[u])
                raise InputError(f"both ends are {name}, and a self-loop cannot be colored")
        except InputError as error:
            raise refusal(f"{error}.", at=place(e)) from None
        sources.append(u)
        targets.append(v)
        values.append(value.get("weight", _NO_WEIGHT) if isinstance(value, dict) else value)
    if bare := sum(value is _NO_WEIGHT for value in values):
        values = [1 if value is _NO_WEIGHT else value for value in values]
        notices.append(f"{bare:,} of the {len(values):,} edges had no weight, and took 1.")
    weights, unit = _weights(values, capacity, place)
    notices += names.notices() + widened_notices(values)
    return Instance(
        tuple(names.index), tuple(sources), tuple(targets), weights, tuple(notices), unit
    )


def read_sizes(sizes: Any, capacity: object) -> Instance:
    if (
        isinstance(sizes, str | Mapping)
        or frames.is_frame(sizes)
        or not isinstance(sizes, Iterable)
    ):
        raise InputError(f"Give the sizes as a list of numbers, not a {type(sizes).__name__}.")
    values = frames.cells(sizes) if hasattr(sizes, "to_numpy") else list(sizes)
    weights, unit = _weights(values, capacity, lambda e: Place(e + 1, "Item"))
    count, notices = len(weights), tuple(widened_notices(values))
    return Instance(_PAIR, (0,) * count, (1,) * count, weights, notices, unit)


def _rows(edges: Any, notices: list[str]) -> tuple[Iterable[Any], Any]:
    """The rows of any kind of table, and a DataFrame's index."""
    if frames.is_frame(edges):
        return frames.rows(edges, notices)
    if isinstance(edges, Mapping) and all(type(key) is tuple and len(key) == 2 for key in edges):
        return ((*ends, value) for ends, value in edges.items()), None
    # A graph would give its nodes as rows, and a multigraph's `edges` its keys as weights.
    if isinstance(edges, str | Mapping) or hasattr(edges, "adj") or not isinstance(edges, Iterable):
        raise InputError(
            f"Give the edges as (source, target, weight) rows, not a {type(edges).__name__}. "
            "For a graph use Instance.from_networkx, and for text wecolor.parse."
        )
    return edges, None


def _cells(row: Any) -> tuple[Any, Any, Any]:
    """A row's two ends and its weight."""
    if isinstance(row, Mapping):
        columns = frames.choose_columns({str(key): [value] for key, value in row.items()}, [])
        cells = [column[0] for column in columns]
    elif isinstance(row, Set):
        cells = sorted(row, key=str) if len(row) == 2 else []
    elif isinstance(row, str | bytes) or not isinstance(row, Iterable | Sized):
        cells = []
    else:  # `DataFrame.itertuples` puts the index first.
        cells = [*row][getattr(row, "_fields", ())[:1] == ("Index",) :]  # type: ignore[misc]
    if len(cells) not in (2, 3):
        raise InputError(f"{quoted(str(row))} is not (source, target, weight) or a pair")
    return cells[0], cells[1], cells[2] if len(cells) == 3 else _NO_WEIGHT


def _weights(
    values: list[Any], capacity: object, place: Callable[[int], Place]
) -> tuple[tuple[Fraction, ...], Fraction]:
    """The values as parts of 1, and the capacity that they were divided by."""
    numbers: list[Fraction] = []
    known: dict[object, Fraction] = {}
    try:
        for value in values:
            if type(value) in (int, float, str):  # Equal weights are one object, for speed.
                if value not in known:
                    known[value] = to_fraction(value)
                numbers.append(known[value])
            else:
                numbers.append(to_fraction(value))
    except InputError as error:
        raise refusal(f"{error}.", at=place(len(numbers))) from None
    distinct = dict(zip(map(id, numbers), numbers))
    if isinstance(capacity, str) and capacity.strip().casefold() == "max":
        unit = max([Fraction(0), *distinct.values()]) or Fraction(1)
    else:
        unit = Fraction(1) if capacity is None else positive(capacity, "The capacity")
    parts = distinct if unit == 1 else {key: number / unit for key, number in distinct.items()}
    for key, part in parts.items():
        if not 0 <= part.numerator <= part.denominator:
            number = distinct[key]
            cause = f"the weight {short_text(number)} is not between 0 and {short_text(unit)}."
            scale = Setting("divide every weight by the largest", "capacity", ("max",))
            raise refusal(cause, *[scale] * (number > 0), at=place(numbers.index(number)))
    return tuple(map(parts.__getitem__, map(id, numbers))), unit
