"""What a lesson's templates can ask about an instance and a run on it.

Edges are numbered from 1 and vertices go by name. Sizes and weights are in the instance's units.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from dataclasses import replace
from fractions import Fraction
from functools import lru_cache
from typing import Any

from wecolor.algorithms import BUILT_IN, lookup
from wecolor.algorithms.weight_types import harmonic_types
from wecolor.errors import InputError
from wecolor.model.bounds import rho
from wecolor.model.instance import Instance
from wecolor.model.options import TYPES, Options
from wecolor.model.structure import max_degree, multiplicity
from wecolor.model.timeline import Bin, Timeline
from wecolor.optimum.solver import Solver
from wecolor.results.result import Result
from wecolor.results.run import run
from wecolor.wording import counted, quoted

FUNCTIONS: dict[str, Any] = {
    "ceil": math.ceil,
    "floor": math.floor,
    "min": min,
    "max": max,
    "sum": sum,
    "len": len,
    "rho": rho,
    "counted": counted,
    "span": lambda first, last: list(range(first, last + 1)),
}


def result_of(instance: Instance, algorithm: str, types: int = TYPES) -> Result:
    """The algorithm's result, cached. A lesson's text is about the built-in one of that name."""
    return _result(instance, instance.capacity, algorithm, types)


@lru_cache(256)
def _result(instance: Instance, capacity: Fraction, algorithm: str, types: int) -> Result:
    return run(BUILT_IN.get(algorithm) or lookup(algorithm), Options(types), Solver(instance, 0))


def vertex_index(instance: Instance, name: object) -> int:
    if str(name) not in instance.vertices:
        raise InputError(f"There is no vertex {quoted(str(name))}.")
    return instance.vertices.index(str(name))


def edge_index(instance: Instance, number: int) -> int:
    if not 1 <= number <= instance.size:
        raise InputError(f"There is no edge or item {number}: there are {instance.size}.")
    return number - 1


def alone(instance: Instance, vertex: object) -> Instance:
    """One vertex's edges, as the items of a bin packing instance."""
    edges = instance.incident[vertex_index(instance, vertex)]
    items = Instance.from_sizes(instance.weights[edge] for edge in edges)
    return replace(items, capacity=instance.capacity)


class Run:
    """A coloring after some steps. In bin packing, the vertex may be left out."""

    def __init__(self, timeline: Timeline, done: int | None = None) -> None:
        self._timeline, self._instance = timeline, timeline.instance
        self._done = len(timeline.steps) if done is None else done
        self.colors = timeline.colors(self._done)
        self.used = len(set(self.colors) - {0})
        self.highest = max(self.colors, default=0)

    def at(self, step: int) -> Run:
        return Run(self._timeline, step)

    def color(self, edge: int) -> int:
        return self.colors[edge_index(self._instance, edge)]

    def edges(self, color: int, vertex: str | None = None) -> list[int]:
        if vertex is None:
            return [edge for edge, its in enumerate(self.colors, 1) if its == color]
        return [edge + 1 for edge in self._bins(vertex).get(color, Bin()).edges]

    def load(self, color: int, vertex: str | None = None) -> Fraction:
        return self._bins(vertex).get(color, Bin()).load * self._instance.capacity

    def taken(self, vertex: str | None = None) -> list[int]:
        return list(self._bins(vertex))

    def missing(self, vertex: str) -> list[int]:
        """The colors so far that no edge at the vertex has."""
        return [color for color in range(1, self.highest + 1) if color not in self._bins(vertex)]

    def closed(self, vertex: str | None = None) -> list[int]:
        return [color for color, held in self._bins(vertex).items() if held.state == "closed"]

    def open(self, vertex: str | None = None) -> list[int]:
        return [color for color, held in self._bins(vertex).items() if held.state == "open"]

    def closer(self, color: int, vertex: str | None = None) -> int:
        """The edge that did not fit in the color, and so closed it."""
        edges = self._instance.incident[self._index(vertex)]
        return next(
            s.edge + 1 for s in self._timeline.steps if s.closed == color and s.edge in edges
        )

    def path(self, vertex: str, first: int, second: int) -> list[int]:
        """The edges from a vertex that have these two colors in turn."""
        edges: list[int] = []
        while (found := self.edges(first, vertex)) and found[0] not in edges:
            edges.append(found[0])
            far = self._instance.far_end(found[0] - 1, self._index(vertex))
            vertex, first, second = self._instance.vertices[far], second, first
        return edges

    def _index(self, vertex: str | None) -> int:
        return 0 if vertex is None else vertex_index(self._instance, vertex)

    def _bins(self, vertex: str | None) -> dict[int, Bin]:
        return self._timeline.bins(self._index(vertex), self._done)


