"""The pinned cases: m, n, t and the color of every edge."""

import json
from fractions import Fraction

import pytest

import wecolor
from tests.support import CASES, EXPECTED, case

PINNED = [(name, algorithm) for name, facts in EXPECTED.items() for algorithm in facts["colors"]]


@pytest.mark.parametrize("name", EXPECTED)
def test_m_n_and_t(name):
    instance, facts = case(name), EXPECTED[name]
    m = wecolor.color(instance, "first-fit").m
    assert (m.lower, m.upper) == (facts["m"], facts["m"])
    assert (instance.n, instance.t) == (Fraction(facts["n"]), facts["t"])


@pytest.mark.parametrize(("name", "algorithm"), PINNED)
def test_color_of_every_edge(name, algorithm):
    assert wecolor.color(case(name), algorithm).colors == EXPECTED[name]["colors"][algorithm]


@pytest.mark.parametrize("root", case("tree-harmonic-exceeds").vertices)
def test_tree_harmonic_exceeds_the_claim_and_keeps_the_proved_bound(root):
    result = wecolor.color(case("tree-harmonic-exceeds"), "tree-harmonic", root=root)
    assert result.colors_used == 34
    assert [(b.formula, b.upper, b.proved, b.verdict) for b in result.bounds] == [
        ("1.693m + 12", 32, False, "exceeded"),
        ("ρ(M)m + 2M − 1", 43, True, "holds"),
    ]


CLASSICS = json.loads((CASES / "classics.json").read_text())


@pytest.mark.parametrize("name", CLASSICS)
def test_the_textbook_algorithms_give_the_pinned_colors_and_special_bounds(name):
    facts = CLASSICS[name]
    results = {result.algorithm: result for result in wecolor.compare(case(name)).results}
    assert {a: results[a].colors for a in facts["colors"]} == facts["colors"]
    special = {a: [b.upper for b in r.special_bounds] for a, r in results.items()}
    assert {a: values for a, values in special.items() if values} == facts["special_bounds"]
    assert (results["best"].m.upper, results["best"].colors_used) == (facts["m"], facts["optimum"])


def test_tree_merged_harmonic_keeps_the_claim_that_tree_harmonic_exceeds():
    result = wecolor.color(case("tree-harmonic-exceeds"), "tree-merged-harmonic")
    (bound,) = result.bounds
    assert result.colors_used == 24
    assert (bound.formula, bound.upper, bound.proved) == ("1.693m + 12", 32, True)


@pytest.mark.parametrize(
    ("name", "algorithm", "formula", "value"),
    [
        ("first-fit-17-10", "first-fit", "⌊1.7m⌋", 17),
        ("ffd-11-9", "first-fit-decreasing", "(11m + 6)/9", 11),
        ("petersen", "best-fit", "2Δ − 1", 5),
        ("petersen", "vizing", "Δ + μ", 4),
        ("tree-harmonic-exceeds", "tree-harmonic", "ρ(M)m + 2M − 1", 43),
    ],
)
def test_the_sharpest_bound_is_the_lowest_proved_one(name, algorithm, formula, value):
    bound = wecolor.color(case(name), algorithm).sharpest_bound
    assert (bound.formula, bound.upper) == (formula, value)


def test_best_fit_has_no_bound_on_its_trap():
    assert wecolor.color(case("best-fit-trap"), "best-fit").sharpest_bound is None
