"""My instances. The browser holds the list; the server draws its pictures."""

from __future__ import annotations

from typing import Any

import streamlit as st

from wecolor.errors import InputError
from wecolor.ui import components
from wecolor.ui.session import parse_document
from wecolor.views.thumbnail import thumbnail


def show(key: str = "instances-dialog") -> None:
    components.mount("instances", key, {"pictures": st.session_state.get("pictures", {})}, _draw)


def _draw(documents: dict[str, Any]) -> None:
    st.session_state.pictures = {stamp: _picture(data) for stamp, data in documents.items()}


def _picture(data: object) -> str:
    """A damaged instance gets none. Opening it says what is wrong."""
    try:
        return thumbnail(parse_document(data))
    except InputError:
        return ""
