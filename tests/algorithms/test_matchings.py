"""Matchings, and the two algorithms that start from them."""

import math
import random
from collections import Counter
from fractions import Fraction

import pytest
from hypothesis import given

import wecolor
from tests.support import case, instances
from wecolor import Instance
from wecolor.algorithms.matchings import split_any, split_bipartite


def degrees(pairs):
    return Counter(vertex for pair in pairs for vertex in pair)


def assert_matchings(pairs, colors):
    ends = [(vertex, color) for pair, color in zip(pairs, colors, strict=True) for vertex in pair]
    assert len(set(ends)) == len(ends)
    assert set(colors) == set(range(1, max(colors) + 1))


@pytest.mark.parametrize("seed", range(20))
def test_konig_colors_a_regular_bipartite_multigraph_with_its_degree(seed):
    rng = random.Random(seed)
    side, degree = rng.randint(1, 25), rng.randint(1, 12)
    pairs = [
        (u, side + v) if rng.random() < 0.5 else (side + v, u)
        for _ in range(degree)
        for u, v in enumerate(rng.sample(range(side), side))
    ]
    rng.shuffle(pairs)
    colors = split_bipartite(pairs, 2 * side)
    assert_matchings(pairs, colors)
    assert max(colors) == degree


@pytest.mark.parametrize("seed", range(40))
def test_shannon_takes_three_colors_for_every_two_of_degree(seed):
    rng = random.Random(seed)
    vertices = rng.randint(2, 9)
    pairs = [tuple(rng.sample(range(vertices), 2)) for _ in range(rng.randint(1, 60))]
    colors = split_any(pairs, vertices)
    assert_matchings(pairs, colors)
    assert max(colors) <= 3 * math.ceil(max(degrees(pairs).values()) / 2)


def assert_keeps_the_heaviest(result, limit, over):
    """The kept edges are those of the scan, as matchings; the rest follow heaviest first."""
    edges = result.instance.edges
    order = sorted(range(len(edges)), key=lambda e: -edges[e].weight)
    kept = []
    for e in order:
        degree = degrees(edges[k][:2] for k in kept)
        if edges[e].weight > over and all(degree[end] < limit for end in edges[e][:2]):
            kept.append(e)
    first, rest = result.steps[: len(kept)], result.steps[len(kept) :]
    assert {(step.edge, step.rule) for step in first} == {(e, "matching") for e in kept}
    assert [(step.edge, step.rule) for step in rest] == [
        (e, "least") for e in order if e not in kept
    ]
    if kept:
        assert_matchings([edges[e][:2] for e in kept], [result.colors[e] for e in kept])


@given(instances(max_edges=40, max_vertices=5, shape="bipartite"))
def test_khan_singh_keeps_edges_over_a_tenth_up_to_degree_r(instance):
    result = wecolor.color(instance, "khan-singh", time_limit=0)
    ratio = "2.2" if all(w > Fraction(1, 4) for w in instance.weights) else "2.2223"
    assert_keeps_the_heaviest(result, math.ceil(Fraction(ratio) * result.m.upper), Fraction(1, 10))


@given(instances(max_edges=40, max_vertices=5))
def test_gajjala_khan_keeps_edges_up_to_degree_2k(instance):
    result = wecolor.color(instance, "gajjala-khan")
    assert_keeps_the_heaviest(result, 2 * max(1, math.ceil(instance.n)), -1)


@pytest.mark.parametrize(
    ("weight", "m", "bounds"),
    [("0.26", 5, {"⌈2.2223m⌉": 12, "⌈2.2m⌉": 11}), ("1/4", 4, {"⌈2.2223m⌉": 9})],
)
def test_khan_singh_has_its_smaller_bound_only_over_a_quarter(weight, m, bounds):
    result = wecolor.color(Instance.from_edges([("a", "b", weight)] * 15), "khan-singh")
    assert result.m.upper == m
    assert {bound.formula: bound.upper for bound in result.bounds} == bounds
    assert result.colors_used == min(bounds.values())


def test_khan_singh_refuses_with_the_odd_cycle():
    with pytest.raises(wecolor.NotApplicable, match=r"bipartite graph, but (\w+–){5}\w+ is an odd"):
        wecolor.color(case("odd-cycle"), "khan-singh")


def test_gajjala_khan_takes_n_as_at_least_one():
    result = wecolor.color(Instance.from_edges([(0, 1, 0), (1, 2, 0), (2, 0, 0)]), "gajjala-khan")
    assert [(b.upper, b.verdict) for b in result.bounds] == [(3, "holds")]
