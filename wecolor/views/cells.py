"""The HTML in which a result, an instance or a comparison shows itself in a notebook's cell.

None of it needs a server or asks for another file. Each starts with a line of text, which is all
that is left where a notebook is not trusted, or is shown on a site that removes frames.
"""

from __future__ import annotations

import base64
from collections.abc import Iterable
from html import escape

from wecolor.model.document import Document
from wecolor.model.instance import Instance
from wecolor.model.structure import is_bin_packing
from wecolor.results.ranking import answer, color_word
from wecolor.results.result import Result
from wecolor.results.run import Comparison
from wecolor.views.picture import instance_svg
from wecolor.views.standalone import standalone_page
from wecolor.wording import counted

MOST_REPLAYED = 5000
"""A result with more edges or vertices would hold up the kernel, and swell the notebook's file."""
MOST_DRAWN = 500
_ROWS = 5
_LEFT = 'style="text-align:left"'


def result_html(result: Result) -> str:
    """The player, at the last step."""
    instance = result.instance
    colors = counted(result.colors_used, color_word(instance))
    title = _line(f"{result.entry.title} uses {colors}", f"on {_extent(instance)}.")
    if _is_larger(instance, MOST_REPLAYED):
        return title + _note('To replay this many, use wecolor.save(result, "replay.html").')
    page = escape(standalone_page(result, Document(instance), instance.size, embedded=True))
    return (
        f'{title}<iframe title="Replay" srcdoc="{page}" allow="fullscreen" '
        'style="width:100%;height:660px;border:0"></iframe>'
    )


def instance_html(instance: Instance) -> str:
    """A picture, or the first edges if there are too many for one, and then the notices."""
    capacity = f"with capacity {instance.notation.capacity_text}" * (instance.capacity != 1)
    if _is_larger(instance, MOST_DRAWN):
        shown = _first_edges(instance)
    else:
        # As an image, since a notebook that is not trusted keeps those and removes inline SVG.
        svg = base64.b64encode(instance_svg(instance).encode()).decode()
        source = f"data:image/svg+xml;base64,{svg}"
        shown = f'<img src="{source}" alt="A picture of the instance" style="max-width:100%">'
    return _line(_extent(instance), capacity) + shown + "".join(map(_note, instance.notices))


def comparison_html(comparison: Comparison) -> str:
    """Who did best, and then every algorithm by its colors, with its sharpest proved bound."""
    results = sorted(comparison.results, key=lambda result: result.colors_used)
    most = max(1, results[-1].colors_used)
    head = "Algorithm", "Kind", f"{color_word(results[0].instance).title()}s used", "Proved at most"
    rows = (
        (
            escape(result.entry.title),
            "search" if result.algorithm == "best" else result.entry.kind,
            f"{_bar(result.colors_used / most)} <b>{result.colors_used:,}</b>"
            + " optimal" * result.optimal,
            escape(f"{bound.value} ({bound.formula})") if (bound := result.sharpest_bound) else "",
        )
        for result in results
    )
    skipped = f"Did not apply: {', '.join(comparison.skipped)}. For the reasons, see .skipped."
    table = _table(head, rows) + _note(skipped) * bool(comparison.skipped)
    return _line(*answer(comparison.results)) + table


def _extent(instance: Instance) -> str:
    return counted(instance.size, "item") if is_bin_packing(instance) else instance.extent


def _is_larger(instance: Instance, most: int) -> bool:
    return max(instance.size, len(instance.vertices)) > most


def _first_edges(instance: Instance) -> str:
    name, weight = instance.vertices.__getitem__, instance.notation.text
    first = zip(instance.sources[:_ROWS], instance.targets, instance.weights)
    rows = (map(escape, (name(u), name(v), weight(w))) for u, v, w in first)
    more = _note(f"and {instance.size - _ROWS:,} more") * (instance.size > _ROWS)
    return _table(("From", "To", "Weight"), rows) + more


def _line(bold: str, rest: str) -> str:
    return _as_typed("p", f"<b>{escape(bold)}</b> {escape(rest)}")


def _note(text: str) -> str:
    return _as_typed("p", f"<small>{escape(text)}</small>")


def _bar(part: float) -> str:
    size = f"width:{200 * part:.0f}px;height:0.8em"
    return f'<span style="display:inline-block;{size};background:#2f8fd0"></span>'


def _table(head: Iterable[str], rows: Iterable[Iterable[str]]) -> str:
    """The cells are HTML."""
    header = "".join(f"<th {_LEFT}>{name}</th>" for name in head)
    body = "".join(f"<tr>{''.join(f'<td {_LEFT}>{c}</td>' for c in row)}</tr>" for row in rows)
    return _as_typed("table", f"<thead><tr>{header}</tr></thead><tbody>{body}</tbody>")


def _as_typed(tag: str, content: str) -> str:
    """An element in which Jupyter does not take the `$` in a name for a formula."""
    return f'<{tag} class="tex2jax_ignore mathjax_ignore">{content}</{tag}>'
