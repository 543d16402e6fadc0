"""An executor whose workers need no `__main__` guard, and never outlive their use."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from concurrent.futures import Executor, Future, ThreadPoolExecutor
from contextlib import ExitStack, closing, contextmanager
from functools import partial
from queue import SimpleQueue
from typing import Any, TypeVar

from wecolor.workers.worker import CORES, Worker

T = TypeVar("T")


class _Pool(ThreadPoolExecutor):
    """Each thread hands its call to an idle worker, and waits for the reply."""

    def __init__(self, size: int) -> None:
        super().__init__(size)
        self.idle: SimpleQueue[Worker] = SimpleQueue()

    def submit(self, function: Callable[..., T], /, *args: Any, **kwargs: Any) -> Future[T]:
        return super().submit(self._call, partial(function, *args, **kwargs))

    def _call(self, function: Callable[[], T]) -> T:
        worker = self.idle.get()
        try:
            return worker.call(function)
        finally:
            self.idle.put(worker)


@contextmanager
def process_pool(calls: int) -> Iterator[Executor]:
    """An executor for this many calls, with a worker a core. Leaving the block ends them all."""
    with ExitStack() as stack:
        workers = [stack.enter_context(closing(Worker())) for _ in range(min(calls, CORES))]
        pool = _Pool(len(workers))
        stack.callback(pool.shutdown, cancel_futures=True)
        for worker in workers:
            pool.idle.put(worker)
            stack.callback(worker.kill)
        yield pool
