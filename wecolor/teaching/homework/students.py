"""A student's name: as it is shown, and as it draws variants."""

from __future__ import annotations

import re
import unicodedata

from wecolor.errors import InputError

LONGEST = 100
SAMPLE = "A. Student"

# Written out, since Unicode's own classes grow from one Python to the next.
_SPACES = "\t-\r \x85\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000"
_UNPRINTABLE = re.compile("[\0-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufeff]")
_IGNORED = re.compile(f"[{_SPACES}\xad\u200b-\u200f\u2060]")
_APOSTROPHES = re.compile("[‘’ʼ`´]")


def tidied(text: str) -> str:
    """The text on one line, with single spaces and nothing that could steer a terminal."""
    return re.sub(" +", " ", _UNPRINTABLE.sub("", re.sub(f"[{_SPACES}]", " ", text))).strip(" ")


def checked_name(name: object) -> str:
    """The name as it is shown."""
    if not isinstance(name, str) or not folded(name):
        raise InputError("The student's name is missing.")
    if len(tidied(name)) > LONGEST:
        raise InputError(f"The student's name is over {LONGEST} characters long.")
    return tidied(name)


def listed_names(text: str) -> list[str]:
    """The names in a class list, one to a line."""
    return [checked_name(line) for line in text.splitlines() if folded(line)]


def folded(name: str) -> str:
    """The name without its letter case, spacing and Unicode form.

    >>> folded("Zoë  O’Neil") == folded("ZOE\u0308 o'neil")
    True
    """
    plain = unicodedata.normalize("NFKD", _APOSTROPHES.sub("'", tidied(name)))
    # Going through capitals makes Turkish ı, i, İ and I one letter.
    lower = unicodedata.normalize("NFKD", plain.upper().casefold()).replace("i\u0307", "i")
    return _IGNORED.sub("", lower)
