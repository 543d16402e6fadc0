"""Linear grouping, for a vertex with more different weights than a linear program can take.

Runs of similar weights are made equal. Made lighter, they give a true lower bound; made heavier,
a true packing.
"""

from __future__ import annotations

from collections import Counter

from wecolor.deadline import Deadline
from wecolor.packing.branching import dive, relax
from wecolor.packing.interval import Interval, Work
from wecolor.packing.items import Items, Plan
from wecolor.packing.lower import Bound


def solve_coarsely(interval: Interval, kinds: int, deadline: Deadline) -> Work:
    """Narrow both ends as if there were about this many kinds."""
    items = interval.items
    runs = _runs(items, kinds)
    heavier = Interval(_made_equal(items, runs, 0))
    heavier.enough = interval.goal
    relaxed = yield from relax(heavier, deadline)
    if heavier.bound.bins < interval.upper:
        for _ in dive(heavier, relaxed, deadline):
            if heavier.upper < interval.upper:
                interval.offer(_refined(heavier.plan, items, runs))
            yield
    lighter = Interval(_made_equal(items, runs, -1))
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


def _made_equal(items: Items, runs: list[list[int]], like: int) -> Items:
    return Items({items.ratios[run[like]]: sum(items.counts[kind] for kind in run) for run in runs})


def _refined(plan: Plan, items: Items, runs: list[list[int]]) -> Plan:
    """The plan with true items in the places that it keeps for each run."""
    piles = [[kind for kind in run for _ in range(items.counts[kind])] for run in runs]
    refined: Plan = Counter()
    for pattern in Counter(plan).elements():
        kinds = [piles[run].pop() for run, copies in pattern for _ in range(copies) if piles[run]]
        if kinds:
            refined[tuple(Counter(kinds).items())] += 1
    return refined
