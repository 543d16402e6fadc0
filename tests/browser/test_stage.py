"""The stage in an exported page, which has the app's own player and needs no server."""

import re
from functools import cache
from io import BytesIO
from itertools import pairwise
from pathlib import Path

import numpy as np
import pytest
from PIL import Image
from playwright.sync_api import expect

import wecolor
from tests.browser.looks import at_step, edge_colors
from tests.support import PUBLIC_DATA, needs_public_data
from wecolor import Instance
from wecolor.algorithms import REGISTRY
from wecolor.families.examples import EXAMPLES, example_for, instance_of
from wecolor.views import sentences
from wecolor.views.layout import layout_of

SCREENS = (1366, 768), (1024, 768), (390, 844)
FILES = {
    "Falkenauer_u120_00*": "first-fit-decreasing",
    "polska.csv": "first-fit",
    "abilene.csv": "harmonic",
    "clos-16x16.csv": "first-fit",
    "anna.col": "vizing",
    "got-edges.csv": "first-fit",
}
LONG = "A very long name, such as a file from a real network might give to one of its many vertices"
ODD = {
    "long names": Instance.from_edges((f"{u} {LONG}", f"{v} {LONG}", 0.6) for u, v in ("ab", "ac")),
    "weight 0": Instance.from_edges([("a", "b", 0), ("a", "b", 1), ("a", "b", 0)]),
    "one edge": Instance.from_edges([("a", "b", 0.5)]),
    "no edges": Instance.from_edges([], vertices="ab"),
    "tiny colors": Instance.from_sizes([0.6, 0.3] * 900),
    "too large to draw": wecolor.generate("random", vertices=300, edges=9_000),
}
_PLAYER = "document.querySelector('main').player"
_FRAMES = """() => new Promise(drawn =>
  requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(drawn))))"""


@pytest.fixture
def watch(visit, tmp_path):
    """Opens a result's exported page, always in the same visitor's one tab."""
    user = visit(None, url="file://", reduced_motion="reduce")
    user.page.add_init_script(path=Path(__file__).with_name("stage_checks.js"))

    def watch(result, step=0):
        wecolor.save(result, tmp_path / "replay.html", step=step)
        user.page.goto((tmp_path / "replay.html").as_uri())
        user.player("0")
        return user

    return watch


@cache
def solved(name, algorithm=None):
    return wecolor.color(instance_of(name), algorithm or EXAMPLES[name].algorithm, time_limit=0)


