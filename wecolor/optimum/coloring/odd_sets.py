"""Find an odd set of vertices that holds more edges than k matchings can cover.

A matching has at most (|S| − 1)/2 edges inside an odd set S. Join each vertex to one extra vertex,
the sink, by as many edges as its degree falls short of k. Then S holds too many edges exactly when
fewer than k leave it, and if any odd set does, one of a cut tree's does (Padberg and Rao, 1982).
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping

Graph = dict[int, dict[int, int]]
"""For each vertex, the number of edges to each neighbor."""

STEPS = 60_000
"""The steps allowed for flows. They are counted, so that the result never varies."""
_PEELINGS = 4
_SINK = -1


def edges_inside(graph: Graph, vertices: set[int]) -> int:
    return sum(n for u in vertices for v, n in graph[u].items() if v in vertices) // 2


def overfull_set(graph: Graph, k: int) -> set[int] | None:
    """An odd set too full for k matchings, if one is found. Degrees must be at most k."""
    parts = sorted(_components(_peeled(graph, k)), key=len)
    for part in parts:
        if len(part) % 2 and edges_inside(graph, part) > len(part) // 2 * k:
            return part
    flows = _Flows()
    for part in parts:
        if flows.steps <= 0:
            break
        network = {u: {v: n for v, n in graph[u].items() if v in part} for u in sorted(part)}
        network[_SINK] = {u: k - sum(neighbors.values()) for u, neighbors in network.items()}
        for u in part:
            network[u][_SINK] = network[_SINK][u]
        for side in flows.cuts(network):
            if len(side) % 2 and edges_inside(graph, side) > len(side) // 2 * k:
                return side
    return None


def _peeled(graph: Graph, k: int) -> Graph:
    """Drop each vertex whose neighbors can pass all its edges on to the sink: its cut is k."""
    graph = {u: dict(neighbors) for u, neighbors in graph.items()}
    short = {u: k - sum(neighbors.values()) for u, neighbors in graph.items()}
    for _ in range(_PEELINGS):
        for u in list(graph):
            if all(n <= short[v] for v, n in graph[u].items()):
                for v, n in graph.pop(u).items():
                    short[v] += n
                    del graph[v][u]
    return graph


def _components(graph: Graph) -> Iterator[set[int]]:
    seen: set[int] = set()
    for start in graph:
        if start not in seen:
            seen.add(start)
            found = [start]
            for u in found:
                found += (new := graph[u].keys() - seen)
                seen |= new
            if len(found) > 2:
                yield set(found)


class _Flows:
    """Finds minimum cuts, until the allowed steps run out."""

    def __init__(self) -> None:
        self.steps = STEPS

    def cuts(self, network: Graph) -> Iterator[set[int]]:
        """The sides, away from the sink, of the cuts on the way to Gusfield's tree and in it."""
        parent = {u: _SINK for u in network if u != _SINK}
        for s in parent:
            t = parent[s]
            if (side := self._least_side(network, s, t)) is None:
                return
            yield parent.keys() - side if _SINK in side else side
            for u in side - {s, _SINK}:
                if parent[u] == t:
                    parent[u] = s
            if t != _SINK and parent[t] in side:
                parent[s], parent[t] = parent[t], s
        yield from _subtrees(parent)

    def _least_side(self, network: Graph, s: int, t: int) -> set[int] | None:
        """The side of s in a minimum s–t cut, by shortest augmenting paths."""
        room = {u: dict(neighbors) for u, neighbors in network.items()}
        self.steps -= sum(map(len, room.values())) // 8 + len(room)
        while self.steps > 0:
            previous, queue = {s: s}, [s]
            for u in queue:
                self.steps -= len(room[u])
                for v, n in room[u].items():
                    if n and v not in previous:
                        previous[v] = u
                        queue.append(v)
                if t in previous:
                    break
            else:
                return set(previous)
            path, v = [], t
            while v != s:
                path.append((previous[v], v))
                v = previous[v]
            flow = min(room[u][v] for u, v in path)
            for u, v in path:
                room[u][v] -= flow
                room[v][u] += flow
        return None


def _subtrees(parent: Mapping[int, int]) -> Iterator[set[int]]:
    below: dict[int, set[int]] = {u: set() for u in parent}
    for u in parent:
        ancestor = u
        while ancestor != _SINK:
            below[ancestor].add(u)
            ancestor = parent[ancestor]
    return iter(below.values())
