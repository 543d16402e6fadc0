"""A set, its link and a hand-in that a browser saved for it, all of version 1."""

from pathlib import Path

import pytest

from wecolor.teaching.homework import grading, links, sets
from wecolor.teaching.homework.archives import File

HERE = Path(__file__).parent


@pytest.mark.parametrize("name", ["v1-homework.toml", "v1-homework.link"])
def test_the_hand_in_earns_what_it_did(name):
    text = sets.decoded((HERE / name).read_bytes())
    toml = links.from_code(code) if (code := links.code_in(text)) else text
    (row,) = grading.grade(toml, [File("a", (HERE / "v1-hand-in.json").read_bytes())]).rows
    assert (row.student, row.hand_in.id, row.problem) == ("Zoë <i>Li", "007", None)
    assert row.marks == (3.5, 1, 1, 1, 1, 1)
