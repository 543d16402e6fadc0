"""An error is data, which the commands, the app and Python each word for themselves."""

import copy
import pickle

import pytest

from tests.formats.support import reading, refusal
from wecolor import InputError
from wecolor.cli.shared import as_flag
from wecolor.errors import Choice

CAUSE = "the weight “8” is over the capacity of 1."


def test_the_fields():
    error = refusal("a b 1\n\na b 8", "calls.txt")
    assert (error.file, error.line, error.cause) == ("calls.txt", 3, CAUSE)
    assert error.choice == Choice("capacity", ("max",))
    assert refusal('[["a", "b", 8]]').line is None


def test_each_caller_words_the_way_out():
    error = refusal("a b 8")
    start = f"Line 1: {CAUSE} To divide every weight by the largest, 8, use"
    assert str(error) == f"{start} capacity='max'."
    assert error.worded(as_flag) == f"{start} --capacity max."
    assert error.worded(None) == f"Line 1: {CAUSE}"


def test_a_name_that_looks_like_advice_is_left_whole():
    assert "“x. Use --weight”" in refusal('a,b,0.5\na,b,"x. Use --weight"').worded(None)


def test_each_caller_words_a_notice():
    found = reading("from,to,order\na,b,1")
    assert found.document.instance.notices[0].endswith("use weight='order'.")
    assert found.worded(as_flag).instance.notices[0].endswith("use --weight order.")
    assert found.worded(None).instance.notices[0].endswith("every edge weighs 1.")


@pytest.mark.parametrize(
    "error", [refusal("a b 8", "calls.txt"), InputError("Mine.", Choice("sheet", ("A",)))]
)
def test_an_error_survives_pickling(error):
    for twin in pickle.loads(pickle.dumps(error)), copy.deepcopy(error):
        assert (str(twin), vars(twin)) == (str(error), vars(error))
