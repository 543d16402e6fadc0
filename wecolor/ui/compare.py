"""The parts of the Compare page."""

from __future__ import annotations

import streamlit as st

from wecolor.algorithms import REGISTRY
from wecolor.families import examples
from wecolor.model.bounds import Bound
from wecolor.results.result import Result, optimum_range
from wecolor.results.run import Comparison
from wecolor.ui import player
from wecolor.ui.session import Session
from wecolor.ui.widgets import charts, markup, search
from wecolor.ui.widgets.markup import tag
from wecolor.views import figures
from wecolor.wording import span

_VERDICTS = {"holds": "✓ holds", "undecided": "undecided"}
_CONTEXT = (
    ("Some input forces any online algorithm to 3m − 2 colors", "Tsai, Wang and Hwang", None),
    ("Some bipartite inputs need 5m/4 colors", "Ngo and Vu", "five-fourths"),
    ("Some bipartite inputs need 4m/3 colors", "Gajjala and Khan", "four-thirds"),
    ("Some multigraphs need 3m/2 colors", "a triangle of heavy bundles", "fat-triangle"),
    ("An earlier online algorithm needs at most 5.75m", "Gao and Hwang", None),
    ("On bipartite graphs, ⌈2.25n⌉ suffice offline", "Feige and Singh", None),
)


def headline(session: Session, comparison: Comparison) -> None:
    solver, (lower, upper) = session.analysis.solver, optimum_range(comparison.results)
    with st.container(horizontal=True, vertical_alignment="center", gap="medium"):
        with st.container(width="content"):
            markup.figures(
                (solver.m, "m, proved" if solver.m.exact else "m lies here"),
                (
                    span(lower, upper),
                    "optimum, proved" if lower == upper else "the optimum lies here",
                ),
            )
        markup.say(solver.lower_bound.reason)
        with st.container(width=330 if lower < upper or not solver.m.exact else 1):
            search.panel(session, coloring=True)


def table(comparison: Comparison) -> None:
    lower, upper = optimum_range(comparison.results)
    rows: list[list[object]] = []
    for result in comparison.results:
        used = result.colors_used
        ratios = dict.fromkeys(f"{used / best:.2f}" for best in (upper, lower) if best)
        notes = ["optimal"] * result.optimal
        notes += [f"highest is {result.highest_color:,}"] * (result.highest_color != used)
        rows.append(
            [
                tag("span", tag("b", result.entry.title), tag("small", result.entry.kind)),
                tag("span", tag("b", f"{used:,}"), tag("small", ", ".join(notes))),
                "–".join(ratios),
                tag("span", *map(_guarantee, result.bounds)) if result.bounds else _none(result),
            ]
        )
    for name, reason in comparison.skipped.items():
        rows.append([tag("span", REGISTRY[name].title), "–", "–", tag("small", reason)])
    markup.table(["Algorithm", "Colors", "÷ optimum", "Guarantee on the highest color"], rows)


def _none(result: Result) -> str:
    return "No more than any built-in one" if result.algorithm == "best" else "None claimed"


def _guarantee(bound: Bound) -> markup.Markup:
    filled = "" if bound.filled == bound.value else f" = {bound.filled}"
    verdict = _VERDICTS.get(bound.verdict) or tag("b", "✕ exceeded", css="wc-exceeded-mark")
    source = f"{'' if bound.proved else 'claimed; '}{bound.condition}; {bound.source}"
    return tag(
        "div",
        f"{bound.formula}{filled} → ",
        tag("b", bound.value),
        "  ",
        verdict,
        tag("small", source),
    )


def packing(session: Session) -> None:
    """The vertex that sets m, in its fewest bins."""
    instance, m = session.instance, session.analysis.solver.m
    if m.vertex is None:
        return
    bins = m.packing(instance, m.vertex)
    at_least = "" if m.exact else "at least "
    markup.say(
        "Vertex ",
        tag("b", instance.vertices[m.vertex]),
        f" sets m. It needs {at_least}{m.lower:,}: {m.reason}. Here it is in {len(bins):,}.",
    )
    pairs = [(edge, number) for number, edges in enumerate(bins, 1) for edge in edges]
    figure = figures.bins(instance, {m.vertex: pairs}).update_layout(height=240)
    figure.update_xaxes(title="bin").layout.annotations = []
    charts.show(figure, "packing", "The edges of the vertex that sets m, packed in bins")


def side_by_side(session: Session, comparison: Comparison) -> None:
    results = {result.algorithm: result for result in comparison.results}
    chosen: list[Result] = []
    for column, side, default in zip(st.columns(2), ("Left", "Right"), ("harmonic", "first-fit")):
        key = f"side-{side}"
        if st.session_state.get(key) not in results:
            st.session_state[key] = default
        name = column.selectbox(
            f"{side} algorithm",
            results,
            format_func=lambda name: REGISTRY[name].title,
            key=key,
            label_visibility="collapsed",
            persist_state="session",
        )
        chosen.append(results[name])
    player.inset(
        "pair", session.analysis, chosen, session.document.positions, revision=session.revision
    )


def context(session: Session) -> None:
    markup.say(
        "These are about the worst inputs there are. They say nothing of this one.", tone="hint"
    )
    for fact, source, name in _CONTEXT:
        with st.container(horizontal=True, vertical_alignment="center"):
            markup.say(f"{fact} ({source}).")
            if name:
                label = f"Open “{examples.EXAMPLES[name].title}”"
                st.button(label, on_click=session.load, args=[examples.example(name)])
