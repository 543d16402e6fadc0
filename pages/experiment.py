"""Colors over m across a family of instances, as a parameter grows."""

import streamlit as st

from wecolor.experiment import READY_MADE
from wecolor.ui import experiment
from wecolor.ui.widgets import markup

run = experiment.current_run()

with st.container(horizontal=True, vertical_alignment="center"):
    with st.container(width="content"):
        markup.say("Ready-made:")
    for name, ready in READY_MADE.items():
        st.button(ready.title, on_click=experiment.start_ready_made, args=[name])

settings, outcome = st.columns([1, 2.3], gap="medium")
with settings, st.container(border=True):
    experiment.form()
with outcome:
    experiment.results(run)
