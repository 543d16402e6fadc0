"""One dialog at a time, which stays open when the page behind it runs again."""

from __future__ import annotations

from collections.abc import Callable

import streamlit as st


def open_dialog(title: str, content: Callable[[], None]) -> None:
    st.session_state.dialog = title, content


def close() -> None:
    st.session_state.pop("dialog", None)


def show() -> None:
    if "dialog" in st.session_state:
        title, content = st.session_state.dialog

        def dialog() -> None:
            content()

        st.dialog(title, width="medium", on_dismiss=close)(dialog)()
