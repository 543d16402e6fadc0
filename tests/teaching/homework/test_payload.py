"""What a student's browser is told."""

import json

from tests.teaching.homework.support import key_file, toml
from wecolor.teaching.homework import payload, sets

TRACE = {"kind": "trace", "algorithm": "first-fit", "family": "bin-packing", "items": 8}
TOML = toml(TRACE, {"kind": "find", "find": "optimum", "example": "odd-cycle"})
FOR_MARKS, PRACTICE = (sets.parse_set(sets.with_flag(TOML, "practice", on)) for on in (False, True))


def test_only_practice_answers_a_request_for_marks_or_a_right_answer():
    request = {"student": "Ann", "answers": [[1], "3"], "review": 1}
    assert payload.reply(FOR_MARKS, request) == payload.reply(FOR_MARKS, {"student": "Ann"})
    reply = payload.reply(PRACTICE, request)
    assert [mark["right"] for mark in reply["marks"]] == [False, True]
    assert reply["review"]["sides"][1]["comment"].startswith("The optimum is 3.")


def test_a_file_opens_without_the_answers_that_would_not_be_marked():
    def opened(**changes):
        text = key_file(FOR_MARKS, "Ann", **changes).content.decode()
        return payload.reply(FOR_MARKS, {"file": text})["opened"]["answers"]

    assert opened() == json.loads(key_file(FOR_MARKS, "Ann").content)["answers"]
    assert opened(student="Bob") == opened(answers=["?", 3]) == [None, 3]
