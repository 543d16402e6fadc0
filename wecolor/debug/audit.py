"""Audit a given coloring: its faults, how its count compares, and steps that replay it."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cached_property
from itertools import count
from typing import Any

from wecolor.algorithms.entry import Algorithm, Rule
from wecolor.model.checker import Color, as_colors, check
from wecolor.model.instance import Instance
from wecolor.model.options import TYPE_RANGE, Options
from wecolor.model.steps import Step
from wecolor.model.weights import ratio_text
from wecolor.optimum.bin_packing import BinsNeeded
from wecolor.optimum.solver import TIME_LIMIT, Solver
from wecolor.results.result import first_overflow
from wecolor.results.run import run
from wecolor.wording import counted

GIVEN = Algorithm(
    name="given",
    title="The given coloring",
    summary="Each edge takes the color that came with it, whether or not it fits.",
    online=False,
    run=lambda instance, options, solver: (),
    guarantees=lambda instance, options: [],
    pseudocode=("for each edge u–v that has a color:", "  put it in that color at u and at v"),
    rules={
        "given": Rule(
            (2,), "It was given color {color}, which now holds {afterU} at {u} and {afterV} at {v}."
        )
    },
    policy="free",
    pinned=False,
)
"""Describes `Audit.steps` to the player. It is not in the registry, and runs nothing."""


class Audit:
    """A checked coloring. m and the best known coloring are searched for when first asked for."""

    def __init__(self, solver: Solver, colors: Iterable[object]) -> None:
        self._solver = solver
        self.instance = solver.instance
        self.colors = tuple(as_colors(colors))
        verdict = check(self.instance, self.colors)
        self.proper = verdict.proper
        self.violations, self.uncolored = verdict
        self.numbers = _numbers(self.colors)
        """The number that each color has in `steps`."""
        self.colors_used = len(self.numbers)

    def __bool__(self) -> bool:
        return self.proper

    def __repr__(self) -> str:
        return f"<Audit: {self.verdict}>"

    @cached_property
    def steps(self) -> tuple[Step, ...]:
        """The edges that have a color, in arrival order."""
        colored = ((e, color) for e, color in enumerate(self.colors) if color is not None)
        return tuple(Step(e, self.numbers[color], "given") for e, color in colored)

    @cached_property
    def first_overflow(self) -> tuple[int, str] | None:
        """The first of `steps` (from 1) that overfills a bin, with a sentence on it."""
        return first_overflow(self.instance, self.steps) if self.violations else None

    @property
    def verdict(self) -> str:
        if self.proper:
            return f"The coloring is proper, with {counted(self.colors_used, 'color')}."
        faults = (len(self.violations), "overfull bin"), (len(self.uncolored), "uncolored edge")
        listed = " and ".join(counted(number, thing) for number, thing in faults if number)
        return f"The coloring is not proper: it has {listed}."

    @property
    def m(self) -> BinsNeeded:
        return self._solver.m

    @cached_property
    def best_known(self) -> int:
        """The fewest colors of any proper coloring found, this one included."""
        if self.proper and self.colors_used == self._solver.lower_bound.colors:
            return self.colors_used
        found = run("best", Options(), self._solver).colors_used
        return min(found, self.colors_used) if self.proper else found

    @property
    def lower_bound(self) -> int:
        """No proper coloring has fewer colors."""
        # The search for the best coloring may raise the lower bound, so it goes first.
        return min(self.best_known, self._solver.lower_bound.colors)

    @property
    def optimal(self) -> bool:
        """Whether the coloring is proper and proved to have the fewest colors possible."""
        return self.proper and self.colors_used == self.lower_bound

    @property
    def standing(self) -> str:
        """A sentence that compares the coloring's count with m and with the best known."""
        used, best, lower = self.colors_used, self.best_known, self.lower_bound
        if self.optimal:
            return f"That is optimal; m is {self.m}."
        start = f"Here m is {self.m}."
        if not self.proper:  # The verdict of a proper one has its count.
            start = f"It uses {counted(used, 'color')}, and m is {self.m}."
        optimum = f"The optimum is {best:,}"
        if lower < best:
            optimum = f"The best known is {best:,}, and at least {lower:,} are needed"
        if used < lower:
            return f"{start} {optimum}, so no proper coloring has so few."
        if self.proper and used > best:
            return f"{start} {optimum}, so {used - best:,} can be saved."
        return f"{start} {optimum}."

    def to_json(self) -> dict[str, Any]:
        """What `wecolor check --json` prints."""
        return {
            "proper": self.proper,
            "violations": [
                bin_._asdict() | {"load": ratio_text(bin_.load), "edges": list(bin_.edges)}
                for bin_ in self.violations
            ],
            "uncolored": list(self.uncolored),
            "colors_used": self.colors_used,
            "m": self.m.to_json(),
            "lower_bound": self.lower_bound,
            "best_known": self.best_known,
            "optimal": self.optimal,
        }


def audit(
    instance: Instance, colors: Iterable[object], *, time_limit: float = TIME_LIMIT, seed: int = 0
) -> Audit:
    """Return the Audit of one color an edge, in arrival order: a number, a name, or a blank.

    >>> audit(Instance.from_edges([("a", "b", 0.6), ("b", "c", 0.5)]), ["red", "red"])
    <Audit: The coloring is not proper: it has 1 overfull bin.>
    """
    return Audit(Solver(instance, time_limit, seed), colors)


def _numbers(colors: tuple[Color | None, ...]) -> dict[Color, int]:
    """Number the colors for the replay: usable numbers stay, and names take the least free."""
    distinct = [color for color in dict.fromkeys(colors) if color is not None]
    whole = sorted(color for color in distinct if isinstance(color, int))
    usable = [color for color in whole if 1 <= color <= len(colors) + TYPE_RANGE[-1]]
    # One number out of range, such as a 0, shifts them all, so that they keep their order.
    numbers: dict[Color, int] = dict(zip(whole, whole if usable == whole else count(1)))
    taken = set(numbers.values())
    names = (color for color in distinct if isinstance(color, str))
    return numbers | dict(zip(names, (number for number in count(1) if number not in taken)))
