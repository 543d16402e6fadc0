"""Compare's other tabs: two replays side by side, the charts, and the worst cases."""

from __future__ import annotations

from collections.abc import Mapping

import streamlit as st

from wecolor.algorithms import REGISTRY
from wecolor.families import examples
from wecolor.model.structure import is_bin_packing, subject_of
from wecolor.results.result import Result
from wecolor.ui import player, remembered
from wecolor.ui.session import Session, open_in_replay
from wecolor.ui.widgets import charts, markup
from wecolor.ui.widgets.markup import tag
from wecolor.views import figures
from wecolor.wording import counted

_FIRST_PAIR = {
    "bin-packing": ("first-fit", "first-fit-decreasing"),
    "edge-coloring": ("first-fit", "vizing"),
    "weighted": ("harmonic", "first-fit"),
}
_GAJJALA_KHAN = "Gajjala and Khan, unpublished"
_WORST_CASES = {
    "What some inputs need": (
        (
            "Any online algorithm can be forced to 3m − 2 colors, though perhaps only if calls "
            "may also end, which wecolor does not model",
            "Tsai, Wang and Hwang",
            None,
        ),
        ("Some bipartite inputs need 5m/4 colors", "Ngo and Vu", "five-fourths"),
        ("Some bipartite inputs need 4m/3 colors", _GAJJALA_KHAN, "four-thirds"),
        ("Some multigraphs need 3m/2 colors", "Shannon's triangle", "fat-triangle"),
    ),
    "What some algorithms waste": (
        ("On bins, First-Fit can take 1.7m", "Dósa and Sgall", "first-fit-17-10"),
        ("On bins, First-Fit Decreasing can take 11m/9", "Johnson and others", "ffd-11-9"),
        ("On graphs, Best-Fit has no bound in m", "wecolor manual", "best-fit-trap"),
        ("On graphs, Worst-Fit has no bound in m", "wecolor manual", "worst-fit-trap"),
    ),
    "Other upper bounds": (
        ("An earlier online algorithm needs at most 5.75m", "Gao and Hwang", None),
        ("On bipartite graphs, ⌈2.25n⌉ suffice offline", "Feige and Singh", None),
        (
            "For large m, m + o(m) suffice on simple graphs, 1.62m + o(m) on bipartite "
            "multigraphs, and 1.999m + o(m) on all",
            f"{_GAJJALA_KHAN}: Lean proofs in rishigajjala/weighted-edge-coloring-challenges",
            None,
        ),
    ),
}


def charts_of(session: Session, plugins: Mapping[str, bool]) -> None:
    with st.spinner("Running every algorithm…"):
        comparison = session.analysis.comparison(session.replay.options, plugins)
    left, right = st.columns(2)
    with left:
        _title("Colors used, and guarantees")
        charts.show(figures.standings(comparison), "standings", "Colors used, and bounds")
    with right:
        _title("Online, as the edges arrive")
        online = [result for result in comparison.results if result.entry.online]
        charts.show(figures.arrivals(online), "arrivals", "Colors against arrivals")
        if session.instance.t > 1:
            markup.say("In Next-Fit and the Harmonics: ", player.PRICE_OF_T, tone="hint")
    _packing(session)


def _title(text: str) -> None:
    st.html(tag("h3", text, css="wc-title"))


def _packing(session: Session) -> None:
    """The vertex that sets m, in its fewest bins."""
    instance, m = session.instance, session.analysis.solver.m
    if m.vertex is None:
        return
    bins = m.packing(instance, m.vertex)
    needs = f"{'' if m.exact else 'at least '}{counted(m.lower, 'bin')}: {m.reason}"
    if is_bin_packing(instance):
        _title("The best packing found")
        markup.say(f"The list needs {needs}. Here it is in {len(bins):,}.")
    else:
        _title("Where m comes from")
        vertex = tag("b", instance.vertices[m.vertex])
        markup.say("Vertex ", vertex, f" sets m. It needs {needs}. Here it is in {len(bins):,}.")
    pairs = [(edge, number) for number, edges in enumerate(bins, 1) for edge in edges]
    figure = figures.bins(instance, {m.vertex: pairs}).update_layout(height=240)
    figure.update_xaxes(title="bin").layout.annotations = []
    charts.show(figure, "packing", "The edges of the vertex that sets m, packed in bins")


def side_by_side(session: Session, plugins: Mapping[str, bool]) -> None:
    """Only the two algorithms that are shown are run."""
    analysis = session.analysis
    names = [name for name in REGISTRY if plugins.get(name, name not in analysis.obstacles)]
    defaults = _FIRST_PAIR[subject_of(session.instance)]
    outcomes = []
    for column, side, default in zip(st.columns(2), ("Left", "Right"), defaults):
        field = remembered.field(f"side-{side}", default)
        if st.session_state[field["key"]] not in names:
            st.session_state[field["key"]] = default if default in names else names[0]
        name = column.selectbox(
            f"{side} algorithm",
            names,
            format_func=lambda name: REGISTRY[name].title,
            label_visibility="collapsed",
            **field,
        )
        outcomes.append(outcome := analysis.outcome(name, session.replay.options))
        if not isinstance(outcome, Result):
            markup.say(outcome, tone="error")
    if len(chosen := [each for each in outcomes if isinstance(each, Result)]) == 2:
        player.inset(
            "pair", analysis, chosen, session.document.positions, revision=session.revision
        )


def worst_cases() -> None:
    markup.say("These are about the worst inputs there are. They say nothing of this one.")
    for column, (title, facts) in zip(st.columns(3, gap="medium"), _WORST_CASES.items()):
        with column:
            _title(title)
            for fact, source, name in facts:
                with st.container(gap="xxsmall"):
                    markup.say(f"{fact}. ", tag("small", f"({source})"))
                    if name and st.button(f"Open “{examples.EXAMPLES[name].title}”"):
                        open_in_replay(examples.example(name))
