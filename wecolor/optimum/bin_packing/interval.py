"""The fewest bins for one list of weights, between a proved lower bound and a checked packing."""

from __future__ import annotations

from collections.abc import Iterator

from wecolor.optimum.bin_packing.greedy import Stock
from wecolor.optimum.bin_packing.items import Items, Plan
from wecolor.optimum.bin_packing.lower import Bound

Narrowing = Iterator[None]
"""A method that narrows an interval. It yields often, so that its caller decides when to stop."""


class Interval:
    """The best lower bound and packing so far. The first packing is first-fit-decreasing's."""

    def __init__(self, items: Items) -> None:
        self.items = items
        self.bound = Bound(0, "")
        self.enough = 0
        """A packing in this many bins need not be bettered, since another vertex needs as many."""
        self.plan = first_fit_decreasing(items)
        self.upper = max(1, sum(self.plan.values()))
        self.improved = False
        """Whether the plan beats first-fit-decreasing's, and so is worth keeping."""

    @property
    def goal(self) -> int:
        """The number of bins to aim for."""
        return max(self.bound.bins, self.enough)

    @property
    def settled(self) -> bool:
        return self.upper <= self.goal

    def offer(self, plan: Plan) -> None:
        """Keep the plan if it is better, and passes the exact check."""
        bins = sum(plan.values())
        if bins < self.upper and self.items.packed_by(plan):
            self.plan, self.upper, self.improved = dict(plan), bins, True

    def prove(self, bound: Bound) -> None:
        """Keep the bound if it is better."""
        if bound.bins > self.bound.bins:
            self.bound = bound

    def rule_out(self, bins: int) -> None:
        """Record that a finished search found no packing in this many bins."""
        reason = f"a complete search finds no way to fit its edges in {bins:,} bins"
        self.prove(Bound(bins + 1, reason))


def first_fit_decreasing(items: Items) -> Plan:
    """A checked packing, from sizes rounded up if those rounded down overfill a bin."""
    plan = dict(Stock(items.sizes, items.counts, items.capacity).bins())
    if items.packed_by(plan):
        return plan
    sizes = [-(-p * items.capacity // q) for p, q in items.ratios]
    plan = dict(Stock(sizes, items.counts, items.capacity).bins())
    if not items.packed_by(plan):
        raise AssertionError("first-fit-decreasing overfilled a bin")
    return plan
