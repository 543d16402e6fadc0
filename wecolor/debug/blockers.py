"""Why a color was needed: the step that first took it, and what kept it from each lower one."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from fractions import Fraction
from typing import Any, Literal, NamedTuple

from wecolor.algorithms.entry import Algorithm
from wecolor.errors import InputError
from wecolor.model.instance import Instance
from wecolor.model.options import TYPE_RANGE, Options
from wecolor.model.steps import Step
from wecolor.model.timeline import Bin, Timeline
from wecolor.model.weights import is_integer, ratio_text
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
    """Return the step that first needed a color, and what blocked every lower one.

    >>> from wecolor import color
    >>> path = Instance.from_edges([("a", "b", 0.6), ("b", "c", 0.5)])
    >>> explain_color(color(path, "first-fit"), 2).blockers[0].sentence
    'Color 1 holds 0.6 at b, and 0.6 + 0.5 > 1.'
    """
    if not isinstance(result, Result):
        raise InputError("Only a Result's colors can be explained. Get one from wecolor.color.")
    if not is_integer(color):
        raise InputError(f"A color is a whole number, not {color!r}.")
    return first_need(result.instance, result.entry, result.options, result.steps, int(color))


def first_need(
    instance: Instance, entry: Algorithm, options: Options, steps: Sequence[Step], color: int
) -> FirstNeed:
    """Like `explain_color`, for any steps, such as a failed plug-in's or a given coloring's."""
    # König and Vizing recolor only once every color is in use, so no beat comes before this step.
    done = next((i for i, step in enumerate(steps) if step.color == color), None)
    if done is None:
        highest = max((step.color for step in steps), default=0)
        raise InputError(f"No edge has color {color}. The highest color is {highest:,}.")
    step, ends = steps[done], _Ends(Timeline(instance, steps), done, entry.type_word)
    # A plug-in may skip a billion colors, but no built-in reserves more than the types.
    reserved = range(1, TYPE_RANGE[-1] + 1)
    lower = sorted(c for c in {*reserved, *(s.color for s in steps[:done])} if c < color)
    if entry.policy == "tree":
        types = options.types if "types" in entry.parameters else 0
        inherited = _open_in_tree(instance, steps[:done], step.at, types) if types else []
        blockers = [ends.by_tree(c, inherited) for c in lower]
    else:
        blockers = list(map(ends.by_pair if entry.policy == "pair" else ends.by_room, lower))
    u, v, weight = instance.edges[step.edge]
    sentence = (
        f"Color {color} is first needed at step {done + 1:,}, "
        f"by edge {step.edge + 1:,}, {u}–{v}, of weight {instance.notation.text(weight)}."
    )
    return FirstNeed(color, done + 1, step.edge + 1, sentence, blockers, color - 1 - len(lower))


class _Ends:
    """The bins at an edge's two ends, just before its step."""

    def __init__(self, timeline: Timeline, done: int, type_word: str) -> None:
        self._type_word = type_word
        self._instance, self._step = instance, step = timeline.instance, timeline.steps[done]
        self._weight = instance.weights[step.edge]
        ends = instance.sources[step.edge], instance.targets[step.edge]
        self._bins = {vertex: defaultdict(Bin, timeline.bins(vertex, done)) for vertex in ends}

    def by_room(self, color: int) -> Blocker:
        """Why the color was not taken by an algorithm that may reuse any color."""
        fuller = max(self._bins, key=lambda vertex: self._bins[vertex][color].load)
        if self._bins[fuller][color].load + self._weight > 1:
            return self._no_room(color, fuller)
        why = "has room for this edge at both ends; the algorithm's own rule passes it over"
        return self._blocker(color, "passed-over", why)

    def by_pair(self, color: int) -> Blocker:
        """Why it was not taken by a pair, which takes only its open color or an empty one."""
        vertex = next((v for v, bins in self._bins.items() if bins[color].edges), None)
        if color == self._step.closed or vertex is None:
            return self.by_room(color)
        bin_ = self._bins[vertex][color]
        if (far := self._instance.far_end(bin_.edges[0], vertex)) not in self._bins:
            here, there = self._instance.vertices[vertex], self._instance.vertices[far]
            why = f"is not empty at {here}, where it belongs to the pair {here}–{there}"
            return self._blocker(color, "other-pair", why, vertex)
        if bin_.state == "open":
            return self._other_type(color, bin_.type, vertex)
        return self._blocker(color, "closed", "was closed earlier, and is never reused", vertex)

    def by_tree(self, color: int, inherited: list[int]) -> Blocker:
        """Why it was not taken by a tree algorithm, which looks only at the visited vertex."""
        vertex = self._step.at
        name = self._instance.vertices[vertex]
        if color == self._step.closed:
            return self._no_room(color, vertex)
        if color in inherited:
            return self._other_type(color, inherited.index(color) + 1, vertex)
        if (bin_ := self._bins[vertex][color]).state == "open" and bin_.type != self._step.type:
            return self._other_type(color, bin_.type, vertex)
        if bin_.edges:
            return self._blocker(color, "closed", f"is closed at {name}", vertex)
        why = f"is not open at {name}, and the open color of this edge's type has room"
        return self._blocker(color, "not-open", why, vertex)

    def _no_room(self, color: int, vertex: int) -> Blocker:
        load, notation = self._bins[vertex][color].load, self._instance.notation
        holds = f"holds {notation.text(load)} at {self._instance.vertices[vertex]}"
        closes = ", so it closes" if color == self._step.closed else ""
        why = f"{holds}, and {notation.sum_text(load, self._weight)}{closes}"
        return self._blocker(color, "no-room", why, vertex)

    def _other_type(self, color: int, its_type: int, vertex: int) -> Blocker:
        word = self._type_word
        why = f"is open for {word} {its_type}, and this edge has {word} {self._step.type}"
        return self._blocker(color, "other-type", why, vertex)

    def _blocker(self, color: int, cause: Cause, why: str, vertex: int | None = None) -> Blocker:
        sentence = f"Color {color} {why}."
        if vertex is None:
            return Blocker(color, cause, sentence)
        bin_, name = self._bins[vertex][color], self._instance.vertices[vertex]
        return Blocker(color, cause, sentence, name, bin_.load, tuple(e + 1 for e in bin_.edges))


def _open_in_tree(instance: Instance, before: Sequence[Step], vertex: int, types: int) -> list[int]:
    """Tree Harmonic's open color of each type at the vertex. One that is empty is not a Bin."""
    open_at: dict[int, list[int]] = defaultdict(lambda: list(range(1, types + 1)))
    for step in before:
        open_at[step.at][step.type - 1] = step.color
        open_at[instance.far_end(step.edge, step.at)] = open_at[step.at].copy()
    return open_at[vertex]
