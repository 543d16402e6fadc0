"""plotly figures of bins, of a comparison, and of an experiment."""

from __future__ import annotations

import html
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction
from statistics import median
from typing import Any

import plotly.graph_objects as go
from plotly.subplots import make_subplots

from wecolor.algorithms import REGISTRY
from wecolor.experiment import Table
from wecolor.families import Value
from wecolor.model.instance import Instance
from wecolor.results.result import Result
from wecolor.results.run import Comparison
from wecolor.views import palette

GRAY = "#7d8794"
"""A gray that is visible in both themes."""
_MARGIN = {"l": 10, "r": 10, "t": 34, "b": 10}
_LEGEND = {"orientation": "h", "yanchor": "bottom", "y": 1.02, "x": 0}
_SYMBOLS = ("circle", "square", "diamond", "triangle-up", "x", "star")
_DASHES = ("solid", "longdash", "dash", "dot", "dashdot", "dot")
_TICKS = (0, 0.5, 1)
_FAR = 1.5
"""A bound this many times the highest count would flatten the chart, so it is marked off scale."""


def bins(instance: Instance, rows: Mapping[int, Iterable[tuple[int, int]]]) -> go.Figure:
    """For each vertex a row of bins, from its (edge, color) pairs, one block an edge.

    Heights are weights, from 0 to 1, and labels are in the instance's units.
    """
    titles = [f"Bins at {_plain(instance.vertices[vertex])}" for vertex in rows]
    figure = make_subplots(max(len(rows), 1), 1, shared_xaxes=True, subplot_titles=titles)
    for row, pairs in enumerate(rows.values(), 1):
        figure.add_trace(_blocks(instance, list(pairs)), row, 1)
        figure.add_hline(1, line={"dash": "dash", "color": GRAY, "width": 1}, row=row, col=1)
    ticks = [instance.notation.label(Fraction(tick)) for tick in _TICKS]
    figure.update_yaxes(
        range=[0, 1.08], tickvals=_TICKS, ticktext=ticks, title="load", showgrid=False
    )
    figure.update_xaxes(tickformat="d", tick0=1, title="color", row=max(len(rows), 1))
    if max((max(trace.x, default=0) for trace in figure.data), default=0) <= 20:
        figure.update_xaxes(dtick=1)
    return figure.update_layout(showlegend=False, margin=_MARGIN, height=110 + 170 * len(rows))


def _blocks(instance: Instance, pairs: Sequence[tuple[int, int]]) -> go.Bar:
    loads: dict[int, float] = defaultdict(float)
    bases = []
    for edge, color in pairs:
        bases.append(loads[color])
        loads[color] += float(instance.weights[edge])
    fills = [palette.hue(color) for _, color in pairs]
    weights = [instance.notation.label(instance.weights[edge]) for edge, _ in pairs]
    few = len(loads) <= 30
    return go.Bar(
        x=[color for _, color in pairs],
        y=[float(instance.weights[edge]) for edge, _ in pairs],
        base=bases,
        marker={"color": fills, "line": {"color": "white", "width": 1 if few else 0}},
        text=weights if few and len(pairs) <= 300 else None,
        textposition="inside",
        insidetextanchor="middle",
        textangle=0,
        textfont={"color": list(map(palette.ink, fills))},
        hovertext=[f"Edge {edge + 1:,}, weight {w}" for (edge, _), w in zip(pairs, weights)],
        hoverinfo="text",
    )


def standings(comparison: Comparison) -> go.Figure:
    """Each count as a bar, its sharpest bound and claims as marks, and m as a line."""
    results = sorted(comparison.results, key=lambda result: result.colors_used)[::-1]
    titles = [_plain(result.entry.title) for result in results]
    most = max([1, *(result.highest_color for result in results)])
    marks = [
        (title, bound)
        for title, result in zip(titles, results)
        for bound in result.special_bounds + result.bounds
        if bound is result.sharpest_bound or not bound.proved
    ]
    edge = 1.12 * max([1.2 * most, *(b.lower for _, b in marks if b.lower <= _FAR * most)])
    figure = go.Figure()
    for online, name, fill in (True, "online", "#0072b2"), (False, "offline", "#007a59"):
        counts = {t: r.colors_used for t, r in zip(titles, results) if r.entry.online == online}
        values = list(counts.values())
        figure.add_bar(
            y=list(counts),
            x=values,
            text=values,
            orientation="h",
            name=name,
            marker_color=fill,
            textposition="inside",
            insidetextanchor="start",
            textangle=0,
            textfont_color="white",
            hoverinfo="x+y",
        )
    for proved, name in (True, "proved bound"), (False, "claimed bound"):
        shown = [(title, bound) for title, bound in marks if bound.proved == proved]
        near, off = (
            ("diamond", "triangle-right") if proved else ("diamond-open", "triangle-right-open")
        )
        figure.add_scatter(
            y=[title for title, _ in shown],
            x=[min(bound.lower, edge) for _, bound in shown],
            mode="markers+text",
            name=name,
            text=[bound.value for _, bound in shown],
            textposition="middle right" if proved else "middle left",
            marker={
                "symbol": [near if bound.lower <= edge else off for _, bound in shown],
                "size": 11,
                "color": "#d55e00",
            },
            hovertext=[f"{bound.formula} = {bound.filled}" for _, bound in shown],
            hoverinfo="text",
            cliponaxis=False,
        )
    if results:
        m = results[0].m
        figure.add_vline(
            m.lower,
            line={"dash": "dash", "color": GRAY},
            annotation_text=f"m = {m}",
            annotation_position="top",
        )
    figure.update_yaxes(type="category", categoryorder="array", categoryarray=titles)
    figure.update_xaxes(range=[0, edge * 1.1], title="colors used (▶ is a bound off the scale)")
    legend = _LEGEND | {"yref": "container", "yanchor": "top", "y": 1}
    return figure.update_layout(
        barmode="overlay", legend=legend, margin=_MARGIN | {"t": 52}, height=120 + 26 * len(results)
    )


