"""My instances, and each way in which work used to be lost, as a user meets them."""

import json
import random

from playwright.sync_api import expect

from tests.browser.looks import at_step, has_edges, text_of
from tests.support import ROOT

RELEASED = json.loads((ROOT / "tests/released/browser-1.json").read_text(encoding="utf-8"))
TRIANGLE = "a b 0.7\nb c 0.7\nc a 0.2"

_AS_RELEASE_1 = """async ({ database, version, tabs, ...storages }) => {
  const request = indexedDB.open(database, version);
  request.onupgradeneeded = () => {
    const store = request.result.createObjectStore("tabs");
    store.createIndex("time", "time");
    for (const [tab, record] of Object.entries(tabs)) store.put(record, tab);
  };
  await new Promise((resolve) => { request.onsuccess = resolve });
  for (const [name, items] of Object.entries(storages)) Object.assign(window[name], items);
}"""


def names(user):
    return user.page.locator(".wc-entry b")


def draw(user, text):
    user.press("Clear")
    text_of(user).fill(text)
    has_edges(user, text.count("\n") + 1)


def test_open_rename_duplicate_delete_undo_and_move_to_another_browser(visit, tmp_path):
    user = visit("/draw")
    draw(user, TRIANGLE)
    expect(user.page.locator(".wc-first-kept")).to_contain_text("private window")
    user.paste("source,target,weight\nx,y,0.5\ny,z,0.25")
    user.open_example("Petersen graph")
    user.go_to("My instances")
    expect(names(user)).to_have_text(["Pasted text", "My drawing"])
    expect(user.page.locator(".wc-entry").last).to_contain_text("3 vertices · 3 edges")
    expect(user.page.locator(".wc-entry img[src^='data:image/svg']")).to_have_count(2)
    user.press("Rename My drawing")
    user.page.keyboard.type("<b>Mine\n")
    user.press("Duplicate <b>Mine")
    user.press("Delete Pasted text")
    expect(names(user)).to_have_text(["<b>Mine, copy", "<b>Mine"])
    user.press("Undo")
    expect(names(user)).to_have_text(["<b>Mine, copy", "Pasted text", "<b>Mine"])
    user.page.keyboard.press("Control+z")
    expect(names(user)).to_have_text(["Pasted text", "<b>Mine"])
    file = user.download("Save all to a file", tmp_path / "all.json")

    other = visit("/instances")
    (tmp_path / "cut.json").write_text(file.read_text()[:200])
    for path, said in [
        (tmp_path / "cut.json", "damaged or was cut short"),
        (file, "Added 2 instances"),
        (file, "Nothing was added. 2 were here already"),
    ]:
        other.main.locator("input[type=file]").set_input_files(path)
        expect(other.main).to_contain_text(said)
    other.press("Open Pasted text")
    at_step(other, 0)
    other.go_to("Draw")
    other.open_tab("My instances")
    other.finish_opening("Open <b>Mine")
    expect(text_of(other)).to_have_value(TRIANGLE)
    other.press("Undo")
    expect(text_of(other)).to_have_value("")


def test_the_work_that_release_1_stored_is_listed_whole(visit):
    user = visit(None)
    user.page.goto(f"{user.url}/_stcore/health")
    user.page.evaluate(_AS_RELEASE_1, RELEASED)
    user.open()
    expect(user.sentence).to_contain_text("Edge 3")  # Two were colored by hand.
    user.go_to("Draw")
    user.press("Redo")
    expect(text_of(user)).to_have_value(f"{TRIANGLE}\nc d 1")
    user.open("/instances")
    # The first drawing was only in an undo history, behind an example and a file.
    expect(names(user)).to_have_count(3)
    user.press("Open flows")
    at_step(user, 3)
    expect(user.algorithm).to_contain_text("First-Fit Decreasing")
    user.go_to("Draw")
    user.open_tab("My instances")
    user.finish_opening("Open My drawing")
    expect(text_of(user)).to_have_value("p q 0.6\nq r 1/3\nZoë p 25%")
    user.press("Undo")
    expect(text_of(user)).to_have_value("p q 0.6\nq r 1/3")


