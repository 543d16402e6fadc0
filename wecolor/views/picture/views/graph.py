"""The Graph view. A small graph is labelled throughout, and a crowded one where the action is."""

from __future__ import annotations

import math
from collections.abc import Iterator

from wecolor.model.structure import multiplicity
from wecolor.views import palette
from wecolor.views.picture.moment import Moment
from wecolor.views.picture.shapes import ACCENT, FAINT, INK, MUTED, Box, Line, Shape, faded
from wecolor.views.picture.text import text_width
from wecolor.views.picture.views.labels import Labels
from wecolor.views.picture.views.scene import Scene, Strand, scene_of
from wecolor.wording import counted

_MOST_NAMED, _MOST_NEAR_LABELS = 60, 24
_BEGUN = faded(MUTED, 0.75)


def caption(moment: Moment) -> str:
    instance = moment.instance
    if moment.layout.points is None:
        return f"{counted(instance.size, 'edge')} are too many to draw. These are near this one."
    if multiplicity(instance) > 6 or (multiplicity(instance) > 2 and instance.size > 48):
        return "A thick line is a bundle of parallel edges, and its label is its colors."
    if instance.size > 48 or len(instance.vertices) > 40:
        return "The edge in play and those colored at its ends stand out." * (not moment.finished)
    if moment.subject == "edge-coloring":
        return "The rings beside a vertex are the colors missing there."
    return "A label is an edge's color and its weight."


def draw(moment: Moment, box: Box) -> Iterator[Shape]:
    names = moment.instance.vertices
    ringed = moment.entry is not None and moment.subject == "edge-coloring" and len(names) <= 40
    widest = max(min(text_width(name[:40], 14), 110) for name in names[:60])
    x, y = max(widest / 2 + 16, 26) + 20 * ringed, 20 + 20 * ringed
    scene = scene_of(moment, box.inset(x, y, x, y))
    strong = [s for s in scene.strands if not moment.strong.isdisjoint(s.edges)]
    strong.sort(key=lambda strand: moment.edge not in strand.edges)
    near = scene.strands if scene.detailed else _near_the_ends(moment, scene)
    near = [strand for strand in near if moment.strong.isdisjoint(strand.edges)]
    if not scene.detailed:
        yield from _crowd(moment, scene)
    for strand in sorted(near, key=lambda strand: _is_begun(moment, strand)):
        yield _line(moment, strand, scene, strong=False)
    for strand in strong:
        if not moment.lit_edges.isdisjoint(strand.edges):
            yield strand.line._replace(
                color=faded(ACCENT, 0.28), width=18 if scene.detailed else 10
            )
    yield from (_line(moment, strand, scene, strong=True) for strand in reversed(strong))

    labels = Labels(moment, scene, box)
    others = scene.points if len(scene.points) <= _MOST_NAMED else ()
    for vertex in dict.fromkeys([*moment.named, *others]):
        yield from labels.vertex(vertex)
    if scene.detailed and len(scene.strands) * 4200 <= box.width * box.height:
        labelled = scene.strands  # In one order at every step, so that labels keep their places.
    else:
        labelled = strong[:16] + (near if scene.detailed or len(near) <= _MOST_NEAR_LABELS else [])
    for strand in labelled:
        yield from labels.strand(strand)
    if ringed and scene.detailed and len(moment.colors) <= 12:
        for vertex in scene.points:
            yield from labels.missing(vertex)


def _is_begun(moment: Moment, strand: Strand) -> bool:
    return any(moment.edge_colors[edge] for edge in strand.edges)


def _near_the_ends(moment: Moment, scene: Scene) -> list[Strand]:
    """The colored lines at the two ends: the edges that are in their bins."""
    ends = set(() if moment.finished else moment.ends)
    return [s for s in scene.strands if not ends.isdisjoint(s.ends) and _is_begun(moment, s)]


def _line(moment: Moment, strand: Strand, scene: Scene, strong: bool) -> Line:
    color = 0 if strand.bundled else moment.edge_colors[strand.edges[0]]
    thin, begun = 1 if scene.detailed else 0.6, _is_begun(moment, strand)
    width = (
        7 * thin if strand.bundled else 6 * thin**0.5 if strong else 3.5 * thin if color else 1.5
    )
    plain = INK if strong else _BEGUN if begun or not moment.entry else FAINT
    hue = palette.hue(color) if color else plain
    return strand.line._replace(color=hue, width=width, dashed=strong and not begun)


def _crowd(moment: Moment, scene: Scene) -> Iterator[Shape]:
    """Every line and vertex of a crowded graph, faded while the run is under way."""
    strength = 0.4 if moment.ends and not moment.finished else 1
    width = min(max(30 / math.sqrt(len(scene.strands) or 1), 1), 2.4)
    lines = []
    for strand in scene.strands:
        begun = _is_begun(moment, strand)
        own = MUTED if strand.bundled else palette.hue(moment.edge_colors[strand.edges[0]])
        hue = faded(own, strength) if begun else faded(FAINT, (1 + strength) / 2)
        lines.append(strand.line._replace(color=hue, width=width if begun else width / 2))
    yield from (line for line in lines if line.width < width)
    colored = [line for line in lines if line.width == width]
    # Lines of one color share a path, but only a few hundred at a time, or it would cover the rest.
    for first in range(0, len(colored), 300):
        yield from sorted(colored[first : first + 300], key=lambda line: line.color)
    size = min(max(52 / math.sqrt(len(scene.points)), 2.4), 7)
    radius, gray = size / 2 * (size > 3), faded(MUTED, (1 + strength) / 2)
    yield from (
        Box.around(p, size, size).painted(gray, radius=radius) for p in scene.points.values()
    )
