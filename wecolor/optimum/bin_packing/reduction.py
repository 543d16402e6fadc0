"""Bins that some best packing is sure to have, by Martello and Toth's rule of dominance."""

from __future__ import annotations

from bisect import bisect_left
from collections import Counter
from operator import neg

from wecolor.optimum.bin_packing.items import Items, Pattern


def sure_bins(items: Items) -> tuple[Counter[Pattern], list[int]]:
    """The bins that can be fixed at once, and how many items of each kind they leave.

    An item over 1/2 may as well have the heaviest partner that fits, if that fills the bin or
    no two others fit: whatever else it had could change places with that partner.
    """
    sizes, left = items.sizes, items.counts.copy()
    stocked = list(range(len(sizes)))
    bins: Counter[Pattern] = Counter()
    for kind, size in enumerate(sizes):
        room = items.capacity - size
        if room >= size:
            break
        while left[kind]:
            at = bisect_left(stocked, bisect_left(sizes, -room, key=neg))
            if at == len(stocked):
                bins[((kind, 1),)], left[kind] = left[kind], 0
                break
            partner, lightest = stocked[at], stocked[-1]
            second = lightest if left[lightest] > 1 else stocked[-2]
            if sizes[partner] < room and sizes[lightest] + sizes[second] <= room:
                break
            pairs = bins[(kind, 1), (partner, 1)] = min(left[kind], left[partner])
            left[kind] -= pairs
            left[partner] -= pairs
            if not left[partner]:
                del stocked[at]
    return bins, left
