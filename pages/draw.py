"""Build or change the instance on a canvas, in a table or as text."""

from typing import Any

import streamlit as st

from wecolor.launch import APP_EDGES
from wecolor.results.result import Result
from wecolor.ui import components
from wecolor.ui.open import dialog
from wecolor.ui.session import current
from wecolor.ui.widgets import markup
from wecolor.views import layout, payload

session = current()
outcome = session.outcome

with st.container(width="content", key="count"):
    if isinstance(outcome, Result):
        optimal = ": optimal" if outcome.optimal and outcome.colors else ""
        markup.figures((outcome.colors_used, f"colors{optimal}"), (outcome.m, "m, a lower bound"))
    else:
        markup.say(session.obstacle or outcome, tone="warning")


def answer(message: dict[str, Any]) -> None:
    if message["want"] == "layout":
        session.change(positions=layout.positions(session.instance))
    else:
        dialog.start_with_text(str(message["text"]))


props = {
    "revision": session.revision,
    "colors": outcome.colors if isinstance(outcome, Result) else [],
    "palette": payload.PALETTE,
    "limits": {"drawn": payload.MAX_DRAWN, "edges": APP_EDGES},
}
components.mount("editor", "editor", props, answer)
