"""What a step did, in the words of bin packing, of edge coloring, or of the weighted problem.

The player is sent the templates, and `web/player/words/sentences.js` fills them in as this module
does for exports. A browser test compares the two.
"""

from __future__ import annotations

import re
from collections.abc import Callable
from fractions import Fraction
from typing import NamedTuple

from wecolor.algorithms.entry import Algorithm
from wecolor.model.instance import Instance
from wecolor.model.steps import Beat, Step
from wecolor.model.structure import Subject, is_classical
from wecolor.model.timeline import Timeline
from wecolor.wording import counted

_IN_BINS = {
    "fits": "Open bin {color} holds {before}, and {sum}.",
    "opens": "No bin is open for it, so a new one opens.",
    "closes": "Open bin {closed} closes, since {closedSum}, and a new one opens.",
    "least": "{passed}{firstFit}",
    "fullest": "Of the bins with room, bin {color} is the fullest: {sum}.",
    "emptiest": "Of the bins with room, bin {color} is the emptiest: {sum}.",
    "new": "No bin so far has room for it.",
    "matching": "The largest items get a bin each.",
}
_IN_COLORS = {
    "pair": "Color {color} is the least that is missing at both {u} and {v}.",
    "least": "{passed}Color {color} is the least that is missing at both ends.",
    "new": "Every color so far is taken at {u} or at {v}.",
}


class Sentence(NamedTuple):
    """A bold headline, and the reason under it."""

    headline: str
    reason: str


def subject_in(instance: Instance, view: str) -> Subject:
    """Whose words a view uses. Only the Bins view speaks of items."""
    if view == "bins":
        return "bin-packing"
    return "edge-coloring" if is_classical(instance) else "weighted"


def template(entry: Algorithm, rule: str, subject: Subject) -> str:
    """A rule's own sentence, or one in the subject's words where that speaks of weights or ends."""
    own = entry.rules[rule].sentence if rule in entry.rules else ""
    if subject == "weighted" or (subject == "edge-coloring" and entry.policy == "recolor"):
        return own
    if subject == "edge-coloring":
        kind = "" if entry.policy == "free" else "pair" if entry.policy == "pair" else rule
        return _IN_COLORS.get(kind, "Color {color} was missing at both {u} and {v}.")
    typed = f"It has {entry.type_word} {{type}}. " if "{type}" in own else ""
    kind = "" if entry.policy == "free" else rule
    return typed + _IN_BINS.get(kind, "Bin {color} now holds {after} of {capacity}.")


def sentence_of(
    timeline: Timeline, entry: Algorithm, done: int, beat: int, subject: Subject
) -> Sentence:
    """On step `done` (from 1), or with a `beat` (from 1) on that beat of the step after it."""
    if beat:
        step, shown = timeline.steps[done], timeline.beats[done][beat - 1]
        words = _Words(timeline, done, beat, step, subject, shown)
        return Sentence(f"{words.edge}, waits for a color.", words.filled(entry, shown.rule))
    step = timeline.steps[done - 1]
    words = _Words(timeline, done, 0, step, subject)
    earlier = max((earlier.color for earlier in timeline.steps[: done - 1]), default=0)
    if step.color > earlier and entry.policy != "recolor":
        verb = "opens"
    else:
        verb = "goes into" if subject == "bin-packing" else "takes"
    noun = "bin" if subject == "bin-packing" else "color"
    return Sentence(f"{words.edge}, {verb} {noun} {step.color}.", words.filled(entry, step.rule))


def clipped(name: str, most: int) -> str:
    """A name on one line, shortened to `most` characters."""
    name = re.sub(r"\s+", " ", name)
    return name if len(name) <= most else name[: most - 1] + "…"


