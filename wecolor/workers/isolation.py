"""Run the app's plug-ins in workers, so that one that hangs or crashes harms nothing else."""

from __future__ import annotations

import os
import threading
import weakref
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from fractions import Fraction
from functools import lru_cache, partial
from typing import TypeVar

from wecolor.algorithms import REGISTRY
from wecolor.errors import WecolorError
from wecolor.launch import PLUGIN_TIMEOUT, TIMEOUT_VARIABLE
from wecolor.model.instance import Edge, Instance
from wecolor.model.options import Options
from wecolor.model.steps import Beat, Step
from wecolor.optimum.solver import Solver
from wecolor.results.result import AlgorithmError
from wecolor.workers.worker import Worker

T = TypeVar("T")

_MOST_IDLE = 2
_idle: list[Worker] = []
_slots = threading.Semaphore(16)
"""Limits the plug-ins that run at once. It is well over the cores, as some may be stuck."""


def isolate(names: Iterable[str]) -> None:
    """Replace these plug-ins' entries with ones that hand each run to a worker."""
    os.environ.setdefault(TIMEOUT_VARIABLE, str(PLUGIN_TIMEOUT))
    for name in names:
        entry = REGISTRY[name]
        start = partial(_start, name) if entry.start else None
        REGISTRY[name] = replace(entry, run=partial(_run, name), start=start)


class _Run:
    """One plug-in on one instance. Visitors who ask for it together share one worker."""

    def __init__(self, name: str, instance: Instance, capacity: Fraction) -> None:
        self._name, self._instance = name, instance
        self._lock = threading.Lock()
        self._outcome: list[Step | Beat] | AlgorithmError | None = None

    def steps(self) -> list[Step | Beat]:
        with self._lock:
            if self._outcome is None:
                try:
                    with _slots:
                        self._outcome = self._in_worker()
                except AlgorithmError as error:
                    self._outcome = error
        if isinstance(self._outcome, AlgorithmError):
            raise AlgorithmError(str(self._outcome), self._outcome.steps)
        return self._outcome

    def _in_worker(self) -> list[Step | Beat]:
        with _blaming(self._name):
            worker = _borrow()
            steps = _ask(worker, partial(_run_here, self._name, self._instance))
        _give_back(worker)
        return steps


_shared_run = lru_cache(maxsize=16)(_Run)


def _run(name: str, instance: Instance, options: Options, solver: Solver) -> list[Step | Beat]:
    return _shared_run(name, instance, instance.capacity).steps()


def _start(name: str) -> Callable[[Edge], Step]:
    """A run that gets one edge at a time keeps its worker, which holds the plug-in's state."""
    with _blaming(name):
        worker = _borrow()
        _ask(worker, partial(_start_here, name))

    def answer(edge: Edge) -> Step:
        with _blaming(name):
            return _ask(worker, partial(_answer_here, edge))

    weakref.finalize(answer, _give_back, worker)
    return answer


@contextmanager
def _blaming(name: str) -> Iterator[None]:
    try:
        yield
    except AlgorithmError:
        raise
    except WecolorError as error:
        raise AlgorithmError(f"The algorithm {name} was stopped. {error}") from None


def _ask(worker: Worker, call: Callable[[], T]) -> T:
    try:
        return worker.call(call)
    except BaseException:
        worker.close()
        raise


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
