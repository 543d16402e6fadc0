"""The adversaries beat every opponent, and the traps beat Best-Fit and Worst-Fit."""

import random
from collections import Counter
from fractions import Fraction
from itertools import combinations, cycle

import pytest

import wecolor
from tests.support import case
from wecolor import AlgorithmError, Game, InputError, Opponent
from wecolor.algorithms import REGISTRY
from wecolor.families import FAMILIES
from wecolor.families.examples import EXAMPLES, instance_of
from wecolor.model.structure import classify, subject_of

ONLINE = [name for name, entry in REGISTRY.items() if entry.online]


@pytest.mark.parametrize("algorithm", ONLINE)
def test_every_online_algorithm_loses_and_does_the_same_on_what_was_sent(algorithm):
    items = wecolor.adversary("bin-packing", algorithm)
    assert Fraction(items.colors_used, items.optimum) >= Fraction(5, 3)
    stars = wecolor.adversary("edge-coloring", algorithm, degree=5)
    assert (stars.colors_used, stars.optimum) == (9, 5)
    for game in items, stars:
        assert game.over and game.best.optimal
        assert wecolor.color(game.instance, algorithm).steps == game.result.steps


def at_random(game, rng, most):
    while not game.over:
        try:
            game = game.answer(rng.randint(1, most))
        except InputError as error:
            assert "has no room" in str(error)
            most += rng.random() < 0.1
    return game


def test_a_person_loses_at_bin_packing_in_each_of_the_three_ways():
    rng = random.Random(0)
    games = [at_random(Game("bin-packing", [1] * (i % 7)), rng, i % 5 + 1) for i in range(35)]
    assert {game.optimum for game in games} == {1, 3, 6}
    assert all(3 * game.colors_used >= 5 * game.optimum and game.best.optimal for game in games)


@pytest.mark.parametrize(("degree", "most_stars"), [(2, 3), (3, 13), (4, 61)])
def test_a_plugin_that_spins_the_game_out_loses_within_the_most_stars(degree, most_stars):
    @wecolor.online
    def staller(edge, bins):
        if edge.source == "hub":
            return min(bins.with_room(edge), default=bins.new_color)
        sets = combinations(range(1, 2 * degree - 1), degree - 1)
        return next(bins.memory.setdefault(0, cycle(c for colors in sets for c in colors)))

    game = wecolor.adversary("edge-coloring", "staller", degree=degree)
    assert game.instance.size == most_stars * (degree - 1) + degree
    assert (game.colors_used, game.optimum) == (2 * degree - 1, degree)
    assert classify(game.instance).forest


def test_the_stars_stop_once_enough_colors_are_wasted():
    game = Game("edge-coloring", [1, 2, 3, 4, 5, 1])
    assert (game.over, game.colors_used, game.optimum) == (True, 5, 2)


@pytest.mark.parametrize(
    ("call", "reason"),
    [
        (lambda: Game("chess"), "no adversary “chess”"),
        (lambda: Game("edge-coloring", degree=1), "degree must be from 2"),
        (lambda: Game("bin-packing", [1] * 7), r"no room at a: 0.9 \+ 0.34 > 1"),
        (lambda: Game("bin-packing", [1, 2, 1]), "over after 2 edges"),
        (lambda: Game("bin-packing", [0]), "whole number from 1"),
        (lambda: wecolor.adversary("bin-packing", "best"), "offline"),
        (lambda: Opponent("first-fit", [("a", "a", 1)]), "self-loop"),
    ],
)
def test_a_bad_move_is_named(call, reason):
    with pytest.raises(InputError, match=reason):
        call()


@pytest.mark.parametrize(("answer", "reason"), [(1, "step 7.*overfills"), (None, "step 1.*None")])
def test_a_failing_plugin_is_blamed(answer, reason):
    wecolor.online("stuck")(lambda edge, bins: answer)
    with pytest.raises(AlgorithmError, match=reason):
        wecolor.adversary("bin-packing", "stuck")


@pytest.mark.parametrize(("name", "pinned", "most"), [("best-fit", 11, 48), ("worst-fit", 5, 101)])
def test_a_trap_forces_its_colors_while_m_is_two(name, pinned, most, tmp_path):
    trap = REGISTRY[name].trap
    assert wecolor.generate(trap, colors=pinned).edges == case(trap).edges
    instance = wecolor.generate(trap, colors=most)
    result = wecolor.color(instance, name)
    assert (result.colors_used, result.m.upper) == (most, 2)
    assert wecolor.color(instance, "first-fit").colors_used == 2
    assert FAMILIES[trap].size(colors=most) == (len(instance.vertices), instance.size)
    wecolor.save(result, tmp_path / "trap.csv")
    assert wecolor.read(tmp_path / "trap.csv").edges == instance.edges


def test_each_example_is_of_its_subject_and_suits_its_algorithm():
    for name, example in EXAMPLES.items():
        assert subject_of(instance_of(name)) == example.subject, name
        assert not REGISTRY[example.algorithm].obstacle(instance_of(name)), name
    assert max(Counter(example.title for example in EXAMPLES.values()).values()) == 1


def test_three_fits_is_as_its_caption_says():
    rules = "best-fit", "first-fit", "worst-fit"
    assert [wecolor.color(case("three-fits"), name).colors_used for name in rules] == [3, 4, 4]
