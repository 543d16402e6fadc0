"""Edge and Instance: immutable, ordered, exact."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, fields
from fractions import Fraction
from functools import cached_property, wraps
from numbers import Number
from typing import TYPE_CHECKING, Any, NamedTuple, TypeVar

from wecolor.errors import InputError
from wecolor.model.notation import Notation
from wecolor.model.weights import is_integer, total
from wecolor.wording import counted

if TYPE_CHECKING:
    import networkx as nx

T = TypeVar("T")
Capacity = Fraction | float | str | None


class Edge(NamedTuple):
    """An undirected edge between two named vertices."""

    source: str
    target: str
    weight: Fraction


@dataclass(frozen=True, repr=False)
class Instance:
    """A multigraph with weights in [0, 1] and an arrival order.

    Build one with `from_edges`, `from_sizes`, `from_networkx` or `wecolor.read`. The constructor
    trusts its columns, in which an edge is its place in the arrival order and a vertex its place in
    `vertices`, both from 0.

    >>> Instance.from_edges([("a", "b", 0.1), ("b", "c", "1/3")]).n
    Fraction(13, 30)
    """

    vertices: tuple[str, ...]
    sources: tuple[int, ...]
    targets: tuple[int, ...]
    weights: tuple[Fraction, ...]
    notices: tuple[str, ...] = field(default=(), compare=False)
    """What was assumed or left out while reading."""
    capacity: Fraction = field(default=Fraction(1), compare=False)
    """What a weight of 1 is in the user's units. It only changes how numbers are written."""

    @classmethod
    def from_edges(
        cls, edges: Iterable[Any], vertices: Iterable[Any] = (), *, capacity: Capacity = None
    ) -> Instance:
        """An instance from `(source, target, weight)` rows, numpy rows or a DataFrame.

        A pair weighs 1. `vertices` adds isolated ones, and an order. `capacity` is a number that
        divides every weight, or "max" for the largest weight.

        >>> Instance.from_edges([("a", "b", 45), ("b", "c", 20)], capacity=60).edges[0]
        Edge(source='a', target='b', weight=Fraction(3, 4))
        """
        from wecolor.formats.objects.rows import read_edges

        return read_edges(edges, vertices, capacity)

    @classmethod
    def from_sizes(cls, sizes: Iterable[Any], capacity: Capacity = None) -> Instance:
        """A bin-packing instance: an edge for each size, all between the same two vertices.

        >>> Instance.from_sizes([50, 10], capacity=60).weights
        (Fraction(5, 6), Fraction(1, 6))
        """
        from wecolor.formats.objects.rows import read_sizes

        return read_sizes(sizes, capacity)

    @classmethod
    def from_networkx(
        cls, graph: nx.Graph, weight: str | None = "weight", *, capacity: Capacity = None
    ) -> Instance:
        """An instance from any networkx graph. With `weight=None` every edge weighs 1.

        The edges arrive in the order of their `order` attribute, if all have one.

        >>> import networkx as nx
        >>> Instance.from_networkx(nx.karate_club_graph(), capacity="max").capacity
        Fraction(7, 1)
        """
        from wecolor.formats.objects.graphs import read_graph

        return read_graph(graph, weight, capacity)

    def to_networkx(
        self, colors: Sequence[int] | None = None, *, exact: bool = True
    ) -> nx.MultiGraph:
        """A multigraph whose edges carry `weight`, `order` (from 1) and, if given, `color`.

        Weights are Fractions, or with `exact=False` floats, which networkx's writers need.

        >>> Instance.from_edges([("a", "b", 0.5)]).to_networkx([1], exact=False)["a"]["b"][0]
        {'weight': 0.5, 'order': 1, 'color': 1}
        """
        import networkx as nx

        extras: list[dict[str, object]] = [{}] * self.size
        if colors is not None:
            self.check_colors(colors)
            extras = [{"color": int(c) if is_integer(c) else c} for c in colors]
        graph = nx.MultiGraph()
        graph.add_nodes_from(self.vertices)
        for order, ((u, v, weight), extra) in enumerate(zip(self.edges, extras), 1):
            graph.add_edge(u, v, weight=weight if exact else float(weight), order=order, **extra)
        return graph

    def check_colors(self, colors: Sequence[object]) -> None:
        """Raise `InputError` unless there is one color for each edge."""
        if len(colors) != self.size:
            raise InputError(
                f"There are {counted(self.size, 'edge')} but {counted(len(colors), 'color')}."
            )

    @property
    def extent(self) -> str:
        """The size in words, such as `3 vertices, 1 edge`."""
        return f"{counted(len(self.vertices), 'vertex', 'vertices')}, {counted(self.size, 'edge')}"

    def __repr__(self) -> str:
        return f"<Instance: {self.extent}>"

    def _repr_html_(self) -> str:
        from wecolor.views.cells import instance_html

        return instance_html(self)

    def __hash__(self) -> int:
        return self._hash

    def __reduce__(self) -> tuple[type[Instance], tuple[object, ...]]:
        """Pickle only the fields. The cached hash would be wrong in another process."""
        return type(self), tuple(getattr(self, column.name) for column in fields(self))

    @cached_property
    def _hash(self) -> int:
        ratios = tuple(map(Fraction.as_integer_ratio, self.weights))  # Fractions hash slowly.
        return hash((self.vertices, self.sources, self.targets, ratios))

    @cached_property
    def _cache(self) -> dict[object, Any]:
        return {}

    @property
    def size(self) -> int:
        """The number of edges."""
        return len(self.weights)

    @cached_property
    def edges(self) -> tuple[Edge, ...]:
        """The edges in arrival order."""
        name = self.vertices.__getitem__
        return tuple(map(Edge, map(name, self.sources), map(name, self.targets), self.weights))

    @cached_property
    def notation(self) -> Notation:
        """How this instance's weights and loads are written for people."""
        distinct = dict(zip(map(id, self.weights), self.weights))
        return Notation.of(distinct.values(), self.capacity)

    @cached_property
    def incident(self) -> tuple[tuple[int, ...], ...]:
        """Each vertex's edges, in arrival order."""
        edges: list[list[int]] = [[] for _ in self.vertices]
        for e, (u, v) in enumerate(zip(self.sources, self.targets)):
            edges[u].append(e)
            edges[v].append(e)
        return tuple(map(tuple, edges))

    def far_end(self, edge: int, vertex: int) -> int:
        """The end of `edge` that is not `vertex`."""
        return self.sources[edge] + self.targets[edge] - vertex

    def neighbors(self, vertex: int) -> dict[int, list[int]]:
        """The edges to each neighbor, the neighbors in order of their first edge."""
        edges: dict[int, list[int]] = {}
        for e in self.incident[vertex]:
            edges.setdefault(self.far_end(e, vertex), []).append(e)
        return edges

    @cached_property
    def loads(self) -> tuple[Fraction, ...]:
        """The total weight at each vertex."""
        return tuple(total(map(self.weights.__getitem__, edges)) for edges in self.incident)

    @cached_property
    def n(self) -> Fraction:
        """The largest total weight at a vertex."""
        return max(self.loads, default=Fraction(0))

    @cached_property
    def t(self) -> int:
        """The most distinct neighbors of a vertex."""
        # Quicker than `neighbors`, which lists every edge.
        neighbors: list[set[int]] = [set() for _ in self.vertices]
        for u, v in zip(self.sources, self.targets):
            neighbors[u].add(v)
            neighbors[v].add(u)
        return max(map(len, neighbors), default=0)


def once(function: Callable[[Instance], T]) -> Callable[[Instance], T]:
    """Cache the function's answer on the instance. Callers share it, and must not change it."""

    @wraps(function)
    def cached(instance: Instance) -> T:
        if function not in instance._cache:
            instance._cache[function] = function(instance)
        answer: T = instance._cache[function]
        return answer

    return cached


def check_instance(instance: object) -> None:
    if not isinstance(instance, Instance):
        raise InputError(
            f"This is a {type(instance).__name__}, not an Instance. Make one with wecolor.read, "
            "Instance.from_edges or Instance.from_networkx."
        )


def vertex_name(value: Any) -> str:
    """The name of the vertex that a Python value stands for. 7 and 7.0 are both "7"."""
    if isinstance(value, Number) and not isinstance(value, int):
        with suppress(ArithmeticError, TypeError, ValueError):  # It is NaN, infinite or complex.
            if value == (whole := int(value)):  # type: ignore[call-overload]
                return str(whole)
    return str(value)
