"""Learn: each course from its first screen to its homework, the games, and what is around them."""

import re

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.browser.learner import Learner
from tests.browser.looks import has_edges
from tests.teaching.test_lesson_files import LESSON
from tools.browser import SCREENS, app
from wecolor.teaching.lessons.course import course, read_course


def heading(user):
    return user.main.get_by_role("heading", level=1)


def link(user, name):
    return user.main.get_by_role("link", name=name, exact=True)


@pytest.mark.parametrize(
    ("name", "size", "present"),
    [
        ("bin-packing", "390x844", ""),
        ("edge-coloring", "1024x768", "1"),
        ("weighted", "1366x768", ""),
    ],
)
def test_a_course_can_be_finished_and_shows_what_it_names(visit, name, size, present):
    user = visit(f"/learn?course={name}&screen=1&present={present}", **SCREENS[size])
    screens, faults = course(name).screens, []
    bar = user.main.get_by_role("progressbar")
    expect(bar).to_have_attribute("aria-valuemax", str(len(screens)))
    learner = Learner(user, lambda when: faults.extend((number, when, f) for f in learner.faults()))
    for number, screen in enumerate(screens, 1):
        expect(bar).to_have_attribute("aria-valuenow", str(number))
        expect(user.page).to_have_url(re.compile(rf"\?course={name}&screen={number}\b"))
        learner.do(screen)
        link(user, "Next" if number < len(screens) else "On to the homework").click()
    assert faults == []
    expect(user.page).to_have_title("Homework · wecolor")
    user.open("/learn")
    expect(user.main).to_contain_text(f"{len(screens)} of {len(screens)} done")


def test_progress_is_kept_and_addresses_lead_where_they_did(visit):
    user = visit("/")
    link(user, "Edge coloring").click()
    expect(heading(user)).to_have_text("Teachers and classes")
    user.press("Show me")
    link(user, "Next").click()
    expect(heading(user)).to_have_text("A color is a period")
    link(user, "Skip").click()
    expect(heading(user)).to_have_text("Color it yourself")
    user.go_to("Compare")
    user.page.go_back()
    expect(heading(user)).to_have_text("Color it yourself")
    user.page.go_back()
    expect(heading(user)).to_have_text("A color is a period")
    user.page.reload()
    expect(user.page.locator(".wc-lesson-text")).to_contain_text("Each lesson needs a period")
    user.go_to("Learn")
    card = user.main.get_by_role("region", name="Edge coloring")
    expect(card).to_contain_text("1 of 28 done")
    expect(link(user, "Continue")).to_have_attribute("href", "learn?course=edge-coloring&screen=2")
    user.page.once("dialog", lambda question: question.accept())
    user.press("Start over")
    expect(card).to_contain_text("28 screens")

    user.open("/learn?lesson=5+·+Tight+example")
    expect(heading(user)).to_have_text("Use up the low colors")
    user.open("/learn?course=bin-packing&screen=99")
    expect(user.main.get_by_role("alert")).to_contain_text("has screens 1 to 29")
    user.open("/learn?course=bin-packing&screen=8")
    user.open(link(user, "Open in Replay").evaluate("a => a.href"))
    has_edges(user, 10)


def test_a_lesson_by_keyboard_and_by_clicker(visit):
    user = visit("/learn?course=bin-packing&screen=2")
    keys, learner = user.page.keyboard, Learner(user)
    learner.wait()
    for key in "112234":
        keys.press(key)
    expect(learner.remark).to_contain_text("That takes 4 bins")
    learner.press("Start again")
    for key in "123132":
        keys.press(key)
    expect(link(user, "Next")).to_be_focused()
    keys.press("Enter")
    expect(heading(user)).to_have_text("Pour them in")
    keys.press("Tab")
    expect(user.page.locator(".wc-pictures .wc-lit")).to_have_count(1)
    for key in "Tab", "Tab", "ArrowRight", "ArrowRight", "ArrowRight":
        keys.press(key)
    expect(learner.remark).to_contain_text("volume bound")

    user.open("/learn?course=weighted&screen=11&present=1")
    learner.wait()
    for _ in range(4):
        keys.press("PageDown")
    expect(user.sentence).to_contain_text("Edge 4, a–b")
    keys.press("PageDown")
    expect(user.page).to_have_url(re.compile("screen=12&present=1"))
    keys.press("Escape")
    expect(user.page).to_have_url(re.compile("screen=12$"))


