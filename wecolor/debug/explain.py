"""An instance, vertex by vertex, and what forces its lower bound."""

from __future__ import annotations

from collections import Counter
from fractions import Fraction
from typing import Any, NamedTuple

from wecolor.model.instance import Instance
from wecolor.model.weights import ratio_text
from wecolor.optimum.bin_packing import BinsNeeded, pack
from wecolor.optimum.bin_packing.interval import Interval
from wecolor.optimum.bin_packing.items import Items, Ratio
from wecolor.optimum.bin_packing.solve import bound_quickly
from wecolor.optimum.deadline import Deadline
from wecolor.optimum.solver import TIME_LIMIT, Solver

_ALWAYS_SEARCHED = 12
"""This many vertices get a short exact search even when the time is up."""
_TABLE_SHARE = 0.1
"""The share of the time left after finding m that the other vertices' packings may use."""


class VertexRow(NamedTuple):
    """One vertex. Its edges need at least `bins_lower` bins, and fit in `bins_upper`."""

    vertex: str
    degree: int
    neighbors: int
    load: Fraction
    bins_lower: int
    bins_upper: int


class Explanation(NamedTuple):
    """No proper coloring has fewer than `lower_bound` colors, for `reason`."""

    vertices: list[VertexRow]
    """The vertices that need the most bins come first."""
    m: BinsNeeded
    lower_bound: int
    reason: str
    forced_by: tuple[str, ...]
    """The vertex or odd set that forces the lower bound; empty if a finished search proves it."""

    def to_json(self) -> dict[str, Any]:
        """What `wecolor explain --json` prints."""
        return self._asdict() | {
            "vertices": [row._asdict() | {"load": ratio_text(row.load)} for row in self.vertices],
            "m": self.m.to_json(),
        }


def explain(instance: Instance, *, time_limit: float = TIME_LIMIT, seed: int = 0) -> Explanation:
    """Return each vertex's degree, neighbors, load and bins, and the lower bound with its cause.

    >>> explain(Instance.from_edges([("a", "b", 0.6), ("b", "c", 0.6)])).forced_by
    ('b',)
    """
    return explain_with(Solver(instance, time_limit, seed))


def explain_with(solver: Solver) -> Explanation:
    """Like `explain`, with the caller's solver."""
    instance, m, bound = solver.instance, solver.m, solver.lower_bound
    with solver.spending(_TABLE_SHARE) as deadline:
        bins = _bins_needed(instance, deadline)
    rows = [
        VertexRow(
            name,
            len(instance.incident[v]),
            len(instance.neighbors(v)),
            instance.loads[v],
            m.lower if v == m.vertex and m.lower > bins[v][0] else bins[v][0],
            min(bins[v][1], m.upper),
        )
        for v, name in enumerate(instance.vertices)
    ]
    rows.sort(key=lambda row: (row.bins_lower, row.bins_upper, float(row.load)), reverse=True)
    forced_by = tuple(instance.vertices[v] for v in bound.vertices)
    return Explanation(rows, m, bound.colors, bound.reason, forced_by)


def _bins_needed(instance: Instance, deadline: Deadline) -> list[tuple[int, int]]:
    """The least and most bins that each vertex may need. The fullest are searched first."""
    ratios = [weight.as_integer_ratio() for weight in instance.weights]
    kinds = [tuple(sorted(map(ratios.__getitem__, edges))) for edges in instance.incident]
    ends = {kind: _quick_ends(kind) for kind in dict.fromkeys(kinds)}
    unsettled = [kind for kind, (lower, upper) in ends.items() if lower < upper]
    unsettled.sort(key=ends.__getitem__, reverse=True)
    for searched, kind in enumerate(unsettled):
        if searched >= _ALWAYS_SEARCHED and deadline.passed:
            break
        share = deadline.share(1 / min(len(unsettled) - searched, _ALWAYS_SEARCHED))
        packing = pack([Fraction(*ratio) for ratio in kind], share)
        ends[kind] = packing.lower, len(packing.bins)
    return [ends[kind] for kind in kinds]


def _quick_ends(ratios: tuple[Ratio, ...]) -> tuple[int, int]:
    if len(ratios) < 2:
        return len(ratios), len(ratios)
    interval = Interval(Items(Counter(ratios)))
    bound_quickly(interval)
    return interval.bound.bins, interval.upper
