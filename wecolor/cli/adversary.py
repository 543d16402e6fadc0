"""`wecolor adversary`."""

from __future__ import annotations

import argparse

from wecolor.cli import shared
from wecolor.families.adversaries import ADVERSARIES, DEGREE, adversary
from wecolor.formats import check_extension, write_file
from wecolor.model.document import Document
from wecolor.views.export import EXTENSIONS, export
from wecolor.wording import counted

_EDGES_SHOWN = 40


def add_commands(commands: shared.Commands) -> None:
    summary = "choose each edge after an online algorithm has colored the last"
    parser = shared.add_command(commands, "adversary", summary, _adversary)
    parser.add_argument("name", metavar="NAME", help=" or ".join(ADVERSARIES))
    shared.add_algorithm(parser)
    parser.add_argument(
        "--degree",
        type=int,
        default=DEGREE,
        metavar="N",
        help=f"the Δ that edge-coloring aims for (default {DEGREE})",
    )
    shared.add_types(parser)
    shared.add_output(parser, f"save what was sent as {', '.join(EXTENSIONS)}")
    shared.add_json(parser)


def _adversary(args: argparse.Namespace) -> None:
    shared.check_output(args, EXTENSIONS)
    game = adversary(args.name, args.algorithm, degree=args.degree, types=args.types)
    assert game.result
    instance, title = game.instance, game.result.entry.title
    rows = [("source", "target", "weight", "color")] + [
        (u, v, instance.notation.text(weight), str(color))
        for (u, v, weight), color in zip(instance.edges[:_EDGES_SHOWN], game.colors)
    ]
    used = counted(game.colors_used, "bin" if args.name == "bin-packing" else "color")
    lines = [f"{title} uses {used}, and the optimum is {game.optimum}.", game.reason, ""]
    lines.append(shared.table(rows))
    if instance.size > _EDGES_SHOWN:
        lines.append(f"… and {instance.size - _EDGES_SHOWN:,} more (--json or -o gives all)")
    if args.output:
        document = Document(instance, f"{ADVERSARIES[args.name].title} against {title}")
        extension = check_extension(args.output, EXTENSIONS)
        write_file(args.output, export(game.result, extension, None, document))
        lines += ["", f"Saved {args.output}."]
    shared.report(args, game.to_json(), "\n".join(lines))
