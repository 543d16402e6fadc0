"""Saves a result as a data file, a picture, or an offline page that replays it."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from wecolor.errors import InputError
from wecolor.formats import WRITERS, check_extension, write_file
from wecolor.model.document import Document, Replay
from wecolor.model.instance import Instance
from wecolor.model.weights import is_integer
from wecolor.results.result import Result

EXTENSIONS = (*WRITERS, ".svg", ".tex", ".tikz", ".html")


def with_result(document: Document, result: Result, step: int) -> Document:
    """The document with the result's colors, set to reopen its replay on `step`."""
    steps = None if result.entry.pinned else result.steps
    replay = Replay(result.algorithm, result.options, step, steps)
    return replace(document, colors=tuple(result.colors), replay=replay)


def check_step(instance: Instance, step: int | None) -> int | None:
    if step is not None and not is_integer(step, 0, instance.size):
        raise InputError(f"The step must be from 0 to {instance.size:,}, not {step}.")
    return step


def export(
    result: Result, extension: str, step: int | None, document: Document, mode: str = "watch"
) -> str:
    """The file's text. With no `step`, a picture shows the end and a replay opens at the start."""
    check_step(result.instance, step)
    if extension in WRITERS:
        return WRITERS[extension](with_result(document, result, step or 0))
    from wecolor.views import picture, standalone
    from wecolor.views.picture import svg, tikz

    if extension == ".html":
        return standalone.standalone_page(result, document, step or 0, mode)
    write = {".svg": svg.to_svg, ".tex": tikz.to_latex, ".tikz": tikz.to_tikz}[extension]
    return write(picture.picture(result, document.positions, step))


def save(result: Result, path: str | Path, *, step: int | None = None) -> None:
    """Write a result as .csv, .graphml, .json, .svg, .tex, .tikz or .html, by the extension.

    >>> import os, tempfile, wecolor
    >>> result = wecolor.color(Instance.from_edges([("a", "b", 0.5)]), "first-fit")
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     save(result, f"{folder}/start.svg", step=0)
    ...     os.listdir(folder)
    ['start.svg']
    """
    if not isinstance(result, Result):
        raise InputError("Only a Result can be saved. Get one from wecolor.color.")
    extension = check_extension(path, EXTENSIONS)
    write_file(path, export(result, extension, step, Document(result.instance)))
