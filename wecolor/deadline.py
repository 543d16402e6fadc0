"""The moment at which a search must stop."""

from __future__ import annotations

import time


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
