"""Put the browser's player on a page."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any
from weakref import WeakKeyDictionary

from wecolor.families import examples
from wecolor.model.document import Positions
from wecolor.model.options import Options
from wecolor.model.timeline import Timeline
from wecolor.results.result import Result
from wecolor.ui import components
from wecolor.ui.analysis import Analysis
from wecolor.ui.session import Session
from wecolor.views import assets, payload

PRICE_OF_T = (
    "A color belongs to one pair at each vertex, so edges to different neighbors never share one. "
    "That is what the t in the bound pays for."
)

_runs: WeakKeyDictionary[Result, str] = WeakKeyDictionary()


def replay(session: Session) -> None:
    """The current work, on the step where the visitor left it."""
    outcome, analysis = session.outcome, session.analysis
    props: dict[str, Any] = {"size": "page", "follows": True}
    if isinstance(outcome, Result):
        timeline = outcome.timeline
        props |= _result_props([outcome]) | {
            "rivals": _rivals(analysis, session.replay.options, outcome)
        }
        name = examples.example_name(session.document)
        if name and examples.EXAMPLES[name].algorithm == outcome.algorithm:
            props["intro"] = examples.EXAMPLES[name].watch
        elif session.entry.policy == "pair" and session.instance.t > 1:
            props["intro"] = PRICE_OF_T
    else:
        timeline = Timeline(session.instance, outcome.steps if outcome else ())
        run = payload.run_data(session.entry, timeline)
        props |= {"runs": [assets.compact_json(run)], "facts": []}
        if timeline.steps:
            fault = "the overflow" if timeline.overflows() else "the last good step"
            props["jumps"] = [{"label": f"Jump to {fault}", "step": len(timeline.steps)}]
    show(
        "replay", analysis, timeline, session.document.positions, revision=session.revision, **props
    )


def inset(
    key: str, analysis: Analysis, results: Sequence[Result], positions: Positions, **props: Any
) -> None:
    """One result with its practice modes, or two side by side."""
    if len(results) == 1:
        props["rivals"] = _rivals(analysis, results[0].options, results[0])
    show(key, analysis, results[0].timeline, positions, **_result_props(results), **props)


def show(
    key: str, analysis: Analysis, timeline: Timeline, positions: Positions, **props: Any
) -> None:
    """`props` are the fields of `PlayerData`, with `runs` as JSON text."""
    layout = payload.layout_data(timeline, positions)
    defaults = {"size": "inset", "start": {"step": 0, "mode": "watch"}, "key": key, "linked": True}
    components.mount(
        "player", key, defaults | {"graph": analysis.graph_json, "layout": layout} | props
    )


def _result_props(results: Sequence[Result]) -> dict[str, Any]:
    for result in results:
        if result not in _runs:
            _runs[result] = assets.compact_json(payload.result_data(result))
    return {"runs": [_runs[r] for r in results], "facts": list(map(payload.facts_data, results))}


def _rivals(analysis: Analysis, options: Options, result: Result) -> payload.Json:
    return payload.rivals_data(result, lambda: analysis.comparison(options))
