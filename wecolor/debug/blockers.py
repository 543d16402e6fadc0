"""Why a color was needed: the step that first took it, and what kept it from each lower one."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from fractions import Fraction
from typing import Any, Literal, NamedTuple

from wecolor.algorithms.entry import Algorithm
from wecolor.errors import InputError
from wecolor.model.instance import Instance
from wecolor.model.notation import short_text
from wecolor.model.options import TYPE_RANGE, Options
from wecolor.model.steps import Step
from wecolor.model.weights import is_integer, ratio_text, total
from wecolor.results.result import Result

Cause = Literal["no-room", "closed", "other-type", "other-pair", "not-open", "passed-over"]


class Blocker(NamedTuple):
    """Why one lower color was not taken. `load` and `edges` (from 1) are its bin at `vertex`."""

    color: int
    cause: Cause
    sentence: str
    vertex: str | None = None
    load: Fraction = Fraction(0)
    edges: tuple[int, ...] = ()


class FirstNeed(NamedTuple):
    """The step that first took `color`. Steps and edges are numbered from 1."""

    color: int
    step: int
    edge: int
    sentence: str
    blockers: list[Blocker]
    unlisted: int
    """How many lower colors are left out: those over 100 that no edge had yet."""

    def to_json(self) -> dict[str, Any]:
        blockers = [b._asdict() | {"load": ratio_text(b.load)} for b in self.blockers]
        return self._asdict() | {"blockers": blockers}


def explain_color(result: Result, color: int) -> FirstNeed:
    """The step that first needed a color, and what blocked every lower one."""
    if not isinstance(result, Result):
        raise InputError("Only a Result's colors can be explained. Get one from wecolor.color.")
    if not is_integer(color):
        raise InputError(f"A color is a whole number, not {color!r}.")
    color = int(color)
    return first_need(result.instance, result.entry, result.options, result.steps, color)


def first_need(
    instance: Instance, entry: Algorithm, options: Options, steps: Sequence[Step], color: int
) -> FirstNeed:
    """`explain_color` for any steps, such as a failed plug-in's or a given coloring's."""
    index = next((i for i, step in enumerate(steps) if step.color == color), None)
    if index is None:
        highest = max((step.color for step in steps), default=0)
        raise InputError(f"No edge has color {color}. The highest color is {highest:,}.")
    step, before = steps[index], steps[:index]
    moment = _Moment(instance, before, step)
    # A plug-in may skip a billion colors, but none of ours reserves more than the types.
    reserved = range(1, TYPE_RANGE[-1] + 1)
    lower = sorted(c for c in {*reserved, *(s.color for s in before)} if c < color)
    if entry.policy == "pair":
        blockers = [moment.by_pair(c) for c in lower]
    elif entry.policy == "tree":
        types = options.types if "types" in entry.parameters else 1
        open_colors = _open_in_tree(instance, before, step.at, types)
        blockers = [moment.by_tree(c, open_colors) for c in lower]
    else:
        blockers = [moment.by_room(c) for c in lower]
    u, v, weight = instance.edges[step.edge]
    sentence = (
        f"Color {color} is first needed at step {index + 1:,}, "
        f"by edge {step.edge + 1:,}, {u}–{v}, of weight {short_text(weight)}."
    )
    return FirstNeed(color, index + 1, step.edge + 1, sentence, blockers, color - 1 - len(lower))


class _Moment:
    """The bins at an edge's two ends, just before its step."""

    def __init__(self, instance: Instance, before: Sequence[Step], step: Step) -> None:
        self._instance, self._step = instance, step
        self._weight = instance.weights[step.edge]
        self._ends = instance.sources[step.edge], instance.targets[step.edge]
        self._bins: dict[tuple[int, int], list[Step]] = defaultdict(list)
        self._pair_open: dict[int, int] = {}
        """The last color of each type between these two ends."""
        for earlier in before:
            ends = instance.sources[earlier.edge], instance.targets[earlier.edge]
            shared = [vertex for vertex in ends if vertex in self._ends]
            for vertex in shared:
                self._bins[vertex, earlier.color].append(earlier)
            if len(shared) == 2:
                self._pair_open[earlier.type] = earlier.color

    def by_room(self, color: int) -> Blocker:
        """For an algorithm that may reuse any color."""
        fuller = max(self._ends, key=lambda vertex: self._load(vertex, color))
        if self._load(fuller, color) + self._weight > 1:
            return self._no_room(color, fuller)
        why = "has room for this edge at both ends; the algorithm's own rule passes it over"
        return self._blocker(color, "passed-over", why)

    def by_pair(self, color: int) -> Blocker:
        """A pair takes only its own open color, or one that is empty at both ends."""
        vertex = next((v for v in self._ends if self._bins[v, color]), None)
        if color == self._step.closed or vertex is None:
            return self.by_room(color)
        owner = self._bins[vertex, color][0]
        far = self._instance.far_end(owner.edge, vertex)
        if far not in self._ends:
            here, there = self._instance.vertices[vertex], self._instance.vertices[far]
            why = f"is not empty at {here}, where it belongs to the pair {here}–{there}"
            return self._blocker(color, "other-pair", why, vertex)
        if self._pair_open[owner.type] == color:
            return self._other_type(color, owner.type, vertex)
        return self._blocker(color, "closed", "was closed earlier, and is never reused", vertex)

    def by_tree(self, color: int, open_colors: list[int]) -> Blocker:
        """Only the visited vertex is looked at."""
        vertex = self._step.at
        name = self._instance.vertices[vertex]
        if color == self._step.closed:
            return self._no_room(color, vertex)
        if color in open_colors:
            return self._other_type(color, open_colors.index(color) + 1, vertex)
        if self._bins[vertex, color]:
            return self._blocker(color, "closed", f"is closed at {name}", vertex)
        why = f"is not open at {name}, and the open color of this edge's type has room"
        return self._blocker(color, "not-open", why, vertex)

    def _no_room(self, color: int, vertex: int) -> Blocker:
        load, weight = short_text(self._load(vertex, color)), short_text(self._weight)
        why = f"holds {load} at {self._instance.vertices[vertex]}, and {load} + {weight} > 1"
        closes = ", so it closes" if color == self._step.closed else ""
        return self._blocker(color, "no-room", why + closes, vertex)

    def _other_type(self, color: int, its_type: int, vertex: int) -> Blocker:
        why = f"is open for type {its_type}, and this edge has type {self._step.type}"
        return self._blocker(color, "other-type", why, vertex)

    def _blocker(self, color: int, cause: Cause, why: str, vertex: int | None = None) -> Blocker:
        sentence = f"Color {color} {why}."
        if vertex is None:
            return Blocker(color, cause, sentence)
        edges = tuple(step.edge + 1 for step in self._bins[vertex, color])
        name = self._instance.vertices[vertex]
        return Blocker(color, cause, sentence, name, self._load(vertex, color), edges)

    def _load(self, vertex: int, color: int) -> Fraction:
        return total(self._instance.weights[step.edge] for step in self._bins[vertex, color])


def _open_in_tree(instance: Instance, before: Sequence[Step], vertex: int, types: int) -> list[int]:
    """The open color of each type at the vertex, as the steps handed them down."""
    open_at: dict[int, list[int]] = defaultdict(lambda: list(range(1, types + 1)))
    for step in before:
        open_at[step.at][step.type - 1] = step.color
        open_at[instance.far_end(step.edge, step.at)] = open_at[step.at].copy()
    return open_at[vertex]
