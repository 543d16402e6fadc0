"""The Export dialog: the picture on the screen, the data, and an offline player."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

import streamlit as st

from wecolor.errors import InputError
from wecolor.formats import WRITERS
from wecolor.formats.writers import csv_weights
from wecolor.results.result import Result
from wecolor.ui import components
from wecolor.ui.share.screen import Screen
from wecolor.ui.widgets import markup
from wecolor.views.export import export

_DATA = {".csv": "CSV", ".graphml": "GraphML", ".json": "JSON"}


def show(screen: Screen) -> None:
    title, outcome = screen.session.entry.title, screen.session.outcome
    result = outcome if isinstance(outcome, Result) else None
    controls, preview = st.columns([2, 3], gap="medium")
    with controls, st.container(gap="xsmall"):
        by_hand = bool(screen.moves) and (not result or _wants_own(screen, title))
        if result and not by_hand:
            with preview:
                picture = str(export(result, ".svg", screen.step, screen.document))
                st.html(markup.image(picture, f"The picture at step {screen.step:,}"))
            _picture(screen, result, picture)
        elif not by_hand:
            with preview:
                markup.say(f"{title} gives no coloring, so there is no picture.", tone="info")
        _data(screen, None if by_hand else result, by_hand)
        if result:
            _player(screen, result)


def _wants_own(screen: Screen, title: str) -> bool:
    own, other = "Your own", f"{title}'s"
    default = own if screen.mode == "color" else other
    return st.segmented_control("Colors", [own, other], default=default, required=True) == own


def _heading(title: str, about: str) -> None:
    st.html(markup.tag("h3", title, markup.tag("span", f" {about}"), css="wc-subject"))


def _picture(screen: Screen, result: Result, picture: str) -> None:
    _heading("Picture", f"Step {screen.step:,}, for slides and papers.")
    stem = f"-{result.algorithm}"
    with st.container(horizontal=True, gap="xsmall"):
        screen.download("SVG", f"{stem}.svg", lambda: picture)
        with st.container(width=48):
            components.mount("png", "png", {"svg": picture, "name": "picture.png"})
        write = partial(export, result, ".tex", screen.step, screen.document)
        screen.download("TikZ", f"{stem}.tex", write)


def _data(screen: Screen, result: Result | None, by_hand: bool) -> None:
    document, formats = screen.document, dict(_DATA)
    colored, stem = "with no algorithm's colors", ""
    if result:
        document = replace(document, colors=tuple(result.colors))
        colored, stem = f"with {result.entry.title}'s colors", f"-{result.algorithm}"
    elif by_hand:
        blanks = (None,) * (document.instance.size - len(screen.moves))
        document, colored = replace(document, colors=screen.moves + blanks), "with your colors"
    _heading("Data", f"Every edge, {colored}.")
    try:
        csv_weights(document.instance)
    except InputError as error:
        del formats[".csv"]
        markup.say(error.worded(None), tone="warning")
    with st.container(horizontal=True, gap="xsmall"):
        for extension, label in formats.items():
            screen.download(label, stem + extension, partial(WRITERS[extension], document))


def _player(screen: Screen, result: Result) -> None:
    _heading("Player", "One file, which needs no server and no network.")
    with st.container(horizontal=True, gap="xsmall", vertical_alignment="bottom"):
        write = partial(export, result, ".html", screen.step, screen.document, screen.choose_mode())
        screen.download("HTML", f"-{result.algorithm}.html", write)
