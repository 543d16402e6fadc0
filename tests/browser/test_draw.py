import random
import re

from playwright.sync_api import expect

import wecolor
from tests.browser.looks import at_step, edge_colors, has_edges, places, text_of

A, B, C = (120, 150), (440, 150), (280, 420)


class Pen:
    def __init__(self, visitor):
        self.page = visitor.page
        self.box = self.page.get_by_role("group", name="Canvas").bounding_box()

    def at(self, point):
        return self.box["x"] + point[0], self.box["y"] + point[1]

    def click(self, point):
        self.page.mouse.click(*self.at(point))

    def drag(self, *points):
        self.page.mouse.move(*self.at(points[0]))
        self.page.mouse.down()
        for point in points[1:]:
            self.page.mouse.move(*self.at(point), steps=4)
        self.page.mouse.up()

    def type(self, text):
        self.page.keyboard.type(text)
        self.page.keyboard.press("Enter")


def blank(visit):
    user = visit("/draw")
    user.press("Clear")
    expect(user.main).to_contain_text("Click anywhere to add a vertex")
    user.settle()
    return user, Pen(user)


def edit(user, label, text):
    user.page.get_by_label(label, exact=True).fill(text)
    user.page.keyboard.press("Enter")


def test_draw_edit_undo_refresh_share_and_play_offline(visit, tmp_path):
    user, pen = blank(visit)
    for point in A, B, C:
        pen.click(point)
    for ends, weight in zip(
        [(A, B), (B, A), (B, C), (C, A), (A, B)], ["0.35", "1/3", ".7", "60%", "0.4"]
    ):
        pen.drag(*ends)
        pen.type(weight)
    drawn = "a b 0.35\nb a 1/3\nb c .7\nc a 60%\na b 0.4"
    expect(text_of(user)).to_have_value(drawn)
    expect(user.page.locator(".wc-rows .wc-chip")).to_have_text(["1", "2", "3", "4", "1"])
    expect(user.main).to_contain_text("4 colors with Harmonic, and at least 3 are needed")

    edit(user, "Weight of edge 2", "0.45")
    edit(user, "To of edge 4", "d")
    expect(user.page.locator(".wc-vertex")).to_have_count(4)
    user.page.keyboard.press("Control+z")
    edited = drawn.replace("1/3", "0.45")
    expect(text_of(user)).to_have_value(edited)
    user.page.reload()
    expect(text_of(user)).to_have_value(edited)
    user.press("Undo")
    expect(text_of(user)).to_have_value(drawn)
    user.page.keyboard.press("Control+Shift+z")
    expect(text_of(user)).to_have_value(edited)

    user.go_to("Replay")
    user.choose("Algorithm", "Next-Fit")
    user.slider.fill("3")
    friend = visit(user.link())
    at_step(friend, 3)
    expect(friend.algorithm).to_contain_text(re.compile("^Next-Fit"))
    assert places(friend) == places(user)
    assert edge_colors(friend) == [1, 1, 2, 0, 0]

    friend.press("Export")
    file = friend.download("HTML", tmp_path / "replay.html")
    offline = visit(None, url="file://", offline=True)
    offline.page.goto(file.as_uri())
    at_step(offline, 3)
    offline.press("Play")
    at_step(offline, 5)
    assert edge_colors(offline) == [1, 1, 2, 3, 4]
    assert places(offline) == places(user)


