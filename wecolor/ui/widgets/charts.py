"""plotly figures on a page."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import streamlit as st
from plotly.graph_objects import Figure

# plotly would offer to send the chart to an outside host.
_CONFIG = {
    "showSendToCloud": False,
    "displaylogo": False,
    "modeBarButtonsToRemove": ["lasso2d", "select2d"],
}


def show(
    figure: Figure, key: str, about: str, on_click: Callable[[Any], None] | None = None
) -> None:
    """Draw the figure, with `about` as its alt text. `on_click` gets a point's `customdata`."""

    def clicked() -> None:
        for point in st.session_state[key].selection.points:
            if on_click and point.get("customdata"):
                on_click(point["customdata"])

    select: Any = clicked if on_click else "ignore"
    st.plotly_chart(
        figure, key=key, config=_CONFIG, on_select=select, selection_mode="points", alt=about
    )
