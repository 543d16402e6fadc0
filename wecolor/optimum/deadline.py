"""The moment at which a search must stop."""

from __future__ import annotations

import time
from numbers import Real
from typing import Any

from wecolor.errors import InputError

_FOREVER = 1e9


def checked_time_limit(seconds: Any) -> float:
    """A limit that can be split into shares, which an infinite one cannot."""
    if not (isinstance(seconds, Real) and float(seconds) >= 0):
        raise InputError(f"The time limit must be 0 seconds or more, not {seconds!r}.")
    return min(float(seconds), _FOREVER)


class Deadline:
    """`seconds` from now. At 0 it has already passed, which asks for quick bounds only."""

    def __init__(self, seconds: float) -> None:
        self._end = time.monotonic() + seconds

    @property
    def left(self) -> float:
        """The seconds that remain."""
        return max(0.0, self._end - time.monotonic())

    @property
    def passed(self) -> bool:
        return time.monotonic() >= self._end

    def share(self, part: float) -> Deadline:
        """A deadline that uses this part of the time left."""
        return Deadline(self.left * part)
