"""The file that a student hands in: their name and their answers, and no marks.

`web/homework/hand-in.js` writes the same file in the browser.
"""

from __future__ import annotations

import json
from dataclasses import replace
from itertools import product
from typing import Any, NamedTuple

from wecolor.errors import InputError
from wecolor.formats.limits import MAX_NESTING
from wecolor.model.weights import is_integer
from wecolor.teaching.homework.kinds.base import Answer
from wecolor.teaching.homework.sets import HomeworkSet
from wecolor.teaching.homework.students import LONGEST, checked_name, tidied
from wecolor.teaching.homework.variants import stamp
from wecolor.wording import quoted

FORMAT, VERSION = "wecolor-hand-in", 1
MAX_BYTES = 100_000
OVERSIZED = f"This file is past a hand-in's limit of {MAX_BYTES // 1000} kB, so it is not one."

_AGAIN = "Ask for the file that the Homework page saved."


class HandIn(NamedTuple):
    student: str
    id: str
    answers: list[Answer]
    """One for each question, with None for a blank."""
    stamps: list[str]
    """The stamp of the variant that each answer was given for."""


class Refused(InputError):
    """A file that cannot be marked, with the name in it if that could be read."""

    def __init__(self, message: str, student: str | None = None) -> None:
        super().__init__(message)
        self.student = student


def key_for(homework: HomeworkSet, student: str) -> HandIn:
    sheet = homework.sheet(student)
    return HandIn(student, "", [variant.key for variant in sheet], list(map(stamp, sheet)))


def to_json(homework: HomeworkSet, hand_in: HandIn) -> str:
    data = {
        "format": FORMAT,
        "version": VERSION,
        "student": hand_in.student,
        "id": hand_in.id,
        "set": {"title": homework.title, "edition": homework.edition},
        "variants": hand_in.stamps,
        "answers": hand_in.answers,
    }
    return json.dumps(data, ensure_ascii=False) + "\n"


def read_hand_in(homework: HomeworkSet, content: bytes) -> HandIn:
    """Raises `Refused` for a file that is not a whole hand-in for this edition of the set."""
    data = _parsed(content)
    try:
        student = checked_name(data.get("student"))
    except InputError as error:
        raise Refused(f"This hand-in is damaged. {error}") from None
    match data:
        case {
            "set": {"title": str(title), "edition": str(edition)},
            "variants": list(stamps),
            "answers": list(answers),
        }:
            if edition != homework.edition and tidied(title) != homework.title:
                raise Refused(f"This hand-in is for another set, {quoted(tidied(title))}.", student)
            if edition != homework.edition:
                raise Refused(_other_edit(homework, edition), student)
            number = data.get("id", "")
            if len(answers) == len(stamps) == len(homework.questions) and isinstance(number, str):
                return HandIn(student, tidied(number)[:LONGEST], answers, list(map(str, stamps)))
    raise Refused(f"This hand-in is damaged. {_AGAIN}", student)


def _other_edit(homework: HomeworkSet, edition: str) -> str:
    """The commonest difference is a switch that was left the other way, so that one is named."""
    how = "Open the set from the link that the student was given."
    for practice, ask_id in product((False, True), repeat=2):
        if replace(homework, practice=practice, ask_id=ask_id).edition == edition:
            changes = []
            if practice != homework.practice:
                changes.append("was practice" if practice else "was for marks")
            if ask_id != homework.ask_id:
                changes.append("asked for an ID" if ask_id else "asked for no ID")
            how = f"That one {' and '.join(changes)}, and is otherwise the same."
    return f"This hand-in is for another edit of this set. {how}"


def _parsed(content: bytes) -> dict[str, Any]:
    if len(content) > MAX_BYTES:
        raise Refused(OVERSIZED)
    try:
        data = json.loads(content, parse_float=_number)
        # Whatever cannot be written again, or nests far deeper than any answer, is damage too.
        json.dumps(data, ensure_ascii=False, allow_nan=False).encode()
        if _depth(data) > MAX_NESTING:
            raise RecursionError
    except (ValueError, RecursionError):
        cut = FORMAT.encode() in content or not content.strip()
        what = "This hand-in is damaged or cut short." if cut else "This is not a hand-in."
        raise Refused(f"{what} {_AGAIN}") from None
    if not isinstance(data, dict) or data.get("format") != FORMAT:
        raise Refused(f"This is not a hand-in. {_AGAIN}")
    if not is_integer(version := data.get("version")):
        raise Refused(f"This hand-in is damaged. {_AGAIN}")
    if version != VERSION:
        raise Refused(
            f"This hand-in has version {quoted(str(version))}, and this "
            f"wecolor reads version {VERSION}. A newer wecolor may mark it."
        )
    return data


def _number(text: str) -> float:
    """Some programs write 2 back as 2.0."""
    number = float(text)
    return int(number) if number.is_integer() else number


def _depth(value: object) -> int:
    inner = value.values() if isinstance(value, dict) else value if isinstance(value, list) else ()
    return 1 + max(map(_depth, inner), default=0)
