"""Find m, Δ, the optimum or a bound's value. The answer is a number, or its text as typed."""

from __future__ import annotations

import math
from fractions import Fraction

from wecolor.errors import InputError
from wecolor.families.dice import Dice
from wecolor.model.instance import Instance
from wecolor.model.structure import is_bin_packing, is_classical, max_degree
from wecolor.model.weights import to_fraction
from wecolor.teaching.homework.fields import Fields
from wecolor.teaching.homework.kinds.base import (
    Answer,
    Figure,
    Kind,
    Malformed,
    Mark,
    Variant,
    Words,
    setting,
)
from wecolor.teaching.homework.kinds.formulas import Formula
from wecolor.teaching.homework.proofs import (
    bins_needed,
    counting_bound,
    first_fit_colors,
    optimal_colors,
    proved_m,
)
from wecolor.teaching.homework.sources import read_source
from wecolor.wording import quoted


class Find(Kind):
    name = "find"
    rule = "Only the exact number earns the points."
    wants = "the answer is proved, and neither First-Fit nor a glance gives it"

    def __init__(self, fields: Fields) -> None:
        asked = str(fields.required("find", '"optimum"'))
        self.formula = None if asked == "optimum" else Formula(asked)
        if self.formula and not self.formula.symbols:
            raise InputError(f'{quoted(asked)} is only a number. Write find = "m", or a formula.')
        self._draw, self.fixed = read_source(fields)
        self.title = f"Find {self.formula.text if self.formula else 'the optimum'}"

    def draw(self, dice: Dice) -> Variant:
        instance, formula = self._draw(dice), self.formula
        if formula:
            value = formula.value(instance, self.fixed)
            key = math.floor(value)
            # Whether it is rounded must not depend on the value, or it would tell something.
            rounded = any(sign in formula.text.replace("⌈n⌉", "") for sign in "n./")
            ask = f"Find {formula.text}{', rounded down' * rounded}"
            meaning = formula.meaning(instance)
            if formula.text in formula.symbols:
                prompt = f"{ask}: {meaning.partition(' is ')[2]}."
            else:
                prompt = f"{ask}, where {meaning}."
            if {"m", "n"} & {*formula.symbols}:
                prompt = f"{setting(instance)} {prompt}"
        else:
            key, words = max(optimal_colors(instance, self.fixed)), Words.of(instance)
            ask = f"Find the optimum: the fewest {words.color}s that take all the {words.edge}s."
            prompt = f"{setting(instance)} {ask}"
        hardness = None if self.fixed else self._hardness(instance, key)
        return Variant(instance, prompt, (), key, hardness)

    def _hardness(self, instance: Instance, key: int) -> tuple[int, ...] | None:
        """The answer is no part of it, or everyone would have the same one."""
        symbols = self.formula.symbols if self.formula else []
        if not symbols or ("m" in symbols and is_bin_packing(instance)):
            optimum = proved_m(instance) if symbols else key
            beats_counting = optimum > counting_bound(instance)
            worth = max(first_fit_colors(instance)) > optimum or beats_counting
            return (instance.size,) if worth else None
        if "m" in symbols and not is_classical(instance):
            worth = math.ceil(instance.n) < proved_m(instance) < max_degree(instance)
        else:
            degrees = list(map(len, instance.incident))
            worth = is_bin_packing(instance) or degrees.count(max(degrees)) == 1
        return (instance.size, len(instance.vertices)) if worth else None

    def mark(self, variant: Variant, answer: Answer) -> Mark:
        if isinstance(answer, bool) or not isinstance(answer, str | int | float):
            raise Malformed("It must be a number.")
        figure = self._figure(variant.instance)
        try:
            right = to_fraction(answer) == variant.key
        except InputError:
            right = False
        comment = f"It is {variant.key:,}" + ("." if right else f", not {quoted(str(answer))}.")
        return Mark(Fraction(right), comment, figure)

    def _figure(self, instance: Instance) -> Figure:
        """What shows the number: an optimal coloring, or the vertices of the largest degree."""
        symbols = self.formula.symbols if self.formula else []
        if not symbols or ("m" in symbols and is_bin_packing(instance)):
            return Figure(instance, optimal_colors(instance, self.fixed))
        if "m" in symbols:
            needs = bins_needed(instance, self.fixed)
        elif "Δ" in symbols:
            needs = list(map(len, instance.incident))
        else:
            return Figure(instance)
        return Figure(instance, vertices=[v for v, need in enumerate(needs) if need == max(needs)])
