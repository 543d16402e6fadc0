"""Worksheets and keys to print: one HTML page with no script, and a new sheet for each name."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from html import escape
from pathlib import Path

from wecolor.model.instance import Instance
from wecolor.model.structure import is_bin_packing, is_classical
from wecolor.teaching.homework.grading import points_text
from wecolor.teaching.homework.kinds.base import Figure, Variant, Words
from wecolor.teaching.homework.kinds.build import Build
from wecolor.teaching.homework.sets import HomeworkSet, Question
from wecolor.views.picture import instance_picture
from wecolor.views.picture.svg import to_svg

_STYLE = Path(__file__).with_suffix(".css")
_ACROSS, _DOWN = 16, 15
"""The most items in a row across the page, and the most edges in a column beside the picture."""
_BLANKS = {"find": ["Answer"], "overflow": ["Vertex", "Color"], "swap": ["The path"]}
_TO_BUILD = {"items": ["Size"], "edges": ["From", "To"], "weighted edges": ["From", "To", "Weight"]}

Table = Sequence[tuple[str, Sequence[object]]]
"""Each heading, with a cell for each edge."""


def worksheets(homework: HomeworkSet, students: Iterable[str], key: bool = False) -> str:
    title = escape(homework.title + ": key" * key)
    sheets = "\n".join(_sheet(homework, student, key) for student in students)
    return (
        f'<!doctype html>\n<html lang="en">\n<meta charset="utf-8">\n<title>{title}</title>\n'
        '<meta name="viewport" content="width=device-width">\n'
        f"<style>\n{_STYLE.read_text('utf-8')}</style>\n<main>\n{sheets}\n</main>\n</html>\n"
    )


def _sheet(homework: HomeworkSet, student: str, key: bool) -> str:
    blank_id = _blank("ID") if homework.ask_id and not key else ""
    sections, rules = [], set()
    for number, (question, variant) in enumerate(
        zip(homework.questions, homework.sheet(student)), 1
    ):
        kind, points = question.kind, points_text(question.points)
        rule = "" if kind.rule in rules else f"<p class='rule'>{escape(kind.rule)}</p>"
        rules.add(kind.rule)
        sections.append(
            f"<section><h2>{number}. {escape(kind.title)} <span>{points}</span></h2>"
            f"{_paragraph(f'{question.text} {variant.prompt}')}{rule}"
            f"{(_solved if key else _unsolved)(question, variant)}</section>\n"
        )
    return (
        f"<article><header><div><h1>{escape(homework.title + ': key' * key)}</h1>"
        f"<p><b><bdi>{escape(student)}</bdi></b> {blank_id} "
        f"<span>{points_text(homework.out_of)}</span></p></div></header>\n"
        f"<div>{_paragraph('' if key else homework.text)}\n{''.join(sections)}</div></article>"
    )


def _unsolved(question: Question, variant: Variant) -> str:
    kind, instance, given = question.kind, variant.instance, variant.given
    if isinstance(kind, Build):
        numbers = "Item" if kind.shape == "items" else "Edge", range(1, kind.size + 1)
        return _across([numbers, *((head, [""] * kind.size) for head in _TO_BUILD[kind.shape])])
    if is_bin_packing(instance) and given:
        return f"{_bin_lists(instance, given)}<p>{_blank('Bin')}</p>"
    blanks = _BLANKS.get(kind.name, [])
    colors = given or (() if blanks else [0] * instance.size)
    lines = f"<p>{' '.join(map(_blank, blanks))}</p>" if blanks else ""
    if is_bin_packing(instance):  # A picture of loose items would only repeat the table.
        return _across(edge_rows(instance, colors)) + lines
    return _work(Figure(instance, given), colors) + lines


def _solved(question: Question, variant: Variant) -> str:
    _, comment, figure, _ = question.kind.solution(variant)
    return f'<p class="key">{escape(comment)}</p>{_work(figure, figure.colors)}'


def _work(figure: Figure, colors: Sequence[int]) -> str:
    """The picture, and the table of its edges with these colors."""
    instance, items = figure.instance, is_bin_packing(figure.instance)
    small = instance.size <= (24 if items else _DOWN)
    picture = instance_picture(
        instance,
        figure.colors,
        view="bins" if items else "graph",
        lit=[*figure.edges, *(edge for edge, color in enumerate(figure.colors) if not color)],
        size=((480, 270) if items else (480, 280)) if small else None,
    )
    table = (_across if items else _down)(edge_rows(instance, colors))
    look = "work" + " small" * small
    return f'<div class="{look}"><figure>{to_svg([picture])}</figure>{table}</div>'


def _bin_lists(instance: Instance, colors: Sequence[int]) -> str:
    """Each bin's items as a sum, since bins drawn to scale would show which one overflows."""
    sizes = list(zip(colors, map(instance.notation.exact, instance.weights)))
    sums = {color: " + ".join(size for c, size in sizes if c == color) for color in sorted(colors)}
    lines = (f"<li><b>Bin {color}:</b> {escape(held)}</li>" for color, held in sums.items())
    return f"<ul>{''.join(lines)}</ul>"


def edge_rows(instance: Instance, colors: Sequence[int]) -> Table:
    """A column for each edge, with a row for its color if there are `colors`, blank for 0."""
    words, items = Words.of(instance), is_bin_packing(instance)
    rows: list[tuple[str, Sequence[object]]] = [(words.edge.title(), range(1, instance.size + 1))]
    if not items:
        rows.append(("Ends", [f"{u}–{v}" for u, v, _ in instance.edges]))
    if items or not is_classical(instance):
        rows.append(
            ("Size" if items else "Weight", [*map(instance.notation.exact, instance.weights)])
        )
    if colors:
        rows.append((words.color.title(), [color or "" for color in colors]))
    return rows


def _across(table: Table) -> str:
    """With a column for each edge."""
    parts = (
        [f'<th scope="row">{head}</th>{_cells(cells)}' for head, cells in part]
        for part in _cut(table, _ACROSS)
    )
    return f"<div>{''.join(map(_table, parts))}</div>"


def _down(table: Table) -> str:
    """With a row for each edge."""
    heads = "".join(f'<th scope="col">{head}</th>' for head, _ in table)
    return "".join(
        _table([heads, *map(_cells, zip(*(cells for _, cells in part)))], "down")
        for part in _cut(table, _DOWN)
    )


def _cut(table: Table, most: int) -> Iterator[Table]:
    """Even parts, of at most so many edges."""
    count = len(table[0][1])
    each = math.ceil(count / math.ceil(count / most))
    for start in range(0, count, each):
        yield [(head, cells[start : start + each]) for head, cells in table]


def _table(rows: Iterable[str], look: str = "across") -> str:
    return f'<table class="{look}">{"".join(f"<tr>{row}</tr>" for row in rows)}</table>'


def _cells(values: Iterable[object]) -> str:
    return "".join(f"<td>{escape(str(value))}</td>" for value in values)


def _paragraph(text: str) -> str:
    return f'<p class="text">{escape(text.strip())}</p>' if text else ""


def _blank(label: str) -> str:
    return f'<span class="blank">{escape(label)}:</span>'
