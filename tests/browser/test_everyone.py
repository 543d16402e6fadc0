"""Odd instances, large ones, and every kind of visitor."""

import json
from itertools import pairwise

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

import wecolor
from tests.browser.looks import at_step, has_edges, text_of
from tests.support import HOSTILE
from tools.browser import app
from wecolor.formats import write_document
from wecolor.model.document import Document
from wecolor.views.sentences import clipped

PAGES = {
    "/": ".wc-picture",
    "/draw": ".wc-editor, .wc-packing-bins",
    "/compare": ".wc-footnotes",
    "/compare?view=Side by side": ".wc-pair",
    "/experiment": ".js-plotly-plot",
    "/learn": ".wc-course",
    "/debug": ".wc-picture",
    "/debug?tool=Explain": "[data-testid=stDataFrame]",
}


def uploaded(user, tmp_path, instance, name="upload"):
    write_document(Document(instance, name), tmp_path / "upload.json")
    user.upload(tmp_path / "upload.json")
    has_edges(user, instance.size)
    return user


@pytest.mark.parametrize(
    "edges",
    [[], [("a", "b", 0)], [(u, v, "2/3") for u, v in pairwise([*HOSTILE, HOSTILE[0]])]],
    ids=["no edges", "one edge", "hostile names"],
)
def test_every_page_opens_by_deep_link(visit, tmp_path, edges):
    user = uploaded(visit(), tmp_path, wecolor.Instance.from_edges(edges), HOSTILE[0])
    user.page.on("dialog", lambda alert: user.problems.append(alert.message))
    for path, content in PAGES.items():
        user.open(path)
        user.page.wait_for_selector(content)
        user.settle()
        if path not in ("/experiment", "/learn"):
            expect(user.name).to_have_text(HOSTILE[0])
        expect(user.page.locator("[data-testid=stException], img[src=x], .katex")).to_have_count(0)
    user.press("Export")
    assert json.loads(user.download("JSON", tmp_path / "a.json").read_text())["name"] == HOSTILE[0]


def test_names_stay_text(visit, tmp_path):
    instance = wecolor.Instance.from_edges((u, v, 1) for u, v in pairwise(HOSTILE))
    user = uploaded(visit(), tmp_path, instance)
    wecolor.save(wecolor.color(instance, "first-fit"), tmp_path / "a.html")
    offline = visit(None, url="file://")
    offline.page.goto((tmp_path / "a.html").as_uri())
    for reader in user, offline:
        for u, v in pairwise(HOSTILE):
            reader.press("Next step")
            expect(reader.sentence).to_contain_text(f"{clipped(u, 40)}–{clipped(v, 40)}")
    user.choose("Algorithm", "Tree Next-Fit")
    user.page.get_by_role("combobox", name="Root").click()
    expect(user.page.get_by_role("listbox").get_by_role("option")).to_have_text(HOSTILE)
    user.page.keyboard.press("Escape")
    user.go_to("Draw")
    text_of(user).fill(text_of(user).input_value() + "\nx y 1")
    has_edges(user, len(HOSTILE))
    user.press("Export")
    saved = wecolor.read(user.download("JSON", tmp_path / "a.json"))
    assert saved.vertices == (*HOSTILE, "x", "y")


def test_a_deep_link_opens_on_a_fresh_server(visit):
    with app() as server:
        user = visit("/debug", url=server.url)
        expect(user.main).to_contain_text("The coloring is proper")
        user.leave()


@pytest.mark.parametrize(
    ("vertices", "edges", "note"), [(6, 2_000, "bundle"), (400, 10_000, "too many to draw")]
)
def test_a_large_instance_says_what_it_shows(visit, tmp_path, vertices, edges, note):
    instance = wecolor.generate("random", vertices=vertices, edges=edges)
    user = uploaded(visit(), tmp_path, instance)
    user.slider.fill(str(edges - 5))
    user.page.evaluate("document.querySelector('.wc-player').parentElement.player.setView('graph')")
    expect(user.page.locator(".wc-picture .wc-caption")).to_contain_text(note)
    color = wecolor.color(instance, "harmonic").colors[-6]
    expect(user.page.locator(".wc-column.wc-lit")).to_have_accessible_name(f"Color {color}")
    assert user.page.locator(".wc-edge").count() <= 20
    user.press("Every vertex")
    other = next(name for name in instance.vertices if name not in instance.edges[-6])
    if vertices > 24:
        user.page.get_by_label("Pin a vertex by name").fill(other)
        user.page.keyboard.press("Enter")
    else:
        user.press(f"Pin the bins at {other}")
    expect(user.page.locator(".wc-ends .wc-name-label", has_text=other).first).to_be_visible()
    expect(user.page.locator(".wc-ends .wc-name-label")).to_have_count(3)


@pytest.mark.parametrize("theme", ["light", "dark"])
def test_axe_finds_nothing_serious(visit, theme):
    user = visit(None, color_scheme=theme)
    ours = {"include": [[".wc"], [".stHtml"], ["[role=tablist]"]]}
    addresses = (
        "/?example=first-look&step=4",
        "/?mode=predict",
        "/?example=tree-harmonic-exceeds&step=201",
    )
    for path in *addresses, "/draw?example=first-look", *list(PAGES)[2:]:
        user.open(path)
        user.page.wait_for_selector(PAGES.get(path, ".wc-panel"))
        user.settle()
        found = Axe().run(user.page, ours, {"resultTypes": ["violations"]}).response
        assert "color-contrast" in [rule["id"] for rule in found["passes"]]
        serious = [v for v in found["violations"] if v["impact"] in ("serious", "critical")]
        assert [(v["id"], node["html"]) for v in serious for node in v["nodes"]] == [], path


def test_the_player_follows_the_theme(visit):
    user = visit()
    at_step(user, 0)
    light = user.player("stage.theme.text")
    user.page.emulate_media(color_scheme="dark")
    expect(user.page.locator(".wc:has(.wc-player)")).to_have_attribute("data-theme", "dark")
    assert user.player("stage.theme.text") != light


def test_a_tablet_with_touch_and_reduced_motion(visit):
    size = {"width": 820, "height": 1180}
    user = visit(viewport=size, has_touch=True, is_mobile=True, reduced_motion="reduce")
    user.button("Next step").tap()
    at_step(user, 1)
    assert user.main.evaluate("main => main.scrollWidth - main.clientWidth") == 0
    assert user.page.evaluate("document.getAnimations().length") == 0
    user.open("/draw")
    user.button("Clear").tap()
    box = user.page.get_by_role("group", name="Canvas").bounding_box()
    ends = [{"x": box["x"] + x, "y": box["y"] + 200} for x in (100, 350)]
    for end in ends:
        user.page.touchscreen.tap(end["x"], end["y"])
    finger = user.context.new_cdp_session(user.page)
    for kind, points in ("touchStart", ends[:1]), ("touchMove", ends[1:]), ("touchEnd", []):
        finger.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
    user.page.keyboard.type("0.3\n")
    expect(text_of(user)).to_have_value("a b 0.3")
