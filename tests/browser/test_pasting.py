"""Pasted text is shown as it is understood, and replaces nothing until it is opened."""

from playwright.sync_api import expect

from tests.browser.looks import has_edges


def test_the_preview_follows_the_text_and_offers_both_readings(visit):
    user = visit("/draw?example=first-look", permissions=["clipboard-read", "clipboard-write"])
    lines, box = user.page.get_by_label("Edges as text"), user.dialog.get_by_role("textbox")
    user.page.evaluate("navigator.clipboard.writeText('x y: 0.5\\ny z: 0.25')")
    lines.press("Control+a")
    lines.press("Control+v")
    expect(user.dialog).to_contain_text("Typed edges · 3 vertices, 2 edges")
    expect(user.dialog.get_by_role("row").nth(1)).to_have_text("1xy0.5")

    box.fill("3 2\n1 2\n1 3")  # With no key pressed after it.
    expect(user.dialog.get_by_role("img", name="3 vertices, 3 edges")).to_be_visible()
    expect(user.dialog.get_by_role("img", name="3 vertices, 2 edges")).to_be_visible()
    has_edges(user, 12)
    user.finish_opening("Open as counts and edges")
    expect(lines).to_have_value("1 2 1\n1 3 1")
