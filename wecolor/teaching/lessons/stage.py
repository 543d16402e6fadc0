"""A lesson's usual picture: one moment of a coloring, on the player's stage."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

from wecolor.algorithms import BUILT_IN
from wecolor.formats import links
from wecolor.model.document import Document, Positions, Replay
from wecolor.model.instance import Instance
from wecolor.model.timeline import Timeline
from wecolor.teaching.lessons import prose
from wecolor.teaching.lessons.facts import alone, edge_index, result_of, vertex_index
from wecolor.teaching.lessons.scope import Scope
from wecolor.views import payload
from wecolor.views.payload import Json

_NEVER_SHOWN = "views", "vertices", "code", "note"
_MOST_LINKED = 400
"""More edges than this seldom fit in a link."""


def stage(
    scope: Scope,
    *,
    algorithm: str | None = None,
    called: str | None = None,
    colors: Sequence[int] | None = None,
    palette: int = 0,
    step: int | None = None,
    waiting: bool = False,
    trying: int = 0,
    vertex: str | None = None,
    view: str | None = None,
    ends: Sequence[str] | bool = False,
    under: bool = False,
    graph: bool = True,
    rings: bool = True,
    weights: bool = False,
    marks: Sequence[Json] = (),
    light: str = "",
    positions: dict[str, Sequence[Any]] | str | None = None,
) -> Json:
    """The keywords are a picture's keys, which docs/teaching.md explains."""
    whole = scope.instance
    instance = whole if vertex is None else alone(whole, vertex)
    name = algorithm or (scope.algorithm if vertex is None else "best")
    if colors is None:
        result = result_of(instance, name, scope.types)
        timeline, run = result.timeline, payload.result_data(result)
    else:
        timeline = Timeline.of_colors(instance, colors)
        # No vertex is drawn as overfull: where a coloring fails may be what the screen asks.
        run = payload.run_data(BUILT_IN["best"], timeline) | {"improper": False, "order": "arrival"}
    run |= {"title": called or run["title"], "colors": palette or run["colors"]}
    done = len(timeline.steps) if step is None else step
    if done:
        edge_index(instance, done)

    positions = positions or scope.get("positions") or {}
    places = _places(whole, positions)
    layout = payload.layout_data(timeline, places if vertex is None else None)
    if view:
        layout |= {"view": view, "views": [view]}
    data = payload.graph_data(instance)
    data["classical"] = not weights and (data["classical"] or not instance.size)

    if positions == "stars":  # Leaves need no names, and have no room for them.
        layout["stretch"] = True
        data["vertices"] = ["" if "." in name else name for name in instance.vertices]

    lights = prose.lights(light, whole)
    if not isinstance(ends, bool):
        lights["vertices"] = [vertex_index(whole, end) for end in ends] + lights.get("vertices", [])
    shown = {"ends": bool(ends), "picture": graph, "hints": rings}
    return {
        "graph": data,
        "layout": layout,
        "run": run,
        "step": done,
        "waiting": _next_edge(timeline, done) if waiting else -1,
        "trying": trying,
        "under": under,
        "hide": [*_NEVER_SHOWN, *(part for part in shown if not shown[part])],
        "marks": [_mark(scope, mark) for mark in marks],
        "lights": lights,
        "edges": None if vertex is None else whole.incident[vertex_index(whole, vertex)],
    }


def replay_link(scope: Scope) -> str | None:
    """The address at which Replay opens the screen's instance, if it has one that fits."""
    if not 0 < scope.instance.size <= _MOST_LINKED:
        return None
    name = str(scope.table["title"])
    fragment = links.to_fragment(Document(scope.instance, name, replay=Replay(scope.algorithm)))
    return fragment and f"./#{fragment}"


def _places(instance: Instance, given: Any) -> Positions:
    if given == "stars":
        return _stars(instance)
    if given == "circle":
        rim = [name for name in instance.vertices if name != "hub"]
        turn = 2 * math.pi / len(rim)
        places = {name: (math.sin(i * turn), -math.cos(i * turn)) for i, name in enumerate(rim)}
        return {name: places.get(name, (0, 0)) for name in instance.vertices}
    return {name: (float(x), float(y)) for name, (x, y) in given.items()}


def _stars(instance: Instance) -> Positions:
    """Stars such as s1 with s1.1 and s1.2, in one or two rows, their leaves away from any hub."""
    centers = [name for name in instance.vertices if name != "hub" and "." not in name]
    leaves = sum(name.startswith(f"{centers[0]}.") for name in instance.vertices)
    across = len(centers) if len(centers) <= 4 else (len(centers) + 1) // 2
    places = {"hub": ((across - 1) * leaves / 2, 0.0)}
    for i, center in enumerate(centers):
        x, side = i % across * leaves, 1 if i < across else -1
        places[center] = x, -0.7 * side
        for leaf in range(leaves):
            places[f"{center}.{leaf + 1}"] = x + 0.95 * (leaf - (leaves - 1) / 2), -2.1 * side
    return {name: places[name] for name in instance.vertices}


def _next_edge(timeline: Timeline, done: int) -> int:
    if done < len(timeline.steps):
        return timeline.steps[done].edge
    return timeline.colors().index(0)


def _mark(scope: Scope, mark: Json) -> Json:
    """A line at a level in the instance's units, or a brace over some colors."""
    text = str(mark.get("text", ""))
    if "level" in mark:
        return {"level": float(mark["level"] / scope.instance.capacity), "text": text}
    at = {"vertex": vertex_index(scope.instance, mark["vertex"])} if "vertex" in mark else {}
    return {"from": mark["from"], "to": mark.get("to", mark["from"]), "text": text} | at
