"""Compare's first tab: the answer, then every algorithm by its colors, with its guarantees.

It is plain HTML, so it needs no plotly.js, and it fills in while slow algorithms still run.
"""

from __future__ import annotations

import time
from collections.abc import Iterable, Mapping, Sequence
from html import escape

import streamlit as st

from wecolor.algorithms import REGISTRY
from wecolor.model.bounds import ANY_GRAPH, Bound
from wecolor.model.structure import is_bin_packing
from wecolor.plugins import is_plugin
from wecolor.results.ranking import answer, color_word
from wecolor.results.result import Result, optimum_range
from wecolor.results.run import Comparison
from wecolor.ui.session import Session
from wecolor.ui.widgets import search
from wecolor.ui.widgets.markup import Markup, tag
from wecolor.views.assets import WEB
from wecolor.wording import counted, listed, span

_STYLE = (WEB / "app" / "compare.css").read_text(encoding="utf-8")
_BETWEEN_DRAWINGS = 0.15
_SYMBOLS = {
    "m": "the most bins that one vertex needs",
    "n": "the largest total weight at a vertex, in bins",
    "t": "the most neighbors of a vertex",
    "y": "the most cycles through an edge",
    "Δ": "the most edges at a vertex",
    "μ": "the most edges between two vertices",
    "B": "the largest weight, in bins",
}


def show(session: Session, plugins: Mapping[str, bool]) -> None:
    """`plugins` says whether each has finished on the instance."""
    st.html(f"<style>{_STYLE}</style>")
    analysis, options = session.analysis, session.replay.options
    with st.container(horizontal=True, vertical_alignment="center", gap="medium", key="answer"):
        headline, searching = st.empty(), st.container(width="content", key="answer-search")
    table = st.empty()
    waiting = [name for name in REGISTRY if not is_plugin(name) and name not in analysis.obstacles]
    results: list[Result] = []
    drawn = time.monotonic()
    while waiting:
        if isinstance(outcome := analysis.outcome(waiting.pop(0), options), Result):
            results.append(outcome)
        if waiting and time.monotonic() - drawn > _BETWEEN_DRAWINGS:
            left = counted(len(waiting), "algorithm")
            headline.html(_headline(f"Running {REGISTRY[waiting[0]].title}…", f"{left} to go."))
            table.html(_table(results, waiting))
            drawn = time.monotonic()
    comparison = analysis.comparison(options, plugins)
    headline.html(_answer(session, comparison.results))
    table.html(Markup(_table(comparison.results, ()) + _footnotes(comparison)))
    with searching:
        search.panel(session, coloring=True)


def _headline(title: str, *lines: object) -> Markup:
    return tag("div", tag("h2", title), *(tag("p", line) for line in lines), css="wc-winners")


def _answer(session: Session, results: Sequence[Result]) -> Markup:
    if not session.instance.size:
        return _headline("There are no edges yet.", "Draw some, or open an instance.")
    solver = session.analysis.solver
    why = solver.lower_bound.reason
    if is_bin_packing(session.instance) and solver.lower_bound.colors == solver.m.lower:
        why = f"The list needs {counted(solver.m.lower, 'bin')}: {solver.m.reason}."
    return _headline(*answer(results), tag("small", f"m is {solver.m}. {why}"))


def _table(results: Sequence[Result], waiting: Iterable[str]) -> Markup:
    """The bars' scale is the most colors used, so no bound can flatten them."""
    lower, upper = optimum_range(results)
    most = max(1, *(result.colors_used for result in results))
    word = color_word(results[0].instance)
    proved = "the optimum" if lower == upper else "the lower bound"
    counts = tag("span", f"{word.title()}s used ", tag("small", f"The line is {proved}, {lower:,}"))
    head = "Algorithm", counts, "Over the optimum", "Guarantee used", "Guarantees, sharpest first"
    rows = [
        tag(
            "tr",
            tag("th", _name(result)),
            tag("td", _count(result, most, lower)),
            tag("td", "…" if waiting else _excess(result.colors_used, lower, upper)),
            tag("td", _share(result)),
            tag("td", *_guarantees(result)),
        )
        for result in sorted(results, key=lambda r: (r.colors_used, r.algorithm != "best"))
    ]
    for name in waiting:
        cells = tag("th", REGISTRY[name].title), *[tag("td", "…")] * (len(head) - 1)
        rows.append(tag("tr", *cells, css="wc-unranked"))
    header = tag("thead", tag("tr", *(tag("th", name) for name in head)))
    return tag("table", header, tag("tbody", *rows), css="wc-ranking")


