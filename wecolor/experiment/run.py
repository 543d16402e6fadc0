"""Run a sweep: each instance is one call to an executor."""

from __future__ import annotations

from collections.abc import Callable, Generator, Sequence
from concurrent.futures import Executor, as_completed
from contextlib import closing, nullcontext
from pathlib import Path

from wecolor.errors import InputError, NotApplicable, WecolorError
from wecolor.experiment.sweep import Sweep
from wecolor.experiment.table import Row, Table
from wecolor.families import Value
from wecolor.model.options import Options
from wecolor.optimum.deadline import Deadline
from wecolor.optimum.solver import Solver
from wecolor.plugins import files_defining, is_plugin, load_plugins
from wecolor.results.run import run
from wecolor.workers import process_pool

_BETWEEN_REPORTS = 0.1


def experiment(
    sweep: Sweep,
    executor: Executor | None = None,
    progress: Callable[[Table], object] = lambda table: None,
) -> Table:
    """A table of every algorithm on every instance of the sweep, run on all cores by default.

    `progress` is given the rows so far, and can stop the sweep by raising. A caller's `executor`
    is left running.

    >>> experiment(Sweep("clos", seeds=1))
    <Table: clos, 12 of 12 rows>
    """
    if not isinstance(sweep, Sweep):
        raise InputError('An experiment takes a Sweep, such as wecolor.Sweep("random").')
    done: list[list[Row]] = [[] for _ in sweep.points]

    def table() -> Table:
        return Table(sweep, tuple(row for rows in done for row in rows))

    progress(table())
    quiet = Deadline(0)
    with closing(_finished(sweep, executor)) as finished:
        for count, (index, rows) in enumerate(finished, 1):
            done[index] = rows
            if quiet.passed or count == len(done):
                progress(table())
                quiet = Deadline(_BETWEEN_REPORTS)
    return table()


def _finished(sweep: Sweep, executor: Executor | None) -> Generator[tuple[int, list[Row]]]:
    """Each point's index in the sweep and its rows, in the order that they finish."""
    files = files_defining(sweep.algorithms)
    if not executor and any(is_plugin(name) and name not in files for name in sweep.algorithms):
        # No worker can load a function from a notebook's cell.
        yield from enumerate(_measure(sweep, *point) for point in sweep.points)
        return
    indices = {}
    with nullcontext(executor) if executor else process_pool(len(sweep.points)) as pool:
        try:
            for index, point in enumerate(sweep.points):
                indices[pool.submit(_measure, sweep, *point, list(files.values()))] = index
            for future in as_completed(indices):
                yield indices[future], future.result()
        finally:
            for future in indices:
                future.cancel()


def _measure(sweep: Sweep, value: Value, seed: int, plugins: Sequence[Path] = ()) -> list[Row]:
    load_plugins(plugins)
    instance = sweep.instance(value, seed)
    solver = Solver(instance, sweep.time_limit / (len(sweep.values) * sweep.seeds), seed)
    m = solver.m
    rows = []
    for name in sweep.algorithms:
        row = Row(value, seed, name, instance.size, m.lower, m.upper, instance.t)
        try:
            result = run(name, Options(sweep.types), solver)
            row = row._replace(
                colors=result.colors_used,
                highest_color=result.highest_color,
                ratio=result.colors_used / m.upper,
                bounds={b.formula: b.upper / m.upper for b in result.bounds if b.upper is not None},
            )
        except WecolorError as error:
            status = "not-applicable" if isinstance(error, NotApplicable) else "failed"
            row = row._replace(status=status, problem=str(error))
        rows.append(row)
    return rows
