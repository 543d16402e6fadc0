"""How each kind of question is marked."""

from fractions import Fraction

import pytest

from tests.teaching.homework.support import marker
from wecolor import color, online
from wecolor.teaching.homework.kinds.base import Malformed

ITEMS = {"instance": "a b 60\na b 70\na b 30\na b 40\na b 30\na b 60", "capacity": 100}
PATH = {"instance": "a b\nb c\nc d\nd e\ne f\nf g\nx a\nh x", "colors": [1, 2, 1, 2, 1, 2, 0, 2]}


@pytest.mark.parametrize(
    ("answer", "verdicts"),
    [
        ([1, 2, 1, 3, 2, 3], "++++++"),
        ([1, 2, 2, 1, 3, 3], "++-+++"),  # One slip, and First-Fit from there on.
        ([1, 2, 2, 3, 2, 3], "++---+"),  # One slip, and the key from there on.
        ([1, 1, 1, 3, 2, 3], "+-++++"),  # An overflow is replaced by the right step.
        ([1, 2], "++"),
    ],
)
def test_a_trace_is_marked_given_the_earlier_steps(answer, verdicts):
    mark = marker(kind="trace", algorithm="first-fit", **ITEMS)[1](answer)
    assert "".join("+" if step.color == step.due else "-" for step in mark.steps) == verdicts
    assert mark.share == Fraction(verdicts.count("+"), 6)


@pytest.mark.parametrize(
    "algorithm",
    [
        "next-fit",
        "first-fit",
        "best-fit",
        "worst-fit",
        "harmonic",
        "merged-harmonic",
        "first-fit-decreasing",
        "best-fit-decreasing",
    ],
)
def test_a_traces_key_is_what_the_algorithm_does(algorithm):
    variant, _ = marker(kind="trace", algorithm=algorithm, family="clos", inputs=1, outputs=2)
    assert variant.key == color(variant.instance, algorithm, time_limit=0).colors


@pytest.mark.parametrize(
    ("algorithm", "answer", "sentence"),
    [
        ("first-fit", [1, 2, 2], "Item 3 (30) belongs in bin 1: that is the first bin with room."),
        ("best-fit", [1, 2, 2], "Item 3 (30) takes bin 2: that is the fullest bin with room."),
        ("worst-fit", [1, 2], "Item 2 (70) takes bin 2: no bin in use has room."),
        ("next-fit", [1, 2, 1], "belongs in bin 2: that is the open bin, and it has room."),
        ("next-fit", [1, 2, 2, 1], "in bin 3: it does not fit in open bin 2, which closes."),
        ("harmonic", [1, 2, 1], "belongs in bin 3: no bin of type 3 is open."),
        ("first-fit", [1, 1], "bin 1 holds 60 + 70 = 130, which is over 100. It belongs in bin 2."),
    ],
)
def test_a_step_is_explained(algorithm, answer, sentence):
    mark = marker(kind="trace", algorithm=algorithm, **ITEMS)[1](answer)
    assert mark.steps[-1].sentence.endswith(sentence)


def test_a_plugin_that_takes_an_algorithms_name_changes_no_key():
    @online(name="worst-fit")
    def wasteful(edge, bins):
        return bins.highest + 1

    variant, _ = marker(kind="trace", algorithm="worst-fit", **ITEMS)
    assert variant.key == [1, 2, 1, 3, 3, 4]


@pytest.mark.parametrize(
    ("answer", "share", "says"),
    [
        ([9, 2, 2, 9, 5, 5], 1, "3 bins."),
        ([1, 2, 2, 1, 3, 4], Fraction(1, 2), "1 too many"),
        ([1, 2, 3, 4, 5, 6], Fraction(1, 8), "3 too many"),
        ([1, 1, 2, 2, 2, 3], 0, "bin 1 holds 60 + 70 = 130"),
        ([1, 2, 2, 1, 3, 0], 0, "leaves out 1 item"),
    ],
)
def test_a_proper_coloring_with_more_colors_earns_part_marks(answer, share, says):
    mark = marker(kind="color", **ITEMS)[1](answer)
    assert mark.share == share
    assert says in mark.comment


