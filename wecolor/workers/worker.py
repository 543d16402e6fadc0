"""Start a worker process, call functions in it, and end it. `child.py` is the other side."""

from __future__ import annotations

import os
import pickle
import signal
import subprocess
import sys
import weakref
from collections.abc import Callable
from contextlib import suppress
from typing import Any, TypeVar

from wecolor.errors import WecolorError

T = TypeVar("T")

CORES = len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1

_START = "import sys; sys.path[:] = sys.argv[2:]; from wecolor.workers.child import main; main()"
_DIED = "A worker process died: it ran out of memory, or a plug-in ended it or never returned."

_workers: weakref.WeakSet[Worker] = weakref.WeakSet()


class Worker:
    """A new interpreter: a fork can deadlock on threads, and `spawn` runs the main script again.

    One in the `background` has a low priority, so that the app's pages come first.
    """

    def __init__(self, background: bool = False) -> None:
        # In a process group of its own it gets no Ctrl+C: its parent decides when it ends.
        options: dict[str, Any] = {"process_group": 0}
        if sys.platform == "win32":
            priority = subprocess.BELOW_NORMAL_PRIORITY_CLASS * background
            options = {"creationflags": subprocess.CREATE_NEW_PROCESS_GROUP | priority}
        niceness = "10" if background else "0"
        command = [sys.executable, "-u", "-c", _START, niceness, *map(str, sys.path)]
        try:
            self._process = subprocess.Popen(
                command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, **options
            )
        except OSError as error:
            raise WecolorError(f"A worker process could not start: {error}.") from error
        _workers.add(self)

    @property
    def alive(self) -> bool:
        return self._process.poll() is None

    def call(self, function: Callable[..., T], progress: Callable[[Any], None] | None = None) -> T:
        """Return or raise what `function()` does there, or `function(progress=…)` if given."""
        calls, replies = self._process.stdin, self._process.stdout
        assert calls and replies
        if calls.closed:
            raise WecolorError(_DIED)
        message = pickle.dumps((function, progress is not None))
        try:
            pickle.dump(message, calls)
            calls.flush()
            kind, value = pickle.load(replies)
            while progress and kind == "progress":
                progress(value)
                kind, value = pickle.load(replies)
        except (OSError, EOFError, pickle.UnpicklingError):
            kind, value = "fatal", WecolorError(_DIED)
        if kind == "fatal":
            self.kill()
            self._process.wait()
        if kind != "done":
            raise value
        return value  # type: ignore[no-any-return]

    def kill(self) -> None:
        """End the process and those that it started. A call in another thread then raises."""
        if sys.platform != "win32" and self._process.returncode is None:
            with suppress(OSError):
                os.killpg(self._process.pid, signal.SIGKILL)
        self._process.kill()

    def close(self) -> None:
        """End the process, and free its pipes. No call may be in progress."""
        with suppress(OSError), self._process:
            self.kill()


def kill_all() -> None:
    """End every worker of this process."""
    for worker in list(_workers):
        worker.kill()
