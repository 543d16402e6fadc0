"""Gilmore and Gomory's linear program over bin patterns, solved by column generation on HiGHS.

The solver's floats only suggest prices. They are cut to whole numbers, and the bound is then
Farley's, which holds at any prices: all the items' worth over the most that one bin can be worth.
"""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import highspy
import numpy as np

from wecolor.optimum.bin_packing.interval import Narrowing
from wecolor.optimum.bin_packing.lower import ceil_div
from wecolor.optimum.bin_packing.node import Array, Node
from wecolor.optimum.bin_packing.pricing import Knapsack
from wecolor.optimum.deadline import Deadline

ONE = 2**40
"""The price of a whole bin."""
TOLERANCE = 1e-6
PRICING_STEPS = 30
MOST_DETAIL = 8
SPARE_PATTERNS = 4
"""How many patterns a subproblem inherits, for each kind."""

_OPTIONS: dict[str, bool | int | str] = {
    "output_flag": False,
    "presolve": "off",
    "simplex_scale_strategy": 0,
    "simplex_strategy": 4,  # Primal, since new patterns leave the last solution feasible.
}
_STATUS = highspy.HighsBasisStatus.kLower, highspy.HighsBasisStatus.kBasic


class _Proof(NamedTuple):
    """At these prices the items are worth `total`, and no bin is worth over `dearest`."""

    prices: Array
    total: int
    dearest: int


class Relaxation:
    """One node's linear program, in which a bin may be used a fraction of a time."""

    def __init__(self, node: Node, deadline: Deadline) -> None:
        self.start, self._deadline = node, deadline
        self.decided = node.packed.total()
        self.lower: int = self.decided + ceil_div(node.total(node.sizes), node.capacity)
        """Proved: no packing that the node allows has fewer bins."""
        self.solved = False
        """Whether there is a fractional packing. The solver may fail, or run out of time."""
        self.patterns = node.patterns[:0]
        self.usage = np.zeros(0)
        """How many times the fractional packing uses each pattern."""
        self._prices = np.zeros(len(node.counts), np.int64)
        self._proof = _Proof(self._prices, 0, 1)
        self._detail = 1
        self._highs = highspy.Highs()
        for option, value in _OPTIONS.items():
            self._highs.setOptionValue(option, value)

    def solve(self, hopeless: int, goal: int, spare: float = 0) -> Narrowing:
        """Add patterns until `lower` is `hopeless`, or the goal is met with `spare` bins over."""
        if self.lower >= hopeless:
            return
        self._load()
        while self._optimize():
            if self.decided + self.usage.sum() + spare <= max(goal, self.lower) + TOLERANCE:
                break
            yield
            patterns = self._price()
            if self.lower >= hopeless or not len(patterns):
                break
            self._add(patterns)
        yield

    def node(self) -> Node:
        """The node, with the patterns and the basis that its subproblems should start from."""
        basic, slack = self._basis()
        worth = np.where(basic, 2 * ONE, self.patterns @ self._prices)
        keep = np.argsort(-worth, kind="stable")[: SPARE_PATTERNS * len(slack)]
        patterns = self.patterns[keep]
        return replace(self.start, patterns=patterns, basic=basic[keep], slack=slack, listed=False)

    def narrowed(self, goal: int) -> Node:
        """The node, with a list of all the bins that a packing in `goal` could use, if short."""
        node, (prices, total, dearest) = self.node(), self._proof
        # Each bin must make up for all that the others cannot be worth.
        least = total - (goal - self.decided - 1) * dearest
        if self.start.listed:
            patterns = self.start.patterns[self.start.patterns @ prices >= least]
        elif least <= 0:
            return node
        else:
            # Items that are worth nothing belong in the list too.
            knapsack = Knapsack(node, np.maximum(prices, 1), self._detail, self._deadline)
            if (every := knapsack.every(least - 1)) is None:
                return node
            patterns = every
        basis = {row.tobytes() for row in node.patterns[node.basic]}
        basic = np.array([row.tobytes() in basis for row in patterns], bool)
        return replace(node, patterns=patterns, basic=basic, listed=True)

    def _load(self) -> None:
        node, kinds = self.start, len(self.start.counts)
        self._highs.addRows(kinds, node.counts, np.full(kinds, np.inf), 0, [], [], [])
        self._add(node.patterns)
        # A bin for each kind alone keeps the program feasible, whatever was decided.
        self._add(np.diag(node.most))
        basis = highspy.HighsBasis()
        basis.col_status = [_STATUS[basic] for basic in node.basic.tolist() + [False] * kinds]
        basis.row_status = [_STATUS[basic] for basic in node.slack.tolist()]
        basis.alien = True
        self._highs.setBasis(basis)

    def _add(self, patterns: Array) -> None:
        rows, kinds = np.nonzero(patterns)
        count = len(patterns)
        costs, least, most = np.ones(count), np.zeros(count), np.full(count, np.inf)
        starts = np.searchsorted(rows, np.arange(count))
        copies = patterns[rows, kinds]
        self._highs.addCols(count, costs, least, most, len(rows), starts, kinds, copies)
        self.patterns = np.vstack([self.patterns, patterns])

    def _optimize(self) -> bool:
        highs = self._highs
        highs.setOptionValue("time_limit", highs.getRunTime() + self._deadline.left)
        highs.run()
        self.solved = highs.getModelStatus() == highspy.HighsModelStatus.kOptimal
        if self.solved:
            solution = highs.getSolution()
            self.usage = np.maximum(solution.col_value, 0)
            self._prices = (np.clip(solution.row_dual, 0, 1) * ONE).astype(np.int64)
        return self.solved

    def _basis(self) -> tuple[Array, Array]:
        """Which patterns are in the basis, and which kinds."""
        _, variables = self._highs.getBasicVariables()  # type: ignore[attr-defined]
        basic, slack = np.zeros(len(self.patterns), bool), np.zeros(len(self._prices), bool)
        basic[variables[variables >= 0]] = True
        slack[-1 - variables[variables < 0]] = True
        return basic, slack

    def _price(self) -> Array:
        """Patterns that would save bins. Looking for them also raises `lower`."""
        node, prices = self.start, self._prices
        if node.listed:
            self._prove(int((node.patterns @ prices).max(initial=0)))
            return node.patterns[:0]
        least = int((self.patterns @ prices).max()) + (ONE >> 28)
        while True:
            knapsack = Knapsack(node, prices, self._detail, self._deadline)
            patterns, most = knapsack.promising(least)
            if most > least and not len(patterns):
                patterns, most = knapsack.best(least, PRICING_STEPS * self._detail**2)
            self._prove(most)
            exhausted = self._detail == MOST_DETAIL or self._deadline.passed
            if len(patterns) or most <= least or exhausted:
                return patterns
            self._detail *= 2

    def _prove(self, dearest: int) -> None:
        self._proof = proof = _Proof(self._prices, self.start.total(self._prices), max(1, dearest))
        self.lower = max(self.lower, self.decided + ceil_div(proof.total, proof.dearest))
