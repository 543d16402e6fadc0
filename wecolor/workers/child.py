"""What a worker process runs: it replies to its parent's calls, and ends with the parent.

A reply is a kind and a value: any number of `progress`, then `done`, `error`, or `fatal` for an
error after which the worker ends.
"""

from __future__ import annotations

import logging
import os
import pickle
import signal
import sys
import threading
import traceback
from contextlib import suppress
from functools import partial
from queue import SimpleQueue
from typing import IO, NoReturn

from wecolor.launch import TIMEOUT_VARIABLE
from wecolor.model.steps import Step
from wecolor.plugins import load_from_environment
from wecolor.plugins.run import place_in
from wecolor.plugins.watchdog import WATCHDOG
from wecolor.results.result import AlgorithmError


def main() -> None:
    if sys.platform != "win32":
        os.nice(int(sys.argv[1]))
    logging.getLogger("wecolor").disabled = True  # The parent has given the plug-ins' notices.
    incoming, replies = _take_pipes()
    calls: SimpleQueue[bytes] = SimpleQueue()
    threading.Thread(target=_receive, args=[incoming, calls], daemon=True).start()
    if limit := float(os.environ.get(TIMEOUT_VARIABLE, 0)):
        WATCHDOG.start(limit, partial(_give_up, replies, limit))
    while message := calls.get():
        try:
            load_from_environment()
            function, reports = pickle.loads(message)
            options = {"progress": partial(_reply, replies, "progress")} if reports else {}
            _reply(replies, "done", function(**options))
        except Exception as error:
            error.add_note(f"In a worker process: {traceback.format_exc()}")
            _reply(replies, "error", error)


def _take_pipes() -> tuple[IO[bytes], IO[bytes]]:
    """Move the parent's pipes away from what a solver or a plug-in reads and prints."""
    null = os.open(os.devnull, os.O_RDWR)  # If standard error is closed, this takes its number.
    pipes = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    os.dup2(null, 0)
    os.dup2(2 if sys.stderr else null, 1)
    sys.stderr = sys.stderr or sys.stdout
    return pipes


def _reply(replies: IO[bytes], kind: str, value: object) -> None:
    try:
        replies.write(pickle.dumps((kind, value)))
        replies.flush()
    except OSError:
        _end()


def _receive(incoming: IO[bytes], calls: SimpleQueue[bytes]) -> None:
    """Queue the parent's calls. The pipe closes when the parent ends, even if it is killed."""
    with suppress(EOFError, OSError, pickle.UnpicklingError):
        while True:
            calls.put(pickle.load(incoming))
    _end()


def _give_up(
    replies: IO[bytes], limit: float, name: str, steps: list[Step], stack: traceback.StackSummary
) -> None:
    message = (
        f"The algorithm {name} was stopped at step {len(steps) + 1}: it gave no color for "
        f"{limit:g} s{place_in(stack)}. If it needs longer, start the app with --plugin-timeout."
    )
    _reply(replies, "fatal", AlgorithmError(message, steps))
    _end()


def _end() -> NoReturn:
    """End this process, and any that a plug-in started."""
    if sys.platform != "win32":
        with suppress(OSError):
            os.killpg(os.getpid(), signal.SIGKILL)
    os._exit(0)
