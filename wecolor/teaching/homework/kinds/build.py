"""Build an instance on which an algorithm needs more colors than the optimum.

The answer lists items as sizes, edges as `["a", "b"]`, or weighted edges as `["a", "b", 40]`.
"""

from __future__ import annotations

from fractions import Fraction
from string import ascii_lowercase
from typing import Any

from wecolor.errors import InputError
from wecolor.families.dice import Dice
from wecolor.model.instance import Instance
from wecolor.model.steps import colors_of
from wecolor.model.weights import is_integer
from wecolor.teaching.homework import proofs, traps
from wecolor.teaching.homework.fields import Fields
from wecolor.teaching.homework.kinds.algorithms import Chosen
from wecolor.teaching.homework.kinds.base import (
    Answer,
    Figure,
    Kind,
    Malformed,
    Mark,
    Unfit,
    Variant,
    whole_numbers,
)
from wecolor.teaching.homework.sources import without_isolated
from wecolor.wording import counted

SHAPES = "items", "edges", "weighted edges"
_CAPACITIES = 10, 1_000_000
_MOST_CAPACITIES = 20


class Build(Kind):
    """A variant's instance has the vertices that may be used, the capacity, and no edges."""

    name = "build"
    rule = "The algorithm is run on your answer. A smaller gap earns its share of the points."
    wants = "such an instance is known"

    def __init__(self, fields: Fields) -> None:
        self.algorithm = Chosen.read(fields)
        self.shape = fields.choice("build", SHAPES)
        self.more = fields.whole("more", 1, range(1, proofs.MAX_EDGES))
        self.size = fields.whole("size", 10, range(2, proofs.MAX_EDGES + 1))
        self.title = f"Trap {self.algorithm.entry.title}"
        capacities = [1] if self.shape == "edges" else _capacities(fields)
        self._variants = [self._pose(capacity) for capacity in capacities]
        self.fixed = len(set(capacities)) == 1

    def draw(self, dice: Dice) -> Variant:
        return dice.pick(self._variants)

    def _pose(self, capacity: int) -> Variant:
        items = self.shape == "items"
        names = tuple(ascii_lowercase[: 2 if items else self.size + 1])
        blank = Instance(names, (), (), (), capacity=Fraction(capacity))
        if items:
            start = f"A bin holds {capacity:,}. List at most {self.size} items, of whole sizes,"
        elif self.shape == "edges":
            start = f"Edges that meet need different colors. List at most {self.size} edges"
        else:
            start = (
                f"At each vertex a color holds {capacity:,}. "
                f"List at most {self.size} edges, of whole weights,"
            )
        more = counted(self.more, "bin" if items else "color")
        order = " It takes them in your order." * self.algorithm.entry.online
        goal = f"{self.algorithm.title} uses at least {more} more than the optimum"
        prompt = f"{start} on which {goal}.{order}"
        return Variant(blank, prompt, (), self._key(blank), hardness=())

    def _key(self, blank: Instance) -> Answer:
        """The shortest known answer. A set holds none, since its link goes to the students."""
        widest = 0
        for answer in traps.known(self.shape, int(blank.capacity), self.size):
            colors, optimum = self._outcome(self.built(blank, answer))
            if (gap := len(set(colors)) - optimum) >= self.more:
                return answer
            widest = max(widest, gap)
        fix = (
            f"Lower “more” to {widest}, or raise"
            if widest
            else "Choose another algorithm, or raise"
        )
        raise Unfit(
            f"No key is known that does it with {self.size} {self.shape}. {fix} “size”"
            + (" or “capacity”." if self.shape != "edges" else ".")
        )

    def built(self, blank: Instance, answer: Answer) -> Instance:
        """The instance that an answer describes, on all the vertices. Raises `Malformed`."""
        capacity, names = int(blank.capacity), blank.vertices
        rows: list[list[Any]]
        if self.shape == "items":
            rows = [[*names, size] for size in whole_numbers(answer, self.size, 1, capacity)]
        else:
            width = 2 if self.shape == "edges" else 3
            if not isinstance(answer, list) or len(answer) > self.size:
                raise Malformed(f"It must be a list of at most {self.size} edges.")
            if not all(isinstance(row, list) and len(row) == width for row in answer):
                raise Malformed(f"Each edge must be a list of {width} values.")
            rows = [[*row, capacity][:3] for row in answer]
        for u, v, size in rows:
            if u not in names or v not in names or u == v or not is_integer(size, 1, capacity):
                raise Malformed(
                    f"An edge joins two of a to {names[-1]}, and weighs 1 to {capacity}."
                )
        return Instance(
            names,
            tuple(names.index(u) for u, _, _ in rows),
            tuple(names.index(v) for _, v, _ in rows),
            tuple(Fraction(size, capacity) for _, _, size in rows),
            capacity=blank.capacity,
        )

    def _outcome(self, instance: Instance) -> tuple[list[int], int]:
        """The algorithm's colors, and the optimum."""
        colors = colors_of(self.algorithm.steps(instance), instance.size)
        return colors, max(proofs.optimal_colors(instance))

    def mark(self, variant: Variant, answer: Answer) -> Mark:
        instance = without_isolated(self.built(variant.instance, answer))
        colors, optimum = self._outcome(instance)
        used, word = len(set(colors)), "bin" if self.shape == "items" else "color"
        title = self.algorithm.entry.title
        comment = f"{title} uses {counted(used, word)}, and the optimum is {optimum}."
        if used - optimum < self.more:
            comment += f" The gap is {used - optimum}, and must be {self.more}."
        share = min(Fraction(used - optimum, self.more), Fraction(1))
        return Mark(share, comment, Figure(instance, colors))


def _capacities(fields: Fields) -> list[int]:
    given = fields.get("capacity", 100)
    capacities = given if isinstance(given, list) else [given]
    if not 0 < len(capacities) <= _MOST_CAPACITIES or not all(
        is_integer(capacity, *_CAPACITIES) for capacity in capacities
    ):
        raise InputError(
            f"“capacity” must be a whole number from {_CAPACITIES[0]} to {_CAPACITIES[1]:,}, "
            f"or a list of up to {_MOST_CAPACITIES} of them from which each student draws one."
        )
    return capacities
