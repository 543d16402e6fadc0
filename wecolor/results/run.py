"""Run one algorithm, or all of them."""

from __future__ import annotations

from typing import Any, NamedTuple

from wecolor.algorithms import REGISTRY, lookup
from wecolor.algorithms.entry import Algorithm
from wecolor.errors import NotApplicable
from wecolor.model.instance import Instance
from wecolor.model.options import TYPES, Options
from wecolor.optimum.solver import TIME_LIMIT, Solver
from wecolor.results.result import AlgorithmError, Result


class Comparison(NamedTuple):
    """The result of each algorithm that ran, and the reason why each other one was skipped."""

    results: list[Result]
    skipped: dict[str, str]

    def _repr_html_(self) -> str:
        from wecolor.views.cells import comparison_html

        return comparison_html(self)

    def to_json(self) -> dict[str, Any]:
        """What `wecolor compare --json` prints."""
        return {
            "results": [result.to_json() for result in self.results],
            "skipped": [{"algorithm": name, "reason": why} for name, why in self.skipped.items()],
        }


def color(
    instance: Instance,
    algorithm: str,
    *,
    types: int = TYPES,
    root: str | None = None,
    time_limit: float = TIME_LIMIT,
    seed: int = 0,
) -> Result:
    """Color the instance with an algorithm, and return the checked Result.

    `types` is Harmonic's M, and `root` where a breadth-first algorithm starts. `time_limit`
    covers all searching together, in seconds; 0 gives quick bounds only.

    >>> color(Instance.from_edges([("a", "b", 0.6), ("b", "c", 0.6)]), "first-fit").colors
    [1, 2]
    """
    solver = Solver(instance, time_limit, seed, for_optimum=algorithm == "best")
    return run(algorithm, Options(types, root).checked_for(instance), solver)


def compare(
    instance: Instance,
    *,
    types: int = TYPES,
    root: str | None = None,
    time_limit: float = TIME_LIMIT,
    seed: int = 0,
) -> Comparison:
    """Return a Result for each algorithm that applies. The options are `color`'s.

    >>> compare(Instance.from_edges([("a", "b", 0.6), ("b", "c", 0.6)])).results[-1]
    <Result: best, 2 colors>
    """
    solver = Solver(instance, time_limit, seed)
    return run_all(Options(types, root).checked_for(instance), solver)


def run(algorithm: str | Algorithm, options: Options, solver: Solver) -> Result:
    """Like `color`, with the caller's solver, so that m is found once for several runs."""
    entry = algorithm if isinstance(algorithm, Algorithm) else lookup(algorithm)
    if obstacle := entry.obstacle(solver.instance):
        raise NotApplicable(obstacle)
    result = Result(entry, options, solver, lambda: entry.run(solver.instance, options, solver))
    solver.remember(entry.name, entry.settings(options), result.colors)
    return result


def run_all(options: Options, solver: Solver) -> Comparison:
    """Like `compare`, with the caller's solver."""
    comparison = Comparison([], {})
    for name in REGISTRY:
        try:
            comparison.results.append(run(name, options, solver))
        except (NotApplicable, AlgorithmError) as error:
            comparison.skipped[name] = str(error)
    return comparison
