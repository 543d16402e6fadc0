"""Compare's ranking, and the menu of algorithms."""

import re

from playwright.sync_api import expect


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
