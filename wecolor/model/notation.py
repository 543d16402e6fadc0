"""How a number is written for people."""

from __future__ import annotations

from decimal import Context
from fractions import Fraction

from wecolor.model.weights import exact_text


def short_text(value: Fraction) -> str:
    """For people: exact where that is short, else four digits behind a `≈`."""
    if value.denominator.bit_length() < 80:
        text = exact_text(value)
        if len(text) <= (8 if "/" in text else 22):
            return text
    digits = max(4, len(str(int(value))) + 1)
    return f"≈{Context(prec=digits).divide(value.numerator, value.denominator):g}"
