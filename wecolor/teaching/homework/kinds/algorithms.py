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
from wecolor.teaching.homework.fields import Fields

_FIRST = (
    "each item goes into the first bin with room",
    "each edge takes the least color with room at both ends",
)
_TYPE = (
    "an {edge} over 1/(k + 1) and up to 1/k of the capacity has type k, "
    "and any up to 1/{types} has type {types}"
)
_CLASS = "the classes are cut at 1/2, 1/3, 1/4, 1/6, 1/7 and 1/12 of the capacity"
_OPENS = "a new color is the least that is empty at both ends"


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
        (HARMONIC, _typed(_TYPE, "type")),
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
        return clause.format(edge="item" if items else "edge", types=self.options.types)

    def steps(self, instance: Instance, earlier: Sequence[int] = ()) -> Iterator[Step]:
        """Its steps, once the first edges have the `earlier` colors."""
        assert self.entry.resume
        return self.entry.resume(instance, self.options, dict(enumerate(earlier)))
