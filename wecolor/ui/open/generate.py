"""The Generate tab of Open: an instance of a family, from its parameters and a seed."""

from __future__ import annotations

import streamlit as st

from wecolor.errors import InputError
from wecolor.families import generate
from wecolor.launch import APP_EDGES
from wecolor.model.document import Document
from wecolor.ui.session import current
from wecolor.ui.widgets import dialogs, family_form, markup
from wecolor.views.thumbnail import thumbnail


def show() -> None:
    form, preview = st.columns([3, 2], gap="medium")
    with form:
        family = family_form.choose_family("generate")
        markup.say(family.summary, tone="hint")
        with st.container(horizontal=True, key="generate-settings"):
            values = family_form.settings(family.parameters, f"generate-{family.name}")
            seed = family_form.seed_input("generate") if family.seeded else 0
    with preview:
        try:
            instance = generate(family.name, seed=seed, max_edges=APP_EDGES, **values)
        except InputError as error:
            markup.say(error.worded(None), tone="error")
            return
        document = Document(instance, family.title + f", seed {seed}" * family.seeded)
        st.html(markup.image(thumbnail(document), "A picture of the instance"))
        with st.container(horizontal=True, vertical_alignment="center", wrap=False):
            markup.say(instance.extent)
            if st.button("Open it", type="primary"):
                current().load(document)
                dialogs.close()
                st.rerun()
