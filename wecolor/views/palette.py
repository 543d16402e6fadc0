"""How each color number looks. Every view takes its hues from here."""

from __future__ import annotations

import colorsys

# Okabe and Ito's color-blind-safe set, its yellow darkened to show on white, then Paul Tol's.
_SAFE = (
    *("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#cfc02a"),
    *("#aa4499", "#44aa99", "#999933", "#cc6677", "#7b6fd6"),
)
_GOLDEN_TURN = 0.381966


def _spread(i: int) -> str:
    channels = colorsys.hls_to_rgb(i * _GOLDEN_TURN % 1, (0.42, 0.66, 0.54)[i % 3], 0.55)
    return "#" + "".join(f"{round(255 * channel):02x}" for channel in channels)


HUES = (*_SAFE, *map(_spread, range(48)))
UNCOLORED = "#a9b1bc"


def hue(color: int) -> str:
    """Hues repeat after sixty colors, which is why a color always carries its number."""
    return HUES[(color - 1) % len(HUES)]


def luminance(fill: str) -> float:
    """Relative luminance, as WCAG defines it."""
    channels = (byte / 255 for byte in bytes.fromhex(fill[1:]))
    r, g, b = (c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in channels)
    return float(0.2126 * r + 0.7152 * g + 0.0722 * b)


def ink(fill: str) -> str:
    """Black or white, whichever reads better on `fill`: one of them always reaches 4.5:1."""
    return "#000000" if luminance(fill) > 0.179 else "#ffffff"
