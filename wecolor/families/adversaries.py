"""Adversaries, which pick each edge after seeing the last one's color, and beat any online rule.

An adversary is a generator that yields a move and is sent its color. A *game* is one of them
against an opponent, which is an online algorithm or a person.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Generator, Iterable
from fractions import Fraction
from functools import cached_property
from itertools import count
from typing import Any, NamedTuple

from wecolor.errors import InputError
from wecolor.model.instance import Edge, Instance
from wecolor.model.options import TYPES, Options
from wecolor.model.steps import MAX_COLOR
from wecolor.model.timeline import Timeline
from wecolor.model.weights import exact_text, is_integer
from wecolor.optimum.solver import Solver
from wecolor.results.opponent import Opponent
from wecolor.results.result import Result
from wecolor.results.run import run
from wecolor.wording import counted, listed, quoted

DEGREE = 3
DEGREES = range(2, 21)
_MOST_EDGES = 100_000
"""An opponent that keeps changing its colors can hold out for exponentially many stars."""


class Move(NamedTuple):
    """The edge that an adversary sends, and a sentence on why."""

    edge: Edge
    reason: str


Moves = Generator[Move, int, str]
"""Is sent each move's color, and returns a sentence on why it stops."""


def _bin_packing(degree: int) -> Moves:
    """Force 5/3 of the optimum."""
    used = set()

    def item(size: str, reason: str) -> Move:
        return Move(Edge("a", "b", Fraction(size)), reason)

    for _ in range(6):
        used.add((yield item("0.15", "Six items of 0.15 fit in one bin. A second ends the game.")))
        if len(used) > 1:
            return "A second bin is in use, and one would hold everything."
    for _ in range(6):
        used.add((yield item("0.34", "The first bin is too full for 0.34, and three would do.")))
    if len(used) >= 5:
        return "Three bins would do, each with two items of 0.34 and two of 0.15."
    for _ in range(6):
        yield item("0.51", "Every bin is over half full, so each 0.51 needs a new one.")
    return "Six bins would do, each with 0.51, 0.34 and 0.15."


def _edge_coloring(degree: int) -> Moves:
    """Force 2Δ − 1 colors on a forest that needs only Δ."""
    used: set[int] = set()
    centers: dict[frozenset[int], list[str]] = defaultdict(list)
    reason = f"New stars of {counted(degree - 1, 'edge')} come until {degree} have the same colors."
    for star in count(1):
        colors = set()
        for leaf in range(1, degree):
            colors.add((yield Move(Edge(f"s{star}", f"s{star}.{leaf}", Fraction(1)), reason)))
        used |= colors
        if len(used) >= 2 * degree - 1:
            return f"{len(used)} colors are in use already, on stars that need {degree - 1}."
        alike = centers[frozenset(colors)]
        alike.append(f"s{star}")
        if len(alike) == degree:
            break
    reason = f"{listed([*alike])} have the same colors, so each edge from the hub needs another."
    for center in alike:
        yield Move(Edge("hub", center, Fraction(1)), reason)
    return f"This is a forest of degree {degree}, so {degree} colors would do."


class Adversary(NamedTuple):
    title: str
    summary: str
    source: str
    moves: Callable[[int], Moves]


ADVERSARIES = {
    "bin-packing": Adversary(
        "Five thirds",
        "Sends items of 0.15, 0.34 and 0.51, and stops once 5/3 of the optimum is in use.",
        "Balogh, Békési, Dósa, Sgall and van Stee 2015 show that no more can be forced",
        _bin_packing,
    ),
    "edge-coloring": Adversary(
        "Stars and a hub",
        "Sends stars until Δ have the same colors, then joins them: 2Δ − 1 colors on a forest.",
        "Bar-Noy, Motwani and Naor",
        _edge_coloring,
    ),
}


