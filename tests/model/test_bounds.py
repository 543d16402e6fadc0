"""Guarantees and their verdicts, and the lower bounds that need no search."""

import math
import random
from fractions import Fraction
from itertools import combinations

import pytest

import wecolor
from tests.support import case
from wecolor import InputError, Instance
from wecolor.model.bounds import Guarantee, evaluate, judge, rho
from wecolor.optimum.solver import Solver


def lower_bound_of(instance):
    return Solver(instance, 0).lower_bound


@pytest.mark.parametrize(
    ("types", "ratio"), [(2, 2), (3, Fraction(7, 4)), (6, Fraction(17, 10)), (12, "391/231")]
)
def test_rho(types, ratio):
    assert rho(types) == Fraction(ratio)


@pytest.mark.parametrize(
    ("formula", "value"),
    [("4m + 2t", 26), ("⌈2.2m⌉", 11), ("⌈2.2223m⌉", 12), ("2(m − 1)/3", Fraction(8, 3))],
)
def test_formulas_are_exact(formula, value):
    assert evaluate(formula, {"m": 5, "t": 3}) == value


@pytest.mark.parametrize("formula", ["", "m +", "2x", "m/0", "m**2", "print(m)"])
def test_a_bad_formula_is_an_input_error(formula):
    with pytest.raises(InputError, match="has no value"):
        evaluate(formula, {"m": 5})


@pytest.mark.parametrize(
    ("highest", "verdict"), [(12, "holds"), (13, "undecided"), (15, "undecided"), (16, "exceeded")]
)
def test_verdict_when_m_is_an_interval(highest, verdict):
    bound = judge(Guarantee("3m", ""), case("petersen"), (4, 5), 12, highest)
    assert (bound.filled, bound.value, bound.verdict) == ("3·[4, 5]", "12–15", verdict)


def test_a_bound_with_y_not_counted_to_the_end_is_never_exceeded():
    bound = judge(Guarantee("m + y", "", y=(7, False)), case("petersen"), (3, 3), 12, 99)
    assert (bound.value, bound.verdict) == ("≥ 10", "undecided")


def test_the_lower_bound_names_the_odd_set():
    instance = Instance.from_edges([("a", "b", 0.6), ("b", "c", 0.7), ("c", "a", 1)] * 3)
    assert lower_bound_of(instance) == (
        9,
        "Among the 3 vertices a, b and c run 9 edges over 1/2. "
        "A color holds at most 1 of them, so they need 9 colors.",
        (0, 1, 2),
    )


def test_halves_make_no_odd_set():
    bound = lower_bound_of(Instance.from_edges([("a", "b", 0.5), ("b", "c", 0.5), ("c", "a", 0.5)]))
    assert bound.colors == 1 and bound.reason.startswith("Vertex a needs 1 bin:")


def odd_set_bound(pairs, vertices):
    inside = sum(u in vertices and v in vertices for u, v in pairs)
    return math.ceil(inside / (len(vertices) // 2))


def test_the_lower_bound_is_the_best_of_m_and_every_odd_set():
    proper_subsets = 0
    for seed in range(300):
        rng = random.Random(seed)
        vertices = rng.randint(4, 9)
        pairs, degree, most = [], [0] * vertices, rng.randint(2, 8)
        # Near neighbors and equal degrees make odd sets that beat the degree.
        for _ in range(60):
            u = rng.randrange(vertices)
            v = (u + rng.choice([1, 1, 2])) % vertices
            for _ in range(min(rng.randint(1, 3), most - degree[u], most - degree[v])):
                pairs.append((u, v))
                degree[u] += 1
                degree[v] += 1
        bound = lower_bound_of(Instance.from_edges([(u, v, 1) for u, v in pairs], range(vertices)))
        sets = (
            s for size in range(3, vertices + 1, 2) for s in combinations(range(vertices), size)
        )
        assert bound.colors == max(*degree, *(odd_set_bound(pairs, s) for s in sets))
        if bound.colors > max(degree):
            assert odd_set_bound(pairs, bound.vertices) == bound.colors
            proper_subsets += len(bound.vertices) < vertices
    assert proper_subsets >= 30


def test_the_lower_bound_finds_a_fat_triangle_tied_into_a_large_graph():
    rng = random.Random(0)
    edges = [(*rng.sample(range(2000), 2), 1) for _ in range(10_000)]
    edges += [("a", "b", 1), ("b", "c", 1), ("c", "a", 1)] * 20 + [("a", 0, 1), ("b", 1, 1)]
    instance = Instance.from_edges(edges)
    bound = lower_bound_of(instance)
    assert (bound.colors, [instance.vertices[v] for v in bound.vertices]) == (60, ["a", "b", "c"])


def test_first_fit_is_proved_optimal_on_a_long_odd_cycle():
    instance = Instance.from_edges((v, (v + 1) % 5001, 1) for v in range(5001))
    result = wecolor.color(instance, "first-fit", time_limit=0)
    assert (result.colors_used, result.optimal) == (3, True)
    assert "5,001 vertices 0, 1, 2, 3, 4, 5, 6 and 4,994 more" in result.solver.lower_bound.reason
