"""Thirty visitors on one server at once, each in a browser profile with their own instance.

One of them searches for the optimum throughout. The class comes in rounds, each with new visitors
and new instances, so that memory that is never given back would show as steady growth.
"""

from __future__ import annotations

import tempfile
import time
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from statistics import median

import psutil
from playwright.sync_api import Browser, expect

import wecolor
from benchmarks import Row, report
from tools.browser import app, chromium
from tools.visitor import Visitor
from wecolor import Instance
from wecolor.document import Document, Replay
from wecolor.formats import write_document
from wecolor.links import to_fragment
from wecolor.ui.tasks import AT_ONCE

VISITORS = 30
ROUNDS = 4
EDGES = 200


def own_link(owner: str, seed: int) -> str:
    edges = wecolor.generate("random", vertices=12, edges=EDGES, seed=seed).edges
    instance = Instance.from_edges((f"{owner}{u}", f"{owner}{v}", w) for u, v, w in edges)
    return f"/#{to_fragment(Document(instance, owner, replay=Replay('harmonic', step=9)))}"


def searcher(browser: Browser, url: str, seed: int) -> Visitor:
    user = Visitor(browser, url).open("/?algorithm=best")
    with tempfile.TemporaryDirectory() as folder:
        hard = wecolor.generate("planted", vertices=40, optimum=30, seed=seed)
        write_document(Document(hard), Path(folder, "hard.csv"))
        user.upload(Path(folder, "hard.csv"))
    return user


def keep_searching(user: Visitor) -> None:
    more = user.page.get_by_role("button", name="more for the optimum")
    if more.count():
        more.click()


def searches(server: psutil.Process) -> int:
    with suppress(psutil.Error):
        return sum("wecolor.ui.worker" in child.cmdline() for child in server.children())
    return 0


def rows() -> Iterator[Row]:
    waits, memory, problems, strangers, workers = [], [], [], 0, []
    with chromium() as browser, app() as server:
        process = psutil.Process(server.process.pid)
        for turn in range(ROUNDS):
            busy = searcher(browser, server.url, turn)
            owners = [f"r{turn}n{i:02}" for i in range(VISITORS - 1)]
            users = [Visitor(browser, server.url) for _ in owners]
            for i, (user, owner) in enumerate(zip(users, owners)):
                user.open(own_link(owner, turn * VISITORS + i))
                expect(user.sentence).to_contain_text(owner)
                keep_searching(busy)
            # Everyone asks the server for something at the same moment.
            for user in users:
                user.page.get_by_role("link", name="Draw").dispatch_event("click")
            for user, owner in zip(users, owners):
                expect(user.page.locator(".wc-rows .wc-chip").first).to_be_visible()
                keep_searching(busy)
                start = time.perf_counter()
                user.button("Delete edge 1").dispatch_event("click")
                user.page.wait_for_function(f"stSidebar.textContent.includes('{EDGES - 1} edges')")
                waits.append(time.perf_counter() - start)
                workers.append(searches(process))
                seen = user.page.content() + user.page.get_by_label("Edges as text").input_value()
                strangers += [other for other in owners if other in seen] != [owner]
            memory.append(process.memory_info().rss / 1e6)
            for user in busy, *users:
                problems += user.problems
                problems += user.page.get_by_test_id("stException").all_inner_texts()
                user.context.close()
        problems += ["a traceback in the server's log"] * server.log.count("Traceback")
    print(*problems[:5], sep="\n", end="")
    yield Row(
        f"errors, over {ROUNDS} classes of {VISITORS}", str(len(problems)), "none", not problems
    )
    yield Row("visitors who saw any instance but their own", str(strangers), "none", not strangers)
    busiest = f"{max(workers)}; one ran at {sum(map(bool, workers))} of {len(workers)} edits"
    yield Row("searches at once", busiest, f"at most {AT_ONCE}", 0 < max(workers) <= AT_ONCE)
    spread = f"median {median(waits):.2f} s, longest {max(waits):.2f} s"
    yield Row("from an edit to the server's answer", spread)
    sizes = ", ".join(f"{size:.0f}" for size in memory) + " MB"
    yield Row(
        "the server's memory with each class in",
        sizes,
        "last ≤ +5%",
        memory[-1] <= 1.05 * memory[-2],
    )


if __name__ == "__main__":
    raise SystemExit(report(rows()))
