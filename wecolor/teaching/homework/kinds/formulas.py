"""Formulas in an instance's measures, such as `2Δ − 1`, with the meaning of each symbol."""

from __future__ import annotations

import math
import re
from collections.abc import Callable
from fractions import Fraction

from wecolor.errors import InputError
from wecolor.model.bounds import evaluate
from wecolor.model.instance import Instance
from wecolor.model.structure import is_bin_packing, max_degree, multiplicity
from wecolor.teaching.homework.proofs import proved_m
from wecolor.wording import listed, quoted

_LONGEST = 60
_SPELLINGS = {"degree": "Δ", "delta": "Δ", "mu": "μ", "-": "−"}
_MEASURES: dict[str, Callable[[Instance], Fraction | int]] = {
    "n": lambda instance: instance.n,
    "⌈n⌉": lambda instance: math.ceil(instance.n),
    "t": lambda instance: instance.t,
    "Δ": max_degree,
    "μ": multiplicity,
}
_MEANINGS = {
    "m": "the most bins that one vertex needs to pack its own edges",
    "n": "the largest total weight at a vertex, divided by the capacity",
    "t": "the most neighbors of a vertex",
    "Δ": "the most edges at a vertex",
    "μ": "the most edges between two vertices",
}
_FOR_ITEMS = {
    "m": "the fewest bins that hold all the items",
    "n": "the items' total size divided by the capacity",
}


class Formula:
    """Its value is rounded down, as a bound on a number of colors is.

    >>> Formula("2 degree - 1").text
    '2 Δ − 1'
    """

    def __init__(self, text: str) -> None:
        spelled = re.sub("|".join(_SPELLINGS), lambda m: _SPELLINGS[m[0].lower()], text, flags=re.I)
        self.text = spelled.strip().replace("ceil(n)", "⌈n⌉")
        self.symbols = [symbol for symbol in _MEANINGS if symbol in self.text]
        try:
            if len(self.text) > _LONGEST:
                raise InputError(text)
            # At these values no sensible formula divides by zero.
            evaluate(self.text, dict(zip(["m", *_MEASURES], (101, 89, 89, 53, 211, 17))))
        except InputError:
            raise InputError(
                f"{quoted(text)} is not a formula. Write one like 2m − 1, with numbers, m, n, "
                "⌈n⌉, t, Δ (or degree), μ (or mu), brackets and + − * /."
            ) from None

    def measures(self, instance: Instance, fixed: bool) -> dict[str, Fraction | int]:
        """The value of each symbol in it. Raises `Unproved`."""
        m = {"m": proved_m(instance, fixed)} if "m" in self.symbols else {}
        return m | {name: get(instance) for name, get in _MEASURES.items() if name in self.text}

    def value(self, instance: Instance, fixed: bool) -> Fraction:
        """Before it is rounded. Raises `Unproved`."""
        return evaluate(self.text, self.measures(instance, fixed))

    def meaning(self, instance: Instance) -> str:
        """`m is the most bins …, and t is …`."""
        meanings = _MEANINGS | (_FOR_ITEMS if is_bin_packing(instance) else {})
        return listed([f"{symbol} is {meanings[symbol]}" for symbol in self.symbols])
