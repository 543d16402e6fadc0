"""The graph as a pyvis network."""

from __future__ import annotations

import html
from pathlib import Path
from typing import Any

from pyvis.network import Network

from wecolor.model.document import Positions
from wecolor.model.instance import Instance
from wecolor.model.notation import short_text
from wecolor.model.steps import colors_of
from wecolor.model.structure import pairs
from wecolor.results.result import Result
from wecolor.views import assets, layout, palette

OPTIONS = {
    "physics": False,
    "layout": {"improvedLayout": False},
    "nodes": {"shape": "box", "margin": 7, "shapeProperties": {"borderRadius": 13}},
}


class OfflineNetwork(Network):  # type: ignore[misc]
    """A network whose page, unlike pyvis's own, asks no outside host and keeps names as text."""

    def generate_html(self, *_: Any, **__: Any) -> str:
        data = assets.inline_json({"nodes": self.nodes, "edges": self.edges})
        return (
            '<!doctype html><meta charset="utf-8"><title>wecolor</title>'
            f'<div id="graph" style="height:{self.height};background:white"></div>'
            f"{assets.inline_script(assets.VIS)}<script>"
            f"new vis.Network(graph, {data}, {assets.inline_json(self.options)})</script>"
        )

    def write_html(self, name: str, *_: Any, **__: Any) -> None:
        Path(name).write_text(self.generate_html(), encoding="utf-8")

    def _repr_html_(self) -> str:
        page = html.escape(self.generate_html())
        return f'<iframe srcdoc="{page}" width="100%" height="540" frameborder="0"></iframe>'


def bare_network(instance: Instance, bundled: bool = False) -> Network:
    """Nodes and edges by index, with no colors. `bundled` draws each pair's edges as one."""
    network = OfflineNetwork(height="500px")
    network.options = OPTIONS
    # pyvis's add_edge drops parallel edges, and like add_node it scans all that came before.
    network.nodes = [{"id": v, "label": name} for v, name in enumerate(instance.vertices)]
    network.node_map = dict(enumerate(network.nodes))
    network.node_ids = list(network.node_map)
    for (u, v), edges in pairs(instance).items():
        drawn = edges[:1] if bundled else edges
        for i, e in enumerate(drawn):
            bend = layout.bend(i, len(drawn))
            smooth = {"type": "curvedCW" if bend > 0 else "curvedCCW", "roundness": abs(bend)}
            network.edges.append({"id": e, "from": u, "to": v, "smooth": smooth})
    network.edges.sort(key=lambda edge: edge["id"])
    return network


def colored_network(
    result: Result, step: int | None, positions: Positions | None = None
) -> Network:
    """The network after `step` steps, each edge labelled with its color's number and its weight."""
    instance = result.instance
    network, places = bare_network(instance), layout.positions(instance, positions)
    network.options = OPTIONS | {"physics": not places}
    for node in network.nodes:
        node["color"] = {"background": "#ffffff", "border": "#444444"}
        node.update(zip("xy", places.get(node["label"], ())))
    for edge, color in zip(network.edges, colors_of(result.steps[:step], instance.size)):
        weight = short_text(instance.weights[edge["id"]])
        edge["label"] = f"{color}: {weight}" if color else weight
        edge["color"] = palette.hue(color) if color else palette.UNCOLORED
        edge["width"] = 3 if color else 1
    return network
