"""An upload or a paste: what was understood, and the choices that are the visitor's to make."""

from __future__ import annotations

import secrets
from dataclasses import replace
from functools import lru_cache
from typing import Any

import streamlit as st

from wecolor.errors import Choice, InputError
from wecolor.formats import Reading, ReadOptions, read_bytes
from wecolor.launch import APP_EDGES
from wecolor.model.notation import short_text
from wecolor.ui import remembered
from wecolor.ui.session import current
from wecolor.ui.widgets import dialogs, markup

_LABELS = {
    "format": "Format",
    "weight": "Weights are in",
    "source": "First ends are in",
    "target": "Second ends are in",
    "color": "Colors are in",
    "instance": "Instance",
    "sheet": "Sheet",
}
_ROWS_SHOWN = 5


def upload(colored: bool = False) -> None:
    """The Upload tab. With `colored`, the file is expected to have a color for each edge."""
    kinds = "An edge table, a matrix, a workbook, a graph file or a bin-packing file"
    if file := st.file_uploader(kinds, key="upload"):
        state = dialogs.state()
        if state.get("file") != file.file_id:
            state.update(file=file.file_id, upload=_Review(file.name, file.getvalue(), colored))
        state["upload"]()


def paste() -> None:
    """The Paste tab. Its text outlasts the dialog."""
    review = dialogs.state().setdefault("paste", _Review("Pasted text", b""))
    pasted = st.text_area(
        "An edge table, a matrix, a list of sizes, or any graph file",
        height=130,
        placeholder="a b 0.4\na b 1/3\nb c 0.75",
        **remembered.field("pasted", ""),
    )
    review.data = pasted.encode(errors="replace")
    if pasted.strip():
        review()
    else:
        st.button("Read it", type="primary")


class _Review:
    """Each choice that the reader asks for becomes a control, until the file reads."""

    def __init__(self, name: str, data: bytes, colored: bool = False) -> None:
        self.name, self.data, self.colored = name, data, colored
        self.key = secrets.token_hex(4)
        self._read = lru_cache(4)(self._try)

    def __call__(self) -> None:
        sides = bool(st.session_state.get(f"{self.key}-two_sided"))
        options = ReadOptions(max_edges=APP_EDGES, two_sided=sides, colored=self.colored)
        asked: set[str] = set()
        needed, optional = st.container(gap="xsmall"), st.container(horizontal=True)
        while True:
            outcome = self._read(self.data, options)
            if isinstance(outcome, Reading):
                choices = [choice for choice in outcome.choices if choice.option not in asked]
                if not choices:
                    break
            elif outcome.choice and outcome.choice.option not in asked:
                choices = [outcome.choice]
            else:
                break
            asked.add(choices[0].option)
            if isinstance(outcome, InputError):
                with needed, st.container(horizontal=True, vertical_alignment="bottom", wrap=False):
                    markup.say(outcome.worded(None), tone="warning")
                    with st.container(width=240):
                        value = self._control(choices[0])
            else:
                with optional:
                    value = self._control(choices[0])
            # An answer that is already in force needs no second reading, and keeps its notice.
            if isinstance(outcome, InputError) or value != choices[0].values[0]:
                options = replace(options, **{choices[0].option: value})
        st.checkbox(
            "Treat sources and targets as separate sides (a Clos network)",
            key=f"{self.key}-two_sided",
        )
        if isinstance(outcome, InputError):
            markup.say(outcome.worded(None), tone="error")
            markup.say("Your current instance is unchanged.", tone="hint")
        else:
            self._offer(outcome, scaled=options.capacity is not None)

    def _try(self, data: bytes, options: ReadOptions) -> Reading | InputError:
        try:
            return read_bytes(data, self.name, options)
        except InputError as error:
            return error.with_traceback(None)

    def _control(self, choice: Choice) -> Any:
        option, key = choice.option, f"{self.key}-{choice.option}-{hash(choice.values)}"
        if option == "capacity":
            return st.selectbox(
                "Divide every weight by",
                choice.values,
                format_func=lambda value: "the largest weight" if value == "max" else str(value),
                accept_new_options=True,
                help="Or type the capacity of a bin, in the file's own units.",
                key=key,
            )
        if option == "unit_weights":
            return st.checkbox("Give every edge the weight 1", bool(choice.values[0]), key=key)
        return st.selectbox(
            _LABELS.get(option, option),
            choice.values,
            format_func=lambda value: "(automatic)" if value is None else str(value),
            key=key,
        )

    def _offer(self, reading: Reading, scaled: bool) -> None:
        document = reading.worded(None)
        instance = document.instance
        understood = f" · {reading.format} · {instance.extent}"
        with st.container(horizontal=True, vertical_alignment="center", wrap=False):
            markup.say(markup.tag("b", self.name), understood, tone="good")
            if st.button("Scale the weights and open" if scaled else "Open it", type="primary"):
                current().load(document, keep=True)
                dialogs.close()
                st.rerun()
        for notice in instance.notices:
            markup.say(notice, tone="hint")
        colors = [] if document.colors is None else [document.colors]
        rows = [
            (
                e + 1,
                instance.vertices[instance.sources[e]],
                instance.vertices[instance.targets[e]],
                short_text(instance.weights[e]),
                *("" if given[e] is None else given[e] for given in colors),
            )
            for e in range(min(instance.size, _ROWS_SHOWN))
        ]
        markup.table(["Edge", "From", "To", "Weight", *["Color"] * len(colors)], rows)
