"""Files as people type them give what samples/expected.csv says, and advice leads to the truth."""

import csv
import io
import json
import re
import shlex
from pathlib import Path

import pytest

import wecolor
from tests.formats.support import edges, refusal
from wecolor.cli import main
from wecolor.errors import Setting

SAMPLES = Path(__file__).with_name("samples")
with (SAMPLES / "expected.csv").open(newline="", encoding="utf-8") as file:
    ROWS = list(csv.DictReader(file))


def saved(arguments, tmp_path):
    """The instance that the command reads, or None if it refuses."""
    out = tmp_path / "out.json"
    status = main(["color", *arguments, "-a", "next-fit", "--time-limit", "0", "-o", str(out)])
    return None if status else wecolor.read(out)


@pytest.mark.parametrize("row", ROWS, ids=lambda row: row["file"])
def test_sample(row, tmp_path, capsys):
    arguments = [str(SAMPLES / row["file"]), *shlex.split(row["flags"])]
    if (instance := saved(arguments, tmp_path)) is None:
        message = capsys.readouterr().err
        assert row["or_error_says"] and row["or_error_says"] in message.lower()
        if not row["edges"]:
            return
        instance = saved(arguments + re.search(r"--format \w+", message)[0].split(), tmp_path)
    assert " ".join(map(str, instance.weights)) == row["weights"]
    assert (len(instance.vertices), instance.size) == (int(row["vertices"]), int(row["edges"]))


def test_standard_input(monkeypatch, capsys):
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO("ж -> я: 0.5".encode("koi8-r"))))
    assert main(["color", "-", "--encoding", "koi8-r", "-a", "next-fit", "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["colors"] == [1]


@pytest.mark.parametrize(
    ("text", "first", "second"),
    [
        ("AB 0.5\nBC 0.25", "A B 1/2; B C 1/4", "a b 1/2; a b 1/4"),
        ('{"a-b": 0.5, "b-c": 0.25}', "a b 1/2; b c 1/4", "a b 1/2; a b 1/4"),
        ("w(v1v2) = 0.5\nw(v2v3) = 0.25", "v1 v2 1/2; v2 v3 1/4", "a b 1/2; a b 1/4"),
        ("item-1 0.5\nitem-2 0.25", "a b 1/2; a b 1/4", "item 1 1/2; item 2 1/4"),
        ("(4, 8, 1)", "a b 1/2; a b 1; a b 1/8", "4 8 1"),
        (
            "(1, 2) (3, 4)\n(5, 6) (7, 8)",
            "1 2 1; 3 4 1; 5 6 1; 7 8 1",
            "(1, 2) (3, 4) 1; (5, 6) (7, 8) 1",
        ),
        ("[ann-bo, cy-di]", "ann bo 1; cy di 1", "ann-bo cy-di 1"),
        ("[[0 1 1]\n [1 0 0]\n [1 1 0]]", "1 2 1; 1 3 1; 2 1 1; 3 1 1; 3 2 1", "0 1 1; 1 0 0"),
        (
            ".5 0 0\n.25 .5 0",
            "1 (source) 1 (target) 1/2; 2 (source) 1 (target) 1/4; 2 (source) 2 (target) 1/2",
            "a b 1/2; a b 0; a b 0; a b 1/4; a b 1/2; a b 0",
        ),
        (
            "3\n3\n1 2\n2 3\n3 1",
            "1 2 1; 2 3 1; 3 1 1",
            "a b 1/3; a b 1/3; a b 2/3; a b 2/3; a b 2/3; a b 1",
        ),
        ("E1 = [(a, b), (b, c)]\nE2 = [(c, d), (d, a)]", "a b 1; b c 1", "c d 1; d a 1"),
        ("a~b 0.5\nb~c 0.25", "a b 1/2; b c 1/4", "a b 1/2; a b 1/4"),
        ("```\na b\n```\nor\n```\nc d\n```", "a b 1", "c d 1"),
    ],
    ids=range(13),
)
def test_each_reading_that_an_error_offers_is_what_it_says(text, first, second):
    option, values = refusal(text).choice
    assert [followed(text, {option: value}) for value in values] == [first, second]


def followed(text, options):
    """The edges, after taking any further advice."""
    try:
        return edges(text, **options)
    except wecolor.InputError as error:
        assert error.choice.option not in options
        return followed(text, options | {error.choice.option: error.choice.values[0]})


@pytest.mark.parametrize(
    ("text", "advice", "corrected", "expected"),
    [
        (
            "new-york-boston 0.5\na-b 1",
            "quotation marks",
            '"new-york"-boston 0.5\na-b 1',
            "new-york boston 1/2; a b 1",
        ),
        (
            "new-york-boston\na-b",
            "Join the ends with “->”",
            "new-york->boston\na-b",
            "new-york boston 1; a b 1",
        ),
        ("f(x b 0.5", "quotation marks", '"f(x" b 0.5', "f(x b 1/2"),
        ("a: b, c", "each edge once", "a b\na c", "a b 1; a c 1"),
        ("3 0.5\n2 0.25", None, "count size\n2 0.5\n1 0.25", "a b 1/2; a b 1/2; a b 1/4"),
        (",a,b\na,0,0.5\nb,NaN,0", "Write 0", ",a,b\na,0,0.5\nb,0,0", "a b 1/2"),
    ],
    ids=range(6),
)
def test_a_correction_that_an_error_asks_for_works(text, advice, corrected, expected):
    error = refusal(text)
    if advice is None:  # It first asks what the rows are.
        error, advice = refusal(text, format=error.choice.values[0]), "“count size”"
    assert advice in " ".join(way for way in error.way_out if not isinstance(way, Setting))
    assert edges(corrected) == expected


def test_a_capacity_tips_names_with_whole_numbers():
    assert edges("bolt 5\nnut 2") == "bolt 5 1; nut 2 1"
    assert edges("bolt 5\nnut 2", capacity=10) == "a b 1/2; a b 1/5"
    assert edges("bolt 5\nnut 2", capacity=10, format="table") == "bolt 5 1/10; nut 2 1/10"


def test_parse_takes_only_text():
    assert wecolor.parse("Zoë-b 5", capacity=10).edges[0][:2] == ("Zoë", "b")
    for value in b"a b", [("a", "b")], "\ud800 b":
        with pytest.raises(wecolor.InputError):
            wecolor.parse(value)
