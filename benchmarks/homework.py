"""Marking a zip of 300 hand-ins, beside one of 30, for each ready-made set.

The set is read before the clock starts, since a fixed cost would flatter the ratio. A name's
variants take a random number of draws, so the time for 30 is the mean of the ten such classes that
make up the 300. Each time is the best of three.
"""

import io
import sys
import time
import zipfile
from collections.abc import Iterator, Sequence
from itertools import pairwise
from statistics import mean

from benchmarks import Row, report
from wecolor.teaching.homework import grading, hand_ins, sets
from wecolor.teaching.homework.archives import File

SMALL, LARGE, TARGET = 30, 300, 12


def zipped(keys: Sequence[str]) -> File:
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        for number, key in enumerate(keys):
            archive.writestr(f"student-{number}/hand-in.json", key)
    return File("hand-ins.zip", content.getvalue())


def timed(homework: sets.HomeworkSet, keys: Sequence[str]) -> tuple[float, float]:
    """The seconds to mark them and write the CSV, and the longest wait for news of progress."""
    upload, reports = zipped(keys), [time.perf_counter()]
    rows = grading.grade(
        homework.toml, [upload], lambda _: reports.append(time.perf_counter())
    ).rows
    grading.to_csv(homework, rows)
    reports.append(time.perf_counter())
    assert [row.points for row in rows] == [homework.out_of] * len(keys)
    return reports[-1] - reports[0], max(b - a for a, b in pairwise(reports))


def rows() -> Iterator[Row]:
    for name in sets.READY_MADE:
        homework = sets.parse_set(sets.ready_made(name))
        students = (f"Student {number}" for number in range(LARGE))
        keys = [hand_ins.to_json(homework, hand_ins.key_for(homework, s)) for s in students]
        classes = [keys[start : start + SMALL] for start in range(0, LARGE, SMALL)]
        small = mean(min(timed(homework, some)[0] for _ in range(3)) for some in classes)
        large, silence = min(timed(homework, keys) for _ in range(3))
        measured = f"{large / small:.1f}× ({large:.2f} s against {small:.2f} s)"
        work = f"{name}: {LARGE} hand-ins against {SMALL}"
        yield Row(work, measured, f"≤ {TARGET}×", large <= TARGET * small)
        yield Row(f"{name}: the longest wait for progress", f"{silence * 1000:.0f} ms")


if __name__ == "__main__":
    sys.exit(report(rows()))
