"""Keep the server's `Session` in step with the browser, which stores the visitor's work.

Each side names its revision on every run. A revision that the server made travels with its name;
on any other difference the browser sends its own. So a lost message, a refresh and a restart all
heal the same way. `web/storage/sync.js` is the other side.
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
from wecolor.ui.session import Session
from wecolor.ui.widgets import markup
from wecolor.wording import quoted

_ADDRESS = ("example", "algorithm", "step", "mode")


def sync(playing: bool) -> Session:
    """The visitor's session. A new one stops the page here until the browser sends its instance.

    `playing` says that the page opens on the player, whose libraries can load meanwhile.
    """
    if "session" not in st.session_state:
        st.session_state.session, st.session_state.nonce = Session(), secrets.token_hex(8)
    session: Session = st.session_state.session
    if not session.revision and not st.context.url:  # There is no browser to ask.
        _receive({})
    if session.revision:
        _follow_address(session)
    props = {
        "nonce": st.session_state.nonce,
        "answered": st.session_state.get("answered", ""),
        "revision": session.revision,
        "outgoing": session.outgoing,
        "replay": session.replay_json if session.revision else None,
        "launch": _launch(),
        "playing": playing,
        "modules": [name for name in server.FILES if "/" in name and name.endswith(".js")],
    }
    components.mount("sync", "sync", props, _receive)
    if not session.revision:
        markup.say("Opening your work…", tone="hint")
        st.stop()
    if session.problem:
        with st.container(horizontal=True, vertical_alignment="center"):
            markup.say(session.problem, tone="error")
            st.button("Dismiss", on_click=setattr, args=(session, "problem", ""))
    return session


def _receive(message: dict[str, Any]) -> None:
    session: Session = st.session_state.session
    st.session_state.answered, problem = message.get("id", ""), ""
    # A message that crossed a revision of ours must not undo it. The browser's becomes an undo.
    crossed = session.outgoing and message.get("seen") != session.revision
    if message.get("document") and not crossed:
        try:
            session.adopt(_parsed(message["document"]), str(message["revision"]))
        except InputError as error:
            problem = f"The work kept in this browser cannot be opened. {error}"
            if session.revision:
                session.change()
    if not session.revision:
        session.load(examples.example(examples.DEFAULT))
    if _launch() and message.get("launch") != _launch():
        session.load(_parsed(json.loads(Path(os.environ[FILE_VARIABLE]).read_text())))
    if message.get("link"):
        try:
            session.load(*links.from_fragment(str(message["link"])))
        except InputError as error:
            problem = str(error)
    session.problem = problem or session.problem


def _parsed(data: object) -> Document:
    document = native.from_json(data)
    check_count(document.instance.size, "edges", APP_EDGES)
    check_text([document.name, *document.instance.vertices])
    return document


def _launch() -> str:
    """An id for this start of `wecolor app FILE`, so that each browser opens the file once."""
    path = os.environ.get(FILE_VARIABLE)
    return hashlib.sha256(os.fsencode(path)).hexdigest()[:16] if path else ""


def _follow_address(session: Session) -> None:
    """Open `?example=NAME&algorithm=NAME&step=N&mode=NAME`, and take it out of the address."""
    asked = {name: st.query_params.pop(name) for name in _ADDRESS if name in st.query_params}
    if not asked:
        return
    try:
        document = replace(session.document, replay=session.replay)
        if "example" in asked:
            document = examples.example(asked["example"])
        replay = document.replay or session.replay
        if "algorithm" in asked:
            replay = Replay(lookup(asked["algorithm"]).name, replay.options)
        step, mode = asked.get("step", "0"), asked.get("mode", "watch")
        if not (step.isdecimal() and len(step) < 20):
            raise InputError(f"The step must be a whole number, not {quoted(step)}.")
        if mode not in links.MODES:
            raise InputError(f"There is no mode {quoted(mode)}. Choose: {', '.join(links.MODES)}.")
        replay = replace(replay, step=min(int(step), document.instance.size))
        session.load(replace(document, replay=replay), mode)
    except InputError as error:
        session.problem = str(error)
