"""What an algorithm is: a generator of steps, and an entry that describes it."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from itertools import count
from typing import Literal, NamedTuple

from wecolor.bounds import Guarantee
from wecolor.errors import InputError
from wecolor.instance import Instance
from wecolor.solver import Solver
from wecolor.weights import is_integer, quoted

PAPER = "Sannyasi 2020"
TYPES = 12
TYPE_RANGE = range(2, 101)
MAX_COLOR = 10**9

Arrival = tuple[int, int, int, Fraction]
"""An edge as an online algorithm is handed it: its index, its two ends and its weight."""


class Step(NamedTuple):
    """One edge takes a color. `edge` indexes `Instance.edges`, and `at` `Instance.vertices`."""

    edge: int
    color: int
    rule: str
    closed: int = 0
    """The color that closed to make way, or 0."""
    type: int = 0
    """The edge's Harmonic type, or 0."""
    at: int = -1
    """The vertex being visited, or -1."""


class Rule(NamedTuple):
    """The pseudocode lines (from 1) that a kind of step runs, and its sentence.

    The player fills in {u} {v} {w} {color} {type} {closed}; the visited vertex {at} and the
    {far} end; the color's load {before} and {after} at {at} (else at {u}), and {afterU} and
    {afterV} at each end; {closedLoad}; and {passed}, a sentence on the lower colors.
    """

    lines: tuple[int, ...]
    sentence: str


@dataclass(frozen=True)
class Options:
    """The parameters of the algorithms that have any."""

    types: int = TYPES
    root: str | None = None

    def __post_init__(self) -> None:
        if not is_integer(self.types) or self.types not in TYPE_RANGE:
            raise InputError(f"M, the number of types, must be from 2 to 100, not {self.types!r}.")
        object.__setattr__(self, "types", int(self.types))
        if self.root is not None:  # `from_edges` turns the vertex 1 into "1".
            object.__setattr__(self, "root", str(self.root))

    def checked_for(self, instance: Instance) -> Options:
        """Refuse a root that is no vertex, whether or not an algorithm would come to use it."""
        self.root_in(instance)
        return self

    def root_in(self, instance: Instance) -> int | None:
        """The index of the chosen root, if one was chosen."""
        if self.root is None:
            return None
        if self.root not in instance.vertices:
            raise InputError(f"The root {quoted(self.root)} is not a vertex of this instance.")
        return instance.vertices.index(self.root)


@dataclass(frozen=True, kw_only=True)
class Algorithm:
    """A registry entry: all that pages, commands and tests know of an algorithm."""

    name: str
    title: str
    summary: str
    online: bool
    run: Callable[[Instance, Options, Solver], Iterable[Step]]
    guarantees: Callable[[Instance, Options], list[Guarantee]]
    pseudocode: tuple[str, ...]
    rules: Mapping[str, Rule]
    policy: Literal["pair", "tree", "least", "free"]
    """How it passes colors over, so that the player can say why: an open color for each pair,
    open colors handed down a tree, the least color with room, or a rule of its own."""
    obstacle: Callable[[Instance], str | None] = lambda instance: None
    """Why it does not apply to an instance, or None when it does."""
    at_least: Callable[[Instance, Options, Solver], int] = lambda instance, options, solver: 0
    """A quick count of colors that it is sure to use, so that `best` can skip a hopeless run."""
    parameters: tuple[Literal["types", "root"], ...] = ()
    pinned: bool = True
    """False when it has many right answers, so that a saved replay must carry its steps."""

    @property
    def kind(self) -> str:
        return "online" if self.online else "offline"

    def settings(self, options: Options) -> tuple[object, ...]:
        """The options that its coloring depends on."""
        return tuple(getattr(options, name) for name in self.parameters)


def arrivals(instance: Instance) -> Iterator[Arrival]:
    """The edges one at a time."""
    return zip(count(), instance.sources, instance.targets, instance.weights)


def colors_of(steps: Iterable[Step], size: int) -> list[int]:
    """The steps' colors in arrival order, with 0 for an edge that has none."""
    colors = [0] * size
    for step in steps:
        colors[step.edge] = step.color
    return colors
