"""The checker, which decides whether a coloring is proper. It shares no code with any algorithm."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence, Set
from fractions import Fraction
from math import lcm
from typing import NamedTuple

from wecolor.errors import InputError
from wecolor.model.instance import Instance, check_instance

Color = int | str

# pandas writes 2.0 for 2 in a column that has blanks.
_WHOLE = re.compile(r"\s*(0|-?[1-9]\d{0,17})(\.0+)?\s*", re.ASCII)
_BLANKS = ("nan", "<NA>")
"""How a missing value prints in numpy and pandas."""


class Violation(NamedTuple):
    """An overfull bin. Its edges are numbered from 1."""

    vertex: str
    color: Color
    load: Fraction
    edges: tuple[int, ...]


class Check(NamedTuple):
    """What is wrong with a coloring, if anything. It is true only if the coloring is proper."""

    violations: tuple[Violation, ...]
    uncolored: tuple[int, ...]
    """The edges that have no color, numbered from 1."""

    @property
    def proper(self) -> bool:
        """Every edge has a color and no bin is overfull."""
        return not self.violations and not self.uncolored

    def __bool__(self) -> bool:
        return self.proper


def color_in(text: str) -> Color | None:
    """The color in a cell, or None for a blank. `2`, `2.0` and ` 2` are the same color."""
    return int(match[1]) if (match := _WHOLE.fullmatch(text)) else text or None


def as_colors(cells: Iterable[object]) -> list[Color | None]:
    """A caller's colors as numbers, names, and None for a blank."""
    if isinstance(cells, str | Mapping | Set) or not isinstance(cells, Iterable):
        raise InputError(
            f"Give a list with each edge's color, in arrival order, not a {type(cells).__name__}."
        )
    return [cell if type(cell) is int else _as_color(cell) for cell in cells]


def _as_color(cell: object) -> Color | None:
    blank = cell is None or (not isinstance(cell, str) and str(cell) in _BLANKS)
    return None if blank else color_in(str(cell).strip())


def check(instance: Instance, colors: Iterable[object]) -> Check:
    """Check one color (a number, a name, or a blank for none) for each edge, in arrival order.

    >>> check(Instance.from_edges([("a", "b", 0.6), ("b", "c", 0.5)]), [1, 1]).violations
    (Violation(vertex='b', color=1, load=Fraction(11, 10), edges=(1, 2)),)
    """
    check_instance(instance)
    return _check(instance, as_colors(colors))


def _check(instance: Instance, colors: Sequence[Color | None]) -> Check:
    instance.check_colors(colors)
    suspects: dict[tuple[int, Color], list[int]] = {
        bin_: [] for bin_ in _maybe_overfull(instance, colors)
    }
    if suspects:
        for e, color in enumerate(colors):
            for vertex in instance.sources[e], instance.targets[e]:
                if color is not None and (vertex, color) in suspects:
                    suspects[vertex, color].append(e)
    violations = []
    for (vertex, color), edges in suspects.items():
        load = sum((instance.weights[e] for e in edges), Fraction(0))
        if load > 1:
            numbers = tuple(e + 1 for e in edges)
            violations.append(Violation(instance.vertices[vertex], color, load, numbers))
    uncolored = [e for e, color in enumerate(colors, 1) if color is None]
    return Check(tuple(violations), tuple(uncolored))


def _maybe_overfull(instance: Instance, colors: Sequence[Color | None]) -> list[tuple[int, Color]]:
    """The bins that overflow with every weight rounded up to an integer share of one unit."""
    unit, shares = _shares(instance.weights)
    loads: dict[Color | None, dict[int, int]] = {color: {} for color in dict.fromkeys(colors)}
    for u, v, share, at in zip(
        instance.sources, instance.targets, shares, map(loads.__getitem__, colors)
    ):
        at[u] = at[u] + share if u in at else share
        at[v] = at[v] + share if v in at else share
    return sorted(
        (
            (vertex, color)
            for color, at in loads.items()
            if color is not None and max(at.values()) > unit
            for vertex, load in at.items()
            if load > unit
        ),
        key=lambda bin_: bin_[0],
    )


def _shares(weights: Sequence[Fraction]) -> tuple[int, Iterable[int]]:
    objects = dict(zip(map(id, weights), weights))
    ratios = list(map(Fraction.as_integer_ratio, objects.values()))
    unit = 1
    for denominator in {q for _, q in ratios}:
        unit = lcm(unit, denominator)
        if unit >> 128:
            break
    shares = [-(-p * unit // q) for p, q in ratios]
    if len(objects) == len(weights):
        return unit, shares
    return unit, map(dict(zip(objects, shares)).__getitem__, map(id, weights))