@pytest.mark.parametrize(
    ("find", "example", "value"),
    [
        ("optimum", "petersen", 4),
        ("m", "four-thirds", 3),
        ("degree", "fat-triangle", 6),
        ("Delta + mu", "fat-triangle", 9),
        ("2Δ - 1", "petersen", 5),
        ("1.7m", "ffd-11-9", 15),
        ("4m + 2t", "petersen", 18),
        ("ceil(n)", "first-fit-17-10", 10),
    ],
)
def test_a_number_is_right_or_wrong(find, example, value):
    _, mark = marker(kind="find", find=find, example=example)
    answers = value, f" {value}.0", value + 1, "many", ""
    assert [mark(answer).share for answer in answers] == [1, 1, 0, 0, 0]


@pytest.mark.parametrize(
    ("find", "instance", "value", "working"),
    [
        ("m", "a b .6\nb c .6\nc d .1", 2, "m = 2 (at b)."),
        ("2t + mu", "a b\nb c\nb c", 6, "t = 2 (at b) and μ = 2, so the answer is 6."),
        ("n", "a b .7\nb c .6", 1, "n = 1.3 (at b), so the answer is 1."),
        ("ceil(n)", "a b .7\nb c .6", 2, "n = 1.3 (at b), so the answer is 2."),
        ("optimum", "a b\nb c\nc d", 2, "It cannot be less, since 2 edges meet at b."),
        ("optimum", "a b\nb c\nc a", 3, "It cannot be done with 2 colors."),
        ("optimum", "[0.4, 0.4, 0.4]", 2, "It cannot be less, since the items total 1.2."),
    ],
)
def test_a_right_number_comes_with_its_working(find, instance, value, working):
    _, mark = marker(kind="find", find=find, instance=instance)
    assert mark(value).comment.endswith(working)
    assert mark(99).comment == "“99” is not the answer."


def test_a_built_instance_is_run_and_compared_with_its_optimum():
    _, mark = marker(kind="build", build="items", algorithm="first-fit", more=2, size=8)
    assert mark([40] * 4 + [60] * 4).share == 1
    assert mark([40, 40, 60, 60]).share == Fraction(1, 2)
    assert mark([60] * 4 + [40] * 4).share == 0
    _, mark = marker(kind="build", build="edges", algorithm="first-fit", size=4)
    assert mark([["a", "b"], ["d", "e"], ["b", "c"], ["c", "d"]]).share == 1
    assert mark([["a", "b"], ["b", "c"], ["a", "c"]]).share == 0  # It needs its three colors.


@pytest.mark.parametrize(
    ("algorithm", "build", "more"),
    [
        ("next-fit", "items", 7),
        ("best-fit", "items", 4),
        ("harmonic", "items", 5),
        ("first-fit-decreasing", "items", 1),
        ("first-fit", "edges", 3),
        ("harmonic", "weighted edges", 15),
    ],
)
def test_a_key_is_known_for_the_textbook_traps(algorithm, build, more):
    variant, mark = marker(kind="build", build=build, algorithm=algorithm, more=more, size=16)
    assert mark(variant.key).share == 1


def test_the_overflow_is_a_vertex_and_a_color():
    _, mark = marker(kind="overflow", instance="a b .6\nb c .5\nc d .5", colors=[2, 2, 2])
    answers = ("b", 2), ("c", 2), ("b", 1), ("b", None)
    assert [mark({"vertex": v, "color": c}).share for v, c in answers] == [1, 0, 0, 0]


def test_the_path_must_be_whole_and_alone():
    _, mark = marker(kind="swap", **PATH)
    assert "a–b–c–d–e–f–g frees color 1" in mark([6, 5, 4, 3, 2, 1]).comment
    answers = [1, 2, 3, 4, 5, 6], [1, 2, 3], [1, 2, 3, 4, 5, 6, 8], [7]
    assert [mark(answer).share for answer in answers] == [1, 0, 0, 0]


@pytest.mark.parametrize(
    "question",
    [
        {"kind": "trace", "algorithm": "next-fit", **ITEMS},
        {"kind": "color", **ITEMS},
        {"kind": "swap", **PATH},
        {"kind": "overflow", "instance": "a b .6\nb c .5", "colors": [1, 1]},
        {"kind": "build", "build": "items", "algorithm": "next-fit"},
        {"kind": "build", "build": "weighted edges", "algorithm": "next-fit"},
    ],
    ids=lambda question: question["kind"],
)
def test_an_answer_of_the_wrong_shape_is_refused(question):
    _, mark = marker(**question)
    edges = [["a", "a", 1]], [["a", "b", 101]], [[[], {}, 1]], [["a", "b", 1]] * 11
    for answer in (1, "1", [1] * 99, [10**9], [-1], [True], [1.5], {"vertex": []}, *edges):
        with pytest.raises(Malformed):
            mark(answer)
