"""What a name draws on the ready-made sets."""

import json
from functools import cache
from itertools import pairwise
from statistics import mean

import pytest

from tests.support import ROOT
from tests.teaching.homework.support import key_file
from wecolor.teaching.homework import grading, sets
from wecolor.teaching.homework.students import folded
from wecolor.teaching.homework.variants import digest, stamp

NAMES = [f"Student {number}" for number in range(200)]
RELEASED = json.loads((ROOT / "tests" / "released" / "v1-homework-draws.json").read_text())


@pytest.fixture(scope="module", params=sets.READY_MADE)
def homework(request):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(sets.HomeworkSet, "sheet", cache(sets.HomeworkSet.sheet))
        yield sets.parse_set(sets.ready_made(request.param))


def test_two_hundred_names(homework):
    """One test, so that the sheets are drawn once however the suite is split."""
    keys = [key_file(homework, name) for name in NAMES]
    rows = grading.grade(homework.toml, keys).rows
    assert {(row.points, row.problem) for row in rows} == {(20, None)}

    sheets = list(map(homework.sheet, NAMES))
    draws = digest([[(stamp(v), v.limit, v.hardness) for v in sheet] for sheet in sheets])
    assert {"edition": homework.edition, "draws": draws} == RELEASED[homework.title]

    for question, variants in zip(homework.questions, zip(*sheets)):
        (hardness,) = {variant.hardness for variant in variants}
        assert hardness is not None
        if question.kind.name != "build":
            assert len(set(map(stamp, variants))) == len(NAMES)
        if question.kind.title == "Trace First-Fit":
            assert all(variant.key != sorted(variant.key) for variant in variants)

    # A friend's file under one's own name, and then with the stamps of one's own variants too.
    renamed = [key_file(homework, a, student=b) for a, b in pairwise(NAMES[:50])]
    rows = grading.grade(homework.toml, renamed).rows
    assert max(row.points for row in rows) <= 3
    assert all("another name" in row.problem for row in rows)
    forged = [
        key_file(homework, a, student=b, variants=list(map(stamp, homework.sheet(b))))
        for a, b in pairwise(NAMES[:50])
    ]
    assert mean(row.points for row in grading.grade(homework.toml, forged).rows) < 20 * 0.35


@pytest.mark.parametrize(
    "forms",
    [
        ["Zoë Li", "ZOË  LI", " zoe\u0308\u00a0li\n", "Ｚｏë\u200bLi"],
        ["Işık İnce", "IŞIK İNCE", "işik ince"],
        ["Weiß O’Neil", "WEISS O'NEIL"],
        ["Οδυσσέας", "ΟΔΥΣΣΈΑΣ"],
    ],
)
def test_case_spacing_and_unicode_form_do_not_change_the_variant(forms):
    homework = sets.parse_set(sets.ready_made("bin-packing"))
    assert len({tuple(map(stamp, homework.sheet(name))) for name in forms}) == 1


def test_other_letters_are_another_name():
    assert len(set(map(folded, ["Zoe", "Zoë", "Zoé", "王伟", "王薇"]))) == 5


def test_practice_gives_away_nothing_of_the_same_set_for_marks():
    text = sets.ready_made("edge-coloring")
    marks, practice = (sets.parse_set(sets.with_flag(text, "practice", on)) for on in (False, True))
    drawn = [{stamp(variant) for variant in each.sheet("Ann")[:-1]} for each in (marks, practice)]
    assert not drawn[0] & drawn[1]
