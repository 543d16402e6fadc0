"""The Copy link dialog."""

from __future__ import annotations

from dataclasses import replace

import streamlit as st

from wecolor.formats import WRITERS, links
from wecolor.ui import components
from wecolor.ui.share.screen import Screen
from wecolor.ui.widgets import markup
from wecolor.wording import counted


def show(screen: Screen) -> None:
    mode = screen.choose_mode()
    own = f"With my own coloring of {counted(len(screen.moves), 'edge')}"
    if screen.moves and not st.checkbox(own, True):
        screen = replace(screen, moves=(), step=0 if mode == "color" else screen.step)
    document = screen.document
    fragment = links.to_fragment(document, mode)
    if fragment is None:
        markup.say(
            f"This instance is too large for a link, which holds {links.MAX_LENGTH:,} characters. "
            "Hand out the file instead: uploaded here, it opens on the same layout and step.",
            tone="warning",
        )
        screen.download("Download the file", ".json", lambda: WRITERS[".json"](document))
        return
    components.mount("link", "link", {"path": f"#{fragment}"})
    at = "" if mode == "color" else f", on {screen.session.entry.title} at step {screen.step:,}"
    markup.say(
        f"It opens this instance and view{at}. All of that is in the link itself, and nothing is "
        "stored on the server.",
        tone="hint",
    )
