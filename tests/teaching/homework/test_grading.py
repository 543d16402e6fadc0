"""Hand-ins, zips and the table of marks."""

import csv
import io
import random
import zipfile
from fractions import Fraction

import pytest

from tests.teaching.homework.support import key_file, toml, zipped
from wecolor.teaching.homework import archives, grading, sets
from wecolor.teaching.homework.archives import File

QUESTIONS = [
    {"kind": "trace", "algorithm": "first-fit", "family": "bin-packing", "items": 8, "points": 4},
    {"kind": "find", "find": "optimum", "example": "odd-cycle", "points": 1.5},
]
SET = sets.parse_set(toml(*QUESTIONS))
ANN = key_file(SET, "Ann", "ann.json")


def rows(*files):
    return grading.grade(SET.toml, files).rows


def test_a_score_in_the_file_earns_nothing():
    (row,) = rows(key_file(SET, "Ann", answers=[None, 3], points=5.5, score=100))
    assert (row.points, row.problem) == (1.5, None)


def test_two_hand_ins_under_one_name_are_both_marked_and_flagged():
    found = rows(ANN, key_file(SET, "Bob"), key_file(SET, " ANN", answers=[None, 3]))
    assert [(row.points, "Duplicate" in (row.problem or "")) for row in found] == [
        (5.5, True),
        (5.5, False),
        (1.5, True),
    ]


def test_one_id_under_two_names_is_flagged():
    found = rows(
        key_file(SET, "Ann", id="s1"), key_file(SET, "Anne", id="S1"), key_file(SET, "Bob")
    )
    assert [row.problem for row in found] == ["Duplicate: 2 hand-ins have the same ID."] * 2 + [
        None
    ]


def test_progress_counts_the_files_in_a_zip():
    reports = []
    grading.grade(SET.toml, [zipped(ANN, File("b")), ANN], reports.append)
    assert [(report.done, report.total) for report in reports] == [(0, 3), (1, 3), (2, 3)]


def test_whole_numbers_may_be_written_with_a_point():
    trace = [float(color) for color in SET.sheet("Ann")[0].key]
    assert rows(key_file(SET, "Ann", answers=[trace, 3.0]))[0].points == 5.5


def test_a_damaged_answer_costs_only_its_question():
    (row,) = rows(key_file(SET, "Ann", answers=[{"a": 1}, 3]))
    assert (row.points, row.problem) == (1.5, "Question 1: damaged in the file, and given 0.")


def bad_files():
    edited = sets.parse_set(toml(*QUESTIONS).replace("1.5", "2"))
    bomb = File("bomb.json", b" " * 20_000_000)
    yield File("x", ANN.content[:-9]), "damaged or cut short"
    yield File("x", b""), "damaged or cut short"
    yield File("x", b"%PDF-\xff"), "not a hand-in"
    yield File("x", b"[" * 90_000), "not a hand-in"
    yield File("x", b'{"format": "wecolor"}'), "not a hand-in"
    yield bomb, "limit of 100 kB"
    yield key_file(SET, "Bob", version=2), "A newer wecolor"
    yield key_file(SET, "Bob", version="1"), "damaged"
    yield key_file(SET, "Bob", student=" "), "name is missing"
    yield key_file(SET, "Bob", student="B" * 101), "over 100 characters"
    yield key_file(SET, "Bob", id="\ud800"), "damaged"
    yield key_file(SET, "Bob", answers=[float("nan"), 3]), "damaged"
    yield key_file(SET, "Bob", answers=[]), "damaged"
    yield key_file(sets.parse_set(toml(*QUESTIONS, title="Other")), "Ann"), "another set, “Other”"
    yield key_file(edited, "Ann"), "another edit"
    for flag, says in ("practice", "was practice"), ("ask_id", "asked for an ID"):
        yield key_file(sets.parse_set(sets.with_flag(SET.toml, flag, True)), "Ann"), says
    yield zipped(), "empty"
    yield zipped(bomb), "limit of 100 kB"
    yield File("x.zip", zipped(ANN).content[:-30]), "zip is damaged"
    yield zipped(ANN, method=zipfile.ZIP_BZIP2), "Unpack it first"
    yield zipped(zipped(zipped(zipped(ANN)))), "only 3 deep"
    yield zipped(File("[Content_Types].xml"), File("word/document.xml")), "office document"
    yield zipped(*(File(f"{i}") for i in range(archives.MAX_FILES + 1))), "5,000 files"


def test_a_bad_file_gets_a_row_that_says_so_and_the_others_are_marked():
    files, problems = zip(*bad_files())
    *bad, good = rows(*files, ANN)
    assert (good.points, good.problem) == (5.5, None)
    for row, problem in zip(bad, problems, strict=True):
        assert row.points is None
        assert problem in row.problem


def test_zips_in_a_zip_share_its_limit():
    large = File("large.zip", b" " * 60_000_000)
    found = rows(zipped(large, large._replace(name="more.zip"), ANN))
    assert ["100 MB" in (row.problem or "") for row in found] == [False, True, False]


def test_a_course_sites_zip_is_read_in_memory(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    found = rows(
        zipped(
            File("Ann_1_assignsubmission_file/"),
            ANN._replace(name="Ann_1_assignsubmission_file/hand-in.json"),
            File("__MACOSX/._hand-in.json", b"\0"),
            zipped(key_file(SET, "Bob", "../../b.json"), File(".DS_Store"), name="bob.zip"),
        )
    )
    assert [(row.file, row.points) for row in found] == [
        ("all.zip/Ann_1_assignsubmission_file/hand-in.json", 5.5),
        ("all.zip/bob.zip/../../b.json", 5.5),
    ]
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("file", [ANN, zipped(ANN)], ids=["loose", "zipped"])
def test_no_change_of_a_byte_stops_the_marking(file):
    dice = random.Random(0)
    for _ in range(300):
        content = bytearray(file.content)
        content[dice.randrange(len(content))] = dice.randrange(256)
        for row in rows(file._replace(content=bytes(content))):
            assert row.problem or 0 <= row.points <= 5.5


def test_the_csv_keeps_names_as_text_and_the_worst_question_comes_first():
    found = rows(key_file(SET, "=Zoë+1", "@a", id="007", answers=[None, 3]), ANN, File("x", b"?"))
    text = grading.to_csv(SET, found)
    table = list(csv.reader(io.StringIO(text.removeprefix("\ufeff"))))
    assert [line[:7] for line in table] == [
        ["file", "student", "id", "points", "out_of", "question_1", "question_2"],
        ["'@a", "'=Zoë+1", "'007", "1.5", "5.5", "0", "1.5"],
        ["ann.json", "Ann", "", "5.5", "5.5", "4", "1.5"],
        ["x", "", "", "", "5.5", "", ""],
    ]
    assert grading.worst_first(SET, found) == [(1, Fraction(1, 2)), (2, 1)]
