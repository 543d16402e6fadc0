"""Pack each vertex of a simple graph optimally, breadth first: Theorem 4.1 of arXiv:2012.15056."""

from __future__ import annotations

from collections.abc import Iterator

from wecolor.algorithms import obstacles
from wecolor.algorithms.entry import PAPER, Algorithm, Rule
from wecolor.algorithms.loads.room import RoomFinder
from wecolor.model.bounds import Guarantee
from wecolor.model.instance import Instance
from wecolor.model.options import Options
from wecolor.model.sizes import sizes_of
from wecolor.model.steps import Step
from wecolor.model.structure import breadth_first, count_cycles
from wecolor.optimum.bin_packing import pack
from wecolor.optimum.solver import Solver


def bfs_packing(instance: Instance, options: Options, solver: Solver) -> Iterator[Step]:
    """At each vertex, give every bin of an optimal packing one color."""
    loads = RoomFinder(instance)
    colors: dict[int, int] = {}
    for u, parent, neighbors in breadth_first(instance, options.root_in(instance)):  # 1
        up = [] if parent is None else neighbors[parent]  # the parent edge
        uncolored = [e for e in instance.incident[u] if e not in colors]
        packing = _pack_at(instance, u, up + uncolored, solver) if uncolored else []  # 2
        for bin_ in sorted(packing, key=lambda bin_: not up or up[0] not in bin_):
            if not (edges := sorted(e for e in bin_ if e not in colors)):
                continue
            if len(edges) < len(bin_) and loads.holds(u, colors[up[0]], edges):  # 3
                color, rule = colors[up[0]], "parent"
            else:  # 4, 5
                roomy = loads.colors_with_room(edges)
                color, rule = next(c for c in roomy if loads.fits_at(u, c, edges)), "least"
            for edge in edges:
                colors[edge] = color
                loads.place(edge, color)
                yield Step(edge, color, rule, at=u)


def _pack_at(instance: Instance, vertex: int, edges: list[int], solver: Solver) -> list[list[int]]:
    """Pack the vertex's edges into the fewest bins found, which is at most m's upper end."""
    sizes = sizes_of(instance)
    if sum(sizes.up[e] for e in edges) <= sizes.unit:
        return [edges]
    m = solver.m
    with solver.spending(1 / 8, sparing=True) as deadline:
        found = pack([instance.weights[e] for e in edges], deadline).bins
    if len(found) <= m.upper:
        return [[edges[i] for i in bin_] for bin_ in found]
    wanted = set(edges)
    return [[e for e in bin_ if e in wanted] for bin_ in m.packing(instance, vertex)]


def _guarantees(instance: Instance, options: Options) -> list[Guarantee]:
    theorem = f"{PAPER}, Theorem 4.1"
    y = count_cycles(instance)
    if y.least == 0:
        return [Guarantee("m", theorem, "forest")]
    if y.least == 1:
        return [Guarantee("m + 1", theorem, "simple graph with edge-disjoint cycles")]
    return [Guarantee("m + y", f"{theorem} and its remark", "simple graph", y=y)]


BFS_PACKING = Algorithm(
    name="bfs-packing",
    title="BFS Packing",
    summary="Visits a simple graph breadth first, and packs each vertex's edges into few bins.",
    online=False,
    run=bfs_packing,
    guarantees=_guarantees,
    pseudocode=(
        "visit each vertex u, breadth first:",
        "  pack its parent edge and uncolored edges in fewest bins",
        "  the parent edge's bin takes that edge's color, if it fits",
        "  each other bin takes the least color that holds it",
        "      at u and at every far end",
    ),
    rules={
        "parent": Rule(
            (3,),
            "At {at} it is packed with the parent edge, whose color {color} has room for that "
            "whole bin, and now holds {after}.",
        ),
        "least": Rule(
            (4, 5),
            "Color {color} is the least that holds this edge's whole bin, at {at} and at every far "
            "end. It now holds {after} at {at}.",
        ),
    },
    policy="free",
    obstacle=obstacles.simple_graph,
    parameters=("root",),
    pinned=False,
    group="Breadth first",
    from_paper=True,
    subjects=("weighted",),
)
