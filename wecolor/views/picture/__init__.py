"""One step as plain shapes, for slides, papers and worksheets, with no browser.

A *picture* is a list of `shapes`, which `svg`, `png` and `tikz` paint. It shows one `moment` of a
run, as the player would: the sentence and counts (`story`), a view (`views/`), and the `panels`
beside it. Those modules mirror the ones of the same names in `web/player/`.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

from wecolor.model.document import Positions
from wecolor.model.instance import Instance
from wecolor.model.timeline import Timeline
from wecolor.results.result import Result
from wecolor.views import payload
from wecolor.views.layout import Layout, layout_of, layout_of_run
from wecolor.views.picture import panels, story
from wecolor.views.picture.moment import Moment
from wecolor.views.picture.shapes import LINE, MUTED, Box, Picture, Shape, Text
from wecolor.views.picture.svg import to_svg
from wecolor.views.picture.views import bins, graph, matrix, switch
from wecolor.views.sentences import subject_in

__all__ = ["instance_picture", "instance_svg", "pictures"]

WIDTH, HEIGHT = 1080, 608
"""A slide's proportions."""
_VIEWS = {"bins": bins, "graph": graph, "matrix": matrix, "switch": switch}
_BODY = Box(8, 80, WIDTH - 16, HEIGHT - 106)
_GAP, _QUEUE, _SIDE, _CAPTION = 8, 88, 400, 26
_FEW_COLORS = 12
"""With no more colors than this, the ends' bins stand beside the view, and not under it."""


def pictures(
    result: Result,
    steps: Sequence[int],
    view: str | None = None,
    positions: Positions | None = None,
    beat: int = 0,
) -> list[Picture]:
    """A picture after each of these steps, or at that beat (from 1) of the step after it."""
    timeline, palette_size = result.timeline, payload.starting_colors(result)
    layout = layout_of_run(timeline, positions)
    view = view or layout.view
    subject, few = subject_in(result.instance, view), result.highest_color <= _FEW_COLORS
    waiting = min(steps) < result.instance.size
    drawn, room_for = [], len(Moment(timeline, layout, subject, max(steps)).colors)
    for done in steps:
        passed = min(beat, len(timeline.beats.get(done, ())))
        moment = Moment(
            timeline, layout, subject, done, passed, result.entry, palette_size, room_for
        )
        shapes = [*story.around(_BODY, result, moment), *_body(moment, view, few, waiting)]
        drawn.append(Picture(story.title(result, moment), WIDTH, HEIGHT, shapes))
    return drawn


def instance_picture(
    instance: Instance,
    colors: Iterable[int | None] | None = None,
    *,
    view: str | None = None,
    positions: Positions | None = None,
    numbered: bool = False,
    lit: Iterable[int] = (),
    size: tuple[int, int] | None = None,
) -> Picture:
    """The instance with no run, in the given colors, which may be partial or improper.

    It marks no overflow. `numbered` writes each edge's number beside its weight, and the
    `lit` edges stand out. Labels keep their size, so a smaller `size` prints them larger.
    """
    timeline, layout = Timeline.of_colors(instance, colors or ()), layout_of(instance, positions)
    view = view or _view_without_a_run(instance, layout)
    subject = subject_in(instance, view)
    done = len(timeline.steps)
    moment = Moment(timeline, layout, subject, done, numbered=numbered, lit=frozenset(lit))
    width, height = size or ((760, 380) if instance.size <= 24 else (WIDTH, 520))
    if view != "bins" or not instance.size:
        shapes = list(_drawn(moment, view, Box(4, 4, width - 8, height - 8)))
    else:
        height = (height - 100) * bool(moment.colors)
        shapes = list(bins.draw(moment, Box(4, 4, width - 8, height - 8))) if height else []
        if not moment.finished:
            queue = Box(4, height, width - 8, panels.queue_height(moment, width - 8))
            shapes += panels.queue(moment, queue)
            height = round(queue.bottom)
    return Picture(instance.extent, width, height, shapes)


def instance_svg(
    instance: Instance,
    colors: Iterable[int | None] | None = None,
    *,
    view: str | None = None,
    positions: Positions | None = None,
    numbered: bool = False,
) -> str:
    """`instance_picture` as SVG.

    >>> ">0.5</text>" in instance_svg(Instance.from_edges([("a", "b", 0.5)]), [2])
    True
    """
    drawn = instance_picture(instance, colors, view=view, positions=positions, numbered=numbered)
    return to_svg([drawn])


def _view_without_a_run(instance: Instance, layout: Layout) -> str:
    """A switch and a matrix write no edge's weight, so a graph is better while it has room."""
    return "graph" if layout.view != "bins" and instance.size <= 60 else layout.view


def _body(moment: Moment, view: str, few: bool, waiting: bool) -> Iterator[Shape]:
    """The view and its panels, arranged as `web/player/arrange.js` does.

    `few` says that the run has few colors, and `waiting` that some step shown has edges to come.
    """
    main, instance = _BODY, moment.instance
    sorted_edges = moment.sorts and moment.subject == "weighted" and (few or view != "matrix")
    queued = waiting and (view == "bins" or sorted_edges)
    legible = len(instance.vertices) * 15 <= main.height - 80 - queued * _QUEUE
    rows_suffice = view == "matrix" and few and legible and moment.layout.sides is None
    if instance.size and view != "bins" and not rows_suffice:
        if few:
            main, side = main.beside(_SIDE, _GAP)
            yield from _side(moment, side, with_vertices=view != "matrix")
        else:
            height = 150 if moment.subject == "edge-coloring" else 180 if view == "matrix" else 214
            main, under = main.above(height, _GAP)
            yield from _framed(under, panels.ends(moment, under))
    if queued:
        top, main = main.above(main.height - _QUEUE - _GAP, _GAP)
        yield from _framed(top, panels.queue(moment, top))
    if caption := instance.size and _VIEWS[view].caption(moment):
        yield Text(main.x + 12, main.y + 15, caption, 12, MUTED, "start")
    yield from _framed(main, _drawn(moment, view, main.inset(0, _CAPTION, 0, 4)))


def _side(moment: Moment, box: Box, with_vertices: bool) -> Iterator[Shape]:
    table = 50 + 19 * len(moment.instance.vertices)
    if with_vertices and len(moment.instance.vertices) > 2 and table <= box.height / 2:
        box, under = box.above(table, _GAP)
        yield from _framed(under, panels.vertices(moment, under))
    yield from _framed(box, panels.ends(moment, box))


def _drawn(moment: Moment, view: str, box: Box) -> Iterator[Shape]:
    if moment.instance.size or (view == "graph" and moment.layout.points):
        yield from _VIEWS[view].draw(moment, box)
    else:
        yield Text(box.center.real, box.center.imag, "There are no edges.", 15, MUTED)


def _framed(box: Box, shapes: Iterable[Shape]) -> Iterator[Shape]:
    yield box.painted("", LINE, radius=9)
    yield from shapes
