"""Keep the server's `Session` in step with the browser, which stores the visitor's work.

Each side names its revision on every run. A change that the server made travels with it; on
any other difference the browser sends its document. So a lost message, a refresh and a restart all
heal the same way. `web/storage/sync.js` is the other side.
"""

from __future__ import annotations

import hashlib
import json
import os
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

import streamlit as st

from wecolor.algorithms import lookup
from wecolor.errors import InputError
from wecolor.families import examples
from wecolor.formats import links, native
from wecolor.launch import FILE_VARIABLE
from wecolor.model.document import VIEWS, Document, Replay
from wecolor.ui import components
from wecolor.ui.session import Session, parse_document
from wecolor.ui.widgets import dialogs, markup
from wecolor.wording import quoted

_ADDRESS = "example", "algorithm", "step", "mode"
_REPLAY_ADDRESS = "view", "present"
"""These count on Replay alone: Compare has a `view` of its own."""


def sync(page: str) -> Session:
    """The visitor's session. A new one stops the page here until the browser sends its instance."""
    if "session" not in st.session_state:
        st.session_state.session = Session()
    session: Session = st.session_state.session
    if not session.revision and not st.context.url:  # There is no browser to ask.
        receive(session, {})
    if session.revision:
        _follow_pick(session, page)
        names = _ADDRESS + (_REPLAY_ADDRESS if page == "replay" else ())
        # They are taken out of the address, or a refresh would go back to them.
        follow_address(session, {n: st.query_params.pop(n) for n in names if n in st.query_params})
    props = state(session)
    components.mount("sync", "sync", props, partial(receive, session, autoplay=page == "replay"))
    if not session.revision:
        markup.say("Opening your work…", tone="hint")
        st.stop()
    if session.problem:
        with st.container(horizontal=True, vertical_alignment="center"):
            markup.say(session.problem, tone="error")
            st.button("Dismiss", on_click=setattr, args=(session, "problem", ""))
    return session


def state(session: Session) -> dict[str, Any]:
    """What the browser is told on every run: `ServerState` in web/storage/sync.js."""
    session.changes_sent = True
    return {
        "nonce": session.nonce,
        "answered": session.answered,
        "revision": session.revision,
        "changes": session.changes,
        "refused": session.refused,
        "replay": session.replay_json if session.revision else None,
        "launch": _launch(),
    }


def receive(session: Session, message: dict[str, Any], autoplay: bool = False) -> None:
    """Take a message from the browser. With `autoplay`, a newcomer's first example plays."""
    session.answered, session.refused, problem = message.get("id", ""), "", ""
    session.picked = message.get("page", "")
    session.remembered = message.get("remembered") or session.remembered
    data, revision = message.get("document"), str(message.get("revision"))
    # A message that crossed a change of ours is out of date. The browser will send another.
    if data and not (session.changes and message.get("seen") != session.revision):
        try:
            session.adopt(_stored_document(data), revision, message.get("findings"))
        except InputError as error:
            undoable = message.get("canUndo") and data.get("version") == native.VERSION
            if undoable and not message.get("link"):
                session.refused, session.problem = revision, f"That edit was undone. {error}"
                return
            name = quoted(str(data.get("name")))
            problem = f"{name} stays in My instances, but cannot be opened. {error}"
    if problem or not session.revision:
        session.load(examples.example(examples.DEFAULT), autoplay=autoplay and not data)
    if _launch() and message.get("launch") != _launch():
        text = Path(os.environ[FILE_VARIABLE]).read_text(encoding="utf-8")
        session.load(parse_document(json.loads(text)), keep=True)
    if message.get("link"):
        try:
            session.load(*links.from_fragment(str(message["link"])))
        except InputError as error:
            problem = str(error)
    session.problem = problem or session.problem


def _stored_document(data: dict[str, Any]) -> Document:
    """A damaged choice of algorithm is no reason to lose the instance."""
    try:
        return parse_document(data)
    except InputError:
        return parse_document(data | {"replay": None})


def _follow_pick(session: Session, page: str) -> None:
    """A pick in the Open dialog stays on the page behind it, unless it can only be drawn on."""
    picked, session.picked = session.picked, ""
    if picked:
        dialogs.close()
    if (picked == "draw" and page != "draw") or (picked and page == "instances"):
        st.switch_page(st.session_state.pages["draw" if picked == "draw" else "replay"])


def _launch() -> str:
    """An id for this start of `wecolor app FILE`, so that each browser opens the file once."""
    path = os.environ.get(FILE_VARIABLE)
    return hashlib.sha256(os.fsencode(path)).hexdigest()[:16] if path else ""


def follow_address(session: Session, asked: dict[str, str]) -> None:
    """Open `?example=NAME&algorithm=NAME&step=N&mode=NAME&view=NAME&present=1`, or a part of it."""
    if not asked:
        return
    try:
        view, mode = _one_of(asked, "view", VIEWS), _one_of(asked, "mode", links.MODES) or "watch"
        present = asked.get("present") == "1"
        if not any(name in asked for name in _ADDRESS):
            session.seek({"view": view} if view else {}, present=present)
            return
        document = replace(session.document, replay=session.replay)
        if "example" in asked:
            document = examples.example(asked["example"])
        replay = document.replay or session.replay
        if "algorithm" in asked:
            replay = Replay(lookup(asked["algorithm"]).name, replay.options)
        step = asked.get("step", "0")
        if not (step.isdecimal() and len(step) < 20):
            raise InputError(f"The step must be a whole number, not {quoted(step)}.")
        replay = replace(replay, step=min(int(step), document.instance.size), view=view)
        session.load(replace(document, replay=replay), mode, present=present)
    except InputError as error:
        session.problem = str(error)


def _one_of(asked: dict[str, str], name: str, known: tuple[str, ...]) -> str | None:
    value = asked.get(name)
    if value is not None and value not in known:
        raise InputError(f"There is no {name} {quoted(value)}. Choose: {', '.join(known)}.")
    return value
