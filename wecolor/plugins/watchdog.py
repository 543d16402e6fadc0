"""End a worker process whose plug-in has stopped answering. Only the app's workers start this."""

from __future__ import annotations

import faulthandler
import sys
import threading
import time
import traceback
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from types import FrameType

from wecolor.model.steps import Step

Stalled = Callable[[str, list[Step], traceback.StackSummary], None]
"""Is told the plug-in's name, its steps so far, and where it is stuck."""

_GRACE = 2
"""Seconds past the limit, after which the process ends even if no Python thread can run."""


class Watchdog:
    """Does nothing until it is started."""

    def __init__(self) -> None:
        self._limit = 0.0
        self._run: tuple[str, Mapping[int, Step]] | None = None
        self._lock = threading.Lock()

    def start(self, limit: float, stalled: Stalled) -> None:
        """Call `stalled` if a plug-in in the main thread gives no color for `limit` seconds."""
        self._limit = limit
        threading.Thread(target=self._watch, args=[stalled], daemon=True).start()

    @contextmanager
    def watching(self, name: str, steps: Mapping[int, Step]) -> Iterator[None]:
        """The block runs a plug-in, and adds to `steps` as it answers."""
        if not self._limit or self._run:  # A plug-in may itself call another.
            yield
            return
        self._run = name, steps
        self._rearm()
        try:
            yield
        finally:
            self._run = None
            self._rearm()

    def _rearm(self) -> None:
        """A loop inside C code can keep every thread out, but not faulthandler's timer."""
        with self._lock:
            faulthandler.cancel_dump_traceback_later()
            if self._run:
                faulthandler.dump_traceback_later(self._limit + _GRACE, exit=True)

    def _watch(self, stalled: Stalled) -> None:
        seen, done, since = self._run, 0, 0.0
        while True:
            time.sleep(0.1)
            if not (run := self._run):
                continue
            self._rearm()
            name, steps = run
            if run is not seen or len(steps) != done:
                seen, done, since = run, len(steps), time.monotonic()
            elif time.monotonic() - since > self._limit:
                stalled(name, list(steps.values()), traceback.extract_stack(_main_frame()))


def _main_frame() -> FrameType:
    return sys._current_frames()[threading.main_thread().ident or 0]


WATCHDOG = Watchdog()
