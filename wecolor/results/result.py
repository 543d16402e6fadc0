"""A checked coloring, and what is proved about it."""

from __future__ import annotations

import math
from collections.abc import Callable, Collection, Iterable, Sequence
from functools import cached_property
from typing import Any, NamedTuple

from wecolor.algorithms.entry import Algorithm
from wecolor.errors import WecolorError
from wecolor.model.bounds import Bound, Guarantee, judge
from wecolor.model.checker import check
from wecolor.model.instance import Instance
from wecolor.model.options import Options
from wecolor.model.steps import Beat, Beats, Step, colors_of
from wecolor.model.timeline import Timeline
from wecolor.optimum.bin_packing import BinsNeeded
from wecolor.optimum.solver import Solver
from wecolor.results import pickling
from wecolor.wording import counted


class AlgorithmError(WecolorError):
    """An algorithm raised, overfilled a bin or left an edge out.

    `steps` can be replayed: they end with the overfilling step, or just before any other fault.
    """

    def __init__(self, message: str, steps: Sequence[Step] = ()) -> None:
        super().__init__(message)
        self.steps = tuple(steps)


class Recoloring(NamedTuple):
    """During `step` (from 1), the earlier `edge` (an index, as in a Step) gets `color`."""

    step: int
    edge: int
    color: int


class Result:
    """A proper coloring. Its steps, m and bounds are worked out when first asked for."""

    def __init__(
        self,
        entry: Algorithm,
        options: Options,
        solver: Solver,
        run: Callable[[], Iterable[Step | Beat]],
    ) -> None:
        self.instance = solver.instance
        self.algorithm = entry.name
        self.entry, self.options, self.solver = entry, options, solver
        self._run = run
        if not entry.pinned:  # Only a pinned algorithm gives the same steps when it is run again.
            # Not through the property, whose lock in Python 3.11 would hold up every other Result.
            self.timeline = Timeline.of_events(self.instance, run())
        self.colors = colors_of(run() if entry.pinned else self.steps, self.instance.size)
        if 0 in self.colors or not check(self.instance, self.colors).proper:
            raise _fault(entry.name, self.instance, self.steps)

    def __repr__(self) -> str:
        return f"<Result: {self.algorithm}, {counted(self.colors_used, 'color')}>"

    def _repr_html_(self) -> str:
        from wecolor.views.cells import result_html

        return result_html(self)

    def __getstate__(self) -> dict[str, Any]:
        """A pickle holds the steps and no code, so a plug-in's result opens without the plug-in."""
        entry = pickling.packed(self.entry, self.instance, self.options)
        return vars(self) | {"timeline": self.timeline, "entry": entry, "_run": None}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state, entry=pickling.unpacked(state["entry"]))

    @cached_property
    def timeline(self) -> Timeline:
        """The run, from which the colors and the bins at any step can be read."""
        return Timeline.of_events(self.instance, self._run())

    @cached_property
    def steps(self) -> tuple[Step, ...]:
        """One step an edge, in the algorithm's own order, with the color that it took then."""
        return tuple(self.timeline.steps)

    @property
    def beats(self) -> Beats:
        """What König and Vizing do before a step, by the step's index from 0."""
        return self.timeline.beats

    @cached_property
    def recolorings(self) -> tuple[Recoloring, ...]:
        """Every later change to an edge's color, in order."""
        return tuple(
            Recoloring(index + 1, edge, color)
            for index, beats in self.beats.items()
            for beat in beats
            for edge, color in beat.changes
        )

    @cached_property
    def colors_used(self) -> int:
        """The number of distinct colors."""
        return len(set(self.colors))

    @cached_property
    def highest_color(self) -> int:
        """The largest color number, which is what the bounds limit."""
        return max(self.colors, default=0)

    @property
    def m(self) -> BinsNeeded:
        """The most bins that a vertex needs: an interval, with `lower`, `upper` and `exact`."""
        return self.solver.m

    @property
    def lower_bound(self) -> int:
        """No proper coloring has fewer colors."""
        return self.solver.lower_bound.colors

    @property
    def optimal(self) -> bool:
        """Whether the coloring is proved to have the fewest colors possible."""
        return self.colors_used == self.lower_bound

    @cached_property
    def bounds(self) -> list[Bound]:
        """The algorithm's guarantees that apply to this instance."""
        return list(map(self._judge, self.entry.guarantees(self.instance, self.options)))

    @cached_property
    def special_bounds(self) -> list[Bound]:
        """Its further guarantees on this special kind of instance, the sharpest first."""
        return sorted(map(self._judge, self.entry.special(self.instance)), key=_looseness)

    @property
    def sharpest_bound(self) -> Bound | None:
        """The lowest proved bound that applies, general or special, if there is one."""
        proved = (bound for bound in self.special_bounds + self.bounds if bound.proved)
        return min(proved, key=_looseness, default=None)

    def _judge(self, guarantee: Guarantee) -> Bound:
        m = self.m.lower, self.m.upper
        return judge(guarantee, self.instance, m, self.options.types, self.highest_color)

    def to_json(self) -> dict[str, Any]:
        """What `wecolor color --json` prints."""
        return {
            "algorithm": self.algorithm,
            "colors": self.colors,
            "colors_used": self.colors_used,
            "highest_color": self.highest_color,
            "m": self.m.to_json(),
            "lower_bound": self.lower_bound,
            "optimal": self.optimal,
            "bounds": [bound.to_json() for bound in self.bounds],
            "special_bounds": [bound.to_json() for bound in self.special_bounds],
        }


def _looseness(bound: Bound) -> tuple[float, int]:
    return math.inf if bound.upper is None else bound.upper, bound.lower


def optimum_range(results: Collection[Result]) -> tuple[int, int]:
    """The least and the most that the optimum can be, going by these colorings of one instance."""
    return max(r.lower_bound for r in results), min(r.colors_used for r in results)


def first_overflow(instance: Instance, steps: Sequence[Step]) -> tuple[int, str] | None:
    """The first step (from 1) that overfills a bin, with a sentence on it."""
    for step, edge, vertex, _, load in Timeline(instance, steps).overflows():
        where = f"at {instance.vertices[vertex]}: the load is {instance.notation.text(load)}"
        where += f" of {instance.notation.capacity_text}" * (instance.capacity != 1)
        return step, f"Edge {edge + 1} overfills its color {where}."
    return None


def _fault(name: str, instance: Instance, steps: Sequence[Step]) -> AlgorithmError:
    if overflow := first_overflow(instance, steps):
        step, sentence = overflow
        return AlgorithmError(
            f"The algorithm {name} fails at step {step}. {sentence}", steps[:step]
        )
    left_out = colors_of(steps, instance.size).index(0) + 1
    return AlgorithmError(
        f"The algorithm {name} stops after step {len(steps)}: edge {left_out} has no color.", steps
    )
