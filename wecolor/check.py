"""Is a coloring proper? This module shares no code with any algorithm."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Sequence
from fractions import Fraction
from math import lcm
from typing import NamedTuple

from wecolor.errors import InputError
from wecolor.instance import Instance


class Violation(NamedTuple):
    """An overfull bin. Its edges are numbered from 1."""

    vertex: str
    color: Hashable
    load: Fraction
    edges: tuple[int, ...]


class Check(NamedTuple):
    """What is wrong with a coloring, if anything. Edges are numbered from 1."""

    violations: tuple[Violation, ...]
    uncolored: tuple[int, ...]

    @property
    def proper(self) -> bool:
        """Every edge has a color and no bin is overfull."""
        return not self.violations and not self.uncolored


def check(instance: Instance, colors: Sequence[Hashable | None]) -> Check:
    """Check one color (a number, a name, or None for none) for each edge, in arrival order.

    >>> check(Instance.from_edges([("a", "b", 0.6), ("b", "c", 0.5)]), [1, 1]).violations
    (Violation(vertex='b', color=1, load=Fraction(11, 10), edges=(1, 2)),)
    """
    if len(colors) != instance.size:
        raise InputError(f"There are {instance.size:,} edges but {len(colors):,} colors.")
    suspects: dict[tuple[int, Hashable], list[int]] = {
        bin_: [] for bin_ in _maybe_overfull(instance, colors)
    }
    if suspects:
        for e, color in enumerate(colors):
            for vertex in instance.sources[e], instance.targets[e]:
                if (vertex, color) in suspects:
                    suspects[vertex, color].append(e)
    violations = []
    for (vertex, color), edges in suspects.items():
        load = sum((instance.weights[e] for e in edges), Fraction(0))
        if load > 1:
            numbers = tuple(e + 1 for e in edges)
            violations.append(Violation(instance.vertices[vertex], color, load, numbers))
    uncolored = [e for e, color in enumerate(colors, 1) if color is None]
    return Check(tuple(violations), tuple(uncolored))


def _maybe_overfull(
    instance: Instance, colors: Sequence[Hashable | None]
) -> list[tuple[int, Hashable]]:
    """The bins that overflow with every weight rounded up to an integer share of one unit."""
    unit, shares = _shares(instance.weights)
    loads: dict[Hashable, dict[int, int]] = {color: {} for color in dict.fromkeys(colors)}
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
