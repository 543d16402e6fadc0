"""The entry point: `streamlit run app.py`."""

import streamlit as st

from wecolor.ui.server import MAIN_SCRIPT, middleware, routes

app = st.App(MAIN_SCRIPT, routes=routes(), middleware=middleware())
