"""Replay steps into each edge's color and each vertex's bins, at any point of a run.

`done` counts the steps taken, and `beat` the beats of the next step that have passed.
`web/player/timeline.js` follows the same rules, and `tests/cases/rules.json` tests both.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from fractions import Fraction
from functools import cached_property
from typing import Literal, NamedTuple

from wecolor.model.checker import check
from wecolor.model.instance import Instance
from wecolor.model.steps import Beat, Beats, Step
from wecolor.model.weights import total

State = Literal["empty", "open", "closed", "used", "overfull"]
"""Only Next-Fit's and Harmonic's colors open and close. Any other that holds an edge is used."""


class Bin(NamedTuple):
    """One color at one vertex. Its edges are in the order of their steps."""

    edges: tuple[int, ...] = ()
    load: Fraction = Fraction(0)
    state: State = "empty"
    type: int = 0


class Overflow(NamedTuple):
    """The step (from 1) at which a bin first holds more than 1."""

    step: int
    edge: int
    vertex: int
    color: int
    load: Fraction


class Timeline:
    """A run, or a person's own coloring, which may be partial or improper.

    >>> instance = Instance.from_edges([("a", "b", 0.5), ("b", "c", 0.25)])
    >>> Timeline.of_colors(instance, [1, 1]).bin(vertex=1, color=1, done=2)
    Bin(edges=(0, 1), load=Fraction(3, 4), state='used', type=0)
    """

    def __init__(
        self, instance: Instance, steps: Sequence[Step], beats: Beats | None = None
    ) -> None:
        self.instance, self.steps, self.beats = instance, steps, beats or {}

    @classmethod
    def of_events(cls, instance: Instance, events: Iterable[Step | Beat]) -> Timeline:
        """From what an algorithm yields."""
        steps: list[Step] = []
        beats: dict[int, list[Beat]] = {}
        for event in events:
            if isinstance(event, Step):
                steps.append(event)
            else:
                beats.setdefault(len(steps), []).append(event)
        return cls(instance, tuple(steps), beats)

    @classmethod
    def of_colors(cls, instance: Instance, colors: Iterable[int | None]) -> Timeline:
        """From a color for each edge, in arrival order. An edge with 0 or None is left out."""
        return cls(instance, [Step(e, color, "") for e, color in enumerate(colors) if color])

    @cached_property
    def step_of(self) -> dict[int, int]:
        """The index of each colored edge's step."""
        return {step.edge: i for i, step in enumerate(self.steps)}

    @cached_property
    def _recolorings(self) -> dict[int, list[tuple[tuple[int, int], int]]]:
        """For each recolored edge, when it changed as (step, beat), and to which color."""
        changes: dict[int, list[tuple[tuple[int, int], int]]] = {}
        for i in sorted(self.beats):
            for k, beat in enumerate(self.beats[i]):
                for edge, color in beat.changes:
                    changes.setdefault(edge, []).append(((i, k), color))
        return changes

    def color_of(self, edge: int, done: int, beat: int = 0) -> int:
        """The edge's color at that point, or 0."""
        if self.step_of.get(edge, done) >= done:
            return 0
        later = (c for when, c in reversed(self._recolorings.get(edge, ())) if when < (done, beat))
        return next(later, self.steps[self.step_of[edge]].color)

    def colors(self, done: int | None = None, beat: int = 0) -> list[int]:
        """Each edge's color at that point, by default the end, with 0 for none."""
        done = len(self.steps) if done is None else done
        return [self.color_of(edge, done, beat) for edge in range(self.instance.size)]

    def bins(self, vertex: int, done: int, beat: int = 0) -> dict[int, Bin]:
        """The vertex's bins that hold an edge at that point, by rising color."""
        indexes = (self.step_of.get(edge, done) for edge in self.instance.incident[vertex])
        held: dict[int, list[Step]] = {}
        closed = set()
        for step in (self.steps[i] for i in sorted(indexes) if i < done):
            if step.closed in held:
                closed.add(step.closed)
            held.setdefault(self.color_of(step.edge, done, beat), []).append(step)
        return {color: self._bin(held[color], color in closed) for color in sorted(held)}

    def bin(self, vertex: int, color: int, done: int, beat: int = 0) -> Bin:
        return self.bins(vertex, done, beat).get(color, Bin())

    def overflows(self) -> list[Overflow]:
        """One for each bin that is overfull at the end, the earliest first."""
        instance, colors = self.instance, self.colors()
        index = {name: v for v, name in enumerate(instance.vertices)}
        found = []
        for violation in check(instance, [color or None for color in colors]).violations:
            vertex, load = index[violation.vertex], Fraction(0)
            for e in sorted((e - 1 for e in violation.edges), key=self.step_of.__getitem__):
                load += instance.weights[e]
                if load > 1:
                    found.append(Overflow(self.step_of[e] + 1, e, vertex, colors[e], load))
                    break
        return sorted(found)

    def _bin(self, steps: list[Step], closed: bool) -> Bin:
        edges, kind = tuple(step.edge for step in steps), steps[0].type
        load = total(map(self.instance.weights.__getitem__, edges))
        state: State = "closed" if closed else "open" if kind else "used"
        return Bin(edges, load, "overfull" if load > 1 else state, kind)
