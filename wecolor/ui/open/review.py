"""An upload or a paste: what was understood, and the choices that are the visitor's to make."""

from __future__ import annotations

import secrets
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import Any

import streamlit as st

from wecolor.errors import Choice, InputError, Setting
from wecolor.formats import Reading, ReadOptions, read_bytes
from wecolor.formats.decoding import ENCODINGS
from wecolor.launch import APP_EDGES
from wecolor.ui import remembered
from wecolor.ui.open import preview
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
_READINGS = {
    "sizes": "sizes",
    "matrix": "a matrix",
    "counted": "counts and edges",
    "bin-packing": "bin packing",
}
_EXAMPLES = [
    ("Edges", "a-b 0.4, a-b 1/3, b-c 0.75"),
    ("Python", "[('a', 'b', 0.4), ('b', 'c', 0.75)]"),
    ("Sizes to pack", "Items: 0.5, 0.7, 0.2"),
    ("A table", "Cells from a spreadsheet, Markdown, or a LaTeX tabular"),
]


def upload(colored: bool = False) -> None:
    """The Upload tab. With `colored`, the file is expected to have a color for each edge."""
    kinds = "An edge table, a matrix, a workbook, a graph file or a bin-packing file"
    if file := st.file_uploader(kinds, key="upload"):
        state = dialogs.state()
        if state.get("file") != file.file_id:
            state.update(file=file.file_id, upload=_Review(file.name, file.getvalue(), colored))
        state["upload"]()


def paste() -> None:
    """The Paste tab. Its text outlasts the dialog, and web/app/preview.js sends each change."""
    review = dialogs.state().setdefault("paste", _Review("Pasted text", b""))
    pasted = st.text_area(
        "Paste or type edges, sizes, a table, a matrix, Python, LaTeX or any graph file",
        height=130,
        **remembered.field("pasted", ""),
    )
    review.data = pasted.encode(errors="replace")
    if pasted.strip():
        review()
    else:
        markup.say("You will see how it is understood before it replaces anything.", tone="hint")
        markup.table(["You have", "For example"], _EXAMPLES)


@dataclass(frozen=True)
class _Outcome:
    """What one set of options makes of the data. The preview is kept, as it is slow to draw."""

    result: Reading | InputError

    @cached_property
    def preview(self) -> markup.Markup:
        assert isinstance(self.result, Reading)
        return preview.preview(self.result)


