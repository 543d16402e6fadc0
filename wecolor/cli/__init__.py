"""The `wecolor` command."""

from __future__ import annotations

import argparse
import os
import sys
from collections.abc import Sequence
from importlib.metadata import version

from wecolor.cli import app, coloring
from wecolor.errors import WecolorError

_COMMAND_GROUPS = (app, coloring)


def main(argv: Sequence[str] | None = None) -> int:
    """Exit 0 is success, 1 a coloring that fails `check`, and 2 bad input."""
    parser = argparse.ArgumentParser(
        prog="wecolor", description="Weighted edge coloring. With no command, opens the app."
    )
    parser.add_argument("--version", action="version", version=f"wecolor {version('wecolor')}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for group in _COMMAND_GROUPS:
        group.add_commands(commands)
    arguments = list(sys.argv[1:] if argv is None else argv)
    if not arguments or arguments[0].split("=")[0] in app.FLAGS:
        arguments.insert(0, "app")
    args = parser.parse_args(arguments)
    try:
        return int(args.run(args) or 0)
    except WecolorError as error:
        print(f"wecolor: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:
        # The reader, such as `head`, has gone; Python would complain again when it flushes.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
