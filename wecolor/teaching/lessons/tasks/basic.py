"""What all tasks share, and those that take one answer or one setting of the sliders."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from fractions import Fraction
from typing import Any

from wecolor.errors import InputError
from wecolor.model.structure import is_classical
from wecolor.model.weights import parse_number
from wecolor.teaching.lessons import prose
from wecolor.teaching.lessons.course import Table, check_keys
from wecolor.teaching.lessons.facts import result_of
from wecolor.teaching.lessons.scope import Scope, text_of
from wecolor.views.payload import Json
from wecolor.wording import quoted

_LARGEST_GUESS = 10**6


class Task:
    """It gives templates `guess`, `solved`, `missed` and `tried`, and the browser its `data`."""

    solvable = True
    """A game with no goal is not."""

    def __init__(self, scope: Scope) -> None:
        self.scope = scope
        self.typed = scope.state.get("guess", "")
        self.moves = [move for move in scope.state.get("moves", "").split(",") if move]
        self.tried = whole_number(scope.state.get("tried", "")) or 0
        """How many other settings of the sliders the learner has looked at."""
        scope.names = {
            "guess": lambda: self.guess,
            "solved": lambda: self.solved,
            "missed": lambda: self.missed,
            "tried": lambda: self.tried,
        }

    @property
    def guess(self) -> Any:
        return whole_number(self.typed)

    @property
    def solved(self) -> bool:
        return self.guess is not None

    @property
    def missed(self) -> bool:
        """Whether the learner has given an answer, and it is wrong."""
        return self.guess is not None and not self.solved

    def remark(self) -> str:
        """What is said while the task is not done."""
        return str(self.scope.get("wrong", "Not yet.")) if self.missed else ""

    def outcome(self) -> str:
        """What is said once it is."""
        return str(self.scope.get("right", ""))

    def solution(self) -> dict[str, str]:
        """The changes to the state that do the task."""
        return {"guess": "1"}

    def pictures(self) -> list[Table]:
        """The pictures of a screen that names none."""
        return [{}]

    def data(self) -> Json:
        return {}


def whole_number(text: str) -> int | None:
    return int(text) if text.isdecimal() and len(text) < 7 else None


class Steps(Task):
    """Watch or predict, from the first picture's step. The browser says when that is done."""

    def data(self) -> Json:
        return {"until": self.scope.get("until", self.scope.instance.size)}


class Color(Task):
    """Go on from the first picture's coloring by hand. The guess is the count of colors used."""

    @property
    def solved(self) -> bool:
        return self.guess is not None and self.guess <= self.scope.get("most", self.guess)

    def solution(self) -> dict[str, str]:
        return {"guess": str(self.scope.facts.optimum)}

    def data(self) -> Json:
        best = result_of(self.scope.instance, "best").colors
        return {"best": best, "swaps": self.scope.get("swaps", False)}


class Number(Task):
    @property
    def guess(self) -> int | Fraction | None:
        with suppress(InputError):
            value = parse_number(self.typed.replace(",", "."), 12)
            if 0 <= value <= _LARGEST_GUESS and value.denominator <= _LARGEST_GUESS:
                return int(value) if value.denominator == 1 else value
        return None

    @property
    def solved(self) -> bool:
        return bool(self.guess == self.scope.need("answer"))

    def remark(self) -> str:
        if self.typed and self.guess is None:
            return "Type a number from 0 to a million, such as 7, 1.5 or 3/2."
        return super().remark()

    def solution(self) -> dict[str, str]:
        return {"guess": text_of(self.scope.need("answer"))}


class Choose(Task):
    """The guess is a choice's number. Each wrong one has its `why`, and may `set` the sliders."""

    @property
    def choices(self) -> list[Table]:
        choices: list[Table] = self.scope.table.get("choices", [])
        for choice in choices:
            check_keys(choice, ("text", "why", "set"), "A choice")
        if sum("why" not in choice for choice in choices) != 1:
            raise InputError("Of the choices, all but the right one need a `why`.")
        return choices

    @property
    def guess(self) -> int | None:
        number = whole_number(self.typed)
        return number if number in range(1, len(self.choices) + 1) else None

    @property
    def solved(self) -> bool:
        return self.guess is not None and "why" not in self.choices[self.guess - 1]

    def remark(self) -> str:
        return str(self.scope.fill(self.choices[self.guess - 1]["why"])) if self.guess else ""

    def solution(self) -> dict[str, str]:
        return {"guess": str(1 + ["why" in choice for choice in self.choices].index(False))}

    def data(self) -> Json:
        def option(number: int, choice: Table) -> Json:
            changes = {name: text_of(value) for name, value in choice.get("set", {}).items()}
            text = text_of(self.scope.fill(choice["text"]))
            return {"text": text, "guess": str(number), "set": changes}

        return {"options": [option(*each) for each in enumerate(self.choices, 1)]}


class Pick(Task):
    """Click a vertex, an edge, an item or a color, in the first picture or in a list of them."""

    @property
    def kind(self) -> str:
        kind: str = self.scope.need("pick")
        if kind not in ("vertex", "edge", "item", "color", "bin"):
            raise InputError(f"Pick a vertex, edge, item, color or bin, not {quoted(kind)}.")
        return kind

    @property
    def candidates(self) -> Sequence[Any]:
        facts = self.scope.facts
        if self.kind == "vertex":
            return sorted(facts.vertices)
        return range(1, 1 + (facts.count if self.kind in ("edge", "item") else facts.run.highest))

    @property
    def guess(self) -> Any:
        return next((each for each in self.candidates if str(each) == self.typed), None)

    @property
    def answers(self) -> list[Any]:
        answer = self.scope.need("answer")
        return answer if isinstance(answer, list) else [answer]

    @property
    def solved(self) -> bool:
        return self.guess in self.answers

    def solution(self) -> dict[str, str]:
        return {"guess": str(self.answers[0])}

    def data(self) -> Json:
        facts, kind = self.scope.facts, self.kind

        def edge_name(edge: int) -> str:
            weight = text_of(facts.weight(edge))
            return facts.name(edge) + ("" if is_classical(self.scope.instance) else f" ({weight})")

        name = {"edge": edge_name, "item": facts.weight}.get(kind, str)
        options = [
            {
                "text": text_of(name(each)),
                "guess": str(each),
                "lights": prose.lights(f"{kind} {each}", self.scope.instance),
            }
            for each in self.candidates
        ]
        if kind == "edge":
            options.sort(key=lambda option: str(option["text"]))
        return {"options": options}


class Slide(Task):
    """Move the sliders until the `goal` is true."""

    @property
    def solved(self) -> bool:
        return bool(self.scope.need("goal"))

    def remark(self) -> str:
        return str(self.scope.get("wrong", "")) if self.tried else ""

    def solution(self) -> dict[str, str]:
        return {name: text_of(value) for name, value in self.scope.need("solution").items()}
