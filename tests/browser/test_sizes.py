"""Bin packing on Draw, and the user's units in both of Draw's editors."""

from playwright.sync_api import expect

from tests.browser.looks import has_edges, text_of

READ = """async (texts) => {
  const files = document.querySelector("link[href*='draw.css']").href;
  const { readSizes } = await import(new URL("sizes.js", files));
  const { Units } = await import(new URL("../editor/units.js", files));
  return texts.map((text) => {
    try { return readSizes(text, new Units("150"), 20).join(" ") } catch (e) { return e.message }
  });
}"""
TYPED = {
    "[75, 50; 0]\n150": "0.5 1/3 0 1",
    "2 x 30,15,1 / 2 20%": "0.2 0.2 0.1 1/300 0.2",
    "30 151": "The size “151” is not between 0 and 150.",
    "30 -1": "The size “-1” is not between 0 and 150.",
    "30 big": "“big” is not a size. Write it like 0.35 or 1/3.",
    "0,5 0,25": "“0,5” is unclear. Write it with no comma, or add a space.",
    "999999999999x1": "The app holds up to 20 items.",
}


def test_sizes_and_a_capacity_make_an_instance_in_those_units(visit):
    user = visit("/draw?algorithm=first-fit")
    user.press("Bin packing")
    assert user.page.evaluate(READ, list(TYPED)) == list(TYPED.values())
    sizes, capacity = map(user.page.get_by_label, ("Sizes, in order", "Capacity of a bin"))
    bins = user.page.locator(".wc-packing-bins li div")
    sizes.fill("120, 39, 2x50")
    expect(user.main).to_contain_text("The size “120” is not between 0 and 100")
    has_edges(user, 12)
    capacity.fill("150")
    expect(user.bar).to_contain_text("4 items · capacity 150")
    expect(bins).to_have_text(["120", "395050"])
    expect(user.main).to_contain_text("2 bins with First-Fit, which is optimal")
    user.press("Smallest first")
    user.page.reload()
    expect(sizes).to_have_value("39, 50, 50, 120")
    expect(user.main).not_to_contain_text("vert", ignore_case=True)

    user.press("Graph")
    expect(text_of(user)).to_have_value("a b 39\na b 50\na b 50\na b 120")
    user.page.get_by_label("To of edge 1", exact=True).fill("c")
    user.page.get_by_label("Weight of edge 2").fill("75")
    user.page.get_by_label("Capacity", exact=True).fill("200")
    user.page.keyboard.press("Enter")
    expect(user.bar).to_contain_text("3 vertices · 4 edges · capacity 200")
    expect(text_of(user)).to_have_value("a c 39\na b 75\na b 50\na b 120")
    expect(user.page.locator(".wc-drawing")).to_contain_text("120")
    user.open_example("Plain bin packing")
    expect(sizes).to_be_visible()
