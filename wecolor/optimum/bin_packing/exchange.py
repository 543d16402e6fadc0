"""Local search, after Falkenauer: empty a few bins, and trade their items for lighter ones.

Each trade leaves another bin fuller, so the waste gathers among the loose items until they need a
bin fewer. It is at its best with very many different weights, where a linear program is too large.
"""

from __future__ import annotations

from bisect import bisect_right
from collections import Counter
from itertools import combinations
from random import Random

from wecolor.optimum.bin_packing.greedy import Stock
from wecolor.optimum.bin_packing.interval import Interval, Narrowing

ROUNDS = 2000
EMPTIED = 6
"""The bins that a round empties: the emptiest, and others drawn with a lean to the empty."""
OFFERED, ASKED = 24, 8
"""The most loose items, and the most items of one bin, that are considered for a trade."""

Bin = list[int]
"""A bin, as the sizes of its items."""
Lots = list[tuple[int, tuple[int, ...]]]
"""Groups of up to two items, each as its sum and its items."""


def exchange(interval: Interval) -> Narrowing:
    """Try for fewer bins than the interval's packing has."""
    items, random = interval.items, Random(0)
    bins = _bins(interval)
    for _ in range(ROUNDS):
        if interval.settled:
            return
        bins.sort(key=sum)
        loose = bins.pop(0)
        for _ in range(min(EMPTIED - 1, len(bins))):
            loose += bins.pop(int(len(bins) * random.random() ** 2))
        random.shuffle(loose)
        random.shuffle(bins)
        offers = sorted(_lots(loose[:OFFERED]))
        for bin_ in bins:
            if _trade(bin_, loose, offers, items.capacity):
                offers = sorted(_lots(loose[:OFFERED]))
            yield
        bins += _first_fit_decreasing(loose, items.capacity)
        if len(bins) < interval.upper:
            kind_of = {size: kind for kind, size in enumerate(items.sizes)}.__getitem__
            interval.offer(Counter(tuple(Counter(map(kind_of, bin_)).items()) for bin_ in bins))
        yield


def _bins(interval: Interval) -> list[Bin]:
    items = interval.items
    kinds = [kind for kind, count in enumerate(items.counts) for _ in range(count)]
    sizes, ratios = [items.sizes[k] for k in kinds], [items.ratios[k] for k in kinds]
    return list(map(list, items.deal(interval.plan, sizes, ratios)))


def _lots(sizes: Bin) -> Lots:
    return [(sum(lot), lot) for k in range(3) for lot in combinations(sizes, k)]


def _trade(bin_: Bin, loose: Bin, offers: Lots, capacity: int) -> bool:
    """Make the trade that fills the bin most, if any fills it more."""
    room = capacity - sum(bin_)
    gain, trade = 0, None
    for size, given in _lots(bin_[-ASKED:]) if room else ():
        more, taken = offers[bisect_right(offers, (size + room + 1,)) - 1]
        if more - size > gain:
            gain, trade = more - size, ((given, bin_, loose), (taken, loose, bin_))
    for lot, source, target in trade or ():
        for size in lot:
            source.remove(size)
            target.append(size)
    return trade is not None


def _first_fit_decreasing(loose: Bin, capacity: int) -> list[Bin]:
    counts = Counter(sorted(loose, reverse=True))
    sizes = list(counts)
    plan = Counter(dict(Stock(sizes, list(counts.values()), capacity).bins()))
    return [
        [sizes[kind] for kind, copies in pattern for _ in range(copies)]
        for pattern in plan.elements()
    ]
