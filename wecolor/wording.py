"""The phrases that messages are built from: quoted text, counts, ranges and lists."""

from __future__ import annotations

from collections.abc import Iterable


def quoted(text: str) -> str:
    """The user's text as a message shows it."""
    return f"“{text if len(text) <= 40 else text[:39] + '…'}”"


def quoted_list(names: Iterable[str], most: int = 8) -> str:
    """`“a”, “b” and 3 more`: the first few of the user's names."""
    names = list(names)
    more = f" and {len(names) - most:,} more" if len(names) > most else ""
    return ", ".join(map(quoted, names[:most])) + more


def counted(number: int, thing: str, things: str = "") -> str:
    """`1 edge` or `1,200 edges`."""
    return f"{number:,} {thing if number == 1 else things or thing + 's'}"


def span(lower: int, upper: int) -> str:
    """`5` when the ends meet, else `5–6`."""
    return f"{lower:,}" if lower == upper else f"{lower:,}–{upper:,}"


def listed(items: list[object]) -> str:
    """`a, b and c`."""
    *rest, last = map(str, items)
    return f"{', '.join(rest)} and {last}" if rest else last
