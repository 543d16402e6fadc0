"""Lower bounds on the number of colors that need no search."""

from __future__ import annotations

from typing import NamedTuple

from wecolor.instance import Instance
from wecolor.packing import BinsNeeded


class Floor(NamedTuple):
    """No proper coloring has fewer than `colors` colors."""

    colors: int
    reason: str
    """A whole sentence."""
    vertices: tuple[int, ...] = ()
    """The vertex or the odd set that forces it; none when a finished search does."""


def quick_floor(instance: Instance, m: BinsNeeded) -> Floor:
    """The better of m and the odd-set bound."""
    if m.vertex is None:
        return Floor(0, "There are no edges.")
    reason = f"Vertex {instance.vertices[m.vertex]} needs {m.lower} bins: {m.reason}."
    return Floor(m.lower, reason, (m.vertex,))
