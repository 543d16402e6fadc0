"""The lecturer hands a set out, as a link or on paper."""

from __future__ import annotations

from functools import partial

import streamlit as st

from wecolor.errors import InputError
from wecolor.teaching.homework import links, students
from wecolor.teaching.homework.sets import HomeworkSet
from wecolor.teaching.homework.worksheet import worksheets
from wecolor.ui import components, remembered
from wecolor.ui.widgets import dialogs, markup
from wecolor.wording import counted

_MOST_NAMES = 500


def buttons(homework: HomeworkSet) -> None:
    with st.container(horizontal=True, gap="xsmall"):
        try:
            address = links.to_address(homework)
        except InputError as error:
            markup.say(error, tone="error")
        else:
            link = "The students' link", partial(_link, address)
            st.button("Copy the link", type="primary", on_click=dialogs.open_dialog, args=link)
            st.link_button("Try it as a student", address)
        paper = "Worksheets and keys", partial(_worksheets, homework)
        st.button("Print worksheets", on_click=dialogs.open_dialog, args=paper)


def limits(homework: HomeworkSet) -> None:
    if homework.practice:
        markup.say(
            "In practice, each answer is marked at once and a wrong one is corrected.", tone="info"
        )
        return
    markup.say(
        markup.tag("b", "This is homework, not an exam. "),
        "A hand-in is marked afresh, so an edited score earns nothing and a friend's file little. "
        "But whoever has the link can run the algorithm in Replay, or compute the key just as "
        "you can.",
        tone="warning",
    )


def _link(address: str) -> None:
    components.mount("link", "homework-address", {"path": address})
    markup.say(
        "The link holds the whole set, and the server keeps nothing. Any edit makes a new link. "
        "Keep this one, or the .toml file, to mark the hand-ins with."
    )
    if (st.context.headers.get("Host") or "").startswith(("localhost", "127.", "[::1]")):
        markup.say(
            "This address works only on this computer. Serve the app where students can reach it, "
            "as with “wecolor app --host 0.0.0.0”, and copy the link from there.",
            tone="warning",
        )


def _worksheets(homework: HomeworkSet) -> None:
    text = st.text_area(
        "Names, one on each line. Click outside the box to apply them.",
        height=180,
        **remembered.field("homework-names", students.SAMPLE),
    )
    remembered.store("homework-names")
    try:
        names = students.listed_names(text)
        if not 0 < len(names) <= _MOST_NAMES:
            raise InputError(f"Give from 1 to {_MOST_NAMES} names.")
    except InputError as error:
        markup.say(error, tone="error")
        return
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
