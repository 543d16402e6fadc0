"""Text that stays text in a spreadsheet, and comes back as it was."""

from __future__ import annotations

import re

# What a spreadsheet would run or rewrite, and what a reader would trim or take for a comment.
_AT_RISK = re.compile(
    r"""'*+(?:
        \Z | [=+\-@#%\s\ufeff]
        | (?!(?:0|[1-9]\d{0,10})\Z) \.?\d[\d.,:/ -]*+ (?:[eE][+-]?\d+|%)? \Z
    )""",
    re.VERBOSE,
)


def spreadsheet_safe(text: str) -> str:
    """One CSV cell. An apostrophe keeps `=1+1` from running and `007` from becoming 7.

    >>> [spreadsheet_safe(name) for name in ("=1+1", "007", "7", "Zoë")]
    ["'=1+1", "'007", '7', 'Zoë']
    """
    text += "'" * _ends_in_space(text)
    return "'" + text if _AT_RISK.match(text) else text


def as_typed(cell: str) -> str:
    """The inverse of `spreadsheet_safe`. Any other apostrophe is part of the text."""
    if cell.startswith("'") and _AT_RISK.match(cell, 1):
        cell = cell[1:]
    return cell[:-1] if cell.endswith("'") and _ends_in_space(cell) else cell


def _ends_in_space(text: str) -> bool:
    return text.rstrip("'")[-1:].isspace()
