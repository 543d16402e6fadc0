"""Best-Fit and Worst-Fit against plain Fractions, the next choice, and the special bounds."""

import random
from collections import defaultdict
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import wecolor
from tests.algorithms.test_loads import PALETTES, Plain
from tests.support import instances
from wecolor import InputError, Instance
from wecolor.algorithms import REGISTRY, next_choice
from wecolor.algorithms.weight_types import merged_class
from wecolor.model.bounds import rho

RESUMABLE = [name for name, entry in REGISTRY.items() if entry.resume]


def plain_choice(plain, edge, used, sign):
    u, v, _ = plain.edges[edge]
    roomy = [color for color in sorted(used) if plain.fits(edge, color)]
    fullness = {c: plain.loads.get((u, c), 0) + plain.loads.get((v, c), 0) for c in roomy}
    return min(roomy, key=lambda c: sign * fullness[c], default=max(used, default=0) + 1)


@pytest.mark.parametrize("palette", PALETTES)
@pytest.mark.parametrize(("name", "sign"), [("best-fit", -1), ("worst-fit", 1)])
def test_best_and_worst_fit_choose_as_plain_fractions_do(name, sign, palette):
    rng = random.Random(palette)
    for order in 2, 3, 7:
        edges = [(*rng.sample(range(order), 2), rng.choice(PALETTES[palette])) for _ in range(110)]
        instance = Instance.from_edges(edges)
        plain, colors = Plain(instance), []
        for edge in range(instance.size):
            colors.append(plain_choice(plain, edge, set(colors), sign))
            plain.place(edge, colors[-1])
        assert wecolor.color(instance, name).colors == colors


@pytest.mark.parametrize("name", RESUMABLE)
@settings(max_examples=20)
@given(instances(max_edges=12))
def test_the_next_choice_from_its_own_colors_is_its_own_next_step(name, instance):
    result = wecolor.color(instance, name)
    for done, step in enumerate([*result.steps, None]):
        assert next_choice(name, instance, result.timeline.colors(done)) == step


@pytest.mark.parametrize(
    ("name", "colors", "edge", "color", "closed"),
    [
        ("first-fit", [7, 2, 4], 3, 1, 0),
        ("best-fit", [7, 2, 4], 3, 2, 0),
        ("worst-fit", [7, 2, 4], 3, 4, 0),
        ("best-fit", [1, 1, 1], 3, 2, 0),
        ("next-fit", [1, 2, 2], 3, 3, 2),
        ("next-fit", [1, 2, 1], 3, 2, 0),
        ("harmonic", [1, 2, 5], 3, 5, 0),
        ("first-fit-decreasing", [0, 2], 0, 1, 0),
        ("best-fit-decreasing", [3, 2, None], 2, 2, 0),
    ],
)
def test_the_next_choice_follows_a_students_own_colors(name, colors, edge, color, closed):
    items = Instance.from_edges(("a", "b", size) for size in (0.55, 0.7, 0.3, 0.3))
    step = next_choice(name, items, colors)
    assert (step.edge, step.color, step.closed) == (edge, color, closed)


def test_an_algorithm_that_looks_ahead_has_no_next_choice():
    with pytest.raises(InputError, match="König cannot go on"):
        next_choice("konig", Instance.from_edges([]), [])


@pytest.mark.parametrize("kind", ["bin packing", "classical", "light"])
@settings(max_examples=40)
@given(instance=instances(max_edges=40, max_vertices=4), rising=st.booleans())
def test_no_special_bound_is_exceeded(kind, instance, rising):
    edges = sorted(instance.edges, key=lambda edge: edge.weight * rising) or [("a", "b", 1)]
    made = {
        "bin packing": (("a", "b", w) for _, _, w in edges),
        "classical": ((u, v, 1 - Fraction(w) / 3) for u, v, w in edges),
        "light": ((u, v, Fraction(w) / 2) for u, v, w in edges),
    }
    instance = Instance.from_edges(made[kind])
    results = [wecolor.color(instance, name, time_limit=0) for name in RESUMABLE]
    assert sum(bool(result.special_bounds) for result in results) >= 5
    assert all(b.verdict != "exceeded" for result in results for b in result.special_bounds)


def test_no_bin_scores_over_rho_12_in_merged_classes():
    """A knapsack over weights just past each multiple of 1/84 finds the highest score."""
    scores = {1: 1, 2: Fraction(1, 2), 3: Fraction(1, 3), 5: Fraction(1, 6)}
    rates = {4: Fraction(4, 3), 6: Fraction(7, 6), 7: Fraction(12, 11)}
    unit, best = 84, defaultdict(Fraction)
    for room in range(1, unit):  # The weights' excesses take up the last part.
        for size in range(1, room + 1):
            k = merged_class(Fraction(size, unit) + Fraction(1, 10**9))
            score = scores.get(k) or rates[k] * Fraction(size, unit)
            best[room] = max(best[room], best[room - size] + score)
    assert best[unit - 1] + rates[7] / unit == rho(12)


@pytest.mark.parametrize("seed", range(6))
def test_the_merged_bounds_hold_where_many_part_filled_colors_are_inherited(seed):
    rng = random.Random(seed)
    weights = [Fraction(1, k) + Fraction(1, 1000) for k in (2, 3, 4, 6, 7, 12, 43)]
    branches = [(rng.randrange(max(v - 3, 0), v), v) for v in range(1, 12)]
    tree = Instance.from_edges((*rng.choice(branches), rng.choice(weights)) for _ in range(500))
    for name in "tree-merged-harmonic", "merged-harmonic":
        assert wecolor.color(tree, name, time_limit=0).bounds[0].verdict == "holds"
