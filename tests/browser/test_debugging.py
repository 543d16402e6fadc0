import re
from contextlib import suppress

from playwright.sync_api import expect

import wecolor
from tests.browser.looks import at_step, edge_colors, has_edges
from wecolor.formats import write_document
from wecolor.model.document import Document


def test_check_a_file_then_mend_it_in_the_table(visit, tmp_path):
    file = tmp_path / "homework.csv"
    file.write_text("from,to,weight,color\na,b,0.6,red\nc,d,0.3,blue\nb,c,0.5,red\na,d,0.2,\n")
    user = visit("/debug")
    user.upload(file)
    expect(user.page.get_by_role("alert")).to_contain_text("1 overfull bin and 1 uncolored edge")
    expect(user.main.get_by_role("row", name="b red 1.1 > 1 1, 3")).to_be_visible()
    expect(user.main).to_contain_text("Edges with no color: 4.")
    user.press("First step")
    user.press("Jump to the first overflow")
    expect(user.sentence).to_contain_text("That is overfull at b (0.6 + 0.5 > 1)")
    expect(user.page.locator(".wc-ends .wc-bin.wc-overfull")).to_have_count(1)
    expect(user.page.locator(".wc-vertex.wc-overfull")).to_have_attribute("data-vertex", "1")

    grid = user.main.get_by_test_id("stDataFrame")
    for row, verdict in (3, "it has 1 uncolored edge"), (4, "is proper"):
        user.settle()
        grid.scroll_into_view_if_needed()
        cell = {"x": grid.bounding_box()["width"] - 40, "y": 35 + 26 * row - 13}
        editor = user.page.locator("#portal textarea")
        # One click selects a cell and the next opens it, unless it is selected already.
        for _ in range(10):
            grid.click(position=cell, delay=100)
            with suppress(AssertionError):
                expect(editor).to_be_visible(timeout=2_000)
                break
        editor.fill("blue")
        user.page.keyboard.press("Enter")
        expect(user.main).to_contain_text(verdict)
    expect(user.main).to_contain_text("The coloring is proper, with 2 colors")
    expect(user.main).to_contain_text("That is optimal")
    user.page.reload()
    expect(user.main).to_contain_text("The coloring is proper, with 2 colors")


def test_explain(visit):
    user = visit("/debug?example=fat-triangle")
    user.tab("Explain")
    expect(user.main).to_contain_text("No coloring has fewer than 9 colors.")
    expect(user.main.locator(".wc-list tbody tr")).to_have_count(8)
    user.press("Open step 9 in Replay")
    at_step(user, 9)


def test_shrink(visit, tmp_path):
    instance = wecolor.generate("random", edges=200, vertices=10, seed=1)
    write_document(Document(instance), tmp_path / "random.csv")
    user = visit("/debug")
    user.upload(tmp_path / "random.csv")
    user.tab("Shrink")
    user.choose("Algorithm", "First-Fit ·")
    user.main.get_by_text("it overfills a bin").click()
    user.settle()
    user.press("Shrink this instance")
    expect(user.page.get_by_role("alert")).to_contain_text("false at the start")
    user.main.get_by_text("more colors than another").click()
    user.settle()
    user.press("Shrink this instance")
    expect(user.main).to_contain_text("No single edge can go")
    has_edges(user, 200)
    user.press("Open in Replay")
    expect(user.sentence).to_contain_text(re.compile("color [3-9] edges with First-Fit"))


def test_hunt(visit):
    user = visit("/debug")
    user.tab("Hunt")
    user.main.get_by_text("than the best coloring found").click()
    user.settle()
    user.press("Start the hunt")
    user.press("Open in Replay")
    expect(user.name).to_have_text("Hunted for Harmonic")
    has_edges(user, 2)


def test_plugins_replay_compare_and_shrink(visit, plugin_server):
    user = visit("/?example=bin-packing&algorithm=best-fit&step=10", url=plugin_server.url)
    at_step(user, 10)
    assert edge_colors(user) == [1, 2, 1, 2, 3, 3, 4, 4, 5, 5]
    user.open("/?example=first-look&algorithm=one-end")
    expect(user.page.get_by_role("alert")).to_contain_text("one-end fails at step")
    user.press("Jump to the overflow")
    expect(user.sentence).to_contain_text("That is overfull at")
    link = user.link()
    user.open("/compare")
    expect(user.main.get_by_role("row", name=re.compile("^Best-Fit online"))).to_contain_text(
        "claimed"
    )
    user.go_to("Debug")
    user.tab("Shrink")
    user.main.get_by_text("it overfills a bin").click()
    user.settle()
    user.press("Shrink this instance")
    expect(user.main).to_contain_text("Shrunk from 12 edges to 2")

    elsewhere = visit("/" + link[link.index("#") :])
    expect(elsewhere.page.get_by_role("alert")).to_contain_text("no algorithm “one-end”")
