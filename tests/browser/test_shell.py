"""The frame around the stage: the first screen, Open, and the room that the bar leaves."""

import pytest
from playwright.sync_api import expect

from tests.browser.looks import has_edges
from tools.browser import SCREENS
from wecolor.families.examples import EXAMPLES

GOAL = "using as few colors as possible"
OUT_OF_VIEW = """(selector) => [...document.querySelectorAll(selector)].filter((element) => {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  const over = document.elementFromPoint((left + right) / 2, (top + bottom) / 2);
  return element.checkVisibility() && (right > innerWidth || !element.contains(over));
}).map((element) => element.outerHTML)"""


def test_a_newcomer_is_told_the_goal_and_sees_a_step_and_returns_to_their_work(visit):
    user = visit("/")
    expect(user.main).to_contain_text(GOAL)
    expect(user.slider).not_to_have_value("0")
    for title, course in ("Edge coloring", "edge-coloring"), ("Both at once", "weighted"):
        link = user.main.get_by_role("link", name=title)
        assert f"course={course}" in link.get_attribute("href")
    user.open_tab("Examples")
    pictures = user.dialog.locator("img")
    expect(pictures).to_have_count(len(EXAMPLES))
    assert all(pictures.evaluate_all("images => images.map(image => image.naturalWidth)"))
    user.page.mouse.click(*(pictures.first.bounding_box()[axis] + 20 for axis in "xy"))
    expect(user.name).to_have_text("Plain bin packing")
    user.settle()
    user.open("/")
    has_edges(user, 10)
    expect(user.main).not_to_contain_text(GOAL)
    expect(user.button("Play")).to_be_visible()


@pytest.mark.parametrize("size", SCREENS)
def test_the_bar_and_the_stage_fit_the_screen(visit, size):
    user = visit("/?example=four-thirds&algorithm=tree-harmonic&step=3", **SCREENS[size])
    expect(user.slider).to_have_value("3")
    user.settle()
    controls = ".st-key-bar :is(input, .wc-button, .stButton button), .wc-name, header a"
    assert user.page.evaluate(OUT_OF_VIEW, controls) == []
    assert user.main.evaluate("main => main.scrollWidth - main.clientWidth") == 0
    if size != "390x844":  # There the pseudocode hangs below the screenful.
        assert user.main.evaluate("main => main.scrollHeight - main.clientHeight") == 0
    stage = user.page.locator(".wc-player").bounding_box()
    assert stage["y"] < (150 if size == "390x844" else 100)
    assert stage["y"] + stage["height"] > user.page.viewport_size["height"] - 16
    user.go_to("Debug")
