import re
from itertools import pairwise

import pytest
from playwright.sync_api import expect

from tests.browser.looks import at_step, bin_heights, block_labels, edge_colors, has_edges, places
from tests.support import EXPECTED, PUBLIC_DATA, case_file, needs_public_data
from wecolor.algorithms import REGISTRY
from wecolor.families.examples import example_for, example_name, instance_of


def near(heights):
    return {bin_: pytest.approx(blocks, abs=0.025) for bin_, blocks in heights.items()}


def test_an_upload_replays_forward_and_back(visit, tmp_path):
    file = tmp_path / "calls.csv"
    file.write_text("from,to,Mbit\nx,y,40\nx,y,45\ny,z,100\nx,y,35\n")
    user = visit()
    user.upload(file, then=None)
    expect(user.dialog).to_contain_text("3 vertices, 4 edges")
    expect(user.name).to_have_text("A first look")
    user.press("Scale the weights and open")
    expect(user.sentence).to_contain_text("color 4 edges with Harmonic")
    for _ in range(4):
        user.press("Next step")
    expect(user.sentence).to_contain_text("Edge 4, x–y, weight 0.35")
    expect(user.sentence).to_contain_text("holds 0.85, and 0.85 + 0.35 > 1, so it closes")
    assert edge_colors(user) == [1, 1, 2, 3]
    both = {1: [0.4, 0.45], 3: [0.35]}
    bins = {(v, color): blocks for v in "xy" for color, blocks in both.items()} | {("y", 2): [1]}
    assert bin_heights(user) == near(bins)
    assert sorted(block_labels(user)) == sorted(
        2 * [[1, "0.4"], [2, "0.45"], [4, "0.35"]] + [[3, "1"]]
    )
    expect(user.page.locator(".wc-bins .wc-bin.wc-closed")).to_have_count(2)
    expect(user.page.locator(".wc-code [aria-current]").first).to_contain_text("close that color")
    user.press("Previous step")
    assert edge_colors(user) == [1, 1, 2, 0]
    assert bin_heights(user) == near({("y", 1): [0.4, 0.45], ("y", 2): [1], ("z", 2): [1]})
    expect(user.page.locator(".wc-bins .wc-bin.wc-closed")).to_have_count(0)


@needs_public_data
def test_abilene_replays_once_scaled(visit):
    user = visit()
    user.upload(PUBLIC_DATA / "traffic" / "abilene.csv", then="Scale the weights and open")
    has_edges(user, 132)
    expect(user.sentence).to_contain_text("132 edges with Harmonic")
    user.press("Last step")
    assert 0 not in edge_colors(user)


def test_steps_by_keyboard_never_reach_the_server(visit):
    user = visit(None)
    sent = []
    user.page.on("websocket", lambda socket: socket.on("framesent", sent.append))
    user.open()
    at_step(user, 0)
    user.settle()
    before = len(sent)
    keys = "ArrowRight", "ArrowRight", "ArrowLeft", "End", "PageUp", "Home", "PageDown"
    for key, step in zip(keys, (1, 2, 1, 12, 10, 0, 2)):
        user.page.keyboard.press(key)
        at_step(user, step)
    for key in "+", "+", "+", "Space":
        user.page.keyboard.press(key)
    expect(user.page.get_by_label("Speed")).to_have_value("10×")
    at_step(user, 12)
    expect(user.button("Play")).to_be_visible()
    user.slider.fill("5")
    expect(user.sentence).to_contain_text("Edge 5, c–d")
    assert before > 0
    assert len(sent) == before


def test_the_replay_fits_the_screen(visit):
    user = visit("/?example=tree-harmonic-exceeds&step=201")
    expect(user.page.locator(".wc-facts")).to_contain_text("32 ✕ exceeded")
    expect(user.page.locator(".wc-facts")).to_contain_text("43 ✓ holds")
    user.settle()
    assert user.main.evaluate("main => main.scrollHeight - main.clientHeight") == 0


@pytest.mark.parametrize(
    ("address", "color", "reason"),
    [
        ("first-look&step=4", 1, r"no room at a \(0.85 \+ 0.35 > 1\).*so it closes"),
        ("first-look&step=4", 2, "At b, color 2 belongs to another pair, b–c"),
        ("first-look&step=4", 4, "empty at both ends, but is not the least"),
        ("first-look&step=10", 1, "closed at a"),
        ("exact-sum&step=2", 1, "open for type 3, and this edge has type 1"),
        ("first-look&algorithm=first-fit&step=3", 1, r"no room at b \(0.85 \+ 0.6 > 1\)\.$"),
        ("four-thirds&algorithm=tree-harmonic&step=4", 5, "kept open for another type"),
    ],
)
def test_pointing_at_a_color_says_why_it_was_passed_over(visit, address, color, reason):
    user = visit(f"/?example={address}")
    user.button(f"Color {color}").hover()
    expect(user.page.locator(".wc-why")).to_contain_text(re.compile(reason))


def test_the_fit_test_is_exact(visit):
    user = visit()
    user.upload(case_file("just-over"))
    user.choose("Algorithm", "First-Fit ·")
    user.press("Last step")
    assert edge_colors(user) == EXPECTED["just-over"]["colors"]["first-fit"]
    expect(user.sentence).to_contain_text("Color 1 has no room")


