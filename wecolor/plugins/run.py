"""Run a user's function, trusting nothing that it returns."""

from __future__ import annotations

import reprlib
import traceback
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from wecolor.model.instance import Edge, Instance
from wecolor.model.steps import MAX_COLOR, Step
from wecolor.model.weights import is_integer
from wecolor.plugins.bins_so_far import BinsSoFar, place
from wecolor.plugins.watchdog import WATCHDOG
from wecolor.results.result import AlgorithmError

RULE = "chosen"

Function = Callable[..., Any]
Choices = Iterator[tuple[Any, Any]]
"""Pairs of an edge's index and its color, as a plug-in gave them."""


class _BadAnswer(Exception):
    """The plug-in returned something unusable. The message is a clause that follows “It”."""


def online_choices(function: Function, instance: Instance, bins: BinsSoFar) -> Choices:
    """Ask an online plug-in for one edge's color at a time. It never sees the instance."""
    return ((index, function(edge, bins)) for index, edge in enumerate(instance.edges))


def offline_choices(function: Function, instance: Instance, bins: BinsSoFar) -> Choices:
    """Ask an offline plug-in, which gives colors in arrival order or pairs in its own order."""
    answer = function(instance, bins)
    if isinstance(answer, Mapping):
        answer = answer.items()
    if isinstance(answer, str) or not isinstance(answer, Iterable):
        raise _BadAnswer(
            f"returned {_shown(answer)}. Return a list of colors, or yield (index, color) pairs"
        )
    for index, item in enumerate(answer):
        is_pair = isinstance(item, tuple | list) and len(item) == 2
        yield (item[0], item[1]) if is_pair else (index, item)


def run_plugin(
    name: str,
    function: Function,
    choose: Callable[[Function, Instance, BinsSoFar], Choices],
    instance: Instance,
) -> list[Step]:
    """Return the plug-in's steps, ending early at one that overfills a bin."""
    bins = BinsSoFar()
    steps: dict[int, Step] = {}
    with _blaming(name, steps):
        for index, color in choose(function, instance, bins):
            step = _step(index, color, instance.size)
            if step.edge in steps:
                raise _BadAnswer(f"colored edge {step.edge + 1} (index {step.edge}) a second time")
            steps[step.edge] = step
            if not bins.fits(instance.edges[step.edge], step.color):
                break
            place(bins, instance.edges[step.edge], step.color)
    return list(steps.values())


def start_plugin(name: str, function: Function) -> Callable[[Edge], Step]:
    """Start an online plug-in on edges that are not known yet. Each call hands it the next one."""
    bins = BinsSoFar()
    steps: dict[int, Step] = {}

    def answer(edge: Edge) -> Step:
        with _blaming(name, steps):
            step = _step(len(steps), function(edge, bins), len(steps) + 1)
        steps[step.edge] = step
        place(bins, edge, step.color)
        return step

    return answer


@contextmanager
def _blaming(name: str, steps: dict[int, Step]) -> Iterator[None]:
    """Turn whatever a plug-in raises into an AlgorithmError with its steps so far."""
    try:
        with WATCHDOG.watching(name, steps):
            yield
    except (Exception, SystemExit) as error:
        reason = str(error) if isinstance(error, _BadAnswer) else f"raised {describe(error)}"
        message = f"The algorithm {name} fails at step {len(steps) + 1}. It {reason}."
        raise AlgorithmError(message, list(steps.values())) from error


def describe(error: BaseException) -> str:
    """An exception in one line, with the last place in the user's code that it passed."""
    text = f"{type(error).__name__}: {error}".rstrip(":. ")
    return text + place_in(traceback.extract_tb(error.__traceback__))


def place_in(frames: traceback.StackSummary) -> str:
    """The last place in the user's code among these frames, as ` (mine.py, line 3)`, or nothing."""
    package = Path(__file__).parents[1]
    called = max((i for i, frame in enumerate(frames) if frame.filename == __file__), default=0)
    theirs = [f for f in frames[called:] if not Path(f.filename).is_relative_to(package)]
    if not theirs:
        return ""
    # Any later frame in another file is in a library that the plug-in called.
    last = [frame for frame in theirs if frame.filename == theirs[0].filename][-1]
    return f" ({Path(last.filename).name}, line {last.lineno})"


def _step(index: Any, color: Any, size: int) -> Step:
    if not is_integer(index, 0, size - 1):
        raise _BadAnswer(
            f"gave a color for the index {_shown(index)}, but the {size:,} edges are indexed from 0"
        )
    if not is_integer(color, 1, MAX_COLOR):
        raise _BadAnswer(
            f"gave edge {index + 1} the color {_shown(color)}, "
            f"but a color is a whole number from 1 to {MAX_COLOR:,}"
        )
    return Step(int(index), int(color), RULE)


def _shown(value: object) -> str:
    too_long = isinstance(value, int) and value.bit_length() > 100
    return "a number of over 30 digits" if too_long else reprlib.repr(value)
