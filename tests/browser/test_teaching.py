"""Practice, Compare and Experiment."""

import csv
import re

from playwright.sync_api import expect

import wecolor
from tests.browser.looks import at_step, edge_colors
from wecolor.families.examples import instance_of
from wecolor.formats import write_document
from wecolor.model.document import Document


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
    expect(user.sentence).to_contain_text("Refused. Color 1 is taken at b.")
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


def test_compare_shows_two_replays_side_by_side(visit):
    user = visit("/compare?example=first-look")
    user.tab("Side by side")
    user.press("Jump to the first difference")
    at_step(user, 4)
    expect(user.sentence).to_contain_text(["Open color 1 closes", "Color 2 is the least with room"])
    assert [edge_colors(user, side)[:5] for side in (0, 1)] == [[1, 1, 2, 3, 0], [1, 1, 2, 2, 0]]


def test_a_search_can_be_stopped_given_more_time_and_is_kept(visit, tmp_path):
    hard = wecolor.generate("planted", vertices=40, optimum=30, seed=5)
    write_document(Document(hard), tmp_path / "hard.csv")
    user = visit("/compare")
    user.upload(tmp_path / "hard.csv")
    figures = user.main.locator(".wc-winners")
    expect(figures).to_contain_text("the optimum, which is 30–")
    start = wecolor.color(hard, "best", time_limit=0).colors_used
    fewer = "|".join(map(str, range(30, start)))
    user.press("Search 30 s more for the optimum")
    expect(user.main).to_contain_text(re.compile(rf"Searching… m is \S+ the optimum 30–({fewer})"))
    user.press("Stop")
    expect(figures).to_contain_text(re.compile(f"30–({fewer})"))
    expect(user.button("Search 90 s more for the optimum")).to_be_visible()
    found = figures.inner_text()
    user.page.reload()
    expect(figures).to_have_text(found, use_inner_text=True)


def test_a_sweep_gives_a_chart_a_csv_and_a_replay(visit, tmp_path):
    user = visit("/experiment")
    expect(user.button("Open in Replay")).to_be_visible()
    user.choose("Family", "Tight for Next-Fit")
    user.page.get_by_label("Values", exact=True).fill("2..4")
    user.page.keyboard.press("Enter")
    user.settle()
    user.press("Run the sweep")
    expect(user.main).to_contain_text("Tight for Next-Fit, by spokes")
    user.settle()
    with user.download("CSV", tmp_path / "sweep.csv").open() as file:
        rows = {(row["spokes"], row["algorithm"]): row["colors"] for row in csv.DictReader(file)}
    assert len(rows) == 9
    assert rows["3", "next-fit"] == "20"
    point = user.main.locator(".scatterlayer .trace").first.locator(".point").nth(1)
    point.hover(force=True)
    user.page.wait_for_selector(".hovertext")
    point.click(force=True)
    expect(user.page.get_by_role("combobox", name="Spokes")).to_have_value("3")
    user.press("Open in Replay")
    expect(user.sentence).to_contain_text("72 edges with Next-Fit")


def test_a_sweep_can_be_stopped(visit):
    user = visit("/experiment")
    expect(user.button("Open in Replay")).to_be_visible()
    user.page.get_by_label("Values", exact=True).fill("50, 90000..100000:100")
    user.page.keyboard.press("Enter")
    user.settle()
    user.press("Run the sweep")
    expect(user.main).to_contain_text(re.compile(r"[1-9]\d* of 1,530 runs are done"))
    user.press("Stop")
    expect(user.main).to_contain_text("Stopped.")
    expect(user.button("CSV")).to_be_visible()
