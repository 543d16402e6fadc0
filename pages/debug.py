"""Check a coloring, explain an instance, shrink it to what matters, or hunt for a bad one."""

import streamlit as st

from wecolor.ui.debug import check, explain, find
from wecolor.ui.session import current

TOOLS = {
    "Check a coloring": check.show,
    "Explain": explain.show,
    "Shrink": find.show_shrink,
    "Hunt": find.show_hunt,
}

tabs = st.tabs(list(TOOLS), key="tool", on_change="rerun", bind="query-params")
for tab, show in zip(tabs, TOOLS.values()):
    if tab.open:
        with tab:
            show(current())
