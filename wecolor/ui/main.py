"""The navigation and the frame around every page. Streamlit runs this file on each change."""

import streamlit as st

from wecolor.launch import APP_FOLDER
from wecolor.ui import bar, remembered, sync
from wecolor.ui.widgets import dialogs, markup, search

# Each page's script in pages/, and its title.
PAGES = {
    "replay": "Replay",
    "draw": "Draw",
    "compare": "Compare",
    "experiment": "Experiment",
    "learn": "Learn",
    "homework": "Homework",
    "debug": "Debug",
    "instances": "My instances",
}

pages = {
    name: st.Page(APP_FOLDER / "pages" / f"{name}.py", title=title, default=name == "replay")
    for name, title in PAGES.items()
}
page = st.navigation(list(pages.values()), position="top")
name = page.url_path or "replay"
st.set_page_config(f"{page.title} · wecolor", layout="wide")
st.html(markup.page_style())
st.session_state.pages = pages

session = sync.sync(name)
search.collect(session)
bar.show(session, name)
dialogs.show()
page.run()
remembered.store("page")
search.store(session)
