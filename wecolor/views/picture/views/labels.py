"""The Graph view's vertices and labels. None covers another."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterable, Iterator
from functools import cached_property

from wecolor.views import palette
from wecolor.views.picture.moment import Moment
from wecolor.views.picture.shapes import (
    ACCENT,
    FAINT,
    INK,
    MUTED,
    PAPER,
    WELL,
    Box,
    Claims,
    Line,
    Shape,
    Text,
    chip,
    chip_width,
)
from wecolor.views.picture.text import clipped, text_width
from wecolor.views.picture.views.scene import Scene, Strand

_HEIGHT = 18
_SPOTS = (0.5, 0.4, 0.6, 0.3, 0.7, 0.45, 0.55, 0.35, 0.65, 0.23, 0.77, 0.16, 0.84)
"""Where along its line a label may stand, best first."""


def runs_text(colors: Iterable[int], current: int = 0) -> str:
    """A bundle's colors as runs, shortened around `current`.

    >>> runs_text([3, 0, 1, 2, 7]), runs_text([0]), runs_text([1, 3, 5, 7, 9], 7)
    ('1–3, 7', 'to come', '… 3, 5, 7 …')
    """
    runs: list[list[int]] = []
    for color in sorted(set(colors) - {0}):
        if runs and color == runs[-1][1] + 1:
            runs[-1][1] = color
        else:
            runs.append([color, color])
    first = max(0, next((i for i, run in enumerate(runs) if run[1] >= current), 0) - 2)
    shown = ", ".join(f"{a}" if a == b else f"{a}–{b}" for a, b in runs[first : first + 3])
    return f"{'… ' * bool(first)}{shown}{' …' * (first + 3 < len(runs))}" or "to come"


class Labels:
    """Each label takes its room when it is asked for, so the important ones go first."""

    def __init__(self, moment: Moment, scene: Scene, box: Box) -> None:
        self.moment, self.scene, self.claims = moment, scene, Claims(box.inset(3, 0, 3, 0))
        self.roomy = box.width * box.height / len(scene.points) > 9000
        self.boxes: dict[int, Box] = {}

    def vertex(self, vertex: int) -> Iterator[Shape]:
        """The vertex with its name, or a dot if the name has no room."""
        moment, scene = self.moment, self.scene
        if vertex not in scene.points:
            return
        named, point, is_end = vertex in moment.named, scene.points[vertex], vertex in moment.ends
        size, height = (
            (14, 28) if scene.detailed and self.roomy else (13, 22) if named else (11, 18)
        )
        name = clipped(moment.instance.vertices[vertex], 110 if named or self.roomy else 62, size)
        wanted = Box.around(point, max(height, text_width(name, size) + height / 2), height)
        needed = named or (scene.detailed and len(scene.points) <= 20)
        box = self.claims.take_near(wanted) if needed else self.claims.take_first([wanted])
        if abs(box.center - point) > 1 if box else scene.detailed:
            yield from [Line(point, box.center)] if box else ()
            yield Box.around(point, 9, 9).painted(INK if is_end else MUTED, radius=4.5)
        if box:
            self.boxes[vertex] = box
            lit = moment.beat.vertices if moment.beat else [moment.step.at] if moment.step else []
            line, width = (ACCENT, 3.5) if vertex in lit else (INK if is_end else MUTED, 1.2)
            yield box.painted(INK if is_end else WELL, line, width, height / 2)
            yield Text(box.center.real, box.center.imag, name, size, PAPER if is_end else INK)

    def strand(self, strand: Strand) -> Iterator[Shape]:
        """An edge's color and weight, or a bundle's colors."""
        moment, edges = self.moment, strand.edges
        strong, colors = not moment.strong.isdisjoint(edges), [moment.edge_colors[e] for e in edges]
        color, text = colors[0], clipped(moment.label(edges[0]), 90, 12)
        if strand.bundled:
            color, text = 0, runs_text(colors, moment.taken if moment.edge in edges else 0)
            text = text if moment.entry or any(colors) else f"{len(edges):,} edges"
        if not color and not text:
            return
        head, tail = color and chip_width(color), bool(text) * (text_width(text, 12, True) + 7)
        # Room is kept for the color from the start, so that the label stays put when it gets one.
        width = tail + (head if strand.bundled or not moment.entry else max(head, _HEIGHT))
        wanted = [Box.around(strand.line.at(t), width, _HEIGHT) for t in self._spots(strand)]
        room = self.claims.take_first(wanted)
        if not room and (strong or not moment.entry) and (room := self.claims.take_near(wanted[0])):
            yield Line(wanted[0].center, room.center)
        if not room:
            return
        box, radius = Box.around(room.center, head + tail, _HEIGHT), 5 if text else 9
        line = INK if strong else FAINT if color or strand.bundled else ""
        yield box.painted(PAPER, line, 3 if strong else 1, radius)
        if text:
            ink = INK if strong or any(colors) or not moment.entry else MUTED
            yield Text(box.x + head + tail / 2, box.center.imag, text, 12, ink, bold=strong)
        if color:
            yield from chip(box._replace(width=head), color, radius)

    def missing(self, vertex: int) -> Iterator[Shape]:
        """Beside a vertex of a classical instance, a ring for each color that is missing there."""
        moment, box = self.moment, self.boxes.get(vertex)
        colors = [color for color in moment.colors if color not in moment.bins(vertex)]
        if not box or not 0 < len(colors) <= 5:
            return
        width, strands = 17 * len(colors), [s for s in self.scene.strands if vertex in s.ends]
        ways = [
            cmath.phase(s.line.at(0.2 if s.ends[0] == vertex else 0.8) - box.center)
            for s in strands
        ]

        def crowding(angle: float) -> int:
            return round(20 * max((math.cos(angle - way) for way in ways), default=0))

        def place(angle: float) -> Box:
            dx, dy = math.cos(angle), round(math.sin(angle))
            sideways = (box.width + width) / 3 if dy else (box.width + width) / 2 + 3
            return Box.around(
                box.center + complex(dx * sideways, dy * (box.height / 2 + 11)), width, 16
            )

        angles = sorted((k * math.pi / 4 for k in (-2, 2, 0, 4, -1, -3, 1, 3)), key=crowding)
        if not (room := self.claims.take_first(map(place, angles))):
            return
        for k, color in enumerate(colors):
            at = complex(room.x + 17 * k + 8.5, room.y + 8)
            lit = moment.beat is not None and color in moment.lit_colors and vertex in moment.named
            yield Box.around(at, 14.5, 14.5).painted(
                PAPER, palette.hue(color), 3 if lit else 1.5, 7.25
            )
            yield Text(at.real, at.imag, str(color), 10, bold=lit)

    @cached_property
    def _samples(self) -> list[tuple[tuple[int, int], list[complex]]]:
        strands = self.scene.strands if self.scene.detailed else []
        return [(s.ends, [s.line.at(k / 40) for k in range(1, 40)]) for s in strands]

    def _spots(self, strand: Strand) -> list[float]:
        """Last come those that another line passes, since a label there could belong to either."""

        def crossed(t: float) -> int:
            at = strand.line.at(t)
            others = (points for ends, points in self._samples if ends != strand.ends)
            near = ((p - at for p in points) for points in others)
            return sum(any(abs(d.real) < 18 and abs(d.imag) < 11 for d in gaps) for gaps in near)

        return sorted(_SPOTS, key=crossed)
