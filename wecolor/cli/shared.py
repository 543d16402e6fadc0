"""The flags, input and output that the commands have in common."""

from __future__ import annotations

import argparse
import json
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import fields
from typing import Any, TypeAlias

from wecolor.algorithms.base import TYPES, Options
from wecolor.document import Document
from wecolor.formats import ReadOptions, read_bytes, read_path
from wecolor.instance import Instance
from wecolor.solver import TIME_LIMIT, Proved, Solver

Commands: TypeAlias = "argparse._SubParsersAction[argparse.ArgumentParser]"
Run: TypeAlias = Callable[[argparse.Namespace], int | None]


def add_command(commands: Commands, name: str, summary: str, run: Run) -> argparse.ArgumentParser:
    parser = commands.add_parser(name, help=summary, description=summary)
    parser.set_defaults(run=run)
    parser.add_argument(
        "--plugin",
        action="append",
        default=[],
        metavar="FILE.py",
        help="add the algorithms that this Python file defines",
    )
    return parser


def add_file(parser: argparse.ArgumentParser, optional: bool = False) -> None:
    parser.add_argument(
        "file", metavar="FILE", nargs="?" if optional else None, help="- is standard input"
    )
    add = parser.add_argument_group("reading the file").add_argument
    add("--format", metavar="NAME", help="its format, when the content does not tell")
    add("--capacity", metavar="NUMBER|max", help="divide every weight by this")
    add("--weight", metavar="COLUMN", help="the column or attribute with the weights")
    add("--source", metavar="COLUMN", help="the column with each edge's first end")
    add("--target", metavar="COLUMN", help="the column with each edge's second end")
    add("--color", metavar="COLUMN", help="the column or attribute with a coloring")
    add("--unit-weights", action="store_true", help="give every edge the weight 1")
    add("--instance", metavar="NAME", help="which instance of an OR-Library file")
    add("--sheet", metavar="NAME", help="which sheet of a workbook")
    add(
        "--two-sided",
        action="store_true",
        help="keep sources and targets apart, as in a Clos network",
    )


def add_json(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print the result as JSON")


def add_search(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--time-limit",
        type=float,
        default=TIME_LIMIT,
        metavar="SECONDS",
        help="for all searching together; 0 gives quick bounds only (default %(default)g)",
    )
    parser.add_argument("--seed", type=int, default=0, metavar="N", help="for all that is random")


def add_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--types", type=int, default=TYPES, metavar="M", help="Harmonic's classes (default 12)")
    add("--root", metavar="VERTEX", help="where a breadth-first algorithm starts")


def options(args: argparse.Namespace) -> Options:
    return Options(args.types, args.root)


def read_document(args: argparse.Namespace, **overrides: Any) -> Document:
    """The command's FILE, with its notices printed."""
    given = {f.name: getattr(args, f.name) for f in fields(ReadOptions) if f.name in args}
    read_options = ReadOptions(**given | overrides)
    if args.file == "-":
        reading = read_bytes(sys.stdin.buffer, "", read_options)
    else:
        reading = read_path(args.file, read_options)
    for notice in reading.document.instance.notices:
        print(f"note: {printable(notice)}", file=sys.stderr)
    return reading.document


@contextmanager
def status_line() -> Iterator[Callable[[str], None]]:
    """Show progress on one line of a terminal, and clear it at the end. Silent in a pipe."""

    def show(text: str) -> None:
        if sys.stderr.isatty():
            print(f"\r\x1b[K{text}", end="", file=sys.stderr, flush=True)

    try:
        yield show
    finally:
        show("")


@contextmanager
def solving(instance: Instance, args: argparse.Namespace) -> Iterator[Solver]:
    """A solver under the command's time limit, with its progress on the status line."""
    with status_line() as show:

        def progress(proved: Proved) -> None:
            optimum = f", optimum {proved.optimum}" if proved.optimum else ""
            show(f"searching for up to {args.time_limit:g} s: m {proved.m}{optimum}")

        yield Solver(instance, args.time_limit, args.seed, progress=progress)


def printable(text: str) -> str:
    """Text from a file, with no control character left for a terminal to obey."""
    return "".join(c if c.isprintable() or c == "\n" else repr(c)[1:-1] for c in text)


def table(rows: Sequence[Sequence[object]]) -> str:
    """Rows as left-aligned columns."""
    cells = [[printable(str(cell)) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells)]
    return "\n".join("  ".join(map(str.ljust, row, widths)).rstrip() for row in cells)


def report(args: argparse.Namespace, data: dict[str, Any], text: str) -> None:
    """Print the result in the form that was asked for."""
    print(json.dumps(data) if args.json else printable(text))
