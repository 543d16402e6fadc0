"""Homework, from the lecturer's link to the marks, and as practice."""

import csv
import json
import re

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.browser.answering import answer, go_to, start
from tests.support import ROOT
from tests.teaching.homework.support import zipped
from tools.browser import SCREENS
from wecolor.teaching.homework import links, sets
from wecolor.teaching.homework.archives import File

RELEASED = ROOT / "tests" / "released"
TOML = (RELEASED / "v1-homework.toml").read_text("utf-8")
NAME = "Zoë <i>Li"


def is_accessible(user):
    found = Axe().run(user.page, {"include": [[".wc-hw"]]}, {"resultTypes": ["violations"]})
    serious = [v for v in found.response["violations"] if v["impact"] in ("serious", "critical")]
    assert [(v["id"], node["html"]) for v in serious for node in v["nodes"]] == []


def status(student):
    return student.page.locator(".wc-hw-status")


def drawn_bins(place):
    """The bin in which each item is drawn, in the items' order."""
    blocks = place.locator(".wc-picture rect[data-edge][data-at]").evaluate_all(
        "all => all.map(({dataset}) => [+dataset.edge, +dataset.color])"
    )
    return [color for _, color in sorted(blocks)]


def test_from_the_lecturers_link_to_the_marks(visit, tmp_path):
    lecturer = visit("/homework")
    expect(lecturer.main).to_contain_text("whoever has the link can run the algorithm in Replay")
    editor = lecturer.page.get_by_role("textbox", name="The set, in TOML")
    editor.fill(TOML.replace("items = 8", "itemz = 8"))
    expect(lecturer.main.get_by_role("alert")).to_contain_text("Question 1: “itemz” means nothing")
    expect(lecturer.button("Copy the link")).to_be_disabled()
    editor.fill(TOML.replace("Week 3", "Draft"))
    expect(lecturer.button("Copy the link")).to_be_enabled()
    editor.fill(TOML)  # The click comes before the page has run again.
    lecturer.press("Copy the link")
    field = lecturer.dialog.get_by_label("Link", exact=True)
    homework = sets.parse_set(TOML)
    expect(field).to_have_value(f"{lecturer.url}/{links.to_address(homework)}")
    link = field.input_value()
    lecturer.page.keyboard.press("Escape")

    student, sent = visit(None, **SCREENS["390x844"]), []
    student.page.on(
        "websocket", lambda socket: socket.on("framereceived", lambda f: sent.append(f))
    )
    start(student.open(link), NAME, "007")
    sheet = homework.sheet(NAME)
    trace = sheet[0].key
    answer(student, "trace", sheet[0], trace[:4])
    student.page.reload()
    expect(status(student)).to_contain_text("Item 5 of 8")
    assert drawn_bins(student.page) == trace[:4]
    slip = 2 if trace[-1] == 1 else 1
    answer(student, "trace", sheet[0], [*trace[4:-1], slip])
    go_to(student, 2)
    answer(student, "color", sheet[1], [1, 1, 2, 2, 2, 3])  # Proper, with a bin too many.
    for number in 3, 4, 5:
        go_to(student, number)
        variant = sheet[number - 1]
        answer(student, homework.questions[number - 1].kind.name, variant, variant.key)
        expect(student.page.locator(".wc-hw-feedback")).to_be_empty()
    assert student.main.evaluate("main => main.scrollWidth <= main.clientWidth")
    student.press("Hand in")
    expect(status(student)).to_have_text("1 question still to finish.")
    begun = student.download("Download my hand-in", tmp_path / "begun.json")
    heard = b"".join(frame for frame in sent if isinstance(frame, bytes))
    assert b'"tasks"' in heard
    assert not re.search(rb'"(key|marks|review|colors|hardness)"', heard)

    at_home = visit(link, color_scheme="dark")
    at_home.page.get_by_label("A hand-in").set_input_files(begun)
    at_home.page.get_by_role("button", name="Question 6, not begun").click()
    expect(at_home.main).to_contain_text("leaves <b>two</b> candidates")
    answer(at_home, "find", sheet[5], 4)
    is_accessible(at_home)
    at_home.press("Finish")
    done = at_home.download("Download my hand-in", tmp_path / "done.json")

    pile = zipped(File("zoe/done.json", done.read_bytes()), File("bob/essay.pdf", b"%PDF-"))
    upload = {"name": pile.name, "mimeType": "application/zip", "buffer": pile.content}
    lecturer.tab("Mark it")
    lecturer.main.locator("input[type=file]").set_input_files(upload)
    table = lecturer.page.get_by_role("region", name="Marks")
    expect(table).to_contain_text("Not marked. This is not a hand-in.")
    expect(table.get_by_role("rowheader")).to_have_text(f"{NAME} 007")
    expect(table.get_by_role("button")).to_have_text(["3.5", "1", "1", "1", "1", "1"])
    expect(lecturer.page.locator(".wc-hw-worst li").first).to_have_text("Q2. Pack the items50%")
    marks = lecturer.download("Download the marks", tmp_path / "marks.csv")
    row, _ = csv.DictReader(marks.read_text("utf-8-sig").splitlines())
    assert (row["student"], row["points"], row["out_of"]) == (NAME, "8.5", "10")

    table.get_by_role("button", name="question 1:").click()
    theirs, right = (lecturer.dialog.locator(".wc-hw-pair > div").nth(i) for i in (0, 1))
    expect(theirs).to_contain_text("7 of 8 steps right. Wrong: step 8.")
    expect(right.locator("rect[data-edge][data-at]")).to_have_count(8)
    assert (drawn_bins(theirs), drawn_bins(right)) == ([*trace[:-1], slip], trace)
    lecturer.page.keyboard.press("ArrowLeft")
    expect(lecturer.slider).to_have_value("7")
    assert drawn_bins(theirs) == drawn_bins(right) == trace[:-1]
    lecturer.dialog.get_by_role("button", name="question 2:").click()
    expect(theirs).to_contain_text("1 too many")
    is_accessible(lecturer)


