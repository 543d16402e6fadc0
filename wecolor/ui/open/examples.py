"""The Examples tab of Open."""

from __future__ import annotations

import streamlit as st

from wecolor.families import examples
from wecolor.ui.session import current
from wecolor.ui.widgets import dialogs


def show() -> None:
    with st.container(horizontal=True):
        for name, example in examples.EXAMPLES.items():
            st.button(example.title, on_click=_open, args=[name])


def _open(name: str) -> None:
    current().load(examples.example(name))
    dialogs.close()
