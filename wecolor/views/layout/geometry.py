"""Plane geometry for the layouts. A point is a complex number, with y growing downward."""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence
from itertools import combinations
from typing import NamedTuple

Graph = Sequence[Sequence[int]]
"""A simple connected graph on the vertices 0 to n − 1, as each one's neighbors."""

ASPECT = 2.2
"""The width of a typical panel over its height."""


class Drawing(NamedTuple):
    """A point for each vertex, neighbors about 1 apart, and whether x and y may scale apart."""

    points: Sequence[complex]
    stretch: bool


def lines_of(graph: Graph) -> list[tuple[int, int]]:
    return [(u, v) for u, neighbors in enumerate(graph) for v in neighbors if u < v]


def ring(count: int, radius: float = 1) -> list[complex]:
    """A regular polygon, clockwise from the top, that stands on a side."""
    start = -0.5 if count % 2 == 0 else 0
    return [cmath.rect(radius, math.tau * ((start + i) / count - 0.25)) for i in range(count)]


def bounds(points: Sequence[complex]) -> tuple[complex, complex]:
    """The top left corner of the box around the points, and its size."""
    xs, ys = [p.real for p in points], [p.imag for p in points]
    return complex(min(xs), min(ys)), complex(max(xs) - min(xs), max(ys) - min(ys))


def fitted(points: Sequence[complex], width: float, height: float, stretch: bool) -> list[complex]:
    """The points, centered in a box at the origin and filling it."""
    if not points:
        return []
    corner, size = bounds(points)
    least = 1e-6 * abs(size) or 1.0
    kx, ky = width / max(size.real, least), height / max(size.imag, least)
    if not stretch:
        kx = ky = min(kx, ky)
    offsets = (p - corner - size / 2 for p in points)
    return [complex(width / 2 + d.real * kx, height / 2 + d.imag * ky) for d in offsets]


def packed(parts: Sequence[Sequence[complex]]) -> list[list[complex]]:
    """The parts moved side by side, tallest first, in as many rows as suit a wide panel."""
    boxes = [bounds(part) for part in parts]
    area = sum((size.real + 1) * (size.imag + 1) for _, size in boxes)
    least = 22 if max(size.imag for _, size in boxes) < 2 else 10
    width = max(least, math.sqrt(1.2 * ASPECT * area), *(size.real for _, size in boxes))
    moved: list[list[complex]] = [[] for _ in parts]
    x = y = top = bottom = column = 0.0
    for i in sorted(range(len(parts)), key=lambda i: -round(boxes[i][1].imag, 3)):
        corner, size = boxes[i]
        if y + size.imag + 1 > bottom + 1e-6 or size.real + 1 > column + 1e-6:
            x, y, column = x + column, top, size.real + 1
            if x + size.real > width + 1e-6:
                x, y, top = 0, bottom, bottom
        moved[i] = [p - corner + complex(x, y) for p in parts[i]]
        y += size.imag + 1
        bottom = max(bottom, y)
    return moved


def crossings(points: Sequence[complex], lines: Sequence[tuple[int, int]]) -> int:
    """The number of pairs of straight lines that cross."""

    def splits(a: int, b: int, c: int, d: int) -> bool:
        along = (points[b] - points[a]).conjugate()
        return (along * (points[c] - points[a])).imag * (along * (points[d] - points[a])).imag < 0

    apart = (ab + cd for ab, cd in combinations(lines, 2) if len({*ab, *cd}) == 4)
    return sum(splits(a, b, c, d) and splits(c, d, a, b) for a, b, c, d in apart)


def distance_to_line(point: complex, start: complex, end: complex) -> float:
    along = ((point - start) / (end - start)).real if start != end else 0
    return abs(point - start - min(1, max(0, along)) * (end - start))


def clearance(points: Sequence[complex], lines: Sequence[tuple[int, int]]) -> float:
    """The least distance from a vertex to a line that does not end at it."""
    gaps = (
        distance_to_line(point, points[a], points[b])
        for a, b in lines
        for v, point in enumerate(points)
        if v not in (a, b)
    )
    return min(gaps, default=math.inf)


def bend(i: int, k: int) -> float:
    """How far edge i of k parallel ones leaves the straight line; the sign is the side."""
    return ((k - 1) / 2 - i) * min(0.16, 0.9 / max(k - 1, 1))
