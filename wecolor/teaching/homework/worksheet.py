"""Worksheets and keys to print: one HTML page with no script, and a new sheet for each name."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from html import escape
from pathlib import Path

from wecolor.model.instance import Instance
from wecolor.model.structure import is_bin_packing, is_classical
from wecolor.teaching.homework.grading import points_text
from wecolor.teaching.homework.kinds.base import Variant, Words
from wecolor.teaching.homework.kinds.build import Build
from wecolor.teaching.homework.sets import HomeworkSet, Question
from wecolor.views.picture import instance_svg

_STYLE = Path(__file__).with_suffix(".css")
_PER_ROW = 16
"""The most columns of a table that fit across the page."""
_BLANKS = {
    "find": ["Answer"],
    "overflow": ["Vertex", "Color"],
    "swap": ["The path's edges"],
}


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
    questions = "\n".join(
        _question(number, question, variant, key)
        for number, (question, variant) in enumerate(
            zip(homework.questions, homework.sheet(student)), 1
        )
    )
    return (
        f"<article><header><h1>{escape(homework.title + ': key' * key)}</h1>"
        f"<p><b><bdi>{escape(student)}</bdi></b> {blank_id} "
        f"<span>{points_text(homework.out_of)}</span></p></header>\n"
        f"{_paragraph(homework.text)}\n{questions}</article>"
    )


def _question(number: int, question: Question, variant: Variant, key: bool) -> str:
    kind = question.kind
    answer = _solved(question, variant) if key else _unsolved(question, variant)
    return (
        f"<section><h2>{number}. {escape(kind.title)} <span>{points_text(question.points)}</span>"
        f"</h2>{_paragraph(f'{question.text} {variant.prompt}')}"
        f"<p><small>{escape(kind.rule)}</small></p>{answer}</section>"
    )


def _unsolved(question: Question, variant: Variant) -> str:
    kind, instance = question.kind, variant.instance
    if isinstance(kind, Build):
        heads = {"items": ["Size"], "edges": ["Ends"], "weighted edges": ["Ends", "Weight"]}
        numbers = "Item" if kind.shape == "items" else "Edge", range(1, kind.size + 1)
        return _table([numbers, *((head, [""] * kind.size) for head in heads[kind.shape])])
    items = is_bin_packing(instance)
    blanks = ["Bin"] if items and kind.name == "overflow" else _BLANKS.get(kind.name, [])
    colors = variant.given or (() if blanks else [0] * instance.size)
    # A picture of bins would show the overflow, and one of loose items only repeats the table.
    picture = "" if items else _picture(instance, variant.given)
    lines = f"<p>{' '.join(map(_blank, blanks))}</p>" if blanks else ""
    return f'<div class="work">{picture}<div>{_edges(instance, colors)}{lines}</div></div>'


def _solved(question: Question, variant: Variant) -> str:
    mark = question.kind.mark(variant, variant.key)
    instance, colors, _, _ = mark.figure
    answer = question.kind.solution(variant)
    return (
        f'<div class="work">{_picture(instance, colors)}<div>{_edges(instance, colors)}'
        f'<p class="key">{escape(answer)}</p></div></div>'
    )


def _picture(instance: Instance, colors: Sequence[int]) -> str:
    view = "bins" if is_bin_packing(instance) else "graph"
    return f"<figure>{instance_svg(instance, list(colors) or None, view=view)}</figure>"


def _edges(instance: Instance, colors: Sequence[int]) -> str:
    return _table(edge_rows(instance, colors), _PER_ROW if is_bin_packing(instance) else 6)


def edge_rows(instance: Instance, colors: Sequence[int]) -> list[tuple[str, Sequence[object]]]:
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


def _table(rows: Sequence[tuple[str, Sequence[object]]], widest: int = _PER_ROW) -> str:
    """Rows under their headings, cut into even tables that fit the page."""
    count = len(rows[0][1])
    width = -(-count // -(-count // widest))
    return "".join(
        "<table>"
        + "".join(
            f'<tr><th scope="row">{head}</th>'
            + "".join(f"<td>{escape(str(cell))}</td>" for cell in cells[start : start + width])
            + "</tr>"
            for head, cells in rows
        )
        + "</table>"
        for start in range(0, count, width)
    )


def _paragraph(text: str) -> str:
    return f'<p class="text">{escape(text.strip())}</p>' if text else ""


def _blank(label: str) -> str:
    return f'<span class="blank">{escape(label)}:</span>'
