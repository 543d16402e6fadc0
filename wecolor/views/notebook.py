"""Results as pyvis and plotly objects, which a notebook shows. The libraries load on first use."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING

from wecolor.errors import InputError
from wecolor.model.instance import vertex_name
from wecolor.results.result import Result
from wecolor.results.run import Comparison
from wecolor.views.export import check_step
from wecolor.wording import quoted

if TYPE_CHECKING:
    from plotly.graph_objects import Figure
    from pyvis.network import Network

_VERTICES_SHOWN = 6


def network(result: Result, *, step: int | None = None) -> Network:
    """The colored graph after `step` steps, by default all. Its HTML asks no outside host.

    >>> from wecolor import Instance, color
    >>> result = color(Instance.from_edges([("a", "b", 0.6), ("b", "c", 0.5)]), "first-fit")
    >>> [edge["label"] for edge in network(result).edges]
    ['1: 0.6', '2: 0.5']
    """
    from wecolor.views.network import colored_network

    return colored_network(result, check_step(result.instance, step))


def bins_figure(
    result: Result, vertices: Iterable[str] | None = None, *, step: int | None = None
) -> Figure:
    """The bins at `vertices`, by default the six with the most weight, after `step` steps.

    >>> from wecolor import Instance, color
    >>> result = color(Instance.from_edges([("a", "b", 0.6), ("b", "c", 0.5)]), "first-fit")
    >>> bins_figure(result, ["b"]).data[0].y
    (0.6, 0.5)
    """
    from wecolor.views import figures

    instance, timeline = result.instance, result.timeline
    done = check_step(instance, step)
    index = {name: v for v, name in enumerate(instance.vertices)}
    if vertices is None:
        vertices = sorted(index, key=lambda name: -instance.loads[index[name]])[:_VERTICES_SHOWN]
    rows = {}
    for name in [vertices] if isinstance(vertices, str) else map(vertex_name, vertices):
        if name not in index:
            raise InputError(f"{quoted(name)} is not a vertex of this instance.")
        bins = timeline.bins(index[name], done)
        rows[index[name]] = [(edge, color) for color in bins for edge in bins[color].edges]
    return figures.bins(instance, rows)


def comparison_figure(comparison: Comparison) -> Figure:
    """A chart of each algorithm's colors against m and its bounds.

    >>> from wecolor import Instance, compare
    >>> comparison_figure(compare(Instance.from_edges([("a", "b", 0.6)]))).data[0].name
    'online'
    """
    from wecolor.views import figures

    return figures.standings(comparison)
