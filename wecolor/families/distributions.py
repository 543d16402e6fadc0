"""The weights that a random edge can draw, each equally likely. All are short and exact."""

from collections.abc import Iterable
from fractions import Fraction

from wecolor.families.family import Parameter


def _hundredths(numerators: Iterable[int]) -> tuple[Fraction, ...]:
    return tuple(Fraction(numerator, 100) for numerator in numerators)


DISTRIBUTIONS = {
    "uniform": _hundredths(range(1, 101)),
    "light": _hundredths(range(1, 26)),
    "medium": _hundredths(range(26, 51)),
    "heavy": _hundredths(range(51, 101)),
    "fractions": tuple(Fraction(1, k) for k in range(2, 13)),
    "just-over": _hundredths(100 // k + 1 for k in range(2, 8)),
    "unit": (Fraction(1),),
}

WEIGHTS = Parameter(
    "weights",
    "Weights",
    "uniform is 0.01 to 1, light up to 0.25, medium 0.26 to 0.5, heavy over 0.5, "
    "fractions 1/2 to 1/12, just-over a little over one of 1/2 to 1/7, and unit is 1",
    "uniform",
    tuple(DISTRIBUTIONS),
)
