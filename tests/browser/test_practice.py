"""Predict, and Color it yourself."""

from playwright.sync_api import expect

import wecolor
from tests.browser.looks import edge_colors
from wecolor.families.examples import instance_of


def test_predict_from_a_link(visit):
    teacher = visit("/?example=first-look&step=3")
    teacher.press("Predict")
    user = visit(teacher.link())
    expect(user.sentence).to_contain_text("Edge 4, a–b, weight 0.35. It has type 2. Which color")
    assert edge_colors(user)[3] == 0
    for color, reason in (1, "no room at a"), (2, "belongs to another pair"), (4, "not the least"):
        user.page.get_by_label("Color number").fill(str(color))
        user.page.keyboard.press("Enter")
        expect(user.sentence).to_contain_text(reason)
    user.press("Color 3")
    expect(user.sentence).to_contain_text("Right.")
    expect(user.main).to_contain_text("Score: 0 of 1")
    user.press("Play")
    expect(user.sentence).to_contain_text("Edge 5, c–d, weight 0.3. It has type 3. Which color")
    user.page.get_by_label("Color number").fill("1")
    user.page.keyboard.press("Enter")
    expect(user.main).to_contain_text("Score: 1 of 2")
    user.page.reload()
    expect(user.main).to_contain_text("Score: 1 of 2")


def color_it(user):
    user.press("Color it yourself")
    for color in 1, 1:
        user.press(f"Color {color}")
    expect(user.sentence).to_contain_text("Refused. Edge 2, b–c. Color 1 is taken at b.")
    expect(user.page.locator(".wc-cross")).to_have_count(1)
    assert edge_colors(user) == [1, 0, 0, 0, 0]
    for color in 2, 3, 4, 2:
        user.press(f"Color {color}")
    expect(user.sentence).to_contain_text("You used 4 colors. The optimum is 3.")
    standings = user.page.get_by_role("list", name="The counts compared")
    for line in "You 4", "Harmonic 3", "Optimum 3":
        expect(standings).to_contain_text(line)
    for _ in range(3):
        user.press("Previous step")
    for color in 1, 2, 3:
        user.press(f"Color {color}")
    expect(user.sentence).to_contain_text("You used 3 colors. That is optimal.")


def test_color_it_yourself(visit):
    color_it(visit("/?example=odd-cycle"))


def test_an_exported_file_has_both_practice_modes(visit, tmp_path):
    wecolor.save(wecolor.color(instance_of("odd-cycle"), "first-fit"), tmp_path / "cycle.html")
    user = visit(None, url="file://", offline=True)
    user.page.goto((tmp_path / "cycle.html").as_uri())
    color_it(user)
    user.press("Predict")
    user.press("Start over")
    user.press("Color 1")
    expect(user.page.locator(".wc-answer")).to_contain_text("Score: 1 of 1")
