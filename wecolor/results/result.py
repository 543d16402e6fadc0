"""A checked coloring, and what is proved about it."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Sequence
from functools import cached_property
from typing import Any

from wecolor.algorithms.entry import Algorithm
from wecolor.errors import WecolorError
from wecolor.model.bounds import Bound, judge
from wecolor.model.checker import check
from wecolor.model.instance import Instance
from wecolor.model.options import Options
from wecolor.model.steps import Step, colors_of
from wecolor.model.timeline import Timeline
from wecolor.optimum.bin_packing import BinsNeeded
from wecolor.optimum.solver import Solver
from wecolor.wording import counted


class AlgorithmError(WecolorError):
    """An algorithm raised, overfilled a bin or left an edge out.

    `steps` can be replayed: they end with the overfilling step, or just before any other fault.
    """

    def __init__(self, message: str, steps: Sequence[Step] = ()) -> None:
        super().__init__(message)
        self.steps = tuple(steps)


class Result:
    """A proper coloring. Its steps, m and bounds are worked out when first asked for."""

    def __init__(
        self,
        entry: Algorithm,
        options: Options,
        solver: Solver,
        run: Callable[[], Iterable[Step]],
    ) -> None:
        self.instance = solver.instance
        self.algorithm = entry.name
        self.entry, self.options, self.solver = entry, options, solver
        self._run = run
        # Only a pinned algorithm gives the same steps when it is run again.
        self.colors = colors_of(run() if entry.pinned else self.steps, self.instance.size)
        if 0 in self.colors or not check(self.instance, self.colors).proper:
            raise _fault(entry.name, self.instance, self.steps)

    def __repr__(self) -> str:
        return f"<Result: {self.algorithm}, {counted(self.colors_used, 'color')}>"

    @cached_property
    def steps(self) -> tuple[Step, ...]:
        """One step an edge, in the algorithm's own order."""
        return tuple(self._run())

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
        m = self.m.lower, self.m.upper
        return [
            judge(guarantee, self.instance, m, self.options.types, self.highest_color)
            for guarantee in self.entry.guarantees(self.instance, self.options)
        ]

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
        }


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
