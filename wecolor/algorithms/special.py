"""The special bounds: sharper guarantees on bin packing, classical instances and light edges."""

from __future__ import annotations

from collections.abc import Callable

from wecolor.algorithms.entry import MANUAL
from wecolor.model.bounds import Guarantee
from wecolor.model.instance import Instance
from wecolor.model.structure import is_bin_packing, is_classical, largest_weight

CLASSICAL = "all weights over 1/2"
_GREEDY = Guarantee("2Δ − 1", MANUAL, CLASSICAL)
_LIGHT = Guarantee("2⌈(n − B)/(1 − B)⌉ − 1", MANUAL, "no weight over 1/2")


def special(formula: str, source: str, *, any_fit: bool) -> Callable[[Instance], list[Guarantee]]:
    """The special bounds of a greedy algorithm, given its formula on bin packing.

    An `any_fit` rule takes a new color only when no color in use has room.
    """

    def guarantees(instance: Instance) -> list[Guarantee]:
        light = any_fit and instance.size > 0 and 2 * largest_weight(instance) <= 1
        return [
            *[Guarantee(formula, source, "bin packing")] * is_bin_packing(instance),
            *[_GREEDY] * is_classical(instance),
            *[_LIGHT] * light,
        ]

    return guarantees
