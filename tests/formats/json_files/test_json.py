"""JSON as a syntax: exact numbers, repeated keys, and damage at any depth."""

import json
import random
from fractions import Fraction

import pytest

from tests.formats.support import edges, load, refusal
from wecolor import InputError
from wecolor.formats import ReadOptions
from wecolor.formats.json_files.parser import parse
from wecolor.formats.json_files.watcher import Watcher

FINE = "0.1000000000000000000001"


@pytest.mark.parametrize("before", [0, 50])
@pytest.mark.parametrize(
    "start",
    [
        "{",
        '{"graph": {"format": "wecolor"},',
        '{"format": "wecolor", "version": 1, "vertices": [],',
    ],
)
def test_numbers_are_exact(start, before):
    others = '["a", "b", 1],' * before
    text = f'{start} "edges": [{others} ["a", "b", {FINE}], ["a", "b", 1e-400]]}}'
    assert load(text).weights[-2:] == (Fraction(FINE), Fraction("1e-400"))


@pytest.mark.parametrize("before", [0, 50])
def test_a_key_with_two_values_is_refused(before):
    start = "[" + '["a", "b", 1],\r' * before + '{"from": "a", "to": "b", "weight": 1, "weight": '
    assert f"Line {before + 1}: an object has two values for “weight”" in str(
        refusal(start + "0.5}]")
    )
    assert load(start + "1}]").size == before + 1


def test_a_second_list_of_edges_does_not_hide_the_first():
    assert "two values for “edges”" in str(refusal('{"edges": [[1, 2]], "edges": [[2, 3]]}'))


@pytest.mark.parametrize("word", ["NaN", "Infinity", "-Infinity"])
def test_what_is_no_number_matters_only_in_a_weight(word):
    assert f"“{word}” is not a number" in str(refusal(f'[["a", "b", {word}]]'))
    assert edges(f'[["a", "b", {{"cost": {word}, "weight": 0.5}}]]') == "a b 1/2"


def test_edges_with_their_attributes_under_data_are_not_nodes():
    assert edges('[{"source": "a", "target": "b", "data": {"weight": 0.5}}]') == "a b 1/2"


def test_only_the_start_of_an_unused_list_is_kept():
    data = parse('{"x": [' + "[], " * 100_000 + "[]]}", Watcher(ReadOptions(), 100), ())
    assert 0 < len(data["x"]) < 20_000
    assert load('{"x": [' + "[], " * 100_000 + '[]], "edges": [[1, 2]]}').size == 1


def test_the_parser_agrees_with_pythons_on_damaged_text():
    data = {"a": [{"b": [1, 2.5, None]}, {}, [], "x,]", *range(30), {"c": [True]}], "dd": {}}
    clean, rng, outcomes = json.dumps(data, indent=1), random.Random(1), set()
    for _ in range(2000):
        at = rng.randrange(len(clean))
        text = clean[:at] + rng.choice(["", *'[]{},:" 1']) + clean[at + rng.randrange(3) :]
        try:
            expected = json.loads(text, parse_float=str)
        except ValueError:
            expected = "refused"
        try:
            found = parse(text, lambda batch: True, ())
        except InputError:
            found = "refused"
        assert found == expected, text
        outcomes.add(found == "refused")
    assert outcomes == {True, False}
