"""What a user can tell the reader, and what the reader reports back."""

from __future__ import annotations

from dataclasses import dataclass, replace
from fractions import Fraction

from wecolor.errors import Choice, Setting, Spell, advised
from wecolor.model.document import Document

MAX_EDGES = 2_000_000
CHOOSERS = ("weight", "source", "target", "color", "instance", "sheet", "encoding")
"""The options that only some files have a use for."""


@dataclass(frozen=True, kw_only=True)
class ReadOptions:
    """All but the last two are flags of the commands and controls in the app."""

    format: str | None = None
    capacity: Fraction | float | str | None = None
    """A number that divides every weight, or "max"."""
    weight: str | None = None
    source: str | None = None
    target: str | None = None
    color: str | None = None
    unit_weights: bool = False
    instance: str | None = None
    """Which instance of an OR-Library file, or which graph of several."""
    sheet: str | None = None
    encoding: str | None = None
    two_sided: bool = False
    """Treat sources and targets as separate vertices, as in a Clos network."""
    max_edges: int = MAX_EDGES
    colored: bool = False
    """The caller is after a coloring, so `a b 0.5 1` ends in a color."""

    def __post_init__(self) -> None:
        for name in CHOOSERS:
            if (given := getattr(self, name)) is not None:  # It may be given by its number.
                object.__setattr__(self, name, str(given))


Notice = tuple[str, tuple[str | Setting, ...]]
"""What the reader assumed or left out, and how to have it otherwise."""


@dataclass(frozen=True)
class Reading:
    """A file as it was understood. `document.instance.notices` are `notices` worded for Python."""

    document: Document
    format: str
    """The format's name for people."""
    choices: tuple[Choice, ...] = ()
    """Options that have other sensible values for this file, the one in force first."""
    notices: tuple[Notice, ...] = ()
    lists_items: bool = False
    """Whether the file gave sizes, so that the two vertices are not the user's."""

    def worded(self, spell: Spell | None) -> Document:
        """The document, with reading options in its notices as `spell` writes them."""
        notices = tuple(advised(*notice, spell) for notice in self.notices)
        return replace(self.document, instance=replace(self.document.instance, notices=notices))
