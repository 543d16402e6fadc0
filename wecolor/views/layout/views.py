"""Which views suit an instance, and which of them explains it best."""

from __future__ import annotations

from wecolor.model.document import VIEWS
from wecolor.model.instance import Instance, once
from wecolor.model.structure import find_cycle, is_bin_packing, is_classical, pairs
from wecolor.views.layout.order import is_one_way, matrix_shape, sides_of

MOST_ROWS = 300
"""The most rows or columns of a matrix."""
MOST_PORTS = 16
"""The most inputs or outputs of a switch."""
NEEDS = {
    "bins": "all the edges to join one pair of vertices",
    "matrix": f"at most {MOST_ROWS} rows and columns",
    "switch": f"a bipartite graph with at most {MOST_PORTS} vertices a side",
}


def views_of(instance: Instance) -> tuple[str, ...]:
    longest = max(matrix_shape(instance))
    suits = (
        is_bin_packing(instance),
        True,
        longest <= MOST_ROWS,
        sides_of(instance) is not None and longest <= MOST_PORTS,
    )
    return tuple(view for view, suited in zip(VIEWS, suits) if suited)


@once
def chosen_view(instance: Instance) -> str:
    views = views_of(instance)
    if "bins" in views:
        return "bins"
    if "matrix" in views and is_dense(instance):
        return "matrix"
    return "switch" if "switch" in views and _is_small_network(instance) else "graph"


def is_dense(instance: Instance) -> bool:
    """Whether the graph would be a tangle of lines, however its vertices stood."""
    lines, count = len(pairs(instance)), len(instance.vertices)
    rows, columns = matrix_shape(instance)
    possible = rows * columns if sides_of(instance) else count * (count - 1) / 2
    full = lines >= possible / 4
    if is_classical(instance):
        return lines > 45 and (lines >= 8 * count or (full and lines >= 3.5 * count))
    crowded = full and lines > 9 and instance.size > 60 and find_cycle(instance) is not None
    return crowded or (lines > 24 and (lines >= 8 * count or (full and lines >= 2.5 * count)))


def _is_small_network(instance: Instance) -> bool:
    """Calls from a few inputs to a few outputs. A tree or a matching problem is not read so."""
    small = max(matrix_shape(instance)) <= 6 and instance.n <= 8
    tangled = find_cycle(instance) is not None
    return small and tangled and is_one_way(instance) and not is_classical(instance)
