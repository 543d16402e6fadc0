"""`wecolor check`, `explain`, `shrink` and `hunt`."""

from __future__ import annotations

import argparse
from collections.abc import Callable, Sequence
from pathlib import Path

from wecolor.cli import shared, streams
from wecolor.debug import (
    CONDITIONS,
    Audit,
    Counterexample,
    explain_color,
    explain_with,
    hunt,
    shrink,
)
from wecolor.debug.counterexample import Progress
from wecolor.debug.hunt import EDGES, VERTICES
from wecolor.errors import InputError
from wecolor.formats import WRITERS, write_document
from wecolor.results.run import run
from wecolor.wording import span

_ROWS_SHOWN = 40
_COLUMNS = {
    "bins": lambda row: 0,  # They come in this order.
    "degree": lambda row: -row.degree,
    "neighbors": lambda row: -row.neighbors,
    "load": lambda row: -row.load,
    "vertex": lambda row: row.vertex,
}


def add_commands(commands: shared.Commands) -> None:
    add = shared.add_command
    check = add(commands, "check", "is the coloring in a file proper, and how good", _check)
    explain = add(commands, "explain", "what forces the lower bound, or a color", _explain)
    shrink = add(commands, "shrink", "remove edges while a condition stays true", _shrink)
    hunt = add(commands, "hunt", "search small instances for a bad one", _hunt)
    conditions = ", ".join(CONDITIONS)

    shared.add_algorithm(explain, required=False)
    explain.add_argument(
        "--why", type=int, metavar="COLOR", help="with -a: which color (default: the highest)"
    )
    explain.add_argument("--sort", choices=_COLUMNS, default="bins", help="the vertices' order")
    for parser in shrink, hunt:
        shared.add_algorithm(parser)
        shared.add_output(parser, f"{', '.join(WRITERS)}; a .json opens in Replay")
    shrink.add_argument("--while", dest="condition", required=True, metavar="COND", help=conditions)
    hunt.add_argument("--until", metavar="COND", help=f"{conditions} (default: the worst ratio)")
    for name, most in ("edges", EDGES), ("vertices", VERTICES):
        hunt.add_argument(
            f"--{name}", type=int, default=most, metavar="N", help=f"at most (default {most})"
        )
    hunt.add_argument("--tries", type=int, metavar="N", help="stop after this many instances")
    shared.add_types(hunt)
    for parser in explain, shrink:
        shared.add_options(parser)
    for parser in check, explain, shrink:
        shared.add_file(parser)
    for parser in check, explain, shrink, hunt:
        shared.add_json(parser)
        shared.add_search(parser)


def _check(args: argparse.Namespace) -> int:
    document = shared.read_document(args, colored=True)
    if document.colors is None and document.instance.size:
        raise InputError(
            "This file gives no color for its edges. "
            "Add a column named color, or name the column with --color."
        )
    with shared.solving(document.instance, args) as solver:
        audit = Audit(solver, document.colors or ())
        data = audit.to_json()
    parts = [f"{audit.verdict}\n{audit.standing}"]
    if audit.violations:
        exact = document.instance.notation.exact
        rows = [(v.vertex, v.color, exact(v.load), _listed(v.edges)) for v in audit.violations]
        parts.append(_table(("vertex", "color", "load", "edges"), rows))
    if audit.first_overflow:
        parts.append(f"The first overflow: {audit.first_overflow[1]}")
    if audit.uncolored:
        parts.append(f"Uncolored edges: {_listed(audit.uncolored)}")
    shared.report(args, data, "\n\n".join(parts))
    return 0 if audit.proper else 1


def _explain(args: argparse.Namespace) -> None:
    if args.why is not None and not args.algorithm:
        raise InputError("--why explains an algorithm's color, so name one with -a.")
    need = None
    instance = shared.read_document(args).instance
    options = shared.options(args, instance)
    with shared.solving(instance, args, args.algorithm == "best") as solver:
        if args.algorithm is not None:
            result = run(args.algorithm, options, solver)
            if args.why is not None or result.colors:
                need = explain_color(result, result.highest_color if args.why is None else args.why)
        explanation = explain_with(solver)
    explanation.vertices.sort(key=_COLUMNS[args.sort])
    text = instance.notation.text
    rows = [
        (r.vertex, r.degree, r.neighbors, text(r.load), span(r.bins_lower, r.bins_upper))
        for r in explanation.vertices
    ]
    parts = [
        f"m is {explanation.m}, and the lower bound is {explanation.lower_bound:,}. "
        + explanation.reason,
        _table(("vertex", "degree", "neighbors", "load", "bins"), rows),
    ]
    if need:
        lines = [need.sentence, *(blocker.sentence for blocker in need.blockers[:_ROWS_SHOWN])]
        parts.append("\n".join(lines) + _more(len(need.blockers)))
    data = explanation.to_json() | {"first_need": need and need.to_json()}
    shared.report(args, data, "\n\n".join(parts))


def _shrink(args: argparse.Namespace) -> None:
    def search(progress: Progress) -> Counterexample:
        return shrink(
            shared.read_document(args).instance,
            args.condition,
            args.algorithm,
            types=args.types,
            root=args.root,
            time_limit=args.time_limit,
            seed=args.seed,
            progress=progress,
        )

    _search(args, search)


def _hunt(args: argparse.Namespace) -> None:
    def search(progress: Progress) -> Counterexample:
        return hunt(
            args.algorithm,
            args.until,
            edges=args.edges,
            vertices=args.vertices,
            tries=args.tries,
            types=args.types,
            time_limit=args.time_limit,
            seed=args.seed,
            progress=progress,
        )

    _search(args, search)


def _search(args: argparse.Namespace, search: Callable[[Progress], Counterexample]) -> None:
    """Run a search with its progress on show, then save and print what it found, on Ctrl-C too."""
    shared.check_output(args, WRITERS)
    latest = None
    try:
        with streams.status_line() as show:

            def progress(find: Counterexample) -> None:
                nonlocal latest
                latest = find
                show(f"{find.message} {find.evidence}")

            find = search(progress)
    except KeyboardInterrupt:
        if latest:
            _report_find(args, latest)
        raise
    _report_find(args, find)


def _report_find(args: argparse.Namespace, find: Counterexample) -> None:
    if not find.found:
        shared.report(
            args, find.to_json(), find.message + " Nothing was saved." * bool(args.output)
        )
        return
    data, notation = find.to_json(), find.instance.notation
    rows = [(u, v, notation.exact(weight)) for u, v, weight in find.instance.edges]
    root = f"\nThe root is now {find.options.root}." if find.options.root else ""
    parts = [
        f"{find.message}\n{find.evidence}{root}",
        _table(("source", "target", "weight"), rows),
    ]
    if args.output:
        write_document(find.to_document(Path(args.output).stem), args.output)
        parts.append(f"Saved {args.output}.")
    shared.report(args, data, "\n\n".join(parts))


def _table(header: Sequence[str], rows: Sequence[Sequence[object]]) -> str:
    return shared.table([header, *rows[:_ROWS_SHOWN]]) + _more(len(rows))


def _listed(numbers: Sequence[int]) -> str:
    return " ".join(map(str, numbers[:_ROWS_SHOWN])) + _more(len(numbers), " ")


def _more(total: int, before: str = "\n") -> str:
    hidden = total - _ROWS_SHOWN
    return f"{before}… and {hidden:,} more (--json gives all)" if hidden > 0 else ""
