"""How much a file may hold. Each refusal names its limit."""

from __future__ import annotations

from wecolor.errors import InputError
from wecolor.formats.options import MAX_EDGES

MAX_BYTES = 100_000_000
MAX_NESTING = 100
MAX_COLUMNS = 100
"""Columns or edge attributes kept. Past these, only those that matter by name are."""


def check_bytes(size: int) -> None:
    if size > MAX_BYTES:
        raise InputError(f"The file, unpacked, is past the limit of {MAX_BYTES // 10**6} MB.")


def check_count(count: int, things: str, allowed: int = MAX_EDGES, where: str = "") -> None:
    """`allowed` is under `MAX_EDGES` in the app, which leaves larger files to the command."""
    start = f"{where}: the" if where else "The"
    if count > MAX_EDGES:
        raise InputError(f"{start} file is past the limit of {MAX_EDGES:,} {things}.")
    if count > allowed:
        raise InputError(
            f"{start} file is past the app's limit of {allowed:,} {things}. "
            f"The command takes up to {MAX_EDGES:,}: wecolor color FILE -a first-fit"
        )


def check_nesting(depth: int, where: str = "") -> None:
    if depth > MAX_NESTING:
        start = f"{where}: the" if where else "The"
        raise InputError(f"{start} nesting is past the limit of {MAX_NESTING} levels.")
