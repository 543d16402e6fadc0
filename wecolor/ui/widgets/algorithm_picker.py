"""The row that picks the algorithm and its parameters. Every page shares the choice."""

from __future__ import annotations

import re

import streamlit as st

from wecolor.algorithms import BUILT_IN, REGISTRY
from wecolor.algorithms.entry import PAPER, Algorithm, Group
from wecolor.model.options import TYPE_RANGE, Options
from wecolor.model.structure import subject_of
from wecolor.ui.session import Session
from wecolor.ui.widgets import markup
from wecolor.ui.widgets.markup import tag
from wecolor.views.descriptions import describe
from wecolor.wording import quoted

_ROOTS_LISTED = 2_000
_GROUPS: dict[Group, str] = {
    "Fit rules": "Each edge goes where it fits",
    "Harmonic": "Like weights share bins",
    "Breadth first": "A vertex at a time, from a root",
    "Matchings": "Heavy edges get bins of their own",
    "Search": "The fewest colors that time allows",
    "Plug-ins": "Your own algorithms",
}
_LAST = "Search", "Plug-ins"
_SUBJECTS = {
    "bin-packing": "bin packing",
    "edge-coloring": "classical edge coloring",
    "weighted": "weighted graphs",
}


def show(session: Session, summary: bool = True, any_instance: bool = False) -> None:
    """Draw the picker. With `any_instance`, no algorithm is marked as not applying."""
    entry, options = session.entry, session.replay.options
    # Reset the widgets on each run, since an undo or a link may have changed the options.
    st.session_state.update(types=options.types, root=options.root)
    with st.container(horizontal=True, vertical_alignment="center", key="chooser"):
        kind = "does not apply" if session.obstacle and not any_instance else entry.kind
        label = f"{_as_text(entry.title)} · {kind}"
        with st.popover(label, key="algorithm", on_change="rerun", width=250):
            _menu(session, any_instance)
        if "types" in entry.parameters:
            st.number_input(
                "M",
                TYPE_RANGE[0],
                TYPE_RANGE[-1],
                key="types",
                on_change=_choose,
                args=[session],
                help="The number of types that edges are sorted into by weight",
                width=150,
            )
        if "root" in entry.parameters and not (session.obstacle or any_instance):
            names = session.instance.vertices[:_ROOTS_LISTED]
            st.selectbox(
                "Root",
                dict.fromkeys([*names, *filter(None, [options.root])]),
                None,
                key="root",
                on_change=_choose,
                args=[session],
                placeholder="first vertex",
                width=170,
                accept_new_options=len(session.instance.vertices) > len(names),
            )
        if summary:
            markup.say(describe(entry, subject_of(session.instance)).summary, tone="hint")


def _menu(session: Session, any_instance: bool) -> None:
    """Every algorithm, by group. Those that suit the instance come first, as do their groups."""
    obstacles = {} if any_instance else session.analysis.obstacles
    subject = subject_of(session.instance)
    suited = {
        name
        for name, entry in REGISTRY.items()
        if subject in entry.subjects and name not in obstacles and not any_instance
    }
    names = sorted(REGISTRY, key=lambda name: (name not in suited, name in obstacles))
    groups = {group: [n for n in names if REGISTRY[n].group == group] for group in _GROUPS}
    share = {group: len(suited & {*each}) / len(each) for group, each in groups.items() if each}
    bold = f"Those in bold suit {_SUBJECTS[subject]}, as here. " * (not any_instance)
    markup.say(bold, f"“paper” marks the algorithms of {PAPER}.", tone="hint")
    with st.container(key="algorithm-groups"):
        for group in sorted(share, key=lambda group: (group in _LAST, -share[group])):
            with st.container(gap=None):
                heading = tag("h3", group, css="wc-title"), tag("small", _GROUPS[group])
                st.html(tag("div", *heading, css="wc-group"))
                for entry in map(REGISTRY.__getitem__, groups[group]):
                    st.button(
                        _label(entry, entry.name in suited, entry.name in obstacles),
                        key=f"pick-{entry.name}",
                        type="primary" if entry is session.entry else "tertiary",
                        width="stretch",
                        on_click=_pick,
                        args=(session, entry.name),
                    )


def _label(entry: Algorithm, suited: bool, refused: bool) -> str:
    emphasis = "**" if suited else "*" if refused else ""
    title = f"{emphasis}{_as_text(entry.title)}{emphasis}"
    notes = ["does not apply" if refused else entry.kind] + ["paper"] * entry.from_paper
    notes += ["replaces the built-in"] * (BUILT_IN.get(entry.name, entry) is not entry)
    return f"{title} :small[· {' · '.join(notes)}]"


def _as_text(title: str) -> str:
    """Streamlit reads a label as Markdown, and a plug-in's title may hold any character."""
    return re.sub(r"([\\`*_\[\]$:~<>#&!])", r"\\\1", title)


def _pick(session: Session, name: str) -> None:
    session.choose(name, session.replay.options)
    st.session_state.algorithm = False  # This closes the menu.


def _choose(session: Session) -> None:
    state, options = st.session_state, session.replay.options
    types, root = state.get("types", options.types), state.get("root", options.root)
    session.choose(session.replay.algorithm, Options(types, root))
    if root != session.replay.options.root:
        session.problem = f"The root {quoted(root)} is not a vertex of this instance."
