import pickle
from fractions import Fraction

import pytest

import wecolor
from tests.plugins.support import ONE_END
from tests.support import brute_force_m, case, fewest_colors
from wecolor import AlgorithmError, InputError, Instance, generate, hunt, shrink
from wecolor.algorithms import REGISTRY
from wecolor.debug import Counterexample
from wecolor.debug.conditions import Evidence
from wecolor.debug.counterexample import Reporter
from wecolor.debug.shrink import shrink_counterexample
from wecolor.formats import native
from wecolor.model.options import Options
from wecolor.optimum.deadline import Deadline

AMPLE = 300  # These searches end by themselves, however slow the machine.


def used(instance, name):
    return wecolor.color(instance, name).colors_used


def without_one_edge(instance):
    edges = instance.edges
    return [Instance.from_edges(edges[:i] + edges[i + 1 :]) for i in range(len(edges))]


@pytest.mark.parametrize("weights", ["uniform", "light"])
@pytest.mark.parametrize("seed", range(3))
def test_a_faulty_plugins_failure_shrinks_to_three_edges_or_fewer(seed, weights):
    wecolor.load_plugins(ONE_END)
    instance = generate("random", seed=seed, edges=200, weights=weights)
    find = shrink(instance, "improper", "one-end", time_limit=AMPLE)
    assert find.minimal and find.instance.size <= 3 and "overfills" in find.evidence
    with pytest.raises(AlgorithmError):
        wecolor.color(find.instance, "one-end")
    document = native.from_json(native.to_json(find.to_document()))
    assert (document.replay.algorithm, document.replay.step) == ("one-end", find.instance.size)
    assert wecolor.check(document.instance, document.colors).violations


def test_200_edges_where_first_fit_is_worse_shrink_to_a_minimal_instance():
    def worse(instance):
        return used(instance, "first-fit") > used(instance, "first-fit-decreasing")

    instance = generate("random", edges=200)
    seen = []
    find = shrink(
        instance,
        "worse-than=first-fit-decreasing",
        "first-fit",
        time_limit=AMPLE,
        progress=lambda find: seen.append(pickle.loads(pickle.dumps(find))),
    )
    assert find.minimal and find.start_edges == 200 and find.instance.size < 10
    assert worse(find.instance) and not any(map(worse, without_one_edge(find.instance)))
    assert find.instance.vertices == tuple("abcdefg"[: len(find.instance.vertices)])
    assert (seen[0].instance, seen[-1].instance) == (instance, find.instance)
    assert all(worse(snapshot.instance) for snapshot in seen)


def test_not_optimal_agrees_with_brute_force():
    def wasteful(instance):
        return used(instance, "first-fit-decreasing") > fewest_colors(instance.edges)

    find = shrink(case("ffd-misses-m"), "not-optimal", "first-fit-decreasing", time_limit=AMPLE)
    assert find.minimal and wasteful(find.instance)
    assert not any(map(wasteful, without_one_edge(find.instance)))


def test_a_claimed_bound_counts_and_the_root_follows_the_renaming():
    @wecolor.online(bound="2m")
    def wasteful(edge, bins):
        return bins.new_color

    find = shrink(generate("clos"), "exceeds-bound", "wasteful", root="out2", time_limit=AMPLE)
    assert (find.instance.size, brute_force_m(find.instance), find.options.root) == (3, 1, "a")
    assert find.evidence == "Wasteful reaches color 3, and its claimed bound 2m allows 2."


def test_any_predicate_works_and_weights_get_plainer():
    def nearly_half(instance):
        return any(Fraction("0.41") < weight < Fraction("0.43") for weight in instance.weights)

    instance = Instance.from_edges([("x", "y", 0.9), ("y", "z", "0.41732")], ["alone"])
    find = shrink(instance, nearly_half, time_limit=AMPLE)
    assert find.instance == Instance.from_edges([("a", "b", "0.42")])
    assert find.to_document().replay is None


def test_the_time_limit_returns_the_smallest_so_far_and_says_so():
    instance = generate("random")
    find = shrink(instance, lambda instance: instance.size > 0, time_limit=0)
    assert (find.instance, find.status, find.minimal) == (instance, "time-limit", False)
    assert find.message.startswith("Time is up")