class _Words(NamedTuple):
    """The values of a template's fields at one point of a run."""

    timeline: Timeline
    done: int
    passed_beats: int
    step: Step
    subject: Subject
    beat: Beat | None = None

    @property
    def ends(self) -> tuple[int, int]:
        instance = self.timeline.instance
        return instance.sources[self.step.edge], instance.targets[self.step.edge]

    @property
    def weight(self) -> Fraction:
        return self.timeline.instance.weights[self.step.edge]

    @property
    def edge(self) -> str:
        """`Edge 5, c–d, weight 0.4` or `Item 5, size 39`."""
        notation, number = self.timeline.instance.notation, f"{self.step.edge + 1:,}"
        weight = notation.text(self.weight)
        if self.subject == "bin-packing":
            return f"Item {number}, size {weight}"
        named = f"Edge {number}, {'–'.join(map(self.name, self.ends))}"
        if self.subject == "edge-coloring":
            return named
        if notation.capacity == 1:
            return f"{named}, weight {weight}"
        return f"{named}, {weight} of {notation.capacity_text}"

    def name(self, vertex: int) -> str:
        return clipped(self.timeline.instance.vertices[vertex], 40)

    def load(self, vertex: int, color: int) -> Fraction:
        return self.timeline.bin(vertex, color, self.done, self.passed_beats).load

    def before(self, vertex: int, color: int) -> Fraction:
        return self.load(vertex, color) - self.weight * (color == self.step.color)

    def sum(self, vertex: int, color: int) -> str:
        return self.timeline.instance.notation.sum_text(self.before(vertex, color), self.weight)

    def passed(self) -> str:
        """Why no lower color was taken, with a space after it."""
        color, subject = self.step.color, self.subject
        if color > 2:
            lower = f"1 {'and' if color == 3 else 'to'} {color - 1}"
            return {
                "bin-packing": f"Bins {lower} have no room. ",
                "edge-coloring": f"Colors {lower} are each taken at one end or both. ",
                "weighted": f"Colors {lower} each lack room at one end or both. ",
            }[subject]
        if color == 1:
            return ""
        full = [v for v in self.ends if self.load(v, 1) + self.weight > 1]
        if subject == "bin-packing":
            return f"Bin 1 has no room: {self.sum(self.ends[0], 1)}. "
        if subject == "edge-coloring":
            return f"Color 1 is taken {' and '.join(f'at {self.name(v)}' for v in full)}. "
        sums = (f"at {self.name(v)} ({self.sum(v, 1)})" for v in full)
        return f"Color 1 has no room {' or '.join(sums)}. "

    def first_fit(self) -> str:
        """Why the item's bin is the one, once the lower ones have been passed."""
        vertex, color = self.ends[0], self.step.color
        if len(self.timeline.bin(vertex, color, self.done).edges) > 1:
            return f"Bin {color} is the first with room: {self.sum(vertex, color)}."
        return "So a new one opens." if color > 1 else "There was no bin yet."

    def filled(self, entry: Algorithm, rule: str) -> str:
        (u, v), step, beat = self.ends, self.step, self.beat
        at, notation = u if step.at < 0 else step.at, self.timeline.instance.notation
        fields: dict[str, Callable[[], object]] = {
            "u": lambda: self.name(u),
            "v": lambda: self.name(v),
            "at": lambda: self.name(at),
            "far": lambda: self.name(u + v - at),
            "w": lambda: notation.text(self.weight),
            "capacity": lambda: notation.capacity_text,
            "color": lambda: step.color,
            "type": lambda: step.type,
            "closed": lambda: step.closed,
            "before": lambda: notation.text(self.before(at, step.color)),
            "after": lambda: notation.text(self.load(at, step.color)),
            "afterU": lambda: notation.text(self.load(u, step.color)),
            "afterV": lambda: notation.text(self.load(v, step.color)),
            "closedLoad": lambda: notation.text(self.load(at, step.closed)),
            "sum": lambda: self.sum(at, step.color),
            "closedSum": lambda: self.sum(at, step.closed),
            "passed": self.passed,
            "firstFit": self.first_fit,
        }
        if beat:
            fields |= {
                "x": lambda: self.name(beat.vertices[0]),
                "y": lambda: self.name(beat.vertices[1]),
                "z": lambda: self.name(beat.vertices[2]),
                "a": lambda: beat.colors[0],
                "b": lambda: beat.colors[1],
                "edges": lambda: counted(len(beat.edges), "edge"),
            }
        return re.sub(
            r"\{(\w+)\}",
            lambda found: str(fields[found[1]]()) if found[1] in fields else found[0],
            template(entry, rule, self.subject),
        )
