"""How wide a text is, and how it is shortened or broken to fit."""

from __future__ import annotations

import unicodedata

_WIDTH_CLASSES = {
    0.23: "'ijl|",
    0.28: " !,./:;I[\\]ft·",
    0.34: '"()-`r{}*',
    0.5: "Jcksvxyz^",
    0.56: "#$0123456789?L_abdeghnopqu–≈≤",
    0.61: "+<=>~FTZ×",
    0.72: "&ABCDEHKNPRSUVXYwΔ",
    0.84: "GMOQm",
    1: "%@W…",
}
_WIDTHS = {c: width for width, characters in _WIDTH_CLASSES.items() for c in characters}
"""Helvetica's widths, near enough, as parts of the font's size."""


def text_width(text: str, size: float, bold: bool = False) -> float:
    return sum(_WIDTHS.get(c) or _other_width(c) for c in text) * size * (1.07 if bold else 1)


def _other_width(character: str) -> float:
    if unicodedata.combining(character):
        return 0
    if unicodedata.east_asian_width(character) in "WF":
        return 1.1
    letter = unicodedata.normalize("NFD", character)[0]
    return _WIDTHS.get(letter, 0.7 if character.isupper() else 0.6)


def printable(text: str) -> str:
    """The text on one line, with no control characters."""
    return " ".join("".join(c if c.isprintable() else " " for c in text).split())


def clipped(text: str, width: float, size: float, bold: bool = False) -> str:
    """The printable text, with `…` for its middle if it is too wide: names often differ last."""
    text = printable(text)
    if len(text) < width and text_width(text, size, bold) <= width:
        return text
    for kept in range(min(len(text) - 1, int(5 * width / size)), 1, -1):
        short = f"{text[: kept - kept // 3]}…{text[len(text) - kept // 3 :]}"
        if text_width(short, size, bold) <= width:
            return short
    return text[:1] + "…" * (len(text) > 1)


def wrapped(text: str, width: float, size: float, bold: bool = False) -> list[str]:
    lines: list[str] = []
    for word in printable(text).split():
        if lines and text_width(f"{lines[-1]} {word}", size, bold) <= width:
            lines[-1] += f" {word}"
        else:
            lines.append(clipped(word, width, size, bold))
    return lines
