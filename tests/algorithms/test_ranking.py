"""The sentences that a comparison leads with."""

import pytest

import wecolor
from tests.support import case
from wecolor.results.ranking import answer


@pytest.mark.parametrize(
    ("name", "said"),
    [
        ("shannon-triangle", "Every algorithm uses 6 colors. That is optimal."),
        (
            "vizing-fan",
            "Gajjala–Khan and Vizing did best, with 5 colors. That is 1 more than the optimum, 4. "
            "Every online algorithm uses 6.",
        ),
        (
            "tree-harmonic-exceeds",
            "First-Fit Decreasing and Best-Fit Decreasing did best, with 12 colors. That is "
            "optimal. The best online: Next-Fit, First-Fit and 2 others, with 16.",
        ),
    ],
)
def test_the_winners_and_their_distance_from_the_optimum(name, said):
    assert " ".join(answer(wecolor.compare(case(name)).results)) == said


def test_an_optimum_that_is_not_proved_is_given_as_a_range():
    hard = wecolor.generate("planted", vertices=40, optimum=30, seed=5)
    results = [wecolor.color(hard, name, time_limit=0) for name in ("next-fit", "first-fit")]
    used = results[1].colors_used
    assert answer(results) == (
        f"First-Fit did best, with {used} colors.",
        f"That is at most {used - 30} more than the optimum, which is 30–{used}.",
    )
