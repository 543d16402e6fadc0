"""Which algorithm does best on the instance; two replays side by side; charts."""

import streamlit as st

from wecolor.ui.compare import details, ranking
from wecolor.ui.session import current
from wecolor.ui.widgets import progress

session = current()
plugins = progress.plugins(session.instance)
TABS = {
    "All algorithms": lambda: ranking.show(session, plugins),
    "Side by side": lambda: details.side_by_side(session, plugins),
    "Charts": lambda: details.charts_of(session, plugins),
    "Worst cases": details.worst_cases,
}

tabs = st.tabs(list(TABS), key="view", on_change="rerun", bind="query-params")
for tab, show in zip(tabs, TABS.values()):
    if tab.open:
        with tab:
            show()
