from fractions import Fraction

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

import wecolor
from tests.support import case, fewest_colors, instances
from wecolor import InputError, Instance, explain, explain_color
from wecolor.algorithms import REGISTRY

CAUSES = {
    "fullest": {"no-room"},
    "emptiest": {"no-room"},
    "recolor": {"no-room"},
    "least": {"no-room"},
    "pair": {"no-room", "closed", "other-type", "other-pair"},
    "tree": {"no-room", "closed", "other-type", "not-open"},
    "free": {"no-room", "passed-over"},
}


@settings(max_examples=40)
@given(instances(max_edges=9, max_vertices=4))
def test_rows_match_brute_force(instance):
    rows = explain(instance).vertices
    assert sorted(row.vertex for row in rows) == sorted(instance.vertices)
    assert [row.bins_lower for row in rows] == sorted((r.bins_lower for r in rows), reverse=True)
    for row in rows:
        edges = [edge for edge in instance.edges if row.vertex in edge[:2]]
        bins = fewest_colors([("a", "b", edge.weight) for edge in edges])
        neighbors = len({frozenset(edge[:2]) for edge in edges})
        assert row[1:] == (len(edges), neighbors, sum(edge.weight for edge in edges), bins, bins)


def test_a_vertex_is_packed_better_than_first_fit_decreasing_does():
    instance = case("ffd-misses-m")
    decreasing = wecolor.color(instance, "first-fit-decreasing").colors_used
    assert {row[4:] for row in explain(instance, time_limit=0).vertices} == {(decreasing - 1,) * 2}


def test_the_odd_set_is_named_when_it_beats_m():
    instance = case("fat-triangle")
    found = explain(instance, time_limit=0)
    assert (found.m.upper, found.lower_bound) == (6, 9)
    assert set(found.forced_by) == set(instance.vertices)


def test_no_edges():
    found = explain(Instance.from_edges([], ["alone"]))
    assert (found.vertices, found.lower_bound) == ([("alone", 0, 0, 0, 0, 0)], 0)


@pytest.mark.parametrize("name", REGISTRY)
@settings(max_examples=40)
@given(data=st.data())
def test_every_lower_color_has_a_true_cause(name, data):
    entry = REGISTRY[name]
    instance = data.draw(instances(shape="forest" if entry.policy == "tree" else None))
    assume(instance.size and not entry.obstacle(instance))
    result = wecolor.color(instance, name, types=3, time_limit=0)
    for color in set(result.colors):
        need = explain_color(result, color)
        *before, step = result.steps[: need.step]
        edge = instance.edges[need.edge - 1]
        assert (step.edge + 1, step.color) == (need.edge, color)
        assert color not in {earlier.color for earlier in before}
        assert [blocker.color for blocker in need.blockers] == list(range(1, color))
        for blocker in need.blockers:
            # Those that end with First-Fit begin with matchings, which follow no such policy.
            by_matching = entry.policy == "least" and step.rule != "least"
            assert blocker.cause in CAUSES["free" if by_matching else entry.policy]
            held = {
                end: [
                    s for s in before if s.color == blocker.color and end in instance.edges[s.edge]
                ]
                for end in edge[:2]
            }
            loads = {end: sum(instance.weights[s.edge] for s in held[end]) for end in held}
            there = held.get(blocker.vertex, [])
            assert blocker.edges == tuple(s.edge + 1 for s in there)
            same_pair = all({*instance.edges[s.edge][:2]} == {*edge[:2]} for s in there)
            shut = any(s.closed == blocker.color for s in before)
            assert {
                "no-room": blocker.load == loads.get(blocker.vertex) and blocker.load + edge[2] > 1,
                "passed-over": max(loads.values()) + edge.weight <= 1,
                "other-pair": there and not same_pair,
                "closed": there and shut,
                "other-type": all(s.type != step.type for s in there),
                "not-open": not there and shut and step.rule == "fits",
            }[blocker.cause]


def test_harmonics_causes_in_words():
    weights = [("a", "b", 0.6), ("a", "b", 0.3), ("a", "c", 0.1), ("a", "b", 0.7), ("b", "a", 0.8)]
    need = explain_color(wecolor.color(Instance.from_edges(weights), "harmonic"), 5)
    assert need.sentence == "Color 5 is first needed at step 5, by edge 5, b–a, of weight 0.8."
    assert [blocker.sentence for blocker in need.blockers] == [
        "Color 1 was closed earlier, and is never reused.",
        "Color 2 is open for type 3, and this edge has type 1.",
        "Color 3 is not empty at a, where it belongs to the pair a–c.",
        "Color 4 holds 0.7 at b, and 0.7 + 0.8 > 1, so it closes.",
    ]
    assert need.blockers[3][3:] == ("b", Fraction("0.7"), (4,))


def test_a_color_closed_higher_up_the_tree_is_not_open():
    edges = [("a", "b", 0.6), ("a", "c", 0.6), ("c", "d", 0.5)]
    result = wecolor.color(Instance.from_edges(edges), "tree-harmonic")
    assert result.colors == [1, 13, 2]
    assert [blocker.cause for blocker in explain_color(result, 2).blockers] == ["not-open"]
    with pytest.raises(InputError, match="No edge has color 3"):
        explain_color(result, 3)
