"""The tight example of Sannyasi, arXiv:2012.15056, section 3.3, at sizes that run."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from fractions import Fraction

from wecolor.families.dice import Dice
from wecolor.families.family import Family, count
from wecolor.model.instance import Instance

_DELTA = Fraction(1, 10_000)


def _harmonic_group(groups: int) -> list[Fraction]:
    """The next multiple of δ over 1/2, 1/3, 1/7, and over 1/43 when 42 of those fill a color."""
    return [(1 // (k * _DELTA) + 1) * _DELTA for k in (2, 3, 7, 43) if k < 43 or groups % 42 == 0]


def _next_fit_group(groups: int) -> list[Fraction]:
    return [Fraction(1, 2), _DELTA] * 2


def _tight(
    name: str,
    title: str,
    summary: str,
    group: Callable[[int], Sequence[Fraction]],
    groups: int,
) -> Family:
    def build(dice: Dice, groups: int, spokes: int) -> Instance:
        """Use up the low colors at every uᵢ, so that the hub w must start above them."""
        numbers = range(1, spokes + 1)
        bundle = [*group(groups)] * groups
        first = ((f"u{i}", f"v{i}", w) for i in numbers for w in bundle * (spokes - 1))
        then = (("w", f"u{i}", w) for i in numbers for w in bundle)
        return Instance.from_edges(edge for phase in (first, then) for edge in phase)

    return Family(
        name=name,
        title=title,
        summary=summary,
        parameters=(
            count("groups", "how many groups, each a bin's worth of edges, in a bundle", groups),
            count("spokes", "how many neighbors the hub has, which is t", 2, least=2),
        ),
        size=lambda groups, spokes: (2 * spokes + 1, len(group(groups)) * groups * spokes**2),
        build=build,
        grows="spokes",
        seeded=False,
    )


TIGHT_HARMONIC = _tight(
    "tight-harmonic",
    "Tight for Harmonic",
    "Groups of just over 1/2, 1/3 and 1/7, and 1/43 too when their number is a multiple of 42.",
    _harmonic_group,
    groups=6,  # the fewest whose thirds and sevenths fill their colors
)

TIGHT_NEXT_FIT = _tight(
    "tight-next-fit",
    "Tight for Next-Fit",
    "Groups of 1/2, δ, 1/2, δ with δ = 0.0001, so that every color closes half empty.",
    _next_fit_group,
    groups=2,
)
