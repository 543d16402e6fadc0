"""Next-Fit and Harmonic, online: Algorithms 1 and 2 of Sannyasi, arXiv:2012.15056."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from fractions import Fraction

from wecolor.algorithms.entry import PAPER, Algorithm, Arrival, Rule, arrivals
from wecolor.algorithms.loads.exact import Bins
from wecolor.model.bounds import Guarantee
from wecolor.model.instance import Instance
from wecolor.model.options import TYPES
from wecolor.model.sizes import sizes_of
from wecolor.model.steps import Step


def harmonic_type(weight: Fraction, types: int) -> int:
    """k when 1/(k+1) < weight ≤ 1/k, and `types` for everything lighter."""
    numerator, denominator = weight.as_integer_ratio()
    return types if numerator * types <= denominator else denominator // numerator


def harmonic(edges: Iterable[Arrival], bins: Bins, types: int) -> Iterator[Step]:
    """Keep one open color for each pair of vertices and each type. One type gives Next-Fit."""
    open_colors: dict[tuple[int, int, int], int] = {}
    for edge, u, v, weight in edges:
        k = harmonic_type(weight, types)
        slot = (u, v, k) if u < v else (v, u, k)
        color = open_colors.get(slot, 0)
        if color and bins.fits(edge, color):
            rule, closed = "fits", 0
        else:
            rule, closed = "closes" if color else "opens", color
            color = open_colors[slot] = bins.least_empty(u, v)
        bins.place(edge, color)
        yield Step(edge, color, rule, closed, k)


def _colors_at(instance: Instance, vertex: int | None, types: int) -> int:
    """How many colors `harmonic` opens at one vertex, or fewer if the sizes are rounded down."""
    sizes, opened = sizes_of(instance), 0
    room: dict[tuple[int, int], int] = {}
    for edge in () if vertex is None else instance.incident[vertex]:
        pair = instance.sources[edge] + instance.targets[edge]
        slot = pair, harmonic_type(instance.weights[edge], types)
        if room.get(slot, -1) < sizes.down[edge]:
            room[slot], opened = sizes.unit, opened + 1
        room[slot] -= sizes.down[edge]
    return opened


_THEOREM = f"{PAPER}, Theorem 3.6"
_LEAST = "Color {color} is the least that is empty at both {u} and {v}."
FITS = "Open color {color} holds {before}, and {before} + {w} ≤ 1, so the edge joins it."
CLOSES = "Open color {closed} holds {closedLoad}, and {closedLoad} + {w} > 1, so it closes. "

NEXT_FIT = Algorithm(
    name="next-fit",
    title="Next-Fit",
    summary="Each pair of vertices fills one open color, and closes it when an edge does not fit.",
    online=True,
    run=lambda instance, options, solver: harmonic(arrivals(instance), Bins(instance), 1),
    at_least=lambda instance, options, solver: _colors_at(instance, solver.m.vertex, 1),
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
    run=lambda instance, options, solver: harmonic(
        arrivals(instance), Bins(instance), options.types
    ),
    at_least=lambda instance, options, solver: _colors_at(instance, solver.m.vertex, options.types),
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