def test_typing_that_is_not_finished_outlasts_a_page_switch_and_a_refresh(visit):
    user = visit("/draw")
    draw(user, TRIANGLE)
    weight = user.page.get_by_label("Weight of edge 2")
    weight.fill("0.15")
    user.go_to("Replay")
    user.slider.fill("2")
    expect(user.sentence).to_contain_text("0.15")
    user.go_to("Draw")
    text_of(user).fill("a b 0.7\nc d")
    user.page.get_by_label("New edge: from").fill("hub")
    user.go_to("Replay")
    user.go_to("Draw")
    weight.fill("1/")
    user.page.reload()
    expect(text_of(user)).to_have_value("a b 0.7\nc d")
    expect(user.main).to_contain_text("Line 2")
    expect(user.page.get_by_label("New edge: from")).to_have_value("hub")
    expect(weight).to_be_focused()
    user.page.keyboard.type("3\n")
    user.press("Discard")
    expect(text_of(user)).to_have_value("a b 0.7\nb c 1/3\nc a 0.2")

    user.press("Bin packing")
    user.page.get_by_label("Sizes, in order").fill("50, 30, 2x")
    user.open_tab("Paste")
    user.dialog.get_by_role("textbox").fill("half a thought")
    user.page.reload()
    expect(user.page.get_by_label("Sizes, in order")).to_have_value("50, 30, 2x")
    user.open_tab("Paste")
    expect(user.dialog.get_by_role("textbox")).to_have_value("half a thought")


def test_redo_outlasts_all_that_is_no_edit(visit):
    user = visit("/draw")
    draw(user, TRIANGLE)
    user.press("Delete edge 1")
    user.press("Undo")
    user.press("Heaviest first")
    user.button("Vertex a").press("ArrowDown")
    for _ in range(2):
        user.settle()
        user.press("Tidy")
    user.go_to("Replay")
    user.settle()
    vertex = user.page.locator(".wc-vertex[data-vertex='0']")
    vertex.hover(force=True)
    before = vertex.bounding_box()
    user.page.mouse.down()
    user.page.mouse.move(400, 400, steps=3)
    user.page.mouse.up()
    user.settle()
    assert vertex.bounding_box()["y"] > before["y"] + 50
    user.go_to("Draw")
    user.open_example("Odd cycle")
    user.press("Undo")
    expect(text_of(user)).to_have_value(TRIANGLE)
    user.press("Redo")
    expect(text_of(user)).to_have_value("b c 0.7\nc a 0.2")


def test_a_find_and_a_sweep_outlast_a_refresh(visit):
    user = visit("/debug?tool=Hunt&example=first-look")
    user.page.get_by_label("Edges, at most").fill("4")
    user.page.get_by_label("Seconds, at most").fill("1")
    user.page.keyboard.press("Enter")
    user.settle()
    user.press("Start the hunt")
    expect(user.button("Open in Replay")).to_be_visible()
    found = user.main.get_by_role("table").inner_text()
    user.settle()
    user.page.reload()
    expect(user.main).to_contain_text("found earlier")
    assert user.main.get_by_role("table").inner_text() == found
    expect(user.page.get_by_label("Edges, at most")).to_have_value("4")
    user.press("Open in Replay")
    user.go_to("Experiment")
    user.page.get_by_label("Values", exact=True).fill("3, 5")
    user.press("Run the sweep")
    expect(user.page.get_by_role("combobox", name="Edges")).to_have_value("3")
    user.settle()
    user.page.reload()
    expect(user.main).to_contain_text("This sweep was run earlier")
    expect(user.page.get_by_label("Values", exact=True)).to_have_value("3, 5")
    user.go_to("My instances")
    expect(names(user)).to_have_text(["Hunted for Harmonic"])


def test_a_full_store_is_announced_and_the_file_holds_the_work(visit, tmp_path):
    user = visit(None)
    devtools = user.context.new_cdp_session(user.page)
    user.page.goto(f"{user.url}/_stcore/health")
    devtools.send("Storage.overrideQuotaForOrigin", {"origin": user.url, "quotaSize": 50_000})
    user.open("/draw")
    draw(user, TRIANGLE)
    long_names = "\n".join(f"{random.Random(i).randbytes(2000).hex()} b 0.5" for i in range(30))
    text_of(user).fill(long_names)
    has_edges(user, 30)
    warning = user.page.locator(".wc-warnings")
    expect(warning).to_contain_text("storage is full")
    saved = json.loads(user.download("Save all to a file", tmp_path / "all.json").read_text())
    assert len(saved["instances"][0]["present"]["document"]["edges"]) == 30
    devtools.send("Storage.overrideQuotaForOrigin", {"origin": user.url})
    user.press("Try again")
    expect(warning.get_by_role("alert")).to_have_count(0)
    user.page.reload()
    expect(text_of(user)).to_have_value(long_names)


def test_with_storage_blocked_the_app_says_so_and_works(visit):
    user = visit(None)
    user.context.add_init_script(
        """for (const name of ["indexedDB", "localStorage", "sessionStorage"])
             Object.defineProperty(window, name, {
               get() { throw new DOMException("Access is denied", "SecurityError") } })"""
    )
    user.open("/draw")
    expect(user.page.locator(".wc-warnings")).to_contain_text("storage is blocked")
    draw(user, TRIANGLE)
    user.open_example("Odd cycle")
    user.go_to("My instances")
    expect(user.page.locator(".wc-entry")).to_contain_text("Not stored")
    user.press("Open My drawing")
    has_edges(user, 3)
