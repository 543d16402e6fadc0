"""The flags, input and output that the commands have in common."""

from __future__ import annotations

import argparse
import json
import os
import shlex
import sys
from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import fields
from pathlib import Path
from typing import Any, TypeAlias

from wecolor.algorithms import REGISTRY
from wecolor.cli.streams import note, printable, status_line, write
from wecolor.errors import InputError
from wecolor.formats import ReadOptions, check_extension, read_bytes, read_path
from wecolor.model.document import Document
from wecolor.model.instance import Instance
from wecolor.model.options import TYPES, Options
from wecolor.optimum.solver import TIME_LIMIT, Proved, Solver
from wecolor.wording import quoted

Commands: TypeAlias = "argparse._SubParsersAction[argparse.ArgumentParser]"
Run: TypeAlias = Callable[[argparse.Namespace], int | None]


def add_command(commands: Commands, name: str, summary: str, run: Run) -> argparse.ArgumentParser:
    # An abbreviation that a script relied on would break when a flag is added.
    parser = commands.add_parser(name, help=summary, description=summary, allow_abbrev=False)
    parser.set_defaults(run=run)
    add_plugin(parser)
    return parser


def add_plugin(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--plugin",
        action="append",
        default=[],
        metavar="FILE.py",
        help="add the algorithms that this Python file defines",
    )


def add_algorithm(parser: argparse.ArgumentParser, required: bool = True) -> None:
    parser.add_argument(
        "-a", "--algorithm", required=required, metavar="NAME", help=", ".join(REGISTRY)
    )


def add_output(parser: argparse.ArgumentParser, summary: str) -> None:
    parser.add_argument("-o", "--output", metavar="OUT", help=summary)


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
    add("--instance", metavar="NAME", help="which instance or graph of a file with several")
    add("--encoding", metavar="NAME", help="its text's encoding, if that is not UTF-8")
    add("--sheet", metavar="NAME", help="which sheet of a workbook")
    add(
        "--two-sided",
        action="store_true",
        help="keep sources and targets apart, as in a Clos network",
    )


def add_json(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print the result as JSON")


def seconds(text: str) -> float:
    """`float` under another name, so that argparse says “invalid seconds value”."""
    return float(text)


def add_search(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--time-limit",
        type=seconds,
        default=TIME_LIMIT,
        metavar="SECONDS",
        help=f"for all searching together; 0 gives quick bounds only (default {TIME_LIMIT:g})",
    )
    add_seed(parser)


def add_seed(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--seed", type=int, default=0, metavar="N", help="for all that is random")


def add_types(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--types", type=int, default=TYPES, metavar="M", help=f"Harmonic's types (default {TYPES})"
    )


def add_options(parser: argparse.ArgumentParser) -> None:
    add_types(parser)
    parser.add_argument("--root", metavar="VERTEX", help="where a breadth-first algorithm starts")


def options(args: argparse.Namespace, instance: Instance) -> Options:
    return Options(args.types, args.root).checked_for(instance)


def read_document(args: argparse.Namespace, **overrides: Any) -> Document:
    """The command's FILE, with its notices printed."""
    given = {f.name: getattr(args, f.name) for f in fields(ReadOptions) if f.name in args}
    read_options = ReadOptions(**given | overrides)
    if args.file == "-":
        if sys.stdin is None:
            raise InputError("Standard input is closed.")
        reading = read_bytes(sys.stdin.buffer, "", read_options)
    else:
        reading = read_path(args.file, read_options)
    document = reading.worded(as_flag)
    for notice in document.instance.notices:
        note(notice)
    return document


def as_flag(option: str, value: object) -> str:
    """A reading option as it is typed in a shell."""
    flag = "--" + option.replace("_", "-")
    return flag if value is None or value is True else f"{flag} {shlex.quote(str(value))}"


def check_output(args: argparse.Namespace, extensions: Collection[str]) -> None:
    """Refuse an OUT that cannot be saved before the search, and not after it."""
    if args.output is None:
        return
    check_extension(args.output, extensions)
    file = Path(os.path.realpath(args.output))
    if os.path.isdir(file):
        problem = "it is a folder"
    elif not os.path.isdir(file.parent):
        problem = f"there is no folder {file.parent}"
    elif not os.access(file if os.path.exists(file) else file.parent, os.W_OK):
        problem = "you may not write there"
    elif "file" in args and _is_input(args.file, file):
        problem = "it is the file being read, which would be lost. Give -o another name"
    else:
        return
    raise InputError(f"Cannot save {quoted(Path(args.output).name)}: {problem}.")


def _is_input(name: str, output: Path) -> bool:
    try:
        return os.path.samestat(os.stat(0 if name == "-" else name), output.stat())
    except OSError:
        return False


@contextmanager
def solving(
    instance: Instance, args: argparse.Namespace, for_optimum: bool = True
) -> Iterator[Solver]:
    """A solver under the command's time limit, with its progress on the status line."""
    with status_line() as show:

        def progress(proved: Proved) -> None:
            optimum = f", optimum {proved.optimum}" if proved.optimum else ""
            show(f"searching for up to {args.time_limit:g} s: m {proved.m}{optimum}")

        yield Solver(
            instance, args.time_limit, args.seed, progress=progress, for_optimum=for_optimum
        )


def table(rows: Sequence[Sequence[object]]) -> str:
    """Rows as left-aligned columns."""
    cells = [[printable(str(cell)) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells)]
    return "\n".join("  ".join(map(str.ljust, row, widths)).rstrip() for row in cells)


def report(args: argparse.Namespace, data: dict[str, Any], text: str) -> None:
    """Print the result in the form that was asked for."""
    write(args.stdout, (json.dumps(data) if args.json else printable(text)) + "\n")
