"""What every page has around it. Streamlit runs this file on each change."""

from pathlib import Path

import streamlit as st

from wecolor.launch import APP_FOLDER
from wecolor.ui import keeper, sidebar

FRONTEND = Path(__file__).parent / "frontend"
PAGES = ("replay", "draw", "compare", "experiment", "learn", "debug")

pages = [
    st.Page(APP_FOLDER / "pages" / f"{name}.py", title=name.capitalize(), default=name == PAGES[0])
    for name in PAGES
]
page = st.navigation(pages, position="top")
icon = (FRONTEND / "icon.svg").read_text()
st.set_page_config(f"{page.title} · wecolor", icon, layout="wide", initial_sidebar_state=268)
st.logo((FRONTEND / "logo.svg").read_text(), icon_image=icon)
st.html(FRONTEND / "app.css")
st.session_state.pages = dict(zip(PAGES, pages))

work = keeper.sync(playing=page.title in ("Replay", "Learn"))
sidebar.show(work, page.title.lower())
page.run()
