"""The results of an experiment: a row for each instance and algorithm."""

from __future__ import annotations

import csv
import io
from collections.abc import Mapping
from dataclasses import asdict, dataclass
from statistics import fmean
from typing import Any, NamedTuple

from wecolor.experiment.sweep import Sweep
from wecolor.families import Value


class Row(NamedTuple):
    """One algorithm on one instance. When it gave no coloring, `problem` says why."""

    value: Value
    seed: int
    algorithm: str
    edges: int
    m_lower: int
    m_upper: int
    t: int
    colors: int | None = None
    highest_color: int | None = None
    ratio: float | None = None
    """Colors over m's upper end, so never more than the true ratio."""
    bounds: Mapping[str, float] = {}
    """Each bound divided by m, both at m's upper end. The keys are the formulas."""
    status: str = "ok"
    """`ok`, `not-applicable` or `failed`."""
    problem: str = ""


class Spread(NamedTuple):
    """One algorithm's ratio at one value, over the seeds on which it gave a coloring."""

    algorithm: str
    value: Value
    runs: int
    mean: float
    least: float
    most: float
    bounds: Mapping[str, float]
    """The mean of each bound over m."""


@dataclass(frozen=True, repr=False)
class Table:
    """The rows of a sweep, or of the part done so far, by value, seed and algorithm."""

    sweep: Sweep
    rows: tuple[Row, ...]

    def __repr__(self) -> str:
        return f"<Table: {self.sweep.family}, {len(self.rows):,} of {self.total:,} rows>"

    @property
    def total(self) -> int:
        """The number of rows when the sweep is done."""
        return len(self.sweep.values) * self.sweep.seeds * len(self.sweep.algorithms)

    def summary(self) -> list[Spread]:
        """The mean, least and greatest ratio for each algorithm and value."""
        groups: dict[tuple[str, Value], list[Row]] = {
            (name, value): [] for name in self.sweep.algorithms for value in self.sweep.values
        }
        for row in self.rows:
            if row.ratio is not None:
                groups[row.algorithm, row.value].append(row)
        return [_spread(rows) for rows in groups.values() if rows]

    def to_csv(self) -> str:
        """The rows as CSV, with a column for the swept parameter and one for each bound."""
        formulas = list(dict.fromkeys(formula for row in self.rows for formula in row.bounds))
        # `edges` is a column of every table, and may be the swept parameter too.
        names = [n for n in Row._fields[1:] if n not in ("bounds", self.sweep.parameter)]
        text = io.StringIO()
        writer = csv.writer(text, lineterminator="\n")
        writer.writerow([self.sweep.parameter, *names, *(f"({f}) / m" for f in formulas)])
        for row in self.rows:
            cells = [row.value, *(getattr(row, n) for n in names), *map(row.bounds.get, formulas)]
            writer.writerow(round(c, 6) if isinstance(c, float) else c for c in cells)
        return text.getvalue()

    def to_json(self) -> dict[str, Any]:
        """What `wecolor experiment --json` prints."""
        sweep = asdict(self.sweep)
        del sweep["time_limit"], sweep["max_edges"]
        return {
            "sweep": sweep,
            "rows": [row._asdict() for row in self.rows],
            "summary": [spread._asdict() for spread in self.summary()],
        }


def _spread(rows: list[Row]) -> Spread:
    ratios = [row.ratio for row in rows if row.ratio is not None]
    formulas = dict.fromkeys(formula for row in rows for formula in row.bounds)
    bounds = {f: fmean(row.bounds[f] for row in rows if f in row.bounds) for f in formulas}
    name, value = rows[0].algorithm, rows[0].value
    return Spread(name, value, len(rows), fmean(ratios), min(ratios), max(ratios), bounds)
