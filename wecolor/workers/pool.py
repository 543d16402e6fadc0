"""A process pool that needs no `__main__` guard, and whose workers never outlive their use."""

from __future__ import annotations

import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Iterator
from concurrent.futures import Executor, ProcessPoolExecutor
from contextlib import contextmanager
from multiprocessing.context import SpawnContext, SpawnProcess
from types import ModuleType
from typing import Any


class _Worker(SpawnProcess):
    """Spawned, since forking a process that has threads can deadlock."""

    def start(self) -> None:
        # A spawned process runs its parent's main script again, unless it sees none.
        main, sys.modules["__main__"] = sys.modules["__main__"], ModuleType("__main__")
        try:
            super().start()
        finally:
            sys.modules["__main__"] = main


class _Context(SpawnContext):
    def __init__(self) -> None:
        self.workers: list[_Worker] = []

    def Process(self, *args: Any, **kwargs: Any) -> _Worker:  # type: ignore[override]
        self.workers.append(_Worker(*args, **kwargs))
        return self.workers[-1]


@contextmanager
def process_pool(tasks: int) -> Iterator[Executor]:
    """A worker for each core. An error or Ctrl-C in the caller stops them at once."""
    cores = len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1
    context = _Context()
    # Windows cannot wait on more than 61.
    with ProcessPoolExecutor(min(tasks, cores, 61), context, _prepare) as pool:
        try:
            yield pool
        except BaseException:
            for worker in context.workers:
                if worker.is_alive():
                    worker.kill()
            raise


def _prepare() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    os.dup2(2, 1)  # What a plug-in prints is no part of the caller's results.
    threading.Thread(target=_exit_with_parent, daemon=True).start()


def _exit_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
