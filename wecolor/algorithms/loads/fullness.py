"""Find the fullest or the emptiest color with room for an edge. A tie goes to the least color."""

from __future__ import annotations

import math
from bisect import bisect_left, insort
from collections.abc import Mapping
from typing import Literal

from wecolor.algorithms.loads.exact import EmptyFinder
from wecolor.algorithms.loads.masks import ColorSets
from wecolor.model.instance import Instance
from wecolor.model.sizes import sizes_of

Preference = Literal["fullest", "emptiest"]

_SPAN = 1 << 32
"""More than twice any color."""
_COLOR = _SPAN - 1


class FullnessFinder(EmptyFinder):
    """Tries every color in use, so it serves any weights and any colors."""

    def __init__(self, instance: Instance, preference: Preference) -> None:
        super().__init__(instance)
        self.preference = preference
        self.highest = 0
        self._sign = -1 if preference == "fullest" else 1
        self._in_use: set[int] = set()

    def place(self, edge: int, color: int) -> None:
        super().place(edge, color)
        self._in_use.add(color)
        self.highest = max(self.highest, color)

    def preferred_with_room(self, edge: int) -> int:
        """The preferred color among those in use with room at both ends, or 0 if none has."""
        u, v, sign = self._sources[edge], self._targets[edge], self._sign
        at_u, at_v = self._loads[u], self._loads[v]
        colors = [color for color in at_u.keys() | at_v.keys() if self.fits(edge, color)]
        if empty := self._in_use.difference(at_u, at_v):
            colors.append(min(empty))
        costs = {color: sign * (at_u.get(color, 0) + at_v.get(color, 0)) for color in colors}
        limit = min(costs.values(), default=0) + 2 * self._doubt
        tied = sorted(color for color in colors if costs[color] <= limit)
        if self._doubt and len(tied) > 1:
            tied.sort(key=lambda c: -sign * (self._exact_room(u, c) + self._exact_room(v, c)))
        return tied[0] if tied else 0


class SortedFinder(FullnessFinder):
    """The same answers, faster, for exact sizes and colors with no gaps.

    A bin's *cost* is ±load · span + color, so that the color to take has the least sum of costs at
    the two ends. Each vertex keeps its loaded bins sorted by cost. A search reads both lists from
    the cheap end, until no color still unread can win: Fagin's threshold algorithm.
    """

    def __init__(self, instance: Instance, preference: Preference) -> None:
        super().__init__(instance, preference)
        self._scale = self._sign * _SPAN
        self._costs: list[list[int]] = [[] for _ in instance.vertices]
        self._loaded = ColorSets(len(instance.vertices))

    def place(self, edge: int, color: int) -> None:
        if color > self.highest:
            self.highest = color
        if not (size := self._size[edge]):
            return
        for vertex in self._sources[edge], self._targets[edge]:
            loads, costs = self._loads[vertex], self._costs[vertex]
            if load := loads.get(color, 0):
                del costs[bisect_left(costs, load * self._scale + color)]
            else:
                self._loaded.add(vertex, color)
            loads[color] = load + size
            insort(costs, (load + size) * self._scale + color)

    def preferred_with_room(self, edge: int) -> int:
        u, v, scale = self._sources[edge], self._targets[edge], self._scale
        most = self._unit - self._size[edge]
        unloaded = self._loaded.least_missing(u, v)
        best = 2 * unloaded if unloaded <= self.highest else math.inf
        if scale > 0 and unloaded <= self.highest:
            return unloaded
        costs_u, costs_v = self._costs[u], self._costs[v]
        (i, end_u), (j, end_v) = self._with_room(costs_u, most), self._with_room(costs_v, most)
        at_u, at_v = self._loads[u].get, self._loads[v].get
        batch = 4
        while i < end_u or j < end_v:
            for costs, start, end, other in (costs_u, i, end_u, at_v), (costs_v, j, end_v, at_u):
                for cost in costs[start : min(start + batch, end)]:
                    load = other(color := cost & _COLOR, 0)
                    if load <= most and (total := cost + load * scale + color) < best:
                        best = total
            i, j, batch = i + batch, j + batch, 2 * batch
            # A color still unread is loaded at both ends, or at one of them only.
            if i < end_u and j < end_v and costs_u[i] + costs_v[j] < best:
                continue
            if i < end_u and len(costs_v) < self.highest and _alone(costs_u[i]) < best:
                continue
            if j >= end_v or len(costs_u) == self.highest or _alone(costs_v[j]) >= best:
                break
        return 0 if best == math.inf else (int(best) & _COLOR) // 2

    def _with_room(self, costs: list[int], most: int) -> tuple[int, int]:
        """Where the bins whose load is at most `most` start and end in the sorted costs."""
        if self._scale < 0:
            return bisect_left(costs, most * self._scale), len(costs)
        return 0, bisect_left(costs, (most + 1) * _SPAN)


def _alone(cost: int) -> int:
    """The sum of costs of a color that has this cost at one end and no load at the other."""
    return cost + (cost & _COLOR)


def fullness_finder(
    instance: Instance, preference: Preference, given: Mapping[int, int]
) -> FullnessFinder:
    """The faster finder that can serve, with some edges already in the given colors."""
    fast = sizes_of(instance).exact and not given
    loads = (SortedFinder if fast else FullnessFinder)(instance, preference)
    for edge, color in given.items():
        loads.place(edge, color)
    return loads