def test_an_undecided_candidate_is_not_taken_and_minimal_is_not_claimed():
    def test(options, solver):
        return Evidence(solver.instance.size >= 3 or None, "")

    start = Counterexample(generate("random"), None, Options(), True, "", "shrinking", 24)
    find = shrink_counterexample(start, test, Deadline(AMPLE), 0, Reporter(lambda find: None))
    assert (find.instance.size, find.status) == (3, "undecided")


@pytest.mark.parametrize(
    ("condition", "algorithm", "reason"),
    [
        ("improper", "first-fit", "false at the start.*gives a proper coloring"),
        ("exceeds-bound", "first-fit", "false at the start.*5m allows"),
        ("exceeds-bound", "best", "no bound to exceed"),
        ("not-optimal", "tree-next-fit", "does not apply.*is a cycle"),
        ("worse-than=tight-fit", "first-fit", "no algorithm “tight-fit”"),
        ("worse-than", "first-fit", "no condition “worse-than”"),
        ("improper=x", "first-fit", "no condition"),
        ("improper", None, "needs an algorithm"),
    ],
)
def test_a_condition_that_cannot_start_says_why(condition, algorithm, reason):
    with pytest.raises(InputError, match=reason):
        shrink(generate("random"), condition, algorithm)


def test_a_hunt_finds_a_fault_and_repeats_with_its_seed():
    wecolor.load_plugins(ONE_END)
    assert hunt("one-end", "improper", time_limit=AMPLE).instance.size == 2
    finds = [
        hunt("first-fit", "worse-than=first-fit-decreasing", seed=seed, time_limit=AMPLE)
        for seed in (1, 1, 2)
    ]
    assert finds[0] == finds[1] != finds[2]
    assert used(finds[0].instance, "first-fit") > used(finds[0].instance, "first-fit-decreasing")
    assert finds[0].minimal and finds[0].to_document().replay.algorithm == "first-fit"


def test_a_hunt_for_the_worst_ratio_climbs_to_the_light_star():
    seen = []
    find = hunt("next-fit", edges=6, vertices=5, tries=600, time_limit=AMPLE, progress=seen.append)
    assert find.minimal and used(find.instance, "next-fit") >= 4 * brute_force_m(find.instance)
    assert all(s.instance.size <= 6 and len(s.instance.vertices) <= 5 for s in seen)


@pytest.mark.parametrize("name", REGISTRY)
def test_a_hunt_stays_in_each_algorithms_class(name):
    find = hunt(name, edges=6, tries=30, time_limit=AMPLE)
    assert find.found and not REGISTRY[name].obstacle(find.instance)


def test_a_hunt_that_finds_nothing_says_so():
    find = hunt("first-fit", "exceeds-bound", tries=50, time_limit=AMPLE)
    assert not find.found and find.message == "None of 50 instances meets the condition."
    assert hunt("first-fit", "improper", time_limit=0).tries == 1


def test_a_hunt_tells_of_failures_that_it_was_not_looking_for():
    wecolor.load_plugins(ONE_END)
    find = hunt("one-end", "exceeds-bound", tries=50, time_limit=AMPLE)
    assert find.failures and "the condition improper" in find.message


@pytest.mark.parametrize(
    "limits", [{"edges": 0}, {"vertices": 1}, {"tries": 0}, {"time_limit": -1}]
)
def test_bad_limits_are_refused(limits):
    with pytest.raises(InputError):
        hunt("first-fit", **limits)


@pytest.mark.parametrize("prefer", [min, max], ids=["worst-fit", "best-fit"])
def test_a_hunt_builds_on_the_colors_to_refute_a_claim_that_random_instances_keep(prefer):
    @wecolor.online(bound="3m")
    def mine(edge, bins):
        def fullness(color):
            return bins.load(edge.source, color) + bins.load(edge.target, color)

        return prefer(bins.with_room(edge), key=fullness, default=bins.new_color)

    found = hunt("mine", "exceeds-bound", edges=32, vertices=40, tries=6000, time_limit=100)
    assert found.found and found.instance.size <= 32
    assert wecolor.color(found.instance, "mine").bounds[0].verdict == "exceeded"
