"""`wecolor generate` and `experiment`."""

from __future__ import annotations

import argparse
from collections import Counter
from dataclasses import replace
from typing import Any

from wecolor.algorithms import REGISTRY
from wecolor.cli import shared, streams
from wecolor.errors import InputError
from wecolor.experiment import READY_MADE, Sweep, Table, experiment, parse_values
from wecolor.experiment.sweep import SEEDS
from wecolor.families import FAMILIES, Value, family_named, generate
from wecolor.formats import WRITERS, write_document, write_file
from wecolor.model.document import Document
from wecolor.wording import quoted

_PARAMETERS = {p.name: p for family in FAMILIES.values() for p in family.parameters}


def add_commands(commands: shared.Commands) -> None:
    parser = shared.add_command(commands, "generate", "make an instance of a family", _generate)
    _add_family(parser)
    shared.add_output(parser, f"{', '.join(WRITERS)}; without it, CSV on standard output")
    shared.add_seed(parser)
    shared.add_json(parser)

    summary = "colors over m across a family, as a parameter grows"
    parser = shared.add_command(commands, "experiment", summary, _experiment)
    _add_family(parser)
    ready_made = shared.table([(f"  {name}", entry.title) for name, entry in READY_MADE.items()])
    parser.epilog = f"{parser.epilog}\n\nready-made sweeps, named in place of FAMILY:\n{ready_made}"
    add = parser.add_argument
    add("--sweep", metavar="PARAMETER", help="default: the one that makes the family grow")
    add("--values", metavar="LIST", help="such as 10,20,40 or 2..8 or 100..500:100")
    add(
        "-a",
        "--algorithm",
        action="append",
        metavar="NAME",
        help="repeat it, or use commas (default: the first three, and online plug-ins): "
        + ", ".join(REGISTRY),
    )
    add("--seeds", type=int, metavar="N", help=f"instances for each value (default {SEEDS})")
    shared.add_output(parser, "save every row, as .csv")
    shared.add_types(parser)
    shared.add_search(parser)
    shared.add_json(parser)
    parser.set_defaults(time_limit=None)  # A ready-made sweep has its own.


def _add_family(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("family", metavar="FAMILY", help=", ".join(FAMILIES))
    add = parser.add_argument_group("parameters of the families").add_argument
    for name, parameter in _PARAMETERS.items():
        if isinstance(parameter.values, range):
            add(f"--{name}", type=int, metavar="N", help=parameter.help.partition(";")[0])
        else:
            add(f"--{name}", metavar="NAME", help=parameter.help)
    defaults = [
        (f"  {name}", " ".join(f"--{p.name} {p.default}" for p in family.parameters))
        for name, family in FAMILIES.items()
    ]
    parser.formatter_class = argparse.RawDescriptionHelpFormatter
    parser.epilog = f"families, with their defaults:\n{shared.table(defaults)}"


def _given(args: argparse.Namespace) -> dict[str, Value]:
    return {name: value for name in _PARAMETERS if (value := getattr(args, name)) is not None}


def _generate(args: argparse.Namespace) -> None:
    shared.check_output(args, WRITERS)
    parameters: dict[str, Any] = family_named(args.family).settle(_given(args))
    instance = generate(args.family, seed=args.seed, **parameters)
    document = Document(instance, args.family)
    if not args.output:
        streams.write(args.stdout, WRITERS[".json" if args.json else ".csv"](document))
        return
    write_document(document, args.output)
    size = {"vertices": len(instance.vertices), "edges": instance.size}
    data = {"family": args.family, "seed": args.seed, "parameters": parameters}
    shared.report(args, data | size, f"Saved {args.output}: {instance.extent}.")


def _experiment(args: argparse.Namespace) -> None:
    shared.check_output(args, [".csv"])
    sweep = _sweep(args)
    with streams.status_line() as show:
        table = experiment(sweep, progress=lambda t: show(f"{len(t.rows):,} of {t.total:,} runs"))
    _note_problems(table)
    if args.output:
        write_file(args.output, table.to_csv())
    rows = [("algorithm", sweep.parameter, "runs", "colors/m", "least", "most", "bounds/m")] + [
        (
            spread.algorithm,
            str(spread.value),
            str(spread.runs),
            *(f"{ratio:.3f}" for ratio in (spread.mean, spread.least, spread.most)),
            "; ".join(f"{formula}: {ratio:.3f}" for formula, ratio in spread.bounds.items()),
        )
        for spread in table.summary()
    ]
    shared.report(args, table.to_json(), shared.table(rows))


def _sweep(args: argparse.Namespace) -> Sweep:
    """A family's default sweep or a ready-made one, with what the flags change."""
    names = [name.strip() for listed in args.algorithm or () for name in listed.split(",")]
    settings = {
        "parameter": args.sweep,
        "values": None if args.values is None else parse_values(args.values),
        "algorithms": names or None,
        "seeds": args.seeds,
        "seed": args.seed,
        "types": args.types,
        "time_limit": args.time_limit,
    }
    if settings["values"] == []:
        raise InputError("--values names no value. Write it like 10,20,40 or 2..8.")
    changes: dict[str, Any] = {key: value for key, value in settings.items() if value is not None}
    fixed = _given(args)
    base = READY_MADE[args.family].sweep if args.family in READY_MADE else None
    if not base and args.family not in FAMILIES:
        choices = ", ".join([*FAMILIES, *READY_MADE])
        raise InputError(f"There is no family or sweep {quoted(args.family)}. Choose: {choices}.")
    swept = args.sweep or (base.parameter if base else FAMILIES[args.family].grows)
    if swept in fixed and "values" not in changes:
        changes["values"] = [fixed.pop(swept)]
    if not base:
        return Sweep(args.family, fixed=fixed, **changes)
    if swept != base.parameter:
        changes.setdefault("values", ())
    kept = {name: value for name, value in base.fixed.items() if name != swept}
    return replace(base, fixed=kept | fixed, **changes)


def _note_problems(table: Table) -> None:
    """One notice for each algorithm and kind of problem, with its first instance."""
    troubled = [row for row in table.rows if row.status != "ok"]
    counts = Counter((row.algorithm, row.status) for row in troubled)
    for row in troubled:
        if count := counts.pop((row.algorithm, row.status), 0):
            verb = "failed on" if row.status == "failed" else "does not apply to"
            streams.note(
                f"{row.algorithm} {verb} {count:,} of {len(table.sweep.points):,} instances, "
                f"first at {table.sweep.parameter} {row.value}, seed {row.seed}. {row.problem}"
            )
