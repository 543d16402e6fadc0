"""A lecturer's own lesson: the manual's example, and what a mistake in it says."""

import re

import pytest

from tests.support import ROOT
from tests.teaching.test_lessons import words
from wecolor.errors import InputError
from wecolor.launch import COURSES_VARIABLE
from wecolor.model.instance import Instance
from wecolor.teaching.lessons import course as courses
from wecolor.teaching.lessons.contents import contents, screen_at
from wecolor.teaching.lessons.facts import FUNCTIONS, Facts
from wecolor.teaching.lessons.screen import PICTURES, TASKS, check_course, picture_keys, screen_data

MANUAL = (ROOT / "docs" / "teaching.md").read_text("utf-8")
LESSON = re.search(r"```toml\n(.*?)```", MANUAL, re.S)[1]


@pytest.fixture
def file(tmp_path, monkeypatch):
    monkeypatch.setenv(COURSES_VARIABLE, str(tmp_path / "worst-fit.toml"))
    (tmp_path / "worst-fit.toml").write_text(LESSON, "utf-8")
    return tmp_path / "worst-fit.toml"


def test_the_manuals_lesson_is_listed_first_and_follows_its_instance(file):
    check_course(courses.read_course(file))
    assert [course["name"] for course in contents()["courses"]] == ["worst-fit", *courses.BUILT_IN]

    def outcome():
        return words(screen_data(screen_at({"course": "worst-fit"}), {"solve": "1"}), "remark")

    assert "4 bins, where 3 would do" in outcome()
    file.write_text("\ufeff" + LESSON.replace("[5, 7, 6, 3, 4, 5]", "[6, 6, 6, 6, 6, 6]"), "utf-8")
    assert "6 bins, where 6 would do" in outcome()


@pytest.mark.parametrize(
    ("right", "wrong", "message"),
    [
        ('task = "predict"', 'task = "predict', "worst-fit.toml is not valid TOML"),
        ('task = "predict"', "", "screen 1 needs a title, text, task and ask"),
        ('task = "predict"', 'task = "guess"', "“The emptiest bin”: There is no task “guess”"),
        ("capacity =", "capacty =", "has no key “capacty”"),
        ("{ step = 3 }", "{ stop = 3 }", "has no key “stop”"),
        ("{ step = 3 }", "{ step = 30 }", "There is no edge or item 30"),
        ('"worst-fit"', '"wurst-fit"', "There is no algorithm “wurst-fit”"),
        ("{{ optimum }}", "{{ optimal }}", "Nothing is called “optimal”"),
        ("{{ optimum }}", "{{ run.bins }}", "has no attribute 'bins'"),
        ("{{ optimum }}", "{{ 1 / 0 }}", "“The emptiest bin”"),
        ("{{ optimum }}", "{{ run.__class__ }}", "is unsafe"),
        ("(item 1-3)", "(thing 1-3)", "must start with one of: item"),
        ("answer =", "until =", "needs the key “answer”"),
    ],
)
def test_a_mistake_is_named_with_its_place(file, right, wrong, message):
    assert right in LESSON
    file.write_text(LESSON.replace(right, wrong, 1), "utf-8")
    with pytest.raises(InputError, match=message):
        check_course(courses.read_course(file))


@pytest.mark.parametrize("name", courses.GAMES)
def test_a_game_can_be_copied_as_a_lesson(name):
    check_course(courses.game(name))


def test_a_course_that_cannot_be_read_leaves_the_others(file):
    file.unlink()
    found = contents()
    assert (len(found["courses"]), len(found["problems"])) == (3, 1)


@pytest.mark.parametrize(
    ("address", "message"),
    [
        ({"course": "../games"}, "There is no course"),
        ({"course": "weighted", "screen": "0"}, "has screens 1 to"),
        ({"course": "weighted", "screen": "two"}, "and not “two”"),
        ({"game": "chess"}, "There is no game"),
        ({"game": "beat-the-adversary", "subject": "weighted"}, "There is no subject"),
    ],
)
def test_a_wrong_address_says_what_there_is(address, message):
    with pytest.raises(InputError, match=message):
        screen_at(address)


def test_the_manual_names_all_that_a_lesson_can_use():
    facts = Facts(Instance.from_sizes([1]), "first-fit", 12)
    names = [name for name in (*dir(facts), *dir(facts.run)) if not name.startswith("_")]
    keys = [key for kind in PICTURES for key in picture_keys(kind)]
    everything = [*names, *FUNCTIONS, *TASKS, *PICTURES, *keys, *courses.SCREEN_KEYS]
    assert [name for name in everything if not re.search(rf"`\.?{name}\b", MANUAL)] == []
