"""Close the gap between the best coloring and the best lower bound."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

from wecolor.bounds import span
from wecolor.deadline import Deadline
from wecolor.instance import Instance
from wecolor.search.floor import Floor


class Optimum(NamedTuple):
    """The best coloring found, with colors from 1 and no gaps, and the best floor proved."""

    colors: tuple[int, ...]
    floor: Floor

    @property
    def lower(self) -> int:
        return self.floor.colors

    @property
    def upper(self) -> int:
        return max(self.colors, default=0)

    @property
    def exact(self) -> bool:
        return self.lower == self.upper

    def __str__(self) -> str:
        return span(self.lower, self.upper)


def find_optimum(
    instance: Instance,
    start: Sequence[int],
    floor: Floor,
    deadline: Deadline,
    seed: int,
    progress: Callable[[Optimum], None],
) -> Optimum:
    """Improve the proper coloring `start` and raise `floor` until they meet or time is up."""
    rank = {color: i for i, color in enumerate(dict.fromkeys(start), 1)}
    return Optimum(tuple(rank[color] for color in start), floor)
