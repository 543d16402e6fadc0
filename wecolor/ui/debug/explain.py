"""The Explain tab: what forces the lower bound, and why the algorithm needed a color."""

from __future__ import annotations

from dataclasses import replace

import pandas as pd
import streamlit as st

from wecolor.debug import first_need
from wecolor.errors import InputError
from wecolor.ui.session import Session, open_in_replay
from wecolor.ui.widgets import markup, search
from wecolor.wording import counted

_LISTED = 300
_STYLED = 5_000
"""pandas takes seconds to format more rows than this."""


def show(session: Session) -> None:
    left, right = st.columns(2, gap="medium")
    with left:
        _vertices(session)
    with right:
        _color(session)


def _vertices(session: Session) -> None:
    explanation = session.analysis.explanation
    st.html(markup.tag("h3", "What forces the count", css="wc-title"))
    least = counted(explanation.lower_bound, "color")
    markup.say(
        markup.tag("b", f"No coloring has fewer than {least}. "), explanation.reason, tone="info"
    )
    search.panel(session, coloring=True, start=False)
    notation, vertices = session.instance.notation, explanation.vertices
    rows = [(*row[:3], float(row.load * notation.capacity), *row[4:]) for row in vertices]
    names = ["Vertex", "Degree", "Neighbors", "Load", "Bins, at least", "at most"]
    frame = pd.DataFrame(rows, columns=names)
    if frame[names[-2]].equals(frame[names[-1]]):
        frame = frame.drop(columns=names[-1]).rename(columns={names[-2]: "Bins needed"})
    if len(rows) <= _STYLED:  # The column sorts by its floats, and shows the instance's notation.
        texts = {row[3]: notation.text(vertex.load) for row, vertex in zip(rows, vertices)}
        frame = frame.style.format({"Load": texts.get})
    height = min(440, 38 + 28 * max(len(rows), 1))
    st.dataframe(frame, hide_index=True, row_height=28, height=height)
    markup.say(
        f"A vertex's load is its edges' total weight, and a bin holds {notation.capacity_text}. "
        "The most bins that any vertex needs is m. Click a heading to sort.",
        tone="hint",
    )


def _color(session: Session) -> None:
    st.html(markup.tag("h3", f"Why {session.entry.title} needed a color", css="wc-title"))
    outcome = session.outcome
    if not outcome or not outcome.steps:
        markup.say(session.obstacle or "No edge has a color.", tone="warning")
        return
    highest = max(step.color for step in outcome.steps)
    with st.container(horizontal=True, vertical_alignment="bottom"):
        color = st.number_input("Color", 1, highest, highest, width=140)
        try:
            need = first_need(
                session.instance, session.entry, session.replay.options, outcome.steps, color
            )
        except InputError as error:
            markup.say(error, tone="warning")
            return
        if st.button(f"Open step {need.step:,} in Replay"):
            open_in_replay(
                replace(session.document, replay=replace(session.replay, step=need.step))
            )
    markup.say(need.sentence)
    if need.blockers:
        rows = [[blocker.sentence] for blocker in need.blockers[:_LISTED]]
        with st.container(height=380 if len(rows) > 9 else "content", border=False):
            markup.table(["What blocked each lower color"], rows)
    if len(need.blockers) > _LISTED:
        markup.say(
            f"These are the first {_LISTED}. The command lists all: wecolor explain", tone="hint"
        )
