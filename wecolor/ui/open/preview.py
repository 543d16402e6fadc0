"""How a file or a text was understood: a picture, the first rows and the notices."""

from __future__ import annotations

from wecolor.formats import Reading
from wecolor.model.document import Document
from wecolor.ui.widgets.markup import Markup, image, table_of, tag
from wecolor.views.thumbnail import thumbnail
from wecolor.wording import counted

_ROWS = 5


def extent(reading: Reading) -> str:
    """`3 vertices, 2 edges`, or `4 items` for a list of sizes, with any capacity."""
    instance = reading.document.instance
    size = counted(instance.size, "item") if reading.lists_items else instance.extent
    return size + f", capacity {instance.notation.capacity_text}" * (instance.capacity != 1)


def preview(reading: Reading) -> Markup:
    document = reading.worded(None)
    picture = image(thumbnail(document), f"A picture of the {extent(reading)}")
    notices = (tag("p", text, css="wc-say wc-say-hint") for text in document.instance.notices)
    parts = tag("div", picture, _first_rows(document, reading.lists_items)), *notices
    return tag("div", *parts, css="wc-preview")


def _first_rows(document: Document, as_items: bool) -> Markup:
    instance, colors = document.instance, document.colors
    shown = range(min(instance.size, _ROWS))
    columns: dict[str, list[object]] = {"Item" if as_items else "Edge": [e + 1 for e in shown]}
    if not as_items:
        columns["From"] = [instance.vertices[instance.sources[e]] for e in shown]
        columns["To"] = [instance.vertices[instance.targets[e]] for e in shown]
    columns["Size" if as_items else "Weight"] = [
        instance.notation.text(instance.weights[e]) for e in shown
    ]
    if colors is not None:
        columns["Color"] = ["" if colors[e] is None else colors[e] for e in shown]
    more = f"and {instance.size - _ROWS:,} more" * (instance.size > _ROWS)
    rows = table_of(list(columns), zip(*columns.values()))
    return tag("div", rows, tag("p", more, css="wc-say wc-say-hint"))
