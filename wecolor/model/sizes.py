"""Weights as integers, so that the inner loops never touch a Fraction."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Sequence
from fractions import Fraction
from functools import cached_property
from math import lcm

from wecolor.model.instance import Instance, once


class Sizes:
    """The weights in parts of one `unit`, which has at most `bits` bits.

    When the common denominator is longer than that, `exact` is false and a weight lies between its
    size in `down` and its size in `up`, which differ by at most 1.

    >>> sizes = Sizes([Fraction(1, 4), Fraction(1, 3), Fraction(1, 4)])
    >>> sizes.unit, sizes.down, sizes.ranks
    (12, [3, 4, 3], [1, 0, 1])
    """

    def __init__(self, weights: Sequence[Fraction], bits: int = 128) -> None:
        # Readers share one Fraction among equal weights, and taking a Fraction apart is slow.
        objects = dict(zip(map(id, weights), weights))
        ratios = list(map(Fraction.as_integer_ratio, objects.values()))
        distinct = dict(zip(ratios, objects.values()))
        self.unit, self.exact = unit, _ = _unit({q for _, q in distinct}, bits)
        # Fractions are compared only where their sizes tie.
        rows = sorted(((p * unit // q, w, (p, q)) for (p, q), w in distinct.items()), reverse=True)
        rank = {ratio: i for i, (_, _, ratio) in enumerate(rows)}
        self.ranks = list(map(rank.__getitem__, ratios))
        """For each weight, the number of distinct weights above it."""
        if len(objects) < len(weights):
            self.ranks = list(map(dict(zip(objects, self.ranks)).__getitem__, map(id, weights)))
        self.weight_of_rank = [weight for _, weight, _ in rows]
        self.size_of_rank = [size for size, _, _ in rows]
        self.down = list(map(self.size_of_rank.__getitem__, self.ranks))

    @cached_property
    def up(self) -> list[int]:
        if self.exact:
            return self.down
        sizes = [-(-w.numerator * self.unit // w.denominator) for w in self.weight_of_rank]
        return list(map(sizes.__getitem__, self.ranks))

    @cached_property
    def _order(self) -> list[int]:
        return sorted(range(len(self.ranks)), key=self.ranks.__getitem__)

    def heaviest_first(self, over: Fraction | None = None) -> Sequence[int]:
        """The indices by falling weight, all or those `over` one; equal ones keep their order."""
        order = self._order
        if over is None:
            return order
        return order[: bisect_left(order, self.ranks_over(over), key=self.ranks.__getitem__)]

    def ranks_over(self, weight: Fraction) -> int:
        """The number of distinct weights above this one."""
        return bisect_left(self.weight_of_rank, True, key=weight.__ge__)


@once
def sizes_of(instance: Instance) -> Sizes:
    """The sizes that all the algorithms share."""
    return Sizes(instance.weights)


def _unit(denominators: set[int], bits: int) -> tuple[int, bool]:
    """The common denominator, or else a multiple of the least ones: thirds then still sum to 1."""
    unit = 1
    for denominator in sorted(denominators):
        if (wider := lcm(unit, denominator)).bit_length() > bits:
            return unit << (bits - unit.bit_length()), False
        unit = wider
    return unit, True
