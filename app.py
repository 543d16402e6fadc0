"""The entry point: `streamlit run app.py`."""

import streamlit as st

from wecolor.ui import server

app = st.App(
    server.MAIN_SCRIPT, routes=server.ROUTES, middleware=server.MIDDLEWARE, lifespan=server.lifespan
)
