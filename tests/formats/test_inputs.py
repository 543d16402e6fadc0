"""The awkward files in tests/inputs give what expected.csv says."""

import csv

import pytest

import wecolor
from tests.support import INPUTS

with (INPUTS / "expected.csv").open(newline="") as file:
    ROWS = list(csv.DictReader(file))


@pytest.mark.parametrize("row", ROWS, ids=lambda row: row["file"])
def test_file(row):
    path = INPUTS / row["file"]
    if row["or_error_says"]:
        with pytest.raises(wecolor.InputError, match=f"(?i){row['or_error_says']}"):
            wecolor.read(path)
    else:
        colors = wecolor.color(wecolor.read(path), "first-fit").colors
        assert colors == list(map(int, row["first_fit_colors"].split()))


def test_every_file_is_listed():
    assert {row["file"] for row in ROWS} == {p.name for p in INPUTS.iterdir()} - {"expected.csv"}


def test_names_stay_text():
    assert wecolor.read(INPUTS / "names-stay-text.csv").vertices == ("007", "NA", "7", "null")


@pytest.mark.parametrize("name", ["absent.csv", ""])
def test_a_path_that_is_no_file(tmp_path, name):
    with pytest.raises(wecolor.InputError, match="Cannot read"):
        wecolor.read(tmp_path / name)
