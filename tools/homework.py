"""A class with slips in its answers, for the scenes of the Homework page."""

from __future__ import annotations

import io
import random
import zipfile

from playwright.sync_api import FilePayload

from tools.visitor import Visitor
from wecolor.teaching.homework import hand_ins, links, sets
from wecolor.teaching.homework.kinds.base import Answer

STUDENTS = "Ann Lee", "Bob Ray", "Zoë O’Neil", "ANN LEE", *(f"Student {k}" for k in range(1, 13))


def ready_made(name: str, practice: bool) -> sets.HomeworkSet:
    return sets.parse_set(sets.with_flag(sets.ready_made(name), "practice", practice))


def address(name: str, practice: bool) -> str:
    return f"/{links.to_address(ready_made(name, practice))}"


def _slipped(kind: str, key: Answer) -> Answer:
    match kind:
        case "trace":
            return [*key[:5], key[5] % max(key[:5]) + 1]
        case "color":
            return [*key[:-1], max(key) + 1]
        case "find":
            return key + 1
        case "overflow":
            return key | {"color": key["color"] % 2 + 1}
    return key[:-1]


def _hand_in(homework: sets.HomeworkSet, student: str, slips: float) -> bytes:
    """`slips` is the chance that an answer is wrong."""
    key, dice = hand_ins.key_for(homework, student), random.Random(student)
    answers = [
        _slipped(question.kind.name, answer) if dice.random() < slips else answer
        for question, answer in zip(homework.questions, key.answers)
    ]
    return hand_ins.to_json(homework, key._replace(answers=answers)).encode()


def _upload(user: Visitor, name: str, content: bytes) -> None:
    file = FilePayload(name=name, mimeType="application/octet-stream", buffer=content)
    user.main.locator("input[type=file]").set_input_files(file)


def answer(name: str, practice: bool, number: int, user: Visitor) -> None:
    """Open a question of a ready-made set, with a wrong answer in it."""
    _upload(user, "hand-in.json", _hand_in(ready_made(name, practice), STUDENTS[0], 1))
    user.page.get_by_role("button", name=f"Question {number},").click()


def mark(number: int, user: Visitor) -> None:
    """Mark the class on the first set, and unless `number` is 0 open that question's answer."""
    homework, content = ready_made(sets.READY_MADE[0], False), io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        archive.writestr("late/essay.pdf", "%PDF-")
        for k, student in enumerate(STUDENTS):
            archive.writestr(
                f"{k}/hand-in.json", _hand_in(homework, student, 1 if k == 1 else 0.25)
            )
    user.tab("Mark it")
    _upload(user, "week-3.zip", content.getvalue())
    if number:
        user.page.get_by_role("button", name=f"{STUDENTS[1]}, question {number}:").click()
