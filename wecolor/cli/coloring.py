"""`wecolor info`, `color` and `compare`."""

from __future__ import annotations

import argparse

from wecolor.algorithms import lookup
from wecolor.algorithms.entry import Algorithm
from wecolor.cli import shared
from wecolor.errors import InputError
from wecolor.formats import check_extension, write_file
from wecolor.model.bounds import ANY_GRAPH, Bound
from wecolor.model.document import VIEWS
from wecolor.model.notation import short_text
from wecolor.model.structure import classify, count_cycles
from wecolor.model.weights import ratio_text
from wecolor.results.ranking import answer
from wecolor.results.result import optimum_range
from wecolor.results.run import run, run_all
from wecolor.views.export import EXTENSIONS, check_choices, export
from wecolor.wording import span

_COLORS_SHOWN = 60


def add_commands(commands: shared.Commands) -> None:
    info = shared.add_command(commands, "info", "size, m, n, t and the class of graph", _info)
    color = shared.add_command(commands, "color", "color the edges with one algorithm", _color)
    compare = shared.add_command(
        commands, "compare", "every algorithm that applies, with its bounds", _compare
    )
    shared.add_algorithm(color)
    shared.add_output(color, f"save it as {', '.join(EXTENSIONS)}")
    color.add_argument("--step", type=int, metavar="N", help="the step that OUT shows or opens on")
    color.add_argument("--steps", metavar="3,7,12", help="a strip of these steps; in TeX, overlays")
    color.add_argument("--view", metavar="NAME", help=f"{', '.join(VIEWS)}, or for .html network")
    for parser in info, color, compare:
        shared.add_file(parser)
        shared.add_json(parser)
        shared.add_search(parser)
    for parser in color, compare:
        shared.add_options(parser)


def _info(args: argparse.Namespace) -> None:
    instance = shared.read_document(args).instance
    kind = classify(instance)
    with shared.solving(instance, args, for_optimum=False) as solver:
        m = solver.m
    data = {
        "vertices": len(instance.vertices),
        "edges": instance.size,
        "m": m.to_json(),
        "n": ratio_text(instance.n),
        "t": instance.t,
        **kind._asdict(),
        "y": None,
        "notices": list(instance.notices),
    }
    why = "" if m.vertex is None else f"; at {instance.vertices[m.vertex]}, {m.reason}"
    notation = instance.notation
    in_units = f", {notation.text(instance.n)}, in bins of {notation.capacity_text}"
    in_units *= instance.capacity != 1
    rows = [
        ("vertices", f"{len(instance.vertices):,}"),
        ("edges", f"{instance.size:,}"),
        ("class", str(kind)),
        ("m", f"{m} (the most bins that a vertex needs{why})"),
        ("n", f"{short_text(instance.n)} (the largest load{in_units})"),
        ("t", f"{instance.t:,} (the most neighbors)"),
    ]
    if kind.simple:
        y = count_cycles(instance)
        data["y"] = {"lower": y.least, "upper": y.least if y.exact else None}
        rows.append(
            ("y", f"{'' if y.exact else '≥ '}{y.least:,} (the most cycles through an edge)")
        )
    shared.report(args, data, shared.table(rows))


def _color(args: argparse.Namespace) -> None:
    lookup(args.algorithm)  # Before a large file is read in vain.
    shared.check_output(args, EXTENSIONS)
    for flag in "step", "steps", "view":
        if getattr(args, flag) is not None and not args.output:
            raise InputError(f"--{flag} picks what a saved file shows, so name one with -o.")
    document = shared.read_document(args)
    extension = check_extension(args.output, EXTENSIONS) if args.output else ""
    check_choices(document.instance, extension, args.step, args.view, args.steps)
    with shared.solving(document.instance, args, args.algorithm == "best") as solver:
        result = run(args.algorithm, shared.options(args, document.instance), solver)
        data = result.to_json()
    if args.output:
        content = export(result, extension, args.step, document, view=args.view, steps=args.steps)
        write_file(args.output, content)
    colors = " ".join(map(str, result.colors[:_COLORS_SHOWN]))
    if len(result.colors) > _COLORS_SHOWN:
        colors += " … (--json or -o gives all)"
    rows = [
        ("algorithm", result.algorithm),
        ("colors used", f"{result.colors_used:,}" + " (optimal)" * result.optimal),
        ("highest color", f"{result.highest_color:,}"),
        ("m", str(result.m)),
        ("lower bound", f"{result.lower_bound:,}"),
        *(("bound", _with_source(bound)) for bound in result.bounds),
        *[("bound", _no_bound(result.entry))] * bool(result.entry.trap),
        *(("special bound", _with_source(bound)) for bound in result.special_bounds),
        ("colors", colors),
    ]
    shared.report(args, data, shared.table(rows))


def _compare(args: argparse.Namespace) -> None:
    instance = shared.read_document(args).instance
    with shared.solving(instance, args) as solver:
        comparison = run_all(shared.options(args, instance), solver)
        data = comparison.to_json()
    rows = [("algorithm", "kind", "colors", "highest", "bounds")]
    for result in comparison.results:
        bounds = [*map(_with_source, result.special_bounds + result.bounds)]
        first, *others = bounds + [_no_bound(result.entry)] * bool(result.entry.trap) or [""]
        used = f"{result.colors_used:,}" + " optimal" * result.optimal
        rows.append((result.algorithm, result.entry.kind, used, f"{result.highest_color:,}", first))
        rows += (("", "", "", "", bound) for bound in others)
    optimum = span(*optimum_range(comparison.results))
    lines = [
        " ".join(answer(comparison.results)),
        f"m {solver.m}, optimum {optimum}. {solver.lower_bound.reason}",
        "",
        shared.table(rows),
    ]
    if comparison.skipped:
        lines += ["", shared.table(list(comparison.skipped.items()))]
    shared.report(args, data, "\n".join(lines))


def _no_bound(entry: Algorithm) -> str:
    return f"none in m on graphs (wecolor generate {entry.trap} shows why)"


def _with_source(bound: Bound) -> str:
    claimed = "" if bound.proved else "claimed "
    value = f"{bound.formula} = {bound.filled} → {bound.value}"
    condition = "" if bound.condition == ANY_GRAPH else f"{bound.condition}; "
    return f"{claimed}{value}: {bound.verdict} ({condition}{bound.source})"
