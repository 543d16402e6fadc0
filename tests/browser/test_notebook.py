"""A result in a notebook's cell: a page with that HTML, no server and no network."""

from playwright.sync_api import expect

import wecolor
from tests.support import case


def test_a_result_is_the_player_in_the_notebooks_theme(visit):
    user = visit(None, url="about:", offline=True)
    result = wecolor.color(case("odd-cycle"), "first-fit")
    user.page.set_content(f'<body style="color: white">{result._repr_html_()}')
    cell = user.page.frame_locator("iframe")
    cell.get_by_role("button", name="Previous step").click()
    expect(cell.locator(".wc-sentence[role=status]")).to_contain_text("Edge 4")
    expect(cell.locator("body")).to_have_attribute("data-theme", "dark")
    user.page.evaluate("document.body.style.color = 'black'")
    expect(cell.locator("body")).to_have_attribute("data-theme", "light")
