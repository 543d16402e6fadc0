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
    Words,
    edge_text,
    overflow_text,
    setting,
    whole_numbers,
)
from wecolor.teaching.homework.proofs import first_fit_colors
from wecolor.teaching.homework.sources import MAX_EDGES, part_of, read_source
from wecolor.wording import counted


class Trace(Kind):
    name = "trace"
    rule = (
        "Each step is marked given your earlier ones, so one slip costs one step. "
        "A step that does not fit is replaced by the right one."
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
        order = "in order" if self.algorithm.entry.online else "as they are sorted, largest first"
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
        wrong = [edge for edge, (right, _) in enumerate(steps) if not right]
        right = len(steps) - len(wrong)
        comment = f"{right} of {counted(instance.size, 'step')} right."
        if wrong:
            comment += f" The first slip: {steps[wrong[0]][1]}"
        figure = Figure(instance, chosen, wrong)
        return Mark(Fraction(right, instance.size), comment, figure, tuple(steps))

    def solution(self, variant: Variant) -> str:
        used = counted(max(variant.key), Words.of(variant.instance).color)
        return f"{self.algorithm.entry.title} uses {used}."

    def _judge(
        self, instance: Instance, state: Sequence[int], color: int
    ) -> tuple[int, tuple[bool, str]]:
        """The color that stands after the next step, whether the step was right, and why."""
        edge, word = len(state), Words.of(instance).color
        right = next(self.algorithm.steps(instance, state)).color
        text = edge_text(instance, edge)
        sentence = f"{text[0].upper()}{text[1:]} takes {word} {right}"
        if color == right:
            return color, (True, f"{sentence}.")
        later = [None] * (instance.size - edge - 1)
        if overfull := check(instance, [*state, color, *later]).violations:
            why = overflow_text(instance, overfull[0])
            return right, (False, f"{sentence}, not {color}: otherwise {why}.")
        why = self.algorithm.reminder(is_bin_packing(instance)).rpartition("; ")[2]
        return color, (False, f"{sentence}, not {color}: {why}.")
