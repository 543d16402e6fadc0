"""What a caller in Python is likely to pass, rightly or wrongly."""

import copy
import pickle

import networkx as nx
import numpy as np
import pytest

import wecolor
from wecolor import InputError, Instance
from wecolor.algorithms import REGISTRY
from wecolor.model.document import Document
from wecolor.views.export import export

PATH = Instance.from_edges([(1, 2, 0.6), (2, 3, 0.6), (2, 3, 0.6)])
GRAPH = nx.MultiGraph([(1, 2, {"weight": 0.5}), (1, 2, {"weight": 0.5})])


def test_numpy_integers_are_integers():
    five = np.int64(5)
    assert wecolor.generate("random", seed=five) == wecolor.generate("random", seed=5)
    result = wecolor.color(PATH, "harmonic", types=five, seed=five)
    assert result.to_json() == wecolor.color(PATH, "harmonic", types=5).to_json()
    assert wecolor.Sweep("random", seeds=five, seed=five).points[0] == (24, 5)


def test_a_sweeps_values_may_be_written_as_for_the_command():
    assert wecolor.Sweep("random", "edges", "10..12").values == (10, 11, 12)


def test_an_instance_is_pickled_without_what_was_worked_out():
    instance = Instance.from_edges(PATH.edges)
    before = pickle.dumps(instance)
    wecolor.compare(instance)
    assert {instance: "found"}[pickle.loads(before)] == "found"
    assert pickle.dumps(instance) == before


@pytest.mark.parametrize(
    "clone", [copy.copy, copy.deepcopy, lambda value: pickle.loads(pickle.dumps(value))]
)
def test_answers_can_be_pickled_and_copied(clone):
    wecolor.online("mine", bound="2m")(lambda edge, bins: bins.new_color)
    comparison, audit = wecolor.compare(PATH), wecolor.audit(PATH, [1, 1, 2])
    results, other = list(map(clone, comparison.results)), clone(comparison)
    del REGISTRY["mine"]
    assert other.to_json() == comparison.to_json()
    for result, original in zip(results, comparison.results):
        assert (result.steps, result.recolorings) == (original.steps, original.recolorings)
        color = original.highest_color
        assert wecolor.explain_color(result, color) == wecolor.explain_color(original, color)
    pictures = [export(r, ".svg", None, Document(PATH)) for r in (results[-1], original)]
    assert pictures[0] == pictures[1]
    assert clone(audit).to_json() == audit.to_json() == clone(audit).to_json()
    for value in wecolor.explain(PATH), wecolor.hunt("next-fit", tries=3):
        assert clone(value).to_json() == value.to_json()


def test_only_a_proper_coloring_is_true():
    for judge in wecolor.check, wecolor.audit:
        verdicts = [judge(PATH, colors) for colors in ([1, 2, 3], [1, 1, 2], [1, 2, None])]
        assert list(map(bool, verdicts)) == [True, False, False]


def test_a_root_may_be_the_number_that_the_vertex_was_given_as():
    assert wecolor.color(PATH, "tree-next-fit", root=3).colors == [3, 1, 2]


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: Instance.from_edges(GRAPH.edges), "use Instance.from_networkx"),
        (lambda: Instance.from_edges(["ab1"]), "is not .source, target, weight"),
        (lambda: wecolor.color(GRAPH, "harmonic"), "a MultiGraph, not an Instance"),
        (lambda: wecolor.compare("calls.csv"), "a str, not an Instance"),
        (lambda: wecolor.check(GRAPH, [1, 1]), "not an Instance"),
        (lambda: wecolor.color(PATH, "best", time_limit=None), "0 seconds or more, not None"),
        (lambda: wecolor.color(PATH, "best", seed=0.5), "whole number, not 0.5"),
        (lambda: Instance.from_edges([("a", None, 1)]), "an end is None"),
        (lambda: wecolor.color(PATH, None), "no algorithm “None”"),
        (lambda: wecolor.color(PATH, "first-fit", root=9), "not a vertex"),
        (lambda: wecolor.check(PATH, "112"), "not a str"),
        (lambda: wecolor.explain_color(PATH, 1), "Only a Result"),
        (lambda: wecolor.explain_color(wecolor.color(PATH, "first-fit"), "1"), "not '1'"),
        (lambda: wecolor.experiment("random"), "takes a Sweep"),
        (lambda: wecolor.save(PATH, "out.csv"), "Only a Result"),
        (lambda: PATH.to_networkx([1]), "3 edges but 1 color[.]"),
    ],
)
def test_a_mistake_is_named(call, message):
    with pytest.raises(InputError, match=message):
        call()
