"""Nothing is lost: pages, refreshes, restarts, links and files."""

import json
import re

from playwright.sync_api import expect

import wecolor
from tests.browser.looks import at_step, edge_colors, has_edges, text_of
from tests.support import INPUTS, case, case_file
from tools.browser import app
from wecolor.families.examples import instance_of
from wecolor.views import picture
from wecolor.views.palette import HUES


def test_work_survives_a_page_switch_a_refresh_and_a_restart(visit):
    server = app()
    with server:
        user = visit("/draw", url=server.url)
        text_of(user).fill("p q 0.6\nq r 0.6\np q 0.3")
        has_edges(user, 3)
        user.go_to("Replay")
        user.choose("Algorithm", "First-Fit Decreasing")
        user.slider.fill("2")
        user.page.reload()
        at_step(user, 2)
        user.page.wait_for_load_state("networkidle")
    user.press("Next step")
    with server:
        user.page.wait_for_selector("[data-test-connection-state=CONNECTED]")
        user.settle()
        at_step(user, 3)
        user.go_to("Draw")
        expect(user.page.locator(".wc-rows .wc-chip")).to_have_text(["1", "2", "1"])
        user.page = user.context.new_page()
        user.open()
        at_step(user, 3)
        expect(user.sentence).to_contain_text("is the least with room")
        assert "Traceback" not in server.log
        user.leave()


def test_what_a_search_found_outlasts_a_restart(visit, tmp_path):
    # The quick search cannot prove that three colors fail on so many edges.
    edges, file, server = case("petersen").edges, tmp_path / "hard.txt", app()
    file.write_text("".join(f"{u}_{i} {v}_{i} 1\n" for i in range(27) for u, v, _ in edges))
    with server:
        user = visit("/compare", url=server.url)
        user.upload(file)
        expect(user.main).to_contain_text("That is optimal")
        user.settle()
        user.leave()
    with server:
        user.open("/compare")
        expect(user.main).to_contain_text("The optimum ≥ 4: found earlier")
        expect(user.main).not_to_contain_text("That is optimal")
        user.leave()


def test_a_link_is_copied_and_carries_the_steps_of_a_search(visit):
    user = visit("/?example=petersen&step=15", permissions=["clipboard-read", "clipboard-write"])
    at_step(user, 15)
    link = user.link()
    expect(user.dialog).to_contain_text("Copied to the clipboard")
    assert user.page.evaluate("navigator.clipboard.readText()") == link
    friend = visit()
    at_step(friend, 0)
    friend.page.goto(link)
    at_step(friend, 15)
    assert edge_colors(friend) == edge_colors(user)
    friend.press("Undo")
    has_edges(friend, 12)
    expect(friend.algorithm).to_contain_text(re.compile("^Harmonic"))


def test_a_bad_link_or_file_is_explained_and_the_work_stays(visit):
    user = visit("/?example=odd-cycle")
    at_step(user, 0)
    for fragment, message in [("v1.eNqrVkrL", "damaged or was cut short"), ("v9.A", "version 9")]:
        user.open(f"/#{fragment}")
        expect(user.page.get_by_role("alert")).to_contain_text(message)
    user.upload(INPUTS / "negative.csv", then=None)
    expect(user.dialog).to_contain_text("Line 3")
    user.page.keyboard.press("Escape")
    has_edges(user, 5)


def test_a_coloring_made_by_hand_outlasts_an_edit_and_goes_into_exports_and_links(visit, tmp_path):
    user, mine = visit("/?example=odd-cycle"), [1, 2, 3, 0, 0]
    user.press("Color it yourself")
    for color in mine[:3]:
        user.press(f"Color {color}")
    user.go_to("Draw")
    user.press("Delete edge 1")
    has_edges(user, 4)
    user.press("Undo")
    has_edges(user, 5)
    user.open("/")
    expect(user.sentence).to_contain_text("Edge 4")
    assert edge_colors(user) == mine
    user.press("Export")
    rows = user.download("CSV", tmp_path / "mine.csv").read_text().splitlines()
    assert [row.rpartition(",")[2] for row in rows] == ["color", "1", "2", "3", "", ""]
    svg = user.download("SVG", tmp_path / "mine.svg").read_text()
    assert [hue in svg for hue in HUES[:4]] == [True, True, True, False]
    page = user.download("HTML", tmp_path / "mine.html").as_uri()
    user.press("Close")
    friend = visit(None)
    for address in user.link(), page:
        friend.page.goto(address)
        expect(friend.sentence).to_contain_text("Edge 4")
        assert edge_colors(friend) == mine


def test_every_export_downloads(visit, tmp_path):
    user = visit("/?example=first-look&step=4")
    at_step(user, 4)
    user.press("Export")
    for label in "CSV", "GraphML", "JSON":
        file = user.download(label, tmp_path / f"saved.{label.lower()}")
        assert wecolor.read(file) == instance_of("first-look")
    assert json.loads(file.read_text())["replay"]["step"] == 4
    assert "step 4 of 12" in user.download("SVG", tmp_path / "a.svg").read_text()
    assert "step 4 of 12" in user.download("TikZ", tmp_path / "a.tex").read_text()
    png = user.download("PNG", tmp_path / "a.png").read_bytes()
    assert png.startswith(b"\x89PNG")
    assert int.from_bytes(png[16:20]) == 2 * picture.WIDTH


def test_an_upload_and_a_family_offer_their_choices(visit, tmp_path):
    file = tmp_path / "flows.csv"
    file.write_text("source,target,day,night\na,b,0.5,0.25\nb,a,0.75,0.125\nb,c,1,1\nc,a,1,1\n")
    user = visit("/draw")
    user.upload(file, then=None)
    user.choose("Weights are in", "night")
    user.dialog.get_by_text("separate sides").click()
    expect(user.dialog).to_contain_text("6 vertices")
    user.press("Open it")
    expect(user.bar).to_contain_text("6 vertices · 4 edges · forest")
    expect(user.page.get_by_label("Weight of edge 2")).to_have_value("0.125")

    user.open_tab("Generate")
    user.choose("Family", "Clos")
    user.press("Open it")
    expect(user.name).to_have_text("Clos network, seed 0")
    u, v, _ = wecolor.generate("clos").edges[5]
    expect(user.page.get_by_label("From of edge 6")).to_have_value(u)
    expect(user.page.get_by_label("To of edge 6")).to_have_value(v)


def test_a_file_on_the_command_line_opens_once_under_a_prefix(visit):
    with app(case_file("odd-cycle"), "--base-path", "class/wecolor-1") as server:
        user = visit("/draw", url=f"{server.url}/class/wecolor-1")
        has_edges(user, 5)
        user.press("Delete edge 1")
        has_edges(user, 4)
        user.page.reload()
        has_edges(user, 4)
        assert user.link().startswith(f"{server.url}/class/wecolor-1/#v1.")
        user.leave()
