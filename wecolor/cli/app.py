"""`wecolor app`: start the web server."""

from __future__ import annotations

import argparse
import json
import os
import socket
import sys
import tempfile
import tomllib
from pathlib import Path

from wecolor.cli import shared, streams
from wecolor.errors import InputError
from wecolor.formats import native
from wecolor.launch import (
    APP_EDGES,
    APP_FOLDER,
    COURSES_VARIABLE,
    FILE_VARIABLE,
    PLUGIN_TIMEOUT,
    PLUGINS_VARIABLE,
    TIMEOUT_VARIABLE,
)

FIRST_PORT = 8501
FLAGS = (
    *("--port", "--host", "--no-browser", "--base-path"),
    *("--plugin", "--plugin-timeout", "--course"),
)


def add_commands(commands: shared.Commands) -> None:
    parser = shared.add_command(commands, "app", "open the app in a browser", _serve)
    shared.add_file(parser, optional=True)
    add = parser.add_argument
    add("--port", type=int, metavar="N", help=f"default: the first free one from {FIRST_PORT}")
    add("--host", default="127.0.0.1", metavar="H", help="the address to listen on")
    add("--no-browser", action="store_true", help="do not open a browser")
    add("--base-path", default="", metavar="PREFIX", help="serve under this path")
    add(
        "--course",
        action="append",
        default=[],
        type=Path,
        metavar="PATH",
        help="add your own lesson file, or folder of them, to Learn; it may be repeated",
    )
    add(
        "--plugin-timeout",
        type=shared.seconds,
        metavar="SECONDS",
        help=f"stop a plug-in that gives no color for this long (default {PLUGIN_TIMEOUT:g})",
    )


def _add_courses(paths: list[Path]) -> None:
    from wecolor.teaching.lessons.course import read_course
    from wecolor.teaching.lessons.screen import check_course

    for path in paths:
        check_course(read_course(path))
    os.environ[COURSES_VARIABLE] = os.pathsep.join(map(str, paths))


def _serve(args: argparse.Namespace) -> None:
    os.environ[PLUGINS_VARIABLE] = os.pathsep.join(map(os.path.abspath, args.plugin))
    if args.course:
        _add_courses([path.resolve() for path in args.course])
    if args.plugin_timeout is not None:
        if not 0 < args.plugin_timeout <= 86_400:
            raise InputError("--plugin-timeout must be over 0 seconds, and at most a day.")
        os.environ[TIMEOUT_VARIABLE] = str(args.plugin_timeout)
    with tempfile.TemporaryDirectory(prefix="wecolor-") as folder:
        if args.file:
            document = shared.read_document(args, max_edges=APP_EDGES)
            handed_over = Path(folder, "start.json")
            handed_over.write_text(json.dumps(native.to_json(document)), encoding="utf-8")
            os.environ[FILE_VARIABLE] = str(handed_over)
        from wecolor.ui.server import run

        run(APP_FOLDER / "app.py", _settings(args))


def _settings(args: argparse.Namespace) -> dict[str, object]:
    """Streamlit's options: those in the project's config.toml, overridden by the flags."""
    config = tomllib.loads((APP_FOLDER / ".streamlit" / "config.toml").read_text(encoding="utf-8"))
    port = _free_port(args.host, args.port)
    name = args.host if args.host.strip("0.:") else socket.gethostname()
    if args.port is None and port != FIRST_PORT:
        usual = f"http://{f'[{name}]' if ':' in name else name}:{FIRST_PORT}"
        streams.note(
            f"Port {FIRST_PORT} is in use, so the app takes {port}. A browser keeps work by "
            f"address, so your earlier work is at {usual}. Open that if it is wecolor; if not, "
            "stop the program there and start wecolor again."
        )
    settings = _flatten(config) | {
        "server.address": args.host,
        "server.port": port,
        "server.baseUrlPath": args.base_path.strip("/"),
        "browser.serverAddress": name,
    }
    no_screen = sys.platform == "linux" and not {"DISPLAY", "WAYLAND_DISPLAY"} & set(os.environ)
    return settings | {"server.headless": args.no_browser or no_screen}


def _flatten(table: dict[str, object], prefix: str = "") -> dict[str, object]:
    flat: dict[str, object] = {}
    for key, value in table.items():
        name = prefix + key
        flat |= _flatten(value, name + ".") if isinstance(value, dict) else {name: value}
    return flat


def _free_port(host: str, wanted: int | None) -> int:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    for port in range(FIRST_PORT, FIRST_PORT + 100) if wanted is None else [wanted]:
        try:
            with socket.create_server((host, port), family=family) as probe:
                return int(probe.getsockname()[1])
        except (OSError, OverflowError) as error:
            problem = error
    raise InputError(f"Cannot listen on {host}, port {wanted or FIRST_PORT}: {problem}")
