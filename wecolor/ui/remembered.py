"""Form fields and results that outlast a refresh and a restart, because the browser stores them.

A new session gets them with the browser's first message. Like all that a browser sends, they may be
stale or damaged. `web/storage/remembered.js` is the other side.
"""

from __future__ import annotations

import json
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, TypeVar

import streamlit as st

from wecolor.ui import components
from wecolor.ui.session import current
from wecolor.views.assets import compact_json

T = TypeVar("T")


def field(key: str, default: object = None) -> dict[str, Any]:
    """The keywords that make a widget keep its value: `st.slider("Size", **field("size"))`.

    Streamlit itself resets a value that the widget no longer offers.
    """
    if key not in st.session_state:
        value = get(key)
        if value is None or (default is not None and type(value) is not type(default)):
            value = default
        if value is not None:
            st.session_state[key] = value
    _fields().add(key)
    return {"key": key, "persist_state": "session"}


def get(name: str) -> Any:
    """The value that an earlier session stored under this name, or None."""
    try:
        return json.loads(current().remembered.get(name, "null"))
    except (TypeError, ValueError):
        return None


def watch(name: str, source: Callable[[], T | None], to_json: Callable[[T], object]) -> None:
    """Remember `to_json(source())` whenever the source gives a new object, on whatever page.

    None from either leaves what was stored before.
    """
    _watched()[name] = _Watch(source, to_json)


def store(place: str) -> None:
    """Send the values to the browser. A dialog or a fragment runs alone, so it calls this too."""
    state = st.session_state
    values = {key: compact_json(state[key]) for key in _fields() if key in state}
    values |= {name: text for name, watched in _watched().items() if (text := watched.text())}
    if values:
        components.mount("remember", f"remember-{place}", {"values": values})


@dataclass
class _Watch:
    source: Callable[[], Any]
    to_json: Callable[[Any], object]
    seen: object = None
    last: str = ""

    def text(self) -> str:
        latest = self.source()
        if latest is not None and latest is not self.seen:
            self.seen, value = latest, self.to_json(latest)
            self.last = self.last if value is None else compact_json(value)
        return self.last


def _fields() -> set[str]:
    keys: set[str] = st.session_state.setdefault("remembered fields", set())
    return keys


def _watched() -> dict[str, _Watch]:
    watched: dict[str, _Watch] = st.session_state.setdefault("remembered results", {})
    return watched
