"""How much a file may hold. Each refusal names its limit."""

from __future__ import annotations

from wecolor.errors import InputError, Place, refusal
from wecolor.formats.options import MAX_EDGES

MAX_BYTES = 100_000_000
MAX_NESTING = 100
MAX_COLUMNS = 100
"""How many columns or edge attributes are kept, besides those named as weights or colors."""


def check_bytes(size: int) -> None:
    if size > MAX_BYTES:
        raise InputError(f"The file, unpacked, is past the limit of {MAX_BYTES // 10**6} MB.")


def check_count(count: int, things: str, allowed: int = MAX_EDGES, at: Place | None = None) -> None:
    """`allowed` is under `MAX_EDGES` in the app, which leaves larger files to the command."""
    the = "the" if at else "The"
    if count > MAX_EDGES:
        raise refusal(f"{the} file is past the limit of {MAX_EDGES:,} {things}.", at=at)
    if count > allowed:
        fix = f"The command takes up to {MAX_EDGES:,}: wecolor color FILE -a first-fit"
        raise refusal(f"{the} file is past the app's limit of {allowed:,} {things}.", fix, at=at)


def check_nesting(depth: int, line: int) -> None:
    if depth > MAX_NESTING:
        raise refusal(f"the nesting is past the limit of {MAX_NESTING} levels.", at=Place(line))
