"""What `best` finds and proves in 10 s an instance, beside its targets."""

from __future__ import annotations

import csv
import json
import time
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import wecolor
from benchmarks import ABSENT, PUBLIC_DATA
from wecolor import Instance
from wecolor.families import examples
from wecolor.wording import span

CASES = Path(__file__).resolve().parents[1] / "tests" / "cases"


class Target(NamedTuple):
    name: str
    instance: Instance
    colors: int
    proved: bool = True
    """Whether `colors` must be proved optimal, or only reached."""


def cases() -> Iterator[Target]:
    for name, facts in json.loads((CASES / "expected.json").read_text()).items():
        folder = examples.FOLDER if name in examples.EXAMPLES else CASES
        yield Target(name, wecolor.read(folder / f"{name}.csv"), facts["optimum"])


def public() -> Iterator[Target]:
    if not PUBLIC_DATA.is_dir():
        print(f"DIMACS, traffic and planted instances: {ABSENT}")
        return
    with (PUBLIC_DATA / "expected.csv").open(newline="") as file:
        for row in csv.DictReader(file):
            path = PUBLIC_DATA / row["file"]
            if path.parent.name in ("dimacs", "planted"):
                proved = path.stem not in ("clos-8x8", "clos-16x16")
                colors = int(row["optimum"]) + (not proved)
                yield Target(path.stem, wecolor.read(path), colors, proved)
    for name, colors, proved in ("abilene", 4, True), ("geant", 6, True), ("polska", 11, False):
        instance = wecolor.read(PUBLIC_DATA / "traffic" / f"{name}.csv", capacity="max")
        yield Target(name, instance, colors, proved)


def main() -> int:
    """Print each instance beside its target. The exit status is 1 if any is missed."""
    missed = False
    print(f"{'instance':22} {'edges':>6} {'FFD':>4} {'optimum':>8} {'seconds':>8}  target")
    for name, instance, colors, proved in *cases(), *public():
        start = time.monotonic()
        result = wecolor.color(instance, "best", time_limit=10)
        seconds = time.monotonic() - start
        met = result.lower_bound == result.colors_used == colors
        met |= not proved and result.colors_used <= colors
        missed |= not met
        print(
            f"{name:22} {instance.size:6,} "
            f"{wecolor.color(instance, 'first-fit-decreasing').colors_used:4} "
            f"{span(result.lower_bound, result.colors_used):>8} {seconds:8.2f}  "
            f"{f'{colors}, proved' if proved else f'at most {colors}':11} "
            f"{'met' if met else 'MISSED'}",
            flush=True,
        )
    return int(missed)


if __name__ == "__main__":
    raise SystemExit(main())
