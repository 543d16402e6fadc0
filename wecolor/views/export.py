"""Saves a result as a data file, a picture, or an offline page that replays it."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING

from wecolor.errors import InputError
from wecolor.formats import WRITERS, check_extension, write_file
from wecolor.model.document import VIEWS, Document, Replay
from wecolor.model.instance import Instance
from wecolor.model.weights import is_integer
from wecolor.results.result import Result
from wecolor.views.layout import views
from wecolor.wording import quoted

if TYPE_CHECKING:
    from wecolor.views.picture.shapes import Picture

_PICTURES = (".svg", ".png", ".tex", ".tikz")
EXTENSIONS = (*WRITERS, *_PICTURES, ".html")
NETWORK = "network"
"""The view that only a page has: pyvis's network, whose vertices can be dragged."""
MOST_STEPS = 100
"""The most steps in a strip."""


def with_result(document: Document, result: Result, step: int, view: str | None = None) -> Document:
    """The document with the result's colors, set to reopen its replay on `step`."""
    steps = None if result.entry.pinned else result.steps
    replay = Replay(result.algorithm, result.options, step, steps, view)
    return replace(document, colors=tuple(result.colors), replay=replay)


def check_step(instance: Instance, step: int | None) -> int:
    """The step, or the last one for None. It raises `InputError` if there is no such step."""
    if step is not None and not is_integer(step, 0, instance.size):
        raise InputError(f"The step must be from 0 to {instance.size:,}, not {step!r}.")
    return instance.size if step is None else step


def parse_steps(text: str, instance: Instance) -> list[int]:
    """The steps in typed text: numbers and ranges, between commas or spaces.

    >>> parse_steps("0, 2-4", Instance.from_edges([("a", "b", 1)] * 4))
    [0, 2, 3, 4]
    """
    steps: list[int] = []
    for part in re.sub(r"\s*[-–]\s*", "-", text).replace(",", " ").split():
        if not (found := re.fullmatch(r"([0-9]{1,9})(?:-([0-9]{1,9}))?", part)):
            raise InputError(f"{quoted(part)} is not a step. Write the steps like 3,7,12 or 1-4.")
        first, last = (check_step(instance, int(end)) for end in (found[1], found[2] or found[1]))
        way = 1 if first <= last else -1
        steps += range(first, last + way, way)[: MOST_STEPS + 1]
    return _checked_steps(instance, steps)


def _checked_steps(instance: Instance, steps: Iterable[int] | str) -> list[int]:
    if isinstance(steps, str):
        return parse_steps(steps, instance)
    if not isinstance(steps, Iterable):
        raise InputError(f"The steps must be a list, such as [3, 7, 12], not {steps!r}.")
    checked = [check_step(instance, step) for step in islice(steps, MOST_STEPS + 1)]
    if not 1 <= len(checked) <= MOST_STEPS:
        raise InputError(f"A strip has from 1 to {MOST_STEPS} steps. Choose that many.")
    return checked


def check_choices(
    instance: Instance,
    extension: str,
    step: int | None,
    view: str | None,
    steps: Iterable[int] | str | None,
) -> list[int]:
    """The steps that a picture shows. It raises `InputError` for what the file cannot show."""
    if view == NETWORK and extension != ".html":
        raise InputError("The network is a page that you can drag. Save it as .html.")
    if view not in (None, NETWORK, *VIEWS):
        raise InputError(f"There is no view {quoted(str(view))}. Choose: {', '.join(VIEWS)}.")
    if view in VIEWS and instance.size and view not in (suited := views.views_of(instance)):
        raise InputError(f"The {view} view needs {views.NEEDS[view]}. Choose: {', '.join(suited)}.")
    if steps is None:
        return [check_step(instance, step)]
    if step is not None:
        raise InputError("Give one step or a strip of steps, not both.")
    if extension not in _PICTURES:
        raise InputError(f"A strip of steps is a picture. Save it as {', '.join(_PICTURES)}.")
    return _checked_steps(instance, steps)


def export(
    result: Result,
    extension: str,
    step: int | None,
    document: Document,
    mode: str = "watch",
    *,
    view: str | None = None,
    steps: Iterable[int] | str | None = None,
    beat: int = 0,
) -> str | bytes:
    """The file's content, which is bytes for a PNG and text for the rest.

    With no `step`, a picture shows the end and a replay opens at the start. `beat` counts the
    beats of the next step that have passed. With no `view`, it is the document's or the best one.
    """
    shown = check_choices(result.instance, extension, step, view, steps)
    if view is None and document.replay and document.replay.view in views.views_of(result.instance):
        view = document.replay.view
    if extension in WRITERS:
        return WRITERS[extension](with_result(document, result, step or 0, view))
    if view == NETWORK:
        from wecolor.views.network import colored_network

        return str(colored_network(result, shown[0], document.positions, "96vh").generate_html())
    if extension == ".html":
        from wecolor.views.standalone import standalone_page

        return standalone_page(result, document, step or 0, mode, view)
    from wecolor.views.picture import pictures

    drawn = pictures(result, shown, view, document.positions, beat if steps is None else 0)
    return painted(drawn, extension, overlays=steps is not None)


def painted(pictures: Sequence[Picture], extension: str, overlays: bool = False) -> str | bytes:
    """The content of a .svg, .png, .tex or .tikz file. `overlays` makes TeX's a Beamer frame."""
    from wecolor.views.picture import png, svg, tikz

    if extension in (".tex", ".tikz"):
        return (tikz.to_latex if extension == ".tex" else tikz.to_tikz)(pictures, overlays)
    return png.to_png(pictures) if extension == ".png" else svg.to_svg(pictures)


def save(
    result: Result,
    path: str | Path,
    *,
    step: int | None = None,
    view: str | None = None,
    steps: Iterable[int] | str | None = None,
) -> None:
    """Write a result as .csv, .graphml, .json, .svg, .png, .tex, .tikz or .html, by the extension.

    `view` is bins, graph, matrix or switch. `steps` makes a strip, or in TeX Beamer overlays.

    >>> import os, tempfile, wecolor
    >>> result = wecolor.color(Instance.from_edges([("a", "b", 0.5)]), "first-fit")
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     save(result, f"{folder}/strip.svg", view="graph", steps=[0, 1])
    ...     os.listdir(folder)
    ['strip.svg']
    """
    if not isinstance(result, Result):
        raise InputError("Only a Result can be saved. Get one from wecolor.color.")
    extension, document = check_extension(path, EXTENSIONS), Document(result.instance)
    write_file(path, export(result, extension, step, document, view=view, steps=steps))
