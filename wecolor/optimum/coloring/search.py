"""Close the gap between the best coloring and the best lower bound."""

from __future__ import annotations

import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import cached_property
from typing import NamedTuple

from wecolor.model.checker import check
from wecolor.model.instance import Instance
from wecolor.optimum.coloring.cp_sat import MAX_VARIABLES, Model, loading_time
from wecolor.optimum.coloring.exhaustive import Exhaustive, Undecided
from wecolor.optimum.coloring.local import LocalSearch
from wecolor.optimum.coloring.lower_bound import LowerBound
from wecolor.optimum.deadline import Deadline
from wecolor.wording import counted, span

_TINY, _SMALL = 60, 400
"""The most edges on which exhaustive and local search are tried even with no time."""
_QUICK_STEPS = 500
_FIRST_TURN = 0.1
"""Local search and the solver take turns, each twice as long as the last."""


class Optimum(NamedTuple):
    """The best coloring found, with colors from 1 and no gaps, and the best lower bound proved."""

    colors: tuple[int, ...]
    lower_bound: LowerBound

    @property
    def lower(self) -> int:
        return self.lower_bound.colors

    @property
    def upper(self) -> int:
        return max(self.colors, default=0)

    @property
    def exact(self) -> bool:
        return self.lower == self.upper

    def __str__(self) -> str:
        return span(self.lower, self.upper)


def find_optimum(
    instance: Instance,
    start: Sequence[int],
    bound: LowerBound,
    deadline: Deadline,
    seed: int,
    progress: Callable[[Optimum], None],
) -> Optimum:
    """Improve the proper coloring `start` and raise `bound` until they meet or time is up.

    `progress` hears of each improvement. A small instance gets a short search even with no time.
    """
    gap = _Gap(instance, start, bound, seed, progress)
    # The caller checks the result again, and lays it out: leave time for that.
    deadline = Deadline(deadline.left - 6 * gap.check_time)
    gap.search_quickly()
    if not (gap.best.exact or deadline.passed):
        progress(gap.best)
    seconds = _FIRST_TURN
    while not (gap.best.exact or deadline.passed):
        gap.search_locally(Deadline(min(seconds, deadline.left)))
        if deadline.left >= loading_time() and instance.size <= MAX_VARIABLES:
            gap.search_exactly(Deadline(min(2 * seconds, deadline.left)))
        seconds *= 2
    return gap.best


class _Gap:
    """The best checked coloring and the best lower bound so far, and the ways to move them."""

    def __init__(
        self,
        instance: Instance,
        start: Sequence[int],
        bound: LowerBound,
        seed: int,
        progress: Callable[[Optimum], None],
    ) -> None:
        self._instance, self._seed, self._progress = instance, seed, progress
        self._anchor = bound.vertices[0] if bound.vertices else 0
        began = time.monotonic()
        self.best = Optimum(self._checked(start), bound)
        self.check_time = time.monotonic() - began
        self._local: Iterator[list[int] | None] | None = None

    def search_quickly(self) -> None:
        """Settle a small instance in counted steps, so that the result never varies."""
        if self._instance.size > _SMALL:
            return
        self._take_steps(_QUICK_STEPS // 10)
        if self._instance.size <= _TINY and not self.best.exact:
            exhaustive = Exhaustive(self._instance)
            with suppress(Undecided):
                while not self.best.exact:
                    self._learn(self.best.lower, exhaustive.color(self.best.lower))
        self._take_steps(_QUICK_STEPS)

    def search_locally(self, deadline: Deadline) -> None:
        """Run local search. It can outpace the checker, so only some colorings are checked."""
        while not (self.best.exact or deadline.passed):
            found, report = None, Deadline(10 * self.check_time)
            for colors in self._steps():
                found = colors or found
                reached = colors and max(colors) <= self.best.lower
                if deadline.passed or reached or (found and report.passed):
                    break
            if found:
                self._offer(found)

    def search_exactly(self, deadline: Deadline) -> None:
        """Ask CP-SAT for the fewest colors still possible, then for one less than the best has."""
        while not (self.best.exact or deadline.passed):
            questions = sorted({self.best.lower, self.best.upper - 1})
            for k in questions:
                share = deadline.share(1 if k == questions[-1] else 1 / 2)
                with suppress(Undecided):
                    self._learn(k, self._model.color(k, share, self._seed))
                    break
            else:
                return

    @cached_property
    def _model(self) -> Model:
        return Model(self._instance, self._anchor)

    def _steps(self) -> Iterator[list[int] | None]:
        """The local search, from where it last stopped."""
        if self._local is None:
            self._local = LocalSearch(self._instance, self._seed).improve(self.best.colors)
        return self._local

    def _take_steps(self, steps: int) -> None:
        while steps and not self.best.exact:
            steps -= 1
            if colors := next(self._steps()):
                self._offer(colors)

    def _learn(self, k: int, colors: list[int] | None) -> None:
        """Take an exact method's answer on k colors."""
        if colors:
            self._offer(colors)
            self._local = None
        else:
            reason = f"A complete search finds no coloring with {counted(k, 'color')}."
            self.best = Optimum(self.best.colors, LowerBound(k + 1, reason))
            self._progress(self.best)

    def _offer(self, colors: Sequence[int]) -> None:
        if len(set(colors)) < self.best.upper:
            self.best = Optimum(self._checked(colors), self.best.lower_bound)
            self._progress(self.best)

    def _checked(self, colors: Sequence[int]) -> tuple[int, ...]:
        """The coloring with its colors numbered in order of arrival."""
        if not check(self._instance, colors).proper:
            raise AssertionError("the search was offered an improper coloring")
        number = {color: i for i, color in enumerate(dict.fromkeys(colors), 1)}
        return tuple(map(number.__getitem__, colors))
