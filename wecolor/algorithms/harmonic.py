"""Next-Fit and Harmonic, online (Algorithms 1 and 2 of arXiv:2012.15056), and Merged Harmonic."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping

from wecolor.algorithms.entry import MANUAL, PAPER, Algorithm, Arrival, Rule, arrivals
from wecolor.algorithms.loads.estimates import harmonic_colors
from wecolor.algorithms.loads.exact import EmptyFinder
from wecolor.algorithms.special import special
from wecolor.algorithms.weight_types import TypeOf, harmonic_types, merged_class
from wecolor.model.bounds import Guarantee
from wecolor.model.instance import Instance
from wecolor.model.options import TYPES
from wecolor.model.steps import Step

OpenColors = dict[tuple[int, int, int], int]
"""The open color, by a pair's lower vertex, its higher vertex and a type."""


def harmonic(
    edges: Iterable[Arrival], type_of: TypeOf, loads: EmptyFinder, open_colors: OpenColors
) -> Iterator[Step]:
    """Keep one open color for each pair of vertices and each type. One type gives Next-Fit."""
    for edge, u, v, weight in edges:  # 1
        k = type_of(weight)  # 2
        pair_and_type = (u, v, k) if u < v else (v, u, k)
        color = open_colors.get(pair_and_type, 0)
        if color and loads.fits(edge, color):  # 3
            rule, closed = "fits", 0
        else:
            rule, closed = "closes" if color else "opens", color  # 4
            color = open_colors[pair_and_type] = loads.least_empty(u, v)  # 5
        loads.place(edge, color)
        yield Step(edge, color, rule, closed, k)


def _run(instance: Instance, type_of: TypeOf) -> Iterator[Step]:
    return harmonic(arrivals(instance), type_of, EmptyFinder(instance), {})


def _resume(instance: Instance, type_of: TypeOf, given: Mapping[int, int]) -> Iterator[Step]:
    """Go on from the given colors. A pair's open color of a type is the last that it opened."""
    loads, open_colors, opened = EmptyFinder(instance), OpenColors(), set()
    for edge, u, v, weight in arrivals(instance):
        if edge in given:
            loads.place(edge, given[edge])
            pair_and_type = min(u, v), max(u, v), type_of(weight)
            if (pair_and_type, given[edge]) not in opened:
                opened.add((pair_and_type, given[edge]))
                open_colors[pair_and_type] = given[edge]
    rest = (arrival for arrival in arrivals(instance) if arrival[0] not in given)
    return harmonic(rest, type_of, loads, open_colors)


_THEOREM = f"{PAPER}, Theorem 3.6"
_LEAST = "Color {color} is the least that is empty at both {u} and {v}."
_FITS = "Open color {color} holds {before}, and {sum}, so the edge joins it."
_CLOSES = "Open color {closed} closes, since {closedSum}. "


def _rules(word: str) -> dict[str, Rule]:
    has = f"It has {word} {{type}}"
    return {
        "fits": Rule((3,), f"{has}. {_FITS}"),
        "opens": Rule((5,), f"{has}, for which this pair has no open color. {_LEAST}"),
        "closes": Rule((4, 5), f"{has}. {_CLOSES}{_LEAST}"),
    }


NEXT_FIT = Algorithm(
    name="next-fit",
    title="Next-Fit",
    summary="Each pair of vertices fills one open color, and closes it when an edge does not fit.",
    online=True,
    run=lambda instance, options, solver: _run(instance, harmonic_types(1)),
    resume=lambda instance, options, given: _resume(instance, harmonic_types(1), given),
    at_least=lambda instance, options, solver: harmonic_colors(solver, harmonic_types(1)),
    guarantees=lambda instance, options: [Guarantee("4m + 2t", _THEOREM)],
    special=special("2m − 1", f"{PAPER}, Lemma 2.1", any_fit=False),
    pseudocode=(
        "for each arriving edge u–v:",
        "  if it fits in the pair's open color: take that",
        "  else: close that color, if there is one",
        "        open the least color empty at u and v; take it",
    ),
    rules={
        "fits": Rule((2,), _FITS),
        "opens": Rule((4,), "This pair has no open color yet. " + _LEAST),
        "closes": Rule((3, 4), _CLOSES + _LEAST),
    },
    policy="pair",
    group="Fit rules",
    from_paper=True,
    subjects=("bin-packing", "weighted"),
)

HARMONIC = Algorithm(
    name="harmonic",
    title="Harmonic",
    summary="Edges are sorted into M types by weight; each pair fills one open color per type.",
    online=True,
    run=lambda instance, options, solver: _run(instance, harmonic_types(options.types)),
    resume=lambda instance, options, given: _resume(instance, harmonic_types(options.types), given),
    at_least=lambda instance, options, solver: harmonic_colors(
        solver, harmonic_types(options.types)
    ),
    guarantees=lambda instance, options: [
        Guarantee("3.386m + 24t" if options.types == TYPES else "2ρ(M)m + 2Mt", _THEOREM)
    ],
    special=special("ρ(M)m + M − 1", "Lee and Lee 1985", any_fit=False),
    pseudocode=(
        "for each arriving edge u–v of weight w:",
        "  its type is k = ⌊1/w⌋, at most M",
        "  if it fits in the pair's open color of type k: take that",
        "  else: close that color, if there is one",
        "        open the least color empty at u and v; take it",
    ),
    rules=_rules("type"),
    policy="pair",
    parameters=("types",),
    group="Harmonic",
    from_paper=True,
    subjects=("bin-packing", "weighted"),
)

MERGED_HARMONIC = Algorithm(
    name="merged-harmonic",
    title="Merged Harmonic",
    summary="Harmonic with its twelve types merged into seven classes, so fewer colors stay open.",
    online=True,
    run=lambda instance, options, solver: _run(instance, merged_class),
    resume=lambda instance, options, given: _resume(instance, merged_class, given),
    at_least=lambda instance, options, solver: harmonic_colors(solver, merged_class),
    guarantees=lambda instance, options: [Guarantee("3.386m + 12t", MANUAL)],
    special=special("ρ(12)m + 6", MANUAL, any_fit=False),
    pseudocode=(
        "for each arriving edge u–v:",
        "  class k: cut at 1/2, 1/3, 1/4, 1/6, 1/7 and 1/12",
        "  if it fits in the pair's open color of class k: take that",
        "  else: close that color, if there is one",
        "        open the least color empty at u and v; take it",
    ),
    rules=_rules("class"),
    policy="pair",
    group="Harmonic",
    subjects=("weighted",),
    type_word="class",
)
