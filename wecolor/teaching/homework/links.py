"""The students' link, which carries the whole set: `homework?set=v1.<its TOML, packed>`."""

from __future__ import annotations

import re

from wecolor.errors import InputError
from wecolor.formats import links
from wecolor.teaching.homework import sets

_CODE = re.compile(r"v(\d{1,6})\.([\w-]*)", re.ASCII)
_DAMAGED = "This link is damaged or was cut short, so the homework cannot be opened."


def to_address(homework: sets.HomeworkSet) -> str:
    """The address, relative to the app's root."""
    packed = links.packed(sets.without_comments(homework.toml).encode())
    if len(packed) > links.MAX_LENGTH - 500:  # A proxy takes 8,192, the app's own address included.
        raise InputError("This set is too long for a link. Shorten its text, or split it in two.")
    return f"homework?set=v{sets.VERSION}.{packed}"


def from_code(code: str) -> str:
    """The TOML that follows `?set=`. A ready-made set's name gives that set, as practice."""
    if code in sets.READY_MADE:
        return sets.with_flag(sets.ready_made(code), "practice", True)
    if len(code) > links.MAX_LENGTH or not (match := _CODE.fullmatch(code)):
        raise InputError(f"{_DAMAGED} Ask for it again.")
    if int(match[1]) != sets.VERSION:
        raise InputError(
            f"This link has version {match[1]}, and this wecolor reads version {sets.VERSION}. "
            "A newer wecolor may open it."
        )
    try:
        return sets.decoded(links.unpacked(match[2], sets.MAX_BYTES))
    except InputError:
        raise InputError(f"{_DAMAGED} Ask for it again.") from None


def code_in(link: str) -> str | None:
    """What follows `?set=` in a link that someone pasted, if it is one."""
    match = re.fullmatch(r"\S*homework/?\?(?:\S*&)?set=([^\s&#]*)\S*", link.strip())
    return match[1] if match else None
