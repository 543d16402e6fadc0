"""The student's side. The browser keeps the answers, and asks for a name's variants."""

from __future__ import annotations

from typing import Any

import streamlit as st

from wecolor.errors import InputError
from wecolor.teaching.homework import links, payload, sets
from wecolor.ui import components
from wecolor.ui.widgets import markup


def show(code: str) -> None:
    """`code` is what follows `?set=` in the address."""
    try:
        homework = sets.parse_set(links.from_code(code))
    except InputError as error:
        markup.say(error, tone="error")
        return
    st.session_state.homework_open = code
    key = f"homework-{homework.edition}"
    replies: dict[str, Any] = st.session_state.setdefault("homework_replies", {})

    def receive(request: dict[str, Any]) -> None:
        try:
            reply = payload.reply(homework, request)
        except InputError as error:
            reply = {"problem": str(error)}
        replies[key] = reply | {"to": request.get("id")}

    @st.fragment
    def page() -> None:
        props = {"set": payload.set_data(homework), "reply": replies.get(key)}
        components.mount("homework", key, props, receive)

    page()
