"""The errors a user's input can cause. Their messages are written to be shown as they are."""

from __future__ import annotations

from typing import Any, NamedTuple


class WecolorError(ValueError):
    """The base of every error that wecolor raises on purpose."""


class Choice(NamedTuple):
    """A reading option that the user may, or must, settle."""

    option: str
    """A field of `formats.ReadOptions`."""
    values: tuple[Any, ...]
    """The values on offer, the likeliest first."""


class InputError(WecolorError):
    """A file, link, weight or option that cannot be used. `choice` is the way out, if any."""

    def __init__(self, message: str, choice: Choice | None = None) -> None:
        super().__init__(message)
        self.choice = choice


class NotApplicable(WecolorError):
    """The algorithm needs a class of graph that the instance is not in."""
