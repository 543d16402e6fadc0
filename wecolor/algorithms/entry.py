"""What an algorithm is: a generator of steps, and an entry that describes it."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from itertools import count
from typing import Literal, NamedTuple

from wecolor.model.bounds import Guarantee
from wecolor.model.instance import Instance
from wecolor.model.options import Options
from wecolor.model.steps import Step
from wecolor.optimum.solver import Solver

PAPER = "Sannyasi 2020"


class Rule(NamedTuple):
    """The pseudocode lines (from 1) that a kind of step runs, and its sentence.

    The player fills in {u} {v} {w} {color} {type} {closed}; the visited vertex {at} and the
    {far} end; the color's load {before} and {after} at {at} (else at {u}), and {afterU} and
    {afterV} at each end; {closedLoad}; and {passed}, a sentence on the lower colors.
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
    """A quick lower bound on the colors that it will use."""
    parameters: tuple[Literal["types", "root"], ...] = ()
    pinned: bool = True
    """False when it has many right answers, so that a saved replay must carry its steps."""

    @property
    def kind(self) -> str:
        return "online" if self.online else "offline"

    def settings(self, options: Options) -> tuple[object, ...]:
        """The values of the options that its coloring depends on."""
        return tuple(getattr(options, name) for name in self.parameters)


def arrivals(instance: Instance) -> Iterator[tuple[int, int, int, Fraction]]:
    """Each edge in arrival order: its index, its two ends and its weight."""
    return zip(count(), instance.sources, instance.targets, instance.weights)
