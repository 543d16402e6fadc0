"""How many BPPLIB instances have m proved in time, beside the quick bounds alone.

Times are on the clock, as the time limit is, and leave out reading the file.
"""

from __future__ import annotations

import csv
import time
from collections.abc import Iterator
from itertools import groupby
from pathlib import PurePosixPath
from typing import NamedTuple

import wecolor
from benchmarks import ABSENT, PUBLIC_DATA
from wecolor.optimum.bin_packing import BinsNeeded, find_m
from wecolor.optimum.deadline import Deadline

TIME_LIMIT = 10
TARGET = 55
NOT_BPPLIB = "cutting_stock", "or-library"
"""The folders that hold copies in another form, and OR-Library's files."""


class Run(NamedTuple):
    path: PurePosixPath
    optimum: int
    quick: BinsNeeded
    m: BinsNeeded
    seconds: float

    @property
    def wrong(self) -> bool:
        return not all(m.lower <= self.optimum <= m.upper for m in (self.quick, self.m))


def bpplib() -> Iterator[tuple[PurePosixPath, int]]:
    """Each instance's file, and its published optimum."""
    with (PUBLIC_DATA / "expected.csv").open(newline="") as file:
        for row in csv.DictReader(file):
            path = PurePosixPath(row["file"])
            if path.parts[0] == "bin-packing" and path.parent.name not in NOT_BPPLIB:
                yield path, int(row["optimum"])


def measure(path: PurePosixPath, optimum: int) -> Run:
    instance = wecolor.read(PUBLIC_DATA / path)
    start = time.monotonic()
    m = find_m(instance, Deadline(TIME_LIMIT))
    seconds = time.monotonic() - start
    return Run(path, optimum, find_m(instance, Deadline(0)), m, seconds)


def show(name: str, runs: list[Run]) -> None:
    quick, proved = sum(run.quick.exact for run in runs), sum(run.m.exact for run in runs)
    seconds = [run.seconds for run in runs]
    counts = f"{name:14} {len(runs):9} {quick:13} {proved:14}"
    print(f"{counts} {sum(seconds):8.2f} s {max(seconds):7.2f} s", flush=True)


def main() -> int:
    """Print a row a family. The exit status is 1 if the target is missed or an answer is wrong."""
    if not PUBLIC_DATA.is_dir():
        print(f"BPPLIB: {ABSENT}")
        return 0
    print(f"BPPLIB         instances proved at 0 s proved in {TIME_LIMIT} s   all told   slowest")
    runs: list[Run] = []
    for family, files in groupby(bpplib(), lambda file: file[0].parent.name):
        latest = [measure(*file) for file in files]
        show(family, latest)
        runs += latest
    show("all", runs)
    for run in runs:
        if run.wrong or not run.m.exact:
            verdict = "WRONG" if run.wrong else "open"
            print(f"{run.path.stem}: {verdict}; m is {run.m}, and the optimum {run.optimum}")
    met = sum(run.m.exact for run in runs) >= TARGET and not any(run.wrong for run in runs)
    print(f"at least {TARGET} proved, and none wrong: {'met' if met else 'MISSED'}")
    return int(not met)


if __name__ == "__main__":
    raise SystemExit(main())