class _Review:
    """Each choice that the reader asks for becomes a control; two readings stand side by side."""

    def __init__(self, name: str, data: bytes, colored: bool = False) -> None:
        self.name, self.data, self.colored = name, data, colored
        self.key = secrets.token_hex(4)
        self._read = lru_cache(8)(self._try)

    def __call__(self) -> None:
        sides = bool(st.session_state.get(f"{self.key}-two_sided"))
        options = ReadOptions(max_edges=APP_EDGES, two_sided=sides, colored=self.colored)
        # The encoding comes first, so that no message quotes names in another one.
        if (encoding := st.session_state.get(f"{self.key}-encoding")) not in (None, ENCODINGS[0]):
            options = replace(options, encoding=encoding)
        options, outcome = self._settle(options, self.key)
        rivals = _rivals(outcome.result)
        if len(rivals) < 2:
            self._offer(outcome, options, self.key, self.name, "Open it")
        else:
            self._offer_both(outcome, options, rivals)
        if sides or not (isinstance(outcome.result, Reading) and outcome.result.lists_items):
            label = "Treat sources and targets as separate sides (a Clos network)"
            st.checkbox(label, key=f"{self.key}-two_sided")

    def _settle(self, options: ReadOptions, key: str) -> tuple[ReadOptions, _Outcome]:
        """Show a control for each choice, until the data reads or has two readings."""
        asked = {"format"} if options.format else set()
        needed, optional = st.container(gap="xsmall"), st.container(horizontal=True)
        while True:
            outcome = self._read(self.data, options)
            result = outcome.result
            offered = result.choices if isinstance(result, Reading) else _ways_out(result)
            settled = asked | ({"format"} if _rivals(result) else set())
            choice = next((c for c in offered if c.option not in settled), None)
            if choice is None:
                return options, outcome
            asked.add(choice.option)
            if isinstance(result, InputError) and choice == result.choice:
                with needed, st.container(horizontal=True, vertical_alignment="bottom"):
                    with st.container(key=f"problem-{key}-{choice.option}"):
                        markup.say(result.worded(None), tone="warning")
                    with st.container(width=240):
                        value = _control(choice, key)
            else:
                with optional, st.container(width=240):
                    value = _control(choice, key)
            # An answer that is already in force needs no second reading, and keeps its notice.
            if isinstance(result, InputError) or value != choice.values[0]:
                options = replace(options, **{choice.option: value})

    def _try(self, data: bytes, options: ReadOptions) -> _Outcome:
        try:
            return _Outcome(read_bytes(data, self.name, options))
        except InputError as error:
            return _Outcome(error.with_traceback(None))

    def _offer_both(self, first: _Outcome, options: ReadOptions, rivals: list[str | None]) -> None:
        result = first.result
        doubt = result.worded(None) if isinstance(result, InputError) else "There are two readings."
        markup.say(doubt, " Open the one that you mean.", tone="warning")
        for column, name in zip(st.columns(2, border=True), rivals):
            with column, st.container(gap="xsmall"):
                key, top = f"{self.key}-{name}", st.container(gap="xsmall")
                chosen, outcome = options, first
                if name is not None:
                    chosen, outcome = self._settle(replace(options, format=name), key)
                sizes = isinstance(outcome.result, Reading) and outcome.result.lists_items
                what = _READINGS.get(name or "", "sizes" if sizes else "edges")
                what = "several edges" if name == "typed" and "table" in rivals else what
                with top:
                    action = f"Open as {what}" if name else "Open it"
                    self._offer(outcome, chosen, key, f"As {what}", action)

    def _offer(
        self, outcome: _Outcome, options: ReadOptions, key: str, title: str, action: str
    ) -> None:
        reading = outcome.result
        if isinstance(reading, InputError):
            markup.say(reading.worded(None), tone="error")
            markup.say("Your current instance is unchanged.", tone="hint")
            return
        if options.capacity is not None and action == "Open it":
            action = "Scale the weights and open"
        with st.container(horizontal=True, vertical_alignment="center"):
            with st.container(key=f"understood-{key}"):
                kind = f" · {reading.format}" * (title == self.name)
                understood = f"{kind} · {preview.extent(reading)}"
                markup.say(markup.tag("b", title), understood, tone="good")
            if st.button(action, type="primary", key=f"{key}-open"):
                current().load(reading.worded(None), keep=True)
                dialogs.close()
                st.rerun()
        st.html(outcome.preview)


def _ways_out(error: InputError) -> list[Choice]:
    """The error's choice, after any other formats that it suggests."""
    ways = (way for way in error.way_out if isinstance(way, Setting) and way.option == "format")
    formats = tuple(value for way in ways for value in way.values)
    if error.choice and formats and error.choice.option != "format":
        return [Choice("format", (None, *formats)), error.choice]
    return [error.choice] if error.choice else []


def _rivals(result: Reading | InputError) -> list[str | None]:
    """The formats of two readings that the reader could not choose between. None is its own."""
    if isinstance(result, InputError):
        option, values = result.choice or Choice("", ())
        return list(values) if option == "format" and len(values) == 2 else []
    ways = (way for _, way_out in result.notices for way in way_out if isinstance(way, Setting))
    return next(([None, *way.values[:1]] for way in ways if way.option == "format"), [])


def _control(choice: Choice, key: str) -> Any:
    if choice.option == "encoding":
        return st.selectbox("Encoding", ENCODINGS, key=f"{key}-encoding")
    option, key = choice.option, f"{key}-{choice.option}-{hash(choice.values)}"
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
