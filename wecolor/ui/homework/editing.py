"""The lecturer picks a set and edits its text, which the browser keeps."""

from __future__ import annotations

import streamlit as st

from wecolor.errors import InputError
from wecolor.teaching.homework import links, sets
from wecolor.teaching.homework.grading import rounded
from wecolor.teaching.homework.sets import HomeworkSet
from wecolor.teaching.homework.templates import OWN_SET, QUESTIONS
from wecolor.ui import remembered
from wecolor.ui.widgets import dialogs, markup

_OWN = "own"
_SLOTS = dict(zip(sets.READY_MADE, ("Bin packing", "Edge coloring", "Weighted"))) | {_OWN: "My own"}
"""Each has a text of its own, so that looking at one never loses the edits to another."""
_FLAGS = {"practice": "Practice: feedback at once", "ask_id": "Ask for a student ID"}


def pick() -> HomeworkSet | InputError:
    """Show the choice of sets, and return the chosen one or its mistake."""
    with st.container(horizontal=True, vertical_alignment="center", gap="xsmall"):
        st.segmented_control(
            "Set",
            _SLOTS,
            format_func=_SLOTS.__getitem__,
            required=True,
            label_visibility="collapsed",
            **remembered.field("homework-slot", sets.READY_MADE[0]),
        )
        st.button("Open a set", on_click=dialogs.open_dialog, args=("Open a set", _open))
    remembered.field(_text_key(), _original())
    return current()


def current() -> HomeworkSet | InputError:
    """The chosen set as its text stands. A click may arrive together with an edit."""
    try:
        return sets.parse_set(st.session_state[_text_key()])
    except InputError as error:
        return error


def last_good(homework: HomeworkSet | InputError) -> HomeworkSet | None:
    """The set, or what it was before its mistake, so that the page keeps still while one types."""
    key = f"{_text_key()}-good"
    if isinstance(homework, HomeworkSet):
        st.session_state[key] = homework
    good: HomeworkSet | None = st.session_state.get(key)
    return good


def editor(homework: HomeworkSet | InputError) -> None:
    key, text = _text_key(), st.session_state[_text_key()]
    st.text_area(
        "The set, in TOML. Edit it, and the list of questions follows.",
        height=390,
        max_chars=sets.MAX_BYTES,
        on_change=st.session_state.pop,
        args=(f"{key}-before", None),
        **remembered.field(key, _original()),
    )
    with st.container():
        if isinstance(homework, InputError):
            markup.say(homework, tone="error")
    with st.container(horizontal=True, gap="xsmall"):
        st.menu_button("Add a question", list(QUESTIONS), key="homework-add", on_click=_add)
        st.download_button("Save as .toml", text, "homework.toml", on_click="ignore")
        if (before := st.session_state.get(f"{key}-before")) is not None:
            st.button("Undo", on_click=_replace, args=[before, False])
        elif text != _original():
            st.button("Start afresh", on_click=_replace, args=[_original()])


def flags(homework: HomeworkSet, disabled: bool) -> None:
    with st.container(horizontal=True):
        for name, label in _FLAGS.items():
            key = f"homework-{name}"
            st.session_state[key] = getattr(homework, name)
            st.toggle(label, key=key, on_change=_switch, args=[name], disabled=disabled)


def summary(homework: HomeworkSet) -> None:
    instances = {True: "The same for all", False: "One for each name"}
    rows = [
        (number, kind.title, instances[kind.fixed], rounded(points))
        for number, (kind, points, _, _) in enumerate(homework.questions, 1)
    ]
    total = "", markup.tag("b", "In all"), "", markup.tag("b", rounded(homework.out_of))
    markup.table(["No.", "Question", "Instance", "Points"], [*rows, total])


def _text_key() -> str:
    return f"homework-text-{st.session_state['homework-slot']}"


def _original() -> str:
    slot = st.session_state["homework-slot"]
    return OWN_SET if slot == _OWN else sets.ready_made(slot)


def _replace(text: str, undoable: bool = True) -> None:
    key = _text_key()
    remembered.field(key, _original())
    st.session_state[f"{key}-before"] = st.session_state[key] if undoable else None
    st.session_state[key] = text


def _switch(name: str) -> None:
    text, value = st.session_state[_text_key()], st.session_state[f"homework-{name}"]
    _replace(sets.with_flag(text, name, value), undoable=False)


def _add() -> None:
    question = QUESTIONS[st.session_state["homework-add"]]
    _replace(f"{st.session_state[_text_key()].rstrip()}\n\n{question}")


def _open() -> None:
    markup.say(
        "It takes the place of “My own”. Hand-ins are marked against the set as it was sent."
    )
    st.file_uploader("A set's .toml file", key="homework-file", on_change=_take, args=["file"])
    st.text_input(
        "Or the link that students were given", key="homework-link", on_change=_take, args=["link"]
    )
    if problem := dialogs.state().get("problem"):
        markup.say(problem, tone="error")


def _take(source: str) -> None:
    if not (given := st.session_state[f"homework-{source}"]):
        return
    try:
        if source == "file":
            text = sets.decoded(given.getvalue())
        elif code := links.code_in(given):
            text = links.from_code(code)
        else:
            raise InputError("This is not a homework link, which has “homework?set=” in it.")
    except InputError as error:
        dialogs.state()["problem"] = error.worded(None)
        return
    st.session_state["homework-slot"] = _OWN
    _replace(text)
    dialogs.close()
