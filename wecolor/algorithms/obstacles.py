"""Why an algorithm does not apply: each function returns a sentence of evidence, or None."""

from __future__ import annotations

from fractions import Fraction

from wecolor.model.instance import Instance
from wecolor.model.structure import find_cycle, is_classical, parallel_pair


def simple_graph(instance: Instance) -> str | None:
    if not (pair := parallel_pair(instance)):
        return None
    first, second = pair
    u, v = (instance.vertices[ends[first]] for ends in (instance.sources, instance.targets))
    return f"It needs a simple graph, but edges {first + 1} and {second + 1} both join {u} and {v}."


def forest(instance: Instance) -> str | None:
    if not (cycle := find_cycle(instance)):
        return None
    return f"It needs a multigraph forest, but {_walk(instance, cycle)} is a cycle."


def bipartite(instance: Instance) -> str | None:
    if not (cycle := find_cycle(instance, odd=True)):
        return None
    return f"It needs a bipartite graph, but {_walk(instance, cycle)} is an odd cycle."


def classical(instance: Instance) -> str | None:
    if is_classical(instance) or not instance.size:
        return None
    edge = next(e for e, w in enumerate(instance.weights) if 2 * w.numerator <= w.denominator)
    weight, half = map(instance.notation.text, (instance.weights[edge], Fraction(1, 2)))
    return f"It needs every weight to be over {half}, but edge {edge + 1} weighs {weight}."


def _walk(instance: Instance, cycle: list[int]) -> str:
    names = [instance.vertices[v] for v in [*cycle, cycle[0]]]
    return "–".join(names if len(names) <= 12 else [*names[:8], "…", *names[-2:]])
