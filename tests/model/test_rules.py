import pytest

import wecolor
from tests.model.rules import RULES, instance_of, timeline_of
from wecolor.model.steps import Beat, Step, colors_of
from wecolor.model.timeline import Timeline
from wecolor.model.weights import to_fraction
from wecolor.views import palette


@pytest.mark.parametrize("case", RULES["numbers"])
def test_how_a_number_is_written(case):
    notation, value = instance_of(case).notation, to_fraction(case["value"])
    for way in "text", "label", "exact":
        assert getattr(notation, way)(value) == case[way]


@pytest.mark.parametrize("case", RULES["sums"])
def test_a_sum_is_true_as_written(case):
    instance = instance_of(case)
    assert instance.notation.sum_text(*instance.weights) == case["text"]


@pytest.mark.parametrize("case", RULES["palette"])
def test_a_colors_fill_and_ink(case):
    fill = palette.hue(case["color"])
    assert (fill, palette.ink(fill)) == (case["fill"], case["ink"])


@pytest.mark.parametrize("case", RULES["bins"])
def test_the_states_of_a_vertexs_bins(case):
    timeline = timeline_of(case)
    vertex = timeline.instance.vertices.index(case["vertex"])
    for done, states in enumerate(case["states"]):
        assert [timeline.bin(vertex, c + 1, done).state for c in range(len(states))] == states


def test_a_beat_recolors_from_its_own_moment_on():
    path = wecolor.Instance.from_edges([("a", "b", 1), ("c", "d", 1), ("b", "c", 1)])
    events = [Step(0, 1, ""), Step(1, 2, ""), Beat("path"), Beat("swap", changes=((1, 1),))]
    timeline = Timeline.of_events(path, [*events, Step(2, 2, "")])
    assert [timeline.colors(2, beat) for beat in range(3)] == [[1, 2, 0], [1, 2, 0], [1, 1, 0]]
    assert timeline.colors() == [1, 1, 2]
    assert colors_of(events, 3) == [1, 1, 0]
    assert list(timeline.bins(vertex=3, done=3)) == [1]


def test_an_audit_shows_an_overflow_as_over_1():
    instance = wecolor.Instance.from_edges([("a", "b", "1/3"), ("a", "b", "0.6667")])
    assert "30001/30000" in str(wecolor.audit(instance, [1, 1]).to_json())