class Facts:
    """Each public name here is one that a template can use."""

    def __init__(self, instance: Instance, algorithm: str, types: int) -> None:
        self._instance, self._algorithm, self._types = instance, algorithm, types
        self.count = instance.size
        self.capacity = instance.capacity
        self.vertices = list(instance.vertices)
        self.total = instance.n * instance.capacity
        self.volume = math.ceil(instance.n)
        self.t = instance.t
        self.delta = max_degree(instance)
        self.mu = multiplicity(instance)

    @property
    def m(self) -> int:
        m = self._result("first-fit").m
        if not m.exact:
            raise InputError(f"m is {m}, and needs a search. Use a smaller instance.")
        return m.upper

    @property
    def busiest(self) -> str:
        """A vertex that needs m bins."""
        return max(self.vertices, key=self.bins_at)

    @property
    def optimum(self) -> int:
        if not self._result("best").optimal:
            raise InputError("The optimum needs a search. Use a smaller instance.")
        return self._result("best").colors_used

    @property
    def run(self) -> Run:
        return self.run_of(self._algorithm)

    def run_of(self, algorithm: str) -> Run:
        return Run(self._result(algorithm).timeline)

    def bounds_of(self, algorithm: str) -> list[int]:
        """The values of the algorithm's general bounds. A mere claim comes first."""
        return [bound.lower for bound in self._result(algorithm).bounds]

    def weight(self, edge: int) -> Fraction:
        return self._instance.weights[edge_index(self._instance, edge)] * self.capacity

    def weighing(self, weight: Fraction) -> list[int]:
        return [edge for edge in range(1, self.count + 1) if self.weight(edge) == weight]

    def type_of(self, weight: Fraction) -> int:
        return harmonic_types(self._types)(weight / self.capacity)

    def ends(self, edge: int) -> list[str]:
        u, v, _ = self._instance.edges[edge_index(self._instance, edge)]
        return [u, v]

    def name(self, edge: int) -> str:
        return "–".join(self.ends(edge))

    def edges_at(self, vertex: str, other: str | None = None) -> list[int]:
        """A vertex's edges, or only those that lead to another."""
        edges = (edge + 1 for edge in self._instance.incident[vertex_index(self._instance, vertex)])
        return [edge for edge in edges if other is None or other in self.ends(edge)]

    def degree(self, vertex: str) -> int:
        return len(self.edges_at(vertex))

    def bins_at(self, vertex: str) -> int:
        """The fewest bins that hold the vertex's edges."""
        return Facts(alone(self._instance, vertex), "best", self._types).optimum

    def coloring(self, classes: list[list[int]]) -> list[int]:
        """Each edge's color, from each color's edges. An edge in none of them has 0."""
        colors = {edge: color for color, edges in enumerate(classes, 1) for edge in edges}
        return [colors.get(edge, 0) for edge in range(1, self.count + 1)]

    @property
    def perfect_matchings(self) -> list[list[int]]:
        """Each set of edges that touches every vertex once."""

        def extend(left: list[str]) -> Iterator[list[int]]:
            if not left:
                yield []
            for edge in self.edges_at(left[0]) if left else ():
                if set(ends := self.ends(edge)) <= set(left):
                    yield from (
                        [edge, *rest] for rest in extend([v for v in left if v not in ends])
                    )

        return list(extend(self.vertices))

    def parts_without(self, removed: Iterable[int]) -> list[list[int]]:
        """The edges of each connected part that is left when these edges are taken away."""
        left, parts = set(range(1, self.count + 1)) - set(removed), []
        while left:
            part = [min(left)]
            for edge in part:
                near = {other for end in self.ends(edge) for other in self.edges_at(end)}
                part += sorted(near & left - set(part))
            left -= set(part)
            parts.append(part)
        return parts

    def _result(self, algorithm: str) -> Result:
        return result_of(self._instance, algorithm, self._types)
