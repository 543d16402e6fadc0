"""Pick an algorithm and watch it, edge by edge."""

import streamlit as st

from wecolor.families import examples
from wecolor.results.result import AlgorithmError
from wecolor.ui import player
from wecolor.ui.session import current
from wecolor.ui.widgets import algorithm_picker, markup

work = current()
algorithm_picker.show(work)

with st.container(horizontal=True, vertical_alignment="center", key="refusal"):
    if work.obstacle:
        markup.say(
            markup.tag("b", f"{work.entry.title} does not apply. "), work.obstacle, tone="warning"
        )
        st.button(
            "Open an example where it does",
            on_click=lambda: work.load(examples.example_for(work.entry)),
        )
    elif isinstance(work.outcome, AlgorithmError):
        markup.say(work.outcome, tone="error")

player.replay(work)
