import re
from dataclasses import replace
from fractions import Fraction
from itertools import combinations, product

import pytest

import wecolor
from wecolor import Instance
from wecolor.families.examples import EXAMPLES, instance_of
from wecolor.views import palette
from wecolor.views.layout import layout_of
from wecolor.views.picture import instance_picture, pictures
from wecolor.views.picture.shapes import DANGER, FAINT, Box, Line, Text
from wecolor.views.sentences import sentence_of, subject_in

LONG = "a name that goes on and on " * 9
AWKWARD = {
    "no edges": Instance.from_edges([]),
    "only vertices": Instance.from_edges([], "abc"),
    "one edge": Instance.from_edges([("a", "b", 1)]),
    "weight 0": Instance.from_edges([("a", "b", 0)] * 3),
    "long names": Instance.from_edges((LONG + u, v + LONG, 0.6) for u, v in product("ab", "xy")),
    "slivers": Instance.from_edges([("a", "b", "1/997")] * 400 + [("a", "b", 0.9)] * 3),
    "many bins": Instance.from_edges([("a", "b", 0.6)] * 700),
    "dense": wecolor.generate("random", vertices=40, edges=900),
    "sparse": wecolor.generate("random", vertices=150, edges=260),
    "too large": wecolor.generate("random", vertices=4100, edges=900),
}


def texts(picture):
    return [shape for shape in picture.shapes if isinstance(shape, Text)]


def words(picture):
    return [text.text for text in texts(picture)]


def picture_of(name, step, view=None, algorithm=None, beat=0):
    result = wecolor.color(instance_of(name), algorithm or EXAMPLES[name].algorithm)
    return pictures(result, [step], view, beat=beat)[0]


def assert_legible(picture):
    boxes = [(text.text, text.box) for text in texts(picture)]
    for text, box in boxes:
        assert 0 <= box.x <= box.right <= picture.width, text
        assert 0 <= box.y <= box.bottom <= picture.height, text
    assert [(a, b) for (a, one), (b, other) in combinations(boxes, 2) if one.meets(other)] == []
    assert all(min(box[2:4]) >= 0 for box in picture.shapes if isinstance(box, Box))


@pytest.mark.parametrize("name", [*EXAMPLES, *AWKWARD])
def test_every_view_shows_what_the_sentence_says_and_no_text_covers_another(name):
    instance = AWKWARD[name] if name in AWKWARD else instance_of(name)
    algorithm = EXAMPLES[name].algorithm if name in EXAMPLES else "first-fit"
    result = wecolor.color(instance, algorithm, time_limit=0)
    steps = sorted({0, 2 * instance.size // 3, instance.size})
    for view in layout_of(instance).views:
        for step, picture in zip(steps, pictures(result, steps, view)):
            assert_legible(picture)
            if not step:
                continue
            said = sentence_of(result.timeline, result.entry, step, 0, subject_in(instance, view))
            assert " ".join(" ".join(said).split()) in " ".join(words(picture))
            shown = [text.text for text in texts(picture) if text.y > 80]
            edge, color, _, closed, *_ = result.steps[step - 1]
            assert {str(color), str(closed or color)} <= set(shown)
            for end in instance.edges[edge][:2] if view != "bins" else ():
                assert any(text == end or ("…" in text and text[:2] == end[:2]) for text in shown)


def test_the_graph_has_its_steps_colors_and_no_bins_to_come():
    picture = picture_of("first-look", 4)
    edges = [s.color for s in picture.shapes if isinstance(s, Line) and s.width >= 1.5]
    hues = [color for color in edges if color != DANGER]
    assert sorted(hues) == sorted([*map(palette.hue, (1, 1, 2, 3)), *[FAINT] * 8])
    assert words(picture).count("0.45") == 3
    assert {"1 closed", "2 open", "type 2", "Harmonic, step 4 of 12"} <= set(words(picture))
    assert "4" not in words(picture)


def test_bins_are_to_scale_in_the_users_units():
    sizes = Instance.from_sizes([98, 50, 39, 20], capacity=150)
    (picture,) = pictures(wecolor.color(sizes, "first-fit"), [3])
    assert words(picture).count("Item 3, size 39, opens bin 2.") == 1
    assert {"98", "50", "39", "20", "A bin holds 150.", "optimum"} <= set(words(picture))
    boxes = [shape for shape in picture.shapes if isinstance(shape, Box) and shape.height > 30]
    tall, second = (next(b.height for b in boxes if b.fill == palette.hue(c)) for c in (1, 2))
    assert tall / second == pytest.approx(98 / 39)
    crosses = [s for s in picture.shapes if isinstance(s, Line) and s[3:] == (DANGER, 1.8, False)]
    assert len(crosses) == 2


def test_equal_instances_keep_their_own_units():
    plain = Instance.from_edges([("a", "b", 0.25), ("b", "c", 0.5)])
    for instance, label in (plain, "0.25"), (replace(plain, capacity=Fraction(60)), "15"):
        assert label in words(pictures(wecolor.color(instance, "first-fit"), [2])[0])


def test_a_crowded_pair_is_one_line_with_its_colors():
    assert {"31–40", "41–50", "51–56", "to come"} <= set(words(picture_of("tight-harmonic", 260)))


def test_a_classical_graph_has_no_weights_and_follows_a_swap():
    result = wecolor.color(instance_of("timetable"), "konig")
    swap = next(k for k, beat in enumerate(result.beats[10], 1) if beat.changes)
    for done, beat in (10, 0), (10, swap), (11, 0):
        (picture,) = pictures(result, [done], beat=beat)
        lines = [s for s in picture.shapes if isinstance(s, Line) and s.color in palette.HUES]
        drawn = {(s.start, s.end): palette.HUES.index(s.color) + 1 for s in lines}
        expected = result.timeline.colors(done, beat)
        assert sorted(drawn.values()) == sorted(color for color in expected if color)
        assert not any("weight" in text for text in words(picture))
        assert_legible(picture)
    assert result.timeline.colors(10, swap) != result.timeline.colors(10)


def test_a_squares_area_is_its_weight():
    triangle = Instance.from_edges([("a", "b", 0.8), ("b", "c", 0.2), ("a", "c", 0.05)])
    (picture,) = pictures(wecolor.color(triangle, "first-fit"), [3], "matrix")
    squares = [s for s in picture.shapes if isinstance(s, Box) and s.width == s.height]
    areas = sorted(square.width**2 for square in squares if square.fill == palette.hue(1))
    assert [area / areas[0] for area in areas] == pytest.approx([1, 4, 16])


def test_a_switch_link_carries_its_bins_load():
    assert {"switch 4", "inputs", "0.8", "0.9"} <= set(words(picture_of("clos", 9)))
    assert "switch 4" not in words(picture_of("clos", 3))


@pytest.mark.parametrize("name", ["first-look", "clos", "petersen", "first-fit-17-10"])
def test_an_instance_with_no_run_labels_every_edge_and_gives_nothing_away(name):
    instance = instance_of(name)
    picture = instance_picture(instance, numbered=True)
    numbers = [int(found[1]) for text in words(picture) if (found := re.match(r"#(\d+)", text))]
    assert sorted(numbers) == [*range(1, instance.size + 1)]
    assert_legible(picture)
    overfull = instance_picture(instance, [1] * 6 + [None])
    assert any(palette.hue(1) in shape for shape in overfull.shapes)
    assert not any(DANGER in shape for shape in overfull.shapes)
