"""Where a hunt starts, and the small changes by which it moves."""

from __future__ import annotations

from fractions import Fraction

from wecolor.families import generate
from wecolor.families.dice import Dice
from wecolor.families.distributions import DISTRIBUTIONS
from wecolor.model.instance import Edge, Instance

_KINDS = tuple(DISTRIBUTIONS)
# The generators never draw these, and they are where algorithms tend to slip.
_EXTREMES = (Fraction(0), Fraction(1, 1000), Fraction(1, 2), Fraction(1))


def random_start(dice: Dice, edges: int, vertices: int) -> Instance:
    """A multigraph, a multigraph tree or a simple tree, so that every algorithm gets some."""
    size = 1 + max(dice.below(edges), dice.below(edges))
    order = 2 + dice.below(min(vertices - 1, size))
    family, size = dice.pick([("random", size), ("random", size), ("tree", size), ("tree", 0)])
    return generate(
        family,
        seed=dice.below(2**32),
        vertices=order,
        edges=size or order - 1,
        weights=dice.pick(("uniform", dice.pick(_KINDS))),
    )


def mutated(dice: Dice, instance: Instance, vertices: int) -> Instance:
    """With one edge added, repeated, removed, moved in the order, reweighted or rejoined."""
    edges = list(instance.edges)
    place, elsewhere = dice.below(len(edges)), dice.below(len(edges) + 1)
    edge = edges[place]
    weight = dice.pick(dice.pick([*DISTRIBUTIONS.values(), _EXTREMES, instance.weights]))
    names = [*dict.fromkeys(name for u, v, _ in edges for name in (u, v))]
    if len(names) < vertices:
        names.append(next(str(i) for i in range(vertices) if str(i) not in names))
    u, v = (names[i] for i in dice.pair(len(names)))
    match dice.below(6):
        case 0:
            edges.insert(elsewhere, Edge(u, v, weight))
        case 1:
            edges.insert(elsewhere, edge)
        case 2:
            del edges[place]
        case 3:
            edges.insert(elsewhere, edges.pop(place))
        case 4:
            edges[place] = edge._replace(weight=weight)
        case _:
            edges[place] = Edge(u, v, edge.weight)
    return Instance.from_edges(edges)
