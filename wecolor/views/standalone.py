"""The offline player: one HTML file that replays a result with no server and no network."""

from __future__ import annotations

import base64
import html
import re
from pathlib import Path

from wecolor.model.document import Document
from wecolor.optimum.solver import Solver
from wecolor.results.result import Result
from wecolor.results.run import run_all
from wecolor.views import assets, payload

_STYLES = "shared/theme.css", "player/player.css", "player/drawing/marks.css"
_POLICY = (
    "default-src 'none'; script-src 'unsafe-inline' data:; style-src 'unsafe-inline'; "
    "img-src data: blob:"
)


def standalone_page(
    result: Result,
    document: Document,
    step: int,
    mode: str = "watch",
    view: str | None = None,
    embedded: bool = False,
) -> str:
    """An `embedded` page is for a frame: it has no header, and a thin margin."""
    instance = result.instance
    moves = document.replay.moves if document.replay and mode == "color" else ()
    data = {
        "graph": payload.graph_data(instance),
        "runs": [payload.result_data(result)],
        "facts": [payload.facts_data(result)],
        "layout": payload.layout_data(result.timeline, document.positions),
        "rivals": payload.rivals_data(result, lambda: run_all(result.options, Solver(instance, 0))),
        "start": {"step": step, "mode": mode, "view": view, "moves": moves},
        "size": "page",
    }
    name = html.escape(document.name or f"{instance.size:,} edges")
    title = f"{html.escape(result.entry.title)} on {name}"
    header = "" if embedded else f"<header><h1>{title}</h1></header>"
    style = ' style="padding:6px;--wc-around:12px"' * embedded
    styles = "".join((assets.WEB / name).read_text(encoding="utf-8") for name in _STYLES)
    return f"""<!doctype html>
<html lang="en"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="{_POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title}</title><link rel="icon" href="data:,">
<style>{styles}</style></head>
<body class="wc wc-standalone"{style}>
{header}<main></main>
<script type="application/json" id="replay">{assets.inline_json(data)}</script>
<script type="importmap">{assets.inline_json({"imports": _modules()})}</script>
<script type="module">import "player/standalone.js";</script>
</body></html>
"""


def _modules() -> dict[str, str]:
    """The player's modules as data URLs, by their paths under `web/`."""
    paths = (
        path for folder in ("player", "shared") for path in (assets.WEB / folder).rglob("*.js")
    )
    return {_name(path): _data_url(path) for path in sorted(paths)}


def _name(path: Path) -> str:
    return path.resolve().relative_to(assets.WEB.resolve()).as_posix()


def _data_url(path: Path) -> str:
    """A module as a data URL, with its relative imports renamed to entries of the import map."""
    code = re.sub(
        r'from "(\.[^"]+)"',
        lambda found: f'from "{_name(path.parent / found[1])}"',
        path.read_text(encoding="utf-8"),
    )
    return f"data:text/javascript;charset=utf-8;base64,{base64.b64encode(code.encode()).decode()}"
