"""The Examples tab of Open: a card with a picture for each example, by subject."""

from __future__ import annotations

from functools import cache

import streamlit as st

from wecolor.families import examples
from wecolor.ui.session import current
from wecolor.ui.widgets import dialogs, markup
from wecolor.views.thumbnail import thumbnail

SUBJECTS = {
    "bin-packing": ("Bin packing", "Fit the items into the fewest bins."),
    "edge-coloring": ("Edge coloring", "Edges that meet get different colors."),
    "weighted": ("Both at once", "Edges have weights, and at each vertex a color is a bin."),
}


def show() -> None:
    for subject, (title, about) in SUBJECTS.items():
        st.html(markup.tag("h3", title, markup.tag("span", f" {about}"), css="wc-subject"))
        with st.container(key=f"cards-{subject}"):
            for name, example in examples.EXAMPLES.items():
                if example.subject == subject:
                    with st.container():
                        st.html(_picture(name))
                        st.button(example.title, on_click=_open, args=[name], type="tertiary")


@cache
def _picture(name: str) -> markup.Markup:
    return markup.image(thumbnail(examples.example(name)))


def _open(name: str) -> None:
    current().load(examples.example(name))
    dialogs.close()
