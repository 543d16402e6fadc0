"""The line above the first example: what is minimized, and three ways on."""

from __future__ import annotations

import streamlit as st

from wecolor.families import examples
from wecolor.ui.session import Session
from wecolor.ui.widgets import markup

_COURSES = {
    "bin-packing": "Bin packing",
    "edge-coloring": "Edge coloring",
    "weighted": "Both at once",
}


def show(session: Session) -> None:
    """It stays until the visitor opens or draws something else."""
    with st.container(horizontal=True, vertical_alignment="center", gap="xsmall", key="welcome"):
        if examples.example_name(session.document) != examples.DEFAULT:
            return
        markup.say(
            markup.tag("b", "Color every edge, using as few colors as possible. "),
            "At each vertex a color is a bin, and its edges' weights must total at most 1.",
        )
        with st.container(
            horizontal=True, vertical_alignment="center", gap="xxsmall", width="content"
        ):
            markup.say("Learn:", tone="hint")
            for course, title in _COURSES.items():
                address = {"course": course, "screen": "1"}
                st.page_link(st.session_state.pages["learn"], label=title, query_params=address)
