"""Compare's ranking, and the menu of algorithms."""

import re

from playwright.sync_api import expect

import wecolor
from tests.browser.looks import at_step, edge_colors
from wecolor.formats import write_document
from wecolor.model.document import Document


def test_compare_leads_with_the_answer_and_loads_plotly_only_for_charts(visit):
    user = visit("/compare?example=first-fit-17-10")
    expect(user.main.locator(".wc-winners")).to_contain_text(
        "First-Fit Decreasing and Best-Fit Decreasing did best, with 10 bins.That is optimal."
    )
    row = user.main.get_by_role("row", name=re.compile("^Best-Fit online"))
    expect(row.get_by_role("cell")).to_contain_text(
        ["17", "+7 (70%)", "100%", "⌊1.7m⌋ = ⌊1.7·10⌋ → 17  bin packing; Dósa and Sgall 2014"]
    )
    expect(user.main.locator(".wc-footnotes")).to_contain_text("BFS Packing: It needs a simple")
    loaded = "performance.getEntriesByType('resource').some(file => /plotly/i.test(file.name))"
    user.settle()
    assert not user.page.evaluate(loaded)
    user.tab("Charts")
    expect(user.main.locator(".js-plotly-plot")).to_have_count(3)
    assert user.page.evaluate("'Plotly' in window")

    user.tab("All algorithms")
    row.get_by_role("link", name="see why").click()
    expect(user.name).to_have_text("Trap for Best-Fit")
    user.open_example("A school timetable")
    user.algorithm.click()
    menu = user.page.locator(".st-key-algorithm-groups")
    expect(menu.get_by_role("heading").first).to_have_text("Matchings")
    expect(menu.locator("strong")).to_have_text(["König", "Vizing", "First-Fit", "Best found"])
    expect(menu.get_by_role("button", name="paper")).to_have_count(5)
    menu.get_by_role("button", name="Vizing").click()
    expect(menu).to_be_hidden()
    expect(user.algorithm).to_contain_text("Vizing")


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
