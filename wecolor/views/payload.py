"""What the browser's player is told, once. `player/types.d.ts` describes the same shapes."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from wecolor.algorithms.entry import Algorithm
from wecolor.model.document import Positions
from wecolor.model.instance import Instance
from wecolor.model.steps import Step
from wecolor.model.structure import find_cycle, pairs, sides
from wecolor.model.timeline import Timeline
from wecolor.model.weights import ratio_text
from wecolor.results.result import Result, optimum_range
from wecolor.results.run import Comparison
from wecolor.views import layout, palette
from wecolor.views.network import OPTIONS, bare_network
from wecolor.wording import span

Json = dict[str, Any]

MAX_DRAWN = 300
"""The most lines that one drawing can show apart."""
_MOST_BY_HAND = 300
"""Nobody colors more by hand, and running every algorithm would hold up the page."""
PALETTE = [[fill, palette.ink(fill)] for fill in palette.HUES]


def drawing(instance: Instance) -> str:
    """What is drawn: all the `edges`, `bundles` of parallel ones, or one edge's `surroundings`."""
    if len(instance.vertices) > layout.MAX_VERTICES:
        return "surroundings"
    if instance.size <= MAX_DRAWN:
        return "edges"
    return "bundles" if len(pairs(instance)) <= MAX_DRAWN / 2 else "surroundings"


def notation_data(instance: Instance) -> Json:
    return {"capacity": ratio_text(instance.capacity), "fractions": instance.notation.fractions}


def graph_data(instance: Instance) -> Json:
    ratios = [weight.as_integer_ratio() for weight in instance.weights]
    distinct = dict(zip(ratios, instance.weights))
    place = {ratio: i for i, ratio in enumerate(distinct)}
    kind = drawing(instance)
    network = None if kind == "surroundings" else bare_network(instance, kind == "bundles")
    switchable = kind != "surroundings" and instance.size and not find_cycle(instance, odd=True)
    return {
        "vertices": instance.vertices,
        "sources": instance.sources,
        "targets": instance.targets,
        "weights": [ratio_text(weight) for weight in distinct.values()],
        "weightOf": [place[ratio] for ratio in ratios],
        "notation": notation_data(instance),
        "drawing": kind,
        "network": {
            "nodes": network.nodes if network else [],
            "edges": network.edges if network else [],
            "options": OPTIONS,
        },
        "sides": sides(instance) if switchable else None,
        "palette": PALETTE,
    }


def run_data(entry: Algorithm, steps: Sequence[Step]) -> Json:
    columns = list(zip(*steps)) or [()] * len(Step._fields)
    return {
        "title": entry.title,
        "policy": entry.policy,
        "pseudocode": entry.pseudocode,
        "rules": {name: rule._asdict() for name, rule in entry.rules.items()},
        "steps": dict(zip(Step._fields, columns)),
    }


def facts_data(result: Result) -> Json:
    bounds = [bound.to_json() | {"value": bound.value} for bound in result.bounds]
    return {"m": str(result.m), "optimal": result.optimal, "bounds": bounds}


def faults_data(instance: Instance, steps: Sequence[Step]) -> Json:
    """The overfull bins of a coloring that is not proper, to add to its `run_data`."""
    return {"faults": [(o.vertex, o.color, o.step) for o in Timeline(instance, steps).overflows()]}


def rivals_data(result: Result, compare: Callable[[], Comparison]) -> Json:
    """What a coloring made by hand is measured against."""
    others = compare().results if result.instance.size <= _MOST_BY_HAND else []
    results = ({other.algorithm: other for other in others} | {result.algorithm: result}).values()
    lower, upper = optimum_range(results)
    counts = [(r.entry.title, r.colors_used) for r in results]
    return {"counts": counts, "lower": lower, "optimum": span(lower, upper)}


def places_data(instance: Instance, positions: Positions | None) -> list[tuple[float, float]]:
    places = layout.positions(instance, positions)
    return [places[name] for name in instance.vertices] if places else []
