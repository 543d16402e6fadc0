"""All algorithms against their bounds and the optimum; two replays side by side."""

import streamlit as st

from wecolor.ui import compare, player
from wecolor.ui.session import current
from wecolor.ui.widgets import charts, markup, progress
from wecolor.views import figures

session = current()
plugins = progress.plugins(session.instance)
with st.spinner("Running every algorithm…"):
    comparison = session.analysis.comparison(session.replay.options, plugins)

overall, pair = st.tabs(
    ["All algorithms", "Side by side"], key="view", on_change="rerun", bind="query-params"
)

if pair.open:
    with pair:
        compare.side_by_side(session, comparison)
else:
    with overall:
        compare.headline(session, comparison)
        left, right = st.columns([5, 6], gap="small")
        with left:
            charts.show(figures.standings(comparison), "standings", "Colors used, and bounds")
            st.subheader("Online, as the edges arrive", anchor=False)
            online = [result for result in comparison.results if result.entry.online]
            charts.show(figures.arrivals(online), "arrivals", "Colors against arrivals")
            markup.say("In Next-Fit and Harmonic: ", player.PRICE_OF_T, tone="hint")
        with right:
            compare.table(comparison)
        st.subheader("Where m comes from", anchor=False)
        compare.packing(session)
        with st.expander("Worst cases, for context"):
            compare.context(session)
