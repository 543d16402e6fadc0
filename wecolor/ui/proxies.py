"""Serve the app under whatever address a proxy gives it, with no setting.

A proxy either strips its path prefix or keeps it. One that strips it needs only that every address
the app gives out is relative. For one that keeps it, `AnyPrefix` takes the prefix off.
"""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import cache
from pathlib import Path
from urllib.parse import quote

import streamlit as st
from starlette.datastructures import MutableHeaders
from starlette.responses import HTMLResponse, RedirectResponse
from starlette.types import ASGIApp, Receive, Scope, Send

from wecolor.launch import APP_FOLDER

_PAGE = "|".join(path.stem for path in (APP_FOLDER / "pages").glob("*.py"))
_ROUTE = re.compile(
    rf"""(?<=/)(?:
        _stcore/.* | static/(?:js|css|media)/[^/]+ | media/[0-9a-f]{{32}}[^/]* | wecolor\.files\..*
        | favicon\.png | manifest\.json | {_PAGE} |
    )\Z""",
    re.VERBOSE,
)
"""The end of a path that means something to the app. What comes before it is the prefix."""


def base_path() -> str:
    """Where Streamlit's routes are: `/`, or `/prefix/` with `--base-path`."""
    return "/".join(["", *filter(None, [st.get_option("server.baseUrlPath").strip("/")]), ""])


class AnyPrefix:
    """ASGI middleware that makes a request through a proxy look like a direct one.

    It serves the first page itself, with `head()` at the end of that page's head.
    """

    def __init__(self, app: ASGIApp, head: Callable[[], str] = str) -> None:
        self._app, self._head = app, head

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        app = self._app
        if scope["type"] == "websocket":
            _restore_host(MutableHeaders(scope=scope))
        if scope["type"] != "lifespan":
            path, redirect = route(scope["path"], base_path())
            if redirect and scope.get("method") in ("GET", "HEAD"):
                query = scope["query_string"].decode("latin-1")
                app = RedirectResponse(redirect + "?" * bool(query) + query)
            elif path == base_path() and scope.get("method") == "GET":
                app = HTMLResponse(_first_page(self._head), headers={"Cache-Control": "no-cache"})
            scope = {**scope, "path": path, "raw_path": quote(path).encode()}
        await app(scope, receive, send)


def route(path: str, base: str = "/") -> tuple[str, str]:
    """The path as Streamlit expects it, and the relative address to redirect to, if any."""
    found = _ROUTE.search(path)
    if not found or path + "/" == base:
        # Without its slash, a prefix would drop out of the page's relative addresses.
        last = path.rpartition("/")[2]
        return path, "" if "." in last else f"./{quote(last)}/"
    prefix = path[: found.start()]
    page = re.search(rf"/({_PAGE})/\Z", prefix)
    if not page or (base != "/" and prefix.endswith(base)):
        return base + found[0], ""
    # On /draw Streamlit first looks for its server at /draw/_stcore, which must find nothing.
    return path, "" if found[0] else f"../{page[1]}"


@cache
def _first_page(head: Callable[[], str]) -> str:
    """Streamlit's page. Only the browser can tell that a stripped prefix had no final slash."""
    page = (Path(st.__file__).parent / "static" / "index.html").read_text(encoding="utf-8")
    mend = 'location.replace(location.href.replace(/(?=[?#]|$)/, "/"))'
    script = f'<script>location.pathname.endsWith("/") || {mend}</script>'
    return page.replace("<head>", f"<head>{script}").replace("</head>", f"{head()}</head>")


def _restore_host(headers: MutableHeaders) -> None:
    """Streamlit refuses a socket whose Origin is not its Host, and proxies change the Host.

    No page can set these headers on a socket, so another site still cannot connect.
    """
    host = headers.get("x-forwarded-host", headers.get("host", "")).partition(",")[0].strip()
    origin = headers.get("origin", "").partition("://")[2]
    # nginx's usual $host leaves out the port.
    if host and host in (origin, re.sub(r":\d+\Z", "", origin)):
        headers["host"] = origin
