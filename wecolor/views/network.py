"""The colored graph as a pyvis network, whose vertices can be dragged."""

from __future__ import annotations

import html
import json
import webbrowser
from collections import Counter
from pathlib import Path
from typing import Any

from pyvis.network import Network

from wecolor.formats import write_file
from wecolor.model.document import Positions
from wecolor.model.notation import short_text
from wecolor.model.structure import pairs
from wecolor.results.result import Result
from wecolor.views import assets, layout, palette

_WIDTH, _HEIGHT, _ROOM = 800, 440, 9000
"""The least size of the drawing, and the square pixels that it has for each vertex."""
_NODE = {
    "shape": "box",
    "margin": 7,
    "shapeProperties": {"borderRadius": 13},
    "color": {"background": "#ffffff", "border": "#444444"},
}


class OfflineNetwork(Network):  # type: ignore[misc]
    """A network whose page, unlike pyvis's own, asks no outside host and keeps names as text."""

    def generate_html(self, *_: Any, **__: Any) -> str:
        nodes, edges, heading, height, width, options = self.get_network_data()
        data = assets.inline_json({"nodes": nodes, "edges": edges})
        style = html.escape(f"height:{height};width:{width};background:{self.bgcolor}")
        return (
            '<!doctype html><meta charset="utf-8"><title>wecolor</title>'
            '<meta name="viewport" content="width=device-width, initial-scale=1">'
            f'<link rel="icon" href="data:,">{f"<h1>{html.escape(heading)}</h1>" * bool(heading)}'
            f'<div id="graph" style="{style}"></div><div id="config"></div>'
            f"<style>{assets.library(assets.VIS.with_name('vis-network.css')) * self.conf}</style>"
            f"{assets.inline_script(assets.VIS)}<script>"
            f"const options = {assets.inline_json(json.loads(options))};"
            "if (options.configure?.enabled) options.configure.container = config;"
            f"window.network = new vis.Network(graph, {data}, options);"
            # vis-network fits the vertices to the page, but not the edges that bend around them.
            "network.fit(); network.moveTo({scale: 0.8 * network.getScale()})</script>"
        )

    def write_html(
        self, name: str, notebook: bool = False, open_browser: bool = False, **_: Any
    ) -> None:
        write_file(name, self.generate_html())
        if open_browser:
            webbrowser.open(Path(name).resolve().as_uri())

    def _repr_html_(self) -> str:
        page = html.escape(self.generate_html())
        return f'<iframe srcdoc="{page}" width="100%" height="540" frameborder="0"></iframe>'


def colored_network(
    result: Result, step: int, positions: Positions | None = None, height: str = "500px"
) -> Network:
    """The network after `step` steps, each edge labelled with its color's number and its weight."""
    instance, network = result.instance, OfflineNetwork(height=height)
    places = _places(result, positions)
    network.toggle_physics(not places)
    network.options.layout = {"improvedLayout": False}
    network.options.edges.font = {"background": "#ffffff"}
    # pyvis's add_edge drops parallel edges, and like add_node it scans all that came before.
    network.nodes = [{"id": v, "label": name, **_NODE} for v, name in enumerate(instance.vertices)]
    for node, place in zip(network.nodes, places):
        node.update(x=place.real, y=place.imag)
    network.node_map = dict(enumerate(network.nodes))
    network.node_ids = list(network.node_map)
    colors = result.timeline.colors(step)
    middles: Counter[complex] = Counter()
    for (u, v), edges in pairs(instance).items():
        # A label stands at its edge's middle, so of two that cross there, one bends aside.
        middle = places[u] + places[v] if places else complex(u, v)
        aside = 0.12 * min(middles[middle], 2)
        middles[middle] += 1
        for i, e in enumerate(edges):
            # Released programs read these labels, so each weight keeps its own shortest form.
            weight = short_text(instance.weights[e] * instance.capacity)
            bend = layout.bend(i, len(edges)) + aside
            smooth = {"type": "curvedCW" if bend > 0 else "curvedCCW", "roundness": abs(bend)}
            look = {"label": weight, "color": palette.UNCOLORED, "width": 1}
            if color := colors[e]:
                look = {"label": f"{color}: {weight}", "color": palette.hue(color), "width": 3}
            network.edges.append({"id": e, "from": u, "to": v, "smooth": smooth, **look})
    network.edges.sort(key=lambda edge: edge["id"])
    return network


def _places(result: Result, positions: Positions | None) -> list[complex]:
    """The layout in pixels, or nothing for a graph too large to have one."""
    placed = layout.layout_of_run(result.timeline, positions)
    points = [complex(*point) for point in placed.points or ()]
    scale = max(1, len(points) * _ROOM / _WIDTH / _HEIGHT) ** 0.5
    points = layout.fitted(points, scale * _WIDTH, scale * _HEIGHT, placed.stretch)
    return [complex(round(point.real), round(point.imag)) for point in points]
