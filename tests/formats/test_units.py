"""The user's units are kept beside the weights, which stay parts of 1."""

import json
from dataclasses import replace
from fractions import Fraction

import pytest

from tests.formats.support import SAMPLES, load, reading, refusal
from tests.formats.test_links import RELEASED, SAVED
from wecolor.formats import WRITERS
from wecolor.formats.links import from_fragment, to_fragment
from wecolor.model.document import Document


@pytest.mark.parametrize(
    ("text", "options", "capacity"),
    [
        ("a b 0.5", {}, 1),
        ("a b 39", {"capacity": 150}, 150),
        ("a b 3\nb c 7.5\nc c 9", {"capacity": "max"}, Fraction(15, 2)),
        ("a b", {"capacity": 4}, 4),
        (SAMPLES["bpplib.txt"], {}, 100),
        (SAMPLES["bpplib.txt"], {"capacity": 200}, 200),
        (SAMPLES["bpplib.txt"], {"unit_weights": True}, 1),
        (SAMPLES["demands.txt"], {"capacity": "max"}, 100),
        (SAMPLES["orlib.txt"], {}, 100),
        ("a b 1e-400", {"capacity": "9e400"}, 9 * 10**400),
    ],
)
def test_the_capacity_is_kept_and_saved(text, options, capacity):
    document = reading(text, "x", **options).document
    saved = WRITERS[".json"](document)
    for back in document, reading(saved).document, from_fragment(to_fragment(document))[0]:
        assert (back.instance, back.instance.capacity) == (document.instance, capacity)
    assert all(0 <= Fraction(weight) <= 1 for *_, weight in json.loads(saved)["edges"])


def test_options_on_a_saved_file_keep_its_units():
    saved = WRITERS[".json"](Document(load("a b 30\nb a 60", capacity=150)))
    rescaled = load(saved, capacity="max")
    assert (rescaled.weights, rescaled.capacity) == ((Fraction(1, 2), 1), 60)
    assert load(saved, two_sided=True).capacity == 150
    assert load(saved, unit_weights=True).capacity == 1


def test_released_samples_with_units_a_view_and_moves_open_whole():
    expected = replace(SAVED, replay=replace(SAVED.replay, view="matrix", moves=(2, 1)))
    linked, _ = from_fragment((RELEASED / "v1-units.link").read_text().strip())
    for document in linked, reading((RELEASED / "v1-units.json").read_bytes()).document:
        assert (document, document.instance.capacity) == (expected, 60)


@pytest.mark.parametrize(
    "field",
    [
        *(f'"capacity": {value}' for value in ("0", '"-1"', '"x"', "null", "true", "[]")),
        *(f'"replay": {{"algorithm": "best", "moves": {m}}}' for m in ("[0]", "[1, 1]", "1")),
    ],
)
def test_a_damaged_field_is_refused(field):
    start = '{"format": "wecolor", "version": 1, "vertices": [], "edges": [["a", "b", 1]], '
    assert "damaged" in str(refusal(start + field + "}"))
