"""Run a sweep: each instance is one call to an executor."""

from __future__ import annotations

from collections.abc import Callable, Generator
from concurrent.futures import BrokenExecutor, Executor, Future
from contextlib import closing, nullcontext, suppress
from queue import Empty, SimpleQueue

from wecolor.errors import InputError, NotApplicable, WecolorError
from wecolor.experiment.sweep import Sweep
from wecolor.experiment.table import Row, Table
from wecolor.families import Value
from wecolor.model.options import Options
from wecolor.optimum.deadline import Deadline
from wecolor.optimum.solver import Solver
from wecolor.plugins import load_plugins
from wecolor.plugins.shipment import Shipment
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
    executor = getattr(executor, "get_executor", lambda: executor)()  # Dask's Client has one.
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
    plugins = Shipment(sweep.algorithms)
    if not executor and plugins.entries:
        # A function from a notebook's cell may rely on the notebook's state, or change it.
        yield from enumerate(_measure(sweep, *point, plugins) for point in sweep.points)
        return
    indices: dict[Future[list[Row]], int] = {}
    done: SimpleQueue[Future[list[Row]]] = SimpleQueue()
    with nullcontext(executor) if executor else process_pool(len(sweep.points)) as pool:
        try:
            for index, point in enumerate(sweep.points):
                indices[future := pool.submit(_measure, sweep, *point, plugins)] = index
                future.add_done_callback(done.put)
            while indices:
                with suppress(Empty):  # On Windows an endless wait hears no Ctrl+C.
                    future = done.get(timeout=0.2)
                    yield indices.pop(future), future.result()
        except BrokenExecutor as error:
            raise WecolorError(f"A worker process died. {error}") from error
        except TypeError:
            plugins.check()  # Dask hides why a call could not be pickled.
            raise
        finally:
            for future in indices:
                future.cancel()


def _measure(sweep: Sweep, value: Value, seed: int, plugins: Shipment) -> list[Row]:
    load_plugins(plugins.files)
    instance = sweep.instance(value, seed)
    solver = Solver(instance, sweep.time_limit / (len(sweep.values) * sweep.seeds), seed)
    m = solver.m
    rows = []
    for name in sweep.algorithms:
        row = Row(value, seed, name, instance.size, m.lower, m.upper, instance.t)
        try:
            result = run(plugins.entries.get(name, name), Options(sweep.types), solver)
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
