"""A small SVG of any instance, for galleries and previews. It reads in both themes."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from html import escape
from itertools import islice

from wecolor.model.document import Document
from wecolor.model.instance import Instance
from wecolor.model.structure import breadth_first, is_bin_packing, pairs
from wecolor.results import run
from wecolor.views import palette
from wecolor.views.layout import bend, cell_of, fitted, layout_of
from wecolor.views.layout.order import rows_and_columns
from wecolor.views.layout.views import is_dense

WIDTH, HEIGHT = 320, 180
_GRAY, _DISC = "#8590a0", "#4b586b"
_MOST_ITEMS, _MOST_BINS, _MOST_CELLS = 120, 16, 20
_MOST_LINES, _MOST_VERTICES, _MOST_PARALLEL = 520, 220, 5


def thumbnail(document: Document) -> str:
    """Bins for bin packing, a matrix for a dense instance, or else the graph or a part of it.

    Its colors are First-Fit's. It holds no number, so it does not depend on the units.

    >>> thumbnail(Document(Instance.from_edges([("a", "b", 0.5)])))[:4]
    '<svg'
    """
    instance = document.instance
    if not instance.vertices:
        parts = iter([f'<circle cx="160" cy="90" r="24" stroke="{_GRAY}" stroke-dasharray="4"/>'])
    elif is_bin_packing(instance):
        parts = _bins(instance)
    else:
        parts = _matrix(instance) if is_dense(instance) else _graph(document)
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {HEIGHT}" fill="none" '
        f'width="{WIDTH}" height="{HEIGHT}">{"".join(parts)}</svg>'
    )


def _first_fit(instance: Instance, edges: Sequence[int]) -> dict[int, int]:
    part = Instance.from_edges(_edge(instance, e) for e in edges)
    return dict(zip(edges, run.color(part, "first-fit", time_limit=0).colors))


def _edge(instance: Instance, e: int) -> tuple[int, int, object]:
    return instance.sources[e], instance.targets[e], instance.weights[e]


def _bins(instance: Instance) -> Iterator[str]:
    sample = range(0, instance.size, math.ceil(instance.size / _MOST_ITEMS))
    held = defaultdict(list)
    for e, color in _first_fit(instance, sample).items():
        held[color].append(float(instance.weights[e]))
    shown = list(held)[:: math.ceil(len(held) / _MOST_BINS)]
    pitch, unit = min(62, (WIDTH - 20) // len(shown)), HEIGHT - 30
    for i, color in enumerate(shown):
        x, y, width = (WIDTH - pitch * len(shown)) // 2 + i * pitch + 2, 15.0 + unit, pitch * 4 // 5
        yield f'<path d="M{x} 15v{unit}h{width}v-{unit}" stroke="{_GRAY}"/>'
        blocks = ""
        for weight in held[color]:
            y -= weight * unit
            tall = weight * unit - 1.5 * (weight * unit > 4)
            blocks += f"M{x} {y + weight * unit - tall:.1f}h{width}v{tall:.1f}H{x}z"
        yield f'<path d="{blocks}" fill="{palette.hue(color)}"/>'


def _matrix(instance: Instance) -> Iterator[str]:
    """A square's area is the weight in its cell. A large matrix has several vertices a cell."""
    rows, columns = rows_and_columns(instance)
    tall, wide = min(len(rows), _MOST_CELLS), min(len(columns), _MOST_CELLS)
    row = {v: i * tall // len(rows) for i, v in enumerate(rows)}
    column = {v: i * wide // len(columns) for i, v in enumerate(columns)}
    totals: dict[tuple[int, int], float] = defaultdict(float)
    for e in range(0, instance.size, math.ceil(instance.size / 20_000)):
        u, v = cell_of(instance, e)
        totals[row[u], column[v]] += float(instance.weights[e])
    cell, most = min((HEIGHT - 16) // tall, (WIDTH - 16) // wide), max(totals.values()) or 1
    left, top = (WIDTH - cell * wide) // 2, (HEIGHT - cell * tall) // 2
    box = f"M{left - 2} {top - 2}h{cell * wide + 4}v{cell * tall + 4}H{left - 2}z"
    yield f'<path d="{box}" stroke="{_GRAY}"/>'
    squares = defaultdict(list)
    for (i, j), total in sorted(totals.items()):
        size = max(2, round((cell - 1) * math.sqrt(total / most)))
        squares[size].append(complex(left + (j + 0.5) * cell, top + (i + 0.5) * cell))
    for size, centers in squares.items():
        yield _dots(centers, size, "#2f8fd0", "square")


def _graph(document: Document) -> Iterator[str]:
    instance, positions = document.instance, document.positions
    if len(instance.vertices) > _MOST_VERTICES or len(pairs(instance)) > _MOST_LINES:
        instance, positions = _around_the_hub(instance), {}
    layout, few = layout_of(instance, positions), len(instance.vertices) <= 12
    shown = {pair: _evenly(edges, _MOST_PARALLEL) for pair, edges in pairs(instance).items()}
    if sum(map(len, shown.values())) > 60:
        shown = {pair: edges[:1] for pair, edges in shown.items()}
    bulge = 18 * any(edges[1:] for edges in shown.values())
    margin = complex(18, 14 + bulge) if few else 8 + 8j
    size = complex(WIDTH, HEIGHT) - 2 * margin
    points = [complex(*point) for point in layout.points or ()]
    points = [margin + point for point in fitted(points, size.real, size.imag, layout.stretch)]
    colors = _first_fit(instance, sorted(e for edges in shown.values() for e in edges))
    paths: dict[str, str] = defaultdict(str)
    for (u, v), edges in shown.items():
        a, b = points[u], points[v]
        across = (b - a) * -1j * 200 / max(200, abs(b - a))
        for i, e in enumerate(edges):
            middle = (a + b) / 2 + bend(i, len(edges)) * across
            through = f"Q{_xy(middle)} " if edges[1:] else " "
            paths[palette.hue((colors[e] - 1) % 12 + 1)] += f"M{_xy(a)}{through}{_xy(b)}"
    width = 2.5 if len(colors) <= 60 else 1.2 if len(colors) <= 200 else 0.6
    yield from (
        f'<path d="{d}" stroke="{hue}" stroke-width="{width}"/>' for hue, d in paths.items()
    )
    named = few and all(len(name) <= 3 and name.isprintable() for name in instance.vertices)
    diameter = 21 if named else 13 if few else 7 if len(points) <= 50 else 3
    yield _dots(points, diameter + 2 * (diameter > 3), _GRAY, "round")
    if diameter > 3:
        yield _dots(points, diameter, _DISC, "round")
    if named:
        yield '<g fill="#fff" font-family="sans-serif" font-size="11" text-anchor="middle">'
        for point, name in zip(points, instance.vertices):
            yield f'<text x="{point.real:.0f}" y="{point.imag + 4:.0f}">{escape(name)}</text>'
        yield "</g>"


def _around_the_hub(instance: Instance) -> Instance:
    """The edges among the vertices nearest to the one with the most edges."""
    hub = Counter(instance.sources + instance.targets).most_common(1)
    near: set[int] = set()
    edges: list[int] = []
    for vertex, _, neighbors in islice(breadth_first(instance, hub[0][0] if hub else None), 90):
        near.add(vertex)
        edges += [between[0] for v, between in neighbors.items() if v in near]
    return Instance.from_edges(_edge(instance, e) for e in sorted(edges[:300]))


def _evenly(edges: list[int], most: int) -> list[int]:
    return edges[:: math.ceil(len(edges) / most)]


def _dots(centers: Sequence[complex], size: float, fill: str, shape: str) -> str:
    """Each dot is a line of no length with a cap, which takes the fewest bytes."""
    path = "".join(f"M{_xy(center)}h.01" for center in centers)
    return f'<path d="{path}" stroke="{fill}" stroke-width="{size}" stroke-linecap="{shape}"/>'


def _xy(point: complex) -> str:
    return f"{point.real:.0f} {point.imag:.0f}"
