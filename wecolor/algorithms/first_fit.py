"""First-Fit, online, and First-Fit Decreasing."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping

from wecolor.algorithms.entry import MANUAL, Algorithm, Rule
from wecolor.algorithms.loads.room import HeavyRoomFinder, RoomFinder, room_finder
from wecolor.algorithms.special import special
from wecolor.model.bounds import Guarantee
from wecolor.model.instance import Instance
from wecolor.model.sizes import sizes_of
from wecolor.model.steps import Step


def first_fit(edges: Iterable[int], loads: RoomFinder | HeavyRoomFinder) -> Iterator[Step]:
    """Give each edge the least color with room at both ends."""
    for edge in edges:  # 1
        color = loads.least_with_room(edge)  # 2
        loads.place(edge, color)
        yield Step(edge, color, "least")


def first_fit_decreasing(instance: Instance, start: Iterable[Step] = ()) -> Iterator[Step]:
    """Take the steps `start`, then place the other edges by First-Fit, heaviest first."""
    loads, placed = room_finder(instance), set()
    for step in start:
        loads.place(step.edge, step.color)
        placed.add(step.edge)
        yield step
    edges = sizes_of(instance).heaviest_first()  # 1
    yield from first_fit((e for e in edges if e not in placed), loads)  # 2, 3


def _resume(instance: Instance, order: Iterable[int], given: Mapping[int, int]) -> Iterator[Step]:
    loads = room_finder(instance)
    for edge, color in given.items():
        loads.place(edge, color)
    return first_fit((edge for edge in order if edge not in given), loads)


LEAST = (
    "{passed}Color {color} is the least with room at both ends: "
    "it now holds {afterU} at {u} and {afterV} at {v}."
)

FIRST_FIT = Algorithm(
    name="first-fit",
    title="First-Fit",
    summary="Each edge takes the least color with room at both ends. No color ever closes.",
    online=True,
    run=lambda instance, options, solver: first_fit(range(instance.size), room_finder(instance)),
    resume=lambda instance, options, given: _resume(instance, range(instance.size), given),
    guarantees=lambda instance, options: [Guarantee("5m", "Correa and Goemans")],
    special=special("⌊1.7m⌋", "Dósa and Sgall 2013", any_fit=True),
    pseudocode=(
        "for each arriving edge u–v:",
        "  take the least color with room at u and at v",
    ),
    rules={"least": Rule((2,), LEAST)},
    policy="least",
    group="Fit rules",
    subjects=("bin-packing", "edge-coloring", "weighted"),
)

FIRST_FIT_DECREASING = Algorithm(
    name="first-fit-decreasing",
    title="First-Fit Decreasing",
    summary="First-Fit after sorting the edges, heaviest first.",
    sorts=True,
    online=False,
    run=lambda instance, options, solver: first_fit_decreasing(instance),
    resume=lambda instance, options, given: _resume(
        instance, sizes_of(instance).heaviest_first(), given
    ),
    guarantees=lambda instance, options: [Guarantee("3m", MANUAL)],
    special=special("(11m + 6)/9", "Dósa, Li, Han and Tuza 2013", any_fit=True),
    pseudocode=(
        "sort the edges, heaviest first",
        "for each edge u–v in that order:",
        "  take the least color with room at u and at v",
    ),
    rules={"least": Rule((3,), LEAST)},
    policy="least",
    group="Fit rules",
    subjects=("bin-packing", "weighted"),
)
