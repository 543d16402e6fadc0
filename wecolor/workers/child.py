"""What a worker process runs: it replies to its parent's calls, and ends with the parent."""

from __future__ import annotations

import os
import pickle
import threading
import traceback
from contextlib import suppress
from queue import SimpleQueue
from typing import IO

from wecolor.plugins import load_from_environment


def main() -> None:
    incoming, replies = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    # What a solver or a plug-in reads or prints must stay out of those two pipes.
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    calls: SimpleQueue[bytes] = SimpleQueue()
    threading.Thread(target=_receive, args=[incoming, calls], daemon=True).start()

    def reply(kind: str, value: object) -> None:
        replies.write(pickle.dumps((kind, value)))
        replies.flush()

    while message := calls.get():
        try:
            load_from_environment()
            function, reports = pickle.loads(message)
            options = {"progress": lambda value: reply("progress", value)} if reports else {}
            reply("done", function(**options))
        except Exception as error:
            error.add_note(f"In a worker process: {traceback.format_exc()}")
            reply("error", error)


def _receive(incoming: IO[bytes], calls: SimpleQueue[bytes]) -> None:
    """Queue the parent's calls. The pipe closes when the parent ends, even if it is killed."""
    with suppress(EOFError, pickle.UnpicklingError):
        while True:
            calls.put(pickle.load(incoming))
    os._exit(0)
