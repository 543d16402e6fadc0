"""The families that draw their edges at random."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction
from math import lcm
from string import ascii_lowercase

from wecolor.errors import InputError
from wecolor.families.dice import Dice
from wecolor.families.distributions import DISTRIBUTIONS, WEIGHTS
from wecolor.families.family import Family, count
from wecolor.model.instance import Instance

Pair = tuple[int, int]


def short_names(vertices: int) -> tuple[str, ...]:
    """Names for this many vertices: a, b, c, … for up to 26, else v1, v2, …"""
    if vertices <= len(ascii_lowercase):
        return tuple(ascii_lowercase[:vertices])
    return tuple(f"v{i + 1}" for i in range(vertices))


def _weighted(dice: Dice, names: Iterable[str], pairs: Sequence[Pair], weights: str) -> Instance:
    drawn = tuple(dice.pick(DISTRIBUTIONS[weights]) for _ in pairs)
    return Instance(tuple(names), tuple(u for u, _ in pairs), tuple(v for _, v in pairs), drawn)


def _random(dice: Dice, vertices: int, edges: int, weights: str) -> Instance:
    pairs = [dice.pair(vertices) for _ in range(edges)]
    return _weighted(dice, short_names(vertices), pairs, weights)


def _clos(dice: Dice, inputs: int, outputs: int, edges: int, weights: str) -> Instance:
    names = [f"in{i + 1}" for i in range(inputs)] + [f"out{i + 1}" for i in range(outputs)]
    pairs = [(dice.below(inputs), inputs + dice.below(outputs)) for _ in range(edges)]
    return _weighted(dice, names, pairs, weights)


def _tree(dice: Dice, vertices: int, edges: int, weights: str) -> Instance:
    branches = [(dice.below(v), v) for v in range(1, vertices)]
    parallel = [dice.pick(branches) for _ in range(edges - len(branches))]
    return _weighted(dice, short_names(vertices), dice.shuffled(branches + parallel), weights)


def _tree_size(vertices: int, edges: int, weights: str) -> tuple[int, int]:
    if edges < vertices - 1:
        raise InputError(
            f"A tree on {vertices:,} vertices needs at least {vertices - 1:,} edges, not {edges:,}."
        )
    return vertices, edges


def _cactus(dice: Dice, vertices: int, cycles: int, weights: str) -> Instance:
    """Attach blocks, each an edge or a cycle of new vertices, to randomly chosen vertices."""
    blocks = [2] * cycles  # the new vertices in each
    for _ in range(vertices - 1 - 2 * cycles):
        if cycles and dice.below(2):
            blocks[dice.below(cycles)] += 1
        else:
            blocks.append(1)
    pairs: list[Pair] = []
    placed = 1
    for new in dice.shuffled(blocks):
        path = [dice.below(placed), *range(placed, placed + new)]
        pairs += zip(path, path[1:] + path[:1] if new > 1 else path[1:])
        placed += new
    return _weighted(dice, short_names(vertices), dice.shuffled(pairs), weights)


def _cactus_size(vertices: int, cycles: int, weights: str) -> tuple[int, int]:
    if vertices < 2 * cycles + 1:
        raise InputError(
            f"With {cycles:,} cycles this family needs at least {2 * cycles + 1:,} vertices, "
            f"not {vertices:,}."
        )
    return vertices, vertices - 1 + cycles


def _bin_packing(dice: Dice, items: int, weights: str) -> Instance:
    return _weighted(dice, short_names(2), [(0, 1)] * items, weights)


def _planted(dice: Dice, vertices: int, optimum: int, weights: str) -> Instance:
    """Build `optimum` proper colors, each full at the first vertex, so that none can be saved."""
    unit = lcm(*(weight.denominator for weight in DISTRIBUTIONS[weights]))
    sizes = [int(weight * unit) for weight in DISTRIBUTIONS[weights]]
    edges = (edge for _ in range(optimum) for edge in _full_color(dice, vertices, sizes, unit))
    sources, targets, drawn = zip(*dice.shuffled(edges))
    exact = {size: Fraction(size, unit) for size in set(drawn)}
    return Instance(short_names(vertices), sources, targets, tuple(map(exact.__getitem__, drawn)))


def _full_color(
    dice: Dice, vertices: int, sizes: Sequence[int], unit: int
) -> Iterator[tuple[int, int, int]]:
    """Edges, cut to fit, until at most one vertex has room. Vertex 0 is filled first."""
    room = [unit] * vertices
    unfilled = list(range(vertices))
    while len(unfilled) > 1:
        i, j = (0, 1 + dice.below(len(unfilled) - 1)) if room[0] else dice.pair(len(unfilled))
        u, v = unfilled[i], unfilled[j]
        size = min(dice.pick(sizes), room[u], room[v])
        yield u, v, size
        for place in max(i, j), min(i, j):
            room[unfilled[place]] -= size
            if not room[unfilled[place]]:
                unfilled[place] = unfilled[-1]
                unfilled.pop()


def _planted_size(vertices: int, optimum: int, weights: str) -> tuple[int, int]:
    """Estimate the number of edges, which is random, allowing for one cut edge in each bin."""
    choices = DISTRIBUTIONS[weights]
    uncut = vertices // 2 * len(choices) // sum(choices)
    return vertices, optimum * (uncut + vertices * (min(choices) < 1))


RANDOM = Family(
    name="random",
    title="Random multigraph",
    summary="Each edge joins two vertices picked at random.",
    parameters=(
        count("vertices", "how many vertices", 7, least=2),
        count("edges", "how many edges", 24),
        WEIGHTS,
    ),
    size=lambda vertices, edges, weights: (vertices, edges),
    build=_random,
    grows="edges",
)

CLOS = Family(
    name="clos",
    title="Clos network",
    summary="Calls from input to output switches: a bipartite graph, each color a middle switch.",
    parameters=(
        count("inputs", "how many input switches", 4),
        count("outputs", "how many output switches", 4),
        count("edges", "how many calls", 24),
        WEIGHTS,
    ),
    size=lambda inputs, outputs, edges, weights: (inputs + outputs, edges),
    build=_clos,
    grows="edges",
)

TREE = Family(
    name="tree",
    title="Multigraph tree",
    summary="A random tree, with the remaining edges parallel to its branches.",
    parameters=(
        count("vertices", "how many vertices", 9, least=2),
        count("edges", "how many edges; one fewer than the vertices gives a simple tree", 24),
        WEIGHTS,
    ),
    size=_tree_size,
    build=_tree,
    grows="edges",
)

CACTUS = Family(
    name="cactus",
    title="Edge-disjoint cycles",
    summary="A connected simple graph in which no edge lies on two cycles.",
    parameters=(
        count("vertices", "how many vertices", 17, least=2),
        count("cycles", "how many cycles; each takes two vertices or more", 5, least=0),
        WEIGHTS,
    ),
    size=_cactus_size,
    build=_cactus,
    grows="vertices",
)

BIN_PACKING = Family(
    name="bin-packing",
    title="Bin packing",
    summary="Parallel edges between two vertices: each edge is an item, and each color a bin.",
    parameters=(count("items", "how many items", 20), WEIGHTS),
    size=lambda items, weights: (2, items),
    build=_bin_packing,
    grows="items",
)

PLANTED = Family(
    name="planted",
    title="Planted optimum",
    summary="Full colors, shuffled, so the optimum is known. A weight too large is cut to fit.",
    parameters=(
        count("vertices", "how many vertices", 5, least=2),
        count("optimum", "the fewest colors possible, which is m too", 4),
        WEIGHTS,
    ),
    size=_planted_size,
    build=_planted,
    grows="optimum",
)
