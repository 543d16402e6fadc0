"""Thirty visitors on one server at once, each in a browser profile with their own instance.

One of them searches for the optimum throughout. In each round the others all start a new session on
a new instance, so that memory that is never given back would show as steady growth.
"""

from __future__ import annotations

import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import suppress
from pathlib import Path
from statistics import median

import psutil
from playwright.sync_api import Browser

import wecolor
from benchmarks import Row, report
from tools.browser import app, chromium
from tools.visitor import Visitor
from wecolor import Instance
from wecolor.formats import write_document
from wecolor.formats.links import to_fragment
from wecolor.model.document import Document
from wecolor.workers.job import AT_ONCE

VISITORS = 30
ROUNDS = 4
EDGES = 60

_SHOWS = "owner => document.querySelector('.wc-editor textarea')?.value.includes(owner)"
_ALL_TEXT = "document.body.textContent + document.querySelector('textarea').value"
_EDIT_AT = """([moment, answer]) => setTimeout(() => {
  const [start, bar] = [performance.now(), document.querySelector(".st-key-bar")];
  new MutationObserver(() => {
    if (bar.textContent.includes(answer)) window.wait ??= (performance.now() - start) / 1000;
  }).observe(bar, { subtree: true, childList: true, characterData: true });
  document.querySelector("[aria-label='Delete edge 1']").click();
}, moment - Date.now())"""


def own_link(owner: str, seed: int) -> str | None:
    edges = wecolor.generate("random", vertices=12, edges=EDGES, seed=seed).edges
    instance = Instance.from_edges((f"{owner}{u}", f"{owner}{v}", w) for u, v, w in edges)
    return to_fragment(Document(instance, owner))


def searcher(browser: Browser, url: str) -> Visitor:
    user = Visitor(browser, url).open("/?algorithm=best")
    with tempfile.TemporaryDirectory() as folder:
        hard = wecolor.generate("planted", vertices=40, optimum=30, seed=5)
        write_document(Document(hard), Path(folder, "hard.csv"))
        user.upload(Path(folder, "hard.csv"))
    return user


def searches(server: psutil.Process) -> int:
    with suppress(psutil.Error):
        return sum("wecolor.workers" in str(child.cmdline()) for child in server.children())
    return 0


def one_round(
    users: list[Visitor], turn: int, meanwhile: Callable[[], None]
) -> tuple[list[float], int]:
    """Each visitor's wait for an edit, and how many of them saw any instance but their own."""
    owners = [f"r{turn}n{i:02}" for i in range(len(users))]
    for i, (user, owner) in enumerate(zip(users, owners)):
        user.page.goto("about:blank")
        user.page.goto(f"{user.url}/draw#{own_link(owner, turn * VISITORS + i)}")
        user.page.wait_for_function(_SHOWS, arg=owner, polling=100)
        meanwhile()
    # They all edit at the same moment, by the one clock.
    moment = 1000 * (time.time() + 0.15 * len(users))
    for user in users:
        user.page.evaluate(_EDIT_AT, [moment, f"{EDGES - 1} edges"])
    waits = [user.page.wait_for_function("window.wait", polling=200).json_value() for user in users]
    texts = (user.page.evaluate(_ALL_TEXT) for user in users)
    seen = [[owner for owner in owners if owner in text] for text in texts]
    return waits, sum(names != [owner] for names, owner in zip(seen, owners))


def rows() -> Iterator[Row]:
    waits: list[float] = []
    memory, problems, strangers, workers = [], [], 0, []
    with chromium() as browser, app() as server:
        process, busy = psutil.Process(server.process.pid), searcher(browser, server.url)
        users = [Visitor(browser, server.url) for _ in range(VISITORS - 1)]

        def keep_searching() -> None:
            workers.append(searches(process))
            more = busy.page.get_by_role("button", name="more for the optimum")
            if not workers[-1] and more.count():
                more.click()

        for turn in range(ROUNDS):
            latest, mixed = one_round(users, turn, keep_searching)
            waits, strangers = waits + latest, strangers + mixed
            memory.append(process.memory_info().rss / 1e6)
            print(f"round {turn + 1} of {ROUNDS}: {memory[-1]:.0f} MB", file=sys.stderr)
            for user in busy, *users:
                problems += user.page.get_by_test_id("stException").all_inner_texts()
        problems += [problem for user in (busy, *users) for problem in user.problems]
        problems += ["a traceback in the server's log"] * server.log.count("Traceback")
    print(*problems[:5], sep="\n", end="")
    yield Row(
        f"errors, over {ROUNDS} rounds of {VISITORS}", str(len(problems)), "none", not problems
    )
    yield Row("visitors who saw any instance but their own", str(strangers), "none", not strangers)
    busiest = f"{max(workers)}; one ran at {sum(map(bool, workers))} of {len(workers)} looks"
    yield Row("searches at once", busiest, f"at most {AT_ONCE}", 0 < max(workers) <= AT_ONCE)
    spread = f"median {median(waits):.2f} s, longest {max(waits):.2f} s"
    yield Row("all edit at once, until each has the server's answer", spread)
    sizes = ", ".join(f"{size:.0f}" for size in memory) + " MB"
    yield Row(
        "the server's memory after each round",
        sizes,
        "last ≤ +5%",
        memory[-1] <= 1.05 * memory[-2],
    )


if __name__ == "__main__":
    raise SystemExit(report(rows()))
