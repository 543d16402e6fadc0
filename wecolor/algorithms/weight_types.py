"""The types into which the Harmonic algorithms sort weights, and Merged Harmonic's classes."""

from collections.abc import Callable
from fractions import Fraction

TypeOf = Callable[[Fraction], int]

_CLASS_OF_TYPE = (0, 1, 2, 3, 4, 4, 5, 6, 6, 6, 6, 6, 7)


def harmonic_types(types: int) -> TypeOf:
    """A function that gives k when 1/(k+1) < weight ≤ 1/k, and `types` for all that is lighter."""

    def type_of(weight: Fraction) -> int:
        numerator, denominator = weight.as_integer_ratio()
        return types if numerator * types <= denominator else denominator // numerator

    return type_of


_of_twelve = harmonic_types(12)


def merged_class(weight: Fraction) -> int:
    """One of seven classes: the twelve types, with 4 and 5 merged, and 7 to 11.

    >>> [merged_class(Fraction(1, k)) for k in range(1, 14)]
    [1, 2, 3, 4, 4, 5, 6, 6, 6, 6, 6, 7, 7]
    """
    return _CLASS_OF_TYPE[_of_twelve(weight)]
