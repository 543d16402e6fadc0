"""m and `pack` as their callers see them: the quick path, deadlines, progress and resuming."""

import pickle
import random
import subprocess
import sys
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests import support
from tests.optimum.test_packing_support import AMPLE, Countdown, assert_packs, bundle, triplets
from tests.support import EXPECTED, ROOT, brute_force_m, case, fewest_colors, instances
from wecolor import Instance
from wecolor.families.tight import TIGHT_HARMONIC, TIGHT_NEXT_FIT
from wecolor.optimum.bin_packing import BinsNeeded, find_m, pack
from wecolor.optimum.deadline import Deadline


def fractions(text):
    return [Fraction(word) for word in text.split()]


def assert_backed(instance, m):
    """Every vertex has a packing within the upper end."""
    for vertex, edges in enumerate(instance.incident):
        bins = m.packing(instance, vertex)
        assert_packs(bins, instance.weights, edges)
        assert len(bins) <= m.upper


@pytest.mark.parametrize("name", EXPECTED)
def test_the_cases_are_exact_with_no_time(name):
    m = find_m(case(name), Deadline(0))
    assert m.lower == m.upper == EXPECTED[name]["m"]
    assert_backed(case(name), m)


@pytest.mark.parametrize(
    ("family", "groups", "spokes", "m"),
    [
        (TIGHT_HARMONIC, 6, 4, 24),
        (TIGHT_HARMONIC, 42, 10, 420),
        (TIGHT_NEXT_FIT, 2, 3, 7),
        (TIGHT_NEXT_FIT, 10, 10, 101),
    ],
)
def test_the_tight_examples_are_exact_with_no_time(family, groups, spokes, m):
    assert str(find_m(family.build(None, groups, spokes), Deadline(0))) == str(m)


@given(instances(max_edges=11, max_vertices=4))
def test_m_matches_brute_force(instance):
    m = find_m(instance, Deadline(AMPLE))
    assert m.lower == m.upper == brute_force_m(instance)
    assert_backed(instance, m)
    if instance.size:
        at_vertex = [("a", "b", instance.weights[e]) for e in instance.incident[m.vertex]]
        assert fewest_colors(at_vertex) == m.lower


@given(st.lists(support.weights, max_size=9))
def test_pack_matches_brute_force(weights):
    bins, lower, _ = pack(weights, Deadline(0))
    assert_packs(bins, weights)
    assert len(bins) == lower == fewest_colors([("a", "b", weight) for weight in weights])


@pytest.mark.parametrize(
    ("weights", "bins", "reason"),
    [
        ("", 0, "it has no edges"),
        ("0 0", 1, "even an edge of weight 0 takes a bin"),
        ("0 1 1 0", 2, "its weights sum to 2"),
        ("0.1 0.2 0.7", 1, "its weights sum to 1"),
        ("0.6 0.6 0.6", 3, "3 of its edges are over 1/2"),
        ("0.35 " * 5, 3, "no 3 of its 5 heaviest edges fit in one bin"),
        (
            "0.8 0.8 0.3 0.3 0.3 0.3",
            4,
            "2 of its edges leave no room for an edge of 0.3 or more, "
            "and the other such edges sum to 1.2",
        ),
        (
            "0.25 0.3 0.3 0.45 0.55 0.55 0.6",
            4,
            "a bin has 4 slots of 0.25, and its edges take 13 slots (an edge up to "
            "1/2 takes those it fills whole, a heavier one all but those that fit beside it)",
        ),
    ],
)
def test_the_reason_is_the_simplest_that_suffices(weights, bins, reason):
    packing = pack(fractions(weights), Deadline(0))
    assert (len(packing.bins), packing.lower, packing.reason) == (bins, bins, reason)
    assert_packs(packing.bins, fractions(weights))


def test_no_edges_need_no_bins():
    assert find_m(Instance.from_edges([]), Deadline(AMPLE)) == BinsNeeded(0, 0)


def test_the_quick_path_never_varies():
    instance = bundle(triplets(40, seed=1))
    first, second = (find_m(instance, Deadline(0)) for _ in range(2))
    assert first.lower == 40 < first.upper
    assert (first, first.plans) == (second, second.plans)
    assert_backed(instance, first)


def test_progress_only_narrows_and_ends_at_the_answer():
    instance, seen = bundle(triplets(40, seed=1)), []
    m = find_m(instance, Deadline(AMPLE), progress=seen.append)
    assert seen[0] == find_m(instance, Deadline(0))
    assert seen[-1] == m
    assert (m.lower, m.upper) == (40, 40)
    widths = [step.upper - step.lower for step in seen]
    assert widths == sorted(set(widths), reverse=True)
    for step in seen:
        assert_backed(instance, step)


@pytest.mark.parametrize("looks", [1, 2, 5, 30, 60, 100, 150, 250, 400])
def test_a_search_cut_off_anywhere_is_true_and_resumes(looks):
    instance = bundle(triplets(20, seed=3))
    deadline = Countdown(looks)
    known = pickle.loads(pickle.dumps(find_m(instance, deadline)))
    assert deadline.looks > -10, "it worked on after the deadline"
    assert known.lower == 20
    assert_backed(instance, known)
    assert find_m(instance, Deadline(0), known) == known
    seen = []
    m = find_m(instance, Deadline(AMPLE), known, seen.append)
    assert (m.lower, m.upper) == (20, 20)
    assert all(step.upper <= known.upper for step in seen)
    assert_backed(instance, m)


def test_resuming_keeps_both_ends():
    instance, seen = bundle(triplets(40, seed=1)), []
    find_m(instance, Deadline(AMPLE), progress=seen.append)
    quick, known = seen[0], seen[-2]
    assert known.upper < quick.upper
    assert find_m(instance, Countdown(2), known) == known


def test_many_hard_vertices_take_turns():
    edges = [(f"u{k}", f"v{k}", w) for k in range(6) for w in triplets(20 + k % 3, seed=k)]
    random.Random(0).shuffle(edges)
    instance = Instance.from_edges(edges)
    m = find_m(instance, Deadline(AMPLE))
    assert (m.lower, m.upper) == (22, 22)
    assert_backed(instance, m)


def python(code):
    done = subprocess.run([sys.executable, "-c", code], cwd=ROOT, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return done.stdout.strip()


HARD_M = """
import sys
from fractions import Fraction
from wecolor.optimum.deadline import Deadline
from wecolor.optimum.bin_packing import pack

def hard(seconds):
    packing = pack([Fraction(250 + k * k % 251, 1000) for k in range(150)], Deadline(seconds))
    return len(packing.bins) - packing.lower
"""
CP_SAT = """
from ortools.sat.python import cp_model
model = cp_model.CpModel()
model.maximize(model.new_int_var(0, 3, "x"))
assert cp_model.CpSolver().solve(model) == cp_model.OPTIMAL
"""
HIGHS = "assert hard(60) == 0 and 'highspy' in sys.modules\n"


def test_the_quick_path_loads_no_solver():
    solvers = "{'numpy', 'highspy', 'ortools', 'scipy'}"
    assert python(f"{HARD_M}print(hard(0) > 0, {solvers} & set(sys.modules))") == "True set()"


@pytest.mark.parametrize(
    "steps", [HIGHS + CP_SAT + HIGHS, CP_SAT + HIGHS + CP_SAT], ids=["highs first", "ortools first"]
)
def test_highs_and_ortools_share_a_process_in_either_order(steps):
    assert python(f"{HARD_M}{steps}print('done')") == "done"
