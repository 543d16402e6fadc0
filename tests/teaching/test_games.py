"""Beat the adversary, and Be the adversary."""

import random
import re
from fractions import Fraction

import pytest

from tests.teaching.test_lessons import words
from wecolor.teaching.lessons.contents import screen_at
from wecolor.teaching.lessons.screen import screen_data, task_of


def play(game, subject, moves, **state):
    address = {"game": f"{game}-the-adversary", "subject": subject, "moves": moves} | state
    return screen_data(screen_at(address), address)


@pytest.mark.parametrize(
    ("subject", "moves", "outcome"),
    [
        ("bin-packing", "1,1,2", "2 bins where 1 would do. The trap closed at move 3,"),
        ("bin-packing", "1," * 6 + "2,3,4,5,2,3", "5 bins where 3 would do.*move 10,"),
        ("bin-packing", "1," * 6 + "2,2,3,3,4,4,5,6,7,8,9,10", "10 bins where 6.*move 12,"),
        ("edge-coloring", "1,2,1,3,1,2,2,1,3,4,5", "5 colors where 3 would do.*move 8,"),
        ("edge-coloring", "1,2,3,4,5,1", "5 colors where 2 would do.*move 5,"),
    ],
)
def test_the_end_shows_the_optimum_and_the_move_that_closed_the_trap(subject, moves, outcome):
    data = play("beat", subject, moves)
    assert re.search(outcome, words(data, "remark"))
    assert [picture["title"].split(":")[0] for picture in data["pictures"]] == [
        "Yours",
        "The optimum",
    ]


def test_a_move_with_no_room_is_shown_and_not_kept():
    data = play("beat", "bin-packing", "1," * 6 + "1")
    assert (data["moves"], data["pictures"][0]["trying"]) == (["1"] * 6, 1)
    assert play("beat", "bin-packing", "1,x,0,-3,1")["moves"] == ["1", "1"]
    assert play("beat", "bin-packing", "1,2,3,4")["moves"] == ["1", "2"]


@pytest.mark.parametrize("degree", "234")
def test_any_play_against_the_stars_ends_and_can_be_drawn(degree):
    dice, moves, enough = random.Random(degree), [], 2 * int(degree) - 1
    while not (data := play("beat", "edge-coloring", ",".join(moves), degree=degree))["solved"]:
        assert len(data["pictures"][0]["layout"]["points"]) > int(degree)
        moves = [*data["moves"], *(str(dice.randint(1, enough)) for _ in range(3))]
    assert len(set(data["moves"])) >= enough


@pytest.mark.parametrize(
    ("subject", "against", "moves", "ratio", "worst"),
    [
        ("bin-packing", "first-fit", "40,40,60,60", Fraction(3, 2), "1.7"),
        ("bin-packing", "next-fit", "50,1," * 5, Fraction(5, 3), "2"),
        ("edge-coloring", "", "a-b,c-d,d-e,b-e", Fraction(3, 2), "2"),
        ("weighted", "next-fit", "a-b:0.1,a-c:1/10,a-d:.1", 3, "grows with the neighbors"),
        ("weighted", "best-fit", "a-b:0.6,a-c:0.6", 1, "no limit"),
    ],
)
def test_the_ratio_stands_beside_the_worst_case(subject, against, moves, ratio, worst):
    own, known = play("be", subject, moves, against=against)["pictures"][2]["rows"]
    assert (own["end"], known["text"]) == (float(ratio), worst)


@pytest.mark.parametrize(
    ("subject", "moves", "problem"),
    [
        ("bin-packing", "40,101", "at most 100"),
        ("bin-packing", "40,<b>", "at most 100"),
        ("bin-packing", "40,1e-300", "over 0"),
        ("edge-coloring", "a-b,a-a", "two different vertices"),
        ("edge-coloring", "a-b,a-zz", "two different vertices"),
        ("weighted", "a-b:1,a-c:2", "at most 1."),
    ],
)
def test_a_bad_move_is_refused_and_the_others_stay(subject, moves, problem):
    data = play("be", subject, moves)
    assert problem in words(data, "remark")
    assert data["moves"] == moves.split(",")[:1]


def test_a_game_has_a_limit():
    data = play("be", "bin-packing", "7," * 500)
    assert (len(data["moves"]), data["missed"]) == (60, True)


def test_two_ends_block_no_more_than_they_may():
    screen = screen_at({"course": "edge-coloring", "screen": "10"})
    task = task_of(screen, {"degree": "3", "moves": "u1,u2,u3,v2,v2,v1,w4,u9"})
    assert (task.moves, task.free, task.solved) == (["u2", "u3", "v1"], 4, False)
