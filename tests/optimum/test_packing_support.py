"""What the packing tests share: instances with a known optimum, and a second exact method."""

import random
from fractions import Fraction
from functools import cache
from itertools import product

from tests.support import fewest_colors
from wecolor import Instance
from wecolor.optimum.deadline import Deadline

AMPLE = 60
"""Seconds that no test comes near to using."""


class Countdown(Deadline):
    """A deadline that passes after so many looks at it, on any machine."""

    def __init__(self, looks):
        super().__init__(AMPLE)
        self.looks = looks

    @property
    def passed(self):
        self.looks -= 1
        return self.looks < 0

    @property
    def left(self):
        return AMPLE if self.looks > 0 else 0.0


def bundle(weights):
    return Instance.from_edges(("a", "b", weight) for weight in weights)


def triplets(bins, seed, capacity=1000):
    """Falkenauer's kind: full bins of three, which greedy methods miss."""
    rng, sizes = random.Random(seed), []
    for _ in range(bins):
        first = rng.randint(capacity * 38 // 100, capacity * 49 // 100)
        second = rng.randint(capacity // 4, (capacity - first) // 2)
        sizes += [first, second, capacity - first - second]
    return [Fraction(size, capacity) for size in sizes]


def assert_packs(bins, weights, labels=None):
    wanted = range(len(weights)) if labels is None else labels
    assert sorted(label for contents in bins for label in contents) == sorted(wanted)
    assert all(contents and sum(weights[label] for label in contents) <= 1 for contents in bins)


def fewest_bins(sizes, capacity):
    """The optimum over every order of the items, for more of them than `fewest_colors` takes."""
    kinds = sorted(set(sizes))

    @cache
    def best(counts):
        """The bins used, and the load of the last."""
        ways = []
        for kind, size in enumerate(kinds):
            if counts[kind]:
                bins, load = best((*counts[:kind], counts[kind] - 1, *counts[kind + 1 :]))
                ways.append((bins, load + size) if load + size <= capacity else (bins + 1, size))
        return min(ways, default=(0, capacity))

    return best(tuple(map(sizes.count, kinds)))[0]


def test_the_two_brute_forces_agree():
    for sizes in product([2, 3, 4, 5, 7], repeat=4):
        sizes = [*sizes, 3, 4]
        edges = [("a", "b", Fraction(size, 10)) for size in sizes]
        assert fewest_bins(sizes, 10) == fewest_colors(edges)
