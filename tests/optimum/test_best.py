"""The search for the optimum, each of its methods, and the time they share."""

import pickle
import random
import subprocess
import sys
import time
from fractions import Fraction
from itertools import combinations, islice

import pytest
from hypothesis import assume, given, settings

import wecolor
from tests.support import (
    EXPECTED,
    PUBLIC_DATA,
    ROOT,
    case,
    fewest_colors,
    instances,
    needs_public_data,
)
from wecolor import Instance
from wecolor.algorithms import REGISTRY
from wecolor.families import generate
from wecolor.model.options import Options
from wecolor.optimum.bin_packing import find_m
from wecolor.optimum.coloring import LowerBound, find_optimum
from wecolor.optimum.coloring.cp_sat import Model
from wecolor.optimum.coloring.exhaustive import Exhaustive, Undecided
from wecolor.optimum.coloring.local import LocalSearch
from wecolor.optimum.deadline import Deadline
from wecolor.optimum.solver import Proved, Solver
from wecolor.results.run import run

HAIR = Fraction(1, 10**60 + 7)


def crowded(seed):
    """A few middling edges on a few vertices, where the optimum is often above m."""
    rng = random.Random(seed)
    vertices = rng.randint(3, 5)
    weights = [Fraction(rng.randint(6, 14), 20) for _ in range(4)]
    return Instance.from_edges(
        (*rng.sample(range(vertices), 2), rng.choice(weights)) for _ in range(rng.randint(6, 10))
    )


def assert_decides(instance, color):
    optimum = fewest_colors(instance.edges)
    colors = color(optimum)
    assert wecolor.check(instance, colors).proper and max(colors) <= optimum
    assert optimum == 1 or color(optimum - 1) is None


@given(instances(max_edges=9, max_vertices=5))
def test_best_matches_brute_force(instance):
    result = wecolor.color(instance, "best")
    assert result.colors_used == result.lower_bound == fewest_colors(instance.edges)


def test_best_matches_brute_force_with_no_time_where_m_is_not_the_optimum():
    above_m = 0
    for instance in map(crowded, range(150)):
        result = wecolor.color(instance, "best", time_limit=0)
        assert result.colors_used == result.lower_bound == fewest_colors(instance.edges)
        above_m += result.colors_used > result.m.upper
    assert above_m >= 10


@given(instances(max_edges=9, max_vertices=4))
def test_exhaustive_search_matches_brute_force(instance):
    assume(instance.size)
    assert_decides(instance, Exhaustive(instance).color)


@settings(max_examples=60)
@given(instances(max_edges=9, max_vertices=4))
def test_solver_matches_brute_force(instance):
    assume(instance.size)
    assert_decides(instance, lambda k: Model(instance, 0).color(k, Deadline(60), 0))


@pytest.mark.parametrize("seed", range(25))
def test_solver_matches_brute_force_on_identical_edges(seed):
    instance = crowded(seed)
    assert_decides(instance, lambda k: Model(instance, seed % 3).color(k, Deadline(60), 0))


@pytest.mark.parametrize(("hair", "optimum"), [(HAIR, 3), (-HAIR, 2), (0, 2)])
def test_solver_tells_a_hair_over_from_a_hair_under(hair, optimum):
    weights = [Fraction(2, 5) + HAIR, Fraction(3, 5) - HAIR + hair]
    instance = Instance.from_edges(("a", "b", weight) for weight in weights * 2)
    assert fewest_colors(instance.edges) == optimum
    assert_decides(instance, lambda k: Model(instance, 0).color(k, Deadline(60), 0))


def test_an_unfinished_search_proves_nothing():
    instance = generate("planted", seed=1)
    with pytest.raises(Undecided):
        Model(instance, 0).color(1, Deadline(0), 0)
    odd_clique = Instance.from_edges((u, v, 1) for u, v in combinations(range(11), 2))
    with pytest.raises(Undecided):
        Exhaustive(odd_clique).color(10)


@given(instances())
def test_local_search_yields_only_proper_colorings(instance):
    assume(instance.size)
    steps = LocalSearch(instance, 0).improve(range(1, instance.size + 1))
    assert all(wecolor.check(instance, colors).proper for colors in islice(steps, 150) if colors)


def test_local_search_splits_a_complete_graph_into_perfect_matchings():
    instance = Instance.from_edges((u, v, 1) for u, v in combinations(range(14), 2))
    steps = LocalSearch(instance, 0).improve(wecolor.color(instance, "first-fit").colors)
    assert any(max(colors) == 13 for colors in islice(steps, 5000) if colors)


@pytest.mark.parametrize("name", EXPECTED)
def test_every_case_is_settled_with_no_time(name):
    result = wecolor.color(case(name), "best", time_limit=0)
    assert result.colors_used == result.lower_bound == EXPECTED[name]["optimum"]


