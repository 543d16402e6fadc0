"""Long work in a process of its own, so that no page waits for it and it can be stopped at once."""

from __future__ import annotations

import os
import pickle
import subprocess
import sys
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from typing import IO, Any, Generic, TypeVar

T = TypeVar("T")

AT_ONCE = max(2, os.cpu_count() or 2)
_ABANDONED = 120
"""Seconds with nobody asking, after which a task's visitor is taken to have left."""

_slots = threading.Semaphore(AT_ONCE)


class Task(Generic[T]):
    """Runs `function(*args, progress=…, **kwargs)`, whose progress and result are both a `T`."""

    def __init__(self, function: Callable[..., T], *args: Any, **kwargs: Any) -> None:
        self.latest: T | None = None
        self.error = ""
        self.started: float | None = None
        """None while it waits for a free core."""
        self.finished = False
        """Whether it ran to its end."""
        self._asked = time.monotonic()
        self._over = threading.Event()
        job = function, args, kwargs
        threading.Thread(target=self._run, args=[job], daemon=True).start()

    @property
    def running(self) -> bool:
        self._asked = time.monotonic()
        return not self._over.is_set()

    @property
    def seconds(self) -> float:
        return 0 if self.started is None else time.monotonic() - self.started

    def stop(self) -> None:
        """`latest` stays."""
        self._over.set()

    def _wanted(self) -> bool:
        if time.monotonic() - self._asked > _ABANDONED:
            self.stop()
        return not self._over.is_set()

    def _run(self, job: object) -> None:
        while not _slots.acquire(timeout=0.1):
            if not self._wanted():
                return
        try:
            if self._wanted():
                self._supervise(job)
        except OSError as error:
            self.error = f"The search could not start: {error}"
        finally:
            _slots.release()
            self._over.set()

    def _supervise(self, job: object) -> None:
        self.started = time.monotonic()
        # -P keeps the current folder's files from standing in for modules.
        command = [sys.executable, "-P", "-m", "wecolor.ui.worker"]
        with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as worker:
            assert worker.stdin and worker.stdout
            listener = threading.Thread(target=self._listen, args=[worker.stdout], daemon=True)
            listener.start()
            pickle.dump(job, worker.stdin)
            worker.stdin.flush()
            while self._wanted():
                self._over.wait(1)
            worker.kill()
            listener.join()

    def _listen(self, messages: IO[bytes]) -> None:
        kind = "progress"
        with suppress(EOFError, pickle.UnpicklingError):
            while kind == "progress":
                kind, value = pickle.load(messages)
                if self._over.is_set():
                    return
                if kind == "error":
                    self.error = value
                else:
                    self.latest, self.finished = value, kind == "done"
        if kind == "progress" and not self._over.is_set():
            self.error = "The search ended early: it ran out of memory, or a plug-in ended it."
        self._over.set()
