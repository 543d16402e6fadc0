"""m: the largest, over vertices, of the fewest bins that hold the vertex's edges."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field

from wecolor.bounds import span
from wecolor.deadline import Deadline
from wecolor.instance import Instance
from wecolor.packing.solve import pack

Bins = tuple[tuple[int, ...], ...]


@dataclass(frozen=True)
class BinsNeeded:
    """m as a certified interval."""

    lower: int
    upper: int
    vertex: int | None = field(default=None, repr=False)
    """The vertex that needs `lower` bins; None with no edges."""
    reason: str = field(default="", repr=False)
    """Why it does, as a clause: “its weights sum to 4.5”."""
    packings: dict[int, Bins] = field(default_factory=dict, repr=False, compare=False)

    @property
    def exact(self) -> bool:
        return self.lower == self.upper

    def __str__(self) -> str:
        return span(self.lower, self.upper)

    def packing(self, instance: Instance, vertex: int) -> Bins:
        """The edges at `vertex` in at most `upper` bins."""
        return self.packings[vertex]


def find_m(
    instance: Instance,
    deadline: Deadline,
    known: BinsNeeded | None = None,
    progress: Callable[[BinsNeeded], None] | None = None,
) -> BinsNeeded:
    """Narrow m, from `known` if given, until it is exact or the deadline passes."""
    if not instance.size:
        return BinsNeeded(0, 0)
    found = [pack([instance.weights[e] for e in edges], deadline) for edges in instance.incident]
    vertex = max(range(len(found)), key=lambda v: found[v].lower)
    packings = {
        v: tuple(tuple(instance.incident[v][i] for i in bin_) for bin_ in packing.bins)
        for v, packing in enumerate(found)
    }
    upper = max(map(len, packings.values()))
    return BinsNeeded(found[vertex].lower, upper, vertex, found[vertex].reason, packings)
