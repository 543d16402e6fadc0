"""The one reader behind uploads, pasted text, the commands and Python."""

from __future__ import annotations

import os
from dataclasses import replace
from fractions import Fraction
from pathlib import Path
from typing import Any, BinaryIO

from wecolor.errors import InputError, as_keyword, refusal
from wecolor.formats.assemble import assemble, check_text
from wecolor.formats.decoding import unpack
from wecolor.formats.detection import format_name, read_content
from wecolor.formats.options import CHOOSERS, MAX_EDGES, Reading, ReadOptions
from wecolor.formats.records import Records
from wecolor.model.instance import Instance


def read(
    path: str | os.PathLike[str],
    *,
    format: str | None = None,
    capacity: Fraction | float | str | None = None,
    weight: str | None = None,
    source: str | None = None,
    target: str | None = None,
    color: str | None = None,
    unit_weights: bool = False,
    instance: str | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
    two_sided: bool = False,
    max_edges: int = MAX_EDGES,
) -> Instance:
    """Read an edge table, a matrix, a graph file or a bin-packing file, gzipped or not.

    `capacity`, a number or "max", divides every weight. `weight`, `source`, `target` and `color`
    name columns or attributes; `instance` and `sheet` pick from a file that holds several.
    `two_sided` keeps sources and targets apart, and `encoding` names the text's. What was assumed
    or left out is in the instance's `notices`, and what is wrong or ambiguous raises `InputError`.

    >>> read(Path(__file__).parents[1] / "families/instances/petersen.csv")
    <Instance: 10 vertices, 15 edges>
    """
    options = ReadOptions(**{name: value for name, value in locals().items() if name != "path"})
    return read_path(path, options).document.instance


def parse(text: str, **options: Any) -> Instance:
    """Read an instance from text, as `read` does from a file, and with the same keywords.

    >>> parse("a-b: 0.5, b-c: 1/4").weights
    (Fraction(1, 2), Fraction(1, 4))
    """
    if not isinstance(text, str):
        cause = f"This is a {type(text).__name__}, not text."
        raise refusal(cause, "Use wecolor.read for a file, and Instance.from_edges for data.")
    try:
        data = text.encode()
    except UnicodeEncodeError:
        check_text([text])
    options["encoding"] = None  # Text is past needing one.
    return read_bytes(data, "", ReadOptions(**options)).document.instance


def read_path(path: str | os.PathLike[str], options: ReadOptions) -> Reading:
    try:
        with open(path, "rb") as file:
            return read_bytes(file, os.fspath(path), options)
    except OSError as cause:
        error = InputError(f"Cannot read {os.fspath(path)}: {cause.strerror}.")
        error.file = os.fspath(path)
        raise error from None


def read_bytes(data: bytes | BinaryIO, filename: str, options: ReadOptions) -> Reading:
    """`filename`, which may be blank, gives the document its name and breaks ties of format."""
    name = Path(filename.encode(errors="replace").decode())
    if name.suffix.lower() == ".gz":
        name = Path(name.stem)
    try:
        format_ = options.format and format_name(options.format)
        most = min(options.max_edges, MAX_EDGES)
        records = Records(replace(options, format=format_, max_edges=most))
        document = read_content(unpack(data), name.suffix.lower(), records) or assemble(records)
    except InputError as error:
        error.file = filename
        raise
    for option in CHOOSERS:
        if getattr(options, option) is not None and option not in records.consulted:
            records.note(f"The {option} option was ignored: this file offers no such choice.")
    document = replace(document, name=document.name or name.stem)
    choices, notices = tuple(records.choices), tuple(records.notices)
    reading = Reading(document, records.title, choices, notices, records.lists_items)
    return replace(reading, document=reading.worded(as_keyword))