class Game:
    """The position after an opponent has answered an adversary with these colors.

    >>> game = Game("bin-packing", [1]).answer(2)
    >>> game.over, game.colors_used, game.optimum
    (True, 2, 1)
    """

    def __init__(self, name: str, colors: Iterable[int] = (), *, degree: int = DEGREE) -> None:
        self.name, self.degree, self.colors = name, degree, list(colors)
        for color in self.colors:
            if not is_integer(color, 1, MAX_COLOR):
                raise InputError(f"A color is a whole number from 1, not {quoted(str(color))}.")
        answers = iter(self.colors)
        edges, reason = _play(name, degree, lambda edge: next(answers, None))
        if len(edges) < len(self.colors):
            raise InputError(f"The game is over after {counted(len(edges), 'edge')}.")
        self.instance = Instance.from_edges(edges)
        """All that was sent. Until the game is over, its last edge is waiting for a color."""
        self.reason = reason
        """Why the adversary sent that edge, or why it stopped."""
        self.over = len(edges) == len(self.colors)
        self.colors_used = len(set(self.colors))
        self.result: Result | None = None
        """The opponent's run, if it was an algorithm."""
        self.timeline = Timeline.of_colors(self.instance, self.colors)
        for _, edge, vertex, color, load in self.timeline.overflows():
            weight = self.instance.weights[edge]
            raise InputError(
                f"Color {color} has no room at {self.instance.vertices[vertex]}: "
                f"{self.instance.notation.sum_text(load - weight, weight)}."
            )

    def __repr__(self) -> str:
        return f"<Game: {self.name}, {counted(self.colors_used, 'color')} against {self.optimum}>"

    def answer(self, color: int) -> Game:
        """The game after the waiting edge takes the color. One with no room is an InputError."""
        return Game(self.name, [*self.colors, color], degree=self.degree)

    @cached_property
    def best(self) -> Result:
        """An optimal coloring of all that was sent."""
        return run("best", Options(), Solver(self.instance, 0))

    @property
    def optimum(self) -> int:
        return self.best.colors_used

    def to_json(self) -> dict[str, Any]:
        """What `wecolor adversary --json` prints."""
        return {
            "edges": [[u, v, exact_text(weight)] for u, v, weight in self.instance.edges],
            "colors": self.colors,
            "colors_used": self.colors_used,
            "optimum": self.optimum,
        }


def adversary(name: str, algorithm: str, *, degree: int = DEGREE, types: int = TYPES) -> Game:
    """Return the finished Game of an adversary against an online algorithm or plug-in.

    `degree` is the Δ that `edge-coloring` aims for.

    >>> adversary("bin-packing", "first-fit")
    <Game: bin-packing, 10 colors against 6>
    """
    opponent = Opponent(algorithm, types=types)
    _play(name, degree, opponent.color)
    result = opponent.result()
    game = Game(name, result.colors, degree=degree)
    game.result = result
    return game


def _play(name: str, degree: int, answer: Callable[[Edge], int | None]) -> tuple[list[Edge], str]:
    """The edges sent and the last reason, once the adversary stops or an edge gets no answer."""
    if not isinstance(name, str) or name not in ADVERSARIES:
        names = ", ".join(ADVERSARIES)
        raise InputError(f"There is no adversary {quoted(str(name))}. Choose: {names}.")
    if not is_integer(degree, DEGREES[0], DEGREES[-1]):
        raise InputError(f"The degree must be from {DEGREES[0]} to {DEGREES[-1]}, not {degree!r}.")
    moves, edges = ADVERSARIES[name].moves(int(degree)), []
    move = next(moves)
    for _ in range(_MOST_EDGES):
        edges.append(move.edge)
        if (color := answer(move.edge)) is None:
            return edges, move.reason
        try:
            move = moves.send(color)
        except StopIteration as stop:
            return edges, stop.value
    raise InputError(f"The game passes the limit of {_MOST_EDGES:,} edges. Try a lower degree.")
