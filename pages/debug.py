"""Check a coloring, explain an instance, shrink it to what matters, or hunt for a bad one."""

import streamlit as st

from wecolor.ui.debug import checking, explaining, finding
from wecolor.ui.session import current

TOOLS = {
    "Check a coloring": checking.show,
    "Explain": explaining.show,
    "Shrink": finding.show_shrink,
    "Hunt": finding.show_hunt,
}

tabs = st.tabs(list(TOOLS), key="tool", on_change="rerun", bind="query-params")
for tab, show in zip(tabs, TOOLS.values()):
    if tab.open:
        with tab:
            show(current())
