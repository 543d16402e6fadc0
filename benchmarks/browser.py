"""The player in Chromium, from input to paint, beside plain Streamlit in the same run.

A step is timed inside the page, from the input event's own time stamp to the first task after the
frame that shows it. Each figure is a median.
"""

from __future__ import annotations

import random
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from statistics import median
from typing import NamedTuple

from playwright.sync_api import Browser, Page

import wecolor
from benchmarks import Row, report
from tools.browser import Server, app, chromium
from tools.visitor import PICTURE, Visitor
from wecolor.formats import write_document
from wecolor.model.document import Document
from wecolor.model.instance import Instance

PEERS = Path(__file__).parent / "peers"
TURNS = 19

_TIME_PLAYER = """
window.times = [];
addEventListener("pointerup", event => { window.start = event.timeStamp }, true);
addEventListener("pointerdown", event => { window.start = event.timeStamp }, true);
const timed = () => requestAnimationFrame(() => {
  const channel = new MessageChannel();
  channel.port1.onmessage = () => times.push(performance.now() - start);
  channel.port2.postMessage(0);
});
addEventListener("click", event => event.target.closest("button") && timed());
addEventListener("input", timed);
"""
_TIME_PEER = """
window.times = [];
addEventListener("pointerup", event => { window.start = event.timeStamp }, true);
addEventListener("message", ({ data }) => {
  if (data === "painted") times.push(performance.now() - (window.start ?? 0));
});
"""
_CHART_DRAWN = "document.querySelector('.js-plotly-plot .point')"


def peer(name: str) -> Server:
    options = "--server.headless=true", "--server.port={port}"
    return Server([sys.executable, "-m", "streamlit", "run", PEERS / f"{name}.py", *options])


class Action(NamedTuple):
    page: Page
    act: Callable[[], None]


def timed(*actions: Action) -> list[float]:
    """Each action's median time in ms. They take turns, so all meet the same conditions."""
    turns = [[_once(action) for action in actions] for _ in range(2 + TURNS)]
    return list(map(median, zip(*turns[2:])))


def _once(action: Action) -> float:
    page, act = action
    page.wait_for_timeout(650)  # The last step's motion ends, as between a person's clicks.
    page.evaluate("times.length = 0")
    act()
    return float(page.wait_for_function("times[0]", polling=200).json_value())


def step(page: Page) -> Action:
    page.get_by_role("button", name="Next step").hover()

    def act() -> None:
        page.mouse.down()
        page.mouse.up()

    return Action(page, act)


def jump(page: Page) -> Action:
    slider, dice = page.get_by_role("slider", name="Step"), random.Random(1)
    box, steps = slider.bounding_box(), int(slider.get_attribute("max") or 0)
    assert box

    def act() -> None:
        part = (int(slider.input_value()) / steps + dice.uniform(0.15, 0.8)) % 0.96 + 0.02
        page.mouse.click(box["x"] + part * box["width"], box["y"] + box["height"] / 2)

    return Action(page, act)


def random_graph(vertices: int, edges: int) -> Instance:
    return wecolor.generate("random", vertices=vertices, edges=edges)


@contextmanager
def player(
    browser: Browser,
    url: str,
    instance: Instance,
    algorithm: str = "harmonic",
    stopwatch: bool = True,
) -> Iterator[tuple[Page, float]]:
    """A replay a quarter of the way through, and the seconds that its file took to open."""
    user, edges = (
        Visitor(browser, url).open(f"/?example=first-look&algorithm={algorithm}"),
        instance.size,
    )
    with tempfile.TemporaryDirectory() as folder:
        write_document(Document(instance), Path(folder, "edges.csv"))
        user.open_tab("Upload")
        start = time.perf_counter()
        user.dialog.locator("input[type=file]").set_input_files(Path(folder, "edges.csv"))
        user.press("Open it")
        user.page.wait_for_selector(f"[aria-label=Step][max='{edges}']")
        user.page.wait_for_selector(PICTURE, state="attached")
        opening = time.perf_counter() - start
    user.settle()
    if user.button("Stop").count():  # A search for m would take a core from the browser.
        user.press("Stop")
        user.settle()
    user.slider.fill(str(edges // 4))
    if stopwatch:
        user.page.evaluate(_TIME_PLAYER)
    with user.context:
        yield user.page, opening
    assert not user.problems, user.problems[0]


@contextmanager
def rebuilt(browser: Browser, url: str, vertices: int, edges: int) -> Iterator[Page]:
    user = Visitor(browser, url)
    user.page.add_init_script(_TIME_PEER)
    user.page.goto(f"{url}/?vertices={vertices}&edges={edges}")
    user.page.wait_for_function(f"times.length && {_CHART_DRAWN}")
    with user.context:
        yield user.page


def ratio(work: str, ours: float, other: float, most: float) -> Row:
    measured = f"{ours / other:.2f}× ({ours:,.0f} against {other:,.0f} ms)"
    return Row(work, measured, f"at most {most:g}×", ours <= most * other)


def rows() -> Iterator[Row]:
    with chromium() as browser, app() as ours, peer("rebuilt") as usual:
        for size in (10, 30), (50, 1_000):
            with (
                player(browser, ours.url, random_graph(*size)) as (page, _),
                rebuilt(browser, usual.url, *size) as other,
            ):
                fast, slow = timed(step(page), step(other))
            measured = f"{slow / fast:.1f}× faster ({fast:.0f} against {slow:,.0f} ms)"
            work = f"a step at {size[1]:,} edges, against a rebuilt pyvis page"
            yield Row(work, measured, "at least 10×", slow >= 10 * fast)
        for move in step, jump:
            with (
                player(browser, ours.url, random_graph(200, 10_000)) as (large, _),
                player(browser, ours.url, random_graph(10, 30)) as (small, _),
            ):
                slow, fast = timed(move(large), step(small))
            yield ratio(f"a {move.__name__} at 10,000 edges, against a step at 30", slow, fast, 2.5)
        for vertices in 1_000, 20:
            with player(browser, ours.url, random_graph(vertices, 100_000)) as (page, opening):
                [stepping], [jumping] = timed(step(page)), timed(jump(page))
            measured = f"opens in {opening:.1f} s; step {stepping:.0f} ms, jump {jumping:.0f} ms"
            yield Row(f"100,000 edges on {vertices:,} vertices", measured)


if __name__ == "__main__":
    raise SystemExit(report(rows()))
