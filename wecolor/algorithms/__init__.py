"""The algorithms, a module a family, and the registry that pages, commands and tests read.

An *algorithm* is a generator of steps; its comments number the lines of its pseudocode.
Its *entry* describes it. An *obstacle* is the reason why it does not apply to an instance.
"""

from wecolor.algorithms.best import best_of
from wecolor.algorithms.bfs_packing import BFS_PACKING
from wecolor.algorithms.entry import Algorithm
from wecolor.algorithms.first_fit import FIRST_FIT, FIRST_FIT_DECREASING
from wecolor.algorithms.harmonic import HARMONIC, NEXT_FIT
from wecolor.algorithms.heavy_first import GAJJALA_KHAN, KHAN_SINGH
from wecolor.algorithms.trees import TREE_HARMONIC, TREE_NEXT_FIT
from wecolor.errors import InputError
from wecolor.wording import quoted

_DIRECT = (
    NEXT_FIT,
    HARMONIC,
    FIRST_FIT,
    FIRST_FIT_DECREASING,
    BFS_PACKING,
    TREE_NEXT_FIT,
    TREE_HARMONIC,
    KHAN_SINGH,
    GAJJALA_KHAN,
)

REGISTRY = {algorithm.name: algorithm for algorithm in (*_DIRECT, best_of(_DIRECT))}


def lookup(name: str) -> Algorithm:
    """The registry's entry for an algorithm's name, or an InputError that lists the names."""
    if not isinstance(name, str) or name not in REGISTRY:
        names = ", ".join(REGISTRY)
        raise InputError(f"There is no algorithm {quoted(str(name))}. Choose: {names}.")
    return REGISTRY[name]
