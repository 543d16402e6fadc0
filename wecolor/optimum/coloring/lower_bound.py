"""Lower bounds on the number of colors that need no search."""

from __future__ import annotations

from collections import defaultdict
from fractions import Fraction
from typing import NamedTuple

from wecolor.model.instance import Instance
from wecolor.optimum.bin_packing import BinsNeeded
from wecolor.optimum.coloring.odd_sets import Graph, edges_inside, overfull_set
from wecolor.wording import counted

_NAMED = 7


class LowerBound(NamedTuple):
    """No proper coloring has fewer than `colors` colors."""

    colors: int
    reason: str
    """The proof, as a whole sentence."""
    vertices: tuple[int, ...] = ()
    """The vertex or the odd set that forces it; none when a finished search does."""


def quick_lower_bound(instance: Instance, m: BinsNeeded) -> LowerBound:
    """The better of m and the odd-set bound."""
    if m.vertex is None:
        return LowerBound(0, "There are no edges.")
    reason = f"Vertex {instance.vertices[m.vertex]} needs {counted(m.lower, 'bin')}: {m.reason}."
    bound = LowerBound(m.lower, reason, (m.vertex,))
    heavy = _heavy_edges(instance)
    degree = max((sum(neighbors.values()) for neighbors in heavy.values()), default=0)
    while odd := overfull_set(heavy, max(bound.colors, degree)):
        bound = _odd_set_bound(instance, sorted(odd), edges_inside(heavy, odd))
    return bound


def _heavy_edges(instance: Instance) -> Graph:
    """The graph of the edges over 1/2, no two of which can share a bin."""
    graph: Graph = defaultdict(dict)
    ratios = map(Fraction.as_integer_ratio, instance.weights)
    for u, v, (p, q) in zip(instance.sources, instance.targets, ratios):
        if 2 * p > q:
            graph[u][v] = graph[v][u] = graph[u].get(v, 0) + 1
    return graph


def _odd_set_bound(instance: Instance, vertices: list[int], edges: int) -> LowerBound:
    each = len(vertices) // 2
    colors = -(-edges // each)
    names = [instance.vertices[v] for v in vertices[:_NAMED]]
    last = names.pop() if len(vertices) <= _NAMED else f"{len(vertices) - _NAMED:,} more"
    reason = (
        f"Among the {len(vertices):,} vertices {', '.join(names)} and {last} run {edges:,} edges "
        f"over {instance.notation.share('1/2')}. A color holds at most {each:,} of them, "
        f"so they need {colors:,} colors."
    )
    return LowerBound(colors, reason, tuple(vertices))
