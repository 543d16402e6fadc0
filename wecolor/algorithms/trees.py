"""Next-Fit and Harmonic down a multigraph forest: Algorithms 3 and 4 of arXiv:2012.15056."""

from __future__ import annotations

from collections.abc import Iterator

from wecolor.algorithms import obstacles
from wecolor.algorithms.entry import PAPER, Algorithm, Rule
from wecolor.algorithms.loads.exact import EmptyFinder
from wecolor.algorithms.weight_types import harmonic_type
from wecolor.model.bounds import Guarantee
from wecolor.model.instance import Instance
from wecolor.model.options import TYPES, Options
from wecolor.model.steps import Step
from wecolor.model.structure import breadth_first


def tree_harmonic(instance: Instance, root: int | None, types: int) -> Iterator[Step]:
    """Hand one open color per type from parent to child. One type gives Next-Fit."""
    loads = EmptyFinder(instance)
    inherited: dict[int, list[int]] = {}
    for u, parent, neighbors in breadth_first(instance, root):  # 1
        open_colors = list(range(1, types + 1)) if parent is None else inherited.pop(u)
        empty = loads.empty_colors(u)
        for child in (v for v in neighbors if v != parent):  # 2
            for edge in neighbors[child]:
                k = harmonic_type(instance.weights[edge], types)
                if loads.fits_at(u, open_colors[k - 1], [edge]):  # 3
                    rule, closed = "fits", 0
                else:
                    rule, closed = "closes", open_colors[k - 1]  # 4
                    open_colors[k - 1] = next(c for c in empty if c not in open_colors)  # 5
                loads.place(edge, open_colors[k - 1])
                yield Step(edge, open_colors[k - 1], rule, closed, k, u)
            inherited[child] = open_colors.copy()


_THEOREM = f"{PAPER}, Theorem 4.3"
_FOREST = "multigraph forest"
_FITS = "At {at}, open color {color} holds {before}, and {before} + {w} ≤ 1, so the edge joins it."
_CLOSES = (
    "At {at}, open color {closed} holds {closedLoad}, and {closedLoad} + {w} > 1, so it closes. "
    "Color {color} is the least that is empty at {at} and not open already."
)


def _harmonic_guarantees(instance: Instance, options: Options) -> list[Guarantee]:
    claim = Guarantee("1.693m + 12", _THEOREM, _FOREST, proved=False)
    proved = Guarantee("ρ(M)m + 2M − 1", "wecolor manual, Notes on the paper", _FOREST)
    return [claim, proved] if options.types == TYPES else [proved]


TREE_NEXT_FIT = Algorithm(
    name="tree-next-fit",
    title="Tree Next-Fit",
    summary="Down a multigraph forest, each vertex carries on with the open color of its parent.",
    online=False,
    run=lambda instance, options, solver: tree_harmonic(instance, options.root_in(instance), 1),
    guarantees=lambda instance, options: [Guarantee("2m", _THEOREM, _FOREST)],
    pseudocode=(
        "visit each vertex u, breadth first; inherit the open color",
        "  for each child, for each edge to it:",
        "    if it fits in the open color at u: take that",
        "    else: close that color",
        "          open the least color empty at u; take it",
    ),
    rules={"fits": Rule((3,), _FITS), "closes": Rule((4, 5), _CLOSES)},
    policy="tree",
    obstacle=obstacles.forest,
    parameters=("root",),
)

TREE_HARMONIC = Algorithm(
    name="tree-harmonic",
    title="Tree Harmonic",
    summary="Down a multigraph forest, each vertex inherits one open color for each of M types.",
    online=False,
    run=lambda instance, options, solver: tree_harmonic(
        instance, options.root_in(instance), options.types
    ),
    guarantees=_harmonic_guarantees,
    pseudocode=(
        "visit each vertex u, breadth first; inherit M open colors",
        "  for each child, for each edge to it, of type k:",
        "    if it fits in the open color of type k at u: take that",
        "    else: close that color",
        "          open the least unopened color empty at u; take it",
    ),
    rules={
        "fits": Rule((3,), "It has type {type}. " + _FITS),
        "closes": Rule((4, 5), "It has type {type}. " + _CLOSES),
    },
    policy="tree",
    obstacle=obstacles.forest,
    parameters=("types", "root"),
)
