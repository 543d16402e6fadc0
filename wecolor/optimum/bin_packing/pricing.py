"""The most valuable bins at given prices: a knapsack problem, solved in whole numbers.

A table over a coarse grid, with sizes rounded down, bounds what any room can still earn. It
steers a search over the true sizes, so the bins found do fit and the bound does hold.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from wecolor.optimum.bin_packing.node import Array, Node
from wecolor.optimum.deadline import Deadline

TABLE_CELLS = 2**20
MOST_LISTED = 5000
WIDTH = 100
"""How many partial bins are extended at once."""


class Priced(NamedTuple):
    """Bins worth more than was asked, as rows of copies, and a value that no bin exceeds."""

    patterns: Array
    most: int


class _Partial(NamedTuple):
    """Partly filled bins, one a row."""

    taken: Array
    allowed: Array
    room: Array
    value: Array


class _Moves(NamedTuple):
    """Ways to put one more lot in a partial bin, the most promising first."""

    rows: Array
    lots: Array
    promise: Array


class Knapsack:
    """Kinds come in lots of 1, 2, 4, … copies, so that each lot is either in a bin or not."""

    def __init__(self, node: Node, prices: Array, detail: int, deadline: Deadline) -> None:
        sizes, most, capacity = node.sizes, node.most, node.capacity
        lots = [
            (kind, copies)
            for kind in np.flatnonzero(prices).tolist()
            for copies in _lots(int(most[kind]))
        ]
        self._kinds, self._copies = np.array(lots, np.int64).reshape(-1, 2).T
        self._sizes = sizes[self._kinds] * self._copies.astype(sizes.dtype)
        self._values = prices[self._kinds] * self._copies
        self._follows = np.triu(~node.clashes[self._kinds][:, self._kinds], 1)
        self._capacity, self._width, self._deadline = capacity, len(sizes), deadline
        self._unit = capacity * (len(lots) + 1) // (TABLE_CELLS * detail) + 1
        self._cells = (self._sizes // self._unit).astype(np.int64)
        self._table = _table(self._cells, self._values, capacity // self._unit)

    def promising(self, least: int) -> Priced:
        """From each first lot, follow the table to a bin worth over `least`. It may miss them."""
        bins, found = self._empty(), []
        promise = self._promises(bins)
        lots = np.argsort(-promise[0], kind="stable")[:WIDTH]
        rows = np.zeros_like(lots)
        while (keep := promise[rows, lots] > least).any() and not self._deadline.passed:
            bins = self._extended(bins, rows[keep], lots[keep])
            promise = self._promises(bins)
            rows, lots = np.arange(len(promise)), promise.argmax(axis=1)
            found.append(bins.taken[(bins.value > least) & (promise[rows, lots] <= least)])
        return Priced(self._patterns(found), int(self._table[0, -1]))

    def best(self, least: int, steps: int) -> Priced:
        """Branch and bound, for at most `steps` steps, for bins worth over `least`."""
        bins, found = self._empty(), []
        stack = [(bins, self._moves(bins, least))]
        while stack and steps and not self._deadline.passed:
            bins, moves = stack.pop()
            if len(moves.rows) > WIDTH:
                stack.append((bins, _Moves(*(column[WIDTH:] for column in moves))))
            keep = np.flatnonzero(moves.promise[:WIDTH] > least)
            if len(keep):
                steps -= 1
                bins = self._extended(bins, moves.rows[keep], moves.lots[keep])
                found.append(bins.taken[bins.value > least])
                least = max(least, int(bins.value.max()))
                stack.append((bins, self._moves(bins, least)))
        most = max([least, *(int(moves.promise.max(initial=0)) for _, moves in stack)])
        return Priced(self._patterns(found)[-WIDTH:], most)

    def every(self, least: int) -> Array | None:
        """All the bins worth over `least`, or None if there are too many."""
        bins, found = self._empty(), []
        affordable = min(MOST_LISTED, 2 * TABLE_CELLS // len(self._kinds))
        while len((moves := self._moves(bins, least)).rows):
            affordable -= len(moves.rows)
            if affordable < 0:
                return None
            bins = self._extended(bins, moves.rows, moves.lots)
            found.append(bins.taken[bins.value > least])
        patterns = self._patterns(found)
        return patterns[list({row.tobytes(): at for at, row in enumerate(patterns)}.values())]

    def _moves(self, bins: _Partial, least: int) -> _Moves:
        promise = self._promises(bins)
        rows, lots = np.nonzero(promise > least)
        order = np.argsort(-promise[rows, lots], kind="stable")
        return _Moves(rows[order], lots[order], promise[rows, lots][order])

    def _empty(self) -> _Partial:
        nothing = np.zeros((1, len(self._kinds)), bool)
        room = np.array([self._capacity], self._sizes.dtype)
        return _Partial(nothing, ~nothing, room, np.zeros(1, np.int64))

    def _promises(self, bins: _Partial) -> Array:
        """The most each bin could be worth if each lot went in next; -1 where it cannot."""
        cells = (bins.room // self._unit).astype(np.int64)[:, None] - self._cells
        after = np.arange(1, len(self._kinds) + 1) * self._table.shape[1]
        promise = self._table.take(after + cells, mode="clip") + self._values + bins.value[:, None]
        return np.where(bins.allowed & (self._sizes <= bins.room[:, None]), promise, -1)

    def _extended(self, bins: _Partial, rows: Array, lots: Array) -> _Partial:
        taken = bins.taken[rows]
        taken[np.arange(len(rows)), lots] = True
        return _Partial(
            taken,
            bins.allowed[rows] & self._follows[lots],
            bins.room[rows] - self._sizes[lots],
            bins.value[rows] + self._values[lots],
        )

    def _patterns(self, found: list[Array]) -> Array:
        taken = np.concatenate([np.zeros((0, len(self._kinds)), bool), *found])
        rows, lots = np.nonzero(taken)
        patterns = np.zeros((len(taken), self._width), np.int32)
        np.add.at(patterns, (rows, self._kinds[lots]), self._copies[lots])
        return patterns


def _lots(copies: int) -> list[int]:
    """Numbers whose subsets sum to everything from 0 to `copies`."""
    lots = [1 << bit for bit in range(copies.bit_length() - 1)]
    return [*lots, copies - sum(lots)] if copies else []


def _table(cells: Array, values: Array, room: int) -> Array:
    """Row i, column r: the most that the lots from i on are worth in r cells."""
    table = np.empty((len(cells) + 1, room + 1), np.int64)
    table[-1] = 0
    for lot, size, value in reversed([*zip(range(len(cells)), cells.tolist(), values.tolist())]):
        row, below = table[lot], table[lot + 1]
        row[:size] = below[:size]
        np.maximum(below[size:], below[: room + 1 - size] + value, out=row[size:])
    return table