def test_a_tiny_weight_keeps_its_digits(visit, tmp_path):
    (tmp_path / "tiny.txt").write_text(f"a b 1/{3 * 10**18}\na b 2.5e-400\na b 1e-25\n")
    user = visit()
    user.upload(tmp_path / "tiny.txt")
    for text in "≈3.333e-19", "2.5e-400", "1e-25":
        user.press("Next step")
        expect(user.sentence).to_contain_text(f"weight {text}.")


def test_in_a_crowd_the_edges_at_the_two_ends_stand_out(visit):
    user = visit("/?example=tight-next-fit&step=60")
    at_step(user, 60)
    edges = instance_of("tight-next-fit").edges
    lit = "stage.graphView.edges.get().filter(e => e.color.opacity == 1).map(e => e.id)"
    near = [e for e in range(60) if {*edges[e][:2]} & {*edges[59][:2]}]
    assert user.player(lit) == near
    assert 1 < len(near) < 60
    user.press("Last step")
    assert len(user.player(lit)) == len(edges)


def test_every_algorithm_fills_in_its_sentences(visit):
    user = visit(None)
    for entry in REGISTRY.values():
        user.open(f"/?example={example_name(example_for(entry))}&algorithm={entry.name}")
        expect(user.sentence).to_contain_text(entry.title)
        sentences = user.page.locator(".wc-player").evaluate(
            """element => { const { player } = element.parentElement;
            return player.stages[0].run.edges.map((_, i) => {
              player.go(i + 1);
              const lines = element.querySelectorAll('.wc-code [aria-current]');
              return [player.stages[0].sentence.textContent, lines.length];
            }) }"""
        )
        assert len(sentences) == example_for(entry).instance.size
        for sentence, lines in sentences:
            assert lines
            assert not re.search(r"[{}]|undefined|NaN", sentence)


def test_an_offline_replay_marks_the_visited_vertex_and_takes_a_root(visit):
    user = visit("/?example=four-thirds&step=1")
    rows = user.page.locator(".wc-row-names > div")
    expect(rows.filter(has_text="visiting")).to_contain_text("p0")
    user.choose("Root", "leaf2")
    expect(rows.filter(has_text="visiting")).to_contain_text("leaf2")
    expect(user.sentence).to_contain_text("Edge 9")


def test_an_algorithm_that_does_not_apply_gives_the_reason(visit):
    user = visit()
    user.choose("Algorithm", "Tree Next-Fit · does not apply")
    expect(user.main).to_contain_text("is a cycle")
    expect(user.sentence).to_contain_text("nothing to replay")
    user.press("Open an example where it does")
    expect(user.sentence).to_contain_text("with Tree Next-Fit")


def test_pin_isolate_point_and_drag(visit):
    user = visit("/?example=first-look&step=6")
    user.press("Pin the bins at a")
    expect(user.page.locator(".wc-row-names b")).to_have_text(["c", "d", "a"])
    user.press("Color 1")
    dimmed = user.player("stage.graphView.edges.get().map(edge => edge.color.opacity < 1)")
    assert dimmed[:6] == [False, False, True, True, False, False]

    def on_screen(point):
        box = user.page.locator(".wc-canvas").bounding_box()
        spot = user.player(f"stage.graphView.network.canvasToDOM(stage.graphView.network.{point})")
        return box["x"] + spot["x"], box["y"] + spot["y"]

    user.page.mouse.move(*on_screen("body.edges[4].edgeType.getPoint(0.4)"))
    expect(user.page.locator(".wc-why")).to_contain_text("Edge 5, c–d")
    lit = "(t => t.customdata.filter((_, i) => t.marker.line.width[i] > 1))"
    assert sorted(user.player(f"{lit}(stage.binsView.chart.element.data[0])")) == [4, 4, 5, 5]

    before, (x, y) = places(user), on_screen("getPosition(0)")
    user.page.mouse.move(x, y)
    user.page.mouse.down()
    user.page.mouse.move(x + 60, y + 50, steps=8)
    user.page.mouse.up()
    moved = places(user)
    assert moved[0][0] > before[0][0] + 30
    assert moved[1:] == before[1:]
    user.page.reload()
    at_step(user, 6)
    assert places(user) == moved


def test_parallel_edges_are_drawn_apart(visit):
    user = visit("/?example=bin-packing")
    at_step(user, 0)
    user.settle()
    middles = (
        "Object.values(stage.graphView.network.body.edges).map(e => e.edgeType.getPoint(0.5).y)"
    )
    heights = sorted(user.player(middles))
    assert len(heights) == 10
    assert min(b - a for a, b in pairwise(heights)) > 12


@pytest.mark.parametrize(
    ("address", "message"),
    [
        ("example=*nope*", "There is no example “*nope*”"),
        ("algorithm=nope", "There is no algorithm “nope”"),
        ("step=-1", "must be a whole number"),
    ],
)
def test_a_wrong_address_is_explained(visit, address, message):
    user = visit(f"/?{address}")
    expect(user.page.get_by_role("alert")).to_contain_text(message)
    at_step(user, 0)
