"""The two sides of a bipartite instance, and the order of the matrix's rows and columns."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from itertools import pairwise

from wecolor.model.instance import Instance, once
from wecolor.model.structure import breadth_first, find_cycle

_DIGITS = re.compile(r"([0-9]+)")


@once
def sides_of(instance: Instance) -> tuple[int, ...] | None:
    """0 or 1 for each vertex, with most first ends on side 0. None with no edge or an odd cycle."""
    if not instance.size or find_cycle(instance, odd=True):
        return None
    side: dict[int, int] = {}
    component: dict[int, int] = {}
    for v, parent, _ in breadth_first(instance):
        side[v], component[v] = (0, v) if parent is None else (1 - side[parent], component[parent])
    backward: Counter[int] = Counter()
    for source in instance.sources:
        backward[component[source]] += 1 if side[source] else -1
    side = {v: s ^ (backward[component[v]] > 0) for v, s in side.items()}
    if len(side) < len(instance.vertices):
        # An isolated "out 3" belongs with "out 1" and "out 2".
        stems = [_stem(name) for name in instance.vertices]
        side_of_stem = {stems[v]: s for v, s in side.items()}
        side = {v: side_of_stem.get(stem, 0) for v, stem in enumerate(stems)} | side
    return tuple(side[v] for v in range(len(side)))


@once
def is_one_way(instance: Instance) -> bool:
    """Whether no vertex is both the first end of one edge and the second end of another."""
    return set(instance.sources).isdisjoint(instance.targets)


def matrix_shape(instance: Instance) -> tuple[int, int]:
    """The number of rows and of columns, without sorting them."""
    sides, count = sides_of(instance), len(instance.vertices)
    return (count - sum(sides), sum(sides)) if sides else (count, count)


@once
def rows_and_columns(instance: Instance) -> tuple[tuple[int, ...], tuple[int, ...]]:
    """The two sides of a bipartite instance, or else all the vertices both ways."""
    vertices, sides = range(len(instance.vertices)), sides_of(instance)
    if sides is None:
        everyone = _ordered(instance, vertices)
        return everyone, everyone
    rows, columns = ([v for v in vertices if sides[v] == side] for side in (0, 1))
    return _ordered(instance, rows), _ordered(instance, columns)


def cell_of(instance: Instance, edge: int) -> tuple[int, int]:
    """The vertices of the edge's row and column: its ends, swapped if the sides need that."""
    source, target, sides = instance.sources[edge], instance.targets[edge], sides_of(instance)
    return (target, source) if sides and sides[source] else (source, target)


def natural_key(name: str) -> list[tuple[int, str]]:
    """Sorts `v2` before `v10`.

    >>> sorted(["v10", "V3", "v2"], key=natural_key)
    ['v2', 'V3', 'v10']
    """
    parts = enumerate(_DIGITS.split(name.casefold()))
    return [(len(p.lstrip("0")), p.lstrip("0")) if i % 2 else (0, p) for i, p in parts]


def _ordered(instance: Instance, vertices: Sequence[int]) -> tuple[int, ...]:
    """By name, unless the file is a table of words with its own order, such as weekdays."""
    names = instance.vertices
    row_by_row = all(a <= b for a, b in pairwise(instance.sources))
    if row_by_row and all(len(_stem(names[v])) == len(names[v]) > 1 for v in vertices):
        return tuple(vertices)
    return tuple(sorted(vertices, key=lambda v: natural_key(names[v])))


def _stem(name: str) -> str:
    return _DIGITS.sub("", name)
