from fractions import Fraction

import numpy as np
import pandas as pd
import pytest

from tests.support import case
from wecolor import InputError, Instance, audit, check, color
from wecolor.debug import GIVEN

PATH = Instance.from_edges([("a", "b", 0.6), ("c", "d", 1), ("b", "c", 0.5), ("a", "b", 0.1)])


def test_overfull_bins_and_blanks_are_listed_under_their_own_names():
    found = audit(PATH, ["red", " ", "red", "red"])
    assert (found.proper, found.optimal, found.uncolored) == (False, False, (2,))
    assert found.violations == (("b", "red", Fraction(6, 5), (1, 3, 4)),)
    assert [step[:2] for step in found.steps] == [(0, 1), (2, 1), (3, 1)]
    assert {step.rule for step in found.steps} == set(GIVEN.rules)
    assert found.first_overflow == (2, "Edge 3 overfills its color at b: the load is 1.1.")
    assert found.verdict.endswith("it has 1 overfull bin and 1 uncolored edge.")
    assert found.standing.endswith("The optimum is 2, so no proper coloring has so few.")


@pytest.mark.parametrize(
    ("colors", "numbers"),
    [
        ([3, "3", 5.0, " 5 "], {3: 3, 5: 5}),
        (["red", 1, "blue", 3], {1: 1, 3: 3, "red": 2, "blue": 4}),
        ([2, 0, 1, 0], {0: 1, 1: 2, 2: 3}),
        ([10**12, 7, None, float("nan")], {7: 1, 10**12: 2}),
        (["007", "7", "nan", "7"], {7: 7, "007": 1, "nan": 2}),
    ],
)
def test_colors_get_small_distinct_numbers(colors, numbers):
    assert audit(PATH, colors).numbers == numbers


def test_a_proper_coloring_stands_against_the_best_known():
    wasteful, tight = audit(PATH, [1, 2, 3, 4]), audit(PATH, [1, 1, 2, 1])
    assert (wasteful.proper, wasteful.optimal, wasteful.best_known) == (True, False, 2)
    assert wasteful.standing == "Here m is 2. The optimum is 2, so 2 can be saved."
    assert tight.optimal and tight.first_overflow is None


def test_nothing_unproved_is_called_optimal():
    petersen = case("petersen")
    found = audit(petersen, color(petersen, "best", time_limit=0).colors, time_limit=0)
    assert found.lower_bound <= 4 <= found.best_known
    assert found.optimal == (found.lower_bound == found.colors_used == 4)
    assert found.optimal or "The best known is" in found.standing


def test_no_edges_and_too_few_colors():
    assert audit(Instance.from_edges([]), []).optimal
    with pytest.raises(InputError, match="4 edges but 1 color"):
        audit(PATH, [1])


@pytest.mark.parametrize("judge", [check, audit])
def test_the_blanks_of_numpy_and_pandas_are_no_colors(judge):
    for colors in (
        [1, 2, float("nan"), float("nan")],
        [1, 2, "", " "],
        np.array([1, 2, np.nan, np.nan], np.float32),
        pd.array([1, 2, None, None], dtype="Int64"),
    ):
        verdict = judge(PATH, colors)
        assert (verdict.proper, verdict.uncolored) == (False, (3, 4))


@pytest.mark.parametrize("judge", [check, audit])
def test_a_number_and_its_text_are_one_color(judge):
    assert judge(PATH, [1, "1", 1.0, " 1"]).violations == check(PATH, [1] * 4).violations != ()


@pytest.mark.parametrize("judge", [check, audit])
@pytest.mark.parametrize("colors", [dict.fromkeys(range(4), 1), {1, 2, 3, 4}, None])
def test_colors_with_no_order_are_refused(judge, colors):
    with pytest.raises(InputError, match="in arrival order"):
        judge(PATH, colors)
