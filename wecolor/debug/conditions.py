"""What `shrink` keeps true and `hunt` looks for. A condition counts only when it is proved."""

from __future__ import annotations

from collections.abc import Callable
from fractions import Fraction
from functools import partial
from typing import NamedTuple

from wecolor.algorithms import lookup
from wecolor.errors import InputError, NotApplicable
from wecolor.model.instance import Instance
from wecolor.model.notation import short_text
from wecolor.model.options import Options
from wecolor.optimum.deadline import Deadline
from wecolor.optimum.solver import Solver
from wecolor.results.result import AlgorithmError, Result
from wecolor.results.run import run
from wecolor.wording import counted, quoted

CONDITIONS = {
    "exceeds-bound": "it exceeds a bound shown for it, claimed or proved",
    "not-optimal": "a proper coloring with fewer colors is found",
    "worse-than=NAME": "it uses more colors than that algorithm",
    "improper": "it overfills a bin, raises, or leaves an edge without a color",
}

Predicate = Callable[[Instance], object]


class Evidence(NamedTuple):
    """Whether a condition holds, with None for undecided, and the sentence that shows it."""

    holds: bool | None
    sentence: str
    score: Fraction = Fraction(0)
    """How near the condition is to holding; a hunt climbs toward higher scores."""
    failed: bool = False
    """An algorithm broke, so that the condition could not be tested."""


Test = Callable[[Options, Solver], Evidence]


def decide(test: Test, instance: Instance, options: Options, seconds: float, seed: int) -> Evidence:
    """Test an instance with quick bounds, and search for `seconds` only if those do not decide."""
    deadline = Deadline(seconds)
    try:
        evidence = test(options, Solver(instance, 0, seed))
        if evidence.holds is None and not deadline.passed:
            return test(options, Solver(instance, deadline.left, seed))
    except NotApplicable as error:
        return Evidence(False, f"The algorithm does not apply. {error}")
    except AlgorithmError as error:
        return Evidence(False, str(error), failed=True)
    return evidence


def to_test(condition: str | Predicate, algorithm: str | None) -> Test:
    """The test for a condition: one of `CONDITIONS`, or any function of an instance."""
    if algorithm is not None:
        lookup(algorithm)
    if callable(condition):
        return partial(_predicate, condition)
    kind, _, rival = str(condition).partition("=")
    plain = {"exceeds-bound": _exceeds_bound, "not-optimal": _not_optimal, "improper": _improper}
    if str(condition) not in plain and not (kind == "worse-than" and rival):
        raise InputError(
            f"There is no condition {quoted(str(condition))}. Choose: {', '.join(CONDITIONS)}."
        )
    if algorithm is None:
        raise InputError(f"The condition {condition} needs an algorithm.")
    if rival:
        return partial(_worse_than, lookup(rival).name, algorithm)
    return partial(plain[kind], algorithm)


def ratio_at_least(least: Fraction, name: str, options: Options, solver: Solver) -> Evidence:
    """Test whether colors / m ≥ `least`. The score uses m's upper end, so it never overstates."""
    result = run(name, options, solver)
    used, m = result.colors_used, solver.m
    ratio = Fraction(used, m.upper or 1)
    holds = True if ratio >= least else None if used >= least * m.lower > 0 else False
    about = short_text(ratio) if m.exact else f"at least {short_text(ratio)}"
    sentence = f"{_uses(result)} and m is {m}, a ratio of {about}."
    return Evidence(holds, sentence, ratio)


def _predicate(predicate: Predicate, options: Options, solver: Solver) -> Evidence:
    holds = bool(predicate(solver.instance))
    return Evidence(holds, f"The predicate is {'true' if holds else 'false'}.")


def _improper(name: str, options: Options, solver: Solver) -> Evidence:
    try:
        run(name, options, solver)
    except AlgorithmError as error:
        return Evidence(True, str(error))
    return Evidence(False, f"{lookup(name).title} gives a proper coloring.")


def _exceeds_bound(name: str, options: Options, solver: Solver) -> Evidence:
    result = run(name, options, solver)
    if not result.bounds:
        raise InputError(f"{result.entry.title} has no bound to exceed on graphs in general.")
    broken = [bound for bound in result.special_bounds if bound.verdict == "exceeded"]
    bound = min(result.bounds + broken, key=lambda b: (b.verdict != "exceeded", b.lower))
    holds = {"exceeded": True, "holds": False, "undecided": None}[bound.verdict]
    sentence = (
        f"{result.entry.title} reaches color {result.highest_color:,}, and its "
        f"{'bound' if bound.proved else 'claimed bound'} {bound.formula} allows {bound.value}."
    )
    return Evidence(holds, sentence, Fraction(result.highest_color, max(bound.lower, 1)))


def _not_optimal(name: str, options: Options, solver: Solver) -> Evidence:
    result = run(name, options, solver)
    best = result if result.optimal else run("best", options, solver)
    return _compare(result, best, "the best coloring found", settled=result.optimal)


def _worse_than(rival: str, name: str, options: Options, solver: Solver) -> Evidence:
    if rival == "best":  # More time may find a better coloring.
        return _not_optimal(name, options, solver)
    result, other = run(name, options, solver), run(rival, options, solver)
    return _compare(result, other, other.entry.title, settled=True)


def _compare(result: Result, other: Result, called: str, settled: bool) -> Evidence:
    used, fewer = result.colors_used, other.colors_used
    holds = True if used > fewer else False if settled else None
    sentence = f"{_uses(result)}, and {called} uses {fewer:,}."
    return Evidence(holds, sentence, Fraction(used - fewer))


def _uses(result: Result) -> str:
    return f"{result.entry.title} uses {counted(result.colors_used, 'color')}"
