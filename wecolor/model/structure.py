"""The class of a graph, with the evidence when it is not in one."""

from __future__ import annotations

from collections import Counter, deque
from collections.abc import Iterator
from fractions import Fraction
from itertools import chain
from typing import Literal, NamedTuple

from wecolor.model.instance import Instance, once
from wecolor.model.sizes import sizes_of

Subject = Literal["bin-packing", "edge-coloring", "weighted"]

_CYCLE_SEARCH_STEPS = 50_000


class Visit(NamedTuple):
    """A vertex, reached from `parent` (None at a root), with its edges by neighbor."""

    vertex: int
    parent: int | None
    neighbors: dict[int, list[int]]


def breadth_first(instance: Instance, root: int | None = None) -> Iterator[Visit]:
    """Every vertex with an edge. A component starts at `root`, or its first vertex in the list."""
    seen: set[int] = set()
    for start in chain([] if root is None else [root], instance.sources):
        if start in seen:
            continue
        seen.add(start)
        queue: deque[tuple[int, int | None]] = deque([(start, None)])
        while queue:
            vertex, parent = queue.popleft()
            neighbors = instance.neighbors(vertex)
            queue.extend((v, vertex) for v in neighbors if v not in seen)
            seen.update(neighbors)
            yield Visit(vertex, parent, neighbors)


@once
def pairs(instance: Instance) -> dict[tuple[int, int], list[int]]:
    """The edges between each pair of vertices, the lower vertex first."""
    edges: dict[tuple[int, int], list[int]] = {}
    for e, (u, v) in enumerate(zip(instance.sources, instance.targets)):
        edges.setdefault((u, v) if u < v else (v, u), []).append(e)
    return edges


def max_degree(instance: Instance) -> int:
    """Δ, the most edges at one vertex."""
    return max(map(len, instance.incident), default=0)


@once
def multiplicity(instance: Instance) -> int:
    """μ, the most edges between one pair of vertices."""
    order = len(instance.vertices)  # Counting numbers is far quicker than listing `pairs`.
    ends = zip(instance.sources, instance.targets)
    counts = Counter([u * order + v if u < v else v * order + u for u, v in ends])
    return max(counts.values(), default=0)


def largest_weight(instance: Instance) -> Fraction:
    """B, the largest weight of an edge."""
    return sizes_of(instance).weight_of_rank[0] if instance.size else Fraction(0)


@once
def is_bin_packing(instance: Instance) -> bool:
    """Whether there are edges, and all join one pair of vertices."""
    return len({*instance.sources, *instance.targets}) == 2


@once
def is_classical(instance: Instance) -> bool:
    """Whether there are edges, and each weighs over 1/2, so that a bin holds only one."""
    distinct = dict(zip(map(id, instance.weights), instance.weights)).values()
    return bool(distinct) and all(2 * w.numerator > w.denominator for w in distinct)


def subject_of(instance: Instance) -> Subject:
    """Which problem the instance is: bin packing, classical edge coloring, or both at once."""
    if is_bin_packing(instance):
        return "bin-packing"
    return "edge-coloring" if is_classical(instance) else "weighted"


@once
def parallel_pair(instance: Instance) -> tuple[int, int] | None:
    """The first two edges with the same ends, or None in a simple graph."""
    first: dict[tuple[int, int], int] = {}
    for e, (u, v) in enumerate(zip(instance.sources, instance.targets)):
        if (earlier := first.setdefault((u, v) if u < v else (v, u), e)) != e:
            return earlier, e
    return None


def find_cycle(instance: Instance, odd: bool = False) -> list[int] | None:
    """The vertices of a cycle (or an odd one) once parallel edges are merged, if there is one."""
    cycle = _any_cycle(instance)
    return _odd_cycle(instance) if cycle and odd else cycle


@once
def _any_cycle(instance: Instance) -> list[int] | None:
    return _first_cycle(instance, odd=False)


@once
def _odd_cycle(instance: Instance) -> list[int] | None:
    return _first_cycle(instance, odd=True)


def _first_cycle(instance: Instance, odd: bool) -> list[int] | None:
    parents: dict[int, int] = {}
    depth: dict[int, int] = {}
    for u, parent, neighbors in breadth_first(instance):
        parents[u], depth[u] = (u, 0) if parent is None else (parent, depth[parent] + 1)
        for v in neighbors:
            if v in depth and v != parent and (not odd or depth[v] == depth[u]):
                left, right = [u], [v]
                while left[-1] != right[-1]:
                    deeper = left if depth[left[-1]] >= depth[right[-1]] else right
                    deeper.append(parents[deeper[-1]])
                return left[::-1] + right[:-1]
    return None


def sides(instance: Instance) -> list[int]:
    """0 or 1 for each vertex; in a bipartite graph every edge joins a 0 to a 1."""
    side = [0] * len(instance.vertices)
    for vertex, parent, _ in breadth_first(instance):
        side[vertex] = 0 if parent is None else 1 - side[parent]
    return side


class CycleCount(NamedTuple):
    """y, the most cycles through one edge of a simple graph: exactly `least`, or at least it."""

    least: int
    exact: bool


@once
def count_cycles(instance: Instance) -> CycleCount:
    """y for a simple graph. 0 and 1 show in the blocks; more are counted under a cap on work."""
    if not find_cycle(instance):
        return CycleCount(0, exact=True)
    import networkx as nx

    graph = nx.Graph(zip(instance.sources, instance.targets))
    most, steps = 0, _CYCLE_SEARCH_STEPS
    for edges in nx.biconnected_component_edges(graph):
        if len(edges) == 1:
            continue
        adjacent: dict[int, list[int]] = {}
        for u, v in edges:
            adjacent.setdefault(u, []).append(v)
            adjacent.setdefault(v, []).append(u)
        # Each ear of a block adds a cycle through any given edge.
        most = max(most, len(edges) - len(adjacent) + 1)
        if len(edges) == len(adjacent):
            continue
        for u, v in edges:
            if not steps:
                break
            paths, steps = _count_paths(adjacent, u, v, steps)
            most = max(most, paths - 1)
    return CycleCount(most, exact=steps > 0)


def _count_paths(adjacent: dict[int, list[int]], u: int, v: int, steps: int) -> tuple[int, int]:
    """The simple u–v paths found within `steps`, and the steps left."""
    paths = 0
    path = {u: iter(adjacent[u])}
    while path and steps:
        steps -= 1
        ahead = next(path[next(reversed(path))], None)
        if ahead is None:
            path.popitem()
        elif ahead == v:
            paths += 1
        elif ahead not in path:
            path[ahead] = iter(adjacent[ahead])
    return paths, steps


class GraphClass(NamedTuple):
    """`forest` means no cycle once parallel edges are merged."""

    simple: bool
    forest: bool
    bipartite: bool

    def __str__(self) -> str:
        if self.forest:
            return "forest" if self.simple else "multigraph forest"
        kind = "simple graph" if self.simple else "multigraph"
        return f"bipartite {kind}" if self.bipartite else kind


def classify(instance: Instance) -> GraphClass:
    """Which of the classes that the algorithms need the instance is in."""
    forest = find_cycle(instance) is None
    bipartite = find_cycle(instance, odd=True) is None
    return GraphClass(parallel_pair(instance) is None, forest, bipartite)
