"""Reading a set, its editions, and its link."""

import pytest

from tests.teaching.homework.support import toml
from wecolor import InputError
from wecolor.formats.links import packed
from wecolor.teaching.homework import links, sets, templates
from wecolor.teaching.homework.kinds import KINDS

GOOD = {"kind": "find", "find": "m", "example": "petersen"}
TRACE = {"kind": "trace", "algorithm": "first-fit", "family": "bin-packing"}
BUILD = {"kind": "build", "algorithm": "first-fit", "build": "items"}
SWAP = {"kind": "swap", "instance": "a b\nb c\na c"}


@pytest.mark.parametrize(
    ("question", "way_out"),
    [
        ({}, 'Add a line like: kind = "trace"'),
        ({"kind": "essay"}, "Choose: trace, color, find, build, overflow, swap."),
        (GOOD | {"pionts": 2}, "Did you mean “points”?"),
        (GOOD | {"points": "2"}, "1,000, in digits with no quotation marks"),
        (GOOD | {"practice": True}, "Move it above the questions."),
        (GOOD | {"family": "random"}, "exactly one of"),
        (GOOD | {"find": "__import__('os')"}, "Write one like 2m − 1"),
        (GOOD | {"find": "7"}, 'Write find = "m"'),
        (GOOD | {"find": "optimum", "example": "tight-harmonic"}, "Use from 1 to 60."),
        (TRACE | {"algorithm": "vizing"}, "Choose: first-fit, next-fit"),
        (TRACE | {"items": 10**6}, "Use from 1 to 60."),
        (TRACE | {"items": "ten"}, "Items must be a whole number"),
        (TRACE | {"weights": "heavy", "items": 5}, "Try other weights"),
        ({"kind": "color", "instance": "a b 50"}, "capacity = 100"),
        ({"kind": "color", "instance": "a b 0.5\nb c x"}, "Line 2"),
        ({"kind": "color", "example": "petersen", "within": 3}, "Raise “within” from 3."),
        ({"kind": "overflow", "example": "odd-cycle"}, "Add a line like: colors ="),
        ({"kind": "overflow", "example": "odd-cycle", "colors": [1, 2, 1, 2, 3]}, "is proper"),
        ({"kind": "swap", "family": "clos"}, 'add weights = "unit"'),
        (SWAP | {"colors": [1, 2, 0]}, "is freed by no path"),
        (SWAP | {"colors": [1, 2, 0], "within": 3}, "already has a free color"),
        (BUILD | {"more": 3}, "Lower “more” to 2"),
        (BUILD | {"size": 17}, "from 2 to 16"),
    ],
)
def test_a_mistake_names_its_question_and_the_way_out(question, way_out):
    with pytest.raises(InputError, match=r"^Question 2: ") as error:
        sets.parse_set(toml(GOOD, question))
    assert way_out in str(error.value)


@pytest.mark.parametrize(
    ("text", "says"),
    [
        (toml(GOOD, GOOD) + "points = two", "Question 2, line 10: “points = two” is not TOML"),
        (toml(GOOD) + "text = " + "[" * 5000, "Question 1, line 6: this is not TOML"),
        (toml(GOOD) + "text = 2026-01-01", "Question 1: “text” must be text"),
        (toml(GOOD) + "points =\xa02", "Question 1, line 6 has a no-break space"),
        ("", "title = "),
        (toml(), "[[question]]"),
        (toml(GOOD).replace("[[question]]", "[question]"), "[[question]]"),
        (toml(*[GOOD] * 21), "Keep 20 at most"),
        ("version = 2\n" + toml(GOOD), "A newer wecolor"),
        ("practise = true\n" + toml(GOOD), "Did you mean “practice”?"),
        ("#" * 50_001, "50 kB"),
    ],
    ids=range(11),
)
def test_mistakes_in_the_whole_file(text, says):
    with pytest.raises(InputError) as error:
        sets.parse_set(text)
    assert says in str(error.value)


def test_every_question_that_the_page_offers_can_be_added():
    homework = sets.parse_set("\n".join([templates.OWN_SET, *templates.QUESTIONS.values()]))
    assert {question.kind.name for question in homework.questions} == set(KINDS)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "windows-1252"])
@pytest.mark.parametrize("line_end", ["\r\n", "\r"])
def test_a_set_is_the_same_however_an_editor_saved_it(encoding, line_end):
    text = toml(GOOD, title="Übung") + 'text = """Two\nlines"""\n'
    saved = text.replace("\n", line_end).encode(encoding)
    assert sets.parse_set(sets.decoded(saved)).edition == sets.parse_set(text).edition


def test_a_choice_may_have_capitals_and_a_title_any_unicode_form():
    question = TRACE | {"kind": "Trace", "algorithm": "First-Fit"}
    one, other = (sets.parse_set(toml(question, title=title)) for title in ("Ü", "U\u0308"))
    assert (one.edition, one.questions[0].kind.title) == (other.edition, "Trace First-Fit")


def test_an_edition_ignores_comments_and_layout_and_nothing_else():
    text = sets.ready_made("weighted")
    same = [text, "# Note\n" + text.replace(" = ", "=").replace("\n", "\r\n")]
    same.append(text.replace("practice = false", ""))
    other = [text.replace("points = 2", "points = 3", 1), sets.with_flag(text, "practice", True)]
    editions = [sets.parse_set(edit).edition for edit in same + other]
    assert [editions.count(edition) for edition in editions] == [3, 3, 3, 1, 1]


def test_a_link_carries_the_set_without_its_comments():
    homework = sets.parse_set(toml(GOOD | {"text": 'Zoë’s "x"\n\x7f'}) + "# The answer is 3")
    carried = links.from_code(links.code_in(f"https://x.example/a/{links.to_address(homework)}#"))
    assert sets.parse_set(carried).edition == homework.edition
    assert "answer" not in carried


def test_a_link_that_is_cut_or_too_large_is_refused():
    code = links.code_in(links.to_address(sets.parse_set(toml(GOOD))))
    for bad in code[:-5], "v1.", "../weighted", "v1." + packed(b" " * 10**6):
        with pytest.raises(InputError, match="damaged or was cut short"):
            links.from_code(bad)
