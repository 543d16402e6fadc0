"""Down a multigraph forest: Algorithms 3 and 4 of arXiv:2012.15056, and Tree Merged Harmonic."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator

from wecolor.algorithms import obstacles
from wecolor.algorithms.entry import MANUAL, PAPER, Algorithm, Rule
from wecolor.algorithms.loads.exact import EmptyFinder
from wecolor.algorithms.weight_types import harmonic_types, merged_class
from wecolor.model.bounds import Guarantee
from wecolor.model.instance import Instance
from wecolor.model.options import TYPES, Options
from wecolor.model.steps import Step
from wecolor.model.structure import breadth_first


def tree_harmonic(instance: Instance, root: int | None, types: int) -> Iterator[Step]:
    """Hand one open color per type from parent to child. One type gives Next-Fit."""
    loads, type_of = EmptyFinder(instance), harmonic_types(types)
    inherited: dict[int, list[int]] = {}
    for u, parent, neighbors in breadth_first(instance, root):  # 1
        open_colors = list(range(1, types + 1)) if parent is None else inherited.pop(u)
        empty = loads.empty_colors(u)
        for child in (v for v in neighbors if v != parent):  # 2
            for edge in neighbors[child]:
                k = type_of(instance.weights[edge])
                if loads.fits_at(u, open_colors[k - 1], [edge]):  # 3
                    rule, closed = "fits", 0
                else:
                    rule, closed = "closes", open_colors[k - 1]  # 4
                    open_colors[k - 1] = next(c for c in empty if c not in open_colors)  # 5
                loads.place(edge, open_colors[k - 1])
                yield Step(edge, open_colors[k - 1], rule, closed, k, u)
            inherited[child] = open_colors.copy()


def tree_merged_harmonic(instance: Instance, root: int | None) -> Iterator[Step]:
    """Like `tree_harmonic` with seven classes, but a child inherits only colors that it has."""
    loads = EmptyFinder(instance)
    inherited: dict[int, dict[int, int]] = defaultdict(dict)
    for u, parent, neighbors in breadth_first(instance, root):  # 1
        open_colors = inherited.pop(u, {})  # 2
        empty = loads.empty_colors(u)
        for child in (v for v in neighbors if v != parent):  # 3
            for edge in neighbors[child]:
                k = merged_class(instance.weights[edge])
                color = open_colors.get(k, 0)
                if color and loads.fits_at(u, color, [edge]):  # 4
                    rule, closed = "fits", 0
                else:
                    rule, closed = "closes" if color else "opens", color  # 5
                    color = open_colors[k] = next(empty)  # 6
                loads.place(edge, color)
                inherited[child][k] = color
                yield Step(edge, color, rule, closed, k, u)


_THEOREM = f"{PAPER}, Theorem 4.3"
_FOREST = "multigraph forest"
_FITS = "At {at} it joins open color {color}, since {sum}."
_CLOSES = "At {at}, color {closed} closes, since {closedSum}. "
_LEAST = "Color {color} is the least that is empty at {at}"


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
    rules={"fits": Rule((3,), _FITS), "closes": Rule((4, 5), _CLOSES + _LEAST + ".")},
    policy="tree",
    obstacle=obstacles.forest,
    parameters=("root",),
    group="Breadth first",
    from_paper=True,
    subjects=("weighted",),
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
        "closes": Rule((4, 5), "It has type {type}. " + _CLOSES + _LEAST + " and not open."),
    },
    policy="tree",
    obstacle=obstacles.forest,
    parameters=("types", "root"),
    group="Breadth first",
    from_paper=True,
    subjects=("weighted",),
)

TREE_MERGED_HARMONIC = Algorithm(
    name="tree-merged-harmonic",
    title="Tree Merged Harmonic",
    summary="Tree Harmonic with seven classes, which does reach the paper's 1.693m + 12.",
    online=False,
    run=lambda instance, options, solver: tree_merged_harmonic(instance, options.root_in(instance)),
    guarantees=lambda instance, options: [Guarantee("1.693m + 12", MANUAL, _FOREST)],
    pseudocode=(
        "visit each vertex u, breadth first:",
        "  each class's last color from u's parent is open",
        "  for each child, for each edge to it, of class k:",
        "    if it fits in the open color of class k at u: take that",
        "    else: close that color, if there is one",
        "          open the least color empty at u; take it",
    ),
    rules={
        "fits": Rule((4,), "It has class {type}. " + _FITS),
        "opens": Rule((6,), "It has class {type}, which has no open color here. " + _LEAST + "."),
        "closes": Rule((5, 6), "It has class {type}. " + _CLOSES + _LEAST + "."),
    },
    policy="tree",
    obstacle=obstacles.forest,
    parameters=("root",),
    group="Breadth first",
    subjects=("weighted",),
    type_word="class",
)
