"""The pinned cases: m, n, t and the color of every edge."""

from fractions import Fraction

import pytest

import wecolor
from tests.support import EXPECTED, case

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
