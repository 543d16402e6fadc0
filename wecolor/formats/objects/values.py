"""What numpy and pandas do to names and weights on their way here, and notices about it."""

from __future__ import annotations

import struct
from collections.abc import Iterable
from fractions import Fraction
from typing import Any

from wecolor.errors import InputError
from wecolor.model.instance import vertex_name
from wecolor.wording import quoted

_MISSING = ("None", "nan", "NaN", "<NA>", "NaT")
"""How a missing value prints in Python, numpy and pandas."""
_SAMPLE = 1000


def checked_name(value: object) -> str:
    """The name of a vertex that is not missing. The text "nan" is a name like any other."""
    name = vertex_name(value)
    if name in _MISSING and not isinstance(value, str):
        raise InputError(f"an end is {'NaN' if name == 'nan' else name}, so it names no vertex")
    return name


class Names:
    """Numbers the vertices in the order that they appear."""

    def __init__(self, vertices: Iterable[Any]) -> None:
        self.index: dict[str, int] = {}
        self._as_text: dict[str, int] = {}
        self._as_objects: dict[str, object] = {}
        for vertex in vertices:
            try:
                self.number(vertex)
            except InputError:
                raise InputError(f"One of the vertices is {vertex}, which is no name.") from None

    def number(self, value: Any) -> int:
        if isinstance(value, str):
            if (known := self._as_text.get(value)) is None:
                known = self._as_text[value] = self.index.setdefault(str(value), len(self.index))
            return known
        name = str(value) if type(value) is int else checked_name(value)
        self._as_objects[name] = value
        return self.index.setdefault(name, len(self.index))

    def notices(self) -> list[str]:
        """The first case of each way in which the vertices may not be those that were meant."""
        notices = {}
        for name, value in reversed(self._as_objects.items()):
            if name in self._as_text:
                notices["one"] = f"{name} and the text {quoted(name)} were taken for one vertex."
            if f"{name}.0" in self._as_text:
                notices["two"] = f"{name} and the text {quoted(name + '.0')} are two vertices."
            if "float" not in type(value).__name__:
                continue
            if not name.lstrip("-").isdecimal():
                notices["part"] = (
                    f"The number {name} was taken for a vertex. Each row is read as "
                    "(source, target, weight), and not as a row of a matrix."
                )
            elif abs(int(name)) >= 2 ** (53 if isinstance(value, float) else 24):
                notices["long"] = (
                    f"The vertex {name} came as a float, which is too short to tell such large "
                    "numbers apart. Give the ends as integers or text."
                )
        return list(notices.values())


def widened_notices(weights: list[Any]) -> list[str]:
    """A notice if a weight is a float32 that was made a float64, as 0.20000000298023224 is."""
    for value in weights[:: len(weights) // _SAMPLE + 1]:
        if isinstance(value, float) and 0 < value < 2**24 and _as_float32(value) == value:
            texts = (f"{value:.{digits}g}" for digits in range(1, 10))
            short = next(text for text in texts if _as_float32(float(text)) == value)
            # Such as 2⁻¹⁰, which is exact at either width, and was never rounded.
            if float(short) != value and Fraction(str(value)) != value:
                return [
                    f"The weight {value} was taken as given. It looks like the float32 {short}, "
                    "widened to 64 bits by pandas or networkx. If that was meant, pass the "
                    "DataFrame itself with its float32 column, or round the weights."
                ]
    return []


def _as_float32(value: float) -> float:
    return float(struct.unpack("f", struct.pack("f", value))[0])
