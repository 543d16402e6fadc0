"""Pick an algorithm and watch it, edge by edge."""

import streamlit as st

from wecolor.families import examples
from wecolor.plugins import is_plugin
from wecolor.results.result import AlgorithmError
from wecolor.ui import player, welcome
from wecolor.ui.session import current
from wecolor.ui.widgets import markup

session = current()
welcome.show(session)

with st.container(horizontal=True, vertical_alignment="center", key="refusal"):
    if is_plugin(session.entry.name):
        with st.spinner("Running the plug-in…", show_time=True):
            _ = session.outcome
    if session.obstacle:
        markup.say(
            markup.tag("b", f"{session.entry.title} does not apply. "),
            session.obstacle,
            tone="warning",
        )
        st.button(
            "Open an example where it does",
            on_click=lambda: session.load(examples.example_for(session.entry)),
        )
    elif isinstance(session.outcome, AlgorithmError):
        markup.say(session.outcome, tone="error")

player.replay(session)
