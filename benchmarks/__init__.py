"""Speed and quality, measured beside peers in one run: `python -m benchmarks [NAME…]`."""

from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

PUBLIC_DATA = Path(__file__).resolve().parents[2] / "shared" / "data"
ABSENT = "skipped: the public data is not in ../shared/data"


class Row(NamedTuple):
    """One measured figure, with its target if it has one."""

    work: str
    measured: str
    target: str = ""
    met: bool = True


def report(rows: Iterable[Row]) -> int:
    """Print each row beside its target. The exit status is 1 if any is missed."""
    missed = False
    for work, measured, target, met in rows:
        verdict = ("met" if met else "MISSED") if target else ""
        print(f"{work:60} {measured:38} {target:13} {verdict}", flush=True)
        missed |= not met
    return int(missed)
