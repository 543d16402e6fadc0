"""Instances with m = 2 on which Best-Fit or Worst-Fit takes as many colors as one likes."""

from __future__ import annotations

from fractions import Fraction

from wecolor.families.dice import Dice
from wecolor.families.family import Family, Parameter
from wecolor.model.instance import Instance


def _best_fit_trap(dice: Dice, colors: int) -> Instance:
    """Each light edge is drawn into xᵢ's one full color, so uₖ has a little in every color."""
    return Instance.from_edges(
        (f"u{k}", f"x{i}", Fraction(2, 4**k) if i < k else 1 - Fraction(1, 4**k))
        for k in range(1, colors + 1)
        for i in range(1, k + 1)
    )


def _worst_fit_trap(dice: Dice, colors: int) -> Instance:
    """Each light edge takes another color that is empty at uₖ, so the heavy one fits none."""
    return Instance.from_edges(
        (f"u{k}", f"x{k}.{i}", Fraction(1, 100)) if i < k else (f"u{k}", f"x{k}", 1)
        for k in range(1, colors + 1)
        for i in range(1, k + 1)
    )


def _colors(most: int) -> Parameter:
    return Parameter("colors", "Colors", "how many colors it forces", 5, range(2, most + 1))


BEST_FIT_TRAP = Family(
    name="best-fit-trap",
    title="Trap for Best-Fit",
    summary="Ever lighter edges lure Best-Fit into every color, while m stays 2.",
    parameters=(_colors(48),),  # Beyond that, a weight is too long for a file.
    size=lambda colors: (2 * colors, colors * (colors + 1) // 2),
    build=_best_fit_trap,
    grows="colors",
    seeded=False,
)

WORST_FIT_TRAP = Family(
    name="worst-fit-trap",
    title="Trap for Worst-Fit",
    summary="Worst-Fit spreads light edges over every color before a heavy one, while m stays 2.",
    parameters=(_colors(101),),  # Beyond that, the light edges fill more than a bin.
    size=lambda colors: (colors * (colors + 3) // 2, colors * (colors + 1) // 2),
    build=_worst_fit_trap,
    grows="colors",
    seeded=False,
)
