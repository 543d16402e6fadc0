"""The lecturer drops in the hand-ins, and gets the marks."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import streamlit as st

from wecolor.errors import InputError
from wecolor.teaching.homework import grading, payload
from wecolor.teaching.homework.archives import File
from wecolor.teaching.homework.grading import Grades, Row
from wecolor.teaching.homework.sets import HomeworkSet
from wecolor.ui import components
from wecolor.ui.widgets import markup, progress
from wecolor.workers import Job


@dataclass
class _Pile:
    """The uploaded files and their marking. They are in memory until the visitor leaves."""

    files: list[File]
    edition: str = ""
    job: Job[Grades] | None = None
    review: dict[str, Any] | None = None


def show(homework: HomeworkSet | InputError) -> None:
    st.file_uploader(
        "Hand-ins: the students' files, or the zip from your course site",
        accept_multiple_files=True,
        key="homework-uploads",
        on_change=_take,
    )
    if isinstance(homework, InputError):
        markup.say("Nothing can be marked until the set is mended. ", homework, tone="warning")
        return
    pile: _Pile | None = st.session_state.get("homework_pile")
    if not pile or not pile.files:
        markup.say(
            f"They will be marked against “{homework.title}”, which must be as it was when you "
            "sent it. If it is not, press “Open a set” and paste the students' link.",
            tone="hint",
        )
        return
    if not pile.job or pile.edition != homework.edition:
        _start(pile, homework)
    job = pile.job
    assert job
    if job.running:
        progress.follow(job, "marking", _describe)
    elif job.finished and job.latest:
        _marks(homework, job.latest.rows, pile)
    else:
        markup.say(job.error or "The marking was stopped.", tone="error" if job.error else "info")
        st.button("Mark again", on_click=_start, args=(pile, homework))


def _take() -> None:
    if (old := st.session_state.get("homework_pile")) and old.job:
        old.job.stop()
    uploads = st.session_state["homework-uploads"]
    st.session_state.homework_pile = _Pile([File(file.name, file.getvalue()) for file in uploads])


def _start(pile: _Pile, homework: HomeworkSet) -> None:
    if pile.job:
        pile.job.stop()
    pile.job = Job(grading.grade, homework.toml, pile.files)
    pile.edition, pile.review = homework.edition, None


def _describe(grades: Grades | None) -> tuple[float, str]:
    if not grades:
        return 0, "Opening the files…"
    return grades.done / grades.total, f"{grades.done:,} of {grades.total:,} marked"


@st.fragment
def _marks(homework: HomeworkSet, rows: tuple[Row, ...], pile: _Pile) -> None:
    def review(asked: dict[str, Any]) -> None:
        row, index = asked["row"] % len(rows), asked["question"] % len(homework.questions)
        if hand_in := rows[row].hand_in:
            variant = homework.sheet(hand_in.student)[index]
            mark = grading.mark_sheet(homework, hand_in)[0][index]
            data = payload.review_data(homework.questions[index], variant, mark)
            pile.review = data | {"to": asked["id"]}

    points = [row.points for row in rows if row.points is not None]
    with st.container(horizontal=True, vertical_alignment="center"):
        mean = f"{sum(points) / len(points):.1f}" if points else "–"
        markup.figures(
            (f"{len(points):,}", "marked"),
            (mean, f"on average, of {grading.rounded(homework.out_of)}"),
            (f"{sum(bool(row.problem) for row in rows):,}", "to look into"),
        )
        table = grading.to_csv(homework, rows)
        st.download_button("Download the marks", table, "marks.csv", "text/csv", on_click="ignore")
    props = {
        "questions": [
            {"title": question.kind.title, "points": grading.rounded(question.points)}
            for question in homework.questions
        ],
        "rows": [grading.row_json(homework, row) for row in rows],
        "worst": [(number, float(share)) for number, share in grading.worst_first(homework, rows)],
        "review": pile.review,
    }
    components.mount("marks", "homework-marks", props, review)