def test_no_time_loads_no_solver():
    script = (
        "import sys, wecolor\n"
        "petersen = wecolor.read('wecolor/families/instances/petersen.csv')\n"
        "print(wecolor.color(petersen, 'best', time_limit=0).optimal)\n"
        "print(sorted({'ortools', 'highspy', 'numpy', 'networkx'} & set(sys.modules)))"
    )
    output = subprocess.check_output([sys.executable, "-c", script], cwd=ROOT, text=True)
    assert output.split() == ["True", "[]"]


def test_the_solver_proves_what_is_too_large_for_plain_search():
    petersen = case("petersen").edges
    tail = [(f"tail{i}", f"tail{i + 1}", 1) for i in range(60)]
    instance = Instance.from_edges([*petersen, *tail])
    assert not wecolor.color(instance, "best", time_limit=0).optimal
    result = wecolor.color(instance, "best", time_limit=60)
    assert result.solver.lower_bound == LowerBound(
        4, "A complete search finds no coloring with 3 colors."
    )
    assert result.optimal


@settings(max_examples=40)
@given(instances())
def test_best_is_never_beaten(instance):
    used = {r.algorithm: r.colors_used for r in wecolor.compare(instance, time_limit=0).results}
    assert used["best"] == min(used.values())


def test_best_starts_from_the_other_algorithms_where_it_cannot_search():
    # Only König's matchings color this regular bipartite multigraph with its degree.
    rng = random.Random(0)
    edges = [(u, 50 + v, 1) for _ in range(10) for u, v in enumerate(rng.sample(range(50), 50))]
    instance = Instance.from_edges(rng.sample(edges, len(edges)))
    assert wecolor.color(instance, "first-fit-decreasing").colors_used > 10
    assert wecolor.color(instance, "best", time_limit=0).colors_used == 10


def test_best_recalls_a_coloring_only_under_the_same_options():
    solver = Solver(case("tight-harmonic"), 0)
    colors = run("harmonic", Options(types=3), solver).colors
    settings_of = REGISTRY["harmonic"].settings
    assert solver.recall("harmonic", settings_of(Options(3, root="any"))) == colors
    assert solver.recall("harmonic", settings_of(Options(4))) is None


def test_two_vertices_take_the_packing_behind_m():
    instance = Instance.from_edges(case("ffd-misses-m").edges * 100)
    m = find_m(instance, Deadline(60))
    assert wecolor.color(instance, "first-fit-decreasing").colors_used > m.upper == 200
    assert run("best", Options(), Solver(instance, 0, known=Proved(m))).colors_used == 200


def test_progress_only_narrows_and_a_new_solver_carries_on():
    instance, reports = case("tight-harmonic"), []
    start, bound = range(1, instance.size + 1), LowerBound(24, "")
    optimum = find_optimum(instance, start, bound, Deadline(60), 0, reports.append)
    uppers = [report.upper for report in reports]
    assert uppers == sorted(uppers, reverse=True) and len(set(uppers)) > 2
    assert all(wecolor.check(instance, report.colors).proper for report in reports)
    assert reports[-1] == optimum and optimum.upper == 24
    known = pickle.loads(pickle.dumps(Proved(Solver(instance).m, optimum)))
    assert Solver(instance, 0, known=known).optimum([]).colors == optimum.colors


def test_an_improper_start_is_refused():
    with pytest.raises(AssertionError, match="improper"):
        find_optimum(case("odd-cycle"), [1] * 5, LowerBound(1, ""), Deadline(0), 0, print)


@pytest.mark.parametrize(
    ("name", "for_optimum", "granted"),
    [
        ("petersen", True, 500),
        ("petersen", False, 1000),
        ("ffd-misses-m", True, 1000),
        ("light-star", True, 1000),
    ],
)
def test_half_the_time_is_kept_for_the_optimum_unless_it_is_m(
    name, for_optimum, granted, monkeypatch
):
    seconds = {}

    def slow_m(instance, deadline, *rest):
        seconds["m"] = deadline.left
        m = find_m(instance, deadline)
        monkeypatch.setattr("time.monotonic", lambda: now() + seconds["m"])
        return m

    def search(instance, start, bound, deadline, *rest):
        seconds["optimum"] = deadline.left

    now = time.monotonic
    monkeypatch.setattr("wecolor.optimum.solver.find_m", slow_m)
    monkeypatch.setattr("wecolor.optimum.solver.find_optimum", search)
    solver = Solver(case(name), 1000, for_optimum=for_optimum)
    solver.optimum([range(1, solver.instance.size + 1)])
    assert seconds == pytest.approx({"m": granted, "optimum": 1000 - granted}, abs=50)


def test_an_infinite_time_limit_works():
    assert wecolor.color(case("petersen"), "best", time_limit=float("inf")).optimal


@needs_public_data
@pytest.mark.parametrize(("name", "optimum"), [("abilene", 4), ("geant", 6), ("polska", 11)])
def test_backbone_traffic(name, optimum):
    instance = wecolor.read(PUBLIC_DATA / "traffic" / f"{name}.csv", capacity="max")
    result = wecolor.color(instance, "best")
    assert result.colors_used == result.lower_bound == optimum
