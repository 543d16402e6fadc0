"""Linear grouping, for a vertex with more different weights than a linear program can take.

Runs of similar weights are made equal. Made lighter, they give a true lower bound; made heavier,
a true packing.
"""

from __future__ import annotations

from collections import Counter
from fractions import Fraction

from wecolor.optimum.bin_packing.branching import dive, relax
from wecolor.optimum.bin_packing.interval import Interval, Narrowing
from wecolor.optimum.bin_packing.items import Items, Plan, Ratio
from wecolor.optimum.bin_packing.lower import Bound, ceil_div
from wecolor.optimum.deadline import Deadline

GRID = 6
"""Weights go on a grid with this many steps for each kind, which keeps pricing quick."""


def solve_coarsely(interval: Interval, kinds: int, deadline: Deadline) -> Narrowing:
    """Narrow both ends as if there were about this many kinds."""
    items = interval.items
    rounded, runs = _made_equal(items, kinds, up=True)
    heavier = Interval(rounded)
    heavier.enough = interval.goal
    relaxed = yield from relax(heavier, deadline)
    if heavier.bound.bins < interval.upper:
        for _ in dive(heavier, relaxed, deadline):
            if heavier.upper < interval.upper:
                interval.offer(_refined(heavier.plan, items, runs))
            yield
    lighter = Interval(_made_equal(items, kinds, up=False)[0])
    lighter.enough = interval.goal
    for _ in relax(lighter, deadline):
        bins, reason = lighter.bound
        interval.prove(Bound(bins, f"even with some weights made lighter, {reason}"))
        yield


def _runs(items: Items, most: int) -> list[list[int]]:
    """Consecutive kinds, about as many items in each run."""
    share = sum(items.counts) / most
    runs: list[list[int]] = [[]]
    held = 0
    for kind, count in enumerate(items.counts):
        if held and held + count > share:
            runs.append([])
            held = 0
        runs[-1].append(kind)
        held += count
    return runs


def _made_equal(items: Items, kinds: int, up: bool) -> tuple[Items, list[list[int]]]:
    """The items with each run's weight rounded up or down, and the true kinds of each new one."""
    grid = min(items.capacity, GRID * kinds)
    merged: dict[Ratio, list[int]] = {}
    for run in _runs(items, kinds):
        p, q = items.ratios[run[0 if up else -1]]
        cells = ceil_div(p * grid, q) if up else p * grid // q
        merged.setdefault(Fraction(cells, grid).as_integer_ratio(), []).extend(run)
    counts = {ratio: sum(items.counts[kind] for kind in run) for ratio, run in merged.items()}
    return Items(counts, items.notation), list(merged.values())


def _refined(plan: Plan, items: Items, runs: list[list[int]]) -> Plan:
    """The plan with true items in the places that it keeps for each run."""
    piles = [[kind for kind in run for _ in range(items.counts[kind])] for run in runs]
    refined: Plan = Counter()
    for pattern in Counter(plan).elements():
        kinds = [piles[run].pop() for run, copies in pattern for _ in range(copies) if piles[run]]
        if kinds:
            refined[tuple(Counter(kinds).items())] += 1
    return refined
