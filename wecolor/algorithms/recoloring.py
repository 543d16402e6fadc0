"""König's and Vizing's algorithms for classical edge coloring, which recolor earlier edges.

A color is *missing* at a vertex when no edge there has it. The *a/b path* from a vertex that misses
b starts with its edge of color a, and alternates as far as it can; to *swap* it exchanges a and b.
A *fan* is a list of edges at u, the uncolored one first. The color of each later edge is missing at
the far end of an earlier one, its *predecessor*.
"""

from __future__ import annotations

from collections.abc import Generator, Iterator
from typing import NamedTuple

from wecolor.algorithms import obstacles
from wecolor.algorithms.entry import Algorithm, Rule
from wecolor.algorithms.loads.paths import Matchings
from wecolor.algorithms.special import CLASSICAL
from wecolor.model.bounds import Guarantee
from wecolor.model.instance import Instance
from wecolor.model.steps import Beat, Step
from wecolor.model.structure import max_degree, multiplicity


def konig(colors: Matchings) -> Iterator[Step | Beat]:
    """Color a bipartite multigraph with Δ colors."""
    for edge, (u, v) in enumerate(zip(colors.sources, colors.targets)):  # 1
        if color := colors.missing_at(u, v):  # 2
            rule = "common"
        else:
            a, b = colors.missing_at(u), colors.missing_at(v)  # 3
            yield Beat("missing", (), (u, v), (a, b))
            # The path enters u's side only by color a, which u misses, so it never reaches u.
            yield from colors.swap(v, a, b)  # 4, 5
            color, rule = a, "freed"  # 6
        colors.place(edge, color)
        yield Step(edge, color, rule)


class FanEdge(NamedTuple):
    edge: int
    far_end: int
    color: int = 0
    predecessor: FanEdge | None = None


def vizing(colors: Matchings) -> Iterator[Step | Beat]:
    """Color a multigraph with Δ + μ colors, or with ⌊3Δ/2⌋."""
    for edge, (u, v) in enumerate(zip(colors.sources, colors.targets)):  # 1
        if color := colors.missing_at(u, v):
            rule = "common"
        else:
            yield Beat("missing", (), (u, v), (colors.missing_at(u), colors.missing_at(v)))
            last, color = yield from _grow_fan(colors, u, FanEdge(edge, v))  # 2 to 5
            color, rule = (yield from _shift(colors, u, last, color)), "freed"  # 6
        colors.place(edge, color)
        yield Step(edge, color, rule)


def _grow_fan(
    colors: Matchings, u: int, uncolored: FanEdge
) -> Generator[Beat, None, tuple[FanEdge, int]]:
    """Return an edge of the fan, and a color that is missing at both its ends."""
    fan = [uncolored]
    while True:
        fan.append(newest := _next_edge(colors, u, fan))  # 2
        z, predecessor = newest.far_end, newest.predecessor or uncolored
        edges = tuple(each.edge for each in fan)
        yield Beat("fan", edges, (u, z, predecessor.far_end), (newest.color,))
        if color := colors.missing_at(u, z):  # 3
            return newest, color
        for earlier in fan:
            if (y := earlier.far_end) != z and (b := colors.missing_at(y, z)):  # 4
                a = colors.missing_at(u)
                # u ends at most one a/b path, so the path from y or the one from z avoids it.
                freed = earlier if colors.path_end(y, a, b) != u else newest
                path, swap = colors.swap(freed.far_end, a, b)  # 5
                yield path._replace(vertices=(*path.vertices, y + z - freed.far_end))
                yield swap
                return freed, a


def _next_edge(colors: Matchings, u: int, fan: list[FanEdge]) -> FanEdge:
    """A new edge at u whose color a far end misses: the latest such end, and its least color."""
    taken = {each.color for each in fan}
    first_to = {each.far_end: each for each in reversed(fan)}
    y, color = next((y, c) for y in first_to for c in colors.all_missing_at(y) if c not in taken)
    edge = colors.edge_at[u][color]
    return FanEdge(edge, colors.far_end(edge, u), color, first_to[y])


