"""An online algorithm that is handed edges one at a time, by an adversary or by a person."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

from wecolor.algorithms import lookup
from wecolor.errors import InputError, NotApplicable
from wecolor.model.instance import Edge, Instance
from wecolor.model.options import TYPES, Options
from wecolor.model.steps import Step
from wecolor.model.timeline import Timeline
from wecolor.optimum.solver import Solver
from wecolor.results.result import Result


class Opponent:
    """One run of an online algorithm or plug-in, on an instance that grows.

    >>> opponent = Opponent("first-fit")
    >>> [opponent.color(("a", "b", size)) for size in (0.4, 0.4, 0.6, 0.6)]
    [1, 1, 2, 3]
    >>> opponent.result().lower_bound
    2
    """

    def __init__(
        self, algorithm: str, edges: Iterable[Sequence[Any]] = (), *, types: int = TYPES
    ) -> None:
        self.entry, self.options = lookup(algorithm), Options(types)
        if not self.entry.online:
            raise InputError(
                f"{self.entry.title} is offline: it needs all the edges before it colors one. "
                "Choose an online algorithm."
            )
        self.edges: list[Edge] = []
        self.steps: list[Step] = []
        self._answer = self.entry.start() if self.entry.start else self._run_again
        for edge in edges:
            self.color(edge)

    def color(self, edge: Sequence[Any]) -> int:
        """Hand it a (source, target, weight), and return the color that it chooses."""
        (checked,) = Instance.from_edges([edge]).edges
        self.steps.append(self._answer(checked))
        self.edges.append(checked)
        return self.steps[-1].color

    def result(self, time_limit: float = 0) -> Result:
        """The coloring so far, checked. A plug-in that overfilled a bin raises AlgorithmError."""
        solver, steps = Solver(Instance.from_edges(self.edges), time_limit), tuple(self.steps)
        return Result(self.entry, self.options, solver, lambda: steps)

    def _run_again(self, edge: Edge) -> Step:
        """An online algorithm cannot look ahead, so a longer run repeats its earlier steps."""
        instance = Instance.from_edges([*self.edges, edge])
        if obstacle := self.entry.obstacle(instance):
            raise NotApplicable(obstacle)
        events = self.entry.run(instance, self.options, Solver(instance, 0))
        return Timeline.of_events(instance, events).steps[-1]
