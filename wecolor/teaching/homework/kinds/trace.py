"""Trace an algorithm. The answer lists the color of each step so far."""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction
from itertools import accumulate

from wecolor.families.dice import Dice
from wecolor.model.checker import check
from wecolor.model.instance import Instance
from wecolor.model.sizes import sizes_of
from wecolor.model.steps import Step
from wecolor.model.structure import is_bin_packing, is_classical
from wecolor.teaching.homework.fields import Fields
from wecolor.teaching.homework.kinds.algorithms import Chosen
from wecolor.teaching.homework.kinds.base import (
    Answer,
    Figure,
    Kind,
    Mark,
    Variant,
    Verdict,
    Words,
    capitalized,
    edge_text,
    overflow_text,
    setting,
    whole_numbers,
)
from wecolor.teaching.homework.proofs import first_fit_colors
from wecolor.teaching.homework.sources import MAX_EDGES, part_of, read_source
from wecolor.wording import counted, listed


class Trace(Kind):
    name = "trace"
    rule = (
        "Each step is marked given your earlier ones, so one slip costs one step. "
        "A step that does not fit scores 0, and is replaced by the right one."
    )
    wants = "three colors or more are shared among the edges, and the algorithm's own rule matters"

    def __init__(self, fields: Fields) -> None:
        self.algorithm = Chosen.read(fields)
        self._draw, self.fixed = read_source(fields)
        self.title = f"Trace {self.algorithm.entry.title}"

    def draw(self, dice: Dice) -> Variant:
        instance = self._draw(dice)
        if not self.algorithm.entry.online:
            instance = part_of(instance, list(sizes_of(instance).heaviest_first()))
        steps = list(self.algorithm.steps(instance))
        key = [step.color for step in steps]
        return Variant(instance, self._prompt(instance), (), key, self._hardness(instance, steps))

    def _prompt(self, instance: Instance) -> str:
        items, edges = is_bin_packing(instance), f"{Words.of(instance).edge}s"
        reminder = self.algorithm.reminder(items)
        if is_classical(instance) and not items and self.algorithm.entry.policy == "least":
            reminder = "each edge takes the least color that is missing at both ends"
        order = "in order" if self.algorithm.entry.online else "in order, largest first,"
        verb = "Pack" if items else "Color"
        return (
            f"{setting(instance)} {verb} the {edges} {order} by {self.algorithm.title}: {reminder}."
        )

    def _hardness(self, instance: Instance, steps: list[Step]) -> tuple[int, ...] | None:
        """The steps, the colors, and the steps that go back to a color below the highest."""
        entry, colors = self.algorithm.entry, [step.color for step in steps]
        back = sum(color < highest for color, highest in zip(colors, accumulate(colors, max)))
        if entry.policy == "pair":
            shows_rule = {"fits", "closes"} <= {step.rule for step in steps}
        else:
            shows_rule = back > 0
        if entry.policy != "least" and colors == first_fit_colors(instance):
            shows_rule = False
        size, used = len(steps), max(colors)
        if not shows_rule or used < 3 or 3 * (size - used) < min(size, 12):
            return None
        band = 1 + size // 20  # Long traces seldom agree exactly.
        return size, used // band, back // band

    def mark(self, variant: Variant, answer: Answer) -> Mark:
        instance = variant.instance
        chosen = whole_numbers(answer, instance.size, 1, MAX_EDGES + 1)
        state: list[int] = []
        steps = []
        for color in chosen:
            stands, verdict = self._judge(instance, state, color)
            state.append(stands)
            steps.append(verdict)
        slips = [number for number, step in enumerate(steps, 1) if step.color != step.due]
        right = len(steps) - len(slips)
        comment = f"{right} of {counted(instance.size, 'step')} right."
        if slips:
            comment += f" Wrong: step{'s' * (len(slips) > 1)} {listed([*slips])}."
        if len(steps) < instance.size:
            comment += f" It stops after step {len(steps)}."
        return Mark(Fraction(right, instance.size), comment, Figure(instance, state), tuple(steps))

    def solution(self, variant: Variant) -> Mark:
        used = counted(max(variant.key), Words.of(variant.instance).color)
        comment = f"{self.algorithm.entry.title} uses {used}."
        return super().solution(variant)._replace(comment=comment)

    def _judge(self, instance: Instance, state: Sequence[int], color: int) -> tuple[int, Verdict]:
        """The color that stands after the next step, and the verdict on the chosen one."""
        edge, step = len(state), next(self.algorithm.steps(instance, state))
        word, text = Words.of(instance).color, capitalized(edge_text(instance, edge))
        why = self.algorithm.reason(instance, step, max(state, default=0))
        if color == step.color:
            return color, Verdict(color, color, f"{text} takes {word} {color}: {why}.")
        later = [None] * (instance.size - edge - 1)
        if overfull := check(instance, [*state, color, *later]).violations:
            fault = overflow_text(instance, overfull[0])
            sentence = f"{text} does not fit: {fault}. It belongs in {word} {step.color}."
            return step.color, Verdict(color, step.color, sentence)
        return color, Verdict(color, step.color, f"{text} belongs in {word} {step.color}: {why}.")
