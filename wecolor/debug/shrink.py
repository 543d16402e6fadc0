"""Cut an instance down while a condition stays true: delta debugging, then plainer numbers."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from math import ceil, floor

from wecolor.debug.conditions import Predicate, Test, decide, to_test
from wecolor.debug.counterexample import Counterexample, Progress, Reporter, Status
from wecolor.errors import InputError
from wecolor.families.randomized import short_names
from wecolor.model.instance import Edge, Instance
from wecolor.model.options import TYPES, Options
from wecolor.model.weights import exact_text
from wecolor.optimum.deadline import Deadline
from wecolor.optimum.solver import TIME_LIMIT, Solver

_SHARE = 1 / 20
"""The share of the time left that testing one candidate may take."""


def shrink(
    instance: Instance,
    condition: str | Predicate,
    algorithm: str | None = None,
    *,
    types: int = TYPES,
    root: str | None = None,
    time_limit: float = TIME_LIMIT,
    seed: int = 0,
    progress: Progress = lambda counterexample: None,
) -> Counterexample:
    """Return a Counterexample with fewer edges and plainer weights that still meets the condition.

    >>> path = Instance.from_edges([("x", "y", 0.37), ("y", "z", 0.81), ("z", "w", 0.05)])
    >>> shrink(path, lambda instance: instance.n > 1).instance.edges[0]
    Edge(source='a', target='b', weight=Fraction(1, 1))
    """
    with Solver(instance, time_limit).spending() as deadline:
        test, options = to_test(condition, algorithm), Options(types, root).checked_for(instance)
        evidence = decide(test, instance, options, deadline.left / 2, seed)
        if not evidence.holds:
            state = "false" if evidence.holds is False else "not proved within the time limit"
            raise InputError(
                f"The condition is {state} at the start, so there is nothing to shrink. "
                f"{evidence.sentence}"
            )
        start = Counterexample(
            instance, algorithm, options, True, evidence.sentence, "shrinking", instance.size, 1
        )
        return shrink_counterexample(start, test, deadline, seed, Reporter(progress))


def shrink_counterexample(
    start: Counterexample, test: Test, deadline: Deadline, seed: int, report: Reporter
) -> Counterexample:
    """Like `shrink`, from an instance that is known to pass the test."""
    report(start)
    shrinker = _Shrinker(start, test, deadline, seed, report)
    status: Status = "time-limit"
    with suppress(_TimeUp):
        status = shrinker.run()
    return replace(shrinker.best, status=status)


class _TimeUp(Exception):
    pass


class _Shrinker:
    def __init__(
        self, start: Counterexample, test: Test, deadline: Deadline, seed: int, report: Reporter
    ) -> None:
        self.best = start
        self._test, self._deadline, self._seed, self._report = test, deadline, seed, report
        self._undecided = False

    @property
    def _edges(self) -> tuple[Edge, ...]:
        return self.best.instance.edges

    def run(self) -> Status:
        """Remove and simplify until nothing changes: a plainer weight can make an edge needless."""
        while True:
            before = self.best.instance
            chunk = len(self._edges) // 2
            while chunk > 1:
                self._remove(chunk)
                chunk = min(chunk, len(self._edges)) // 2
            self._undecided = False
            self._remove(1)
            undecided = self._undecided
            self._simplify_weights()
            self._rename()
            if self.best.instance is before:
                return "undecided" if undecided else "minimal"

    def _remove(self, chunk: int) -> None:
        """Try removing `chunk` edges at a time, last first, which keeps earlier online steps."""
        for end in range(len(self._edges), 0, -chunk):
            self._try(self._edges[: max(end - chunk, 0)] + self._edges[end:])

    def _simplify_weights(self) -> None:
        """Try plainer weights: for equal weights together, as equality may matter, then singly."""
        places: dict[Fraction, list[int]] = {}
        for e, edge in enumerate(self._edges):
            places.setdefault(edge.weight, []).append(e)
        together = [group for group in places.values() if len(group) > 1]
        for group in together + [[e] for e in range(len(self._edges))]:
            for weight in _plainer(self._edges[group[0]].weight, self.best.instance.capacity):
                edges = list(self._edges)
                for e in group:
                    edges[e] = edges[e]._replace(weight=weight)
                if self._try(edges):
                    break

    def _rename(self) -> None:
        root = self.best.options.root
        old = _instance(self._edges, root).vertices
        new = dict(zip(old, short_names(len(old))))
        if tuple(new.values()) != self.best.instance.vertices:
            edges = [Edge(new[u], new[v], weight) for u, v, weight in self._edges]
            self._try(edges, replace(self.best.options, root=None if root is None else new[root]))

    def _try(self, edges: Sequence[Edge], options: Options | None = None) -> bool:
        """Move to this candidate if the condition is proved on it."""
        if self._deadline.passed:
            raise _TimeUp
        best, options = self.best, options or self.best.options
        instance = replace(_instance(edges, options.root), capacity=best.instance.capacity)
        evidence = decide(self._test, instance, options, self._deadline.left * _SHARE, self._seed)
        self._undecided |= evidence.holds is None
        if evidence.holds:
            best = replace(best, instance=instance, options=options, evidence=evidence.sentence)
        self.best = replace(best, tries=best.tries + 1, failures=best.failures + evidence.failed)
        self._report(self.best)
        return bool(evidence.holds)


def _instance(edges: Sequence[Edge], root: str | None) -> Instance:
    """The instance of these edges, with no isolated vertex but the root."""
    return Instance.from_edges(edges, [] if root is None else [root])


def _plainer(weight: Fraction, capacity: Fraction) -> list[Fraction]:
    """Weights that are shorter in the user's units, shortest first: 1, 1/2, and it rounded."""
    scale = Fraction(10) ** (len(str(ceil(capacity))) - 1)
    grids = (3, 4) if capacity == 1 else ()
    steps = [Fraction(1, grid) for grid in grids] + [scale / 10**k / capacity for k in range(5)]
    near = {to(weight / step) * step for step in steps for to in (floor, ceil)}
    candidates = {Fraction(1), Fraction(1, 2), weight.limit_denominator(12), *near}
    lengths = {w: _length(w * capacity) for w in candidates if 0 < w <= 1}
    limit = _length(weight * capacity)
    return sorted((w for w in lengths if lengths[w] < limit), key=lambda w: (lengths[w], w))


def _length(units: Fraction) -> tuple[int, bool, int]:
    """A whole number's final zeros do not count: 40 is plainer than 39."""
    text = exact_text(units)
    return len(text.rstrip("0") if text.isdigit() else text), "/" in text, units.denominator