def test_practice_by_keyboard_holds_a_slip_and_replaces_a_step_that_does_not_fit(visit):
    student = visit("/homework?set=bin-packing")
    start(student, "Ann")
    variant = sets.parse_set(links.from_code("bin-packing")).sheet("Ann")[0]
    feedback, press = student.page.locator(".wc-hw-feedback"), student.page.keyboard.press
    fit = variant.key.index(2)  # Next-Fit opens bin 2 because this item does not fit in bin 1.
    student.page.keyboard.type("1" * (fit + 1))
    expect(feedback).to_contain_text("which is over 100. It belongs in bin 2.")
    expect(student.page.locator(".wc-picture .wc-column[data-color='2']")).to_be_visible()
    assert drawn_bins(student.page) == [1] * (fit + 1)
    press("Backspace")
    expect(status(student)).to_contain_text(f"Item {fit + 1} of")
    press("1")
    student.button("Go on").press("Enter")
    assert drawn_bins(student.page) == variant.key[: fit + 1]
    student.page.keyboard.type("".join(map(str, variant.key[fit + 1 :])))
    expect(feedback).to_contain_text("1.8 of 2 points. 9 of 10 steps right.")
    student.press("See a right answer")
    expect(student.slider).to_have_value(str(fit + 1))
    press("Backspace")  # It must not reach the question behind the dialog.
    press("Escape")
    expect(status(student)).to_have_text("Every step is taken.")
    is_accessible(student)


def test_a_student_whose_browser_keeps_nothing_is_told_and_can_still_hand_in(visit, tmp_path):
    student = visit(None)
    student.context.add_init_script("Storage.prototype.setItem = () => { throw new Error() }")
    start(student.open("/homework?set=weighted"), "Ann")
    expect(student.main.get_by_role("alert")).to_contain_text("not keeping your answers")
    expect(student.button("Save all to a file")).to_be_hidden()
    student.press("Color 2")
    student.press("Hand in")
    file = student.download("Download my hand-in", tmp_path / "ann.json")
    assert json.loads(file.read_text("utf-8"))["answers"][0] == {"color": 2}


def test_answers_that_version_1_stored_open_again(visit):
    student = visit(None)
    stored = json.loads((RELEASED / "v1-homework-browser.json").read_text("utf-8"))
    student.context.add_init_script(f"Object.assign(localStorage, {json.dumps(stored)})")
    student.open("/" + (RELEASED / "v1-homework.link").read_text("utf-8").strip())
    expect(student.main).to_contain_text(f"Hand in as {NAME}, 007")
    expect(status(student)).to_have_text("Every question is answered.")
