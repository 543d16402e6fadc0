"""The search for m and the optimum: it starts by itself, once, and the visitor can ask for more."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial

import streamlit as st

from wecolor.model.structure import is_bin_packing
from wecolor.optimum.solver import TIME_LIMIT, Proved
from wecolor.ui import components, findings
from wecolor.ui.analysis import Analysis
from wecolor.ui.session import Session
from wecolor.ui.widgets import markup, progress
from wecolor.workers import Job, calls

_LONGEST = 300


@dataclass
class _Search:
    analysis: Analysis
    coloring: bool
    seconds: float
    job: Job[Proved]
    taken: bool = False


def collect(session: Session) -> None:
    """Take the findings of a search that has ended, and end one whose instance has gone."""
    search: _Search | None = st.session_state.get("search")
    if not search:
        return
    if search.analysis is not session.analysis:
        search.job.stop()
        del st.session_state.search
    if not search.job.running and not search.taken:
        search.taken = True
        if search.job.latest:
            search.analysis.learn(search.job.latest)
            session.keep_best()


def store(session: Session, latest: Proved | None = None) -> None:
    """Have the browser store what is known, with the `latest` from a search that still runs."""
    if searches := [proved for proved in (session.analysis.proved, latest) if proved]:
        props = {
            "findings": findings.to_text(searches, session.earlier),
            "revision": session.revision,
        }
        components.mount("remember", f"remember-findings-{bool(latest)}", props)


def panel(session: Session, coloring: bool, start: bool = True) -> None:
    """Search for m, and with `coloring` for the optimum too. Shows nothing once that is proved."""
    search: _Search | None = st.session_state.get("search")
    if not _is_open(session, coloring):
        return
    packing = is_bin_packing(session.instance)
    if start and not _was_tried(search, session, coloring):
        _start(session, coloring, TIME_LIMIT)
        search = st.session_state.search
    if search and not search.taken:
        job, seconds = search.job, search.seconds
        progress.follow(
            job,
            "search",
            lambda found: (job.seconds / seconds, _line(found, packing)),
            partial(store, session),
        )
        return
    if search and search.job.error:
        markup.say(search.job.error, tone="error")
    if claims := _earlier_claims(session, coloring):
        markup.say(f"{claims}: found earlier, and not proved again.", tone="hint")
    seconds = min(3 * search.seconds, _LONGEST) if search else TIME_LIMIT
    goal = "the optimum" if coloring or packing else "m"
    label = f"Search {seconds:g} s{' more' if search else ''} for {goal}"
    st.button(label, key="search-more", on_click=_start, args=(session, coloring, seconds))


def _was_tried(search: _Search | None, session: Session, coloring: bool) -> bool:
    """Whether this visitor has searched, now or earlier, or another has on this server.

    A search for the optimum takes in m.
    """
    if search:
        return search.coloring or not coloring
    if session.earlier.optimum or (session.earlier.m and not coloring):
        return True
    proved = session.analysis.proved if session.analysis.searched else None
    return proved is not None and (proved.optimum is not None or not coloring)


def _earlier_claims(session: Session, coloring: bool) -> str:
    """The lower bounds from the visitor's browser that are above what this server has proved."""
    earlier, solver = session.earlier, session.analysis.solver
    claims = [f"m ≥ {earlier.m:,}"] if earlier.m > solver.m.lower else []
    if coloring and earlier.optimum > max(solver.lower_bound.colors, earlier.m):
        claims.append(f"{'the' if claims else 'The'} optimum ≥ {earlier.optimum:,}")
    return ", and ".join(claims)


def _is_open(session: Session, coloring: bool) -> bool:
    if not session.analysis.solver.m.exact:
        return True
    if not coloring:
        return False
    best = session.analysis.outcome("best", session.replay.options)
    return not getattr(best, "optimal", False)


def _start(session: Session, coloring: bool, seconds: float) -> None:
    if earlier := st.session_state.get("search"):
        earlier.job.stop()
        collect(session)
    # Another seed each time, or more time would only repeat the same moves.
    seed = st.session_state.searches = st.session_state.get("searches", -1) + 1
    job = Job(calls.search, session.instance, session.analysis.proved, coloring, seconds, seed)
    st.session_state.search = _Search(session.analysis, coloring, seconds, job)


def _line(found: Proved | None, packing: bool) -> str:
    if not found:
        return "Searching…"
    if packing:
        return f"Searching… the optimum is {found.m}"
    return f"Searching… m is {found.m}" + (
        f", the optimum {found.optimum}" if found.optimum else ""
    )
