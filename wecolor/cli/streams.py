"""Write to standard output and standard error, which may be closed, full or no longer read."""

from __future__ import annotations

import errno
import io
import os
import shutil
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import TextIO

from wecolor.errors import WecolorError

_READER_LEFT = {errno.EPIPE, errno.EINVAL} if sys.platform == "win32" else {errno.EPIPE}


def prepare() -> None:
    """Replace any closed stream: without standard error, `print` would use standard output."""
    for name in "stdout", "stderr":
        if getattr(sys, name) is None:
            setattr(sys, name, io.StringIO())
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")  # Not every console has ρ or ⌈.
        if sys.platform == "win32" and not sys.stdout.isatty():
            # A file or a pipe would get the system's code page, and CSV's line ends a second CR.
            encoding = None if "PYTHONIOENCODING" in os.environ else "utf-8"
            sys.stdout.reconfigure(encoding=encoding, errors="backslashreplace", newline="\n")


def write(stream: TextIO, text: str) -> None:
    """Write and flush. A pipe that its reader has closed, as `head` does, is no error."""
    try:
        stream.write(text)
        stream.flush()
    except OSError as error:
        # Python would complain again when it flushes at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
        if error.errno not in _READER_LEFT:
            raise WecolorError(f"Cannot write the output: {error.strerror}.") from None


def tell(text: str) -> None:
    """Write to standard error, if that can be done."""
    with suppress(WecolorError):
        write(sys.stderr, text)


def note(text: str) -> None:
    tell(f"note: {printable(text)}\n")


@contextmanager
def status_line() -> Iterator[Callable[[str], None]]:
    """Show progress on one line of a terminal, and clear it at the end. Silent in a pipe."""

    def show(text: str) -> None:
        if sys.stderr.isatty():
            # A line that wraps could not be written over.
            width = shutil.get_terminal_size().columns - 1
            # Spaces erase the last line, since Windows's older console knows no escape codes.
            tell(f"\r{printable(text)[:width]:{width}}\r")

    try:
        yield show
    finally:
        show("")


def printable(text: str) -> str:
    """The text with its control characters escaped, so that no terminal obeys them."""
    return "".join(c if c.isprintable() or c == "\n" else repr(c)[1:-1] for c in text)
