"""The one reader behind uploads, pasted text, the commands and Python."""

from __future__ import annotations

import os
from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from pathlib import Path
from typing import BinaryIO

from wecolor.errors import InputError
from wecolor.formats.assemble import assemble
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
    two_sided: bool = False,
    max_edges: int = MAX_EDGES,
) -> Instance:
    """Read an edge table, a matrix, a graph file or a bin-packing file, gzipped or not.

    `capacity`, a number or "max", divides every weight. `weight`, `source`, `target` and `color`
    name columns or attributes; `instance` and `sheet` pick from a file that holds several.
    `two_sided` keeps sources and targets apart. What was assumed or left out is in the
    instance's `notices`, and what is wrong or ambiguous raises `InputError`.
    """
    options = ReadOptions(
        format=format,
        capacity=capacity,
        weight=weight,
        source=source,
        target=target,
        color=color,
        unit_weights=unit_weights,
        instance=instance,
        sheet=sheet,
        two_sided=two_sided,
        max_edges=max_edges,
    )
    return read_path(path, options).document.instance


def read_path(path: str | os.PathLike[str], options: ReadOptions) -> Reading:
    try:
        with open(path, "rb") as file:
            data = unpack(file)
    except OSError as error:
        raise InputError(f"Cannot read {os.fspath(path)}: {error.strerror}.") from None
    return read_bytes(data, os.fspath(path), options)


def read_bytes(data: bytes | BinaryIO, filename: str, options: ReadOptions) -> Reading:
    """`filename`, which may be blank, gives the document its name and breaks ties of format."""
    name = Path(filename.encode(errors="replace").decode())
    if name.suffix.lower() == ".gz":
        name = Path(name.stem)
    format_ = options.format and format_name(options.format)
    records = Records(replace(options, format=format_, max_edges=min(options.max_edges, MAX_EDGES)))
    document = read_content(unpack(data), name.suffix.lower(), records) or assemble(records)
    document = replace(document, name=document.name or name.stem)
    if ignored := tuple(_ignored(records)):
        instance = replace(document.instance, notices=document.instance.notices + ignored)
        document = replace(document, instance=instance)
    return Reading(document, records.title, tuple(records.choices))


def _ignored(records: Records) -> Iterator[str]:
    for option in CHOOSERS:
        if getattr(records.options, option) is not None and option not in records.consulted:
            yield f"--{option} was ignored: this file offers no such choice."
