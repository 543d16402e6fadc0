"""Find the two-colored path to swap. The answer lists its edges, numbered from 1, in any order."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import product
from typing import NamedTuple

from wecolor.errors import InputError
from wecolor.families.dice import Dice
from wecolor.model.checker import check
from wecolor.model.instance import Instance
from wecolor.model.structure import is_bin_packing, is_classical
from wecolor.teaching.homework.fields import Fields
from wecolor.teaching.homework.kinds.base import (
    Answer,
    Figure,
    Kind,
    Mark,
    Unfit,
    Variant,
    given_colors,
    overflow_text,
    setting,
    whole_numbers,
)
from wecolor.teaching.homework.sources import part_of, read_source
from wecolor.wording import counted, listed

_SHORTEST = 3


class Path(NamedTuple):
    """Swapping colors a and b on these edges frees a for the edge that waits."""

    edges: list[int]
    a: int
    b: int


class Swap(Kind):
    name = "swap"
    title = "Find the path to swap"
    rule = "Any path that works earns the points, if it is whole and has no other edge."
    wants = f"an edge has no color left, and it takes a path of {_SHORTEST} edges to free one"

    def __init__(self, fields: Fields) -> None:
        self._draw, self.fixed = read_source(fields)
        instance = self._draw(Dice(0))
        if not is_classical(instance) or is_bin_packing(instance):
            raise InputError(
                "A path can be swapped only in a graph whose edges all weigh over 1/2. "
                'With a family, add weights = "unit".'
            )
        self._colors = given_colors(fields, instance, 0) if self.fixed else None
        most = max(self._colors or [3])
        self._limit = fields.whole("within", max(most, 2), range(max(2, most * self.fixed), 61))

    def draw(self, dice: Dice) -> Variant:
        instance, colors, limit = self._draw(dice), self._colors, self._limit
        if colors is None:
            instance, colors = _stuck(instance, limit, dice)
        if colors.count(0) != 1:
            raise Unfit("In “colors”, give 0 to exactly one edge: the one that waits for a color.")
        if violations := check(instance, [color or None for color in colors]).violations:
            raise Unfit(f"Change “colors”, in which {overflow_text(instance, violations[0])}.")
        u, v, _ = instance.edges[colors.index(0)]
        paths = sorted(_paths(instance, colors, limit), key=lambda path: len(path.edges))
        if not paths or not paths[0].edges:
            fault = "already has a free color" if paths else f"is freed by no path from {v}"
            raise Unfit(f"With {limit} colors, {u}–{v} {fault}. Change “colors” or “within”.")
        prompt = (
            f"{setting(instance)} None of colors 1 to {limit} is missing at both ends of {u}–{v}. "
            f"Pick the edges of a path from {v} whose two colors, once swapped, free one for it."
        )
        length = len(paths[0].edges)
        hardness = (instance.size, length) if length >= _SHORTEST else None
        return Variant(instance, prompt, colors, [e + 1 for e in paths[0].edges], hardness, limit)

    def mark(self, variant: Variant, answer: Answer) -> Mark:
        instance, colors = variant.instance, variant.given
        picked = {e - 1 for e in whole_numbers(answer, instance.size, 1, instance.size)}
        figure, waiting = Figure(instance, colors, sorted(picked)), colors.index(0)
        u, v, _ = instance.edges[waiting]
        for edges, a, b in _paths(instance, colors, variant.limit):
            after = [a + b - color if e in picked else color for e, color in enumerate(colors)]
            after[waiting] = a
            if picked == set(edges) and check(instance, after).proper:
                walk = [instance.targets[waiting]]
                for edge in edges:
                    walk.append(instance.far_end(edge, walk[-1]))
                path = "–".join(instance.vertices[vertex] for vertex in walk)
                comment = f"Swapping colors {a} and {b} on {path} frees color {a} for {u}–{v}."
                return Mark(Fraction(1), comment, figure)
        used = sorted({colors[e] for e in picked} - {0})
        if len(used) > 2:
            fault = f"These edges have {counted(len(used), 'color')}: {listed([*used])}."
        else:
            fault = "These edges are not a whole path that frees a color."
        way = f"Start at {v} with a color that {u} misses, and alternate with one that {v} misses."
        return Mark(Fraction(0), f"{fault} {way}", figure)


def _paths(instance: Instance, colors: Sequence[int], limit: int) -> Iterator[Path]:
    """Each a/b path from the waiting edge's second end that does not reach its first."""
    waiting = colors.index(0)
    u, v = instance.sources[waiting], instance.targets[waiting]
    edge_at = [{colors[e]: e for e in edges} for edges in instance.incident]
    for a, b in product(range(1, limit + 1), repeat=2):
        if a not in edge_at[u] and b not in edge_at[v]:
            edges, vertex, color = [], v, a
            while color in edge_at[vertex]:
                edges.append(edge_at[vertex][color])
                vertex, color = instance.far_end(edges[-1], vertex), a + b - color
            if vertex != u:
                yield Path(edges, a, b)


def _stuck(instance: Instance, limit: int, dice: Dice) -> tuple[Instance, tuple[int, ...]]:
    """The edges that take random colors in turn, then one for which none is left, with 0.

    Parallel edges are left out, since a path through them is hard to read.
    """
    missing = [set(range(1, limit + 1)) for _ in instance.vertices]
    ends = list(zip(instance.sources, instance.targets))
    colors: dict[int, int] = {}
    joined = set()
    for edge, (u, v) in enumerate(ends):
        if (free := sorted(missing[u] & missing[v])) and (u, v) not in joined:
            colors[edge] = dice.pick(free)
            missing[u].remove(colors[edge])
            missing[v].remove(colors[edge])
            joined |= {(u, v), (v, u)}
    stuck = [
        e for e, (u, v) in enumerate(ends) if (u, v) not in joined and missing[u] and missing[v]
    ]
    if not stuck:
        raise Unfit("No edge is left without a color. Give it more edges.")
    return part_of(instance, [*colors, dice.pick(stuck)]), (*colors.values(), 0)
