"""Exact numbers: from text, to text, and in sums."""

from __future__ import annotations

import math
import numbers
import re
from collections import Counter
from collections.abc import Iterable
from decimal import Context, Decimal
from fractions import Fraction
from typing import Any

from wecolor.errors import InputError
from wecolor.wording import quoted

MAX_CHARACTERS = 100
MAX_EXPONENT = 400

_DECIMAL = re.compile(r"([+-]?(?:\d+\.?\d*|\.\d+))(?:[eE]([+-]?\d+))?\s*(%?)", re.ASCII)
_RATIO = re.compile(r"([+-]?\d+)\s*/\s*(\d+)", re.ASCII)


def is_integer(value: Any, least: float = -math.inf, most: float = math.inf) -> bool:
    """Whether the value is an integer in this range. numpy's integers are, and `True` is not."""
    whole = isinstance(value, numbers.Integral) and not isinstance(value, bool)
    return whole and least <= value <= most


def checked_seed(seed: Any) -> int:
    if not is_integer(seed):
        raise InputError(f"The seed must be a whole number, not {seed!r}.")
    return int(seed)


def parse_number(text: str, max_characters: int = MAX_CHARACTERS) -> Fraction:
    """Read `0.25`, `.25`, `1/4`, `25%` or `2.5e-1` exactly."""
    text = text.strip().replace("−", "-")
    if len(text) > max_characters:
        raise InputError(f"{quoted(text)} is past the limit of {max_characters} characters")
    if match := _DECIMAL.fullmatch(text):
        exponent = int(match[2] or 0)
        if abs(exponent) > MAX_EXPONENT:
            raise InputError(f"{quoted(text)} has an exponent past the limit of ±{MAX_EXPONENT}")
        whole, _, places = match[1].partition(".")
        exponent -= len(places) + 2 * len(match[3])
        return Fraction(int(whole + places) * 10 ** max(exponent, 0), 10 ** max(-exponent, 0))
    if (match := _RATIO.fullmatch(text)) and int(match[2]):
        return Fraction(int(match[1]), int(match[2]))
    raise InputError(f"{quoted(text)} is not a number; write it like 0.25, 1/4 or 25%")


def to_fraction(value: object) -> Fraction:
    """The exact value of a number or its text. A float means its shortest decimal: 0.1 is 1/10."""
    if isinstance(value, Fraction):
        return value
    if isinstance(value, numbers.Rational):
        return Fraction(int(value.numerator), int(value.denominator))
    return parse_number(str(value))


def total(values: Iterable[Fraction]) -> Fraction:
    """The exact sum. Adding in pairs keeps it quick when the denominators all differ."""
    numerators: Counter[int] = Counter()
    for numerator, denominator in map(Fraction.as_integer_ratio, values):
        numerators[denominator] += numerator
    terms = [Fraction(numerator, denominator) for denominator, numerator in numerators.items()]
    while len(terms) > 1:
        terms = [sum(terms[i + 1 : i + 2], terms[i]) for i in range(0, len(terms), 2)]
    return terms[0] if terms else Fraction(0)


def ratio_text(value: Fraction) -> str:
    """The value as `9/2` or `3`, at any length: `str` refuses an integer of over 4,300 digits."""
    numerator, denominator = (f"{Decimal(part):f}" for part in value.as_integer_ratio())
    return numerator if denominator == "1" else f"{numerator}/{denominator}"


def exact_text(value: Fraction) -> str:
    """Text that `parse_number` reads back to `value`: a decimal if there is one, else a ratio."""
    numerator, denominator = value.as_integer_ratio()
    places = denominator.bit_length()
    if pow(10, places, denominator):
        return ratio_text(value)
    wide = Context(prec=places + numerator.bit_length() + 1)
    decimal = wide.divide(numerator, denominator).normalize(wide)
    plain = f"{decimal:f}"
    return plain if len(plain) <= 30 else min(plain, f"{decimal:e}", key=len)
