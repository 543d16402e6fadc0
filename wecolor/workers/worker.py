"""Start a worker process, call functions in it, and end it. `child.py` is the other side."""

from __future__ import annotations

import os
import pickle
import subprocess
import sys
from collections.abc import Callable
from contextlib import suppress
from typing import Any, TypeVar

from wecolor.errors import WecolorError

T = TypeVar("T")

CORES = len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1

_START = "import sys; sys.path[:] = sys.argv[1:]; from wecolor.workers.child import main; main()"


class Worker:
    """A new interpreter: a fork can deadlock on threads, and `spawn` runs the main script again."""

    def __init__(self) -> None:
        command = [sys.executable, "-c", _START, *map(str, sys.path)]
        try:
            # Its own session keeps the terminal's Ctrl+C from it: the parent decides when it ends.
            self._process = subprocess.Popen(
                command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, start_new_session=True
            )
        except OSError as error:
            raise WecolorError(f"A worker process could not start: {error}.") from error

    def call(self, function: Callable[..., T], progress: Callable[[Any], None] | None = None) -> T:
        """Return or raise what `function()` does there, or `function(progress=…)` if given."""
        calls, replies = self._process.stdin, self._process.stdout
        assert calls and replies
        message = pickle.dumps((function, progress is not None))
        try:
            pickle.dump(message, calls)
            calls.flush()
            kind, value = pickle.load(replies)
            while progress and kind == "progress":
                progress(value)
                kind, value = pickle.load(replies)
        except (OSError, EOFError, pickle.UnpicklingError):
            problem = "A worker process died: it ran out of memory, or a plug-in ended it."
            raise WecolorError(problem) from None
        if kind == "error":
            raise value
        return value  # type: ignore[no-any-return]

    def kill(self) -> None:
        """End the process now. Any thread may do this, and a call in progress then raises."""
        self._process.kill()

    def close(self) -> None:
        """End the process, and free its pipes. No call may be in progress."""
        with suppress(OSError), self._process:
            self.kill()
