"""The web server around the pages: the browser's files, and starting up."""

from __future__ import annotations

import gzip
import hashlib
import posixpath
import re
import runpy
import socket
import threading
import webbrowser
from collections.abc import AsyncIterator, Mapping
from contextlib import asynccontextmanager, suppress
from functools import cache
from importlib import import_module
from pathlib import Path

import streamlit as st
from starlette.middleware import Middleware
from starlette.requests import Request
from starlette.responses import Response
from starlette.routing import Route
from streamlit import net_util

from wecolor.plugins import load_from_environment
from wecolor.ui import learn
from wecolor.ui.proxies import AnyPrefix, base_path
from wecolor.views import assets
from wecolor.workers import isolate, kill_all

MAIN_SCRIPT = Path(__file__).parent / "main.py"

_TYPES = {".js": "text/javascript", ".css": "text/css"}
FILES = {
    path.relative_to(assets.WEB).as_posix(): path
    for path in sorted(assets.WEB.rglob("*"))
    if path.suffix in _TYPES
}
_FIRST = "app/component.js", "app/sync.js", "app/toolbar.js", "app/replay.js"
_IMPORT = re.compile(r'(?:from|^import) "(\.[^"]+)";$', re.MULTILINE)


# Streamlit would ask an outside host for this machine's address, to print it and to judge where a
# request comes from.
for _lookup in "get_external_ip", "get_internal_ip":
    setattr(net_util, _lookup, lambda: None)


def _send_without_delay() -> None:
    """Turn off Nagle's algorithm, which holds each small reply for 40 ms on Streamlit's socket."""
    with suppress(ImportError, AttributeError):  # The app is only slower if Streamlit moves these.
        starlette = import_module("streamlit.web.server.starlette.starlette_server")
        bind = starlette._bind_socket

        def bind_without_delay(*args: object, **options: object) -> socket.socket:
            listener: socket.socket = bind(*args, **options)
            listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            return listener

        vars(starlette)["_bind_socket"] = bind_without_delay


def run(app_path: Path, settings: Mapping[str, object]) -> None:
    """Serve until interrupted."""
    _send_without_delay()
    runpy.run_path(str(app_path))["app"].run(config=settings)


@cache
def files_url() -> str:
    """The files' relative address. It changes with their content, so browsers may cache them."""
    digest = hashlib.sha256(b"".join(path.read_bytes() for path in FILES.values()))
    return f"wecolor.files.{digest.hexdigest()[:10]}/"


@cache
def first_modules() -> list[str]:
    """The modules that stand between a visit and the first picture, with all that they import."""
    names = list(_FIRST)
    for name in names:
        for target in _IMPORT.findall(FILES[name].read_text(encoding="utf-8")):
            found = posixpath.normpath(posixpath.join(posixpath.dirname(name), target))
            if found not in names:
                names.append(found)
    return names


def _preloads() -> str:
    """Tags that fetch those modules and the styles while Streamlit's own script is starting."""
    styles = re.findall(r'"(\S+\.css)"', FILES["app/loading.js"].read_text(encoding="utf-8"))
    kinds = dict.fromkeys(first_modules(), "modulepreload") | dict.fromkeys(
        styles, "preload as=style"
    )
    return "".join(
        f'<link rel={kind} href="{files_url()}{name}" class=wc-preload fetchpriority=low>'
        for name, kind in kinds.items()
    )


@cache
def _packed(name: str) -> bytes:
    return gzip.compress(FILES[name].read_bytes(), 6)


async def _send_file(request: Request) -> Response:
    name = request.path_params["name"]
    if name not in FILES:
        return Response(status_code=404)
    headers = {"Cache-Control": "max-age=31536000, immutable", "Vary": "Accept-Encoding"}
    body = _packed(name)
    if "gzip" in request.headers.get("Accept-Encoding", ""):
        headers["Content-Encoding"] = "gzip"
    else:
        body = gzip.decompress(body)
    return Response(body, headers=headers, media_type=_TYPES[FILES[name].suffix])


def _send_icon(request: Request) -> Response:
    """In place of Streamlit's own. `st.set_page_config` would load numpy and Pillow to set one."""
    return Response((assets.WEB / "app" / "icon.svg").read_bytes(), media_type="image/svg+xml")


ROUTES = [
    Route("/{prefix:path}wecolor.files.{version}/learn/screen.json", learn.send_screen),
    Route("/{prefix:path}wecolor.files.{version}/terms/terms.json", learn.send_terms),
    Route("/{prefix:path}wecolor.files.{version}/{name:path}", _send_file),
    Route("/{prefix:path}favicon.png", _send_icon),
]
MIDDLEWARE = [Middleware(AnyPrefix, head=_preloads)]


@asynccontextmanager
async def lifespan(app: st.App) -> AsyncIterator[None]:
    isolate(load_from_environment())
    threading.Thread(target=_welcome, daemon=True).start()
    yield
    kill_all()  # A page that waits for a worker would keep the process from ending.


def _welcome() -> None:
    """Get the slow parts ready while the browser opens, which Streamlit leaves to an `st.App`."""
    if not st.get_option("server.headless"):
        host = st.get_option("browser.serverAddress")
        url = f"http://{f'[{host}]' if ':' in host else host}:{st.get_option('server.port')}"
        threading.Thread(target=webbrowser.open, args=[url + base_path()], daemon=True).start()
    for module in "bar", "player":
        import_module(f"wecolor.ui.{module}")
