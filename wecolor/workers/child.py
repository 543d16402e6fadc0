"""The process behind a `Task`. It reads one job, reports on a pipe, and ends with its parent."""

from __future__ import annotations

import os
import pickle
import signal
import sys
import threading

from wecolor.errors import WecolorError
from wecolor.plugins import load_from_environment


def main() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    if sys.platform != "win32":
        os.nice(10)  # Pages come before searches.
    reports = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # What a solver or a plug-in prints must not end up among the reports.
    lock = threading.Lock()

    def report(kind: str, value: object) -> None:
        with lock:
            reports.write(pickle.dumps((kind, value)))
            reports.flush()

    function, args, kwargs = pickle.load(sys.stdin.buffer)
    threading.Thread(target=_exit_with_parent, daemon=True).start()
    try:
        load_from_environment()
        report("done", function(*args, progress=lambda value: report("progress", value), **kwargs))
    except WecolorError as error:
        report("error", str(error))
    except Exception as error:
        report("error", f"The search failed, which is a fault in wecolor: {error!r}")
        raise


def _exit_with_parent() -> None:
    os.read(0, 1)
    os._exit(0)


if __name__ == "__main__":
    main()
