"""The Learn page's lessons. A *topic* builds a *lesson*: a few *scenes* and a question."""

from __future__ import annotations

from collections.abc import Callable
from types import MappingProxyType
from typing import NamedTuple

from wecolor.teaching.lessons import basics, offline, online
from wecolor.teaching.lessons.lesson import Lesson, Sliders


class Topic(NamedTuple):
    title: str
    build: Callable[..., Lesson]
    """Builds the lesson from the sliders' values."""
    sliders: Sliders = MappingProxyType({})


TOPICS = (
    Topic("Bin packing", basics.bin_packing),
    Topic("Edge coloring", basics.edge_coloring),
    Topic("Both at once", basics.both_at_once),
    Topic("Online", online.bounds),
    Topic("Tight example", online.tight, online.TIGHT_SLIDERS),
    Topic("Offline", offline.shapes),
    Topic("Clos networks", online.clos),
    Topic("Notes on the paper", offline.notes),
)
