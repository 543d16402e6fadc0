"""A lecturer sets homework and marks it. With `?set=` in its address, a student answers it."""

import streamlit as st

from wecolor.errors import InputError
from wecolor.ui.homework import editing, handing_out, marking, student
from wecolor.ui.widgets import markup


def lecturer() -> None:
    if code := st.session_state.get("homework_open"):
        label = "← Back to the homework that you were answering"
        st.page_link(st.session_state.pages["homework"], label=label, query_params={"set": code})
    markup.say(
        markup.tag("b", "Homework that marks itself. "),
        "Students open one link, answer their own variants, and hand in a small file.",
    )
    homework = editing.pick()
    setting, marks = st.tabs(["Set it", "Mark it"])
    with setting:
        outline, text = st.container(key="homework-set").columns([1, 1], gap="medium")
    with text:
        editing.editor(homework)
    mistaken = isinstance(homework, InputError)
    with outline:
        if shown := editing.last_good(homework):
            editing.summary(shown)
            editing.flags(shown, disabled=mistaken)
            handing_out.buttons(shown, disabled=mistaken)
            handing_out.limits(shown)
        else:
            markup.say("Mend the mistake in the set, and its questions appear here.", tone="hint")
    with marks:
        marking.show(homework)


if "set" in st.query_params:
    student.show(st.query_params["set"])
else:
    lecturer()
