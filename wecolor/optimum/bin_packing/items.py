"""Weights as whole-number sizes with counts, and the exact check of a packing of them."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction
from operator import mul

from wecolor.model.notation import Notation
from wecolor.model.weights import total

Ratio = tuple[int, int]
"""A weight's numerator and denominator, which hash far faster than a Fraction."""
Pattern = tuple[tuple[int, int], ...]
"""One bin's contents, as pairs of a kind and its number of copies."""
Plan = dict[Pattern, int]
"""A packing: how many bins have each pattern."""
Bins = tuple[tuple[int, ...], ...]

_SMALL_DENOMINATORS = math.lcm(*range(1, 17)) * 10**6


class Items:
    """Equal weights are one kind, and kinds are numbered from the heaviest.

    Sizes are exact unless the common denominator is enormous. They are then `rounded` down, so
    that lower bounds stay true, and a packing counts only once `packed_by` accepts it. Weights
    of 0 have no kind, since they fit anywhere.
    """

    def __init__(self, counts: Mapping[Ratio, int], notation: Notation | None = None) -> None:
        self.notation = notation or Notation()
        """How the reason for a lower bound writes its numbers."""
        self.capacity, self.rounded = _capacity({q for _, q in counts}, len(counts))
        ratio_of = {p * self.capacity // q: (p, q) for p, q in counts if p}
        self.sizes = sorted(ratio_of, reverse=True)
        self.ratios = [ratio_of[size] for size in self.sizes]
        self.counts = [counts[ratio] for ratio in self.ratios]
        self.volume: int = sum(map(mul, self.sizes, self.counts))

    def load(self, pattern: Pattern) -> int:
        return sum([self.sizes[kind] * copies for kind, copies in pattern])

    def fits(self, pattern: Pattern) -> bool:
        """Whether the true weights sum to at most 1."""
        room = self.capacity - self.load(pattern)
        if self.rounded and 0 <= room < sum(copies for _, copies in pattern):
            return total(Fraction(*self.ratios[kind]) * copies for kind, copies in pattern) <= 1
        return room >= 0

    def packed_by(self, plan: Plan) -> bool:
        """Whether the plan has a place for every item, and overfills no bin."""
        missing = self.counts.copy()
        for pattern, bins in plan.items():
            for kind, copies in pattern:
                missing[kind] -= copies * bins
        return max(missing, default=0) <= 0 and all(map(self.fits, plan))

    def deal(self, plan: Plan, labels: Iterable[int], ratios: Sequence[Ratio]) -> Bins:
        """Put each label, whose weight is the ratio beside it, in its bin of the plan."""
        piles: dict[Ratio, list[int]] = {}
        for label, ratio in zip(labels, ratios):
            piles.setdefault(ratio, []).append(label)
        dealt = [0] * len(self.sizes)
        bins = []
        for pattern in Counter(plan).elements():
            contents: list[int] = []
            for kind, copies in pattern:
                contents += piles[self.ratios[kind]][dealt[kind] : dealt[kind] + copies]
                dealt[kind] += copies
            if contents:
                bins.append(tuple(contents))
        if weightless := piles.get((0, 1)):
            bins[:1] = [(*(bins[0] if bins else ()), *weightless)]
        return tuple(bins)


def _capacity(denominators: set[int], kinds: int) -> tuple[int, bool]:
    """The common denominator if it is affordable, else a grid that tells all weights apart."""
    common, affordable = 1, 2048 + 2**21 // (kinds + 1)
    for denominator in denominators:
        common = math.lcm(common, denominator)
        if common.bit_length() > affordable:
            return _SMALL_DENOMINATORS << 2 * max(denominators).bit_length(), True
    return common, False
