"""Bin-packing files become two vertices."""

import re

import pytest

from tests.formats.support import edges, notices, reading, refusal, sizes
from wecolor.errors import Choice

OR_LIBRARY = "2\n one\n 100.0 2 1\n50.0\n25\n two\n 10 1 1\n3\n"


@pytest.mark.parametrize(
    "text",
    [
        "3\n100\n50\n50\n25",
        "3,\n100,\n50,\n50,\n25,",
        "Test 7\n\n3\n100\n50\n50\n25",
        "3\n100,0\n50,0\n50,0\n25,0",
        "2\n100\n50 2\n25\t1",
        "2;\n100;\n50;2\n25;1",
        "2,\n100,\n50,2\n25,1",
        "3 100\n50\n50\n25",
        "u3_00\n100 3 2\n50\n50\n25",
        "1\nu3_00\n100,0 3 2\n50,0\n50,0\n25,0",
        "0.5\n1/2\n25%",
        "0.5 0.5 0.25",
        "0.5, 0.5, 0.25",
        "[0.5, 0.5, 0.25]",
        "Weight\n0.5\n0.5\n0.25",
        "Weight\n0,5\n0,5\n0,25",
        "item,size\nbolt,0.5\nnut,0.5\npin,0.25",
        "size;demand\n0,5;2\n0,25;1",
    ],
)
def test_the_same_items(text):
    assert sizes(text) == "1/2 1/2 1/4"


def test_only_a_number_overrides_the_capacity():
    text = "2\n100\n50\n25"
    assert sizes(text, capacity="max") == "1/2 1/4"
    assert sizes(text, capacity=200) == "1/4 1/8"
    assert sizes(text, unit_weights=True) == "1 1"
    assert refusal("2\n100\n150\n25").choice == Choice("capacity", ("150",))


def test_a_plain_list_needs_a_capacity():
    assert refusal("30\n50\n70\n20").choice == Choice("capacity", ("max",))
    assert sizes("4 8 1 4 2", capacity=8) == "1/2 1 1/8 1/2 1/4"


def test_a_list_that_looks_like_bpplib():
    assert Choice("format", ("bin-packing", "sizes")) in reading("2\n8\n4\n2").choices
    assert sizes("2\n8\n4\n2", format="sizes", capacity=8) == "1/4 1 1/2 1/4"


def test_a_wrong_count_is_never_passed_over():
    error = refusal("5\n100\n50\n25")
    assert "declares 5 items but has 2" in str(error)
    assert error.choice == Choice("format", ("sizes",))
    assert "declares 5 items but has 2" in notices("5\n100\n50\n25", capacity=100)
    assert "declares 5" in str(refusal("5\n100\n50\n25", format="bpplib", capacity=100))


def test_sizes_that_could_be_edges_need_a_choice():
    text = "0,5\n0,25"
    assert refusal(text).choice == Choice("format", ("sizes", "table"))
    assert sizes(text, format="sizes") == "1/2 1/4"
    assert edges(text, format="table").count(";") == 1


def test_or_library_instances():
    assert refusal(OR_LIBRARY).choice == Choice("instance", ("one", "two"))
    assert sizes(OR_LIBRARY, instance="one") == "1/2 1/4"
    assert reading(OR_LIBRARY, instance="TWO").choices == (Choice("instance", ("two", "one")),)
    assert refusal(OR_LIBRARY, instance="three").choice == Choice("instance", ("one", "two"))


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("0.5\nheavy\n0.25", "Line 2.*“heavy”"),
        ("2\n100\n50\n-5", "Line 4.*negative"),
        ("2\n0\n50\n25", "capacity must be more than 0"),
        ("3\n100\n50 2\n25 1", "Line 1.*declares 3 sizes.*has 2"),
        ("2\n100\n50 2\n25 1.5", "Line 4.*“1.5”"),
        ("0.5\n0.25\n0.1\n0.1 0.2", "Line 4"),
        ("1\none\n100 3 1\n50\n25", "Line 3.*declares 3 items, but has 2"),
        (OR_LIBRARY.replace("100.0 2", "100.0 1"), "Line 6.*Check the count"),
    ],
)
def test_errors(text, says):
    assert re.search(says, str(refusal(text)))
