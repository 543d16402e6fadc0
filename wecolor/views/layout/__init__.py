"""All of a picture's layout that does not depend on the step. The player and exports paint it.

A *view* is one kind of picture: bins, graph, matrix or switch (`views`). The matrix and the switch
need the vertices in *order* (`order`), and the graph needs a *point* for each (`arrange`, which
picks among `trees`, `columns`, `famous`, `untangle` and `stress`). *Positions* are points that a
file or a person gave, by vertex name.
"""

from __future__ import annotations

from typing import Any, NamedTuple

from wecolor.model.document import Positions
from wecolor.model.instance import Instance, once
from wecolor.model.structure import pairs
from wecolor.model.timeline import Timeline
from wecolor.views.layout.arrange import arrange
from wecolor.views.layout.geometry import Drawing, bend, fitted
from wecolor.views.layout.order import cell_of, rows_and_columns, sides_of
from wecolor.views.layout.views import chosen_view, views_of

__all__ = ["Layout", "bend", "cell_of", "fitted", "layout_of", "layout_of_run", "positions"]

WIDTH, HEIGHT = 600, 400
"""The editor's canvas, which automatic positions fill."""
MAX_VERTICES = 300
"""The most vertices that the editor draws, and so the most that get automatic positions."""
_MOST_POINTS, _MOST_PAIRS = 4_000, 6_000
"""A larger graph is not drawn whole."""


class Layout(NamedTuple):
    """Vertices are indexes into `Instance.vertices`."""

    view: str
    """The view that explains the instance best."""
    views: tuple[str, ...]
    """Every view that makes sense for it."""
    points: tuple[tuple[float, float], ...] | None
    """In any unit, with y growing downward. None when the graph is too large to draw whole."""
    stretch: bool
    """Whether x and y may be scaled apart to fill a panel."""
    sides: tuple[int, ...] | None
    """0 for an input and 1 for an output. None when the graph is not bipartite."""
    rows: tuple[int, ...]
    columns: tuple[int, ...]

    def to_json(self) -> dict[str, Any]:
        return self._asdict()


def layout_of(
    instance: Instance,
    positions: Positions | None = None,
    root: int | str | None = None,
    hang: bool = False,
) -> Layout:
    """The instance's layout, cached, and the same each time.

    `positions` are used if every vertex has a distinct one and they are not just the automatic
    ones. With `hang`, the graph hangs from `root` (an index or a name) as a breadth-first
    algorithm visits it.

    >>> star = Instance.from_edges([("hub", "a", 1), ("hub", "b", 1), ("hub", "c", 1)])
    >>> layout_of(star).points
    ((1.0, 0.0), (0.0, 1.5), (1.0, 1.5), (2.0, 1.5))
    """
    points, stretch = None, False
    if len(instance.vertices) <= _MOST_POINTS and len(pairs(instance)) <= _MOST_PAIRS:
        if positions and _is_own(instance, positions):
            points = tuple((positions[name][0], positions[name][1]) for name in instance.vertices)
        else:
            start = instance.vertices.index(root) if isinstance(root, str) else root
            drawing = _drawing(instance, start if hang else None, hang)
            points = tuple((round(p.real, 3) + 0.0, round(p.imag, 3) + 0.0) for p in drawing.points)
            stretch = drawing.stretch
    view, views = chosen_view(instance), views_of(instance)
    return Layout(view, views, points, stretch, sides_of(instance), *rows_and_columns(instance))


def layout_of_run(timeline: Timeline, positions: Positions | None = None) -> Layout:
    """The layout for a run. Under a breadth-first algorithm a tree hangs from its root."""
    root = timeline.steps[0].at if timeline.steps else -1
    return layout_of(timeline.instance, positions, root if root >= 0 else None, root >= 0)


def positions(instance: Instance, given: Positions | None = None) -> Positions:
    """The given positions if every vertex has a distinct one, or else automatic ones."""
    return given if given and _is_complete(instance, given) else _automatic(instance)


def _is_complete(instance: Instance, given: Positions) -> bool:
    distinct = {tuple(given[name]) for name in instance.vertices if name in given}
    return len(distinct) == len(instance.vertices)


def _is_own(instance: Instance, given: Positions) -> bool:
    """Whether a file or a person chose these. A document also keeps automatic ones, for Draw."""
    if not _is_complete(instance, given):
        return False
    if not all(0 <= x <= WIDTH and x == int(x) for x, _ in given.values()):
        return True
    automatic = _automatic(instance)
    return any(tuple(given[name]) != automatic.get(name) for name in instance.vertices)


@once
def _automatic(instance: Instance) -> Positions:
    if len(instance.vertices) > MAX_VERTICES or len(pairs(instance)) > _MOST_PAIRS:
        return {}
    drawing = _drawing(instance, None, False)
    points = fitted(drawing.points, WIDTH, HEIGHT, drawing.stretch)
    return {name: (round(p.real), round(p.imag)) for name, p in zip(instance.vertices, points)}


@once
def _drawings(_: Instance) -> dict[tuple[int | None, bool], Drawing]:
    return {}


def _drawing(instance: Instance, root: int | None, hang: bool) -> Drawing:
    cache = _drawings(instance)
    if (root, hang) not in cache:
        cache[root, hang] = arrange(instance, root, hang)
    return cache[root, hang]
