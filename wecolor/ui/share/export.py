"""The Export dialog: the picture on the screen, the data, and an offline player."""

from __future__ import annotations

from collections.abc import Callable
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
from wecolor.views.export import export, painted

_DATA = {".csv": "CSV", ".graphml": "GraphML", ".json": "JSON"}


def show(screen: Screen) -> None:
    title, outcome = screen.session.entry.title, screen.session.outcome
    result = outcome if isinstance(outcome, Result) else None
    controls, preview = st.columns([2, 3], gap="medium")
    with controls, st.container(gap="xsmall"):
        by_hand = bool(screen.moves) and (not result or _wants_own(screen, title))
        picture = _own_picture(screen) if by_hand else None
        if result and not by_hand:
            picture = _picture(screen, result)
            picture = _strip(screen, result) or picture
        if picture:
            with preview, st.container(key="export-preview"):
                st.html(markup.image(picture, "The picture to be saved"))
        else:
            with preview:
                markup.say(f"{title} gives no coloring, so there is no picture.", tone="info")
        _data(screen, None if by_hand else result, by_hand)
        if result:
            _player(screen if by_hand else replace(screen, moves=()), result)


def _wants_own(screen: Screen, title: str) -> bool:
    own, other = "Your own", f"{title}'s"
    default = own if screen.mode == "color" else other
    return st.segmented_control("Colors", [own, other], default=default, required=True) == own


def _heading(title: str, about: str) -> None:
    st.html(markup.tag("h3", title, markup.tag("span", f" {about}"), css="wc-subject"))


def _picture(screen: Screen, result: Result) -> str:
    """Offer what the player shows, and return it as SVG."""
    _heading("Picture", f"Step {screen.step:,}, for slides and papers.")
    done, stem = screen.step - bool(screen.beat), f"-{result.algorithm}"
    write = partial(export, result, step=done, document=screen.document, beat=screen.beat)
    return _offer_picture(screen, stem, write)


def _own_picture(screen: Screen) -> str:
    """Offer the coloring made by hand, and return it as SVG."""
    from wecolor.views.picture import instance_picture

    _heading("Picture", "Your coloring, for slides and papers.")
    instance, positions = screen.session.instance, screen.document.positions
    drawn = instance_picture(instance, screen.moves, view=screen.view, positions=positions)
    return _offer_picture(screen, "", partial(painted, [drawn]))


def _offer_picture(screen: Screen, stem: str, write: Callable[[str], str | bytes]) -> str:
    """`write` takes an extension. Returns the SVG."""
    picture = str(write(".svg"))
    with st.container(horizontal=True, gap="xsmall"):
        screen.download("SVG", f"{stem}.svg", lambda: picture)
        with st.container(width=48):
            components.mount("png", "png", {"svg": picture, "name": f"{screen.name}{stem}.png"})
        screen.download("TikZ", f"{stem}.tex", partial(write, ".tex"))
    return picture


def _strip(screen: Screen, result: Result) -> str | None:
    """Offer the typed steps as one file, and return them as SVG, or None until there are some."""
    _heading("Strip", "Several steps, in one picture or as slides.")
    size, stem = result.instance.size, f"-{result.algorithm}-steps"
    example = ", ".join(map(str, sorted({size // 4, size // 2, size})))
    typed = st.text_input(
        "Steps", placeholder=f"Steps, such as {example}", label_visibility="collapsed"
    )
    if not typed.strip():
        return None
    write = partial(export, result, step=None, document=screen.document, steps=typed)
    try:
        strip = str(write(".svg"))
    except InputError as error:
        markup.say(error.worded(None), tone="error")
        return None
    with st.container(horizontal=True, gap="xsmall"):
        screen.download("SVG strip", f"{stem}.svg", lambda: strip)
        screen.download("Beamer overlays", f"{stem}.tex", partial(write, ".tex"))
    return strip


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
