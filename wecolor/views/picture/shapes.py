"""The three shapes that every picture is made of.

Lengths are pixels, and a point is a complex number with y growing downward.
"""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from typing import Literal, NamedTuple

from wecolor.views import palette
from wecolor.views.picture.text import text_width

# The light theme of `web/shared/theme.css`.
PAPER, WELL, LINE, FAINT = "#ffffff", "#f1f4f8", "#d5dbe3", "#bcc4cf"
MUTED, INK, ACCENT, WASH = "#566170", "#1b2430", "#1d5fd1", "#e5eefd"
DANGER, GOOD = "#bf2129", "#13703a"


class Box(NamedTuple):
    """A rectangle from its top left corner. An empty `fill` or `line` is not painted."""

    x: float
    y: float
    width: float
    height: float
    fill: str = ""
    line: str = ""
    line_width: float = 1
    radius: float = 0

    @classmethod
    def around(cls, center: complex, width: float, height: float) -> Box:
        return cls(center.real - width / 2, center.imag - height / 2, width, height)

    @property
    def right(self) -> float:
        return self.x + self.width

    @property
    def bottom(self) -> float:
        return self.y + self.height

    @property
    def center(self) -> complex:
        return complex(self.x + self.width / 2, self.y + self.height / 2)

    def painted(self, fill: str, line: str = "", line_width: float = 1, radius: float = 0) -> Box:
        return Box(*self[:4], fill, line, line_width, radius)

    def inset(self, left: float, top: float, right: float, bottom: float) -> Box:
        width, height = self.width - left - right, self.height - top - bottom
        return Box(self.x + left, self.y + top, width, height)

    def beside(self, width: float, gap: float) -> tuple[Box, Box]:
        """Split in two, with this width for the right part."""
        return self.inset(0, 0, width + gap, 0), self.inset(self.width - width, 0, 0, 0)

    def above(self, height: float, gap: float) -> tuple[Box, Box]:
        """Split in two, with this height for the lower part."""
        return self.inset(0, 0, 0, height + gap), self.inset(0, self.height - height, 0, 0)

    def meets(self, other: Box) -> bool:
        across = self.x < other.right and other.x < self.right
        return across and self.y < other.bottom and other.y < self.bottom


class Line(NamedTuple):
    """Straight, or with a `control` point a quadratic Bézier curve."""

    start: complex
    end: complex
    control: complex | None = None
    color: str = INK
    width: float = 1
    dashed: bool = False

    def at(self, t: float) -> complex:
        control = (self.start + self.end) / 2 if self.control is None else self.control
        return (1 - t) ** 2 * self.start + 2 * t * (1 - t) * control + t**2 * self.end


class Text(NamedTuple):
    """One line of text, with `y` at its middle. `turned` text reads upward from its anchor."""

    x: float
    y: float
    text: str
    size: float = 12
    color: str = INK
    anchor: Literal["start", "middle", "end"] = "middle"
    bold: bool = False
    turned: bool = False

    @property
    def width(self) -> float:
        return text_width(self.text, self.size, self.bold)

    @property
    def box(self) -> Box:
        before = self.width * ("start", "middle", "end").index(self.anchor) / 2
        height = 0.9 * self.size
        if self.turned:
            return Box(self.x - height / 2, self.y + before - self.width, height, self.width)
        return Box(self.x - before, self.y - height / 2, self.width, height)

    @property
    def baseline(self) -> complex:
        """Where the anchor is on the baseline, which every format can set text by."""
        return complex(self.x, self.y) + 0.35 * self.size * (1 if self.turned else 1j)


Shape = Box | Line | Text


class Picture(NamedTuple):
    """Shapes in the order that they are painted. The title is for those who cannot see them."""

    title: str
    width: float
    height: float
    shapes: Sequence[Shape]


def batches(shapes: Iterable[Shape], most: int) -> Iterator[list[Shape]]:
    """Runs of up to `most` lines or plain boxes that look alike, which can be one path."""

    def look(shape: Shape) -> object:
        if isinstance(shape, Line):
            return shape[3:]
        plain = isinstance(shape, Box) and not shape.radius and not (shape.fill and shape.line)
        return shape[4:] if plain else object()

    for _, alike in groupby(shapes, look):
        run = list(alike)
        yield from (run[i : i + most] for i in range(0, len(run), most))


def faded(color: str, strength: float) -> str:
    """The color as it looks on paper at that opacity."""
    return "#" + bytes(round(255 - strength * (255 - c)) for c in bytes.fromhex(color[1:])).hex()


def chip_width(color: int, size: float = 12) -> float:
    return max(size + 6, text_width(str(color), size, bold=True) + 7)


def chip(box: Box, color: int, radius: float = 4, size: float = 12) -> Iterator[Shape]:
    """A color's number on its hue."""
    fill = palette.hue(color)
    yield box.painted(fill, radius=radius)
    yield Text(box.center.real, box.center.imag, str(color), size, palette.ink(fill), bold=True)


def cross(center: complex, arm: float = 3.5, color: str = DANGER) -> Iterator[Line]:
    for diagonal in complex(arm, arm), complex(arm, -arm):
        yield Line(center - diagonal, center + diagonal, None, color, 1.8 if color == DANGER else 1)


def cross_on_disc(center: complex) -> Iterator[Shape]:
    yield Box.around(center, 13, 13).painted(PAPER, radius=6.5)
    yield from cross(center, 3)


def dashed_frame(box: Box, color: str) -> Iterator[Line]:
    corners = [complex(x, y) for x, y in ((box.x, box.y), (box.right, box.y))]
    corners += [corner + 1j * box.height for corner in reversed(corners)]
    return (Line(corners[i - 1], corners[i], None, color, 1.5, dashed=True) for i in range(4))


class Claims:
    """The room that labels have taken in a box."""

    def __init__(self, within: Box) -> None:
        self.within = within
        self.boxes: list[Box] = []

    def take(self, box: Box) -> bool:
        """Take the box, if it is inside and clear of all others."""
        outer, padded = self.within, box.inset(-1, -1, -1, -1)
        inside = outer.x <= box.x <= outer.right - box.width
        inside = inside and outer.y <= box.y <= outer.bottom - box.height
        if free := inside and not any(map(padded.meets, self.boxes)):
            self.boxes.append(box)
        return free

    def take_first(self, boxes: Iterable[Box]) -> Box | None:
        return next(filter(self.take, boxes), None)

    def take_near(self, box: Box) -> Box | None:
        """Take the nearest free place, for a label that must be shown."""
        rings = ((reach, k) for reach in range(0, 240, 8) for k in range(12 if reach else 1))
        shifts = (cmath.rect(reach, math.tau * (k - 3) / 12) for reach, k in rings)
        return self.take_first(Box.around(box.center + d, box.width, box.height) for d in shifts)
