"""What a search found, as JSON for the browser to store, and checked again when it comes back.

A coloring or a packing is used once it passes the exact check. A lower bound cannot be checked,
so it is only ever shown as found earlier, and only to the visitor who brought it.
"""

from __future__ import annotations

import json
from contextlib import suppress
from typing import Any, NamedTuple

from wecolor.model.checker import check
from wecolor.model.weights import is_integer
from wecolor.optimum.bin_packing.items import Plan
from wecolor.optimum.bin_packing.largest import with_plans
from wecolor.optimum.coloring import Optimum
from wecolor.optimum.solver import Proved
from wecolor.ui.analysis import Analysis
from wecolor.views.assets import compact_json


class Earlier(NamedTuple):
    """The lower bounds that an earlier search claimed, or 0 where it made no claim."""

    m: int = 0
    optimum: int = 0


def to_text(searches: list[Proved], earlier: Earlier) -> str:
    """The best of each finding. `searches` must not be empty."""
    packed = min((proved.m for proved in searches), key=lambda m: m.upper)
    found = [proved.optimum for proved in searches if proved.optimum]
    return compact_json(
        {
            "m": max(earlier.m, *(proved.m.lower for proved in searches)),
            "plans": [[vertex, list(plan.items())] for vertex, plan in packed.plans.items()],
            "optimum": max([earlier.optimum, *(optimum.lower for optimum in found)]),
            "colors": min(found, key=lambda optimum: optimum.upper).colors if found else None,
        }
    )


def restore(analysis: Analysis, text: str) -> Earlier:
    """Give the analysis the colorings and packings that hold. Returns the unproved lower bounds."""
    with suppress(ArithmeticError, LookupError, RecursionError, TypeError, ValueError):
        return _restore(analysis, json.loads(text))
    return Earlier()


def _restore(analysis: Analysis, data: dict[str, Any]) -> Earlier:
    instance, solver = analysis.instance, analysis.solver
    m = solver.m
    if not m.exact and data["plans"]:
        m = with_plans(instance, m, {vertex: _plan(rows) for vertex, rows in data["plans"]})
    known = analysis.proved and analysis.proved.optimum
    optimum = None
    if colors := data["colors"]:
        number = {color: i for i, color in enumerate(dict.fromkeys(colors), 1)}
        colors = tuple(map(number.__getitem__, colors))
        better = not known or len(number) < known.upper
        if better and len(colors) == instance.size and check(instance, colors).proper:
            optimum = Optimum(colors, solver.lower_bound)
    if optimum or m.upper < solver.m.upper:
        analysis.learn(Proved(m, optimum), searched=False)
    best = optimum or known
    # A claim that a checked packing or coloring refutes is not even worth showing.
    claims = (data["m"], analysis.solver.m.upper), (data["optimum"], best.upper if best else 0)
    return Earlier(*(claim if is_integer(claim, 0, most) else 0 for claim, most in claims))


def _plan(rows: list[Any]) -> Plan:
    """The exact check assumes that kinds and counts are whole numbers, and not negative."""
    plan = {tuple((kind, copies) for kind, copies in pattern): bins for pattern, bins in rows}
    numbers = [*plan.values(), *(n for pattern in plan for pair in pattern for n in pair)]
    if not all(is_integer(n, 0, 10**6) for n in numbers):
        raise ValueError("not a packing")
    return plan
