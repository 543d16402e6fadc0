import re

import pytest
from playwright.sync_api import expect

from tests.browser.looks import at_step, blocks, edge_colors, has_edges, places
from tests.support import EXPECTED, PUBLIC_DATA, case_file, needs_public_data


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
    expect(user.sentence).to_contain_text("Edge 4, x–y, 35 of 100, opens color 3.")
    expect(user.sentence).to_contain_text("Open color 1 closes, since 85 + 35 > 100.")
    assert edge_colors(user) == [1, 1, 2, 3]
    first, full = [(0.4, "40"), (0.45, "45")], [(1, "100")]
    both = {1: first, 3: [(0.35, "35")]}
    assert blocks(user) == {(v, c): both[c] for v in "xy" for c in both} | {("y", 2): full}
    expect(user.page.locator(".wc-ends .wc-bin.wc-closed")).to_have_count(2)
    expect(user.page.locator(".wc-code [aria-current]").first).to_contain_text("close that color")
    user.press("Previous step")
    assert edge_colors(user) == [1, 1, 2, 0]
    assert blocks(user) == {("y", 1): first, ("y", 2): full, ("z", 2): full}
    expect(user.page.locator(".wc-ends .wc-bin.wc-closed")).to_have_count(0)


@needs_public_data
def test_abilene_replays_once_scaled(visit):
    user = visit()
    user.upload(PUBLIC_DATA / "traffic" / "abilene.csv", then="Scale the weights and open")
    has_edges(user, 132)
    expect(user.sentence).to_contain_text("132 edges with Harmonic")
    user.press("Last step")
    expect(user.button("Matrix")).to_have_attribute("aria-pressed", "true")
    expect(user.sentence).to_contain_text(re.compile(r"Edge 132, \w+–\w+, [\d,]+ of 424,969"))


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
    expect(user.page.locator(".wc-facts")).to_contain_text("43 ✓")
    user.settle()
    assert user.main.evaluate("main => main.scrollHeight - main.clientHeight") == 0


@pytest.mark.parametrize(
    ("address", "color", "reason"),
    [
        ("first-look&step=4", 1, r"no room at a \(0.85 \+ 0.35 > 1\).*so it closes"),
        ("first-look&step=4", 2, "At b, color 2 belongs to another pair, b–c"),
        ("first-look&step=10", 1, "closed at a"),
        ("exact-sum&step=2", 1, "open for type 3, and this item has type 1"),
        ("first-look&algorithm=first-fit&step=3", 1, r"no room at b \(0.85 \+ 0.6 > 1\)\.$"),
        ("four-thirds&algorithm=tree-harmonic&step=4", 5, "kept open for another type"),
        ("three-fits&algorithm=first-fit&step=2", 1, r"^Bin 1 has no room: \d+ \+ \d+ > 10\.$"),
    ],
)
def test_pointing_at_a_color_says_why_it_was_passed_over(visit, address, color, reason):
    user = visit(f"/?example={address}")
    user.page.get_by_role("button", name=re.compile(f"^(Color|Bin) {color}$")).focus()
    expect(user.page.locator(".wc-why")).to_contain_text(re.compile(reason))


def test_the_fit_test_is_exact(visit):
    user = visit()
    user.upload(case_file("just-over"))
    user.choose("Algorithm", "First-Fit ·")
    user.press("Last step")
    assert edge_colors(user) == EXPECTED["just-over"]["colors"]["first-fit"]
    expect(user.sentence).to_contain_text(re.compile("(Color|Bin) 1 has no room"))


def test_a_tiny_weight_keeps_its_digits(visit, tmp_path):
    (tmp_path / "tiny.txt").write_text(f"a b 1/{3 * 10**18}\na b 2.5e-400\na b 1e-25\n")
    user = visit()
    user.upload(tmp_path / "tiny.txt")
    for text in "≈3.333e-19", "2.5e-400", "1e-25":
        user.press("Next step")
        expect(user.sentence).to_contain_text(f"size {text},")