def test_refused_edits_then_moving_renaming_and_deleting(visit):
    user, pen = blank(visit)
    pen.click(A)
    pen.click(B)
    pen.drag(A, B)
    pen.type("1.5")
    expect(user.page.locator(".wc-field")).to_contain_text("“1.5” is not between 0 and 1")
    user.page.keyboard.press("Control+a")
    pen.type("1")
    pen.drag(A, C, A)
    expect(user.main).to_contain_text("a self-loop cannot be colored")
    edit(user, "Weight of edge 1", "heavy")
    expect(user.main).to_contain_text("“heavy” is not a weight")
    expect(user.page.get_by_label("Weight of edge 1")).to_have_value("1")
    expect(text_of(user)).to_have_value("a b 1")
    text_of(user).fill("a b 1\nb b 0.5")
    expect(user.main).to_contain_text("Line 2: Both ends are “b”")
    expect(user.page.locator(".wc-rows tbody tr")).to_have_count(1)
    user.press("Discard")
    expect(text_of(user)).to_have_value("a b 1")

    edit(user, "Weight of edge 1", "0.2")
    pen.drag(A, C)
    user.settle()
    box = user.button("Vertex a").bounding_box()
    assert abs(box["y"] + box["height"] / 2 - pen.at(C)[1]) < 3
    user.page.mouse.dblclick(*pen.at(C))
    pen.type("New York")
    expect(text_of(user)).to_have_value('"New York" b 0.2')
    user.settle()
    user.page.locator(".wc-label").click(force=True)
    pen.type("3/7")
    expect(text_of(user)).to_have_value('"New York" b 3/7')
    user.page.keyboard.press("Delete")
    expect(text_of(user)).to_have_value('"New York"\nb')
    pen.click(B)
    user.press("Delete")
    expect(text_of(user)).to_have_value('"New York"')


def test_drawing_by_keyboard_alone_keeps_every_quick_edit(visit):
    user, pen = blank(visit)
    for _ in range(2):
        user.button("Add vertex").press("Enter")
    user.button("Vertex a").focus()
    for key in "ArrowDown", "Space", "Tab", "Space":
        user.page.keyboard.press(key)
    pen.type("1/4")
    user.page.keyboard.press("Enter")
    pen.type("z")
    expect(text_of(user)).to_have_value("a z 1/4")

    user.press("Clear")
    user.page.get_by_label("New edge: from").focus()
    for i in range(12):
        for text, key in ("hub", "Tab"), (f"v{i}", "Tab"), (f"0.{i + 10}", "Enter"):
            user.page.keyboard.type(text)
            user.page.keyboard.press(key)
    user.go_to("Replay")
    has_edges(user, 12)
    user.press("Last step")
    expect(user.sentence).to_contain_text("Edge 12, hub–v11, weight 0.21")


def test_text_and_arrival_order(visit):
    user, _ = blank(visit)
    lines = ["a b 0.3", "b c 1/3", "c d 0.1", "a b 0.9"]
    text_of(user).fill("\n".join(lines))
    has_edges(user, 4)

    def order(*numbers):
        expect(text_of(user)).to_have_value("\n".join(lines[i] for i in numbers))

    for name, numbers in [
        ("Reverse", (3, 2, 1, 0)),
        ("Lightest first", (2, 0, 1, 3)),
        ("Heaviest first", (3, 1, 0, 2)),
        ("Move edge 1 later", (1, 3, 0, 2)),
        ("Move edge 4 earlier", (1, 3, 2, 0)),
    ]:
        user.press(name)
        order(*numbers)
    edit(user, "Place of edge 4", "1")
    order(0, 1, 3, 2)
    shuffles = []
    for seed in "1", "2", "1":
        user.page.get_by_label("Shuffle seed").fill(seed)
        user.press("Shuffle")
        shuffles.append(text_of(user).input_value())
        user.press("Undo")
    assert shuffles[0] == shuffles[2] != shuffles[1]
    assert sorted(shuffles[1].split("\n")) == sorted(lines)

    # Text of any other form goes to the reader.
    text_of(user).fill("source,target,weight\nx,y,0.5\ny,z,0.25")
    user.press("Read it as a file")
    user.press("Open it")
    expect(text_of(user)).to_have_value("x y 0.5\ny z 0.25")


def test_a_large_instance_is_edited_as_a_table_and_shared_as_a_file(visit, tmp_path):
    dice, file = random.Random(1), tmp_path / "large.txt"
    file.write_text("".join(f"u{i % 9} v{i % 7} {dice.random():.15f}\n" for i in range(900)))
    user = visit("/draw")
    user.upload(file)
    expect(user.main).to_contain_text("too large to draw")
    edit(user, "Go to edge", "900")
    user.press("Delete edge 900")
    has_edges(user, 899)
    user.press("Copy link")
    expect(user.dialog).to_contain_text("too large for a link")
    saved = user.download("Download the file", tmp_path / "saved.json")
    assert wecolor.read(saved).edges == wecolor.read(file).edges[:899]
