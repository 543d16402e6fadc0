"""Paints pictures as PNG, with resvg and this computer's fonts."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import cache

import resvg_py

from wecolor.errors import WecolorError
from wecolor.views.picture.shapes import Picture
from wecolor.views.picture.svg import FONTS, to_svg

_OTHER_FONTS = ("DejaVu Sans", "Noto Sans", "Open Sans", "FreeSans", "Ubuntu", "Cantarell")
_ZOOM, _MOST_ACROSS = 2, 3
"""Twice the picture's pixels, but a strip is at most as wide as this many pictures."""


def to_png(pictures: Sequence[Picture]) -> bytes:
    squeeze = not _is_installed(FONTS)
    other = next(filter(_is_installed, map(repr, _OTHER_FONTS)), "") if squeeze else "Arial"
    if not other:
        raise WecolorError(
            "A PNG needs a font, and this computer has no usual one. Install Liberation Sans or "
            "DejaVu Sans, or save the picture as SVG."
        )
    zoom = _ZOOM * min(1, _MOST_ACROSS / math.ceil(math.sqrt(len(pictures))))
    svg = to_svg(pictures, squeeze)
    return resvg_py.svg_to_bytes(svg, zoom=zoom, sans_serif_family=other.strip("'"))


@cache
def _is_installed(fonts: str) -> bool:
    """resvg leaves out text that it has no font for, and says nothing."""
    start = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9">'
    blank, lettered = (
        resvg_py.svg_to_bytes(
            f'{start}<text y="9" font-family="{fonts}">{text}</text></svg>', serif_family="none"
        )
        for text in ("", "M")
    )
    return blank != lettered
