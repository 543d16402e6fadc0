"""Best-Fit and Worst-Fit, online, and Best-Fit Decreasing.

A color's *fullness* for an edge is the sum of its loads at the edge's two ends.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping

from wecolor.algorithms.entry import MANUAL, Algorithm, Rule
from wecolor.algorithms.loads.fullness import FullnessFinder, Preference, fullness_finder
from wecolor.algorithms.special import special
from wecolor.model.bounds import Guarantee
from wecolor.model.instance import Instance
from wecolor.model.sizes import sizes_of
from wecolor.model.steps import Step


def best_or_worst_fit(edges: Iterable[int], loads: FullnessFinder) -> Iterator[Step]:
    """Give each edge the fullest color with room, or the emptiest: `loads` knows which."""
    for edge in edges:  # 1
        if color := loads.preferred_with_room(edge):  # 2, 3
            rule: str = loads.preference
        else:
            color, rule = loads.highest + 1, "new"  # 4
        loads.place(edge, color)
        yield Step(edge, color, rule)


def _run(
    instance: Instance, preference: Preference, given: Mapping[int, int], decreasing: bool = False
) -> Iterator[Step]:
    edges = sizes_of(instance).heaviest_first() if decreasing else range(instance.size)
    loads = fullness_finder(instance, preference, given)
    return best_or_worst_fit((edge for edge in edges if edge not in given), loads)


def _pseudocode(preference: Preference) -> tuple[str, ...]:
    return (
        "  if some color in use has room at u and at v:",
        f"    take the {preference}, by its loads at u and v together",
        "  else: take a new color",
    )


def _rules(preference: Preference, first_line: int) -> dict[str, Rule]:
    chosen = (
        f"Of the colors with room at both ends, {{color}} was the {preference}. "
        "It now holds {afterU} at {u} and {afterV} at {v}."
    )
    new = "No color in use has room at both {u} and {v}, so it takes the new color {color}."
    return {
        preference: Rule((first_line, first_line + 1), chosen),
        "new": Rule((first_line + 2,), new),
    }


BEST_FIT = Algorithm(
    name="best-fit",
    title="Best-Fit",
    summary="Each edge takes the fullest color with room at both ends, or else a new one.",
    online=True,
    run=lambda instance, options, solver: _run(instance, "fullest", {}),
    resume=lambda instance, options, given: _run(instance, "fullest", given),
    guarantees=lambda instance, options: [],
    special=special("⌊1.7m⌋", "Dósa and Sgall 2014", any_fit=True),
    trap="best-fit-trap",
    pseudocode=("for each arriving edge u–v:", *_pseudocode("fullest")),
    rules=_rules("fullest", 2),
    policy="fullest",
    group="Fit rules",
    subjects=("bin-packing",),
)

WORST_FIT = Algorithm(
    name="worst-fit",
    title="Worst-Fit",
    summary="Each edge takes the emptiest color with room at both ends, or else a new one.",
    online=True,
    run=lambda instance, options, solver: _run(instance, "emptiest", {}),
    resume=lambda instance, options, given: _run(instance, "emptiest", given),
    guarantees=lambda instance, options: [],
    special=special("2m − 1", MANUAL, any_fit=True),
    trap="worst-fit-trap",
    pseudocode=("for each arriving edge u–v:", *_pseudocode("emptiest")),
    rules=_rules("emptiest", 2),
    policy="emptiest",
    group="Fit rules",
    subjects=("bin-packing",),
)

BEST_FIT_DECREASING = Algorithm(
    name="best-fit-decreasing",
    title="Best-Fit Decreasing",
    summary="Best-Fit after sorting the edges, heaviest first.",
    sorts=True,
    online=False,
    run=lambda instance, options, solver: _run(instance, "fullest", {}, decreasing=True),
    resume=lambda instance, options, given: _run(instance, "fullest", given, decreasing=True),
    guarantees=lambda instance, options: [Guarantee("3m", MANUAL)],
    special=special("11m/9 + 4", "Johnson, Demers, Ullman, Garey and Graham 1974", any_fit=True),
    pseudocode=(
        "sort the edges, heaviest first",
        "for each edge u–v in that order:",
        *_pseudocode("fullest"),
    ),
    rules=_rules("fullest", 3),
    policy="fullest",
    group="Fit rules",
    subjects=("bin-packing", "weighted"),
)
