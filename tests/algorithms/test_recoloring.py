"""König and Vizing: the coloring is proper after every beat, and each beat says what is so."""

import random
from collections import Counter
from itertools import combinations

import pytest

import wecolor
from tests.support import case
from wecolor import Instance


def crowded(rng, bipartite):
    """A multigraph that is nearly regular, so that many edges find no common color."""
    order, degree, parallel = rng.randint(3, 10), rng.randint(2, 7), rng.choice([1, 1, 2, 5])
    pairs = [(u, v) for u, v in combinations(range(order), 2) if not bipartite or (u + v) % 2]
    edges, degrees = [], Counter()
    for pair in rng.sample(pairs * parallel, len(pairs) * parallel):
        if max(degrees[vertex] for vertex in pair) < degree:
            edges.append((*rng.sample(pair, 2), 1))
            degrees.update(pair)
    return Instance.from_edges(edges)


def replay(result):
    """Check every beat against the coloring at that point, and count the beats by rule."""
    instance, colors, seen = result.instance, {}, Counter()

    def at(vertex):
        held = [colors[e] for e in instance.incident[vertex] if e in colors]
        assert len(held) == len(set(held))
        return set(held)

    for index, step in enumerate(result.steps):
        u, v = instance.sources[step.edge], instance.targets[step.edge]
        beats = result.beats.get(index, ())
        common = set(range(1, min(b.upper for b in result.bounds) + 1)) - at(u) - at(v)
        assert step.color == min(common) if common else beats[0].rule == "missing"
        assert not (common and beats)
        for rule, edges, (x, y, *z), shown, changes in beats:
            seen[rule] += 1
            assert rule in result.entry.rules
            if rule == "missing":
                assert (x, y) == (u, v) and shown[0] not in at(u) and shown[1] not in at(v)
            elif rule in ("path", "swap"):
                vertex = x
                for i, edge in enumerate(edges):
                    assert edge in instance.incident[vertex] and colors[edge] == shown[i % 2]
                    vertex = instance.far_end(edge, vertex)
                assert vertex == y != u
                assert shown[1] not in at(x) and shown[len(edges) % 2] not in at(y)
                if rule == "path" and result.algorithm == "vizing":
                    assert z != [x] and shown[1] not in at(*z)
            else:
                assert (x, edges[0], y) == (u, step.edge, instance.far_end(edges[-1], u))
                if rule == "fan":
                    assert shown == (colors[edges[-1]],)
                    assert z[0] in {instance.far_end(e, u) for e in edges[:-1]}
                    assert shown[0] not in at(*z)
                else:
                    assert shown[0] not in at(x) | at(y) and changes[0] == (edges[-1], *shown)
            colors.update(changes)
            for vertex in range(len(instance.vertices)):
                at(vertex)
        assert step.color not in at(u) | at(v)
        colors[step.edge] = step.color
    assert [colors[edge] for edge in range(instance.size)] == result.colors
    assert all(bound.verdict == "holds" for bound in result.bounds)
    return seen


@pytest.mark.parametrize(("name", "rules"), [("konig", 3), ("vizing", 5)])
def test_every_beat_is_true_and_leaves_the_coloring_proper(name, rules):
    rng, seen = random.Random(name), Counter()
    for _ in range(600):
        seen += replay(wecolor.color(crowded(rng, name == "konig"), name, time_limit=0))
    assert len(seen) == rules and min(seen.values()) >= 20


def test_vizing_keeps_its_colors_since_links_do_not_carry_them():
    result = wecolor.color(case("vizing-fan"), "vizing")
    assert result.colors == [1, 5, 4, 3, 2, 1, 4, 5, 1, 4, 3, 2]
    assert {index: [beat.rule for beat in beats] for index, beats in result.beats.items()} == {
        9: ["missing", "fan", "shift"],
        10: ["missing", "fan", "fan", "path", "swap", "shift"],
        11: ["missing", "fan", "path", "swap"],
    }


def test_a_step_keeps_its_color_and_recolorings_list_the_later_ones():
    result = wecolor.color(case("timetable"), "konig")
    assert (result.steps[7].color, result.colors[7]) == (1, 2)
    assert [each for each in result.recolorings if each.edge == 7] == [(9, 7, 3), (11, 7, 2)]


def test_a_light_edge_is_named_in_the_refusal():
    with pytest.raises(wecolor.NotApplicable, match=r"over 0.5, but edge 2 weighs 0.5"):
        wecolor.color(Instance.from_edges([("a", "b", 1), ("b", "c", 0.5)]), "vizing")
