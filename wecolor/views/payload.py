"""What the browser's player is told, once. `web/player/types.d.ts` describes the same shapes."""

from __future__ import annotations

from collections.abc import Callable
from itertools import pairwise
from typing import Any, get_args

from wecolor.algorithms.entry import Algorithm
from wecolor.model.document import Positions
from wecolor.model.instance import Instance
from wecolor.model.steps import Step
from wecolor.model.structure import Subject, is_bin_packing, is_classical
from wecolor.model.timeline import Timeline
from wecolor.model.weights import ratio_text
from wecolor.optimum.bin_packing import BinsNeeded
from wecolor.results.result import Result, optimum_range
from wecolor.results.run import Comparison
from wecolor.views import facts, palette, sentences
from wecolor.views.descriptions import describe
from wecolor.views.layout import layout_of_run
from wecolor.wording import span

Json = dict[str, Any]

MAX_DRAWN = 300
"""The most edges that the editor draws."""
_MOST_BY_HAND = 300
"""Nobody colors more by hand, and running every algorithm would hold up the page."""
PALETTE = [[fill, palette.ink(fill)] for fill in palette.HUES]


def notation_data(instance: Instance) -> Json:
    return {"capacity": ratio_text(instance.capacity), "fractions": instance.notation.fractions}


def graph_data(instance: Instance) -> Json:
    """The instance alone, with no hint of any coloring."""
    ratios = [weight.as_integer_ratio() for weight in instance.weights]
    distinct = dict(zip(ratios, instance.weights))
    place = {ratio: i for i, ratio in enumerate(distinct)}
    return {
        "vertices": instance.vertices,
        "sources": instance.sources,
        "targets": instance.targets,
        "weights": [ratio_text(weight) for weight in distinct.values()],
        "weightOf": [place[ratio] for ratio in ratios],
        "notation": notation_data(instance),
        "classical": is_classical(instance),
        "palette": PALETTE,
    }


def layout_data(timeline: Timeline, positions: Positions | None) -> Json:
    return layout_of_run(timeline, positions).to_json()


def run_data(entry: Algorithm, timeline: Timeline, palette_size: int = 0) -> Json:
    """The steps, and how to tell of them. A timeline that is not a result's may be improper."""
    columns = list(zip(*timeline.steps)) or [()] * len(Step._fields)
    rules = {
        name: {
            "lines": rule.lines,
            "sentences": {s: sentences.template(entry, name, s) for s in get_args(Subject)},
        }
        for name, rule in entry.rules.items()
    }
    return {
        "title": entry.title,
        "descriptions": {s: describe(entry, s)._asdict() for s in get_args(Subject)},
        "policy": entry.policy,
        "typeWord": entry.type_word,
        "order": order_of(entry, timeline),
        "rules": rules,
        "steps": dict(zip(Step._fields, columns)),
        "beats": {i: [beat._asdict() for beat in beats] for i, beats in timeline.beats.items()},
        "colors": palette_size,
        "improper": True,
    }


def result_data(result: Result) -> Json:
    """`run_data` of a checked coloring."""
    return run_data(result.entry, result.timeline, starting_colors(result)) | {"improper": False}


def starting_colors(result: Result) -> int:
    """König and Vizing set out with all the colors of their bound. Others start with none."""
    bound = result.sharpest_bound if result.entry.policy == "recolor" else None
    return bound.lower if bound else 0


def order_of(entry: Algorithm, timeline: Timeline) -> str:
    """Whether the edges are taken as they arrive, sorted by weight, or in an order of its own."""
    if entry.sorts:
        return "sorted"
    return "arrival" if all(a.edge < b.edge for a, b in pairwise(timeline.steps)) else "own"


def instance_facts(instance: Instance, m: BinsNeeded, optimal: bool) -> Json:
    """The facts beside a coloring that no algorithm made."""
    given = {s: [facts.lower_bound_tile(instance, m, s)._asdict()] for s in _subjects(instance)}
    return {"optimal": optimal, "tiles": given, "given": given, "proofs": {}}


def facts_data(result: Result) -> Json:
    subjects = _subjects(result.instance)
    return instance_facts(result.instance, result.m, result.optimal) | {
        "tiles": {s: [tile._asdict() for tile in facts.tiles(result, s)] for s in subjects},
        "proofs": {s: facts.proof(result, s) for s in subjects},
    }


def rivals_data(result: Result, compare: Callable[[], Comparison]) -> Json:
    """What a coloring made by hand is measured against."""
    others = compare().results if result.instance.size <= _MOST_BY_HAND else []
    results = ({other.algorithm: other for other in others} | {result.algorithm: result}).values()
    lower, upper = optimum_range(results)
    counts = [(r.entry.title, r.colors_used) for r in results]
    return {"counts": counts, "lower": lower, "optimum": span(lower, upper)}


def _subjects(instance: Instance) -> list[Subject]:
    views = ("bins", "graph") if is_bin_packing(instance) else ("graph",)
    return [sentences.subject_in(instance, view) for view in views]
