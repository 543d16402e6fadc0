"""The fewest colors found within the time limit."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import takewhile

from wecolor.algorithms.entry import Algorithm, Rule
from wecolor.algorithms.first_fit import first_fit_decreasing
from wecolor.model.instance import Instance
from wecolor.model.options import Options
from wecolor.model.steps import Beat, Step, colors_of
from wecolor.optimum.bin_packing import BinsNeeded
from wecolor.optimum.solver import Solver


def best_of(others: Sequence[Algorithm]) -> Algorithm:
    """The entry for a search that starts from the best coloring of `others`."""

    def run(instance: Instance, options: Options, solver: Solver) -> Iterator[Step]:
        colors = solver.optimum(_starts(others, instance, options, solver)).colors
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
            "  remove a color by moves and swaps, or prove none can go",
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
        group="Search",
        subjects=("bin-packing", "edge-coloring", "weighted"),
    )


def _starts(
    others: Sequence[Algorithm], instance: Instance, options: Options, solver: Solver
) -> Iterator[Sequence[int]]:
    """Colorings for the search to start from, each with fewer colors than the one before."""
    first = colors_of(_around_m(instance, solver.m), instance.size)
    yield first
    fewest = len(set(first))
    for other in others:
        colors = solver.recall(other.name, other.settings(options))
        if colors is None:
            if other.obstacle(instance) or other.at_least(instance, options, solver) >= fewest:
                continue
            colors = _if_under(fewest, other.run(instance, options, solver), instance.size)
        if colors and len(set(colors)) < fewest:
            fewest = len(set(colors))
            yield colors


def _if_under(limit: int, events: Iterable[Step | Beat], size: int) -> list[int] | None:
    """The run's coloring, or None as soon as it reaches `limit` colors."""
    used: set[int] = set()

    def under(event: Step | Beat) -> bool:
        if isinstance(event, Step):
            used.add(event.color)
        return len(used) < limit

    colors = colors_of(takewhile(under, events), size)
    return colors if len(used) < limit else None


def _around_m(instance: Instance, m: BinsNeeded) -> Iterator[Step]:
    """Take the packing of the vertex that sets m, and fit the other edges around it."""
    packing = () if m.vertex is None else m.packing(instance, m.vertex)
    packed = (Step(e, color, "found") for color, edges in enumerate(packing, 1) for e in edges)
    return first_fit_decreasing(instance, packed)
