"""An algorithm's summary and pseudocode as a book on bin packing or on edge coloring has them.

The entry's own speak of weighted edges. These keep its lines, one for one, so that a rule marks the
same line in either.
"""

from __future__ import annotations

from typing import NamedTuple

from wecolor.algorithms import BUILT_IN
from wecolor.algorithms.entry import Algorithm
from wecolor.model.structure import Subject


class Description(NamedTuple):
    summary: str
    pseudocode: tuple[str, ...]


_ARRIVING = "for each arriving item:"
_SORTED = "sort the items, largest first", "for each item in that order:"
_FIRST = "  put it in the first bin with room, or else in a new one"
_CLOSE = "  else: close that bin, if there is one", "        open a new bin, and put it there"


def _choosing(preference: str) -> tuple[str, ...]:
    return (
        "  if some bin has room for it:",
        f"    put it in the {preference} of those",
        "  else: put it in a new bin",
    )


_DESCRIPTIONS: dict[tuple[str, Subject], Description] = {
    ("next-fit", "bin-packing"): Description(
        "One bin is open. When an item does not fit, it closes and a new one opens.",
        (_ARRIVING, "  if it fits in the open bin: put it there", *_CLOSE),
    ),
    ("harmonic", "bin-packing"): Description(
        "Items are sorted into M types by size, and each type has one open bin.",
        (
            _ARRIVING,
            "  its type is k = ⌊capacity/size⌋, at most M",
            "  if it fits in the open bin of type k: put it there",
            *_CLOSE,
        ),
    ),
    ("merged-harmonic", "bin-packing"): Description(
        "Items are sorted into seven classes by size, and each class has one open bin.",
        (
            _ARRIVING,
            "  class k: cut at 1/2, 1/3, 1/4, 1/6, 1/7, 1/12 of a bin",
            "  if it fits in the open bin of class k: put it there",
            *_CLOSE,
        ),
    ),
    ("first-fit", "bin-packing"): Description(
        "Each item goes into the first bin with room. No bin ever closes.", (_ARRIVING, _FIRST)
    ),
    ("best-fit", "bin-packing"): Description(
        "Each item goes into the fullest bin with room, or else a new one.",
        (_ARRIVING, *_choosing("fullest")),
    ),
    ("worst-fit", "bin-packing"): Description(
        "Each item goes into the emptiest bin with room, or else a new one.",
        (_ARRIVING, *_choosing("emptiest")),
    ),
    ("first-fit-decreasing", "bin-packing"): Description(
        "First-Fit after sorting the items, largest first.", (*_SORTED, _FIRST)
    ),
    ("best-fit-decreasing", "bin-packing"): Description(
        "Best-Fit after sorting the items, largest first.", (*_SORTED, *_choosing("fullest"))
    ),
    ("first-fit", "edge-coloring"): Description(
        "The greedy rule: each edge takes the least color that is missing at both ends.",
        ("for each arriving edge u–v:", "  take the least color missing at u and at v"),
    ),
}


def describe(entry: Algorithm, subject: Subject) -> Description:
    """The subject's description of a built-in algorithm, if it has one, or else the entry's own.

    >>> describe(BUILT_IN["first-fit"], "bin-packing").pseudocode[0]
    'for each arriving item:'
    """
    own = Description(entry.summary, entry.pseudocode)
    return (
        _DESCRIPTIONS.get((entry.name, subject), own) if BUILT_IN.get(entry.name) is entry else own
    )
