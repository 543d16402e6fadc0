"""Whether a hunt refutes the false claim 5m, for Best-Fit and Worst-Fit written as plug-ins."""

from __future__ import annotations

import time
from collections.abc import Iterator
from fractions import Fraction
from pathlib import Path

import wecolor
from benchmarks import Row, report
from wecolor.debug import Counterexample
from wecolor.plugins.bins_so_far import BinsSoFar

SEEDS = 5
EXAMPLE = Path(__file__).parents[1] / "examples" / "best_fit.py"


class _Found(Exception):
    """Ends a hunt before it shrinks what it found."""


def emptiest(edge: wecolor.Edge, bins: BinsSoFar) -> int:
    def fullness(color: int) -> Fraction:
        return bins.load(edge.source, color) + bins.load(edge.target, color)

    return min(bins.with_room(edge), key=fullness, default=bins.new_color)


def _seconds_to_refute(name: str, seed: int) -> float | None:
    def stop(counterexample: Counterexample) -> None:
        if counterexample.found:
            raise _Found

    start = time.perf_counter()
    try:
        wecolor.hunt(
            name, "exceeds-bound", edges=100, vertices=100, time_limit=60, seed=seed, progress=stop
        )
    except _Found:
        return time.perf_counter() - start
    return None


def rows() -> Iterator[Row]:
    wecolor.load_plugins(EXAMPLE)
    wecolor.online("worst-fit", bound="5m")(emptiest)
    for name in "best-fit", "worst-fit":
        times = [t for seed in range(SEEDS) if (t := _seconds_to_refute(name, seed))]
        took = f", within {max(times):.0f} s" if times else ""
        measured = f"{len(times)} of {SEEDS} seeds{took}"
        yield Row(f"a hunt breaks 5m for a {name} plug-in", measured, "all", len(times) == SEEDS)


if __name__ == "__main__":
    raise SystemExit(report(rows()))
