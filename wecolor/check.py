"""Is a coloring proper? This module shares no code with any algorithm."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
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
    ratios = list(map(Fraction.as_integer_ratio, instance.weights))
    distinct = set(ratios)
    unit = 1
    for _, denominator in distinct:
        unit = lcm(unit, denominator)
        if unit >> 128:
            break
    share = {(p, q): -(-p * unit // q) for p, q in distinct}
    loads: list[dict[Hashable, int]] = [{} for _ in instance.vertices]
    for u, v, size, color in zip(
        instance.sources, instance.targets, map(share.__getitem__, ratios), colors
    ):
        at_u, at_v = loads[u], loads[v]
        at_u[color] = at_u.get(color, 0) + size
        at_v[color] = at_v.get(color, 0) + size
    return [
        (vertex, color)
        for vertex, bins in enumerate(loads)
        if max(bins.values(), default=0) > unit
        for color, load in bins.items()
        if load > unit and color is not None
    ]
