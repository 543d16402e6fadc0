"""The algorithms, a module a family, and the registry that pages, commands and tests read.

An *algorithm* is a generator of steps; its comments number the lines of its pseudocode.
Its *entry* describes it. An *obstacle* is the reason why it does not apply to an instance.
"""

from collections.abc import Sequence

from wecolor.algorithms.best import best_of
from wecolor.algorithms.best_fit import BEST_FIT, BEST_FIT_DECREASING, WORST_FIT
from wecolor.algorithms.bfs_packing import BFS_PACKING
from wecolor.algorithms.entry import Algorithm
from wecolor.algorithms.first_fit import FIRST_FIT, FIRST_FIT_DECREASING
from wecolor.algorithms.harmonic import HARMONIC, MERGED_HARMONIC, NEXT_FIT
from wecolor.algorithms.heavy_first import GAJJALA_KHAN, KHAN_SINGH
from wecolor.algorithms.recoloring import KONIG, VIZING
from wecolor.algorithms.trees import TREE_HARMONIC, TREE_MERGED_HARMONIC, TREE_NEXT_FIT
from wecolor.errors import InputError
from wecolor.model.instance import Instance
from wecolor.model.options import Options
from wecolor.model.steps import Step
from wecolor.wording import quoted

_RESERVED = (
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
REPLACEABLE = (
    MERGED_HARMONIC,
    TREE_MERGED_HARMONIC,
    BEST_FIT,
    WORST_FIT,
    BEST_FIT_DECREASING,
    KONIG,
    VIZING,
)
"""The built-in algorithms whose names a plug-in may take. Add any new one here."""

_DIRECT = *_RESERVED, *REPLACEABLE
BUILT_IN = {algorithm.name: algorithm for algorithm in (*_DIRECT, best_of(_DIRECT))}
REGISTRY = BUILT_IN.copy()
"""The built-in algorithms, and the plug-ins as they are added."""


def lookup(name: str) -> Algorithm:
    """The registry's entry for an algorithm's name, or an InputError that lists the names."""
    if not isinstance(name, str) or name not in REGISTRY:
        names = ", ".join(REGISTRY)
        raise InputError(f"There is no algorithm {quoted(str(name))}. Choose: {names}.")
    return REGISTRY[name]


def next_choice(
    name: str, instance: Instance, colors: Sequence[int | None], options: Options | None = None
) -> Step | None:
    """The step that a built-in algorithm takes next from these colors, which need not be its own.

    `colors` is in arrival order, with 0 or None for an edge that has none, and may stop short.
    The step is for the first such edge in the algorithm's order, and None if there is none.

    >>> items = Instance.from_edges(("a", "b", size) for size in (0.5, 0.3, 0.2))
    >>> next_choice("worst-fit", items, [1, 2])
    Step(edge=2, color=2, rule='emptiest', closed=0, type=0, at=-1)
    """
    entry = BUILT_IN.get(name) or lookup(name)  # A plug-in that took the name cannot resume.
    if not (resume := entry.resume):
        raise InputError(f"{entry.title} cannot go on from someone else's colors.")
    given = {edge: color for edge, color in enumerate(colors) if color}
    return next(resume(instance, options or Options(), given), None)
