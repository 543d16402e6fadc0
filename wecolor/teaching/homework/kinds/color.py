"""Color or pack within k. The answer lists each edge's color, with 0 for none."""

from __future__ import annotations

import math
from fractions import Fraction

from wecolor.families.dice import Dice
from wecolor.model.checker import check
from wecolor.model.structure import is_bin_packing
from wecolor.teaching.homework.fields import Fields
from wecolor.teaching.homework.kinds.base import (
    Answer,
    Figure,
    Kind,
    Mark,
    Unfit,
    Variant,
    Words,
    overflow_text,
    setting,
    whole_numbers,
)
from wecolor.teaching.homework.kinds.formulas import Formula
from wecolor.teaching.homework.proofs import first_fit_colors, optimal_colors, sorted_fit_colors
from wecolor.teaching.homework.sources import MAX_EDGES, read_source
from wecolor.wording import counted


class Color(Kind):
    name = "color"
    wants = "it can be done, and First-Fit does not do it"

    def __init__(self, fields: Fields) -> None:
        self._draw, self.fixed = read_source(fields)
        within = str(fields.get("within", "optimum"))
        self._within = None if within.lower() == "optimum" else Formula(within)
        items = is_bin_packing(self._draw(Dice(0)))
        self.title = "Pack the items" if items else "Color the edges"
        word = "bin" if items else "color"
        self.rule = f"An answer must be whole and proper. Each {word} too many halves the points."

    def draw(self, dice: Dice) -> Variant:
        instance = self._draw(dice)
        words, greedy = Words.of(instance), first_fit_colors(instance)
        limit = math.floor(self._within.value(instance, self.fixed)) if self._within else None
        key = min(greedy, sorted_fit_colors(instance), key=max)
        quick = max(key)
        if limit is None or quick > limit:
            key = optimal_colors(instance, self.fixed)
        limit = max(key) if limit is None else limit
        if max(key) > limit:
            raise Unfit(f"It needs {counted(max(key), words.color)}. Raise “within” from {limit}.")
        verb = "Pack every item into" if words.edge == "item" else "Color every edge with"
        prompt = f"{setting(instance)} {verb} at most {counted(limit, words.color)}."
        hardness = (instance.size, limit, quick > limit) if max(greedy) > limit else None
        return Variant(instance, prompt, (), key, hardness, limit)

    def mark(self, variant: Variant, answer: Answer) -> Mark:
        instance, words = variant.instance, Words.of(variant.instance)
        colors = whole_numbers(answer, instance.size, 0, MAX_EDGES + 1)
        colors = colors + [0] * (instance.size - len(colors))
        violations, uncolored = check(instance, [color or None for color in colors])
        if violations:
            at = [] if is_bin_packing(instance) else [instance.vertices.index(violations[0].vertex)]
            figure = Figure(instance, colors, [e - 1 for e in violations[0].edges], at)
            comment = f"It is not proper: {overflow_text(instance, violations[0])}."
            return Mark(Fraction(0), comment, figure)
        if uncolored:
            comment = f"It leaves out {counted(len(uncolored), words.edge)}."
            return Mark(Fraction(0), comment, Figure(instance, colors, [e - 1 for e in uncolored]))
        used = len(set(colors))
        extra = max(0, used - variant.limit)
        comment = f"It is proper, with {counted(used, words.color)}"
        comment += f": {extra} too many." if extra else "."
        return Mark(Fraction(1, 2**extra), comment, Figure(instance, colors))
