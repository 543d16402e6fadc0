"""The speed targets, each as a ratio of two times taken in this run.

Times are of `wecolor.color` on a fresh instance, its check included: the least of a few turns,
in processor time, so that other work on the machine matters little.
"""

from __future__ import annotations

import csv
import gc
import gzip
import math
import random
import resource
import sys
import time
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace
from fractions import Fraction
from functools import partial
from itertools import chain, combinations, count, islice
from multiprocessing import get_context
from typing import Any

import wecolor
from benchmarks import ABSENT, PUBLIC_DATA, Row, report
from wecolor import Instance
from wecolor.algorithms import REGISTRY

ONLINE = [name for name, entry in REGISTRY.items() if entry.online]
DATACENTER = PUBLIC_DATA / "traffic" / "datacenter.csv.gz"


def race(*works: Callable[[], object], turns: int = 3) -> list[float]:
    """The seconds that each work takes. They take turns, so that all meet the same conditions."""
    least = [math.inf] * len(works)
    for _ in range(turns):
        for i, work in enumerate(works):
            gc.collect()
            start = time.process_time()
            work()
            least[i] = min(least[i], time.process_time() - start)
    return least


def coloring(instance: Instance, algorithm: str) -> Callable[[], object]:
    return lambda: wecolor.color(replace(instance), algorithm)


def repeated(work: Callable[[], object], times: int) -> Callable[[], object]:
    return lambda: deque((work() for _ in range(times)), maxlen=0)


def faster(work: str, ours: float, peer: float, target: int) -> Row:
    measured = f"{peer / ours:.1f}× as fast ({ours:.3f} s, {peer:.3f} s)"
    return Row(work, measured, f"at least {target}×", peer >= target * ours)


def within(work: str, ours: float, base: float, target: int) -> Row:
    measured = f"{ours / base:.1f}× the time ({ours:.3f} s, {base:.3f} s)"
    return Row(work, measured, f"at most {target}×", ours <= target * base)


def random_graph(weights: Sequence[Fraction], vertices: int = 1000) -> Instance:
    rng = random.Random(1)
    return Instance.from_edges((*rng.sample(range(vertices), 2), weight) for weight in weights)


def decimals(size: int) -> list[Fraction]:
    rng = random.Random(2)
    return [Fraction(rng.randint(1, 1000), 1000) for _ in range(size)]


def unit_instance(pairs: Iterable[Sequence[int]]) -> tuple[Instance, Any]:
    """The edges with weight 1, as an Instance and as a rustworkx graph."""
    import rustworkx

    instance = Instance.from_edges((u, v, Fraction(1)) for u, v in pairs)
    graph = rustworkx.PyGraph()
    graph.extend_from_edge_list(list(zip(instance.sources, instance.targets)))
    return instance, graph


def unit_edges() -> Iterator[Row]:
    import rustworkx

    rng = random.Random(1)
    instance, graph = unit_instance(rng.sample(range(1000), 2) for _ in range(100_000))
    ours, peer = race(
        coloring(instance, "first-fit"), lambda: rustworkx.graph_greedy_edge_color(graph)
    )
    yield faster("first-fit, 100,000 unit edges, against rustworkx", ours, peer, 25)


def classical() -> Iterator[Row]:
    import rustworkx

    rng = random.Random(5)
    instance, graph = unit_instance(rng.sample(list(combinations(range(1000), 2)), 100_000))
    ours, peer = race(
        coloring(instance, "vizing"), partial(rustworkx.graph_misra_gries_edge_color, graph)
    )
    yield faster("vizing, 100,000 edges, against rustworkx", ours, peer, 3)
    scattered = [(rng.randrange(500), 500 + rng.randrange(500)) for _ in range(100_000)]
    regular = [pair for _ in range(200) for pair in enumerate(rng.sample(range(500, 1000), 500))]
    rng.shuffle(regular)
    for kind, pairs in ("random", scattered), ("regular", regular):
        instance, graph = unit_instance(pairs)
        ours, peer = race(
            coloring(instance, "konig"), partial(rustworkx.graph_bipartite_edge_color, graph)
        )
        row = faster(f"konig, 100,000 edges, {kind}, against rustworkx", ours, peer, 2)
        yield row if kind == "random" else Row(row.work, row.measured)


def bin_packing() -> Iterator[Row]:
    import prtpy
    from prtpy.packing import best_fit, first_fit

    rng = random.Random(3)
    items = [rng.randint(20, 100) for _ in range(5000)]
    instance = Instance.from_edges(("a", "b", Fraction(item, 150)) for item in items)
    for name, peers in ("first-fit-decreasing", first_fit), ("best-fit-decreasing", best_fit):
        ours, peer = race(
            coloring(instance, name),
            partial(prtpy.pack, peers.decreasing, binsize=150, items=items),
        )
        yield faster(f"{name}, 5,000 items, against prtpy", ours, peer, 20)


def fit_rules() -> Iterator[Row]:
    instance, names = random_graph(decimals(100_000)), ("best-fit", "worst-fit")
    base, *times = race(*(coloring(instance, name) for name in ("first-fit", *names)))
    for name, ours in zip(names, times):
        yield within(f"{name}, 100,000 edges, against first-fit", ours, base, 10)


def growth() -> Iterator[Row]:
    small, large = random_graph(decimals(50_000)), random_graph(decimals(500_000))
    for name in "harmonic", "first-fit":
        # The least of a few short runs finds a quiet moment that no long run does, so match them.
        ours, base = race(coloring(large, name), repeated(coloring(small, name), 10))
        yield within(f"{name}, 500,000 edges against 50,000", ours, base / 10, 20)


def datacenter() -> Iterator[Row]:
    if not DATACENTER.exists():
        print(f"{DATACENTER.name}: {ABSENT}")
        return
    for name in ONLINE:
        # A process of its own, so that the peak memory is this work's.
        with ProcessPoolExecutor(1, get_context("forkserver")) as pool:
            ours, base, peak = pool.submit(_file_to_result, name).result()
        yield within(f"{name}, {DATACENTER.name}, against gzip and csv", ours, base, 25)
        yield Row("  its peak memory", f"{peak / 1e6:.0f} MB", "under 1 GB", peak < 1e9)


def _file_to_result(algorithm: str) -> tuple[float, float, int]:
    def only_read() -> int:
        with gzip.open(DATACENTER, "rt", newline="") as file:
            return sum(1 for _ in csv.reader(file))

    ours, base = race(
        lambda: wecolor.color(wecolor.read(DATACENTER), algorithm), only_read, turns=2
    )
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return ours, base, peak if sys.platform == "darwin" else peak * 1024


def primes() -> Iterator[Row]:
    found = (p for p in count(2) if all(p % d for d in range(2, math.isqrt(p) + 1)))
    weights = [Fraction(1, p) for p in islice(found, 10_000)]
    random.Random(4).shuffle(weights)
    awkward, plain = random_graph(weights, 100), random_graph(decimals(10_000), 100)
    for name in *ONLINE, "first-fit-decreasing":
        ours, base = race(coloring(awkward, name), coloring(plain, name))
        yield within(f"{name}, 10,000 weights 1/p, against decimals", ours, base, 10)


def main() -> int:
    """Run the parts that the command line names, or all."""
    parts = unit_edges, classical, bin_packing, fit_rules, growth, datacenter, primes
    chosen = (part for part in parts if part.__name__ in sys.argv[1:] or not sys.argv[1:])
    return report(chain.from_iterable(part() for part in chosen))


if __name__ == "__main__":
    raise SystemExit(main())
