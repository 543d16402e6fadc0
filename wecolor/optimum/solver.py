"""The solver: it searches for one instance's m and optimum, within one time limit."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import cached_property
from itertools import chain
from typing import NamedTuple

from wecolor.model.instance import Instance, check_instance
from wecolor.model.weights import checked_seed
from wecolor.optimum.bin_packing import BinsNeeded, find_m
from wecolor.optimum.coloring import LowerBound, Optimum, find_optimum, quick_lower_bound
from wecolor.optimum.deadline import Deadline, checked_time_limit

TIME_LIMIT = 10.0
_START_TIME = 6e-5
"""Seconds per edge to reserve for the starting colorings, which cannot be cut short."""


class Proved(NamedTuple):
    """A search's findings so far. Pass them to a new `Solver` to carry on from there."""

    m: BinsNeeded
    optimum: Optimum | None = None


def _ignore(proved: Proved) -> None:
    """The default for `progress`."""


class Solver:
    """Finds m and the optimum when they are first asked for, within one time limit for both.

    Half the time is kept for the optimum, so that m cannot use it all. A caller that will not ask
    for the optimum says `for_optimum=False`.
    """

    def __init__(
        self,
        instance: Instance,
        time_limit: float = TIME_LIMIT,
        seed: int = 0,
        known: Proved | None = None,
        progress: Callable[[Proved], None] = _ignore,
        for_optimum: bool = True,
    ) -> None:
        check_instance(instance)
        self.instance = instance
        time_limit = checked_time_limit(time_limit)
        self._kept = time_limit / 2 if for_optimum and not _is_bin_packing(instance) else 0
        self._left = time_limit
        self._seed = checked_seed(seed)
        self._known = known
        self._progress = progress
        self._optimum: Optimum | None = None
        self._colorings: dict[str, tuple[object, Sequence[int]]] = {}

    def __getstate__(self) -> dict[str, object]:
        """The caller's `progress` function stays out of a pickle."""
        return vars(self) | {"_progress": _ignore}

    @contextmanager
    def spending(self, part: float = 1, *, sparing: bool = False) -> Iterator[Deadline]:
        """A deadline for this part of the time left; what goes unused is kept.

        `sparing` leaves alone the time that is kept for the optimum.
        """
        granted = max(0, self._left - self._kept * sparing) * part
        self._left -= granted
        deadline = Deadline(granted)
        yield deadline
        self._left += deadline.left

    @cached_property
    def m(self) -> BinsNeeded:
        known = self._known.m if self._known else None
        with self.spending(sparing=True) as deadline:
            return find_m(self.instance, deadline, known, lambda m: self._progress(Proved(m)))

    @property
    def lower_bound(self) -> LowerBound:
        """The best lower bound on the colors so far. It starts no search for a coloring."""
        searched = self._searched
        bounds = [self._quick_lower_bound, *([searched.lower_bound] if searched else [])]
        return max(bounds, key=lambda bound: bound.colors)

    def remember(self, algorithm: str, settings: object, colors: Sequence[int]) -> None:
        """Keep an algorithm's latest coloring. Running it again, with less time, might do worse."""
        self._colorings[algorithm] = settings, colors

    def recall(self, algorithm: str, settings: object) -> Sequence[int] | None:
        """The coloring that was remembered with these settings, if any."""
        had, colors = self._colorings.get(algorithm, (None, None))
        return colors if had == settings else None

    def optimum(self, starts: Iterable[Sequence[int]]) -> Optimum:
        """Search on from the best of the proper colorings `starts`, which count as time spent.

        A later call searches again only if one of its starts beats what was found.
        """
        whole = Deadline(self._left)
        self._kept = max(self._kept, min(_START_TIME * self.instance.size, self._left * 2 / 3))
        bound, searched = self.lower_bound, self._searched
        start = _fewest(chain([searched.colors] if searched else [], starts), bound.colors)
        self._left, self._kept = whole.left, 0
        if self._optimum is None or start is not self._optimum.colors:
            with self.spending() as deadline:
                self._optimum = find_optimum(
                    self.instance,
                    start,
                    bound,
                    deadline,
                    self._seed,
                    lambda optimum: self._progress(Proved(self.m, optimum)),
                )
        return self._optimum

    @property
    def _searched(self) -> Optimum | None:
        return self._optimum or (self._known.optimum if self._known else None)

    @cached_property
    def _quick_lower_bound(self) -> LowerBound:
        return quick_lower_bound(self.instance, self.m)


def _fewest(colorings: Iterable[Sequence[int]], bound: int) -> Sequence[int]:
    """The first coloring with the fewest colors. It stops reading at one that meets the bound."""
    by_count: dict[int, Sequence[int]] = {}
    for colors in colorings:
        by_count.setdefault(len(set(colors)), colors)
        if bound in by_count:
            break
    return by_count[min(by_count)]


def _is_bin_packing(instance: Instance) -> bool:
    """Whether one vertex touches every edge, which makes m the optimum."""
    return any(
        all(hub in ends for ends in zip(instance.sources, instance.targets))
        for hub in instance.sources[:1] + instance.targets[:1]
    )
