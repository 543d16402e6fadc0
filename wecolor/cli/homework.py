"""`wecolor homework` and `grade`."""

from __future__ import annotations

import argparse
from collections.abc import Iterator, Sequence
from pathlib import Path

from wecolor.cli import shared, streams
from wecolor.errors import InputError
from wecolor.formats import ReadOptions, limits, write_file
from wecolor.formats.decoding import decode
from wecolor.formats.records import Records
from wecolor.model.instance import Instance
from wecolor.teaching.homework import grading, hand_ins, links, sets, students
from wecolor.teaching.homework.archives import File
from wecolor.teaching.homework.worksheet import edge_rows, worksheets
from wecolor.wording import counted, quoted

_SET = f"a .toml file, a students' link, or one of: {', '.join(sets.READY_MADE)}"


def add_commands(commands: shared.Commands) -> None:
    summary = "check a homework set, and make its worksheets and keys"
    parser = shared.add_command(commands, "homework", summary, _homework)
    add = parser.add_argument
    add("set", metavar="SET", help=_SET)
    add("--student", action="append", default=[], metavar="NAME", help="may be repeated")
    add("--students", metavar="FILE", help="a text file with a name on each line")
    add("--key", action="store_true", help="with the answers")
    shared.add_output(parser, ".html for worksheets, .toml for the set, .json for --key's hand-in")
    shared.add_json(parser)

    parser = shared.add_command(commands, "grade", "mark the hand-ins for a set", _grade)
    parser.add_argument("set", metavar="SET", help=_SET)
    parser.add_argument("files", nargs="+", metavar="FILE", help="a hand-in, a zip or a folder")
    shared.add_output(parser, "save the marks, as .csv")
    shared.add_json(parser)


def _homework(args: argparse.Namespace) -> None:
    shared.check_output(args, [".html", ".toml", ".json"])
    homework, names = _read_set(args.set), _names(args)
    extension = Path(args.output or "").suffix.lower()
    if extension == ".toml":
        write_file(args.output, homework.toml)
    elif extension == ".html":
        write_file(args.output, worksheets(homework, names, args.key))
    elif extension == ".json":
        if not args.key or len(names) > 1:
            raise InputError("A .json file is one student's key. Give --key and one --student.")
        write_file(args.output, hand_ins.to_json(homework, hand_ins.key_for(homework, names[0])))
    if extension != ".toml" and not (args.student or args.students):
        streams.note(f"These are the variants of {quoted(names[0])}. Choose others with --student.")
    data = {
        "title": homework.title,
        "edition": homework.edition,
        "practice": homework.practice,
        "out_of": grading.rounded(homework.out_of),
        "points": [grading.rounded(question.points) for question in homework.questions],
        "address": links.to_address(homework) if args.json else None,
    }
    if args.output:
        shared.report(args, data, f"Saved {args.output}.")
    else:
        sheets = ("\n".join(_lines(homework, name, args.key)) for name in names)
        shared.report(args, data, "\n\n".join(sheets))


def _read_set(name: str) -> sets.HomeworkSet:
    if code := links.code_in(name):
        return sets.parse_set(links.from_code(code))
    if name in sets.READY_MADE:
        return sets.parse_set(sets.ready_made(name))
    file = _read(name, sets.MAX_BYTES)
    if file.problem:
        raise InputError(f"Cannot open {quoted(name)}. {file.problem} SET is {_SET}.")
    return sets.parse_set(sets.decoded(file.content))


def _read(name: str, limit: int) -> File:
    """The file, read no further than just past the limit."""
    try:
        with open(name, "rb") as file:
            return File(name, file.read(limit + 1))
    except OSError as error:
        return File(name, problem=f"{error.strerror}.")


def _names(args: argparse.Namespace) -> list[str]:
    names = list(map(students.checked_name, args.student))
    if args.students:
        file = _read(args.students, limits.MAX_BYTES)
        if file.problem:
            raise InputError(f"Cannot open {quoted(args.students)}. {file.problem}")
        records = Records(ReadOptions())
        names += students.listed_names(decode(file.content, records))
        if records.notices:  # A misread letter would draw other variants.
            streams.note(f"{quoted(args.students)} is not UTF-8. Check the names with accents.")
    return names or [students.SAMPLE]


def _lines(homework: sets.HomeworkSet, student: str, key: bool) -> Iterator[str]:
    yield f"{homework.title}, for {student}: {grading.points_text(homework.out_of)}"
    for number, (question, variant) in enumerate(
        zip(homework.questions, homework.sheet(student)), 1
    ):
        kind = question.kind
        yield f"\n{number}. {kind.title} ({grading.points_text(question.points)})"
        yield f"{question.text} {variant.prompt}".strip()
        if variant.instance.size:
            yield _edge_table(variant.instance, variant.given)
        if key:
            solution = kind.solution(variant)
            instance, colors, _, _ = solution.figure
            yield f"Key: {solution.comment}"
            if colors and tuple(colors) != variant.given:
                yield _edge_table(instance, colors)


def _edge_table(instance: Instance, colors: Sequence[int]) -> str:
    return shared.table([(head, *cells) for head, cells in edge_rows(instance, colors)])


def _grade(args: argparse.Namespace) -> None:
    shared.check_output(args, [".csv"])
    homework = _read_set(args.set)
    uploads = (_read(name, limits.MAX_BYTES) for given in args.files for name in _files(given))
    with streams.status_line() as show:
        rows = grading.grade(
            homework.toml,
            uploads,
            lambda so_far: show(f"{so_far.done:,} of {so_far.total:,} marked"),
        ).rows
    if args.output:
        write_file(args.output, grading.to_csv(homework, rows))
    out_of = grading.rounded(homework.out_of)
    cells = [
        (
            r.file,
            r.student or "",
            "" if r.points is None else f"{r.points}/{out_of}",
            r.problem or "",
        )
        for r in rows
    ]
    text = shared.table([("file", "student", "points", "problem"), *cells])
    if worst := grading.worst_first(homework, rows)[:3]:
        shares = ", ".join(f"{number} ({float(share):.0%})" for number, share in worst)
        marked = counted(sum(row.points is not None for row in rows), "hand-in")
        text += f"\n\n{marked} marked. The questions that went worst: {shares}."
    shared.report(args, {"rows": [grading.row_json(homework, row) for row in rows]}, text)


def _files(name: str) -> list[str]:
    """The name itself, or those of the files in a folder, hidden ones aside."""
    inside = Path(name).rglob("[!.]*") if Path(name).is_dir() else ()
    return sorted(str(path) for path in inside if path.is_file()) or [name]
