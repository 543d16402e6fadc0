"""The Copy link and Export dialogs."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from typing import Any, Literal

import streamlit as st

from wecolor.errors import InputError
from wecolor.formats import WRITERS, links
from wecolor.formats.writers import csv_weights
from wecolor.model.document import Document
from wecolor.results.result import Result
from wecolor.ui import components
from wecolor.ui.session import Session, current
from wecolor.ui.widgets import dialogs, markup
from wecolor.views.export import export

_MODES = {"watch": "Watch", "predict": "Predict", "color": "Color it yourself"}
_DATA = {".csv": "CSV", ".graphml": "GraphML", ".json": "JSON"}
_TYPES = {".csv": "text/csv", ".json": "application/json", ".html": "text/html"}


def ask(message: dict[str, Any]) -> None:
    """Open the dialog that the toolbar asks for. Its message holds the player's step and mode."""
    step, mode = max(0, int(message["step"])), message["mode"]
    title, content = ("Share a link", _link) if message["want"] == "link" else ("Export", _export)
    dialogs.open_dialog(title, partial(content, step, mode if mode in _MODES else "watch"))


def _link(step: int, mode: str) -> None:
    session = current()
    mode = _choose_mode(mode, "visible")
    document = _saved(session, step)
    fragment = links.to_fragment(document, mode)
    if fragment is None:
        markup.say(
            f"This instance is too large for a link, which holds {links.MAX_LENGTH:,} characters. "
            "Hand out the file instead: uploaded here, it opens on the same layout and step.",
            tone="warning",
        )
        _download(session, "Download the file", ".json", lambda: WRITERS[".json"](document))
        return
    components.mount("link", "link", {"path": f"#{fragment}"})
    at = (
        ""
        if mode == "color"
        else f", on {session.entry.title} at step {min(step, session.instance.size):,}"
    )
    markup.say(
        f"It opens this instance and layout{at}. All of that is in the link itself, and nothing is "
        "stored on the server.",
        tone="hint",
    )


def _export(step: int, mode: str) -> None:
    session = current()
    result, step = session.outcome, min(step, session.instance.size)
    document = _saved(session, step)
    colored = f"with {session.entry.title}'s colors" if isinstance(result, Result) else "uncolored"
    formats = dict(_DATA)
    try:
        csv_weights(session.instance)
    except InputError as error:
        del formats[".csv"]
        markup.say(error, tone="warning")
    with _row("Data", f"Every edge, {colored}."):
        for extension, label in formats.items():
            write = partial(WRITERS[extension], document)
            if isinstance(result, Result):
                write = partial(export, result, extension, step, document)
            _download(session, label, extension, write)
    if not isinstance(result, Result):
        markup.say(f"{session.entry.title} gives no coloring, so there is no picture or player.")
        return
    picture = export(result, ".svg", step, document)
    with _row("Player", "One file, which needs no server and no network."):
        mode = _choose_mode(mode, "collapsed")
        _download(session, "HTML", ".html", partial(export, result, ".html", step, document, mode))
    with _row("Picture", f"Step {step:,}, for slides and papers."):
        _download(session, "SVG", ".svg", lambda: picture)
        with st.container(width=48):
            components.mount("png", "png", {"svg": picture, "name": _file_name(session, ".png")})
        _download(session, "TikZ", ".tex", partial(export, result, ".tex", step, document))
    st.image(picture, width="stretch", alt=f"The graph and the bins at step {step:,}")


@contextmanager
def _row(title: str, about: str) -> Iterator[None]:
    with st.container(horizontal=True, vertical_alignment="center", gap="xsmall", wrap=False):
        markup.say(markup.tag("b", f"{title}. "), about)
        yield


def _saved(session: Session, step: int) -> Document:
    """The document to save. It holds the steps too, if a rerun might choose other colors."""
    result = session.outcome
    steps = result.steps if isinstance(result, Result) and not result.entry.pinned else None
    replay = replace(session.replay, step=min(step, session.instance.size), steps=steps)
    return replace(session.document, replay=replay)


def _choose_mode(mode: str, label: Literal["visible", "collapsed"]) -> str:
    return st.segmented_control(
        "It opens in",
        list(_MODES),
        default=mode,
        required=True,
        format_func=_MODES.__getitem__,
        label_visibility=label,
    )


def _file_name(session: Session, extension: str) -> str:
    stem = re.sub(r"\W+", "-", f"{session.document.name[:60]} {session.replay.algorithm}".lower())
    return stem.strip("-") + extension


def _download(session: Session, label: str, extension: str, write: Callable[[], str]) -> None:
    name, kind = _file_name(session, extension), _TYPES.get(extension, "application/octet-stream")
    st.download_button(label, write, name, kind, on_click="ignore")
