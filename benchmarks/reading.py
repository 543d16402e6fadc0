"""Reading files: against gzip and csv, and as a file grows from 100,000 to 1,000,000 edges."""

from __future__ import annotations

import csv
import gzip
import random
import resource
import sys
import tempfile
import time
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from contextlib import suppress
from itertools import chain
from multiprocessing import get_context
from pathlib import Path

import wecolor
from benchmarks import ABSENT, Row, report
from benchmarks.speed import DATACENTER, race, within

SMALL, LARGE = 100_000, 1_000_000
GROWTH = 15
"""Ten times the edges may take this much more time and memory."""

# What a file starts with, an edge, what goes between edges, and what it ends with.
FILES = {
    "CSV": ("source,target,weight\n", "{u},{v},{w}", "\n", ""),
    "Matrix Market": (
        "%%MatrixMarket matrix coordinate real general\n1000 1000 SIZE\n",
        "{u} {v} {w}",
        "\n",
        "",
    ),
    "GraphML": (
        '<graphml><key id="w" for="edge" attr.name="weight"/><graph>',
        '<edge source="{u}" target="{v}"><data key="w">{w}</data></edge>',
        "\n",
        "</graph></graphml>",
    ),
    "GEXF": (
        "<gexf><graph><edges>",
        '<edge source="{u}" target="{v}" weight="{w}"/>',
        "\n",
        "</edges></graph></gexf>",
    ),
    "GML": ("graph [\n", "edge [ source {u} target {v} weight {w} ]", "\n", "]"),
    "DOT": ("graph {\n", "{u} -- {v} [weight={w}]", "\n", "}"),
    "Pajek": ("*Vertices 1000\n*Edges\n", "{u} {v} {w}", "\n", ""),
    "DIMACS": ("p edge 1000 SIZE\n", "e {u} {v} {w}", "\n", ""),
    "Node-link JSON": ('{"edges": [', '{{"source": {u}, "target": {v}, "weight": {w}}}', ",", "]}"),
    "BPPLIB": ("SIZE\n1\n", "{w}", "\n", ""),
}


def datacenter() -> Iterator[Row]:
    if not DATACENTER.exists():
        print(f"{DATACENTER.name}: {ABSENT}")
        return

    def only_read() -> int:
        with gzip.open(DATACENTER, "rt", newline="") as file:
            return sum(1 for _ in csv.reader(file))

    ours, base = race(lambda: wecolor.read(DATACENTER), only_read)
    yield within(f"{DATACENTER.name}, against gzip and csv", ours, base, 8)


def growth(kinds: list[str]) -> Iterator[Row]:
    for kind in kinds:
        (base, base_bytes), (ours, our_bytes) = (_cost(kind, size) for size in (SMALL, LARGE))
        yield within(f"{kind}, {LARGE:,} edges against {SMALL:,}", ours, base, GROWTH)
        megabytes = f"{our_bytes / 1e6:.0f} MB, {base_bytes / 1e6:.0f} MB"
        measured = f"{our_bytes / base_bytes:.1f}× the memory ({megabytes})"
        yield Row("", measured, f"at most {GROWTH}×", our_bytes <= GROWTH * base_bytes)


def refusal() -> Iterator[Row]:
    """90 MB that hold no graph, against as many bytes of edges."""
    edge = '{"source": 123, "target": 456, "weight": 0.125}, '
    empty = '{"x": [' + "[]," * 30_000_000 + "[]]}"
    edges = '{"edges": [' + edge * (len(empty) // len(edge)) + edge[:-2] + "]}"

    def refuse() -> None:
        with suppress(wecolor.InputError):
            wecolor.parse(empty)
            raise AssertionError("It was not refused.")

    ours, base = race(refuse, lambda: wecolor.parse(edges), turns=1)
    yield within("Refusing 90 MB of empty JSON lists, against 90 MB of edges", ours, base, 1)


def _cost(kind: str, size: int) -> tuple[float, int]:
    start, edge, between, end = FILES[kind]
    rng = random.Random(1)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "edges")
        with path.open("w") as file:
            file.write(start.replace("SIZE", str(size)))
            for i in range(size):
                u, v, w = rng.randint(1, 500), rng.randint(501, 1000), rng.randint(1, 1000) / 1000
                file.write(between * (i > 0) + edge.format(u=u, v=v, w=w))
            file.write(end)
        # A process of its own, so that the peak memory is this file's.
        with ProcessPoolExecutor(1, get_context("forkserver")) as pool:
            return pool.submit(_read, path, size).result()


def _read(path: Path, size: int) -> tuple[float, int]:
    """Processor seconds a read, and the bytes by which the first one raised the peak memory."""
    before, start = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss, time.process_time()
    if wecolor.read(path).size != size:
        raise AssertionError("Edges were lost.")
    rise = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss - before
    reads = LARGE // size  # As many edges in all, so that one lucky moment sets neither figure.
    for _ in range(reads - 1):
        wecolor.read(path)
    seconds = (time.process_time() - start) / reads
    return seconds, rise if sys.platform == "darwin" else rise * 1024


def main(kinds: list[str] | None = None) -> int:
    return report(chain(datacenter(), refusal(), growth(kinds or list(FILES))))


if __name__ == "__main__":
    raise SystemExit(main(sys.argv[1:]))
