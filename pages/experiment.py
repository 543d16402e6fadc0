"""Colors over m across a family of instances, as a parameter grows."""

import streamlit as st

from wecolor.experiment import READY_MADE
from wecolor.ui import experiment
from wecolor.ui.widgets import markup

run = experiment.current_run()

with st.container(horizontal=True, vertical_alignment="center", gap="xsmall"):
    with st.container(width="content"):
        markup.say("How do the algorithms fare as instances grow? Try:")
    for name, ready in READY_MADE.items():
        st.button(ready.title, on_click=experiment.start_ready_made, args=[name])

settings, outcome = st.container(key="sweep").columns([1, 2.3], gap="medium")
with settings, st.container(border=True, gap="xsmall"):
    experiment.form()
with outcome:
    experiment.results(run)
