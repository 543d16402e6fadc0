"""Check a coloring that came in a file, or that is typed into a table."""

from __future__ import annotations

import secrets
from dataclasses import dataclass, field
from fractions import Fraction
from functools import partial

import pandas as pd
import streamlit as st

from wecolor.debug import GIVEN, Audit
from wecolor.model.checker import Color
from wecolor.model.instance import Instance
from wecolor.model.notation import Notation
from wecolor.model.timeline import Timeline
from wecolor.results.result import Result
from wecolor.ui import player
from wecolor.ui.open import review
from wecolor.ui.session import Session
from wecolor.ui.widgets import dialogs, markup, search
from wecolor.views import assets, payload

Colors = tuple[Color | None, ...]

_LISTED = 200


@dataclass
class _Sheet:
    """The color table's state. Its input stays fixed, or `st.data_editor` would lose edits."""

    instance: Instance
    start: Colors
    latest: Colors
    key: str = field(default_factory=lambda: secrets.token_hex(4))


def show(session: Session) -> None:
    outcome, given = session.outcome, session.document.colors
    own = tuple(outcome.colors) if isinstance(outcome, Result) else (None,) * session.instance.size
    colors = own if given is None else given
    audit = _audit(session, colors)
    left, right = st.columns([1, 2.1], gap="small")
    with left, st.container(gap="xsmall"):
        _verdict(session, audit)
        if given is None:
            start = f"These are {session.entry.title}'s colors. " * isinstance(outcome, Result)
            markup.say(
                f"{start}Type numbers or names in the Color column to check your own.", tone="hint"
            )
        _table(session, colors)
        if given is None:
            upload = "Upload a coloring", partial(review.upload, colored=True)
            st.button("Upload edges with a color column", on_click=dialogs.open_dialog, args=upload)
        else:
            st.button(
                f"Go back to {session.entry.title}'s colors",
                on_click=session.change,
                kwargs={"colors": None},
            )
    with right:
        _replay(session, audit)


def _replay(session: Session, audit: Audit) -> None:
    overflow = audit.first_overflow
    timeline = Timeline(session.instance, audit.steps)
    player.show(
        "check",
        session.analysis,
        timeline,
        session.document.positions,
        revision=session.revision,
        size="page",
        runs=[assets.compact_json(payload.run_data(GIVEN, timeline))],
        facts=[payload.instance_facts(session.instance, audit.m, audit.optimal)],
        start={"step": len(audit.steps), "mode": "watch"},
        jumps=[{"label": "Jump to the first overflow", "step": overflow[0]}] if overflow else [],
    )


def _audit(session: Session, colors: Colors) -> Audit:
    solver = session.analysis.solver
    kept: tuple[object, Colors, Audit] | None = st.session_state.get("audit")
    if not kept or kept[0] is not solver or kept[1] != colors:
        kept = st.session_state.audit = solver, colors, Audit(solver, colors)
    return kept[2]


def _table(session: Session, colors: Colors) -> None:
    sheet: _Sheet | None = st.session_state.get("sheet")
    if (
        not sheet
        or (sheet.instance, sheet.latest) != (session.instance, colors)
        or sheet.key not in st.session_state
    ):
        sheet = st.session_state.sheet = _Sheet(session.instance, colors, colors)

    def edited() -> None:
        typed = list(sheet.start)
        for row, cells in st.session_state[sheet.key]["edited_rows"].items():
            typed[int(row)] = (cells.get("Color") or "").strip() or None
        sheet.latest = tuple(typed)
        session.change(colors=sheet.latest)

    edges = session.instance.edges
    weights = {
        weight: session.instance.notation.text(weight) for weight in set(session.instance.weights)
    }
    frame = pd.DataFrame(
        {
            "Edge": range(1, len(edges) + 1),
            "From": [edge.source for edge in edges],
            "To": [edge.target for edge in edges],
            "Weight": [weights[edge.weight] for edge in edges],
            "Color": pd.Series(
                ["" if color is None else str(color) for color in sheet.start], dtype=str
            ),
        }
    )
    st.data_editor(
        frame,
        key=sheet.key,
        on_change=edited,
        disabled=list(frame)[:-1],
        hide_index=True,
        height=min(400, 38 + 26 * max(len(edges), 1)),
        row_height=26,
    )


def _verdict(session: Session, audit: Audit) -> None:
    tone: markup.Tone = "good" if audit.proper else "error"
    markup.say(markup.tag("b", audit.verdict), " ", audit.standing, tone=tone)
    markup.say("No coloring beats m, the most bins that any vertex needs.", tone="hint")
    search.panel(session, coloring=True, start=False)
    if audit.violations:
        rows = [
            (
                bin_.vertex,
                bin_.color,
                _load(audit.instance.notation, bin_.load),
                _listed(bin_.edges),
            )
            for bin_ in audit.violations[:_LISTED]
        ]
        with st.container(height=150 if len(rows) > 4 else "content", border=False):
            markup.table(["Overfull at", "Color", "Load", "Edges"], rows)
        if len(audit.violations) > _LISTED:
            markup.say(
                f"These are the first {_LISTED}. The command lists all: wecolor check", tone="hint"
            )
    if audit.uncolored:
        markup.say(f"Edges with no color: {_listed(audit.uncolored)}.")
    renamed = [f"{name} is {number}" for name, number in audit.numbers.items() if name != number]
    if renamed:
        markup.say(f"In the replay below, {_listed(renamed)}.", tone="hint")


def _load(notation: Notation, load: Fraction) -> str:
    """The load against the capacity, with every digit too if it had to be rounded."""
    text, exact = notation.text(load), notation.exact(load)
    if text[0].isdigit():
        return f"{text} > {notation.capacity_text}"
    return f"{text} ({exact if len(exact) <= 60 else exact[:59] + '…'})"


def _listed(items: tuple[int, ...] | list[str]) -> str:
    more = f" and {len(items) - 40:,} more" if len(items) > 40 else ""
    return ", ".join(map(str, items[:40])) + more
