"""The `wecolor` command. Each module adds a group of subcommands, built from `shared.py`."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Sequence
from contextlib import redirect_stdout
from importlib.metadata import version

from wecolor.cli import adversary, app, coloring, debugging, generating, homework, shared, streams
from wecolor.errors import InputError, WecolorError
from wecolor.plugins import load_plugins

_COMMAND_GROUPS = (app, coloring, debugging, generating, adversary, homework)


def main(argv: Sequence[str] | None = None) -> int:
    """Run a command, and return 0 for success, 1 for a failed `check` or 2 for bad input."""
    streams.prepare()
    try:
        try:
            return _run(list(sys.argv[1:] if argv is None else argv))
        finally:
            streams.write(sys.stdout, "")  # argparse leaves its help in the buffer.
    except WecolorError as error:
        message = error.worded(shared.as_flag) if isinstance(error, InputError) else str(error)
        streams.tell(f"wecolor: {streams.printable(message)}\n")
        return 2
    except KeyboardInterrupt:
        return 130


def _run(arguments: list[str]) -> int:
    plugins, arguments = _split_plugins(arguments)
    # They are loaded before the parser is built, so that its help can name their algorithms.
    with redirect_stdout(sys.stderr):
        load_plugins(plugins)
    if not arguments or arguments[0].split("=")[0] in app.FLAGS:
        arguments.insert(0, "app")
    args = _parser().parse_args(arguments)
    args.plugin, args.stdout = plugins, sys.stdout
    # Results go to `args.stdout`, so whatever a plug-in prints cannot spoil them.
    with redirect_stdout(sys.stderr if "json" in args else sys.stdout):
        return int(args.run(args) or 0)


def _split_plugins(arguments: list[str]) -> tuple[list[str], list[str]]:
    """The plug-in files, wherever they are named, and the other arguments."""
    parser = argparse.ArgumentParser(prog="wecolor", add_help=False, allow_abbrev=False)
    shared.add_plugin(parser)
    args, others = parser.parse_known_args(arguments)
    return args.plugin, others


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="wecolor", description="Weighted edge coloring. With no command, opens the app."
    )
    parser.add_argument("--version", action="version", version=f"wecolor {version('wecolor')}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for group in _COMMAND_GROUPS:
        group.add_commands(commands)
    return parser
