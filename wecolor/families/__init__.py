"""Ready-made instances. A *family* generates them from parameters and a seed, and an *example* is
one fixed instance. The commands' flags and the app's form are built from `FAMILIES`.
"""

from __future__ import annotations

from wecolor.errors import InputError
from wecolor.families.dice import Dice
from wecolor.families.family import Family, Parameter, Value, check_size
from wecolor.families.randomized import BIN_PACKING, CACTUS, CLOS, PLANTED, RANDOM, TREE
from wecolor.families.tight import TIGHT_HARMONIC, TIGHT_NEXT_FIT
from wecolor.families.traps import BEST_FIT_TRAP, WORST_FIT_TRAP
from wecolor.formats.options import MAX_EDGES
from wecolor.model.instance import Instance
from wecolor.wording import quoted

__all__ = ["FAMILIES", "Family", "Parameter", "Value", "family_named", "generate"]

_SEEDED = RANDOM, CLOS, TREE, CACTUS, BIN_PACKING, PLANTED
_ALL = *_SEEDED, TIGHT_HARMONIC, TIGHT_NEXT_FIT, BEST_FIT_TRAP, WORST_FIT_TRAP
FAMILIES: dict[str, Family] = {family.name: family for family in _ALL}


def family_named(name: str) -> Family:
    if name not in FAMILIES:
        raise InputError(f"There is no family {quoted(name)}. Choose: {', '.join(FAMILIES)}.")
    return FAMILIES[name]


def generate(
    family: str, *, seed: int = 0, max_edges: int = MAX_EDGES, **parameters: Value
) -> Instance:
    """Return an instance of a family. The same seed and parameters always give the same one.

    >>> generate("clos", inputs=2, outputs=3, edges=10, weights="light")
    <Instance: 5 vertices, 10 edges>
    """
    entry = family_named(family)
    instance = entry.build(Dice(seed), **entry.settle(parameters, max_edges))
    check_size(len(instance.vertices), instance.size, max_edges)  # planted only estimates its size
    return instance
