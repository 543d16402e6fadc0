"""Grow an instance edge by edge, building on the colors that the algorithm has just given.

An edge needs a new color when every color is blocked at one of its ends. So a *round* picks two
vertices as its *target*, adds edges that bring more colors to them, and then joins the two by an
edge just too heavy for the room that is left. It knows nothing of the algorithm but its colors.
"""

from __future__ import annotations

from collections.abc import Callable, Generator, Iterator
from fractions import Fraction
from itertools import count, islice

from wecolor.errors import NotApplicable
from wecolor.families.dice import Dice
from wecolor.model.instance import Edge, Instance
from wecolor.model.options import Options
from wecolor.optimum.solver import Solver
from wecolor.results.result import AlgorithmError, Result
from wecolor.results.run import run

_PATIENCE = 30
"""A round is given up after this many edges in a row that bring nothing."""
_SETBACKS = 12
"""A growth starts afresh after this many rounds given up since its highest color."""
_FINEST = Fraction(1, 10**40)

Target = tuple[str, str]
Weigher = Callable[[Dice, Fraction], Fraction]
"""Picks a weight, given a bin's load."""


def grow(
    dice: Dice, algorithm: str, options: Options, edges: int, vertices: int
) -> Iterator[Instance | None]:
    """Yield each instance that is worth testing, and None for each edge that was tried in vain."""
    while True:
        most_bins = dice.pick((1, 2, 2, 2, 3, 4))
        won: list[Result] = []
        setbacks = most_won = 0
        while setbacks < _SETBACKS:
            round_ = _Round(dice, won[-1] if won else None, vertices)
            if result := (yield from round_.play(algorithm, options, edges, most_bins)):
                won.append(result)
                if len(won) > most_won:
                    setbacks, most_won = 0, len(won)
            elif (setbacks := setbacks + 1) % 3 == 0:
                del won[-1:]  # The last round that was won may have left nothing to build on.


class _Round:
    """One attempt to make the algorithm take a higher color, while m stays within a limit."""

    def __init__(self, dice: Dice, result: Result | None, vertices: int) -> None:
        self._dice, self._result, self._vertices = dice, result, vertices
        self._instance = result.instance if result else Instance.from_edges([])
        names = [*self._new_names(2), *dice.shuffled(self._instance.vertices)]
        self._target = names[0], names[1]
        styles: list[list[Weigher]] = [[_well_within], [_well_within], [_just_past], _WEIGHERS]
        self._weighers = dice.pick(styles)

    def play(
        self, algorithm: str, options: Options, edges: int, most_bins: int
    ) -> Generator[Instance | None, None, Result | None]:
        """Return the result with the higher color, or None if the round is given up."""
        start = best = self._score(self._result)
        misses = 0
        while misses < _PATIENCE and self._instance.size < edges:
            misses += 1
            instance = Instance.from_edges([*self._instance.edges, self._next_edge()])
            try:
                result = run(algorithm, options, Solver(instance, 0))
            except (NotApplicable, AlgorithmError) as error:
                yield instance if isinstance(error, AlgorithmError) else None
                continue
            if (score := self._score(result)) <= best or result.m.upper > most_bins:
                yield None
                continue
            yield instance
            if score[0] > start[0]:
                return result
            self._instance, self._result, best, misses = instance, result, score, 0
        yield None
        return None

    def _score(self, result: Result | None) -> tuple[int, int]:
        """The highest color, then the number of colors at the target."""
        if not result:
            return 0, 0
        edges = zip(result.instance.edges, result.colors)
        near = {color for (u, v, _), color in edges if u in self._target or v in self._target}
        return result.highest_color, len(near)

    def _next_edge(self) -> Edge:
        dice, colors = self._dice, self._result.colors if self._result else []
        at_target = [self._loads(end) for end in self._target]
        wanted = [e for e, c in enumerate(colors) if all(c not in loads for loads in at_target)]
        if not wanted:
            fullest = (max(loads.get(c, Fraction(0)) for loads in at_target) for c in set(colors))
            weigh = dice.pick((_just_past, _just_past, dice.pick(_WEIGHERS)))
            return Edge(*self._target, weigh(dice, min(fullest, default=Fraction(1, 2))))
        # Reach for a vertex that has a color which the target lacks, or for any other.
        edge = dice.pick(wanted)
        others = [name for name in self._instance.vertices if name not in self._target]
        new = [name for name in self._new_names(3) if name not in self._target]
        ends = list(self._instance.edges[edge][:2])
        far = dice.pick(dice.pick([ends, ends, others, new or others]))
        loads = self._loads(far)
        load = loads.get(colors[edge]) or dice.pick([*loads.values()] or [Fraction(0)])
        return Edge(dice.pick(self._target), far, dice.pick(self._weighers)(dice, load))

    def _loads(self, name: str) -> dict[int, Fraction]:
        if not self._result or name not in self._instance.vertices:
            return {}
        bins = self._result.timeline.bins(self._instance.vertices.index(name), self._instance.size)
        return {color: bin_.load for color, bin_ in bins.items()}

    def _new_names(self, most: int) -> list[str]:
        """Up to so many names of new vertices, as far as the limit on vertices allows."""
        names = (name for name in map(str, count()) if name not in self._instance.vertices)
        return list(islice(names, min(most, self._vertices - len(self._instance.vertices))))


def _scale(below: Fraction) -> Fraction:
    """The largest power of ten below a number, but not finer than a file can hold."""
    scale = Fraction(1, 10)
    while scale >= below and scale > _FINEST:
        scale /= 10
    return scale


def _well_within(dice: Dice, load: Fraction) -> Fraction:
    """A weight that fits in the bin, and leaves most of its room."""
    return _scale((1 - load or Fraction(1)) / dice.pick((2, 20)))


def _just_past(dice: Dice, load: Fraction) -> Fraction:
    """A weight that only just does not fit in the bin."""
    return min(1 - load + _scale(load / 2), Fraction(1))


def _any_scale(dice: Dice, load: Fraction) -> Fraction:
    """1, a little over a half or a third, or a power of ten, whatever the load."""
    tiny = Fraction(1, 10 ** (1 + dice.below(9)))
    return dice.pick((Fraction(1), Fraction("0.51"), Fraction("0.34"), tiny))


_WEIGHERS: list[Weigher] = [_well_within, _just_past, _any_scale]
