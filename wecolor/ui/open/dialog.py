"""The Open dialog, with a tab for each way to get an instance."""

from __future__ import annotations

from collections.abc import Callable

import streamlit as st

from wecolor.ui import instances
from wecolor.ui.open import examples, generate, review
from wecolor.ui.widgets import dialogs

TABS: dict[str, Callable[[], None]] = {
    "Examples": examples.show,
    "My instances": instances.show,
    "Upload": review.upload,
    "Paste": review.paste,
    "Generate": generate.show,
}
"""A tab ends with `current().load(document)` and `dialogs.close()`."""


def start(tab: str = "Examples") -> None:
    dialogs.open_dialog("Open", lambda: _show(tab), width="large")


def start_with_text(text: str) -> None:
    """Open the Paste tab on this text."""
    st.session_state.pasted = text
    start("Paste")


def _show(first: str) -> None:
    tabs = st.tabs(list(TABS), default=first, key=f"open-{first}", on_change="rerun")
    for tab, show in zip(tabs, TABS.values()):
        if tab.open:
            with tab:
                show()
