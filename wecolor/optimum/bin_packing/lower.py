"""Lower bounds on the number of bins that need no search, each with its argument in words."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from fractions import Fraction
from itertools import accumulate
from operator import mul, neg
from typing import NamedTuple

from wecolor.optimum.bin_packing.items import Items

MOST_PARTS = 12
MOST_MULTIPLES = 50


class Bound(NamedTuple):
    """No packing has fewer than `bins` bins."""

    bins: int
    reason: str


def ceil_div(dividend: int, divisor: int) -> int:
    return -(-dividend // divisor)


def by_volume(items: Items) -> Bound:
    """The total weight, rounded up."""
    if not items.sizes:
        return Bound(1, "even an edge of weight 0 takes a bin")
    bins = ceil_div(items.volume, items.capacity)
    holds = f", and a bin holds {items.notation.capacity_text}" * (items.notation.capacity != 1)
    return Bound(bins, f"its weights sum to {_sum_text(items, items.volume)}{holds}")


def stronger_bounds(items: Items) -> Iterator[Bound]:
    """The bounds that can beat the total weight, the easiest to explain first."""
    heavier = [0, *accumulate(items.counts)]
    volume = [0, *accumulate(map(mul, items.sizes, items.counts))]
    yield _by_points(items, heavier, 2)
    yield _by_count(items, heavier, volume)
    yield _by_wasted_room(items, heavier, volume)
    for parts in range(3, MOST_PARTS + 1):
        yield _by_points(items, heavier, parts)
    yield _by_multiples(items, heavier)


def _kinds_over(items: Items, size: int) -> int:
    return bisect_left(items.sizes, -size, key=neg)


def _by_points(items: Items, heavier: list[int], parts: int) -> Bound:
    """A dual feasible function, after Fekete and Schepers: round down to multiples of 1/parts."""
    marks = (items.capacity * part // parts for part in range(1, parts))
    points = sum(heavier[_kinds_over(items, mark)] for mark in marks)
    if parts == 2:
        return Bound(points, f"{points:,} of its edges are over {items.notation.share('1/2')}")
    marked = items.notation.share(f"1/{parts}, 2/{parts}, …")
    return Bound(
        ceil_div(points, parts - 1),
        f"if an edge scores a point for each of {marked} that it is over, "
        f"its edges score {points:,} and a bin holds at most {parts - 1}",
    )


def _by_count(items: Items, heavier: list[int], volume: list[int]) -> Bound:
    """A bound from the heaviest edges alone: their number, over the most that one bin holds."""
    best = 0, 0, 0
    for end in range(1, len(heavier)):
        # Leave out the least volume, from the heavy end, after which the rest fit in one bin.
        excess = volume[end] - items.capacity
        if excess > 0:
            kind = bisect_right(volume, excess, hi=end) - 1
            most = heavier[end] - heavier[kind] - ceil_div(excess - volume[kind], items.sizes[kind])
            if heavier[end] > best[0] * most:
                best = ceil_div(heavier[end], most), most, heavier[end]
    bins, most, edges = best
    return Bound(bins, f"no {most + 1:,} of its {edges:,} heaviest edges fit in one bin")


def _by_wasted_room(items: Items, heavier: list[int], volume: list[int]) -> Bound:
    """Martello and Toth's L2: room too small for any edge that is counted goes to waste."""
    sizes, capacity = items.sizes, items.capacity
    best = 0, 0, 0, 0
    alone = 0
    for kind in reversed(range(_kinds_over(items, capacity // 2), len(sizes))):
        while sizes[alone] + sizes[kind] > capacity:
            alone += 1
        rest = volume[kind + 1] - volume[alone]
        if rest > (best[0] - heavier[alone]) * capacity:
            best = heavier[alone] + ceil_div(rest, capacity), heavier[alone], kind, rest
    bins, lone, kind, rest = best
    least = items.notation.text(Fraction(*items.ratios[kind]))
    return Bound(
        bins,
        f"{lone:,} of its edges {'leaves' if lone == 1 else 'leave'} no room for an edge of "
        f"{least} or more, and the other such edges sum to {_sum_text(items, rest)}",
    )


def _by_multiples(items: Items, heavier: list[int]) -> Bound:
    """After Carlier, Clautiaux and Moukrim: measure all edges in whole multiples of a light one."""
    sizes, capacity = items.sizes, items.capacity
    first_light = _kinds_over(items, capacity // 2)
    best = 0, 0, 0, 0
    for kind in range(first_light, _kinds_over(items, capacity // MOST_MULTIPLES)):
        size = sizes[kind]
        most = capacity // size
        points = most * heavier[first_light]
        for multiple in range(size, capacity // 2 + 1, size):
            holding = heavier[_kinds_over(items, multiple - 1)] - heavier[first_light]
            roomy = heavier[first_light] - heavier[_kinds_over(items, capacity - multiple)]
            points += holding - roomy
        if points > best[0] * most:
            best = ceil_div(points, most), kind, points, most
    bins, kind, points, most = best
    unit = items.notation.text(Fraction(*items.ratios[kind]))
    return Bound(
        bins,
        f"a bin has {most} slots of {unit}, and its edges take {points:,} slots (an edge up to "
        f"{items.notation.share('1/2')} takes those it fills whole, "
        "a heavier one all but those that fit beside it)",
    )


def _sum_text(items: Items, volume: int) -> str:
    """The sum of the weights as text, or “more than 4” where it has no short exact form."""
    text = items.notation.text(Fraction(volume, items.capacity))
    if items.rounded or text.startswith("≈"):
        whole = ceil_div(volume, items.capacity) - 1
        return f"more than {items.notation.exact(Fraction(whole))}"
    return text
