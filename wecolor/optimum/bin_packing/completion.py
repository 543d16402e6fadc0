"""Bin completion, after Korf: an exact search that fills the heaviest item's bin in every way."""

from __future__ import annotations

from collections import Counter
from collections.abc import Generator, Iterator, Sequence
from itertools import accumulate

from wecolor.optimum.bin_packing.interval import Interval, Narrowing
from wecolor.optimum.bin_packing.items import Pattern, Plan

MOST_REMEMBERED = 2**22
"""The most item counts to store, over all the dead ends that are remembered."""
BATCH = 40


def complete_bins(interval: Interval) -> Narrowing:
    """Try for one bin fewer than the best packing has, until that proves impossible."""
    items = interval.items
    while not interval.settled:
        bins = interval.upper - 1
        plan = yield from fit_in(bins, items.sizes, items.counts, items.capacity)
        if plan is None:
            interval.rule_out(bins)
            return
        interval.offer(plan)
        if interval.upper > bins:
            return  # It fitted only because the sizes were rounded down.


def fit_in(
    bins: int, sizes: Sequence[int], counts: Sequence[int], capacity: int
) -> Generator[None, None, Plan | None]:
    """A packing in at most `bins` bins, or None if there is none."""
    spare = bins * capacity - sum(size * count for size, count in zip(sizes, counts))
    if spare < 0:
        return None
    start = tuple(counts)
    failed: dict[tuple[int, ...], int] = {}
    stack: list[tuple[Pattern, tuple[int, ...], int, Iterator[tuple[int, Pattern] | None]]]
    stack = [((), start, spare, _fullest_first(_completions(sizes, start, capacity, spare)))]
    while stack:
        _, left, spare, completions = stack[-1]
        for completion in completions:
            yield
            if completion is None:
                continue
            waste, pattern = completion
            remaining = list(left)
            for kind, copies in pattern:
                remaining[kind] -= copies
            rest, room = tuple(remaining), spare - waste
            if not any(rest):
                return Counter([*(level[0] for level in stack[1:]), pattern])
            if failed.get(rest, -1) < room:
                ways = _fullest_first(_completions(sizes, rest, capacity, room))
                stack.append((pattern, rest, room, ways))
                break
        else:
            stack.pop()
            if len(failed) * len(sizes) < MOST_REMEMBERED:
                failed[left] = spare
    return None


def _fullest_first(
    completions: Iterator[tuple[int, Pattern] | None],
) -> Iterator[tuple[int, Pattern] | None]:
    """The completions, fullest first within each batch: there may be too many to sort whole."""
    batch = []
    for step, completion in enumerate(completions, 1):
        yield None
        if completion:
            batch.append(completion)
        if step % BATCH == 0 or (completion and not completion[0]):
            yield from sorted(batch)
            batch = []
    yield from sorted(batch)


def _completions(
    sizes: Sequence[int], left: Sequence[int], capacity: int, spare: int
) -> Iterator[tuple[int, Pattern] | None]:
    """The waste and pattern of each undominated bin for the heaviest item; None for a dead end."""
    kinds = [kind for kind, count in enumerate(left) if count]
    volume_from = [*accumulate((sizes[k] * left[k] for k in reversed(kinds)), initial=0)][::-1]
    # Each entry is a place in `kinds`, its copies, and the state before they went in.
    chosen: list[tuple[int, int, int, int, int]] = []
    at, room, allowed, passed = 0, capacity, spare, 0
    while True:
        # `passed` is the lightest size left out so far. If the waste would let it be added, or
        # swapped for a lighter item, a bin at least as good exists.
        while at < len(kinds) and max(0, room - volume_from[at]) <= allowed:
            size, count = sizes[kinds[at]], left[kinds[at]]
            copies = min(count, room // size)
            if copies:
                chosen.append((at, copies, room, allowed, passed))
                room -= copies * size
                allowed = min(allowed, passed - size - 1) if passed else allowed
            if copies < count:
                passed = size
            at += 1
        if at == len(kinds) and room <= allowed:
            yield room, tuple([(kinds[entry[0]], entry[1]) for entry in chosen])
        else:
            yield None
        if not chosen or (len(chosen) == 1 and chosen[0][1] == 1):
            return
        at, copies, room, allowed, passed = chosen.pop()
        size = sizes[kinds[at]]
        if copies > 1:
            chosen.append((at, copies - 1, room, allowed, passed))
            room -= (copies - 1) * size
            allowed = min(allowed, passed - size - 1) if passed else allowed
        # Lighter items are worth trying in its place only if together they outweigh it.
        at, allowed, passed = at + 1, min(allowed, room - size - 1, size - 1), size
