"""The bar above a page: the current instance, its algorithm, and Open, Undo, link and Export."""

from __future__ import annotations

import streamlit as st

from wecolor.model.structure import is_bin_packing
from wecolor.ui import components, share
from wecolor.ui.open import dialog
from wecolor.ui.session import Session
from wecolor.ui.widgets import algorithm_picker, markup, search
from wecolor.ui.widgets.markup import tag
from wecolor.wording import counted

# The other pages bring their own instances, so the current one's bar would mislead there.
_PAGES = "replay", "draw", "compare", "debug"


def show(session: Session, page: str) -> None:
    """Compare runs every algorithm, so it has no picker. It and Debug place their own searches."""
    with st.container(horizontal=True, vertical_alignment="center", gap="xsmall", key="bar"):
        if page not in _PAGES:
            st.empty()  # Streamlit draws no empty container, and tools/visitor.py waits for it.
            return
        st.button("Open", on_click=dialog.start, key="open")
        with st.container(key="instance"):
            st.html(_heading(session))
        if page != "compare":
            hunting = page == "debug" and st.query_params.get("tool") == "Hunt"
            algorithm_picker.show(session, summary=page == "replay", any_instance=hunting)
        with st.container(key="bar-search", width="content"):
            if page == "replay":
                best = session.replay.algorithm == "best"
                search.panel(session, coloring=best, start=not session.replay.steps)
        with st.container(key="tools", width="content"):
            components.mount("toolbar", "toolbar", {}, share.ask)


def _heading(session: Session) -> markup.Markup:
    parts = [
        tag("h1", session.document.name or "Untitled", css="wc-name"),
        tag("span", _extent(session), css="wc-extent"),
    ]
    if session.notices:
        notices = (tag("li", notice) for notice in session.notices)
        summary = tag("summary", counted(len(session.notices), "notice"))
        parts.append(tag("details", summary, tag("ul", *notices), css="wc-notices"))
    return tag("div", *parts, css="wc-heading")


def _extent(session: Session) -> str:
    instance = session.instance
    capacity = f"capacity {instance.notation.capacity_text}"
    if is_bin_packing(instance):
        return f"{counted(instance.size, 'item')} · {capacity}"
    vertices = counted(len(instance.vertices), "vertex", "vertices")
    last = session.analysis.kind if instance.capacity == 1 else capacity
    return f"{vertices} · {counted(instance.size, 'edge')} · {last}"
