"""Pack one list of weights into the fewest unit bins, from quick methods to slow ones."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Sequence
from fractions import Fraction
from itertools import islice
from time import perf_counter
from typing import NamedTuple

from wecolor.optimum.bin_packing.completion import complete_bins
from wecolor.optimum.bin_packing.exchange import exchange
from wecolor.optimum.bin_packing.greedy import Stock
from wecolor.optimum.bin_packing.interval import Interval, Narrowing
from wecolor.optimum.bin_packing.items import Bins, Items
from wecolor.optimum.bin_packing.lower import by_volume, stronger_bounds
from wecolor.optimum.bin_packing.reduction import sure_bins
from wecolor.optimum.deadline import Deadline

QUICK_STEPS = 10_000
"""The steps taken even with no time. They are counted, so that the result never varies."""
CLASSROOM_SIZE = 60
"""The most items on which so few steps of exact search are worth taking."""
QUICK_TRIES = 12
MOST_TRIES = 200
FILLING_STEPS = 400_000
COMPLETION_SIZE = 500
"""The most items on which bin completion gets time."""
COMPLETION_SHARE = 0.1
EXCHANGE_KINDS = 900
"""With more different weights than this, local search gets time."""
EXCHANGE_SHARE = 1.0
COARSE_KINDS = (100, 300, 900)
MOST_KINDS = 1500
"""The most different weights that one linear program takes."""


class Packing(NamedTuple):
    """Bins of item indices, and a proved lower bound on their number with its argument."""

    bins: Bins
    lower: int
    reason: str


def pack(weights: Sequence[Fraction], deadline: Deadline) -> Packing:
    """The best packing and lower bound found by the deadline.

    >>> pack([Fraction(k, 10) for k in (5, 4, 4, 3, 2, 2)], Deadline(0))
    Packing(bins=((0, 3, 4), (1, 2, 5)), lower=2, reason='its weights sum to 2')
    """
    if not weights:
        return Packing((), 0, "it has no edges")
    ratios = [weight.as_integer_ratio() for weight in weights]
    interval = Interval(Items(Counter(ratios)))
    bound_quickly(interval)
    search_quickly(interval, QUICK_STEPS)
    if not (interval.settled or deadline.passed):
        for _ in search(interval, deadline):
            if interval.settled or deadline.passed:
                break
    return Packing(interval.items.deal(interval.plan, range(len(ratios)), ratios), *interval.bound)


def bound_quickly(interval: Interval) -> None:
    """Raise the lower end by the bounds that need no search."""
    interval.prove(by_volume(interval.items))
    if not interval.settled:
        for bound in stronger_bounds(interval.items):
            interval.prove(bound)
            if interval.settled:
                return


def search_quickly(interval: Interval, steps: int) -> int:
    """Narrow the interval in at most `steps` steps, and return how many are left."""
    items = interval.items
    cost = QUICK_TRIES * len(items.sizes)
    if not interval.settled and cost <= steps:
        steps -= cost
        interval.offer(dict(Stock(items.sizes, items.counts, items.capacity).bins(QUICK_TRIES)))
    if not interval.settled and sum(items.counts) <= CLASSROOM_SIZE:
        steps -= sum(1 for _ in islice(complete_bins(interval), steps))
    return steps


def search(interval: Interval, deadline: Deadline) -> Narrowing:
    """Run the slow methods on the interval, until none of them can narrow it further."""
    items = interval.items
    yield from _fill_bins(interval, min(MOST_TRIES, FILLING_STEPS // len(items.sizes) + 2))
    methods = _by_linear_programs(interval, deadline)
    if sum(items.counts) <= COMPLETION_SIZE:  # It does better when a few bins must be full.
        methods = _beside(interval, methods, complete_bins, COMPLETION_SHARE)
    elif len(items.sizes) > EXCHANGE_KINDS:
        methods = _beside(interval, methods, exchange, EXCHANGE_SHARE)
    yield from methods


def _fill_bins(interval: Interval, tries: int) -> Narrowing:
    items, plan = interval.items, {}
    for pattern, bins in Stock(items.sizes, items.counts, items.capacity).bins(tries):
        plan[pattern] = bins
        yield
    interval.offer(plan)
    yield


def _by_linear_programs(interval: Interval, deadline: Deadline) -> Narrowing:
    # Imported here, so that numpy and HiGHS load only when an instance needs them.
    from wecolor.optimum.bin_packing.branching import branch_and_price
    from wecolor.optimum.bin_packing.coarse import solve_coarsely

    kinds = sum(map(bool, sure_bins(interval.items)[1]))
    for coarse in COARSE_KINDS:
        if kinds > min(3 * coarse, MOST_KINDS):
            yield from solve_coarsely(interval, coarse, deadline)
    if kinds <= MOST_KINDS:
        yield from branch_and_price(interval, deadline)


def _beside(
    interval: Interval, first: Narrowing, method: Callable[[Interval], Narrowing], share: float
) -> Narrowing:
    """Give a second method this share of the first one's time, anew from each better packing."""
    second, upper, owed = method(interval), interval.upper, 0.0
    start = perf_counter()
    for _ in first:
        owed += (perf_counter() - start) * share
        yield
        if upper != interval.upper:
            second, upper = method(interval), interval.upper
        start = perf_counter()
        for _ in second if owed > 0 else ():
            owed -= perf_counter() - start
            yield
            start = perf_counter()
            if owed <= 0:
                break
        start = perf_counter()
    yield from second
