"""The optimum and m of a small instance, proved by work that depends only on its size.

The app's solvers race a clock and may be improved, and either would change which variants are
drawn. Here an optimum is proved exactly when First-Fit, sorted or not, meets a counting bound, or
when there are at most `MAX_EDGES` edges.
"""

from __future__ import annotations

import math

from wecolor.algorithms.first_fit import first_fit, first_fit_decreasing
from wecolor.algorithms.loads.room import room_finder
from wecolor.errors import InputError
from wecolor.model.instance import Instance, once
from wecolor.model.steps import colors_of
from wecolor.results.run import color

MAX_EDGES = 16


class Unproved(InputError):
    """The number cannot be proved within the fixed count of work."""


@once
def first_fit_colors(instance: Instance) -> list[int]:
    return colors_of(first_fit(range(instance.size), room_finder(instance)), instance.size)


@once
def sorted_fit_colors(instance: Instance) -> list[int]:
    return colors_of(first_fit_decreasing(instance), instance.size)


@once
def counting_bound(instance: Instance) -> int:
    """The colors that some vertex needs for its total weight, or for its edges over 1/2."""
    heavy = [2 * weight.numerator > weight.denominator for weight in instance.weights]
    most_heavy = max(sum(heavy[e] for e in edges) for edges in instance.incident)
    return max(1, math.ceil(instance.n), most_heavy)


def optimal_colors(instance: Instance, fixed: bool = False) -> list[int]:
    """A coloring with the fewest colors, numbered from 1. Raises `Unproved`.

    An instance that is `fixed` is not drawn, so a larger one may also have the solvers' quick
    bounds, which read no clock. Better ones could only accept more sets.

    >>> optimal_colors(Instance.from_edges(("a", "b", w) for w in (0.4, 0.4, 0.3, 0.3, 0.3, 0.3)))
    [1, 2, 1, 1, 2, 2]
    """
    best, least = first_fit_colors(instance), counting_bound(instance)
    if max(best) > least:
        best = min(best, sorted_fit_colors(instance), key=max)
    if max(best) == least:
        return best
    if instance.size <= MAX_EDGES:
        from wecolor.teaching.homework.subsets import optimal_within  # It loads numpy.

        return optimal_within(instance, max(best) - 1) or best
    if fixed and (quick := color(instance, "best", time_limit=0)).colors_used == quick.lower_bound:
        used = sorted(set(quick.colors))
        return [used.index(number) + 1 for number in quick.colors]
    raise Unproved(
        "The answer cannot be proved within the fixed count of work. "
        f"Use at most {MAX_EDGES} edges or items, for which it always can."
    )


def bins_needed(instance: Instance, fixed: bool = False) -> list[int]:
    """The bins that each vertex needs for its own edges. Raises `Unproved`."""
    needs: dict[tuple[int, ...], int] = {}
    for edges in set(instance.incident):
        weights = tuple(instance.weights[e] for e in edges)
        items = Instance(("a", "b"), (0,) * len(edges), (1,) * len(edges), weights)
        needs[edges] = max(optimal_colors(items, fixed))
    return [needs[edges] for edges in instance.incident]


def proved_m(instance: Instance, fixed: bool = False) -> int:
    """Raises `Unproved`."""
    return max(bins_needed(instance, fixed))
