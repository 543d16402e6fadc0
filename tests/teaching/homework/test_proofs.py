from fractions import Fraction

import pytest

from wecolor import Instance, check, generate
from wecolor.families.examples import instance_of
from wecolor.optimum.coloring.exhaustive import Exhaustive
from wecolor.teaching.homework import proofs


@pytest.mark.parametrize("weights", ["uniform", "medium", "fractions", "unit"])
def test_the_optimum_is_proper_and_the_solver_finds_none_better(weights):
    searched = 0
    for seed in range(60):
        instance = generate("random", vertices=2 + seed % 4, edges=10, weights=weights, seed=seed)
        colors = proofs.optimal_colors(instance)
        assert check(instance, colors).proper
        assert set(colors) == set(range(1, max(colors) + 1))
        assert max(colors) == 1 or Exhaustive(instance).color(max(colors) - 1) is None
        searched += max(proofs.sorted_fit_colors(instance)) > proofs.counting_bound(instance)
    assert searched


@pytest.mark.parametrize(
    ("name", "m", "optimum"), [("petersen", 3, 4), ("four-thirds", 3, 4), ("ffd-11-9", 9, 9)]
)
def test_known_cases(name, m, optimum):
    assert proofs.proved_m(instance_of(name), fixed=True) == m
    assert max(proofs.optimal_colors(instance_of(name), fixed=True)) == optimum


def test_the_largest_size_and_the_longest_weights_stay_exact():
    def items(sizes):
        return Instance.from_edges(("a", "b", size) for size in sizes)

    hair = Fraction(1, 10**40)
    assert max(proofs.optimal_colors(items([0.4, 0.4, 0.3, 0.3, 0.3, 0.3]))) == 2
    big, small = Fraction(2, 5), Fraction(3, 10)
    assert max(proofs.optimal_colors(items([big + hair, big - hair] + [small] * 4))) == 3
    assert max(proofs.optimal_colors(items([0.34] * proofs.MAX_EDGES))) == 8
    with pytest.raises(proofs.Unproved):
        proofs.optimal_colors(items([0.34] * (proofs.MAX_EDGES + 1)))
