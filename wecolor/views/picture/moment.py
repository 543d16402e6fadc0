"""One point of a run, and what every part of its picture asks about it."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property

from wecolor.algorithms.entry import Algorithm
from wecolor.model.instance import Instance
from wecolor.model.steps import Beat, Step
from wecolor.model.structure import Subject
from wecolor.model.timeline import Bin, Timeline
from wecolor.views.layout import Layout


@dataclass(frozen=True)
class Moment:
    """After `done` steps and `passed` beats of the next. With no `entry`, no edge is in play."""

    timeline: Timeline
    layout: Layout
    subject: Subject
    done: int
    passed: int = 0
    entry: Algorithm | None = None
    palette_size: int = 0
    """How many colors the algorithm sets out with."""
    room_for: int = 0
    """Bins are narrow enough for this many, so that they keep their width through a strip."""
    numbered: bool = False
    """Whether a label has its edge's number."""
    lit: frozenset[int] = frozenset()
    """The edges that a caller lights, where there is no beat."""
    _bins: dict[int, dict[int, Bin]] = field(default_factory=dict, init=False, repr=False)

    @property
    def instance(self) -> Instance:
        return self.timeline.instance

    @property
    def finished(self) -> bool:
        return self.done == self.instance.size

    @property
    def sorts(self) -> bool:
        return self.entry is not None and self.entry.sorts

    @cached_property
    def step(self) -> Step | None:
        """The step just taken, unless a beat of the next one is on show."""
        placed = self.entry and self.done and not self.passed
        return self.timeline.steps[self.done - 1] if placed else None

    @cached_property
    def beat(self) -> Beat | None:
        return self.timeline.beats[self.done][self.passed - 1] if self.passed else None

    @cached_property
    def edge(self) -> int | None:
        """The edge in play."""
        step = self.timeline.steps[self.done] if self.beat else self.step
        return step.edge if step else None

    @property
    def taken(self) -> int:
        """The color that the edge in play has just taken, or 0."""
        return self.step.color if self.step else 0

    @cached_property
    def ends(self) -> tuple[int, ...]:
        return () if self.edge is None else self.ends_of(self.edge)

    @cached_property
    def named(self) -> tuple[int, ...]:
        """The vertices that the sentence may name."""
        return tuple(dict.fromkeys(self.ends + (self.beat.vertices if self.beat else ())))

    @cached_property
    def rows(self) -> tuple[int, ...]:
        """The vertices whose bins are shown: before the first step, the first edge's ends."""
        return self.named[:5] or self.ends_of(self.timeline.steps[0].edge if self.entry else 0)

    @cached_property
    def named_colors(self) -> set[int]:
        """The colors that the sentence may name, which always carry their numbers."""
        return {self.taken, self.step.closed if self.step else 0, *self.lit_colors} - {0}

    @property
    def lit_colors(self) -> tuple[int, ...]:
        return self.beat.colors if self.beat else (self.taken,)

    @cached_property
    def lit_edges(self) -> set[int]:
        """The beat's edges, or after a step those of the last recoloring on the way to it."""
        before = self.timeline.beats.get(self.done - 1, ()) if self.step else ()
        beat = self.beat or next((beat for beat in reversed(before) if beat.changes), None)
        return set(beat.edges if beat else self.lit)

    @cached_property
    def strong(self) -> set[int]:
        """The edges that stand out."""
        return self.lit_edges | (set() if self.edge is None else {self.edge})

    @cached_property
    def edge_colors(self) -> list[int]:
        return self.timeline.colors(self.done, self.passed)

    @cached_property
    def used(self) -> set[int]:
        return set(self.edge_colors) - {0}

    @cached_property
    def colors(self) -> list[int]:
        """The colors to draw: all so far, and none still to come."""
        last = max(self.used | {self.palette_size})
        # A plug-in or a person may skip a billion colors.
        return sorted(self.used) if last > 4 * len(self.used) + 200 else [*range(1, last + 1)]

    @property
    def slots(self) -> int:
        """The number of places for bins in a row."""
        return max(len(self.colors), self.room_for, 3)

    @cached_property
    def typed(self) -> bool:
        """Whether edges come in more than one Harmonic type."""
        return any(step.type > 1 for step in self.timeline.steps)

    def ends_of(self, edge: int) -> tuple[int, int]:
        return self.instance.sources[edge], self.instance.targets[edge]

    def bins(self, vertex: int) -> dict[int, Bin]:
        if vertex not in self._bins:
            self._bins[vertex] = self.timeline.bins(vertex, self.done, self.passed)
        return self._bins[vertex]

    def bin(self, vertex: int, color: int) -> Bin:
        return self.bins(vertex).get(color, Bin())

    def blocks(self, vertex: int, color: int) -> bool:
        """Whether the color had no room, at this end, for the edge just placed."""
        if not self.step or vertex not in self.ends or color == self.step.color:
            return False
        return self.bin(vertex, color).load + self.instance.weights[self.step.edge] > 1

    def passed_over(self, color: int) -> bool:
        """Whether the algorithm looked at this color for that edge, and took another."""
        step, policy = self.step, self.entry.policy if self.entry else ""
        if not step or color == step.color:
            return False
        if policy in ("pair", "tree"):
            return color == step.closed
        in_turn = color < step.color and (policy != "least" or step.rule == "least")
        return in_turn or policy in ("fullest", "emptiest")

    def refuses(self, vertex: int, color: int) -> bool:
        return self.passed_over(color) and self.blocks(vertex, color)

    def census(self, vertex: int) -> list[str]:
        """What stands beside a vertex: its closed and open colors, or those that block the edge."""
        bins = self.bins(vertex)
        if self.subject == "edge-coloring":
            return [f"{len(self.colors) - len(bins):,} missing"]
        if self.entry and self.entry.policy in ("pair", "tree"):
            closed = sum(held.state == "closed" for held in bins.values())
            return [f"{closed:,} closed", f"{len(bins) - closed:,} open"]
        blocking = sum(self.blocks(vertex, color) for color in bins)
        blockers = f"{blocking:,} block it" if blocking > 1 else f"{blocking or 'none'} blocks it"
        return [f"{len(bins):,} in use", *[blockers] * bool(self.step and vertex in self.ends)]

    def share(self, edge: int) -> float:
        """The part of a bin that the edge is drawn to fill."""
        return float(self.instance.weights[edge])

    def label(self, edge: int) -> str:
        """The edge's weight, if the subject has weights, after its number if that is wanted."""
        weight = self.instance.notation.label(self.instance.weights[edge])
        parts = [f"#{edge + 1}"] * self.numbered + [weight] * (self.subject != "edge-coloring")
        return ": ".join(parts)
