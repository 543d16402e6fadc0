"""From starting `wecolor` to its first picture, beside a Streamlit page with one button.

The clock starts with the server's process. Chromium is already running, with an empty cache, and
asks for the page as soon as the port answers. The clock stops at the frame after the picture, or
the button, appears. The two take turns, and each figure is a median.
"""

from __future__ import annotations

import time
from collections.abc import Iterator
from statistics import median

from playwright.sync_api import Browser

from benchmarks import Row, report
from benchmarks.browser import peer, ratio
from tools.browser import Server, app, chromium
from tools.visitor import PICTURE, Visitor

TURNS = 9

_NOTE_THE_TIME = """
(function look() {
  if (!document.querySelector(%r)) requestAnimationFrame(look);
  else requestAnimationFrame(() => setTimeout(() => { window.painted = Date.now() }));
})();
"""


def start_to_paint(browser: Browser, server: Server, selector: str) -> float:
    """The ms from starting the server until the element is on the screen."""
    user = Visitor(browser, server.url)
    user.page.add_init_script(_NOTE_THE_TIME % selector)
    start = 1000 * time.time()
    with server, user.context:
        user.page.goto(server.url, wait_until="commit")
        painted = float(user.page.wait_for_function("window.painted", polling=200).json_value())
    return painted - start


def rows() -> Iterator[Row]:
    with chromium() as browser:
        turns = [
            (
                start_to_paint(browser, app(), PICTURE),
                start_to_paint(browser, peer("button"), ".stButton button"),
            )
            for _ in range(1 + TURNS)
        ]
    ours, plain = map(median, zip(*turns[1:]))  # The first turn fills the disk's cache.
    yield ratio("start to first picture, against a page with one button", ours, plain, 1.5)


if __name__ == "__main__":
    raise SystemExit(report(rows()))
