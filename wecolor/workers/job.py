"""One long call in a worker, so that no page waits for it and it can be stopped at once."""

from __future__ import annotations

import threading
import time
import traceback
from collections.abc import Callable
from contextlib import closing
from functools import partial
from typing import Any, Generic, TypeVar

from wecolor.errors import WecolorError
from wecolor.workers.worker import CORES, Worker

T = TypeVar("T")

AT_ONCE = max(2, CORES)
_ABANDONED = 120
"""A job is stopped when nobody has asked about it for this many seconds."""

_slots = threading.Semaphore(AT_ONCE)


class Job(Generic[T]):
    """Runs `function(*args, progress=…, **kwargs)`, whose progress and result are both a `T`."""

    def __init__(self, function: Callable[..., T], *args: Any, **kwargs: Any) -> None:
        self.latest: T | None = None
        self.error = ""
        self.started: float | None = None
        """When it started, or None while it waits for a free core."""
        self.finished = False
        """Whether it ran to its end."""
        self._asked = time.monotonic()
        self._over = threading.Event()
        call = partial(function, *args, **kwargs)
        threading.Thread(target=self._run, args=[call], daemon=True).start()

    @property
    def running(self) -> bool:
        self._asked = time.monotonic()
        return not self._over.is_set()

    @property
    def seconds(self) -> float:
        return 0 if self.started is None else time.monotonic() - self.started

    def stop(self) -> None:
        """End the job. `latest` keeps what it last reported."""
        self._over.set()

    def _wanted(self) -> bool:
        if time.monotonic() - self._asked > _ABANDONED:
            self.stop()
        return not self._over.is_set()

    def _run(self, call: Callable[..., T]) -> None:
        while not _slots.acquire(timeout=0.1):
            if not self._wanted():
                return
        try:
            if self._wanted():
                self.started = time.monotonic()
                with closing(Worker(background=True)) as worker:
                    threading.Thread(target=self._watch, args=[worker], daemon=True).start()
                    self._report(worker.call(call, self._report), finished=True)
        except WecolorError as error:
            self.error = "" if self._over.is_set() else str(error)
        except Exception as error:
            self.error = f"The search failed, which is a fault in wecolor: {error!r}"
            traceback.print_exception(error)
        finally:
            _slots.release()
            self._over.set()

    def _report(self, value: T, finished: bool = False) -> None:
        if not self._over.is_set():
            self.latest, self.finished = value, finished

    def _watch(self, worker: Worker) -> None:
        while self._wanted():
            self._over.wait(1)
        worker.kill()
