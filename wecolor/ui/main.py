"""The navigation and the frame around every page. Streamlit runs this file on each change."""

import streamlit as st

from wecolor.launch import APP_FOLDER
from wecolor.ui import sidebar, sync
from wecolor.views import assets

STYLE = assets.WEB / "app"
PAGES = ("replay", "draw", "compare", "experiment", "learn", "debug")

pages = [
    st.Page(APP_FOLDER / "pages" / f"{name}.py", title=name.capitalize(), default=name == PAGES[0])
    for name in PAGES
]
page = st.navigation(pages, position="top")
icon = (STYLE / "icon.svg").read_text()
st.set_page_config(f"{page.title} · wecolor", icon, layout="wide", initial_sidebar_state=268)
st.logo((STYLE / "logo.svg").read_text(), icon_image=icon)
st.html(STYLE / "app.css")
st.session_state.pages = dict(zip(PAGES, pages))

session = sync.sync(playing=page.title in ("Replay", "Learn"))
sidebar.show(session, page.title.lower())
page.run()
