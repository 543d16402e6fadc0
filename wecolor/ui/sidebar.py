"""The sidebar: the current instance, with the controls that open, undo, share and export."""

from __future__ import annotations

import streamlit as st

from wecolor.families import examples
from wecolor.model.notation import short_text
from wecolor.ui import components, share
from wecolor.ui.open import review
from wecolor.ui.session import Session
from wecolor.ui.widgets import dialogs, family_form, markup, search
from wecolor.wording import counted


def show(session: Session, page: str) -> None:
    search.collect(session)
    with st.sidebar:
        _describe(session)
        with st.container(key="search-slot"):
            if page not in ("compare", "debug"):
                on_replay = page == "replay"
                best = on_replay and session.replay.algorithm == "best"
                search.panel(session, coloring=best, start=on_replay and not session.replay.steps)
        components.mount("toolbar", "toolbar", {}, share.ask)
        st.selectbox(
            "Examples",
            examples.EXAMPLES,
            index=None,
            format_func=lambda name: examples.EXAMPLES[name].title,
            placeholder="Open an example",
            key="example",
            on_change=_open_example,
            args=[session],
        )
        review.uploader("Upload a file", "upload")
        st.button("Paste text", width="stretch", on_click=review.paste)
        with st.expander("Generate"):
            family_form.form(session)
    dialogs.show()


def _describe(session: Session) -> None:
    instance, analysis = session.instance, session.analysis
    vertices = counted(len(instance.vertices), "vertex", "vertices")
    with st.container(gap="xsmall"):
        st.html(markup.tag("h2", session.document.name or "Untitled", css="wc-name"))
        markup.say(f"{vertices} · {counted(instance.size, 'edge')} · {analysis.kind}", tone="hint")
        markup.figures(
            (f"m = {analysis.solver.m}", "most bins a vertex needs"),
            (f"n = {short_text(instance.n)}".replace("= ≈", "≈ "), "most weight at a vertex"),
            (f"t = {instance.t:,}", "most neighbors"),
            stacked=True,
        )
        if session.notices:
            with st.expander(counted(len(session.notices), "notice")):
                for notice in session.notices:
                    markup.say(notice, tone="hint")


def _open_example(session: Session) -> None:
    if name := st.session_state.example:
        session.load(examples.example(name))
    st.session_state.example = None
