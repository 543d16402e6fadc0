"""Compare's first rows, beside the time that Replay takes to open the same instance.

Each turn uploads a file to a new server, so nothing is cached. The clock runs from
choosing the file until the page has its first row, or its picture. Each figure is a median.
"""

from __future__ import annotations

import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from statistics import median

from playwright.sync_api import Browser

import wecolor
from benchmarks import Row, report
from benchmarks.browser import ratio
from tools.browser import app, chromium
from tools.visitor import PICTURE, Visitor
from wecolor.formats import write_document
from wecolor.model.document import Document

TURNS = 3
SIZES = (50, 1_000), (200, 10_000), (1_000, 100_000)


def opening(browser: Browser, url: str, page: str, size: tuple[int, int], seed: int) -> list[float]:
    """The ms until the page shows the instance, and on Compare until it has every row too."""
    vertices, edges = size
    instance = wecolor.generate("random", vertices=vertices, edges=edges, seed=seed)
    user = Visitor(browser, url).open(f"/{page}?example=bin-packing&algorithm=harmonic")
    with user.context, tempfile.TemporaryDirectory() as folder:
        write_document(Document(instance), file := Path(folder, "edges.csv"))
        user.open_tab("Upload")
        start = time.perf_counter()
        user.dialog.locator("input[type=file]").set_input_files(file)
        user.press("Open it")
        # The example is bin packing, so the word "Colors" can only come from the new instance.
        table = ".wc-ranking:has-text('Colors used')"
        awaited = [f"{table} tbody b", f"{table} b:text('Best found')"]
        if not page:
            awaited = [f".wc-player:has([aria-label=Step][max='{edges}']) {PICTURE}"]
        times = []
        for selector in awaited:
            user.page.wait_for_selector(selector, state="attached", timeout=300_000)
            times.append(1000 * (time.perf_counter() - start))
        user.leave()
    return times


def rows() -> Iterator[Row]:
    with chromium() as browser:
        for size in SIZES:
            turns = []
            for turn in range(TURNS):
                # A server for each, so that no search that is left over takes a core from the next.
                with app() as server:
                    first, whole = opening(browser, server.url, "compare", size, turn)
                with app() as server:
                    (replay,) = opening(browser, server.url, "", size, turn)
                turns.append((first, whole, replay))
            first, whole, replay = map(median, zip(*turns))
            work = f"Compare's first rows, {size[1]:,} edges, against Replay"
            yield ratio(work, first, replay, 1.5)
            yield Row("  all its rows", f"{whole:,.0f} ms")


if __name__ == "__main__":
    raise SystemExit(report(rows()))
