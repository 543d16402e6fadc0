"""Color the heaviest edges as matchings, then the rest by First-Fit: Khan–Singh, Gajjala–Khan."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction

from wecolor.algorithms import obstacles
from wecolor.algorithms.entry import Algorithm, Rule
from wecolor.algorithms.first_fit import LEAST, first_fit_decreasing
from wecolor.algorithms.loads.estimates import kept_degree
from wecolor.algorithms.matchings import Pair, split_any, split_bipartite
from wecolor.model.bounds import Guarantee, evaluate
from wecolor.model.instance import Instance
from wecolor.model.options import Options
from wecolor.model.sizes import sizes_of
from wecolor.model.steps import Step
from wecolor.optimum.solver import Solver


def khan_singh(instance: Instance, options: Options, solver: Solver) -> Iterator[Step]:
    """On a bipartite graph, color the heaviest edges as r matchings, and the rest by First-Fit."""
    edges, r = _khan_singh_limit(instance, options, solver)  # 1
    kept = _keep(instance, edges, r)  # 2, 3
    colors = split_bipartite(list(kept.values()), len(instance.vertices))  # 4
    return first_fit_decreasing(instance, _by_color(kept, colors))  # 5, 6


def gajjala_khan(instance: Instance, options: Options, solver: Solver) -> Iterator[Step]:
    """On any graph, color the heaviest edges as 3⌈n⌉ matchings, and the rest by First-Fit."""
    kept = _keep(instance, *_gajjala_khan_limit(instance))  # 1, 2
    colors = split_any(list(kept.values()), len(instance.vertices))  # 3, 4
    return first_fit_decreasing(instance, _by_color(kept, colors))  # 5, 6


def _khan_singh_limit(
    instance: Instance, options: Options, solver: Solver
) -> tuple[Sequence[int], int]:
    """The edges over 1/10, heaviest first, and r: the smaller bound that applies."""
    bounds = _khan_singh_guarantees(instance, options)
    r = min(int(evaluate(bound.formula, {"m": solver.m.upper})) for bound in bounds)
    return sizes_of(instance).heaviest_first(over=Fraction(1, 10)), r


def _gajjala_khan_limit(instance: Instance) -> tuple[Sequence[int], int]:
    """All the edges, heaviest first, and 2⌈n⌉."""
    return sizes_of(instance).heaviest_first(), 2 * max(1, math.ceil(instance.n))


def _keep(instance: Instance, edges: Sequence[int], limit: int) -> dict[int, Pair]:
    """Keep each edge in turn if both its ends have fewer than `limit` kept edges."""
    degree = [0] * len(instance.vertices)
    kept = {}
    for edge in edges:
        u, v = instance.sources[edge], instance.targets[edge]
        if degree[u] < limit and degree[v] < limit:
            kept[edge] = u, v
            degree[u] += 1
            degree[v] += 1
    return kept


def _by_color(edges: Iterable[int], colors: list[int]) -> Iterator[Step]:
    return (Step(edge, color, "matching") for color, edge in sorted(zip(colors, edges)))


def _khan_singh_guarantees(instance: Instance, options: Options) -> list[Guarantee]:
    source = "Khan and Singh 2015"
    guarantees = [Guarantee("⌈2.2223m⌉", source, "bipartite multigraph")]
    if all(4 * weight.numerator > weight.denominator for weight in instance.weights):
        guarantees.append(Guarantee("⌈2.2m⌉", source, "bipartite, all weights over 1/4"))
    return guarantees


_MATCHING = (
    "The heaviest edges are split into matchings. "
    "It falls in matching {color}, where no other edge touches {u} or {v}."
)
_REST = "First-Fit places the rest. " + LEAST

KHAN_SINGH = Algorithm(
    name="khan-singh",
    title="Khan–Singh",
    summary="On a bipartite graph, colors the heaviest edges as matchings, the rest by First-Fit.",
    online=False,
    run=khan_singh,
    at_least=lambda instance, options, solver: kept_degree(
        instance, *_khan_singh_limit(instance, options, solver)
    ),
    guarantees=_khan_singh_guarantees,
    pseudocode=(
        "r = ⌈2.2223m⌉, or ⌈2.2m⌉ if all weights are over 1/4",
        "for each edge over 1/10, heaviest first:",
        "  keep it if both its ends have fewer than r kept",
        "color the kept edges as at most r matchings (König)",
        "for each other edge u–v, heaviest first:",
        "  take the least color with room at u and at v",
    ),
    rules={"matching": Rule((3, 4), _MATCHING), "least": Rule((6,), _REST)},
    policy="least",
    obstacle=obstacles.bipartite,
    pinned=False,
    group="Matchings",
    subjects=("weighted",),
)

GAJJALA_KHAN = Algorithm(
    name="gajjala-khan",
    title="Gajjala–Khan",
    summary="On any graph, colors the heaviest edges as 3⌈n⌉ matchings, the rest by First-Fit.",
    online=False,
    run=gajjala_khan,
    at_least=lambda instance, options, solver: kept_degree(
        instance, *_gajjala_khan_limit(instance)
    ),
    guarantees=lambda instance, options: [Guarantee("3⌈n⌉", "Gajjala and Khan 2026, unpublished")],
    pseudocode=(
        "k = ⌈n⌉; for each edge, heaviest first:",
        "  keep it if both its ends have fewer than 2k kept",
        "split the kept edges into k sets of paths and cycles",
        "color each set as at most 3 matchings",
        "for each other edge u–v, heaviest first:",
        "  take the least color with room at u and at v",
    ),
    rules={"matching": Rule((2, 3, 4), _MATCHING), "least": Rule((6,), _REST)},
    policy="least",
    pinned=False,
    group="Matchings",
    subjects=("weighted",),
)
