"""Next step, clicked in each of 120 animation frames, beside 120 frames of the same page at rest.

The figure is the time for each step shown over the time of a resting frame, the median of three
turns. A further turn, which is not timed, fails the run if the sentence or a panel that follows the
edge looks the same in two frames running.
"""

from __future__ import annotations

import random
import sys
from collections.abc import Iterator
from statistics import median

from benchmarks import Row, report
from benchmarks.browser import player, random_graph
from tools.browser import app, chromium
from wecolor.model.instance import Instance

SIZES = 1_000, 10_000, 100_000
TURNS = 3

_MS_A_FRAME = """async clicking => {
  const frame = () => new Promise(requestAnimationFrame);
  const next = document.querySelector('[aria-label="Next step"]');
  await frame();
  const start = performance.now();
  for (let k = 0; k < 120; k++) {
    if (clicking) next.click();
    await frame();
  }
  return (performance.now() - start) / 120;
}"""
_CHECK_FOR_LAG = """async () => {
  const parts = document.querySelectorAll(".wc-sentence, .wc-picture, .wc-ends, .wc-queue");
  const looks = part => part.querySelector(".wc-sketch")?.toDataURL("image/jpeg") ?? part.innerHTML;
  for (let k = 0, before = []; k < 20; k++) {
    document.querySelector('[aria-label="Next step"]').click();
    const now = [...parts].map(looks);
    const stale = now.findIndex((look, i) => look === before[i]);
    if (stale >= 0) throw Error(`${parts[stale].className} lags behind the step`);
    before = now;
    await new Promise(requestAnimationFrame);
  }
}"""


def cases(edges: int) -> Iterator[tuple[str, Instance, str, tuple[str, ...]]]:
    """A name, an instance, its algorithm, and the views to time."""
    dice = random.Random(1)

    def weight() -> str:
        return f"{dice.randint(1, 1000)}/1000"

    sparse = random_graph(min(edges // 5, 1_000), edges)
    ports = [(f"in{dice.randrange(16)}", f"out{dice.randrange(16)}") for _ in range(edges)]
    yield "items", Instance.from_sizes([weight() for _ in range(edges)]), "first-fit", ("Bins",)
    yield "sparse", sparse, "harmonic", ("Graph", "Matrix")
    yield "classical", Instance.from_edges(e[:2] for e in sparse.edges), "vizing", ("Graph",)
    clos = Instance.from_edges((u, v, weight()) for u, v in ports)
    yield "16 by 16", clos, "first-fit", ("Matrix", "Switch", "Graph")


def rows(sizes: list[int]) -> Iterator[Row]:
    with chromium() as browser, app() as server:
        for edges in sizes:
            for name, instance, algorithm, views in cases(edges):
                with player(browser, server.url, instance, algorithm, stopwatch=False) as (page, _):
                    for view in views:
                        if (tab := page.get_by_role("button", name=view, exact=True)).count():
                            tab.click()
                        elif view != "Graph":
                            continue  # The instance has too many vertices for this view.
                        page.get_by_role("slider", name="Step").fill(str(edges // 2))
                        page.mouse.move(0, 0)
                        page.wait_for_timeout(1000)
                        turns = [
                            [page.evaluate(_MS_A_FRAME, clicking) for clicking in (False, True)]
                            for _ in range(TURNS)
                        ]
                        page.evaluate(_CHECK_FOR_LAG)
                        rest, step = map(median, zip(*turns))
                        measured = f"{step / rest:.2f}× ({step:.1f} against {rest:.1f} ms)"
                        work = f"a step in every frame: {view}, {edges:,} edges, {name}"
                        yield Row(work, measured, "at most 1.2×", step <= 1.2 * rest)


if __name__ == "__main__":
    raise SystemExit(report(rows(list(map(int, sys.argv[1:])) or list(SIZES))))
