"""Quick lower bounds on an algorithm's colors, so that `best` can skip a run that cannot win."""

from collections import Counter
from collections.abc import Sequence

from wecolor.algorithms.weight_types import TypeOf
from wecolor.model.instance import Instance
from wecolor.model.sizes import sizes_of
from wecolor.optimum.solver import Solver


def harmonic_colors(solver: Solver, type_of: TypeOf) -> int:
    """The colors that Harmonic opens at the vertex that sets m, or fewer if sizes are rounded."""
    instance, vertex = solver.instance, solver.m.vertex
    if vertex is None:
        return 0
    sizes, opened = sizes_of(instance), 0
    room: dict[tuple[int, int], int] = {}
    for edge in instance.incident[vertex]:
        slot = instance.far_end(edge, vertex), type_of(instance.weights[edge])
        if room.get(slot, -1) < sizes.down[edge]:
            room[slot], opened = sizes.unit, opened + 1
        room[slot] -= sizes.down[edge]
    return opened


def kept_degree(instance: Instance, edges: Sequence[int], limit: int) -> int:
    """The most kept edges at a vertex: either all are kept, or some vertex reaches the limit."""
    degrees = Counter(map(instance.sources.__getitem__, edges))
    degrees.update(map(instance.targets.__getitem__, edges))
    return min(limit, max(degrees.values(), default=0))
