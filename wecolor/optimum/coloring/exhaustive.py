"""Try every coloring of a tiny instance, in plain Python and a counted number of steps.

Edges are colored one vertex at a time. What is left to decide then depends only on each color's
loads at the vertices still unfinished. Colors that agree there are tried once, and a state that
failed is never searched again, whichever order of identical edges leads back to it.
"""

from __future__ import annotations

import math
from collections import Counter

from wecolor.model.instance import Instance

STEPS = 8_000


class Undecided(Exception):
    """An exact method reached its limit with neither a coloring nor a proof."""


class Exhaustive:
    """The search. A color's loads are bit fields of one integer, each with an overflow bit."""

    def __init__(self, instance: Instance) -> None:
        unit = math.lcm(*(weight.denominator for weight in instance.weights))
        sizes = [weight.numerator * unit // weight.denominator for weight in instance.weights]
        ends = list(zip(instance.sources, instance.targets))
        self._order = _vertex_by_vertex(ends, sizes)
        guard = 1 << unit.bit_length()
        vertices = dict.fromkeys(instance.sources + instance.targets)
        field = {v: 1 << i * guard.bit_length() for i, v in enumerate(vertices)}
        ones = sum(field.values())
        self._empty, self._guards = (guard - 1 - unit) * ones, guard * ones
        self._adds = [sizes[e] * (field[ends[e][0]] + field[ends[e][1]]) for e in self._order]
        last = {vertex: i for i, e in enumerate(self._order) for vertex in ends[e]}
        self._unfinished = [
            (guard - 1) * sum(field[v] for v in vertices if last[v] > i) for i in range(len(ends))
        ]
        self._steps = STEPS // (1 + ones.bit_length() // 4096)

    def color(self, k: int) -> list[int] | None:
        """A coloring with at most k colors, or None if there is none. Raises `Undecided`."""
        colors = [0] * len(self._order)
        failed: set[tuple[int, ...]] = set()

        def extend(i: int, loads: list[int]) -> bool:
            if i == len(colors):
                return True
            if (state := (i, *sorted(loads))) in failed:
                return False
            add, unfinished = self._adds[i], self._unfinished[i]
            for load in dict.fromkeys(loads):
                if not (load + add) & self._guards:
                    self._steps -= 1 + k // 8
                    if self._steps < 0:
                        raise Undecided
                    color = loads.index(load)
                    after = [other & unfinished for other in loads]
                    after[color] = (load + add) & unfinished
                    if extend(i + 1, after):
                        colors[self._order[i]] = color + 1
                        return True
            failed.add(state)
            return False

        return colors if extend(0, [self._empty] * k) else None


def _vertex_by_vertex(ends: list[tuple[int, int]], sizes: list[int]) -> list[int]:
    """The edges, finishing next the vertex that has most of its load placed; heaviest first."""
    left = sorted(range(len(ends)), key=lambda e: (-sizes[e], sorted(ends[e])))
    load: Counter[int] = Counter()
    for edge in left:
        load.update(dict.fromkeys(ends[edge], sizes[edge]))
    placed: Counter[int] = Counter()
    order: list[int] = []
    while left:
        vertex = max((v for e in left for v in ends[e]), key=lambda v: (placed[v], load[v]))
        for edge in [e for e in left if vertex in ends[e]]:
            left.remove(edge)
            order.append(edge)
            placed.update(dict.fromkeys(ends[edge], sizes[edge]))
    return order
