"""What is proved about one instance, and the time left to prove more."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import cached_property
from typing import NamedTuple

from wecolor.deadline import Deadline
from wecolor.errors import InputError
from wecolor.instance import Instance
from wecolor.packing import BinsNeeded, find_m
from wecolor.search import Floor, Optimum, find_optimum, quick_floor

TIME_LIMIT = 10.0


class Proved(NamedTuple):
    """A search's findings so far. Pass them to a new `Solver` to carry on from there."""

    m: BinsNeeded
    optimum: Optimum | None = None


class Solver:
    """Searches only when asked, and all its searches share one time limit."""

    def __init__(
        self,
        instance: Instance,
        time_limit: float = TIME_LIMIT,
        seed: int = 0,
        known: Proved | None = None,
        progress: Callable[[Proved], None] = lambda proved: None,
    ) -> None:
        if not time_limit >= 0:
            raise InputError(f"The time limit must be 0 seconds or more, not {time_limit}.")
        self.instance = instance
        self._left = time_limit
        self._seed = seed
        self._known = known
        self._progress = progress
        self._optimum: Optimum | None = None

    @contextmanager
    def spending(self, part: float = 1) -> Iterator[Deadline]:
        """A deadline for this part of the time left; what goes unused is kept."""
        granted = self._left * part
        self._left -= granted
        deadline = Deadline(granted)
        yield deadline
        self._left += deadline.left

    @cached_property
    def m(self) -> BinsNeeded:
        known = self._known.m if self._known else None
        with self.spending() as deadline:
            return find_m(self.instance, deadline, known, lambda m: self._progress(Proved(m)))

    @property
    def floor(self) -> Floor:
        """The best lower bound on the colors so far. It starts no search for a coloring."""
        searched = self._optimum or (self._known and self._known.optimum)
        floors = [self._quick_floor, *([searched.floor] if searched else [])]
        return max(floors, key=lambda floor: floor.colors)

    def optimum(self, starts: Iterable[Sequence[int]]) -> Optimum:
        """Search on from the best of the proper colorings `starts`."""
        if self._optimum is None:
            earlier = [self._known.optimum.colors] if self._known and self._known.optimum else []
            start = min([*earlier, *starts], key=lambda colors: len(set(colors)))
            floor = self.floor
            with self.spending() as deadline:
                self._optimum = find_optimum(
                    self.instance,
                    start,
                    floor,
                    deadline,
                    self._seed,
                    lambda optimum: self._progress(Proved(self.m, optimum)),
                )
        return self._optimum

    @cached_property
    def _quick_floor(self) -> Floor:
        return quick_floor(self.instance, self.m)
