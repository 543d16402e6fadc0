"""Find m, Δ, the optimum or a bound's value. The answer is a number, or its text as typed."""

from __future__ import annotations

import math
from collections.abc import Sequence
from fractions import Fraction

from wecolor.errors import InputError
from wecolor.families.dice import Dice
from wecolor.model.instance import Instance
from wecolor.model.notation import short_text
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
from wecolor.wording import counted, listed, quoted


class Find(Kind):
    name = "find"
    rule = "Only the exact number earns the points."
    wants = "the answer is proved, and neither First-Fit nor a glance gives it"

    def __init__(self, fields: Fields) -> None:
        asked = str(fields.required("find", '"optimum"'))
        self.formula = None if asked.lower() == "optimum" else Formula(asked)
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
            unbroken = formula.text.replace(" ", "\N{NO-BREAK SPACE}")
            ask = f"Find {unbroken}{', rounded down' * rounded}"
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
        try:
            right = to_fraction(answer) == variant.key
        except InputError:
            right = False
        if right:
            return self.solution(variant)
        comment = f"{quoted(str(answer))} is not the answer."
        return Mark(Fraction(0), comment, Figure(variant.instance))

    def solution(self, variant: Variant) -> Mark:
        """The number with its reason: an optimal coloring, or the vertices that decide it."""
        instance, key, formula = variant.instance, variant.key, self.formula
        if not formula:
            figure = Figure(instance, optimal_colors(instance, self.fixed))
            comment = f"The optimum is {key}. {_why_not_fewer(instance, key)}"
            return Mark(Fraction(1), comment, figure)
        values, items = formula.measures(instance, self.fixed), is_bin_packing(instance)
        where = {} if items else self._deciding(instance, formula.symbols)
        terms = [
            f"{symbol} = {short_text(Fraction(values[symbol]))}"
            + (f" (at {instance.vertices[where[symbol]]})" if symbol in where else "")
            for symbol in formula.symbols
        ]
        comment = listed([*terms])
        if formula.text != comment.partition(" = ")[0] or values[formula.text] != key:
            comment += f", so the answer is {key:,}"
        colors = optimal_colors(instance, self.fixed) if items and "m" in values else ()
        return Mark(Fraction(1), f"{comment}.", Figure(instance, colors, (), [*where.values()]))

    def _deciding(self, instance: Instance, symbols: list[str]) -> dict[str, int]:
        """For each symbol that is a maximum over the vertices, a vertex that reaches it."""
        around = list(enumerate(instance.incident))
        measures: dict[str, Sequence[Fraction | int]] = {
            "m": bins_needed(instance, self.fixed) if "m" in symbols else [],
            "n": [sum(instance.weights[e] for e in edges) for _, edges in around],
            "t": [len({instance.far_end(e, v) for e in edges}) for v, edges in around],
            "Δ": [len(edges) for _, edges in around],
        }
        return {s: each.index(max(each)) for s, each in measures.items() if s in symbols}


def _why_not_fewer(instance: Instance, optimum: int) -> str:
    words, notation = Words.of(instance), instance.notation
    for name, edges in zip(instance.vertices, instance.incident):
        weights = [instance.weights[e] for e in edges]
        at = "" if is_bin_packing(instance) else f" at {name}"
        if optimum > 1 and sum(2 * weight > 1 for weight in weights) == optimum:
            if at and is_classical(instance):
                return f"It cannot be less, since {optimum} edges meet{at}."
            return f"It cannot be less, since {optimum} {words.edge}s{at} are over half a bin."
        if math.ceil(total := sum(weights, Fraction(0))) == optimum:
            return f"It cannot be less, since the {words.edge}s{at} total {notation.text(total)}."
    return f"It cannot be done with {counted(optimum - 1, words.color)}."
