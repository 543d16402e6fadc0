"""What the browser is sent. `web/homework/types.d.ts` has the same shapes.

A student's browser gets `task_data`, which holds no answer, and the rest only in practice.
"""

from __future__ import annotations

import cmath
from typing import Any

from wecolor.model.instance import Instance
from wecolor.model.structure import is_bin_packing
from wecolor.teaching.homework import grading, hand_ins
from wecolor.teaching.homework.kinds.base import Answer, Malformed, Mark, Variant
from wecolor.teaching.homework.kinds.build import Build
from wecolor.teaching.homework.kinds.find import Find
from wecolor.teaching.homework.sets import HomeworkSet, Question
from wecolor.teaching.homework.students import checked_name, folded
from wecolor.teaching.homework.variants import digest, stamp
from wecolor.views.layout import layout_of
from wecolor.views.payload import graph_data

Json = dict[str, Any]


def set_data(homework: HomeworkSet) -> Json:
    return {
        "title": homework.title,
        "edition": homework.edition,
        "text": homework.text,
        "practice": homework.practice,
        "askId": homework.ask_id,
        "questions": len(homework.questions),
        "outOf": grading.rounded(homework.out_of),
    }


def reply(homework: HomeworkSet, request: Json) -> Json:
    """The answer to a student's browser, which sends a name or the text of a hand-in.

    In practice it may send answers too, and name a question to `review`. Raises `InputError`.
    """
    opened = None
    if isinstance(text := request.get("file"), str):
        opened = hand_ins.read_hand_in(homework, text.encode(errors="replace"))
    student = opened.student if opened else checked_name(request.get("student"))
    pairs = list(zip(homework.questions, homework.sheet(student)))
    if homework.practice and isinstance(answers := request.get("answers"), list):
        return _feedback(pairs, answers, request.get("review"))
    data: Json = {
        "student": student,
        "who": digest(folded(student)),
        "tasks": [task_data(question, variant) for question, variant in pairs],
    }
    if opened:
        # An answer that is damaged or someone else's would be handed in again as it is.
        kept = [
            answer if given_for == stamp(variant) and _marked(question, variant, answer) else None
            for (question, variant), answer, given_for in zip(pairs, opened.answers, opened.stamps)
        ]
        data["opened"] = {"id": opened.id, "answers": kept}
    return data


def _feedback(pairs: list[tuple[Question, Variant]], answers: list[Answer], review: object) -> Json:
    marks, reviewed = [], None
    for index, ((question, variant), answer) in enumerate(zip(pairs, answers)):
        mark = _marked(question, variant, answer)
        marks.append(mark and mark_data(question, mark))
        if mark and index == review:
            reviewed = review_data(question, variant, mark)
    return {"marks": marks, "review": reviewed}


def _marked(question: Question, variant: Variant, answer: Answer) -> Mark | None:
    try:
        return grading.mark(question, variant, answer)
    except Malformed:
        return None


def task_data(question: Question, variant: Variant) -> Json:
    kind = question.kind
    data = {
        "kind": kind.name,
        "title": kind.title,
        "points": grading.rounded(question.points),
        "prompt": f"{question.text} {variant.prompt}".strip(),
        "rule": kind.rule,
        "stamp": stamp(variant),
        "given": variant.given,
    }
    if isinstance(kind, Build):
        return data | _canvas_data(variant.instance, kind)
    if isinstance(kind, Find):
        data["scratch"] = is_bin_packing(variant.instance) or kind.formula is None
    return data | _picture_data(variant.instance)


def _picture_data(instance: Instance) -> Json:
    view = "bins" if is_bin_packing(instance) else "graph"
    layout = layout_of(instance)._replace(view=view, views=(view,))
    return {"graph": graph_data(instance), "layout": layout.to_json()}


def _canvas_data(blank: Instance, kind: Build) -> Json:
    """The vertices on a circle, where any two can be joined."""
    data, count = _picture_data(blank), len(blank.vertices)
    circle = (cmath.rect(1, cmath.tau * (v / count - 1 / 4)) for v in range(count))
    view = "bins" if kind.shape == "items" else "graph"
    points = [(round(point.real, 3), round(point.imag, 3)) for point in circle]
    return {
        "graph": data["graph"] | {"classical": kind.shape == "edges"},
        "layout": data["layout"]
        | {"view": view, "views": [view], "points": points, "stretch": True},
        "build": {"shape": kind.shape, "size": kind.size, "capacity": int(blank.capacity)},
    }


def mark_data(question: Question, mark: Mark) -> Json:
    _, colors, edges, vertices = mark.figure
    return {
        "points": grading.rounded(question.points * mark.share),
        "right": mark.share == 1,
        "comment": mark.comment,
        "steps": [step._asdict() for step in mark.steps],
        "colors": colors,
        "lights": {"edges": edges, "vertices": vertices},
    }


def review_data(question: Question, variant: Variant, mark: Mark) -> Json:
    """One marked answer beside a right one."""
    both = mark, question.kind.solution(variant)
    sides = [mark_data(question, m) | _picture_data(m.figure.instance) for m in both]
    return {"task": task_data(question, variant), "sides": sides}
