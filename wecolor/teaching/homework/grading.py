"""Mark hand-ins, a row each, and sum up the class."""

from __future__ import annotations

import csv
import io
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from fractions import Fraction
from typing import Any, NamedTuple

from wecolor.formats import spreadsheet_safe
from wecolor.teaching.homework.archives import File, unzipped
from wecolor.teaching.homework.hand_ins import HandIn, Refused, read_hand_in
from wecolor.teaching.homework.kinds.base import Answer, Figure, Malformed, Mark, Variant
from wecolor.teaching.homework.sets import HomeworkSet, Question, parse_set
from wecolor.teaching.homework.students import folded
from wecolor.teaching.homework.variants import stamp
from wecolor.wording import listed

_OTHER_VARIANT = "It was given for another variant, as when a name is changed in the file."


class Row(NamedTuple):
    """One file. It has no `hand_in` and no `marks` if it could not be marked."""

    file: str
    student: str | None
    problem: str | None = None
    """Why it could not be marked, or what the lecturer should look into."""
    hand_in: HandIn | None = None
    marks: tuple[Fraction, ...] = ()
    """The points for each question."""

    @property
    def points(self) -> float | None:
        return rounded(sum(self.marks, Fraction(0))) if self.hand_in else None


class Grades(NamedTuple):
    """While marking goes on, `done` of `total` files are marked and there are no `rows` yet."""

    done: int
    total: int
    rows: tuple[Row, ...] = ()


def rounded(points: Fraction) -> float:
    """To hundredths, half up, and whole where it can be."""
    hundredths = (points * 200 + 1) // 2
    return hundredths / 100 if hundredths % 100 else hundredths // 100


def points_text(points: Fraction) -> str:
    return f"{rounded(points):,} point{'s' * (points != 1)}"


def mark(question: Question, variant: Variant, answer: Answer) -> Mark:
    """The mark for one answer, which may be blank. Raises `Malformed`."""
    if answer in (None, "", [], {}):
        return nothing(variant, "There is no answer.")
    return question.kind.mark(variant, answer)


def nothing(variant: Variant, comment: str) -> Mark:
    return Mark(Fraction(0), comment, Figure(variant.instance, variant.given))


def mark_sheet(homework: HomeworkSet, hand_in: HandIn) -> tuple[list[Mark], list[str]]:
    """Each answer's mark, against the variants that the name draws, and any problems to flag."""
    marks, foreign, damaged = [], [], []
    sheet = zip(
        homework.questions, homework.sheet(hand_in.student), hand_in.answers, hand_in.stamps
    )
    for number, (question, variant, answer, given_for) in enumerate(sheet, 1):
        if answer is not None and given_for != stamp(variant):
            marks.append(nothing(variant, _OTHER_VARIANT))
            foreign.append(number)
            continue
        try:
            marks.append(mark(question, variant, answer))
        except Malformed as error:
            marks.append(nothing(variant, f"The answer is damaged. {error}"))
            damaged.append(number)
    faults = (foreign, "answered for another name's variant"), (damaged, "damaged in the file")
    return marks, [
        f"Question{'s' * (len(numbers) > 1)} {listed([*numbers])}: {fault}, and given 0."
        for numbers, fault in faults
        if numbers
    ]


def grade(
    toml: str, uploads: Iterable[File], progress: Callable[[Grades], None] = lambda grades: None
) -> Grades:
    """A row for each file, in order. It takes the set as text, so that a worker can run it."""
    homework = parse_set(toml)
    files = [file for upload in uploads for file in unzipped(upload)]
    rows: list[Row] = []
    for file in files:
        progress(Grades(len(rows), len(files)))
        rows.append(_row(homework, file))
    return Grades(len(rows), len(rows), tuple(_with_duplicates_flagged(rows)))


def _with_duplicates_flagged(rows: list[Row]) -> Iterator[Row]:
    """An ID counts too, since a student could try other names for an easier variant."""
    marked = [row.hand_in for row in rows if row.hand_in]
    names = Counter(folded(hand_in.student) for hand_in in marked)
    ids = Counter(folded(hand_in.id) for hand_in in marked if hand_in.id)
    for row in rows:
        if row.hand_in:
            same = {"name": names[folded(row.hand_in.student)], "ID": ids[folded(row.hand_in.id)]}
            if same[what := max(same, key=same.__getitem__)] > 1:
                flag = f"Duplicate: {same[what]} hand-ins have the same {what}."
                row = row._replace(problem=f"{flag} {row.problem or ''}".strip())
        yield row


def _row(homework: HomeworkSet, file: File) -> Row:
    if file.problem:
        return Row(file.name, None, file.problem)
    try:
        hand_in = read_hand_in(homework, file.content)
    except Refused as error:
        return Row(file.name, error.student, str(error))
    marks, problems = mark_sheet(homework, hand_in)
    points = tuple(q.points * mark.share for q, mark in zip(homework.questions, marks))
    return Row(file.name, hand_in.student, " ".join(problems) or None, hand_in, points)


def worst_first(homework: HomeworkSet, rows: Iterable[Row]) -> list[tuple[int, Fraction]]:
    """Each question's number and the mean share of its points, or nothing if no row is marked."""
    columns = zip(*(row.marks for row in rows if row.hand_in))
    shares = [
        (number, sum(column, Fraction(0)) / len(column) / question.points)
        for number, (question, column) in enumerate(zip(homework.questions, columns), 1)
    ]
    return sorted(shares, key=lambda pair: pair[1])


def row_json(homework: HomeworkSet, row: Row) -> dict[str, Any]:
    return {
        "file": row.file,
        "student": row.student,
        "id": row.hand_in.id or None if row.hand_in else None,
        "points": row.points,
        "out_of": rounded(homework.out_of),
        "questions": list(map(rounded, row.marks)),
        "problem": row.problem,
    }


def to_csv(homework: HomeworkSet, rows: Iterable[Row]) -> str:
    """A line for each row, in which no name can run as a formula."""
    count, out = len(homework.questions), io.StringIO()
    writer = csv.writer(out)
    numbered = [f"question_{number}" for number in range(1, count + 1)]
    writer.writerow(["file", "student", "id", "points", "out_of", *numbered, "problem"])
    for row in rows:
        *first, marks, problem = row_json(homework, row).values()
        cells = [*first, *(marks or [None] * count), problem]
        writer.writerow(spreadsheet_safe(c) if isinstance(c, str) else c for c in cells)
    text = out.getvalue()
    return text if text.isascii() else "\ufeff" + text  # Excel needs the mark to read UTF-8.
