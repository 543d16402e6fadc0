"""What the player is showing, and the controls that both dialogs use."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

import streamlit as st

from wecolor.model.document import Document
from wecolor.model.steps import MAX_COLOR
from wecolor.model.weights import is_integer
from wecolor.results.result import Result
from wecolor.ui.session import Session
from wecolor.views.layout import views

MODES = {"watch": "Watch", "predict": "Predict", "color": "Color it yourself"}
_TYPES = {
    ".csv": "text/csv",
    ".json": "application/json",
    ".html": "text/html",
    ".png": "image/png",
    ".svg": "image/svg+xml",
}


@dataclass(frozen=True)
class Screen:
    session: Session
    step: int
    mode: str
    view: str | None
    moves: tuple[int, ...]
    """The colors that the visitor gave the first edges by hand."""
    beat: int = 0
    """If the player has stopped inside the step, how many of the algorithm's beats have passed."""

    @classmethod
    def of(cls, session: Session, bookmark: dict[str, Any]) -> Screen:
        """The part of a browser's bookmark that fits the session's instance."""
        instance, mode, view = session.instance, bookmark.get("mode"), bookmark.get("view")
        moves = tuple(bookmark.get("moves") or ())[: instance.size]
        step, passed = min(max(0, int(bookmark["step"])), instance.size), bookmark.get("passed", 0)
        return cls(
            session,
            step,
            mode if mode in MODES else "watch",
            view if view in views.views_of(instance) else None,
            moves if all(is_integer(color, 1, MAX_COLOR) for color in moves) else (),
            passed if is_integer(passed, 0, instance.size + 9) and step and mode == "watch" else 0,
        )

    @property
    def document(self) -> Document:
        """The document to save. It holds the steps too, if a rerun might choose other colors."""
        session, result = self.session, self.session.outcome
        steps = result.steps if isinstance(result, Result) and not result.entry.pinned else None
        replay = replace(
            session.replay, step=self.step, steps=steps, view=self.view, moves=self.moves
        )
        return replace(session.document, replay=replay)

    @property
    def name(self) -> str:
        """The start of a saved file's name."""
        return re.sub(r"\W+", "-", self.session.document.name[:60].lower()).strip("-") or "wecolor"

    def choose_mode(self) -> str:
        return st.segmented_control(
            "It opens in",
            list(MODES),
            default=self.mode,
            required=True,
            format_func=MODES.__getitem__,
        )

    def download(self, label: str, suffix: str, write: Callable[[], str | bytes]) -> None:
        """A button that saves a file, named after the instance. `suffix` ends in the extension."""
        kind = _TYPES.get(suffix[suffix.rindex(".") :], "application/octet-stream")
        st.download_button(label, write, self.name + suffix, kind, on_click="ignore")
