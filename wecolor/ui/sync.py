"""Keep the server's copy of a visitor's work in step with the browser's, which is the lasting one.

Each side names its revision on every run. A revision that the server made travels with its name;
on any other difference the browser sends its own. So a lost message, a refresh and a restart all
heal the same way. `frontend/keeper.js` is the other side.
"""

from __future__ import annotations

import hashlib
import json
import os
import secrets
from dataclasses import replace
from pathlib import Path
from typing import Any

import streamlit as st

from wecolor.algorithms import lookup
from wecolor.errors import InputError
from wecolor.families import examples
from wecolor.formats import links, native
from wecolor.formats.assemble import check_text
from wecolor.formats.limits import check_count
from wecolor.launch import APP_EDGES, FILE_VARIABLE
from wecolor.model.document import Document, Replay
from wecolor.ui import components, server
from wecolor.ui.session import Work
from wecolor.ui.widgets import markup
from wecolor.wording import quoted

_ADDRESS = ("example", "algorithm", "step", "mode")


def sync(playing: bool) -> Work:
    """The visitor's work. A new session stops here until the browser has said what it holds.

    `playing` says that the page opens on the player, whose libraries can load meanwhile.
    """
    if "work" not in st.session_state:
        st.session_state.work, st.session_state.nonce = Work(), secrets.token_hex(8)
    work: Work = st.session_state.work
    if not work.revision and not st.context.url:  # There is no browser to ask.
        _receive({})
    if work.revision:
        _follow_address(work)
    props = {
        "nonce": st.session_state.nonce,
        "answered": st.session_state.get("answered", ""),
        "revision": work.revision,
        "outgoing": work.outgoing,
        "replay": work.replay_json if work.revision else None,
        "launch": _launch(),
        "playing": playing,
        "modules": [name for name in server.FILES if "/" in name and name.endswith(".js")],
    }
    components.mount("sync", "sync", props, _receive)
    if not work.revision:
        markup.say("Opening your work…", tone="hint")
        st.stop()
    if work.problem:
        with st.container(horizontal=True, vertical_alignment="center"):
            markup.say(work.problem, tone="error")
            st.button("Dismiss", on_click=setattr, args=(work, "problem", ""))
    return work


def _receive(message: dict[str, Any]) -> None:
    work: Work = st.session_state.work
    st.session_state.answered, problem = message.get("id", ""), ""
    # A message that crossed a revision of ours must not undo it. The browser's becomes an undo.
    crossed = work.outgoing and message.get("seen") != work.revision
    if message.get("document") and not crossed:
        try:
            work.adopt(_parsed(message["document"]), str(message["revision"]))
        except InputError as error:
            problem = f"The work kept in this browser cannot be opened. {error}"
            if work.revision:
                work.change()
    if not work.revision:
        work.load(examples.example(examples.DEFAULT))
    if _launch() and message.get("launch") != _launch():
        work.load(_parsed(json.loads(Path(os.environ[FILE_VARIABLE]).read_text())))
    if message.get("link"):
        try:
            work.load(*links.from_fragment(str(message["link"])))
        except InputError as error:
            problem = str(error)
    work.problem = problem or work.problem


def _parsed(data: object) -> Document:
    document = native.from_json(data)
    check_count(document.instance.size, "edges", APP_EDGES)
    check_text([document.name, *document.instance.vertices])
    return document


def _launch() -> str:
    """Names this start of `wecolor app FILE`, whose file each browser opens once."""
    path = os.environ.get(FILE_VARIABLE)
    return hashlib.sha256(os.fsencode(path)).hexdigest()[:16] if path else ""


def _follow_address(work: Work) -> None:
    """Open `?example=NAME&algorithm=NAME&step=N&mode=NAME` once, so that a refresh keeps on."""
    asked = {name: st.query_params.pop(name) for name in _ADDRESS if name in st.query_params}
    if not asked:
        return
    try:
        document = replace(work.document, replay=work.replay)
        if "example" in asked:
            document = examples.example(asked["example"])
        replay = document.replay or work.replay
        if "algorithm" in asked:
            replay = Replay(lookup(asked["algorithm"]).name, replay.options)
        step, mode = asked.get("step", "0"), asked.get("mode", "watch")
        if not (step.isdecimal() and len(step) < 20):
            raise InputError(f"The step must be a whole number, not {quoted(step)}.")
        if mode not in links.MODES:
            raise InputError(f"There is no mode {quoted(mode)}. Choose: {', '.join(links.MODES)}.")
        replay = replace(replay, step=min(int(step), document.instance.size))
        work.load(replace(document, replay=replay), mode)
    except InputError as error:
        work.problem = str(error)