def test_an_offline_replay_marks_the_visited_vertex_and_takes_a_root(visit):
    user = visit("/?example=four-thirds&step=1")

    def root():
        """The ringed vertex, if it also stands above all the others."""
        user.page.wait_for_selector(".wc-vertex.wc-ringed")
        ringed = user.page.locator(".wc-vertex.wc-ringed")
        tops = [vertex.bounding_box()["y"] for vertex in user.page.locator(".wc-vertex").all()]
        hangs = sum(top < ringed.bounding_box()["y"] + 9 for top in tops) == 1
        return hangs and user.player(f"stage.instance.names[{ringed.get_attribute('data-vertex')}]")

    expect(user.sentence).to_contain_text("p0")
    assert root() == "p0"
    user.choose("Root", "leaf2")
    expect(user.sentence).to_contain_text("Edge 9")
    assert root() == "leaf2"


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
    expect(user.page.locator(".wc-ends .wc-name-label")).to_have_count(3)
    user.button("Color 1").press("Enter")
    lines = [user.page.locator(f".wc-edge[data-edge='{edge}']") for edge in range(6)]
    dimmed = [line.get_attribute("opacity") is not None for line in lines]
    assert dimmed == [False, False, True, True, False, False]

    user.page.locator(".wc-picture rect[data-edge='4']").last.hover()
    expect(user.page.locator(".wc-why")).to_contain_text("Edge 5, c–d")
    lit = user.page.locator(".wc-ends .wc-strong")
    assert sorted(lit.evaluate_all("all => all.map(e => +e.dataset.edge)")) == [4, 4, 5, 5]
    user.page.locator(".wc-ends rect[data-edge='0']").hover()
    expect(lines[0]).to_have_attribute("stroke-width", "6")

    def corners():
        vertices = (user.page.locator(f".wc-vertex[data-vertex='{v}']") for v in range(4))
        return [(box["x"], box["y"]) for box in (vertex.bounding_box() for vertex in vertices)]

    before = corners()
    x, y = before[0][0] + 12, before[0][1] + 12
    user.page.mouse.move(x, y)
    user.page.mouse.down()
    user.page.mouse.move(x + 60, y + 50, steps=8)
    user.page.mouse.up()
    user.settle()
    moved = places(user)
    assert corners()[0] == pytest.approx((before[0][0] + 60, before[0][1] + 50), abs=1)
    assert corners()[1:] == before[1:]
    user.page.reload()
    at_step(user, 6)
    assert places(user) == moved


def test_a_view_is_named_in_the_address_and_kept(visit):
    user = visit("/?example=clos&step=5&view=matrix&present=1")
    expect(user.button("Matrix")).to_have_attribute("aria-pressed", "true")
    user.press("Switch")
    user.press("Leave Present")
    user.settle()
    user.page.reload()
    at_step(user, 5)
    expect(user.button("Switch")).to_have_attribute("aria-pressed", "true")
    loaded = user.page.evaluate("performance.getEntriesByType('resource').map(r => r.name)")
    assert [name for name in loaded if "plotly" in name.lower()] == []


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


def test_export_saves_the_view_and_the_beat_on_the_screen_and_a_strip(visit, tmp_path):
    user = visit("/?example=timetable&step=11&view=matrix")
    user.press("path")
    said = user.page.locator(".wc-reason").inner_text()
    user.press("Export")
    picture = user.download("SVG", tmp_path / "beat.svg").read_text(encoding="utf-8")
    assert said in picture and "A cell holds" in picture
    user.dialog.get_by_label("Steps").fill("2, 99")
    user.page.keyboard.press("Enter")
    expect(user.dialog).to_contain_text("from 0 to 12")
    user.dialog.get_by_label("Steps").fill("2, 10-11")
    user.page.keyboard.press("Enter")
    slides = user.download("Beamer overlays", tmp_path / "strip.tex").read_text(encoding="utf-8")
    assert re.findall(r"step (\d+) of 12}", slides) == ["2", "10", "11"]
