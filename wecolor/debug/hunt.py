"""Search small instances for one that meets a condition, or has the worst ratio to m."""

from __future__ import annotations

from collections.abc import Generator
from dataclasses import replace
from fractions import Fraction
from functools import partial

from wecolor.algorithms import lookup
from wecolor.algorithms.entry import Algorithm
from wecolor.debug.conditions import Predicate, decide, ratio_at_least, to_test
from wecolor.debug.counterexample import Counterexample, Progress, Reporter
from wecolor.debug.growth import grow
from wecolor.debug.mutations import mutated, random_start
from wecolor.debug.shrink import shrink_counterexample
from wecolor.errors import InputError
from wecolor.families.dice import Dice
from wecolor.model.instance import Instance
from wecolor.model.options import TYPES, Options
from wecolor.model.weights import is_integer
from wecolor.optimum.solver import TIME_LIMIT, Solver

EDGES = 24
VERTICES = 8
_MOST = 1000
_HUNT_SHARE = 0.8
"""The share of the time limit for hunting. The rest is kept for shrinking."""
_SECONDS_EACH = 0.05
_PATIENCE = 150
"""A climb starts afresh after this many changes without a higher score."""


def hunt(
    algorithm: str,
    until: str | Predicate | None = None,
    *,
    edges: int = EDGES,
    vertices: int = VERTICES,
    tries: int | None = None,
    types: int = TYPES,
    time_limit: float = TIME_LIMIT,
    seed: int = 0,
    progress: Progress = lambda find: None,
) -> Counterexample:
    """Search instances of at most `edges` and `vertices`, and return a shrunk Counterexample.

    With no condition it seeks the worst ratio of colors to m. A seed fixes the order of the
    instances, so a hunt that ends by its condition or by `tries` ends the same way each time.

    >>> hunt("next-fit", "not-optimal").instance.size
    2
    """
    _check_limits(edges, vertices, tries)
    entry, options = lookup(algorithm), Options(types)
    test = partial(ratio_at_least, Fraction(0), algorithm)
    if until is not None:
        test = partial(to_test(until, algorithm))
    report = Reporter(progress)
    best = Counterexample(Instance.from_edges([]), algorithm, options, False, "", "hunting", 0)
    best_rank, tried, failures = None, 0, 0
    with Solver(Instance.from_edges([]), time_limit).spending() as deadline:
        hunting = deadline.share(_HUNT_SHARE)
        candidates = _candidates(seed, entry, options, edges, vertices)
        instance = next(candidates)
        while True:
            tried, score = tried + 1, Fraction(0)
            if instance is not None:
                evidence = decide(test, instance, options, min(_SECONDS_EACH, hunting.left), seed)
                found, score = bool(evidence.holds), evidence.score
                failures += evidence.failed
                if best_rank is None or (found, score) > best_rank:
                    best_rank = found, score
                    best = replace(best, instance=instance, found=found, evidence=evidence.sentence)
            best = replace(best, start_edges=best.instance.size, tries=tried, failures=failures)
            report(best)
            if (best.found and until is not None) or tried == tries or hunting.passed:
                break
            instance = candidates.send(score)
        if not (best.found and best_rank):
            return replace(best, status="not-found")
        if until is None:
            test = partial(ratio_at_least, best_rank[1], algorithm)
        best = replace(best, status="shrinking")
        return shrink_counterexample(best, test, deadline, seed, report)


def _candidates(
    seed: int, entry: Algorithm, options: Options, edges: int, vertices: int
) -> Generator[Instance | None, Fraction]:
    """Climb and grow in turn, and be sent each score. None is a try that came to nothing."""
    climb = _climb(Dice(seed), entry, edges, vertices)
    growth = grow(Dice(seed), entry.name, options, edges, vertices)
    instance = next(climb)
    while True:
        instance = climb.send((yield instance))
        for _ in range(2):  # A step of growth is the cheaper.
            yield next(growth)


def _climb(
    dice: Dice, entry: Algorithm, edges: int, vertices: int
) -> Generator[Instance, Fraction]:
    """Yield instances that the algorithm applies to, and be sent the score of each."""
    while True:
        current = random_start(dice, edges, vertices)
        if entry.obstacle(current):
            continue
        score, stale = (yield current), 0
        while (stale := stale + 1) < _PATIENCE:
            candidate = mutated(dice, current, vertices)
            if not 0 < candidate.size <= edges or entry.obstacle(candidate):
                continue
            # Taking equal scores too lets it wander across a plateau.
            if (latest := (yield candidate)) >= score:
                current, score, stale = candidate, latest, 0 if latest > score else stale


def _check_limits(edges: int, vertices: int, tries: int | None) -> None:
    for name, number, least in ("edges", edges, 1), ("vertices", vertices, 2):
        if not is_integer(number, least, _MOST):
            raise InputError(f"A hunt takes from {least} to {_MOST:,} {name}, not {number!r}.")
    if tries is not None and not is_integer(tries, 1):
        raise InputError(f"A hunt needs 1 try or more, not {tries!r}.")