def arrivals(results: Sequence[Result]) -> go.Figure:
    """The colors in use as the edges arrive."""
    figure = go.Figure()
    for i, result in enumerate(results):
        firsts: dict[int, int] = {}
        for number, color in enumerate(result.colors, 1):
            firsts.setdefault(color, number)
        figure.add_scatter(
            x=[0, *firsts.values(), result.instance.size],
            y=[*range(len(firsts) + 1), len(firsts)],
            mode="lines",
            name=_plain(result.entry.title),
            line={
                "shape": "hv",
                "color": palette.hue(i + 1),
                "dash": _DASHES[i % len(_DASHES)],
            },
        )
    figure.update_xaxes(title="edges arrived").update_yaxes(title="colors", rangemode="tozero")
    return figure.update_layout(legend=_LEGEND, margin=_MARGIN, height=280, hovermode="x unified")


def sweep(table: Table, limits: Mapping[str, float]) -> go.Figure:
    """Colors over m: the mean, its spread over the seeds, and the bounds' curves."""
    figure, summary = go.Figure(), table.summary()
    for i, name in enumerate(table.sweep.algorithms):
        spreads = [spread for spread in summary if spread.algorithm == name]
        title, color = _plain(REGISTRY[name].title), palette.hue(i + 1)
        style: dict[str, Any] = {"x": [spread.value for spread in spreads], "legendgroup": name}
        figure.add_scatter(
            y=[spread.mean for spread in spreads],
            customdata=[[name, spread.value] for spread in spreads],
            error_y={
                "array": [spread.most - spread.mean for spread in spreads],
                "arrayminus": [spread.mean - spread.least for spread in spreads],
                "visible": table.sweep.seeds > 1,
            },
            mode="lines+markers",
            name=title,
            marker={"size": 9, "symbol": _SYMBOLS[i % len(_SYMBOLS)], "color": color},
            unselected={"marker": {"opacity": 1}},
            hovertemplate="%{y:.3f} at %{x}",
            **style,
        )
        for formula in dict.fromkeys(f for spread in spreads for f in spread.bounds):
            figure.add_scatter(
                y=[spread.bounds.get(formula) for spread in spreads],
                mode="lines",
                name=f"its bound, {formula}",
                line={"dash": "dash", "color": color, "width": 1.5},
                hovertemplate="%{y:.3f} at %{x}",
                **style,
            )
    for label, level in limits.items():
        figure.add_hline(level, line={"dash": "dot", "color": GRAY}, annotation_text=label)
    highest = max([2, *limits.values(), *(spread.most for spread in summary)])
    lowest_bounds = [
        min(bounds)
        for name in table.sweep.algorithms
        if (bounds := [b for s in summary if s.algorithm == name for b in s.bounds.values()])
    ]
    top = 1.1 * max([highest, *(bound for bound in lowest_bounds if bound <= _FAR * highest)])
    figure.update_xaxes(title=table.sweep.parameter, **_sweep_axis(table.sweep.values))
    figure.update_yaxes(
        title="colors / m", range=[0.9 * min((spread.least for spread in summary), default=1), top]
    )
    return figure.update_layout(legend=_LEGEND, margin=_MARGIN, height=430)


def _sweep_axis(values: Sequence[Value]) -> dict[str, Any]:
    """The x axis's settings: logarithmic for values that keep doubling, which would crowd."""
    numbers = sorted(value for value in values if isinstance(value, int))
    doubling = len(numbers) > 3 and numbers[0] > 0 and numbers[-1] >= 4 * median(numbers)
    return ({"type": "log"} if doubling else {}) | (
        {"tickvals": numbers} if 0 < len(numbers) <= 12 else {}
    )


def _plain(text: str) -> str:
    """The text, shortened and escaped, since plotly reads tags and entities in any label."""
    return html.escape(text if len(text) <= 40 else text[:39] + "…", quote=False)
