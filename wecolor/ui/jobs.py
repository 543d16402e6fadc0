"""Work for a `Task` that the engine has no single call for. Workers import this, not Streamlit."""

from __future__ import annotations

from collections.abc import Callable

from wecolor.algorithms.base import Options
from wecolor.coloring import run
from wecolor.instance import Instance
from wecolor.solver import Proved, Solver


def search(
    instance: Instance,
    known: Proved | None,
    coloring: bool,
    seconds: float,
    seed: int,
    progress: Callable[[Proved], None],
) -> Proved:
    """Narrow m, and with `coloring` the optimum too."""
    solver = Solver(instance, seconds, seed, known, progress, for_optimum=coloring)
    if not coloring:
        return Proved(solver.m)
    best = run("best", Options(), solver)
    return Proved(solver.m, solver.optimum([best.colors]))
