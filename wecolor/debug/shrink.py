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
"""The part of the time left that one hard candidate may take."""


def shrink(
    instance: Instance,
    condition: str | Predicate,
    algorithm: str | None = None,
    *,
    types: int = TYPES,
    root: str | None = None,
    time_limit: float = TIME_LIMIT,
    seed: int = 0,
    progress: Progress = lambda find: None,
) -> Counterexample:
    """Remove edges while the condition is proved, and simplify the weights and names.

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
        return shrink_find(start, test, deadline, seed, Reporter(progress))


def shrink_find(
    find: Counterexample, test: Test, deadline: Deadline, seed: int, report: Reporter
) -> Counterexample:
    """`shrink`, from an instance that is known to pass the test."""
    report(find)
    shrinker = _Shrinker(find, test, deadline, seed, report)
    status: Status = "time-limit"
    with suppress(_TimeUp):
        status = shrinker.run()
    return replace(shrinker.find, status=status)


class _TimeUp(Exception):
    pass


class _Shrinker:
    def __init__(
        self, find: Counterexample, test: Test, deadline: Deadline, seed: int, report: Reporter
    ) -> None:
        self.find = find
        self._test, self._deadline, self._seed, self._report = test, deadline, seed, report
        self._undecided = False

    @property
    def _edges(self) -> tuple[Edge, ...]:
        return self.find.instance.edges

    def run(self) -> Status:
        """A plainer weight can free an edge, so go round until a whole round changes nothing."""
        while True:
            before = self.find.instance
            chunk = len(self._edges) // 2
            while chunk > 1:
                self._remove(chunk)
                chunk = min(chunk, len(self._edges)) // 2
            self._undecided = False
            self._remove(1)
            undecided = self._undecided
            self._simplify_weights()
            self._rename()
            if self.find.instance is before:
                return "undecided" if undecided else "minimal"

    def _remove(self, chunk: int) -> None:
        """From the end, since an online algorithm's earlier steps then stay as they were."""
        for end in range(len(self._edges), 0, -chunk):
            self._try(self._edges[: max(end - chunk, 0)] + self._edges[end:])

    def _simplify_weights(self) -> None:
        """Equal weights change together first, since they often matter by being equal."""
        places: dict[Fraction, list[int]] = {}
        for e, edge in enumerate(self._edges):
            places.setdefault(edge.weight, []).append(e)
        together = [group for group in places.values() if len(group) > 1]
        for group in together + [[e] for e in range(len(self._edges))]:
            for weight in _plainer(self._edges[group[0]].weight):
                edges = list(self._edges)
                for e in group:
                    edges[e] = edges[e]._replace(weight=weight)
                if self._try(edges):
                    break

    def _rename(self) -> None:
        root = self.find.options.root
        old = _instance(self._edges, root).vertices
        new = dict(zip(old, short_names(len(old))))
        if tuple(new.values()) != self.find.instance.vertices:
            edges = [Edge(new[u], new[v], weight) for u, v, weight in self._edges]
            self._try(edges, replace(self.find.options, root=None if root is None else new[root]))

    def _try(self, edges: Sequence[Edge], options: Options | None = None) -> bool:
        """Move to this candidate if the condition is proved on it."""
        if self._deadline.passed:
            raise _TimeUp
        find, options = self.find, options or self.find.options
        instance = _instance(edges, options.root)
        evidence = decide(self._test, instance, options, self._deadline.left * _SHARE, self._seed)
        self._undecided |= evidence.holds is None
        if evidence.holds:
            find = replace(find, instance=instance, options=options, evidence=evidence.sentence)
        self.find = replace(find, tries=find.tries + 1, failures=find.failures + evidence.failed)
        self._report(self.find)
        return bool(evidence.holds)


def _instance(edges: Sequence[Edge], root: str | None) -> Instance:
    """A vertex goes with its last edge, unless it is the root."""
    return Instance.from_edges(edges, [] if root is None else [root])


def _plainer(weight: Fraction) -> list[Fraction]:
    """1, a half, and the weight rounded each way: those shorter to write, the shortest first."""
    grids = (3, 4, 10, 100, 1000, 10_000)
    near = {Fraction(to(weight * grid), grid) for grid in grids for to in (floor, ceil)}
    candidates = {Fraction(1), Fraction(1, 2), weight.limit_denominator(12), *near}
    limit = _length(weight)
    return sorted(
        (w for w in candidates if w and _length(w) < limit), key=lambda w: (_length(w), w)
    )


def _length(weight: Fraction) -> tuple[int, bool, int]:
    text = exact_text(weight)
    return len(text), "/" in text, weight.denominator
