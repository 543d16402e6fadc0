"""The parts of a lesson. Every number in a lesson is computed from its instances."""

from __future__ import annotations

from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from wecolor.families import examples
from wecolor.model.instance import Instance
from wecolor.results.result import Result
from wecolor.results.run import color


class Scene(NamedTuple):
    """A paragraph of Markdown, and the replay that it speaks of."""

    label: str
    text: str
    result: Result
    step: int = 0
    as_switch: bool = False
    pin: int = -1
    """A vertex whose bins stay in view."""


class Question(NamedTuple):
    prompt: str
    answer: int
    hint: str
    explanation: str


class Lesson(NamedTuple):
    scenes: list[Scene]
    question: Question


Sliders = Mapping[str, tuple[int, int, int]]
"""Each slider's minimum, maximum and default, by the name of the lesson's parameter."""


@lru_cache(64)
def solved(instance: Instance | str, algorithm: str) -> Result:
    """The algorithm's result, cached. m must be proved with no search, since lessons state it."""
    instance = examples.instance_of(instance) if isinstance(instance, str) else instance
    result = color(instance, algorithm, time_limit=0)
    if not result.m.exact:
        raise AssertionError("a lesson's m is not proved")
    return result


def optimum(instance: Instance | str) -> Result:
    best = solved(instance, "best")
    if not best.optimal:
        raise AssertionError("a lesson's optimum is not proved")
    return best
