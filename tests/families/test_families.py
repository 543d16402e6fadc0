from fractions import Fraction

import pytest

import wecolor
from tests.support import case, fewest_colors
from wecolor import InputError, Instance, generate
from wecolor.families import FAMILIES
from wecolor.families.distributions import DISTRIBUTIONS
from wecolor.model.structure import classify, count_cycles

SEEDED = [name for name, family in FAMILIES.items() if family.seeded]


@pytest.mark.parametrize(
    ("algorithm", "groups", "spokes", "edges", "m", "colors", "ratio"),
    [
        ("harmonic", 6, 4, 288, 24, 70, 2.92),
        ("harmonic", 42, 10, 16_800, 420, 1_349, 3.21),
        ("next-fit", 2, 3, 72, 7, 20, 2.86),
        ("next-fit", 10, 10, 4_000, 101, 380, 3.76),
    ],
)
def test_the_tight_table(algorithm, groups, spokes, edges, m, colors, ratio):
    instance = generate(f"tight-{algorithm}", groups=groups, spokes=spokes)
    result = wecolor.color(instance, algorithm, time_limit=0)
    assert (instance.size, instance.t, result.m.lower, result.m.upper) == (edges, spokes, m, m)
    assert (result.colors_used, round(result.colors_used / m, 2)) == (colors, ratio)


@pytest.mark.parametrize(
    ("name", "groups", "spokes"), [("tight-harmonic", 6, 4), ("tight-next-fit", 2, 3)]
)
def test_the_small_tight_instances_are_the_pinned_cases(name, groups, spokes):
    assert generate(name, groups=groups, spokes=spokes).edges == case(name).edges


@pytest.mark.parametrize(("groups", "items"), [(6, 3), (41, 3), (42, 4), (84, 4)])
def test_harmonics_group_has_four_items_at_multiples_of_42(groups, items):
    assert len(set(generate("tight-harmonic", groups=groups).weights)) == items


@pytest.mark.parametrize("name", SEEDED)
def test_a_seed_gives_one_instance_of_its_own(name):
    assert generate(name, seed=1) == generate(name, seed=1)
    assert len({generate(name, seed=seed) for seed in (-1, 0, 1, 2)}) == 4


@pytest.mark.parametrize("name", SEEDED)
@pytest.mark.parametrize("weights", DISTRIBUTIONS)
def test_every_distribution_gives_a_valid_instance(name, weights):
    instance = generate(name, weights=weights)
    assert Instance.from_edges(instance.edges, instance.vertices) == instance
    if name != "planted":
        assert set(instance.weights) <= set(DISTRIBUTIONS[weights])
        family = FAMILIES[name]
        assert (len(instance.vertices), instance.size) == family.size(**family.settle({}))


@pytest.mark.parametrize("seed", range(20))
def test_each_family_is_in_its_class(seed):
    assert classify(generate("clos", seed=seed)).bipartite
    tree = generate("tree", seed=seed)
    assert classify(tree).forest and all(tree.incident)
    assert classify(generate("tree", seed=seed, vertices=30, edges=29)) == (True, True, True)
    cactus = generate("cactus", seed=seed, vertices=13, cycles=seed % 7)
    assert classify(cactus).simple and all(cactus.incident)
    assert count_cycles(cactus) == (min(seed % 7, 1), True)


@pytest.mark.parametrize("seed", range(10))
@pytest.mark.parametrize("weights", ["uniform", "medium", "unit"])
def test_the_planted_optimum_is_the_optimum(seed, weights):
    instance = generate("planted", seed=seed, vertices=4, optimum=3, weights=weights)
    assert instance.n == Fraction(3) == fewest_colors(instance.edges)


@pytest.mark.parametrize(
    ("name", "parameters", "reason"),
    [
        ("mesh", {}, "no family “mesh”"),
        ("random", {"items": 3}, "no parameter “items”"),
        ("random", {"vertices": 1}, "Vertices must be a whole number from 2"),
        ("random", {"edges": 2.5}, "Edges must be a whole number"),
        ("random", {"weights": "normal"}, "one of uniform"),
        ("random", {"seed": "x"}, "seed must be a whole number"),
        ("tree", {"vertices": 9, "edges": 7}, "at least 8 edges"),
        ("cactus", {"vertices": 6, "cycles": 3}, "at least 7 vertices"),
        ("tight-next-fit", {"spokes": 10**6}, "past the limit of 2,000,000"),
        ("planted", {"optimum": 10**6, "vertices": 10**6}, "past the limit"),
        ("random", {"edges": 101, "max_edges": 100}, "past the limit of 100"),
    ],
)
def test_bad_parameters_are_named(name, parameters, reason):
    with pytest.raises(InputError, match=reason):
        generate(name, **parameters)
