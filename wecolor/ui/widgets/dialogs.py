"""One dialog at a time, which stays open when the page behind it runs again."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, Literal

import streamlit as st

from wecolor.ui import remembered

Width = Literal["medium", "large"]


@dataclass(eq=False)
class _Dialog:
    title: str
    content: Callable[[], None]
    width: Width
    state: dict[str, Any] = field(default_factory=dict)


def open_dialog(title: str, content: Callable[[], None], width: Width = "medium") -> None:
    st.session_state.dialog = _Dialog(title, content, width)


def close() -> None:
    st.session_state.pop("dialog", None)


def state() -> dict[str, Any]:
    """A place for the open dialog's data, such as a file's bytes, which is freed when it closes."""
    dialog: _Dialog = st.session_state.dialog
    return dialog.state


def show() -> None:
    if "dialog" in st.session_state:
        opened: _Dialog = st.session_state.dialog

        def dialog() -> None:
            # A click in a dialog reruns the dialog alone. If it closed, the page must run too.
            if st.session_state.get("dialog") is not opened:
                st.rerun()
            opened.content()
            remembered.store("dialog")

        st.dialog(opened.title, width=opened.width, on_dismiss=close)(dialog)()
