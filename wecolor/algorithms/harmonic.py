"""Next-Fit and Harmonic, online: Algorithms 1 and 2 of Sannyasi, arXiv:2012.15056."""

from __future__ import annotations

from collections.abc import Iterator

from wecolor.algorithms.entry import PAPER, Algorithm, Rule, arrivals
from wecolor.algorithms.loads.estimates import harmonic_colors
from wecolor.algorithms.loads.exact import EmptyFinder
from wecolor.algorithms.weight_types import harmonic_type
from wecolor.model.bounds import Guarantee
from wecolor.model.instance import Instance
from wecolor.model.options import TYPES
from wecolor.model.steps import Step


def harmonic(instance: Instance, types: int) -> Iterator[Step]:
    """Keep one open color for each pair of vertices and each type. One type gives Next-Fit."""
    loads = EmptyFinder(instance)
    open_colors: dict[tuple[int, int, int], int] = {}
    for edge, u, v, weight in arrivals(instance):  # 1
        k = harmonic_type(weight, types)  # 2
        pair_and_type = (u, v, k) if u < v else (v, u, k)
        color = open_colors.get(pair_and_type, 0)
        if color and loads.fits(edge, color):  # 3
            rule, closed = "fits", 0
        else:
            rule, closed = "closes" if color else "opens", color  # 4
            color = open_colors[pair_and_type] = loads.least_empty(u, v)  # 5
        loads.place(edge, color)
        yield Step(edge, color, rule, closed, k)


_THEOREM = f"{PAPER}, Theorem 3.6"
_LEAST = "Color {color} is the least that is empty at both {u} and {v}."
FITS = "Open color {color} holds {before}, and {before} + {w} ≤ 1, so the edge joins it."
CLOSES = "Open color {closed} holds {closedLoad}, and {closedLoad} + {w} > 1, so it closes. "

NEXT_FIT = Algorithm(
    name="next-fit",
    title="Next-Fit",
    summary="Each pair of vertices fills one open color, and closes it when an edge does not fit.",
    online=True,
    run=lambda instance, options, solver: harmonic(instance, 1),
    at_least=lambda instance, options, solver: harmonic_colors(solver, 1),
    guarantees=lambda instance, options: [Guarantee("4m + 2t", _THEOREM)],
    pseudocode=(
        "for each arriving edge u–v:",
        "  if it fits in the pair's open color: take that",
        "  else: close that color, if there is one",
        "        open the least color empty at u and v; take it",
    ),
    rules={
        "fits": Rule((2,), FITS),
        "opens": Rule((4,), "This pair has no open color yet. " + _LEAST),
        "closes": Rule((3, 4), CLOSES + _LEAST),
    },
    policy="pair",
)

HARMONIC = Algorithm(
    name="harmonic",
    title="Harmonic",
    summary="Edges are sorted into M types by weight; each pair fills one open color per type.",
    online=True,
    run=lambda instance, options, solver: harmonic(instance, options.types),
    at_least=lambda instance, options, solver: harmonic_colors(solver, options.types),
    guarantees=lambda instance, options: [
        Guarantee("3.386m + 24t" if options.types == TYPES else "2ρ(M)m + 2Mt", _THEOREM)
    ],
    pseudocode=(
        "for each arriving edge u–v of weight w:",
        "  its type is k = ⌊1/w⌋, at most M",
        "  if it fits in the pair's open color of type k: take that",
        "  else: close that color, if there is one",
        "        open the least color empty at u and v; take it",
    ),
    rules={
        "fits": Rule((3,), "It has type {type}. " + FITS),
        "opens": Rule((5,), "It has type {type}, for which this pair has no open color. " + _LEAST),
        "closes": Rule((4, 5), "It has type {type}. " + CLOSES + _LEAST),
    },
    policy="pair",
    parameters=("types",),
)