def faults_in(user, result, views):
    """At each size and in each view: early, half way, at the end, and in the last swap."""
    instance, page, found = result.instance, user.page, []
    stops = [(step, None) for step in {min(2, instance.size), instance.size // 2, instance.size}]
    if result.beats:
        last = max(result.beats)
        stops += [(last + 1, k) for k in range(len(result.beats[last]))][-3:]
    for width, height in SCREENS:
        page.set_viewport_size({"width": width, "height": height})
        for view in views:
            for step, beat in stops:
                names = list(instance.edges[result.steps[step - 1].edge][:2]) if step else []
                move = f"{_PLAYER}.setView('{view}'); {_PLAYER}.go({step})"
                if beat is not None:
                    names += [instance.vertices[v] for v in result.beats[step - 1][beat].vertices]
                    move += f"; {_PLAYER}.goToBeat({beat + 1})"
                page.evaluate(f"{move}; {_PLAYER}.stage.settle()")
                page.evaluate(_FRAMES)
                faults = page.evaluate("faults", [] if view == "bins" else names)
                found += [f"{width} px, {view}, step {step}: {fault}" for fault in faults]
    return found


def test_each_examples_picture_shows_what_its_sentence_says(watch):
    found = {}
    for name in EXAMPLES:
        result = solved(name)
        found[name] = faults_in(watch(result), result, [layout_of(result.instance).view])
    assert {name: faults for name, faults in found.items() if faults} == {}


@needs_public_data
@pytest.mark.parametrize(("pattern", "algorithm"), FILES.items())
def test_a_real_files_picture_shows_what_its_sentence_says(watch, pattern, algorithm):
    capacity = None if pattern.startswith(("Falkenauer", "clos")) else "max"
    instance = wecolor.read(next(PUBLIC_DATA.rglob(pattern)), capacity=capacity)
    result = wecolor.color(instance, algorithm, time_limit=0)
    assert faults_in(watch(result), result, [layout_of(instance).view]) == []


@pytest.mark.parametrize("name", ODD)
def test_an_odd_instance_draws_in_every_view(watch, name):
    result = wecolor.color(ODD[name], "first-fit", time_limit=0)
    assert faults_in(watch(result), result, layout_of(result.instance).views) == []


def test_the_checks_see_a_covered_vertex_a_missing_color_and_an_overlap(watch):
    user = watch(solved("first-look"), 4)
    user.page.evaluate(
        """() => {
          const first = document.querySelectorAll('[data-color="1"], [data-number="1"]');
          for (const part of first) part.remove();
          const label = document.querySelector('.wc-picture text');
          label.after(label.cloneNode(true));
        }"""
    )
    faults = " ".join(user.page.evaluate("faults", ["a", "nobody"]))
    assert re.fullmatch(r"vertex nobody is not shown color 1 is not shown.* overlaps .*", faults)


def test_the_player_says_what_an_export_says(watch):
    """Python's and JavaScript's sentences, for every step and beat of every algorithm."""
    cases = [wecolor.color(example_for(e).instance, e.name) for e in REGISTRY.values()]
    cases += [solved("vizing-fan"), solved("timetable"), solved("petersen", "harmonic")]
    cases += [solved("three-fits", name) for name in ("harmonic", "best-fit", "first-fit")]
    for result in cases:
        view = layout_of(result.instance).view
        subject, expected = sentences.subject_in(result.instance, view), []
        for i in range(min(result.instance.size, 30)):
            points = [(i, k + 1) for k in range(len(result.beats.get(i, ())))] + [(i + 1, 0)]
            told = (
                sentences.sentence_of(result.timeline, result.entry, *p, subject) for p in points
            )
            expected += map(" ".join, told)
        said = watch(result).page.evaluate(
            """() => {
              const { player } = document.querySelector('main'), said = [];
              while (!player.ended && player.mode.step + (player.mode.beat === null) <= 30) {
                player.nudgeBeat(1);
                const marked = document.querySelectorAll('.wc-code [aria-current]').length;
                const text = document.querySelector('.wc-sentence').textContent;
                said.push([player.stage.moment.phase, text, marked]);
              }
              return said;
            }"""
        )
        told = [(text, marked) for phase, text, marked in said if phase in ("beat", "placed")]
        assert [text for text, _ in told] == expected
        assert all(marked for _, marked in told)
        assert not re.search(r"[{}]|undefined|NaN", " ".join(text for _, text, _ in said))


@pytest.mark.parametrize(("name", "step"), [("timetable", 11), ("vizing-fan", 11)])
def test_a_swap_and_a_fan_are_stepped_through_both_ways(watch, name, step):
    result = solved(name)
    timeline, beats = result.timeline, result.beats[step - 1]
    states = [timeline.colors(step - 1, k) for k in (0, *range(len(beats) + 1))]
    states.append(timeline.colors(step))
    assert len({tuple(colors) for colors in states}) == (3 if name == "timetable" else 4)
    user = watch(result, step - 1)
    for colors in states[1:]:
        user.press("Next beat")
        assert edge_colors(user) == colors
    for colors in states[-2::-1]:
        user.press("Previous beat")
        assert edge_colors(user) == colors
    for jump in result.instance.size, 3, step, step - 1:
        user.slider.fill(str(jump))
        assert edge_colors(user) == timeline.colors(jump)
    user.press("Next step")
    user.press("path")
    [path] = [beat for beat in beats if beat.rule == "path"]
    expect(user.page.locator(".wc-halo")).to_have_count(len(path.edges))


def test_predict_asks_for_the_paths_colors_and_its_end(watch):
    result = solved("timetable")
    [path] = [beat for beat in result.beats[10] if beat.rule == "path"]
    (a, b), (start, end) = path.colors, (result.instance.vertices[v] for v in path.vertices)
    user = watch(result, 10)
    user.press("Predict")
    expect(user.sentence).to_contain_text("Which two colors does the path have?")
    for color in a, 6 - a - b:
        user.press(f"Color {color}")
    expect(user.sentence).to_contain_text("No.")
    for color in b, a:
        user.press(f"Color {color}")
    expect(user.sentence).to_contain_text(f"Where does the {a}/{b} path from {start} end?")
    expect(user.page.locator(".wc-halo")).to_have_count(0)
    user.page.get_by_label("Vertex", exact=True).fill(start)
    user.page.keyboard.press("Enter")
    expect(user.sentence).to_contain_text(f"it goes on from {start}")
    user.page.locator(f".wc-picture [data-vertex='{path.vertices[1]}']").click()
    user.press(f"Color {result.steps[10].color}")
    expect(user.sentence).to_contain_text("Right.")
    assert end != start
    assert edge_colors(user) == result.timeline.colors(11)


def test_a_student_swaps_a_path_by_hand(watch):
    path = Instance.from_edges([("a", "b"), ("d", "e"), ("c", "d"), ("b", "c")])
    user = watch(wecolor.color(path, "konig"))
    user.press("Color it yourself")
    for color in 1, 1, 2:
        user.press(f"Color {color}")
    user.page.locator(".wc-picture rect[data-edge='2']").last.click()
    user.press("Color 1")
    expect(user.sentence).to_contain_text("The 2/1 path has 2 edges.")
    user.press("Swap")
    assert edge_colors(user) == [1, 2, 1, 0]
    user.press("Color 2")
    expect(user.sentence).to_contain_text("You used 2 colors. That is optimal.")


@pytest.mark.parametrize("view", ["bins", "graph", "matrix", "switch"])
def test_practice_shows_one_empty_bin_in_every_view(watch, view):
    user = watch(solved("three-fits", "first-fit"), 2)
    user.press(view.capitalize())
    noun, used = (
        "Bin" if view == "bins" else "Color",
        max(solved("three-fits", "first-fit").colors[:2]),
    )
    columns = user.page.get_by_role("button", name=re.compile(rf"^{noun} \d"))
    user.press("Predict")
    expect(columns).to_have_count(used + 1)
    user.press(f"{noun} {solved('three-fits', 'first-fit').colors[2]}")
    expect(user.sentence).to_contain_text("Right.")
    user.press("Color it yourself")
    expect(columns).to_have_count(1)
    user.press(f"{noun} 1")
    expect(columns).to_have_count(2)


def test_a_sort_reorders_the_queue_and_a_lecturer_stops_between_beats(watch):
    items = Instance.from_sizes([20, 70, 40, 50], capacity=100)
    user = watch(wecolor.color(items, "first-fit-decreasing"))

    def queue():
        labels = user.page.locator(".wc-queue text.wc-slides").all()
        return [t.text_content() for t in sorted(labels, key=lambda t: t.bounding_box()["x"])]

    expect(user.page.locator(".wc-queue text.wc-slides")).to_have_count(4)
    assert queue() == ["20", "70", "40", "50"]
    user.press("Present")
    user.page.keyboard.press("PageDown")
    assert queue() == ["70", "50", "40", "20"]
    for words in "70, is next", "opens bin 1", "50, is next", r"70 \+ 50 > 100\.$", "opens bin 2":
        user.page.keyboard.press("PageDown")
        expect(user.sentence).to_contain_text(re.compile(words))
    box = user.page.locator(".wc-player").bounding_box()
    assert [round(box[side]) for side in ("x", "y", "width", "height")] == [0, 0, 1366, 768]
    assert user.page.evaluate("faults", []) == []
    user.page.keyboard.press("Escape")
    user.page.keyboard.press("PageDown")
    at_step(user, 3)


def test_a_step_moves_unless_it_is_scrubbed_or_motion_is_reduced(watch):
    user = watch(solved("first-look"), 3)
    running = f"action => {{ {_PLAYER}.go(...action); return document.getAnimations().length }}"
    assert user.page.evaluate(running, [4, True]) == 0
    user.page.emulate_media(reduced_motion="no-preference")
    assert user.page.evaluate(running, [3, False]) == 0
    user.page.wait_for_timeout(300)
    assert user.page.evaluate(running, [4, True]) > 0
    assert user.page.evaluate(running, [9, False]) == 0


def test_a_bundle_opens_and_parallel_edges_are_drawn_apart(watch):
    user = watch(solved("tight-harmonic"), 260)
    expect(user.page.locator(".wc-picture text", has_text="51–56")).to_be_visible()
    user.page.locator(".wc-tag.wc-strong").click()
    expect(user.page.locator(".wc-bundle .wc-chip").last).to_have_text("56")
    watch(solved("first-look"))
    heights = user.page.locator(".wc-edge:is([data-edge='0'], [data-edge='1'], [data-edge='3'])")
    middles = sorted(
        heights.evaluate_all("all => all.map(p => p.getPointAtLength(p.getTotalLength() / 2).y)")
    )
    assert len(middles) == 3
    assert min(b - a for a, b in pairwise(middles)) > 18


@pytest.mark.parametrize("view", ["graph", "matrix"])
def test_steps_in_haste_are_sketched_as_they_are_drawn_at_rest(watch, view):
    result = wecolor.color(wecolor.generate("random", vertices=12, edges=400), "first-fit")
    user = watch(result, 200)
    user.press(view.capitalize())
    user.page.mouse.move(0, 0)

    def photograph():
        image = Image.open(BytesIO(user.page.locator(".wc-scene").screenshot())).convert("L")
        return np.asarray(image.reduce(4), dtype=int)

    hurry = f"for (let k = 0; k < 6; k++) {_PLAYER}.advance(); clearTimeout({_PLAYER}.stage.pause)"
    user.page.evaluate(hurry)
    expect(user.page.locator(".wc-ends .wc-sketch")).to_be_visible()
    sketched = photograph()
    user.page.evaluate(f"{_PLAYER}.show()")
    expect(user.page.locator(".wc-sketch")).to_have_count(0)
    drawn = photograph()
    user.press("Previous step")
    differing = [np.count_nonzero(abs(other - drawn) > 48) for other in (sketched, photograph())]
    assert differing[0] < differing[1] / 10
