"""How a number is written for people: in the user's units, and one way for each instance.

`web/shared/notation.js` follows the same rules, and `tests/cases/rules.json` tests both.
"""

from __future__ import annotations

import math
from collections.abc import Iterable
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from wecolor.model.weights import exact_text, ratio_text

_DIGITS = range(4, 25)
"""A rounded number has four significant digits, or more where a comparison needs them."""
_EXACT_DIGITS = 8
"""A decimal with no more significant digits than this is not rounded in a sentence."""
_LARGEST_DENOMINATOR = 100_000


class Notation(NamedTuple):
    """Writes weights and loads, which are given as parts of 1, as parts of `capacity`.

    >>> Notation(Fraction(150)).sum_text(Fraction(8, 15), Fraction(13, 50))
    '80 + 39 ≤ 150'
    """

    capacity: Fraction = Fraction(1)
    fractions: bool = False
    """Whether numbers are written like 1/3, and not as decimals."""

    @classmethod
    def of(cls, weights: Iterable[Fraction], capacity: Fraction = Fraction(1)) -> Notation:
        """Decimals, unless some weight has none and all share a small denominator."""
        (p, q), common = capacity.as_integer_ratio(), capacity.denominator
        for numerator, denominator in map(Fraction.as_integer_ratio, weights):
            common = math.lcm(common, denominator * q // math.gcd(numerator * p, denominator * q))
            if common > _LARGEST_DENOMINATOR:
                return cls(capacity)
        return cls(capacity, not _terminates(Fraction(1, common)))

    @property
    def capacity_text(self) -> str:
        return self.text(Fraction(1))

    def share(self, fraction: str) -> str:
        """A part of a bin, such as `1/2`, or in the user's units `1/2 of 150`."""
        return fraction if self.capacity == 1 else f"{fraction} of {self.capacity_text}"

    def exact(self, value: Fraction) -> str:
        """Every digit, as text that `parse_number` reads back."""
        return (ratio_text if self.fractions else exact_text)(value * self.capacity)

    def label(self, value: Fraction) -> str:
        """Rounded to four digits, for a picture."""
        if self.fractions:
            return self.exact(value)
        return _decimal(_rounded(value * self.capacity, _DIGITS[0]))

    def text(self, value: Fraction) -> str:
        """For a sentence: a rounded number has a `≈`, and stays on its side of the capacity."""
        for digits in _DIGITS:
            shown, text = self._shown(value, digits)
            if value == 1 or _sign(shown - self.capacity) == _sign(value - 1):
                return text
        return f"just {'over' if value > 1 else 'under'} {self.capacity_text}"

    def sum_text(self, load: Fraction, weight: Fraction) -> str:
        """`load + weight ≤ capacity`, or `>`, with enough digits to be true as it is written."""
        over = load + weight > 1
        for digits in _DIGITS:
            (a, first), (b, second), (c, limit) = (
                self._shown(value, digits) for value in (load, weight, Fraction(1))
            )
            if (a + b > c) == over:
                break
        return f"{first} + {second} {'>' if over else '≤'} {limit}"

    def _shown(self, value: Fraction, digits: int) -> tuple[Fraction, str]:
        """The number that a reader sees, in the user's units, and its text."""
        units = value * self.capacity
        if self.fractions:
            return units, ratio_text(units)
        if _rounded(units, max(digits, _EXACT_DIGITS)) == units:
            return units, _decimal(units)
        return _rounded(units, digits), f"≈{_decimal(_rounded(units, digits))}"


def short_text(value: Fraction) -> str:
    """A number that belongs to no instance, for a sentence."""
    return Notation.of([value]).text(value)


def _sign(value: Fraction) -> int:
    return (value > 0) - (value < 0)


def _terminates(value: Fraction) -> bool:
    return pow(10, value.denominator.bit_length(), value.denominator) == 0


def _exponent(value: Fraction) -> int:
    """⌊log₁₀ value⌋ of a positive value."""
    guess = Decimal(value.numerator).adjusted() - Decimal(value.denominator).adjusted()
    return guess - (value < Fraction(10) ** guess)


def _rounded(value: Fraction, digits: int) -> Fraction:
    """To that many significant digits, half up. A whole part below 10¹⁵ keeps all of its own."""
    if value <= 0:
        return -_rounded(-value, digits) if value else value
    exponent = _exponent(value)
    places = digits - 1 - exponent
    scale = Fraction(10) ** (max(places, 0) if exponent < 15 else places)
    return math.floor(value * scale + Fraction(1, 2)) / scale


def _decimal(value: Fraction) -> str:
    """`1,234.5`, or `2.5e-9` far from 1. The value must have a decimal that ends."""
    if value <= 0:
        return f"-{_decimal(-value)}" if value else "0"
    exponent = _exponent(value)
    if not -6 <= exponent < 15:
        return f"{_decimal(value / Fraction(10) ** exponent)}e{exponent}"
    return f"{Decimal(exact_text(value)):,f}"
