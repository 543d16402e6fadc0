"""What the page shows, read back from its elements."""

import re

from playwright.sync_api import expect

from wecolor.views.palette import HUES


def edge_colors(visitor, stage=0):
    """The number of the hue in which each edge is drawn, as a line or as an item, or 0."""
    drawn = visitor.player(
        """[...stage.picture.querySelectorAll('.wc-edge[data-edge], [data-edge][data-at]')]
            .map(e => [+e.dataset.edge, e.getAttribute('stroke') ?? e.getAttribute('fill')])""",
        stage,
    )
    hues = {edge: HUES.index(fill) + 1 for edge, fill in drawn if fill}
    return [hues.get(edge, 0) for edge in range(visitor.player("stage.instance.size", stage))]


def blocks(visitor):
    """For each bin at the two ends, its blocks from the bottom: their heights and their labels."""
    found = visitor.player(
        """[...stage.element.querySelectorAll('.wc-ends rect[data-edge][data-at]')].map(block => {
            const { at, color } = block.dataset, box = block.getBBox();
            const bin = block.closest('svg').querySelector(`.wc-bin[data-at="${at}"]`).getBBox();
            const label = [...block.closest('svg').querySelectorAll('text')].find(text =>
                Math.hypot(text.getAttribute('x') - box.x - box.width / 2,
                           text.getAttribute('y') - box.y - box.height / 2) < 1);
            const height = Math.round(100 * box.height / bin.height) / 100;
            return [stage.instance.names[at], +color, -box.y, height, label?.textContent];
        })"""
    )
    bins = {}
    for name, color, _, height, label in sorted(found):
        bins.setdefault((name, color), []).append((height, label))
    return bins


def places(visitor):
    return visitor.player("stage.layout.points")


def at_step(visitor, step):
    expect(visitor.slider).to_have_value(str(step))


def text_of(visitor):
    return visitor.page.get_by_label("Edges as text")


def has_edges(visitor, count):
    expect(visitor.bar).to_contain_text(re.compile(rf"(?<![\d,]){count:,} (edge|item)s? ·"))
