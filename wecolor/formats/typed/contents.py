"""What a typed text lists, and what its labels say that a list holds."""

from __future__ import annotations

import re
from dataclasses import dataclass, field

from wecolor.formats.tables.matrix import Cell
from wecolor.formats.typed.edges import Edge
from wecolor.formats.typed.sizes import Size

LABEL = re.compile(r"(?:[wq]{1,4}n?|n|wg):")
"""The kinds that start a phrase such as `Item sizes:`, `E =` or `V(G) =`."""
CAPACITY_LETTERS = ("C", "c", "B", "W")

_SUBJECTS = {
    "edges": r"E(?:\(G\))?|(?i:.*(?:edges|links|arcs|pairs|requests|edge ?_?list)(?:_from)?)"
    r"|.*Edge\w*View",
    "vertices": r"V(?:\(G\))?|(?i:(?:\w+\.)?(?:add_)?(?:vertices|nodes)(?:_from)?|\w+\.add_node)",
    "sizes": r"L|(?i:(?!dict_)(?:\w+[ _.])*(?:items|sizes|weights|lengths|demands|loads"
    r"|counts|quantities|copies|multiplicities|frequencies))",
    "matrix": r"(?i:(?:\w+[ _])*(?:matrix|adjacency))",
}


def subject_of(label: str) -> str:
    """`edges`, `vertices`, `sizes` or `matrix`, or blank if the label does not say."""
    found = (subject for subject, words in _SUBJECTS.items() if re.fullmatch(words, label[:100]))
    return next(found, "")


@dataclass
class Contents:
    """Each in the text's order."""

    edges: list[Edge] = field(default_factory=list)
    sizes: list[Size] = field(default_factory=list)
    vertices: list[tuple[int, str]] = field(default_factory=list)
    cells: list[Cell] = field(default_factory=list)
    """From a dictionary of dictionaries."""
    matrix: list[tuple[int, list[str]]] = field(default_factory=list)
    edge_lists: dict[str, list[Edge]] = field(default_factory=dict)
    """The part of `edges` under each label, where a text has `E1 = […]` and `E2 = […]`."""
    size_lists: dict[str, list[Size]] = field(default_factory=dict)
    counts: list[Size] = field(default_factory=list)
    """Bare whole numbers above all else."""
