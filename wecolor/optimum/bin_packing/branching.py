"""From fractional packings to whole ones: diving, and branch-and-price."""

from __future__ import annotations

from collections import Counter
from collections.abc import Generator

import numpy as np

from wecolor.optimum.bin_packing.interval import Interval, Narrowing
from wecolor.optimum.bin_packing.lower import Bound
from wecolor.optimum.bin_packing.node import Group, Node
from wecolor.optimum.bin_packing.relaxation import TOLERANCE, Relaxation
from wecolor.optimum.deadline import Deadline

ROUND_UP = 0.3
"""A pattern that is this close to being used once more is rounded up."""
ROUNDING_TRIES = 20
REPAIR_NODES = 30
ROOMY = 0.05
"""A fractional packing with this much of a bin to spare is not worth improving."""
MOST_CELLS = 2**26
"""The memory for nodes that wait. Past it the oldest are dropped, and with them any proof."""

Failures = Counter[Group]
"""How often a decision about each group of items has led straight to a dead end."""


def branch_and_price(interval: Interval, deadline: Deadline) -> Narrowing:
    """Get a lower bound from the linear program, dive for a packing, then branch."""
    root = yield from relax(interval, deadline)
    path = yield from dive(interval, root, deadline)
    failures: Failures = Counter()
    # A dive that misses has mostly gone wrong near its end, so back up by ever more steps.
    while path:
        yield from _branch(interval, path.pop(), failures, deadline, REPAIR_NODES)
    while root.solved and not interval.settled:
        goal = interval.goal
        if (yield from _branch(interval, root.node(), failures, deadline)):
            interval.rule_out(goal)
        elif interval.goal == goal:
            return


def relax(interval: Interval, deadline: Deadline) -> Generator[None, None, Relaxation]:
    """Solve the linear program, raise the interval's lower end by it, and return the program."""
    root = Relaxation(Node.root(interval.items, interval.plan), deadline)
    interval.prove(_by_prices(root))
    for _ in root.solve(interval.upper, interval.goal):
        interval.prove(_by_prices(root))
        yield
    return root


def _by_prices(root: Relaxation) -> Bound:
    edges = "its edges"
    if root.decided:
        edges = f"{root.decided:,} of the bins cannot be filled better, and the edges left"
    return Bound(
        root.lower,
        f"{edges} can be priced so that any that fit in one bin cost at most 1, "
        f"yet together they cost more than {root.lower - root.decided - 1:,}",
    )


def dive(
    interval: Interval, relaxed: Relaxation, deadline: Deadline
) -> Generator[None, None, list[Node]]:
    """Round the linear program: fix its whole bins, or else its most used one, and solve again.

    It returns some of the nodes from which the goal was still in reach, most from near the end.
    """
    path: list[Node] = []
    while relaxed.solved and relaxed.lower < interval.upper:
        _round(interval, relaxed)
        yield
        repeats = (relaxed.usage + TOLERANCE).astype(np.int64)
        if not repeats.any():
            repeats[relaxed.usage.argmax()] = 1
        node = relaxed.node().with_bins(relaxed.patterns, repeats)
        if not node.groups:
            break
        relaxed = Relaxation(node, deadline)
        yield from relaxed.solve(interval.upper, interval.goal)
        if relaxed.solved and relaxed.lower <= interval.goal:
            if len(path) > 1 and len(path[-2].groups) < 2 * len(node.groups):
                path.pop()
            path.append(relaxed.node())
    return path


def _round(interval: Interval, relaxed: Relaxation) -> None:
    repeats = (relaxed.usage + ROUND_UP).astype(np.int64)
    interval.offer(relaxed.start.completed(relaxed.patterns, repeats, ROUNDING_TRIES))


def _branch(
    interval: Interval, top: Node, failures: Failures, deadline: Deadline, nodes: int = -1
) -> Generator[None, None, bool]:
    """Ryan and Foster's search, of `nodes` nodes if given: two kinds share a bin, or never do.

    It returns whether it has proved that no packing below `top` meets the goal.
    """
    goal, whole = interval.goal, True
    stack: list[tuple[Node, list[Group]]] = [(top, [])]
    while stack and nodes and interval.goal == goal:
        nodes -= 1
        node, decided = stack.pop()
        relaxed = Relaxation(node, deadline)
        yield from relaxed.solve(goal + 1, goal, ROOMY)
        if relaxed.lower > goal:
            failures.update(decided)
            continue
        if not relaxed.solved:
            return False
        _round(interval, relaxed)
        yield
        if not (pair := _pair(relaxed, failures)):
            return False
        node, decided = relaxed.narrowed(goal), [node.groups[kind] for kind in pair]
        while sum(waiting.cells for waiting, _ in stack) > MOST_CELLS:
            del stack[0]
            whole = False
        stack += [(node.apart(*pair), decided), (node.together(*pair), decided)]
    return whole and not stack


def _pair(relaxed: Relaxation, failures: Failures) -> tuple[int, int] | None:
    """Two kinds that share a fraction of a bin: those that failed most, and then the heaviest."""
    node, used = relaxed.start, relaxed.usage > TOLERANCE
    shared = np.zeros(node.clashes.shape)
    for pattern, times in zip(relaxed.patterns[used], relaxed.usage[used]):
        kinds = np.flatnonzero(pattern)
        copies = pattern[kinds].astype(float)
        # The pairs in this bin, in whole numbers, so that no float invents one.
        pairs = np.outer(copies, copies) - np.diag(copies * (copies + 1) / 2)
        shared[kinds[:, None], kinds] += times * pairs
    a, b = np.nonzero(np.triu(shared))
    if not len(a):
        return None
    part = (shared[a, b] + TOLERANCE) % 1
    weights = (node.sizes / node.capacity).astype(float)
    failed = np.array([failures[group] for group in node.groups])
    score = (failed[a] + failed[b]) * np.minimum(part, 1 - part) + weights[a] + part / 50
    best = np.where(part > 2 * TOLERANCE, score, 0).argmax()
    return int(a[best]), int(b[best])
