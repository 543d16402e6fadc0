"""Pack one list of weights into the fewest unit bins."""

from __future__ import annotations

import math
from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

from wecolor.deadline import Deadline
from wecolor.weights import total


class Packing(NamedTuple):
    """Bins of item indices, and a proved lower bound on their number with its argument."""

    bins: tuple[tuple[int, ...], ...]
    lower: int
    reason: str


def pack(weights: Sequence[Fraction], deadline: Deadline) -> Packing:
    """The best packing and lower bound found by the deadline."""
    bins: list[list[int]] = []
    rooms: list[Fraction] = []
    for item in sorted(range(len(weights)), key=weights.__getitem__, reverse=True):
        at = next((i for i, room in enumerate(rooms) if room >= weights[item]), len(bins))
        if at == len(bins):
            bins.append([])
            rooms.append(Fraction(1))
        bins[at].append(item)
        rooms[at] -= weights[item]
    lower = max(math.ceil(total(weights)), sum(2 * w > 1 for w in weights), min(1, len(weights)))
    return Packing(tuple(map(tuple, bins)), lower, "its weights do not fit in fewer")
