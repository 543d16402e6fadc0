"""My instances. The browser holds the list; the server draws its pictures and switches pages."""

from __future__ import annotations

from typing import Any

import streamlit as st

from wecolor.errors import InputError
from wecolor.ui import components
from wecolor.ui.session import current, parse_document
from wecolor.ui.widgets import dialogs
from wecolor.views.thumbnail import thumbnail


def show(key: str = "instances-dialog") -> None:
    """Draw the list. In the Open dialog a pick stays on the page behind it, if that suits."""
    if page := st.session_state.pop("instances-page", None):
        in_dialog = "dialog" in st.session_state
        dialogs.close()
        if in_dialog and page == "replay":
            st.rerun()
        st.switch_page(st.session_state.pages[page])
    props = {"revision": current().revision, "pictures": st.session_state.get("pictures", {})}
    components.mount("instances", key, props, _answer)


def _answer(message: dict[str, Any]) -> None:
    if message["want"] == "page":
        st.session_state["instances-page"] = "draw" if message["page"] == "draw" else "replay"
    else:
        documents = message["documents"].items()
        st.session_state.pictures = {stamp: _picture(data) for stamp, data in documents}


def _picture(data: object) -> str:
    """A damaged instance gets none. Opening it says what is wrong."""
    try:
        return thumbnail(parse_document(data))
    except InputError:
        return ""
