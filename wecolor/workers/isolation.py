"""Run the app's plug-ins in workers, so that one that hangs or crashes harms nothing else."""

from __future__ import annotations

import os
import threading
import weakref
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, wait
from contextlib import contextmanager
from dataclasses import replace
from fractions import Fraction
from functools import lru_cache, partial

from wecolor.algorithms import REGISTRY
from wecolor.errors import WecolorError
from wecolor.launch import PLUGIN_TIMEOUT, TIMEOUT_VARIABLE
from wecolor.model.instance import Edge, Instance
from wecolor.model.options import Options
from wecolor.model.steps import Beat, Step
from wecolor.optimum.solver import Solver
from wecolor.results.result import AlgorithmError
from wecolor.workers.worker import Worker

_MOST_IDLE = 2
_isolated: list[str] = []
_idle: list[Worker] = []
_slots = threading.Semaphore(16)
"""Limits the plug-ins that run at once. It is well over the cores, as some may be stuck."""


def isolate(names: Iterable[str]) -> None:
    """Replace these plug-ins' entries with ones that hand each run to a worker."""
    os.environ.setdefault(TIMEOUT_VARIABLE, str(PLUGIN_TIMEOUT))
    for name in names:
        _isolated.append(name)
        entry = REGISTRY[name]
        start = partial(_start, name) if entry.start else None
        REGISTRY[name] = replace(entry, run=partial(_run, name), start=start)


def finished(instance: Instance, seconds: float = 0) -> dict[str, bool]:
    """Whether each plug-in has finished on the instance. It starts them, and waits `seconds`."""
    runs = {name: _shared_run(name, instance, instance.capacity) for name in _isolated}
    wait(runs.values(), seconds)
    return {name: run.done() for name, run in runs.items()}


@lru_cache(maxsize=32)
def _shared_run(name: str, instance: Instance, capacity: Fraction) -> Future[list[Step | Beat]]:
    """Start a plug-in on an instance. Visitors who ask for the same run share one worker."""
    future: Future[list[Step | Beat]] = Future()

    def run() -> None:
        try:
            with _slots, _blaming(name):
                worker = _borrow()
                try:
                    steps = worker.call(partial(_run_here, name, instance))
                finally:
                    _give_back(worker)
            future.set_result(steps)
        except Exception as error:
            future.set_exception(error)

    # An executor's threads would keep the process from ending.
    threading.Thread(target=run, daemon=True).start()
    return future


def _run(name: str, instance: Instance, options: Options, solver: Solver) -> list[Step | Beat]:
    return _shared_run(name, instance, instance.capacity).result()


def _start(name: str) -> Callable[[Edge], Step]:
    """A run that gets one edge at a time keeps its worker, which holds the plug-in's state."""
    with _blaming(name):
        worker = _borrow()

    def answer(edge: Edge) -> Step:
        with _blaming(name):
            return worker.call(partial(_answer_here, edge))

    weakref.finalize(answer, _give_back, worker)
    with _blaming(name):
        worker.call(partial(_start_here, name))
    return answer


@contextmanager
def _blaming(name: str) -> Iterator[None]:
    try:
        yield
    except AlgorithmError:
        raise
    except WecolorError as error:
        raise AlgorithmError(f"The algorithm {name} was stopped. {error}") from None


def _borrow() -> Worker:
    try:
        while not (worker := _idle.pop()).alive:
            worker.close()
    except IndexError:
        return Worker(background=True)
    return worker


def _give_back(worker: Worker) -> None:
    if len(_idle) < _MOST_IDLE and worker.alive:
        _idle.append(worker)
    else:
        worker.close()


# The rest runs in the worker, whose registry has the plug-ins themselves.

_started: list[Callable[[Edge], Step]] = []


def _run_here(name: str, instance: Instance) -> list[Step | Beat]:
    return list(REGISTRY[name].run(instance, Options(), Solver(instance, 0)))


def _start_here(name: str) -> None:
    start = REGISTRY[name].start
    assert start
    _started[:] = [start()]


def _answer_here(edge: Edge) -> Step:
    return _started[0](edge)
