"""Decide with CP-SAT whether k colors are enough.

A variable counts the edges of one kind (the same ends and weight) that have one color, so identical
edges are never told apart. Sizes are rounded down if they must be, which keeps a refutation true.
A coloring that overflows with the true weights has its overfull bins forbidden, and is tried again.
"""

from __future__ import annotations

import sys
from collections import Counter, defaultdict
from concurrent.futures import ThreadPoolExecutor, wait
from fractions import Fraction
from typing import TYPE_CHECKING

from wecolor.model.checker import check
from wecolor.model.instance import Instance
from wecolor.model.sizes import Sizes
from wecolor.optimum.coloring.exhaustive import Undecided
from wecolor.optimum.deadline import Deadline

if TYPE_CHECKING:
    from ortools.sat.python.cp_model import CpModel, CpSolver, IntVar

    Counts = list[list[IntVar]]

MAX_VARIABLES = 30_000
_BITS = 30


def loading_time() -> float:
    """The seconds to allow for importing the solver, which cannot be cut short."""
    return 0 if "ortools.sat.python.cp_model" in sys.modules else 1


class Model:
    """The instance as kinds of edges, numbered from the heaviest at the vertex `anchor`."""

    def __init__(self, instance: Instance, anchor: int) -> None:
        self._instance = instance
        sizes = Sizes(instance.weights, _BITS)
        alike: dict[tuple[int, int, int], list[int]] = defaultdict(list)
        for edge, (u, v) in enumerate(zip(instance.sources, instance.targets)):
            alike[sizes.ranks[edge], min(u, v), max(u, v)].append(edge)
        kinds = sorted(alike, key=lambda kind: (anchor not in kind[1:], kind))
        self._edges = [alike[kind] for kind in kinds]
        self._kind = {edge: kind for kind, edges in enumerate(self._edges) for edge in edges}
        self._unit, self._size = sizes.unit, [sizes.size_of_rank[rank] for rank, _, _ in kinds]
        self._at: dict[int, list[int]] = defaultdict(list)
        for kind, (_, u, v) in enumerate(kinds):
            self._at[u].append(kind)
            self._at[v].append(kind)
        half, third = (sizes.ranks_over(Fraction(1, k)) for k in (2, 3))
        self._most = [1 if rank < half else 2 if rank < third else None for rank, _, _ in kinds]
        """1 for a kind over 1/2, and 2 for another over 1/3: as many as a bin holds."""
        self._apart = {kind for kind in self._at[anchor] if self._most[kind] == 1}
        """The kinds whose edges all need different colors. They come first."""

    def color(self, k: int, deadline: Deadline, seed: int) -> list[int] | None:
        """A coloring with at most k colors, or None if there is none. Raises `Undecided`."""
        if len(self._edges) * k > MAX_VARIABLES:
            raise Undecided
        from ortools.sat.python.cp_model import CpModel

        model = CpModel()
        counts = self._count(model, k, deadline)
        self._limit_loads(model, counts, deadline)
        while solved := _solve(model, deadline, seed):
            colors = [0] * self._instance.size
            for edges, row in zip(self._edges, counts):
                taken = (c for c, count in enumerate(row, 1) for _ in range(solved.value(count)))
                for edge, color in zip(edges, taken):
                    colors[edge] = color
            if not (violations := check(self._instance, colors).violations):
                return colors
            for violation in violations:
                _stop_at(deadline)
                _forbid(model, counts, Counter(self._kind[e - 1] for e in violation.edges))
        return None

    def _count(self, model: CpModel, k: int, deadline: Deadline) -> Counts:
        """Colors are interchangeable, so name them by first use: edge i has one of the first i."""
        counts, seen = [], 0
        for kind, edges in enumerate(self._edges):
            _stop_at(deadline)
            allowed = range(seen if kind in self._apart else 0, seen := seen + len(edges))
            most = min(len(edges), self._most[kind] or len(edges))
            counts.append([model.new_int_var(0, most if c in allowed else 0, "") for c in range(k)])
            model.add(sum(counts[-1]) == len(edges))
        return counts

    def _limit_loads(self, model: CpModel, counts: Counts, deadline: Deadline) -> None:
        """Add the capacity constraints, and redundant limits on large edges that speed it up."""
        from ortools.sat.python.cp_model import LinearExpr

        for kinds in self._at.values():
            sizes = [self._size[kind] for kind in kinds]
            for bin_ in zip(*(counts[kind] for kind in kinds)):
                _stop_at(deadline)
                model.add(LinearExpr.weighted_sum(bin_, sizes) <= self._unit)
                for most in 1, 2:
                    large = [x for x, kind in zip(bin_, kinds) if (self._most[kind] or 3) <= most]
                    model.add(sum(large) <= most)


def _forbid(model: CpModel, counts: Counts, copies: Counter[int]) -> None:
    """Forbid any color to have this many edges of each of these kinds."""
    for color in range(len(counts[0])):
        fewer = {kind: model.new_bool_var("") for kind in copies}
        for kind, literal in fewer.items():
            model.add(counts[kind][color] < copies[kind]).only_enforce_if(literal)
        model.add_bool_or(fewer.values())


def _stop_at(deadline: Deadline) -> None:
    if deadline.passed:
        raise Undecided


def _solve(model: CpModel, deadline: Deadline, seed: int) -> CpSolver | None:
    """The solver with its solution, or None if it proved that there is none."""
    from ortools.sat.python import cp_model

    solver = cp_model.CpSolver()
    solver.parameters.max_time_in_seconds = deadline.left
    solver.parameters.random_seed = seed % 2**31
    solver.parameters.num_workers = 1
    solver.parameters.catch_sigint_signal = False
    solver.parameters.linearization_level = 0
    # In a thread of its own, so that Ctrl+C reaches Python at once.
    with ThreadPoolExecutor(1) as thread:
        try:
            solving = thread.submit(solver.solve, model)
            while not wait([solving], 0.2).done:  # On Windows an endless wait hears no Ctrl+C.
                pass
            status = solving.result()
        finally:
            solver.stop_search()
    if status == cp_model.INFEASIBLE:
        return None
    if status not in (cp_model.OPTIMAL, cp_model.FEASIBLE):
        raise Undecided
    return solver
