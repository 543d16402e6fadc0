"""The fewest colors found within the time limit."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from wecolor.algorithms.base import Algorithm, Options, Rule, Step, colors_of
from wecolor.instance import Instance
from wecolor.solver import Solver


def best_of(others: Sequence[Algorithm]) -> Algorithm:
    """The entry for a search that starts from the best coloring of `others`."""

    def run(instance: Instance, options: Options, solver: Solver) -> Iterator[Step]:
        starts = (
            colors_of(other.run(instance, options, solver), instance.size)
            for other in others
            if not other.obstacle(instance)
        )
        colors = solver.optimum(starts).colors
        for edge in sorted(range(instance.size), key=colors.__getitem__):
            yield Step(edge, colors[edge], "found")

    return Algorithm(
        name="best",
        title="Best found",
        summary="Searches for the fewest colors, and for a proof that none can be saved.",
        online=False,
        run=run,
        guarantees=lambda instance, options: [],
        pseudocode=(
            "start from the best coloring of the other algorithms",
            "until it meets the lower bound, or time is up:",
            "  remove a color by moves and swaps, or prove that none can go",
            "lay out the best coloring, one color at a time",
        ),
        rules={
            "found": Rule(
                (4,),
                "The best coloring found gives it color {color}, "
                "which now holds {afterU} at {u} and {afterV} at {v}.",
            )
        },
        policy="free",
        pinned=False,
    )
