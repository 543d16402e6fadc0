"""The numbers in lessons and the claims in the examples' lines, each worked out apart."""

import re
from itertools import product

import pytest

import wecolor
from tests.support import fewest_colors
from wecolor.algorithms import REGISTRY
from wecolor.families.examples import DEFAULT, EXAMPLES, FOLDER, example_for, instance_of
from wecolor.teaching.lessons import TOPICS, online

# For each part, the figures that it must state; then the question's answer.
STATED = {
    "Bin packing": (
        ["10 items|6 bins", "5 bins", "1, 2, 3, 4, 5 and 6|9 bins", "sum to 4|than 4 bins|has 4"],
        1,
    ),
    "Edge coloring": (
        ["has 2 edges|on 5 edges|3 colors", "degree is 3|4 colors", "3 colors|uses 4"],
        2,
    ),
    "Both at once": (["a needs 3|2.85|with 3", "m is 4|5 colors", "all 9|9 colors|only 6"], 12),
    "Online": (
        [
            "step 4",
            "u1: 10 closed (2m is 14) and 2 open (t is 3)|= 34|here is 20",
            "1.693m|34 closed (of at most 40) and 6 open (of at most 48)|= 177|here is 70",
            "m = 1 and t = 10|10 colors",
        ],
        1,
    ),
    "Tight example": (["70 colors where m is 24|2.92|3.381", "84 colors where m is 25|3.36"], 31),
    "Offline": (["here 2", "m is 2 and it uses 3", "3 colors, with m = 3"], 3),
    "Clos networks": (["12 calls|4 switches", "3 switches|m is 3"], 4),
    "Notes on the paper": (
        [
            "m is 12|that is 32|uses 34|= 43|coloring with 12|never used again",
            "m is 1|3 bins|0 are closed",
            "3 colors, with m = 2",
            "1 and 3",
            "391/231|3.38528|2.92",
        ],
        2,
    ),
}


def built(topic):
    return topic.build(**{name: first for name, (_, _, first) in topic.sliders.items()})


@pytest.mark.parametrize("topic", TOPICS, ids=lambda topic: topic.title)
def test_a_lesson_states_the_right_numbers(topic):
    scenes, question = built(topic)
    parts, answer = STATED[topic.title]
    for scene, phrases in zip(scenes, parts, strict=True):
        for phrase in phrases.split("|"):
            assert re.search(rf"{re.escape(phrase)}(?!\d)", scene.text.replace("*", ""))
        result = scene.result
        if result.algorithm == "best":
            assert result.colors_used == fewest_colors(result.instance.edges)
    assert question.answer == answer


def test_the_tight_lesson_holds_at_every_setting():
    (g1, g2, _), (s1, s2, _) = online.TIGHT_SLIDERS.values()
    for groups, spokes in product(range(g1, g2 + 1), range(s1, s2 + 1)):
        (scene, _), question = online.tight(groups, spokes)
        edges, colors = scene.result.instance.edges, scene.result.colors
        assert [edge.source for edge in edges].index("w") == scene.step
        at_u1 = {c for edge, c in zip(edges[: scene.step], colors) if edge.source == "u1"}
        assert at_u1 == set(range(1, question.answer))


def test_each_example_has_a_file_and_an_algorithm_that_applies():
    assert {path.stem for path in FOLDER.iterdir()} == set(EXAMPLES)
    for name, entry in EXAMPLES.items():
        assert wecolor.color(instance_of(name), entry.algorithm, time_limit=0).m.exact
    for entry in REGISTRY.values():
        assert entry.obstacle(example_for(entry).instance) is None


def test_the_default_example_closes_a_color_at_its_fourth_edge():
    steps = wecolor.color(instance_of(DEFAULT), EXAMPLES[DEFAULT].algorithm).steps
    assert [step.closed for step in steps[:4]] == [0, 0, 0, 1]
