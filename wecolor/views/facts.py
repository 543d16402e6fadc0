"""The numbers that stand beside a step's sentence, and the line on why the bound holds."""

from __future__ import annotations

import math
import re
from fractions import Fraction
from typing import NamedTuple

from wecolor.model.bounds import Bound, Verdict, rho
from wecolor.model.instance import Instance
from wecolor.model.notation import Notation
from wecolor.model.options import TYPES
from wecolor.model.structure import Subject, count_cycles, largest_weight, max_degree, multiplicity
from wecolor.optimum.bin_packing import BinsNeeded
from wecolor.results.result import Result
from wecolor.wording import counted

_SYMBOLS = {
    "m": ("bins needed at the\nbusiest vertex", "No coloring has fewer colors than m."),
    "Δ": ("most edges\nat a vertex", "No coloring has fewer colors than Δ."),
    "n": ("most weight at a\nvertex, in bins", "No coloring has fewer colors than n."),
    "t": ("most neighbors\nof a vertex", "Parallel edges lead to one neighbor."),
    "μ": ("most edges\nin one pair", "It is 1 in a simple graph."),
    "B": ("largest weight,\nin bins", "Light edges waste little room."),
    "y": ("most cycles\nthrough an edge", "It is 0 in a forest."),
}


class Tile(NamedTuple):
    """A value over its label, which may have two lines. `about` shows when it is pointed at."""

    value: str
    label: str
    about: str
    verdict: Verdict | None = None
    example: str | None = None
    """The example that shows why there is no bound."""


def lower_bound_tile(instance: Instance, m: BinsNeeded, subject: Subject) -> Tile:
    """m, which bin packing calls the optimum, and edge coloring Δ."""
    if subject == "bin-packing":
        return Tile(str(m), "optimum", "The fewest bins that hold all the items")
    return _symbol_tile("Δ" if subject == "edge-coloring" else "m", instance, m)


def tiles(result: Result, subject: Subject) -> list[Tile]:
    """The sharpest proved bound and any mere claim, after the symbols that they use."""
    instance, m, sharpest = result.instance, result.m, result.sharpest_bound
    bounds = [b for b in result.bounds if not b.proved] + ([sharpest] if sharpest else [])
    symbols = [symbol for symbol in _SYMBOLS if any(symbol in b.symbols for b in bounds)]
    if subject == "bin-packing" or not symbols:
        shown = [lower_bound_tile(instance, m, subject)]
    else:
        shown = [_symbol_tile(symbol, instance, m) for symbol in symbols]
    shown += [_bound_tile(bound, subject) for bound in bounds]
    if not sharpest and result.entry.trap:
        about = "On some instances it takes any number of colors, however small m is."
        shown.append(Tile("no bound", "in m", about, example=result.entry.trap))
    return shown


def proof(result: Result, subject: Subject) -> str:
    """How the sharpest bound follows from counting at an edge's two ends, or "" if it does not."""
    bound, entry, instance = result.sharpest_bound, result.entry, result.instance
    if not bound or not instance.size:
        return ""
    m, t, limit = result.m.upper, instance.t, bound.upper or 0
    if bound.condition == "bin packing":
        if subject != "bin-packing" or bound.formula != "2m − 1":
            return ""
        bins = "any two bins in a row" if entry.policy == "pair" else "any two bins"
        together = f"hold more than {instance.notation.capacity_text} together"
        return f"{bins} {together}, so {2 * m:,} bins would hold more than all the items."
    first = f"so one of the first {limit:,}"
    if bound.formula == "2Δ − 1":
        others = counted(limit // 2, "other edge")
        return f"an end has at most {others}, {first} colors is missing at both."
    if "B" in bound.symbols:
        return f"at most {limit // 2:,} colors block an edge at each end, {first} has room at both."
    if bound.formula == "Δ":
        return f"each end misses one of the {limit:,} colors, and a swap makes it the same one."
    if entry.policy != "pair" or subject != "weighted":
        return ""
    if entry.type_word == "class":
        counts = f"{math.floor(rho(TYPES) * m):,} full and {6 * t:,} part-filled"
    elif "types" in entry.parameters:
        types = result.options.types
        counts = f"{math.floor(rho(types) * m):,} closed and {types * t:,} open"
    else:
        counts = f"{2 * m - 1:,} closed and {t:,} open"
    return f"each end has at most {counts} colors, {first} is empty at both."


def _symbol_tile(symbol: str, instance: Instance, m: BinsNeeded) -> Tile:
    in_bins = Notation(Fraction(1), instance.notation.fractions).label
    value = {
        "m": lambda: str(m),
        "Δ": lambda: f"{max_degree(instance):,}",
        "n": lambda: in_bins(instance.n),
        "t": lambda: f"{instance.t:,}",
        "μ": lambda: f"{multiplicity(instance):,}",
        "B": lambda: in_bins(largest_weight(instance)),
        "y": lambda: f"{count_cycles(instance).least:,}",
    }[symbol]()
    sign = "≥" if symbol == "y" and not count_cycles(instance).exact else "="
    return Tile(f"{symbol} {sign} {value}", *_SYMBOLS[symbol])


def _bound_tile(bound: Bound, subject: Subject) -> Tile:
    formula = bound.formula
    if subject == "bin-packing":
        formula = re.sub(r"(?<=[\d)])m", "·m", formula).replace("m", "optimum")
    about = f"The highest number used is at most {bound.formula} = {bound.filled} ({bound.source})"
    kind = "at most" if bound.proved else "claimed"
    return Tile(bound.value, f"{kind}\n{formula}", about, bound.verdict)
