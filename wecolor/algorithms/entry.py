"""What an algorithm is: a generator of steps, and an entry that describes it."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from itertools import count
from typing import Literal, NamedTuple

from wecolor.model.bounds import Guarantee
from wecolor.model.instance import Edge, Instance
from wecolor.model.options import Options
from wecolor.model.steps import Beat, Step
from wecolor.model.structure import Subject
from wecolor.optimum.solver import Solver

PAPER = "Sannyasi 2020"
MANUAL = "wecolor manual, Algorithms"

Group = Literal["Fit rules", "Harmonic", "Breadth first", "Matchings", "Search", "Plug-ins"]
Arrival = tuple[int, int, int, Fraction]
"""An edge's index, its two ends and its weight."""


class Rule(NamedTuple):
    """The pseudocode lines (from 1) that a kind of step or beat runs, and its sentence.

    For a step the player fills in {u} {v} {w} {color} {type} {closed} {capacity}; the visited
    vertex {at} and the {far} end; the color's load {before} and {after} at {at} (else at {u}), and
    {afterU} and {afterV} at each end; {closedLoad}; the fit tests {sum} and {closedSum}, such as
    "0.5 + 0.25 ≤ 1"; and {passed}, a sentence on the lower colors.
    For a beat it fills in {u} {v}, and its vertices {x} {y} {z}, colors {a} {b} and {edges}.
    """

    lines: tuple[int, ...]
    sentence: str


@dataclass(frozen=True, kw_only=True)
class Algorithm:
    """A registry entry: all that pages, commands and tests know of an algorithm."""

    name: str
    title: str
    summary: str
    online: bool
    run: Callable[[Instance, Options, Solver], Iterable[Step | Beat]]
    guarantees: Callable[[Instance, Options], list[Guarantee]]
    pseudocode: tuple[str, ...]
    rules: Mapping[str, Rule]
    policy: Literal["pair", "tree", "least", "fullest", "emptiest", "recolor", "free"]
    """How it chooses, so that the player can say why: an open color for each pair; open colors
    handed down a tree; the least, fullest or emptiest color with room; a missing color, freed by
    recoloring if need be; or a rule of its own."""
    obstacle: Callable[[Instance], str | None] = lambda instance: None
    """Why it does not apply to an instance, or None when it does."""
    special: Callable[[Instance], list[Guarantee]] = lambda instance: []
    """The further guarantees that it has on special kinds of instance."""
    trap: str | None = None
    """If it has no bound in m, the name of the example that shows why."""
    at_least: Callable[[Instance, Options, Solver], int] = lambda instance, options, solver: 0
    """A quick lower bound on the colors that it will use."""
    parameters: tuple[Literal["types", "root"], ...] = ()
    pinned: bool = True
    """False when it has many right answers, so that a saved replay must carry its steps."""
    resume: Callable[[Instance, Options, Mapping[int, int]], Iterator[Step]] | None = None
    """Its remaining steps, once some edges have the given colors, which need not be its own."""
    start: Callable[[], Callable[[Edge], Step]] | None = None
    """Starts a run that is handed one edge at a time. A pinned online algorithm needs none."""
    group: Group = "Plug-ins"
    from_paper: bool = False
    subjects: tuple[Subject, ...] = ()
    """The kinds of instance that it was made for. It may apply to others too."""
    type_word: str = "type"
    """What it calls a step's `type`."""
    sorts: bool = False
    """Whether its first line sorts the edges, heaviest first, for all its steps."""

    @property
    def kind(self) -> str:
        return "online" if self.online else "offline"

    def settings(self, options: Options) -> tuple[object, ...]:
        """The values of the options that its coloring depends on."""
        return tuple(getattr(options, name) for name in self.parameters)


def arrivals(instance: Instance) -> Iterator[Arrival]:
    """The edges in arrival order."""
    return zip(count(), instance.sources, instance.targets, instance.weights)
