"""The lecturer hands a set out, as a link or on paper."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import Any

import streamlit as st

from wecolor.errors import InputError
from wecolor.teaching.homework import links, students
from wecolor.teaching.homework.sets import HomeworkSet
from wecolor.teaching.homework.worksheet import worksheets
from wecolor.ui import components, remembered
from wecolor.ui.homework import editing
from wecolor.ui.widgets import dialogs, markup
from wecolor.wording import counted

_MOST_NAMES = 500


def buttons(homework: HomeworkSet, disabled: bool) -> None:
    def opener(label: str, title: str, content: Callable[[HomeworkSet], None], **look: Any) -> None:
        args = title, partial(_with_current_set, content)
        st.button(label, on_click=dialogs.open_dialog, args=args, disabled=disabled, **look)

    with st.container(horizontal=True, gap="xsmall"):
        opener("Copy the link", "The students' link", _link, type="primary")
        with suppress(InputError):  # “Copy the link” says why there is none.
            st.link_button("Try it as a student", links.to_address(homework), disabled=disabled)
        opener("Print worksheets", "Worksheets and keys", _worksheets)


def limits(homework: HomeworkSet) -> None:
    if homework.practice:
        markup.say(
            "In practice, each answer is marked at once, and a student may see a right one. "
            "A name draws other variants than it does for marks.",
            tone="info",
        )
        return
    markup.say(
        markup.tag("b", "This is homework, not an exam. "),
        "A hand-in is marked afresh, so an edited mark earns nothing and a friend's file little. "
        "But whoever has the link can run the algorithm in Replay, or compute the key just as "
        "you can.",
        tone="warning",
    )


def _with_current_set(content: Callable[[HomeworkSet], None]) -> None:
    try:
        if isinstance(homework := editing.current(), InputError):
            raise homework
        content(homework)
    except InputError as error:
        markup.say(error, tone="error")


def _link(homework: HomeworkSet) -> None:
    components.mount("link", "homework-address", {"path": links.to_address(homework)})
    markup.say(
        "The link holds the whole set, and the server keeps nothing. Any edit makes a new link. "
        "Keep this one, or the .toml file, to mark the hand-ins with."
    )
    if (st.context.headers.get("Host") or "").startswith(("localhost", "127.", "[::1]")):
        markup.say(
            "This address works only on this computer. Serve the app where students can reach it, "
            "open it at that address, and copy the link there. On your own network, start it with ",
            markup.tag("code", "wecolor app --host 0.0.0.0"),
            tone="warning",
        )


def _worksheets(homework: HomeworkSet) -> None:
    text = st.text_area(
        "Names, one on each line, as the students will type them",
        height=180,
        **remembered.field("homework-names", students.SAMPLE),
    )
    names = students.listed_names(text)
    if not 0 < len(names) <= _MOST_NAMES:
        raise InputError(f"Give from 1 to {_MOST_NAMES} names.")
    with st.container(horizontal=True, gap="xsmall"):
        for thing in "worksheet", "key":
            page = partial(worksheets, homework, names, key=thing == "key")
            label = f"Download {counted(len(names), thing)}"
            st.download_button(label, page, f"{thing}s.html", "text/html", on_click="ignore")
    markup.say(
        "Open the file in a browser and print it. Each name starts a new page, and has the same "
        "variants as on the screen.",
        tone="hint",
    )
