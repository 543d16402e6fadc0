"""Seeded choices that come out the same on every Python version."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from random import Random
from typing import TypeVar

from wecolor.model.weights import checked_seed

T = TypeVar("T")


class Dice:
    """Random choices from `Random.random` alone: Python keeps only that method's sequence fixed."""

    def __init__(self, seed: int) -> None:
        seed = checked_seed(seed)
        # Random drops a seed's sign, which would give −1 the instance of 1.
        self._random = Random(seed if seed >= 0 else str(seed)).random

    def below(self, limit: int) -> int:
        """One of 0 to `limit` − 1."""
        return int(self._random() * limit)

    def pick(self, items: Sequence[T]) -> T:
        return items[self.below(len(items))]

    def pair(self, limit: int) -> tuple[int, int]:
        """Two different numbers below `limit`."""
        first, second = self.below(limit), self.below(limit - 1)
        return first, second + (second >= first)

    def shuffled(self, items: Iterable[T]) -> list[T]:
        return sorted(items, key=lambda _: self._random())
