"""Paints pictures as SVG."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from html import escape

from wecolor.views.picture.shapes import PAPER, Box, Line, Picture, Shape, Text, batches
from wecolor.views.picture.text import printable

FONTS = "Helvetica, Arial, 'Liberation Sans', Arimo"
"""These have the widths that pictures are laid out with."""
_GAP = 24


def to_svg(pictures: Sequence[Picture], squeeze: bool = False) -> str:
    """One picture, or a strip of several in rows that keep a slide's proportions.

    `squeeze` holds each text to its measured width, for a font that is not one of `FONTS`.
    """
    columns = math.ceil(math.sqrt(len(pictures)))
    across = max(picture.width for picture in pictures) + _GAP
    down = max(picture.height for picture in pictures) + _GAP
    width, height = columns * across - _GAP, math.ceil(len(pictures) / columns) * down - _GAP
    lines = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width:.0f}" height="{height:.0f}" '
        f'viewBox="0 0 {width:.0f} {height:.0f}" font-family="{FONTS}, sans-serif" role="img">',
        f"<title>{escape(printable(' '.join(picture.title for picture in pictures)))}</title>",
        f'<rect width="100%" height="100%" fill="{PAPER}"/>',
    ]
    for i, picture in enumerate(pictures):
        row, column = divmod(i, columns)
        lines.append(f'<g transform="translate({column * across:.0f} {row * down:.0f})">')
        lines += (_element(batch, squeeze) for batch in batches(picture.shapes, 2000))
        lines.append("</g>")
    return "\n".join([*lines, "</svg>\n"])


def _element(batch: list[Shape], squeeze: bool) -> str:
    first = batch[0]
    if isinstance(first, Text):
        return _text(first, squeeze)
    path = "".join(_outlines(batch))
    if isinstance(first, Line):
        dashes = ' stroke-dasharray="4 3"' if first.dashed else ""
        stroke = f'stroke="{first.color}" stroke-width="{_n(first.width)}"'
        return f'<path d="{path}" fill="none" {stroke}{dashes}/>'
    paint = f'fill="{first.fill or "none"}"'
    if first.line:
        paint += f' stroke="{first.line}" stroke-width="{_n(first.line_width)}"'
    if len(batch) > 1:
        return f'<path d="{path}" {paint}/>'
    x, y, width, height = map(_n, first[:4])
    corners = f' rx="{_n(first.radius)}"' if first.radius else ""
    return f'<rect x="{x}" y="{y}" width="{width}" height="{height}"{corners} {paint}/>'


def _outlines(batch: list[Shape]) -> Iterator[str]:
    for shape in batch:
        if isinstance(shape, Line):
            through = "L" if shape.control is None else f"Q{_point(shape.control)} "
            yield f"M{_point(shape.start)}{through}{_point(shape.end)}"
        elif isinstance(shape, Box):
            x, y, width, height = map(_n, shape[:4])
            yield f"M{x} {y}h{width}v{height}H{x}z"


def _text(text: Text, squeeze: bool) -> str:
    # Slide programs ignore dominant-baseline, so the baseline is set by hand.
    x, y = _n(text.baseline.real), _n(text.baseline.imag)
    style = f'font-size="{_n(text.size)}" fill="{text.color}" text-anchor="{text.anchor}"'
    style += ' font-weight="bold"' * text.bold + f' transform="rotate(-90 {x} {y})"' * text.turned
    if not set("⌊⌋⌈⌉").isdisjoint(text.text):
        # `FONTS` lack these, and resvg would set the whole line in any font that has them.
        style, squeeze = f"{style} font-family=\"'DejaVu Sans', {FONTS}\"", True
    style += f' textLength="{_n(text.width)}" lengthAdjust="spacingAndGlyphs"' * squeeze
    return f'<text x="{x}" y="{y}" {style}>{escape(text.text)}</text>'


def _point(point: complex) -> str:
    return f"{_n(point.real)} {_n(point.imag)}"


def _n(length: float) -> str:
    return f"{round(length, 2):g}"
