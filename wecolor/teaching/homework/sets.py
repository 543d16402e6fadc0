"""A set of questions, read from TOML. Reading it proves that every name will get a variant."""

from __future__ import annotations

import json
import re
import tomllib
import unicodedata
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from wecolor.errors import InputError
from wecolor.formats import ReadOptions
from wecolor.formats.decoding import decode, with_newlines
from wecolor.formats.records import Records
from wecolor.model.weights import to_fraction
from wecolor.teaching.homework import variants
from wecolor.teaching.homework.fields import Fields, instead_of
from wecolor.teaching.homework.kinds import KINDS
from wecolor.teaching.homework.kinds.base import Kind, Variant
from wecolor.teaching.homework.students import folded, tidied
from wecolor.wording import quoted

VERSION = 1
MAX_BYTES = 50_000
MAX_QUESTIONS = 20
READY_MADE = "bin-packing", "edge-coloring", "weighted"

_HEADER = re.compile(r"^\s*\[\[\s*question\s*\]\]", re.M)
_DELETE = "\\u007f"
"""The one character that JSON writes as it is and TOML does not."""


class Question(NamedTuple):
    kind: Kind
    points: Fraction
    text: str
    """The lecturer's own words, which come before the variant's prompt."""
    samples: list[Variant]
    """The pilot's variants."""


@dataclass(frozen=True, eq=False)
class HomeworkSet:
    """`content` is a digest of the questions, leaving out their comments and layout."""

    title: str
    text: str
    practice: bool
    ask_id: bool
    questions: tuple[Question, ...]
    content: str
    toml: str

    @property
    def out_of(self) -> Fraction:
        return sum((question.points for question in self.questions), Fraction(0))

    @property
    def edition(self) -> str:
        """Stands for all that the set says."""
        return variants.digest(self.title, self.text, self.practice, self.ask_id, self.content)

    def sheet(self, student: str) -> list[Variant]:
        """The student's variant of each question. Practice and marks draw different ones."""
        seed = self.title, self.practice, folded(student)
        return [
            variants.draw(question.kind, question.samples, *seed, number)
            for number, question in enumerate(self.questions, 1)
        ]


def ready_made(name: str) -> str:
    """The TOML of one of `READY_MADE`."""
    return (Path(__file__).parent / "ready_made" / f"{name}.toml").read_text("utf-8")


def decoded(data: bytes) -> str:
    """The text of a set's file, which may be passed cut off just past `MAX_BYTES`."""
    _check_length(len(data))
    return with_newlines(decode(data, Records(ReadOptions())))


@lru_cache(32)
def parse_set(toml: str) -> HomeworkSet:
    """Raises an `InputError` that names the question at fault and the way out.

    >>> parse_set(ready_made("bin-packing")).out_of
    Fraction(20, 1)
    """
    data = _tables(toml)
    fields = Fields(data)
    if (version := fields.get("version", VERSION)) != VERSION:
        raise InputError(
            f"This set has version {quoted(str(version))}, and this wecolor reads version "
            f"{VERSION}. A newer wecolor may open it."
        )
    fields.required("title", '"Homework 1"')
    if not (title := tidied(fields.text("title", 100))):
        raise InputError("The set's title is blank. Give it one.")
    settings = fields.text("text", 2_000), fields.flag("practice"), fields.flag("ask_id")
    tables = fields.get("question", [])
    fields.finish()
    if not (isinstance(tables, list) and tables and all(isinstance(t, dict) for t in tables)):
        raise InputError("The set has no questions. Start each one with the line [[question]].")
    if len(tables) > MAX_QUESTIONS:
        raise InputError(f"The set has {len(tables)} questions. Keep {MAX_QUESTIONS} at most.")
    questions = []
    for number, table in enumerate(tables, 1):
        question = _question_or_mistake(json.dumps(table, default=lambda date: [str(date)]))
        if isinstance(question, str):
            raise InputError(f"Question {number}: {question}")
        questions.append(question)
    return HomeworkSet(title, *settings, tuple(questions), variants.digest(tables), toml)


def _check_length(length: int) -> None:
    if length > MAX_BYTES:
        raise InputError(f"The set is past the limit of {MAX_BYTES // 1000} kB. Shorten it.")


def _tables(toml: str) -> dict[str, Any]:
    _check_length(len(toml))
    try:
        return tomllib.loads(unicodedata.normalize("NFC", toml))
    except (ValueError, RecursionError) as error:
        at = re.fullmatch(r"(.*) \(at line (\d+), column \d+\)", str(error), re.S)
        lines = toml.split("\n")[: int(at[2]) if at else None]
        number = len(_HEADER.findall("\n".join(lines)))
        where = f"Question {number}, line" if number else "Line"
        cause = f"{quoted(lines[-1].strip())} is not TOML ({at[1]})" if at else "this is not TOML"
        if at and "\xa0" in lines[-1]:  # As in text that was copied from a web page.
            raise InputError(
                f"{where} {len(lines)} has a no-break space. Type its spaces again."
            ) from None
        raise InputError(
            f"{where} {len(lines)}: {cause}. Write each key once, as key = value, and close every "
            'bracket and quotation mark. Text goes in straight ones: kind = "trace".'
        ) from None


@lru_cache(256)
def _question_or_mistake(table: str) -> Question | str:
    """From the JSON of its table. It is cached, so editing a set pilots only what changed."""
    try:
        return _question(json.loads(table))
    except InputError as error:
        return str(error)


def _question(table: dict[str, Any]) -> Question:
    for key in "title", "practice", "ask_id":
        if key in table:
            raise InputError(
                f"{quoted(key)} belongs to the whole set. Move it above the questions."
            )
    fields = Fields(table)
    kind_of = KINDS[fields.choice("kind", KINDS)]
    points = fields.get("points", 1)
    if type(points) not in (int, float) or not 0.01 <= points <= 1000:
        raise InputError(f"“points” must be from 0.01 to 1,000, {instead_of(points)}.")
    text, kind = fields.text("text", 1_000), kind_of(fields)
    fields.finish()
    return Question(kind, to_fraction(points), text, variants.pilot(kind))


def with_flag(toml: str, key: str, value: bool) -> str:
    """The text with `practice` or `ask_id` set, and its comments kept.

    >>> with_flag('title = "A"\\npractice = false  # For marks.', "practice", True)
    'title = "A"\\npractice = true  # For marks.'
    """
    word = "true" if value else "false"
    edited, found = re.subn(
        rf"^(\s*{key}\s*=\s*)(true|false)", rf"\g<1>{word}", toml, count=1, flags=re.M
    )
    return edited if found else f"{key} = {word}\n{toml}"


def without_comments(toml: str) -> str:
    """The same edition, written afresh. A lecturer's comments may well hold the answers."""

    def lines(table: dict[str, Any]) -> str:
        return "".join(
            f"{key} = {json.dumps(value, ensure_ascii=False).replace(chr(127), _DELETE)}\n"
            for key, value in table.items()
        )

    data = _tables(toml)
    questions = data.pop("question")
    return lines(data) + "".join(f"\n[[question]]\n{lines(table)}" for table in questions)