def _shift(colors: Matchings, u: int, last: FanEdge, color: int) -> Generator[Beat, None, int]:
    """Give `last` the color, and each predecessor the one just freed. Return the last freed."""
    changes, current, free = [], last, color
    while current.predecessor:
        colors.recolor(current.edge, current.color, free)
        changes.append((current.edge, free))
        current, free = current.predecessor, current.color
    if changes:
        chain = current.edge, *(edge for edge, _ in reversed(changes))
        yield Beat("shift", chain, (u, last.far_end), (color,), tuple(changes))
    return free


def _matchings(instance: Instance, limit: int) -> Matchings:
    return Matchings(instance.sources, instance.targets, len(instance.vertices), limit)


def _vizing_limit(instance: Instance) -> int:
    degree = max_degree(instance)
    return min(degree + multiplicity(instance), 3 * degree // 2)


_COMMON = "Color {color} is the least that is missing at both {u} and {v}."
_MISSING = "No color is missing at both ends. Color {a} is missing at {u}, and color {b} at {v}."
_PATH = "From {x}, follow colors {a} and {b} in turn. The path has {edges} and ends at {y}."
_SWAP = "Swap colors {a} and {b} along the path. No vertex gets a clash, and now {x} misses {a}."
_FREED = "Color {color} is now missing at both {u} and {v}, so the edge takes it."

KONIG = Algorithm(
    name="konig",
    title="König",
    summary="Colors a bipartite graph with Δ colors, swapping two along a path when it is stuck.",
    online=False,
    run=lambda instance, options, solver: konig(_matchings(instance, max_degree(instance))),
    guarantees=lambda instance, options: [Guarantee("Δ", "König 1916", f"bipartite, {CLASSICAL}")],
    pseudocode=(
        "with colors 1 to Δ, for each edge u–v:",
        "  if a color is missing at both u and v: take the least",
        "  else: let a be missing at u, and b at v",
        "        follow the a/b path from v",
        "        swap a and b along it",
        "        take a",
    ),
    rules={
        "common": Rule((2,), _COMMON),
        "missing": Rule((3,), _MISSING),
        "path": Rule((4,), _PATH),
        "swap": Rule((5,), _SWAP),
        "freed": Rule((6,), _FREED),
    },
    policy="recolor",
    obstacle=lambda instance: obstacles.classical(instance) or obstacles.bipartite(instance),
    group="Matchings",
    subjects=("edge-coloring",),
)

VIZING = Algorithm(
    name="vizing",
    title="Vizing",
    summary="Needs only Δ + 1 colors on a simple graph, by shifting them round a fan when stuck.",
    online=False,
    run=lambda instance, options, solver: vizing(_matchings(instance, _vizing_limit(instance))),
    guarantees=lambda instance, options: [
        Guarantee("Δ + μ", "Vizing 1964", CLASSICAL),
        Guarantee("⌊3Δ/2⌋", "Shannon 1949", CLASSICAL),
    ],
    pseudocode=(
        "u–v takes the least color missing at both ends; if none:",
        "  repeat: add to the fan u–z, whose color a far end misses",
        "    if u and z both miss a color a: stop",
        "    if z and an earlier far end y both miss b, and u misses a:",
        "      swap an a/b path from y or z that avoids u; stop",
        "  give that end's edge a, and shift the colors back to u–v",
    ),
    rules={
        "common": Rule((1,), _COMMON),
        "missing": Rule((1,), _MISSING),
        "fan": Rule(
            (2,),
            "Far end {z} misses color {a}, so {x}–{y}, which has that color, joins the fan.",
        ),
        "path": Rule(
            (4, 5),
            "Far ends {x} and {z} both miss {b}, and {u} misses {a}. From {x}, the {a}/{b} path "
            "has {edges} and ends at {y}, not {u}.",
        ),
        "swap": Rule((5,), _SWAP),
        "shift": Rule(
            (6,),
            "Both {x} and {y} miss color {a}, so {x}–{y} takes it. "
            "Each color that is freed passes one edge back along the fan.",
        ),
        "freed": Rule((6,), _FREED),
    },
    policy="recolor",
    obstacle=obstacles.classical,
    group="Matchings",
    subjects=("edge-coloring",),
)
