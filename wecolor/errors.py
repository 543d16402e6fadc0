"""The errors that a user's input can cause. Each caller words their way out in its own terms."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import Any, NamedTuple

Spell = Callable[[str, Any], str]
"""Writes a reading option with its value, or alone for `None`: as a flag, or as a keyword."""


class WecolorError(ValueError):
    """The base of every error that wecolor raises on purpose."""


class NotApplicable(WecolorError):
    """The algorithm needs a class of graph that the instance is not in."""


class Choice(NamedTuple):
    """A field of `formats.ReadOptions` that the user may, or must, set: likeliest value first."""

    option: str
    values: tuple[Any, ...]


class Setting(NamedTuple):
    """A reading option as a way out: "To `purpose`, use `option`", with one of `values`."""

    purpose: str
    option: str
    values: tuple[Any, ...] = ()


class Place(NamedTuple):
    """Where in a file something is: a line, a sheet's row or an edge, numbered from 1."""

    number: int
    unit: str = "Line"
    ends: str = ""

    def __str__(self) -> str:
        return f"{self.unit} {self.number}" + (f", {self.ends}" if self.ends else "")


def as_keyword(option: str, value: Any) -> str:
    return f"{option}={'…' if value is None else repr(value)}"


def advised(fact: str, way_out: Iterable[str | Setting], spell: Spell | None) -> str:
    """A fact, then its way out. With no `spell`, settings are left to the app's controls."""
    sentences = [fact]
    for way in way_out:
        if isinstance(way, str):
            sentences.append(way)
        elif spell:
            value = way.values[0] if len(way.values) == 1 else None
            verb = "leave out" if way.values == (None,) else "use"
            sentences.append(f"To {way.purpose}, {verb} {spell(way.option, value)}.")
    return " ".join(sentences)


class InputError(WecolorError):
    """A file, link, weight or option that cannot be used.

    `cause` says what is wrong, and `file` and `line` where, if known. `way_out` holds sentences on
    what to correct and `Setting`s to read the file with; `choice` sums up the first option there.

    >>> error = refusal("2 is too heavy.", Setting("scale it", "capacity", ("max",)), at=Place(3))
    >>> error.line, error.choice, str(error)
    (3, Choice(option='capacity', values=('max',)), "Line 3: 2 is too heavy. To scale it, use \
capacity='max'.")
    """

    def __init__(self, message: str, choice: Choice | None = None) -> None:
        super().__init__(message)
        self.cause, self.choice, self.file = message, choice, ""
        self.place: Place | None = None
        self.way_out: tuple[str | Setting, ...] = ()

    @property
    def line(self) -> int | None:
        return self.place.number if self.place and self.place.unit in ("Line", "Row") else None

    def worded(self, spell: Spell | None) -> str:
        """The whole message, with reading options as `spell` writes them."""
        fact = f"{self.place}: {self.cause}" if self.place else self.cause
        return advised(fact, self.way_out, spell)


def refusal(cause: str, *way_out: str | Setting, at: Place | None = None) -> InputError:
    """An `InputError` with its fields filled in. Its own text is worded for Python."""
    error = InputError(cause)
    error.place, error.way_out = at, way_out
    error.args = (error.worded(as_keyword),)
    if settings := [way for way in way_out if isinstance(way, Setting) and way.values]:
        option = settings[0].option
        values = (value for way in settings if way.option == option for value in way.values)
        error.choice = Choice(option, tuple(values))
    return error
