"""Put a view from `web/` on the page. `web/app/component.js` is the other side."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import streamlit as st

from wecolor.ui.server import files_url, first_modules
from wecolor.views.assets import WEB

_LOADER = (WEB / "app" / "loader.js").read_text(encoding="utf-8")


def mount(
    kind: str, key: str, props: dict[str, Any], on_message: Callable[[Any], None] | None = None
) -> None:
    """Show a component. `on_message` gets what it sends, before the page runs again."""

    def deliver() -> None:
        # On Streamlit 1.68 the key is gone if the message came together with a page switch.
        message = st.session_state.get(key, {}).get("message")
        if on_message and message is not None:
            on_message(message)

    # plotly does not work in a shadow DOM.
    component = st.components.v2.component("wecolor", js=_LOADER, isolate_styles=False)
    # In a list, since Streamlit would load pandas to look for tables in a dictionary.
    data = [{"files": files_url(), "modules": first_modules(), "kind": kind, "props": props}]
    component(key=key, data=data, on_message_change=deliver)
