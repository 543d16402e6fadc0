"""Shrink the current instance, or hunt for a new one. Both end in a find that opens in Replay."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import streamlit as st

from wecolor.algorithms import REGISTRY
from wecolor.debug import CONDITIONS, Counterexample, hunt, shrink
from wecolor.debug.hunt import EDGES, VERTICES
from wecolor.errors import InputError
from wecolor.formats import native
from wecolor.model.document import Document, Replay
from wecolor.optimum.solver import TIME_LIMIT
from wecolor.ui import remembered
from wecolor.ui.session import Session, open_in_replay, parse_document
from wecolor.ui.widgets import family_form, markup, progress
from wecolor.views.thumbnail import thumbnail
from wecolor.workers import Job

_WORSE = "worse-than=NAME"
_WORST_RATIO = "worst-ratio"
# Each ends a sentence that starts with the algorithm's name.
_WORDS = {
    _WORST_RATIO: "does worst against m, the most bins that any vertex needs",
    "exceeds-bound": "exceeds one of its bounds, claimed or proved",
    "not-optimal": "uses more colors than the best coloring found",
    _WORSE: "uses more colors than another algorithm",
    "improper": "fails: it overfills a bin, raises, or leaves an edge without a color",
}
_LISTED = 100


@dataclass
class _Attempt:
    job: Job[Counterexample]
    seconds: float
    name: str


def show_shrink(session: Session) -> None:
    left, right = st.columns([2, 3], gap="medium")
    with left:
        markup.say(
            "Find out which edges matter. This removes edges for as long as a condition stays "
            "true, then simplifies the weights that are left."
        )
        markup.say(markup.tag("b", f"Keep it true that {session.entry.title}"))
        condition = _condition("shrink", list(CONDITIONS))
        seconds = _time_limit("shrink")
        if st.button("Shrink this instance", type="primary"):
            options = session.replay.options
            _start(
                "shrink",
                f"{session.document.name or 'Untitled'}, shrunk",
                seconds,
                shrink,
                session.instance,
                condition,
                session.entry.name,
                types=options.types,
                root=options.root,
            )
    with right:
        _result(
            "shrink", "What is left will show here. Your instance stays as it is until you open it."
        )


def show_hunt(session: Session) -> None:
    left, right = st.columns([2, 3], gap="medium")
    with left:
        markup.say("Look for a bad case. This tries many small instances, and shrinks the find.")
        markup.say(markup.tag("b", f"Find an instance on which {session.entry.title}"))
        condition = _condition("hunt", [_WORST_RATIO, *CONDITIONS])
        with st.container(horizontal=True, key="hunt-settings"):
            edges = st.number_input(
                "Edges, at most", 1, 200, width=130, **remembered.field("hunt-edges", EDGES)
            )
            vertices = st.number_input(
                "Vertices, at most",
                2,
                200,
                width=130,
                **remembered.field("hunt-vertices", VERTICES),
            )
            seed, seconds = family_form.seed_input("hunt"), _time_limit("hunt")
        if st.button("Start the hunt", type="primary"):
            _start(
                "hunt",
                f"Hunted for {session.entry.title}",
                seconds,
                hunt,
                session.entry.name,
                None if condition == _WORST_RATIO else condition,
                edges=edges,
                vertices=vertices,
                types=session.replay.options.types,
                seed=seed,
            )
    with right:
        _result("hunt", "The find will show here. Your instance stays as it is until you open it.")


def _condition(key: str, conditions: list[str]) -> str:
    condition: str = st.radio(
        "Condition",
        conditions,
        index=conditions.index("not-optimal") if key == "shrink" else 0,
        format_func=lambda name: _WORDS[name],
        label_visibility="collapsed",
        **remembered.field(f"{key}-condition"),
    )
    if condition != _WORSE:
        return condition
    rival = st.selectbox(
        "The other algorithm",
        REGISTRY,
        list(REGISTRY).index("first-fit-decreasing"),
        format_func=lambda name: REGISTRY[name].title,
        **remembered.field(f"{key}-rival"),
    )
    return _WORSE.replace("NAME", rival)


def _time_limit(key: str) -> int:
    kept = remembered.field(f"{key}-seconds", int(TIME_LIMIT))
    return int(st.number_input("Seconds, at most", 1, 300, width=130, **kept))


def _start(
    key: str,
    name: str,
    seconds: float,
    search: Callable[..., Counterexample],
    *args: Any,
    **kwargs: Any,
) -> None:
    if earlier := st.session_state.get(key):
        earlier.job.stop()
    job = Job(search, *args, time_limit=seconds, **kwargs)
    st.session_state[key] = _Attempt(job, seconds, name)
    remembered.watch(f"{key}-find", lambda: job.latest, lambda find: _to_json(find, name))


def _result(key: str, waiting: str) -> None:
    attempt: _Attempt | None = st.session_state.get(key)
    if not attempt:
        if earlier := _recall(key):
            find, name = earlier
            label = markup.tag("b", "This was found earlier, and has not been proved again. ")
            markup.say(label, find.evidence, tone="info")
            _offer(key, find, name)
        else:
            markup.say(waiting, tone="info")
        return
    job = attempt.job

    def describe(find: Counterexample | None) -> tuple[float, str]:
        return (
            job.seconds / attempt.seconds,
            f"{find.message} {find.evidence}" if find else "Starting…",
        )

    if job.running:
        progress.follow(job, key, describe, lambda _: remembered.store(key))
    elif job.error:
        markup.say(job.error, tone="error")
    elif not (latest := job.latest):
        markup.say("Stopped before anything was found.", tone="info")
    elif not latest.found:
        markup.say("Stopped. " * (not job.finished), latest.message, tone="info")
    else:
        message = markup.tag("b", "Stopped. " * (not job.finished) + latest.message)
        markup.say(message, " ", latest.evidence, tone="good" if latest.minimal else "info")
        _offer(key, latest, attempt.name)


def _offer(key: str, find: Counterexample, name: str) -> None:
    if st.button("Open in Replay", type="primary", key=f"open-{key}"):
        open_in_replay(find.to_document(name), keep=True)
    edges = enumerate(find.instance.edges[:_LISTED], 1)
    rows = [(e, u, v, find.instance.notation.text(w)) for e, (u, v, w) in edges]
    picture, table = st.columns(2)
    picture.html(markup.image(thumbnail(Document(find.instance)), "The find"))
    with table:
        markup.table(["Edge", "From", "To", "Weight"], rows)


def _to_json(find: Counterexample, name: str) -> dict[str, Any] | None:
    """What to remember. A near miss does not replace an earlier find."""
    if not find.found:
        return None
    replay = Replay(find.algorithm, find.options) if find.algorithm else None
    document = native.to_json(Document(find.instance, name, replay=replay))
    return {"document": document, "evidence": find.evidence}


def _recall(key: str) -> tuple[Counterexample, str] | None:
    """The last find that this browser stored, and its name."""
    stored = remembered.get(f"{key}-find")
    try:
        document, evidence = parse_document(stored["document"]), str(stored["evidence"])
    except (InputError, KeyError, TypeError):
        return None
    instance, replay = document.instance, document.replay or Replay("")
    algorithm = replay.algorithm if replay.algorithm in REGISTRY else None
    find = Counterexample(
        instance, algorithm, replay.options, True, evidence, "undecided", instance.size
    )
    return find, document.name
