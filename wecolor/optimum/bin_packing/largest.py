"""m: the largest, over vertices, of the fewest bins that hold the vertex's edges."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from itertools import count

from wecolor.model.instance import Instance
from wecolor.optimum.bin_packing.interval import Interval, Narrowing, first_fit_decreasing
from wecolor.optimum.bin_packing.items import Bins, Items, Plan, Ratio
from wecolor.optimum.bin_packing.lower import Bound, ceil_div
from wecolor.optimum.bin_packing.solve import QUICK_STEPS, bound_quickly, search, search_quickly
from wecolor.optimum.deadline import Deadline
from wecolor.wording import span

QUICK_VERTICES = 4
"""With no time, all vertices together get this many times the steps of one."""
AT_ONCE = 3
"""How many vertices take turns, so that one hard vertex does not hold up the lower end."""
TURN = 0.25
_UNIT = 2**24


@dataclass(frozen=True)
class BinsNeeded:
    """m as a certified interval."""

    lower: int
    upper: int
    vertex: int | None = field(default=None, repr=False)
    """The vertex that needs `lower` bins; None with no edges."""
    reason: str = field(default="", repr=False)
    """Why that vertex needs them, as a clause: “its weights sum to 4.5”."""
    plans: dict[int, Plan] = field(default_factory=dict, repr=False, compare=False)
    """The packings that beat first-fit-decreasing, by vertex. The others are found on demand."""

    @property
    def exact(self) -> bool:
        return self.lower == self.upper

    def __str__(self) -> str:
        return span(self.lower, self.upper)

    def to_json(self) -> dict[str, int]:
        return {"lower": self.lower, "upper": self.upper}

    def packing(self, instance: Instance, vertex: int) -> Bins:
        """The edges at `vertex` in at most `upper` bins."""
        edges = instance.incident[vertex]
        ratios = [instance.weights[e].as_integer_ratio() for e in edges]
        items = Items(Counter(ratios))
        return items.deal(self.plans.get(vertex) or first_fit_decreasing(items), edges, ratios)


def find_m(
    instance: Instance,
    deadline: Deadline,
    known: BinsNeeded | None = None,
    progress: Callable[[BinsNeeded], None] | None = None,
) -> BinsNeeded:
    """Narrow m, from `known` if given, until it is exact or the deadline passes."""
    if not instance.size:
        return BinsNeeded(0, 0)
    if known and (known.exact or deadline.passed):
        return known
    rivals = _Rivals(instance, known)
    rivals.search_quickly()
    if not deadline.passed:
        for m in rivals.search(deadline):
            if progress:
                progress(m)
    return rivals.m


def with_plans(instance: Instance, known: BinsNeeded, plans: dict[int, Plan]) -> BinsNeeded:
    """`known`, with its upper end lowered by those of the packings that pass the exact check."""
    m = _Rivals(instance, replace(known, plans=plans)).m
    return m if m.upper < known.upper else known


class _Rivals:
    """The vertices that may decide m. Those with the same weights share one interval."""

    def __init__(self, instance: Instance, known: BinsNeeded | None) -> None:
        self._bound = Bound(known.lower, known.reason) if known else Bound(0, "")
        self._vertex = known.vertex if known else None
        self._vertices: dict[Interval, list[int]] = {}
        ratios = [weight.as_integer_ratio() for weight in instance.weights]
        seen: dict[frozenset[tuple[Ratio, int]], list[int]] = {}
        for vertex, most in _heaviest_first(instance, ratios):
            if most <= self._bound.bins:
                continue
            counts = Counter(map(ratios.__getitem__, instance.incident[vertex]))
            alike = seen.setdefault(frozenset(counts.items()), [])
            alike.append(vertex)
            if len(alike) > 1:
                continue
            interval = Interval(Items(counts, instance.notation))
            if interval.upper > self._bound.bins:
                self._vertices[interval] = alike
                if known and vertex in known.plans:
                    interval.offer(known.plans[vertex])
                bound_quickly(self._aimed(interval))
                self._learn(interval)

    @property
    def m(self) -> BinsNeeded:
        plans = {v: i.plan for i, alike in self._vertices.items() if i.improved for v in alike}
        upper = max([self._bound.bins, *(interval.upper for interval in self._vertices)])
        return BinsNeeded(self._bound.bins, upper, self._vertex, self._bound.reason, plans)

    def search_quickly(self) -> None:
        steps = QUICK_VERTICES * QUICK_STEPS
        for interval in self._open():
            granted = min(steps, QUICK_STEPS)
            steps -= granted - search_quickly(self._aimed(interval), granted)
            self._learn(interval)

    def search(self, deadline: Deadline) -> Iterator[BinsNeeded]:
        """Yield m at the start, if it is not yet exact, and then whenever an end improves."""
        m = self.m
        if m.exact:
            return
        yield m
        for _ in self._take_turns(deadline):
            if (latest := self.m) != m:
                yield (m := latest)

    def _take_turns(self, deadline: Deadline) -> Narrowing:
        """Search at the vertices with the most bins, and yield when an interval narrows."""
        running: dict[Interval, Narrowing] = {}
        finished: set[Interval] = set()
        for turn in count():
            waiting = [interval for interval in self._open() if interval not in finished]
            if not waiting or deadline.passed:
                return
            running = {i: running.get(i) or search(i, deadline) for i in waiting[:AT_ONCE]}
            interval = waiting[turn % len(running)]
            ends, turn_end = (self._aimed(interval).goal, interval.upper), Deadline(TURN)
            for _ in running[interval]:
                if ends != (ends := (interval.goal, interval.upper)):
                    self._learn(interval)
                    yield
                if interval.settled or turn_end.passed or deadline.passed:
                    break
            else:
                finished.add(interval)
                self._learn(interval)
                yield

    def _open(self) -> list[Interval]:
        """The intervals that reach above m's lower end, the highest first."""
        above = (interval for interval in self._vertices if interval.upper > self._bound.bins)
        return sorted(above, key=lambda interval: -interval.upper)

    def _aimed(self, interval: Interval) -> Interval:
        interval.enough = self._bound.bins
        return interval

    def _learn(self, interval: Interval) -> None:
        if interval.bound.bins > self._bound.bins:
            self._bound, self._vertex = interval.bound, self._vertices[interval][0]


def _heaviest_first(instance: Instance, ratios: list[Ratio]) -> Iterator[tuple[int, int]]:
    """Each vertex, with a number of bins that first-fit-decreasing cannot exceed there."""
    loads, degrees = [0] * len(instance.vertices), [0] * len(instance.vertices)
    for u, v, (p, q) in zip(instance.sources, instance.targets, ratios):
        size = p * _UNIT // q + 1
        loads[u] += size
        loads[v] += size
        degrees[u] += 1
        degrees[v] += 1
    for vertex in sorted(range(len(loads)), key=loads.__getitem__, reverse=True):
        # Any two of its bins together hold more than 1, so they are over half full on average.
        yield vertex, min(degrees[vertex], max(1, ceil_div(2 * loads[vertex], _UNIT) - 1))
