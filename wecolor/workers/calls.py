"""Functions that the app runs in workers. They are here so that no worker imports Streamlit."""

from __future__ import annotations

from collections.abc import Callable

from wecolor.model.instance import Instance
from wecolor.model.options import Options
from wecolor.optimum.solver import Proved, Solver
from wecolor.results.run import run


def search(
    instance: Instance,
    known: Proved | None,
    coloring: bool,
    seconds: float,
    seed: int,
    progress: Callable[[Proved], None],
) -> Proved:
    """What a search proves about m in this many seconds, and with `coloring` about the optimum."""
    solver = Solver(instance, seconds, seed, known, progress, for_optimum=coloring)
    if not coloring:
        return Proved(solver.m)
    best = run("best", Options(), solver)
    return Proved(solver.m, solver.optimum([best.colors]))
