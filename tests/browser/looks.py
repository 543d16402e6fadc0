"""What the page shows, read back from vis-network, plotly and the DOM."""

import re

from playwright.sync_api import expect

from wecolor.views.palette import HUES


def edge_colors(visitor, stage=0):
    """The number of the hue in which each edge is drawn, or 0."""
    fills = visitor.player("stage.graphView.edges.get().map(e => [e.id, e.color.color])", stage)
    return [HUES.index(fill) + 1 if fill in HUES else 0 for _, fill in sorted(fills)]


def bin_heights(visitor):
    """For each row of bins, the heights of each color's blocks, measured on the screen."""
    bars = visitor.player(
        """[...stage.binsView.chart.element.querySelectorAll('.point path')].map(path => {
            const bar = path.getBBox(), { columns, rows, unit, colors } = stage.binsView;
            const color = colors[Math.floor(bar.x / columns.children[0].clientWidth)];
            const row = columns.querySelector('.wc-slot').clientHeight;
            const vertex = rows[Math.floor((bar.y + bar.height / 2) / row)];
            return [vertex, color, -bar.y, bar.height / unit];
        })"""
    )
    names, heights = visitor.player("stage.graph.names"), {}
    for vertex, color, _, height in sorted(bars):
        heights.setdefault((names[vertex], color), []).append(height)
    return heights


def block_labels(visitor):
    """Each weight written in the bins, with the edge whose block is under it on the screen."""
    return visitor.player(
        """[...stage.binsView.labels.children].map(label => {
            const { x, y, width, height } = label.getBoundingClientRect();
            const { element } = stage.binsView.chart;
            const under = [...element.querySelectorAll('.point path')].findIndex(path => {
                const { left, right, top, bottom } = path.getBoundingClientRect();
                return left <= x && x + width <= right && top <= y && y + height <= bottom;
            });
            return [element.data[0].customdata[under] + 1, label.textContent];
        })"""
    )


def places(visitor):
    return visitor.player("stage.graphView.places")


def at_step(visitor, step):
    expect(visitor.slider).to_have_value(str(step))


def text_of(visitor):
    return visitor.page.get_by_label("Edges as text")


def has_edges(visitor, count):
    expect(visitor.bar).to_contain_text(re.compile(rf"(?<![\d,]){count:,} (edge|item)s? ·"))
