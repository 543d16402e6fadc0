"""The types into which the Harmonic algorithms sort weights."""

from fractions import Fraction


def harmonic_type(weight: Fraction, types: int) -> int:
    """k when 1/(k+1) < weight ≤ 1/k, and `types` for everything lighter."""
    numerator, denominator = weight.as_integer_ratio()
    return types if numerator * types <= denominator else denominator // numerator
