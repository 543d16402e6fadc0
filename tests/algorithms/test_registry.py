"""Properties that every algorithm in the registry must have."""

from collections import Counter
from fractions import Fraction

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

import wecolor
from tests.support import brute_force_m, instances
from wecolor import Instance
from wecolor.algorithms import REGISTRY
from wecolor.model.options import Options
from wecolor.optimum.solver import Solver

ONLINE = [name for name, entry in REGISTRY.items() if entry.online]


def overfull(instance, colors):
    loads = Counter()
    for (u, v, weight), color in zip(instance.edges, colors):
        loads[u, color] += weight
        loads[v, color] += weight
    return {bin_: load for bin_, load in loads.items() if load > 1}


@pytest.mark.parametrize("name", REGISTRY)
@settings(max_examples=60)
@given(instance=instances(), types=st.sampled_from([2, 3, 12, 43]), data=st.data())
def test_proper_and_within_its_proved_bounds(name, instance, types, data):
    entry = REGISTRY[name]
    if entry.policy == "recolor":
        instance = Instance.from_edges((u, v, 1 - w / 3) for u, v, w in instance.edges)
    assume(instance.size and not entry.obstacle(instance))
    root = data.draw(st.sampled_from([None, *instance.vertices]))
    result = wecolor.color(instance, name, types=types, root=root, time_limit=0.05)
    assert not overfull(instance, result.colors)
    assert result.lower_bound <= result.colors_used
    proved = [bound for bound in result.bounds + result.special_bounds if bound.proved]
    assert all(b.verdict == "holds" for b in proved if result.m.exact)
    assert all(b.verdict != "exceeded" for b in proved)
    assert name == "tree-harmonic" or result.colors_used == result.highest_color
    assert sorted(step.edge for step in result.steps) == list(range(instance.size))
    recolored = {edge: color for _, edge, color in result.recolorings}
    assert all(result.colors[s.edge] == recolored.get(s.edge, s.color) for s in result.steps)
    assert {step.rule for step in result.steps} <= set(entry.rules)
    assert entry.at_least(instance, Options(types, root), Solver(instance)) <= result.colors_used


@pytest.mark.parametrize("name", REGISTRY)
def test_no_edges_need_no_colors(name):
    result = wecolor.color(Instance.from_edges([], ["alone"]), name)
    assert (result.colors, result.colors_used, result.m.upper, result.optimal) == ([], 0, 0, True)
    assert all(bound.verdict == "holds" for bound in result.bounds)


@pytest.mark.parametrize("name", REGISTRY)
def test_rules_point_at_lines_of_the_pseudocode(name):
    entry = REGISTRY[name]
    marked = {line for rule in entry.rules.values() for line in rule.lines}
    assert marked and marked <= set(range(1, len(entry.pseudocode) + 1))


@pytest.mark.parametrize("name", REGISTRY)
def test_pseudocode_fits_the_player(name):
    lines = REGISTRY[name].pseudocode
    assert len(lines) <= 6 and max(map(len, lines)) <= 62


@pytest.mark.parametrize("name", ONLINE)
@given(instance=instances(), data=st.data())
def test_online_choices_ignore_later_edges(name, instance, data):
    seen = data.draw(st.integers(0, instance.size))
    prefix = Instance.from_edges(instance.edges[:seen])
    assert wecolor.color(prefix, name).colors == wecolor.color(instance, name).colors[:seen]


@given(instances(max_edges=9, max_vertices=3))
def test_m_matches_brute_force(instance):
    m = wecolor.color(instance, "first-fit").m
    assert m.lower == m.upper == brute_force_m(instance)


@given(instances(), st.data())
def test_checker_finds_exactly_the_overfull_bins_of_a_corrupted_coloring(instance, data):
    assume(instance.size)
    colors = list(wecolor.color(instance, "first-fit").colors)
    # First-Fit passed every lower color over, so lowering an edge's color must overfill one.
    edge = data.draw(st.integers(0, instance.size - 1))
    assume(colors[edge] > 1)
    colors[edge] = data.draw(st.integers(1, colors[edge] - 1))
    verdict = wecolor.check(instance, colors)
    assert not verdict.proper
    assert {(v.vertex, v.color): v.load for v in verdict.violations} == overfull(instance, colors)
    assert all(edge + 1 in violation.edges for violation in verdict.violations)


def test_checker_sees_an_overflow_far_below_float_precision():
    hair = [Fraction(1, 2) + Fraction(1, 10**60 + 1), Fraction(1, 2) - Fraction(1, 10**60 + 3)]
    instance = Instance.from_edges(("a", "b", weight) for weight in hair)
    assert len(wecolor.check(instance, [1, 1]).violations) == 2


def test_checker_lists_uncolored_edges():
    instance = Instance.from_edges([("a", "b", 1), ("a", "b", 1), ("a", "b", 1)])
    verdict = wecolor.check(instance, [None, "red", None])
    assert (verdict.proper, verdict.uncolored, verdict.violations) == (False, (1, 3), ())
