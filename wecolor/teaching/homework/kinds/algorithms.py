"""The algorithms that a question may name: built-in ones that can go on from any earlier steps."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from wecolor.algorithms.best_fit import BEST_FIT, BEST_FIT_DECREASING, WORST_FIT
from wecolor.algorithms.entry import Algorithm
from wecolor.algorithms.first_fit import FIRST_FIT, FIRST_FIT_DECREASING
from wecolor.algorithms.harmonic import HARMONIC, MERGED_HARMONIC, NEXT_FIT
from wecolor.model.instance import Instance
from wecolor.model.options import TYPE_RANGE, TYPES, Options
from wecolor.model.steps import Step
from wecolor.model.structure import is_bin_packing, is_classical
from wecolor.teaching.homework.fields import Fields

_FIRST = (
    "each item goes into the first bin with room",
    "each edge takes the least color with room at both ends",
)
_CLASS = "the classes are cut at 1/2, 1/3, 1/4, 1/6, 1/7 and 1/12 of the capacity"
_OPENS = "a new color is the least that is empty at both ends"


def _types_text(types: int) -> str:
    named = min(types - 1, 3)
    later = "".join(f", type {k} over 1/{k + 1}" for k in range(2, named + 1))
    more = ", and so on" * (named < types - 1)
    rest = f"and type {types} is the rest"
    return f"type 1 is over 1/2 of the capacity{later}{more}, {rest}"


def _extreme(which: str) -> tuple[str, str]:
    return (
        f"each item goes into the {which} bin with room, the first of any that tie",
        f"each edge takes the {which} color in use with room at both ends, by the sum of its two "
        "loads there, and the least of any that tie",
    )


def _typed(types: str, word: str) -> tuple[str, str]:
    return (
        f"{types}; each {word} keeps one bin open, and closes it when an item does not fit",
        f"{types}; each pair of vertices keeps one color open for each {word}, and {_OPENS}",
    )


# These are the entries themselves, so a plug-in that takes one's name changes no marks.
_REMINDERS = {
    entry.name: (entry, reminder)
    for entry, reminder in [
        (FIRST_FIT, _FIRST),
        (
            NEXT_FIT,
            (
                "one bin is open, and it closes when an item does not fit",
                f"each pair of vertices keeps one color open until an edge does not fit, and "
                f"{_OPENS}",
            ),
        ),
        (BEST_FIT, _extreme("fullest")),
        (WORST_FIT, _extreme("emptiest")),
        (HARMONIC, _typed("{types}", "type")),
        (MERGED_HARMONIC, _typed(_CLASS, "class")),
        (FIRST_FIT_DECREASING, _FIRST),
        (BEST_FIT_DECREASING, _extreme("fullest")),
    ]
}


class Chosen(NamedTuple):
    """A question's algorithm, with its options."""

    entry: Algorithm
    options: Options

    @classmethod
    def read(cls, fields: Fields) -> Chosen:
        entry, _ = _REMINDERS[fields.choice("algorithm", _REMINDERS)]
        types = fields.whole("types", TYPES, TYPE_RANGE) if entry.parameters else TYPES
        return cls(entry, Options(types))

    @property
    def title(self) -> str:
        return self.entry.title + (
            f" with {self.options.types} types" * bool(self.entry.parameters)
        )

    def reminder(self, items: bool) -> str:
        """Its rule as a clause, exact enough to settle every step."""
        clause = _REMINDERS[self.entry.name][1][not items]
        return clause.format(types=_types_text(self.options.types))

    def reason(self, instance: Instance, step: Step, highest: int) -> str:
        """Why a step takes its color, as a clause. `highest` is the highest color before it."""
        items, policy = is_bin_packing(instance), self.entry.policy
        word, room = ("bin", "room") if items else ("color", "room at both ends")
        if policy == "pair":
            typed = f" of {self.entry.type_word} {step.type}" * (self.entry is not NEXT_FIT)
            pair = "" if items else " for this pair"
            if step.rule == "fits":
                return f"that is the open {word}{typed}{pair}, and it has room"
            cause = f"no {word}{typed} is open{pair}"
            if step.closed:
                cause = f"it does not fit in open {word} {step.closed}{typed}, which closes"
            return cause if items else f"{cause}, and {step.color} is the least empty at both ends"
        if is_classical(instance) and not items and policy == "least":
            return "that is the least color missing at both ends"
        if step.color > highest:
            return f"no {word} in use has {room}"
        which = "first" if items and policy == "least" else policy
        return f"that is the {which} {word} with {room}"

    def steps(self, instance: Instance, earlier: Sequence[int] = ()) -> Iterator[Step]:
        """Its steps, once the first edges have the `earlier` colors."""
        assert self.entry.resume
        return self.entry.resume(instance, self.options, dict(enumerate(earlier)))
