"""The row that picks the algorithm and its parameters. Every page shares the choice."""

from __future__ import annotations

import streamlit as st

from wecolor.algorithms import REGISTRY
from wecolor.model.options import TYPE_RANGE, Options
from wecolor.ui.session import Session
from wecolor.ui.widgets import markup
from wecolor.wording import quoted

_ROOTS_LISTED = 2_000


def show(session: Session, summary: bool = True, any_instance: bool = False) -> None:
    """Draw the picker. With `any_instance`, no algorithm is marked as not applying."""
    entry, options = session.entry, session.replay.options
    obstacles = {} if any_instance else session.analysis.obstacles

    def label(name: str) -> str:
        kind = "does not apply" if name in obstacles else REGISTRY[name].kind
        return f"{REGISTRY[name].title} · {kind}"

    # Reset the widgets on each run, since an undo or a link may have changed the algorithm.
    st.session_state.update(algorithm=entry.name, types=options.types, root=options.root)
    with st.container(horizontal=True, vertical_alignment="center", key="chooser"):
        st.selectbox(
            "Algorithm",
            REGISTRY,
            format_func=label,
            key="algorithm",
            on_change=_choose,
            args=[session],
            label_visibility="collapsed",
            width=250,
        )
        if "types" in entry.parameters:
            st.number_input(
                "M",
                TYPE_RANGE[0],
                TYPE_RANGE[-1],
                key="types",
                on_change=_choose,
                args=[session],
                help="The number of types that edges are sorted into by weight",
                width=150,
            )
        if "root" in entry.parameters and not (session.obstacle or any_instance):
            names = session.instance.vertices[:_ROOTS_LISTED]
            st.selectbox(
                "Root",
                dict.fromkeys([*names, *filter(None, [options.root])]),
                None,
                key="root",
                on_change=_choose,
                args=[session],
                placeholder="first vertex",
                width=170,
                accept_new_options=len(session.instance.vertices) > len(names),
            )
        if summary:
            markup.say(entry.summary, tone="hint")


def _choose(session: Session) -> None:
    state, options = st.session_state, session.replay.options
    types, root = state.get("types", options.types), state.get("root", options.root)
    session.choose(state.algorithm, Options(types, root))
    if root != session.replay.options.root:
        session.problem = f"The root {quoted(root)} is not a vertex of this instance."
