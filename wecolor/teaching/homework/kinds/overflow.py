"""Find the overflow in a coloring. The answer is `{"vertex": "a", "color": 2}`."""

from __future__ import annotations

from collections import defaultdict
from fractions import Fraction

from wecolor.families.dice import Dice
from wecolor.model.checker import check
from wecolor.model.instance import Instance
from wecolor.model.sizes import sizes_of
from wecolor.model.structure import is_bin_packing, is_classical
from wecolor.model.weights import is_integer
from wecolor.teaching.homework.fields import Fields
from wecolor.teaching.homework.kinds.base import (
    Answer,
    Figure,
    Kind,
    Malformed,
    Mark,
    Unfit,
    Variant,
    Words,
    bin_text,
    capitalized,
    given_colors,
    setting,
)
from wecolor.teaching.homework.proofs import first_fit_colors
from wecolor.teaching.homework.sources import read_source

_SLIGHT = Fraction(11, 10)
"""An overflow up to this takes adding up to see."""
_DECOYS = 3


class Overflow(Kind):
    name = "overflow"
    title = "Find the overflow"
    rule = "Only an overfull bin earns the points."
    wants = "one bin is just overfull, and three others hold as many edges"

    def __init__(self, fields: Fields) -> None:
        self._draw, self.fixed = read_source(fields)
        instance = self._draw(Dice(0))
        self._colors = given_colors(fields, instance, 1) if self.fixed else None
        if not is_bin_packing(instance):
            self.rule = "The vertex and the color must both be right."
            self.title = "Find the clash" if is_classical(instance) else self.title

    def draw(self, dice: Dice) -> Variant:
        instance = self._draw(dice)
        colors = self._colors or _spoiled(instance, dice)
        if not (violations := check(instance, colors).violations):
            raise Unfit("Its coloring is proper. Change “colors”, so that some bin overflows.")
        if is_bin_packing(instance):
            ask = "This packing is not proper. Which bin is overfull?"
        else:
            ask = "This coloring is not proper. At which vertex, and in which color?"
        vertex, color, _, edges = violations[0]
        if is_classical(instance):
            worth = instance.size >= 8
        else:
            alike = sum(len(held) >= len(edges) for held in _bins(instance, colors).values())
            worth = alike // (1 + is_bin_packing(instance)) > _DECOYS
        hardness = (instance.size, max(colors), len(edges)) if worth else None
        key = {"vertex": vertex, "color": color}
        return Variant(instance, f"{setting(instance)} {ask}", colors, key, hardness)

    def mark(self, variant: Variant, answer: Answer) -> Mark:
        instance, items = variant.instance, is_bin_packing(variant.instance)
        if not isinstance(answer, dict):
            raise Malformed("It must name a vertex and a color.")
        vertex, color = instance.vertices[0] if items else answer.get("vertex"), answer.get("color")
        if vertex not in (None, *instance.vertices) or not (color is None or is_integer(color)):
            raise Malformed("It must name one of the vertices, and a color by its number.")
        if vertex is None or color is None:
            comment = f"It names no {'vertex' if vertex is None else Words.of(instance).color}."
            return Mark(Fraction(0), comment, Figure(instance, variant.given))
        at = instance.vertices.index(vertex)
        edges = [edge for edge in instance.incident[at] if variant.given[edge] == color]
        overfull = {(v.vertex, v.color) for v in check(instance, variant.given).violations}
        comment = f"{capitalized(bin_text(instance, vertex, color, edges))}."
        figure = Figure(instance, variant.given, edges, [] if items else [at])
        return Mark(Fraction((vertex, color) in overfull), comment, figure)


def _bins(instance: Instance, colors: tuple[int, ...]) -> dict[tuple[int, int], list[int]]:
    """The weights in each bin that has any, as whole sizes, by vertex and color."""
    held = defaultdict(list)
    for u, v, color, size in zip(instance.sources, instance.targets, colors, sizes_of(instance).up):
        held[u, color].append(size)
        held[v, color].append(size)
    return held


def _spoiled(instance: Instance, dice: Dice) -> tuple[int, ...]:
    """First-Fit's coloring, renumbered, with one edge moved so that just one bin overflows."""
    colors, sizes = tuple(first_fit_colors(instance)), sizes_of(instance)
    loads = {bin_: sum(held) for bin_, held in _bins(instance, colors).items()}
    most = (2 if is_classical(instance) else _SLIGHT) * sizes.unit // 1
    moves = []
    for edge, ends in enumerate(zip(instance.sources, instance.targets)):
        for color in range(1, max(colors) + 1):
            if color != colors[edge] and colors.count(colors[edge]) > 1:
                low, high = sorted(loads.get((v, color), 0) + sizes.up[edge] for v in ends)
                if sizes.unit < high <= most and (low <= sizes.unit or is_bin_packing(instance)):
                    moves.append((edge, color))
    if not moves:
        raise Unfit("No edge can be moved so that just one bin overflows. Give it more edges.")
    moved, target = dice.pick(moves)
    # First-Fit fills the low colors, which is where the overflow would otherwise be.
    number = [0, *dice.shuffled(range(1, max(colors) + 1))]
    return tuple(number[target if e == moved else color] for e, color in enumerate(colors))
