"""A subproblem of branch-and-price: what is left to pack after some decisions."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, replace
from operator import mul
from typing import Any

import numpy as np
from numpy.typing import NDArray

from wecolor.optimum.bin_packing.greedy import Stock
from wecolor.optimum.bin_packing.items import Items, Pattern, Plan
from wecolor.optimum.bin_packing.reduction import sure_bins

Array = NDArray[Any]
Group = tuple[int, ...]
"""Items that must share a bin, each given by its kind at the root."""


@dataclass(frozen=True)
class Node:
    """A subproblem. Its kinds are groups of items, heaviest first; at the root, single items."""

    capacity: int
    groups: list[Group]
    sizes: Array
    counts: Array
    clashes: Array
    """Whether two kinds, or two copies of one, are kept out of the same bin."""
    patterns: Array
    """The bins that the linear program knows of, as rows of copies."""
    basic: Array
    """Which patterns were in the last basis, from which the next solve starts."""
    slack: Array
    """Which kinds were in the last basis."""
    packed: Counter[Pattern]
    """The bins that are decided."""
    listed: bool = False
    """Whether `patterns` has every bin that a packing within the goal could use."""

    @classmethod
    def root(cls, items: Items, plan: Plan) -> Node:
        """The whole problem, less the sure bins. Its linear program starts from the plan."""
        packed, left = sure_bins(items)
        kinds = [kind for kind, count in enumerate(left) if count]
        column = {kind: at for at, kind in enumerate(kinds)}
        usable = [p for p in plan if all(copies <= left[kind] for kind, copies in p)]
        patterns = np.zeros((len(usable), len(kinds)), np.int32)
        for row, pattern in zip(patterns, usable):
            for kind, copies in pattern:
                row[column[kind]] = copies
        return cls(
            items.capacity,
            [(kind,) for kind in kinds],
            np.array(items.sizes, np.int64 if items.capacity < 2**62 else object)[kinds],
            np.array(left)[kinds],
            np.zeros((len(kinds), len(kinds)), bool),
            patterns,
            np.zeros(len(usable), bool),
            np.ones(len(kinds), bool),
            packed,
        )

    @property
    def most(self) -> Array:
        """The most copies of each kind in one bin."""
        fit = np.minimum(self.counts, self.capacity // self.sizes).astype(np.int32)
        return np.where(self.clashes.diagonal(), 1, fit)

    @property
    def cells(self) -> int:
        """The number of array cells that the node holds, as a measure of its memory."""
        return self.patterns.size + self.clashes.size

    def total(self, each: Array) -> int:
        """The exact sum, over all items, of a number given for each kind."""
        return sum(map(mul, each.tolist(), self.counts.tolist()))

    def with_bins(self, patterns: Array, repeats: Array) -> Node:
        """Decide on this many bins of each pattern."""
        counts, packed = self._after(patterns, repeats)
        return replace(self, counts=counts, packed=packed)._trimmed()

    def together(self, a: int, b: int) -> Node:
        """Glue one item of kind `a` to one of kind `b`, as a new kind."""
        glued = np.bincount([a, b], minlength=len(self.counts)).astype(np.int32)
        both = self._holds(a, b)
        # A pattern with both gives its place in the basis to its glued form.
        patterns = np.vstack([self.patterns, self.patterns[both] - glued])
        is_new = np.arange(len(patterns)) >= len(both)
        clashes = np.pad(self.clashes, (0, 1))
        clashes[-1] = clashes[:, -1] = clashes[a] | clashes[b]
        return replace(
            self,
            groups=[*self.groups, self.groups[a] + self.groups[b]],
            sizes=np.append(self.sizes, self.sizes[[a]] + self.sizes[[b]]),
            counts=np.append(self.counts - glued, 1),
            clashes=clashes,
            patterns=np.column_stack([patterns, is_new.astype(np.int32)]),
            basic=np.append(self.basic & ~both, self.basic[both]),
            slack=np.append(self.slack, False),
        )._trimmed()

    def apart(self, a: int, b: int) -> Node:
        """Let no bin hold both kinds."""
        clashes = self.clashes.copy()
        clashes[a, b] = clashes[b, a] = True
        keep = ~self._holds(a, b)
        return replace(self, clashes=clashes, patterns=self.patterns[keep], basic=self.basic[keep])

    def completed(self, patterns: Array, repeats: Array, tries: int) -> Plan:
        """A packing of everything: the decided bins, these, and the rest filled greedily."""
        counts, plan = self._after(patterns, repeats)
        for pattern, bins in Stock(self.sizes.tolist(), counts.tolist(), self.capacity).bins(tries):
            plan[self._unglued(pattern)] += bins
        return plan

    def _after(self, patterns: Array, repeats: Array) -> tuple[Array, Counter[Pattern]]:
        packed = self.packed.copy()
        patterns, repeats = patterns[repeats > 0], repeats[repeats > 0]
        for row, bins in zip(patterns, repeats.tolist()):
            packed[self._unglued([(kind, int(row[kind])) for kind in row.nonzero()[0]])] += bins
        return np.maximum(self.counts - repeats @ patterns, 0), packed

    def _unglued(self, contents: Iterable[tuple[int, int]]) -> Pattern:
        copies_of: dict[int, int] = {}
        for group, copies in contents:
            for kind in self.groups[group]:
                copies_of[kind] = copies_of.get(kind, 0) + copies
        return tuple(sorted(copies_of.items()))

    def _holds(self, a: int, b: int) -> Array:
        both: Array = (self.patterns[:, a] > 0) & (self.patterns[:, b] > (a == b))
        return both

    def _trimmed(self) -> Node:
        """The node without its used-up kinds, or the patterns that need more than is left."""
        kinds = np.flatnonzero(self.counts)
        kinds = kinds[np.argsort(-self.sizes[kinds], kind="stable")]
        keep = (self.patterns <= self.counts).all(axis=1)
        return replace(
            self,
            groups=[self.groups[kind] for kind in kinds],
            sizes=self.sizes[kinds],
            counts=self.counts[kinds],
            clashes=self.clashes[kinds][:, kinds],
            patterns=self.patterns[keep][:, kinds],
            basic=self.basic[keep],
            slack=self.slack[kinds],
        )