def test_the_games_on_their_own_and_by_link(visit):
    user = visit("/learn")
    learner = Learner(user)
    user.main.get_by_role("region", name="Beat the adversary").get_by_text("Bin packing").click()
    for color in 1, 1, 2:
        learner.wait()
        user.page.locator(".wc-picture").get_by_role("button", name=f"Bin {color}").click(
            position={"x": 30, "y": 40}
        )
    expect(learner.remark).to_contain_text("2 bins where 1 would do. The trap closed at move 3")
    friend = visit(user.page.url)
    expect(friend.main.locator("figcaption")).to_have_text(["Yours: 2 bins", "The optimum: 1 bin"])
    friend.press("Undo")
    expect(friend.sentence.first).to_contain_text("Item 3, size 0.15, arrives.")

    user.open("/learn?game=be-the-adversary&subject=weighted&against=next-fit")
    for name in "abac":
        learner.wait()
        vertex = f".wc-vertex[data-vertex='{'abc'.index(name)}']"
        user.main.locator("figure").first.locator(vertex).click()
    expect(user.main.locator(".wc-bars")).to_contain_text("2 ÷ 1")
    user.page.get_by_label("Against").select_option("first-fit")
    expect(user.main.locator(".wc-bars")).to_contain_text("1 ÷ 1")
    assert learner.faults() == []


def test_a_plug_in_can_be_the_opponent_and_its_fault_is_said(visit, plugin_server):
    address = "/learn?game=be-the-adversary&subject=edge-coloring&against=one-end&moves=a-b"
    learner = Learner(visit(address, url=plugin_server.url))
    learner.send("c-b")
    expect(learner.remark).to_contain_text("overfills its color at b")
    expect(learner.page).to_have_url(re.compile("moves=a-b$"))


def test_a_term_is_defined_wherever_it_stands(visit):
    user = visit("/?example=first-look&step=4")
    expect(user.button("Glossary")).to_be_visible()
    user.page.locator(".wc-fact b", has_text="t = 3").click(position={"x": 3, "y": 12})
    card = user.page.get_by_role("dialog", name="t", exact=True)
    expect(card).to_contain_text("The most neighbors that any vertex has.")
    user.page.keyboard.press("Escape")
    user.press("Glossary")
    here = user.page.get_by_role("dialog", name="Glossary").locator("section").first
    expect(here).to_contain_text("once had no room")
    expect(here).not_to_contain_text("Vizing")
    here.get_by_role("link", name="Lesson: One vertex on its own").click()
    expect(heading(user)).to_have_text("One vertex on its own")


@pytest.mark.parametrize("theme", ["light", "dark"])
def test_axe_finds_nothing_serious_in_learn(visit, theme):
    user = visit("/learn", color_scheme=theme)

    def check():
        found = Axe().run(user.page, ".wc-learn", {"resultTypes": ["violations"]}).response
        serious = [v for v in found["violations"] if v["impact"] in ("serious", "critical")]
        assert [(v["id"], node["html"]) for v in serious for node in v["nodes"]] == []

    link(user, "Start").first.wait_for()
    check()
    for lesson in "Greedy", "3.39m + 24t":
        user.main.get_by_role("link", name=f"{lesson}:").click()
        user.press("Show me")
        expect(link(user, "Next")).to_be_visible()
        check()
        link(user, "Contents").click()


def test_a_lecturers_lesson_is_served_and_a_lost_server_is_said(visit, tmp_path):
    (tmp_path / "worst-fit.toml").write_text(LESSON, "utf-8")
    with app("--course", tmp_path / "worst-fit.toml") as server:
        user = visit("/learn?course=worst-fit", url=server.url)
        learner, (first, second) = Learner(user), read_course(tmp_path / "worst-fit.toml").screens
        learner.do(first)
        link(user, "Next").click()
        learner.do(second)
        expect(link(user, "Finish")).to_be_visible()
    user.page.get_by_label("Your answer").press("Enter")
    expect(learner.remark).to_contain_text("The server did not answer.")
    user.leave()
