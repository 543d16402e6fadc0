"""What every kind of question does: pose a variant, and mark an answer to it."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Sequence
from fractions import Fraction
from typing import Any, ClassVar, NamedTuple

from wecolor.errors import InputError
from wecolor.families.dice import Dice
from wecolor.model.checker import Color, Violation
from wecolor.model.instance import Instance
from wecolor.model.structure import is_bin_packing, is_classical
from wecolor.model.weights import is_integer
from wecolor.teaching.homework.fields import Fields
from wecolor.teaching.homework.sources import MAX_EDGES

Answer = Any
"""An answer as a hand-in's JSON has it. Each kind's docstring gives its shape."""


class Variant(NamedTuple):
    """A question as one student gets it. `key` and `hardness` never go to their browser."""

    instance: Instance
    prompt: str
    given: tuple[int, ...] = ()
    """The colors that the question comes with, with 0 for an edge that has none."""
    key: Answer = None
    hardness: tuple[int, ...] | None = None
    """Equal for variants that are about equally hard, and None for a trivial one."""
    limit: int = 0
    """The most colors that an answer may use, where the prompt names a number."""


class Figure(NamedTuple):
    """An answer as a picture: a coloring, replayed in arrival order, and what to light in it."""

    instance: Instance
    colors: Sequence[int] = ()
    edges: Sequence[int] = ()
    vertices: Sequence[int] = ()


class Verdict(NamedTuple):
    """One step of a trace: the color that was chosen, the one that was due, and why."""

    color: int
    due: int
    sentence: str


class Mark(NamedTuple):
    """`share` is the part of the points that an answer earns, and `comment` says why."""

    share: Fraction
    comment: str
    figure: Figure
    steps: tuple[Verdict, ...] = ()


class Unfit(InputError):
    """The question cannot be asked of this instance."""


class Malformed(InputError):
    """An answer has a shape that the page never gives it."""


class Kind(ABC):
    """A question's own settings, read from its table."""

    name: ClassVar[str]
    title: str
    fixed: bool
    """Whether everyone gets the same variant."""
    rule: str
    """How it is marked, in a sentence for the student."""
    wants: ClassVar[str]
    """What makes a variant worth asking, to follow "one in which"."""

    @abstractmethod
    def __init__(self, fields: Fields) -> None: ...

    @abstractmethod
    def draw(self, dice: Dice) -> Variant:
        """One candidate, which may be trivial. Raises `Unfit` or `Unproved`."""

    @abstractmethod
    def mark(self, variant: Variant, answer: Answer) -> Mark:
        """Raises `Malformed`."""

    def solution(self, variant: Variant) -> Mark:
        """The key, in words and as a figure."""
        return self.mark(variant, variant.key)


class Words(NamedTuple):
    """What an instance's edges and colors are called."""

    edge: str
    color: str

    @classmethod
    def of(cls, instance: Instance) -> Words:
        return cls("item", "bin") if is_bin_packing(instance) else cls("edge", "color")


def setting(instance: Instance) -> str:
    """The sentence on what a proper answer is, with which a prompt starts."""
    capacity = instance.notation.capacity_text
    if is_bin_packing(instance):
        return f"A bin holds {capacity}."
    if is_classical(instance):
        return "Edges that meet need different colors."
    return f"At each vertex, one color's weights may add up to at most {capacity}."


def edge_text(instance: Instance, edge: int) -> str:
    """`item 3 (40)`, `edge 3 (a–b)` or `edge 3 (a–b, 40)`."""
    source, target, weight = instance.edges[edge]
    if is_bin_packing(instance):
        return f"item {edge + 1} ({instance.notation.text(weight)})"
    size = "" if is_classical(instance) else f", {instance.notation.text(weight)}"
    return f"edge {edge + 1} ({source}–{target}{size})"


def bin_text(instance: Instance, vertex: str, color: Color, edges: Sequence[int]) -> str:
    """What a bin with these edges holds, and whether that fits, as a clause."""
    items = is_bin_packing(instance)
    if is_classical(instance) and not items:
        if len(edges) > 1:
            return f"{len(edges)} edges of color {color} meet at {vertex}"
        return f"{'only one' if edges else 'no'} edge at {vertex} has color {color}"
    where = f"bin {color}" if items else f"color {color} at {vertex}"
    if not edges:
        return f"{where} is empty"
    text, weights = instance.notation.text, [instance.weights[e] for e in edges]
    load = sum(weights, Fraction(0))
    held = " + ".join(map(text, weights)) + f" = {text(load)}" * (len(edges) > 1)
    verdict = f"is over {instance.notation.capacity_text}" if load > 1 else "fits"
    return f"{where} holds {held}, which {verdict}"


def overflow_text(instance: Instance, violation: Violation) -> str:
    vertex, color, _, numbers = violation
    return bin_text(instance, vertex, color, [number - 1 for number in numbers])


def capitalized(clause: str) -> str:
    return clause[0].upper() + clause[1:]


def whole_numbers(answer: Answer, longest: int, least: int, most: int) -> list[int]:
    """The answer as a short list of numbers in this range. Raises `Malformed`."""
    if not isinstance(answer, list) or len(answer) > longest:
        raise Malformed(f"It must be a list of at most {longest} numbers.")
    if not all(is_integer(number, least, most) for number in answer):
        raise Malformed(f"Its numbers must be whole, and from {least} to {most:,}.")
    return answer


def given_colors(fields: Fields, instance: Instance, least: int) -> tuple[int, ...]:
    """The `colors` that a set gives with a fixed instance."""
    colors = fields.required("colors", "[1, 2, 1]")
    whole = isinstance(colors, list) and all(is_integer(c, least, MAX_EDGES) for c in colors)
    if not whole or len(colors) != instance.size:
        raise InputError(
            f"“colors” must list {instance.size} numbers from {least} to {MAX_EDGES}, "
            "one for each edge in order."
        )
    return tuple(colors)
