"""Numbers as people and spreadsheets write them."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Collection, Mapping
from typing import Any

from wecolor.errors import InputError
from wecolor.model.weights import parse_number
from wecolor.wording import quoted

VULGAR = "¼-¾⅐-⅞"
"""The characters that are fractions, such as ½, for a regular expression's brackets."""

_WRAPPED = re.compile(r"(?:np|numpy)\.(?:float|u?int)\d*\(([^()]*)\)", re.I)
_DIGITS = (
    rf"[{VULGAR}]|" + r"\d++[.,]?\d*+|[.,]\d++|\d{1,3}(?:[.,'’ \xa0\u202f]\d{3})++(?:[.,]\d++)?"
)
_PLAIN = re.compile(rf"[+\-−]?(?:{_DIGITS})(?:[eE][+-]?\d++)?(?:\s*+/\s*+\d++)?(?:\s*+%)?")
_UNIT = r"\)| ?[$€£]| [^\W\d][\w/]{0,7}|[kKMGT]i?(?:[bB][a-z/]{0,4})?|k?g|km|m?s"
_WITH_UNIT = re.compile(rf"[$€£<>~≈(]? ?{_PLAIN.pattern}(?:{_UNIT})?")
_NO_VALUE = re.compile(r"[+-]?(nan|inf|infinity|∞)|n/?a|null|none|[-–?]|#.{2,7}[!?A]", re.I)

_GROUPED = r"[+-]?[1-9]\d{0,2}(?:%s\d{3})+(?:%s\d+)?"
_COMMA_GROUPS = re.compile(_GROUPED % (",", r"\."))
_POINT_GROUPS = re.compile(_GROUPED % (r"\.", ","))
_SPACE_GROUPS = re.compile(_GROUPED % ("[ '’\xa0\u202f]", "[.,]"))
_EITHER = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")
_DECIMAL_COMMA = re.compile(r"[+\-−]?\d*,\d+([eE][+-]?\d+)?\s*%?")


def is_number(text: str) -> bool:
    """Whether it is written as a number, in any locale. A date is not."""
    return _PLAIN.fullmatch(text) is not None


def is_amount(text: str) -> bool:
    """Whether it was meant as a number, usable or not: `0.5`, `$5`, `12 Mbit/s`."""
    return _WITH_UNIT.fullmatch(bare(text)) is not None


def bare(text: str) -> str:
    """A number without the type that numpy prints around it, and `½` as `1/2`."""
    if text.endswith(")") and (wrapped := _WRAPPED.fullmatch(text)):
        return wrapped[1]
    is_vulgar = len(text) == 1 and not text.isascii() and text.isnumeric()
    return unicodedata.normalize("NFKC", text).replace("⁄", "/") if is_vulgar else text


def is_no_value(text: str) -> bool:
    """Whether it stands where a number is missing: `NaN`, `n/a`, `#DIV/0!`."""
    return _NO_VALUE.fullmatch(text) is not None


def is_zero(text: str) -> bool:
    return (
        re.fullmatch(r"[+-]?(0++[.,]?0*+|[.,]0++)([eE][+-]?\d{1,3}|/[1-9]\d*| ?%)?", text)
        is not None
    )


def is_fractional(text: str) -> bool:
    """Whether it is a number that is not whole, and so an unlikely name for a vertex."""
    try:
        return parse_number(bare(text).replace(",", ".")).denominator > 1
    except InputError:
        return False


def is_whole(text: str) -> bool:
    return text.isascii() and text.isdigit()


class Spelling:
    """The decimal mark of one column. `1,250` is settled by the numbers around it, or refused."""

    def __init__(self, texts: Collection[str]) -> None:
        self.has_commas = any("," in text for text in texts)
        if self.has_commas:
            self.marks = set(map(_decimal_mark, texts)) - {""}
            self.example = next(text for text in texts if "," in text)
            """A number whose reading the user should be shown, or blank."""
        else:
            pointed = [text for text in texts if "." in text]
            self.example = "".join(pointed[:1]) if all(map(_EITHER.fullmatch, pointed)) else ""

    def plain(self, text: str) -> str:
        """The number with a decimal point and no grouping."""
        if _SPACE_GROUPS.fullmatch(text):
            return re.sub(r"[^\d.,+-]", "", text).replace(",", ".")
        if not self.has_commas:
            return text
        mark = _decimal_mark(text)
        if _EITHER.fullmatch(text):
            if len(self.marks) != 1 or (self.marks == {","} and "." in text):
                bare, decimal = re.sub("[.,]", "", text), text.replace(",", ".")
                raise InputError(
                    f"{quoted(text)} can mean {bare} or {decimal}; "
                    "write the column with decimal points and no thousands separators"
                )
            (mark,) = self.marks
        if mark == ",":
            return text.replace(".", "").replace(",", ".")
        return text.replace(",", "") if _COMMA_GROUPS.fullmatch(text) else text


def _decimal_mark(text: str) -> str:
    """The mark that this number alone shows to be the decimal one, if it does."""
    if _EITHER.fullmatch(text):
        return ""
    if _COMMA_GROUPS.fullmatch(text):
        return "."
    if _POINT_GROUPS.fullmatch(text) or _DECIMAL_COMMA.fullmatch(text):
        return ","
    return "." if "." in text else ""


def on_map(values: Mapping[str, Any]) -> tuple[Any, Any] | None:
    """A vertex's position from its longitude and latitude, if any, with north at the top."""
    for longitude, latitude in ("lon", "lat"), ("Longitude", "Latitude"), ("longitude", "latitude"):
        if longitude in values:
            return values[longitude], negated(str(values.get(latitude)))
    return None


def negated(text: str | None) -> float | None:
    """Minus the number, or None: it flips the y of a program in which y grows upward."""
    try:
        return 0 - float(text or "")
    except ValueError:
        return None
