"""Results as pyvis and plotly objects, which a notebook shows. The libraries load on first use."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING

from wecolor.errors import InputError
from wecolor.results.result import Result
from wecolor.results.run import Comparison
from wecolor.views.export import check_step
from wecolor.wording import quoted

if TYPE_CHECKING:
    from plotly.graph_objects import Figure
    from pyvis.network import Network

_VERTICES_SHOWN = 6


def network(result: Result, *, step: int | None = None) -> Network:
    """The colored graph after `step` steps, by default all. Its HTML asks no outside host."""
    from wecolor.views.network import colored_network

    return colored_network(result, check_step(result.instance, step))


def bins_figure(
    result: Result, vertices: Iterable[str] | None = None, *, step: int | None = None
) -> Figure:
    """The bins at `vertices`, by default the six with the most weight, after `step` steps."""
    from wecolor.views import figures

    instance, steps = result.instance, result.steps[: check_step(result.instance, step)]
    index = {name: v for v, name in enumerate(instance.vertices)}
    if vertices is None:
        vertices = sorted(index, key=lambda name: -instance.loads[index[name]])[:_VERTICES_SHOWN]
    rows = {}
    for name in [vertices] if isinstance(vertices, str) else map(str, vertices):
        if name not in index:
            raise InputError(f"{quoted(name)} is not a vertex of this instance.")
        edges = set(instance.incident[index[name]])
        rows[index[name]] = [(s.edge, s.color) for s in steps if s.edge in edges]
    return figures.bins(instance, rows)


def comparison_figure(comparison: Comparison) -> Figure:
    """Each algorithm's colors against m and its bounds."""
    from wecolor.views import figures

    return figures.standings(comparison)