def _link(text: str, query: str) -> Markup:
    return Markup(f'<a href="./?{escape(query)}" target="_self">{escape(text)}</a>')


def _name(result: Result) -> Markup:
    entry = result.entry
    kind = "search" if entry.name == "best" else entry.kind + ", the paper's" * entry.from_paper
    return tag("span", tag("b", entry.title), " ", tag("small", kind))


def _bar(part: float, css: str, line: float | None = None) -> Markup:
    style = f"--part: {min(part, 1):.1%}" + ("" if line is None else f"; --line: {line:.1%}")
    return Markup(f'<span class="wc-gauge {css}" style="{style}" aria-hidden="true"></span>')


def _count(result: Result, most: int, lower: int) -> Markup:
    used = result.colors_used
    bar = _bar(
        used / most, "wc-gauge-optimal" if result.optimal else "wc-gauge-count", lower / most
    )
    return tag("span", tag("b", f"{used:,}"), bar, css="wc-measure")


def _excess(used: int, lower: int, upper: int) -> str:
    if used == lower:
        return "✓ optimal"
    percent = span(*(round(100 * (used - best) / best) for best in (upper, lower)))
    return f"+{span(used - upper, used - lower)} ({'under 1' if percent == '0' else percent}%)"


def _share(result: Result) -> Markup | str:
    """How much of its sharpest proved guarantee, or else of its claim, the algorithm used."""
    bound = result.sharpest_bound or next(iter(result.bounds), None)
    if not bound or bound.lower < 1:
        return ""
    limit = bound.upper or bound.lower
    # Rounded down, so that only a bound that is met shows as 100%.
    percent = f"{'≤ ' * (bound.upper is None)}{100 * result.highest_color // limit}%"
    bar = _bar(result.highest_color / limit, "wc-gauge-share")
    highest = "color " * (result.highest_color != result.colors_used)
    of = tag("small", f"{highest}{result.highest_color:,} of {bound.value}")
    return tag("span", tag("b", percent), bar, of, css="wc-measure")


def _guarantees(result: Result) -> list[Markup]:
    bounds = result.special_bounds + result.bounds
    bounds.sort(key=lambda bound: (bound is not result.sharpest_bound, bound.lower))
    lines = list(map(_guarantee, bounds))
    if trap := result.entry.trap:
        why = _link("see why", f"example={trap}")
        lines.append(tag("div", "No bound in m on graphs: ", why))
    none = "No more than any built-in one" if result.algorithm == "best" else "None claimed"
    return lines or [tag("div", none)]


def _guarantee(bound: Bound) -> Markup:
    filled = "" if bound.filled == bound.value else f" = {bound.filled}"
    marks = {"exceeded": tag("b", "✕ exceeded", css="wc-exceeded-mark"), "undecided": "undecided"}
    notes = ["claimed"] * (not bound.proved) + [bound.condition] * (bound.condition != ANY_GRAPH)
    value = tag("span", f"{bound.formula}{filled} → ", tag("b", bound.value))
    source = tag("small", "; ".join([*notes, bound.source]))
    return tag("div", value, " ", marks.get(bound.verdict, ""), " ", source)


def _footnotes(comparison: Comparison) -> Markup:
    """What the formulas' letters mean, and why the other algorithms have no row."""
    bounds = (b for result in comparison.results for b in result.bounds + result.special_bounds)
    used = {symbol for bound in bounds for symbol in bound.symbols}
    letters = "; ".join(
        f"{symbol} is {text}" for symbol, text in _SYMBOLS.items() if symbol in used
    )
    note = (
        f"A guarantee limits the highest color. In the formulas, {letters}; M is the number of "
        "Harmonic types, and ρ(M) their worst ratio on bins."
    )
    by_reason: dict[str, list[object]] = {}
    for name, reason in comparison.skipped.items():
        by_reason.setdefault(reason, []).append(REGISTRY[name].title)
    absent = (tag("li", tag("b", f"{listed(names)}: "), why) for why, names in by_reason.items())
    heading = tag("h3", "Not in the table") if by_reason else ""
    return tag("div", tag("p", note), heading, tag("ul", *absent), css="wc-footnotes")
