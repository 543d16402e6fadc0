"""Links, and the files of each released format version, which must open for ever."""

import base64
import zlib
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

import wecolor
from tests.support import ROOT, instances
from wecolor import InputError, Instance
from wecolor.formats import ReadOptions, read_path
from wecolor.formats.links import MAX_LENGTH, MODES, from_fragment, to_fragment
from wecolor.model.document import Document, Replay
from wecolor.model.options import Options
from wecolor.model.steps import Step

RELEASED = ROOT / "tests" / "released"
LINK = (RELEASED / "v1.link").read_text().strip()
SAVED = Document(
    Instance.from_edges(
        [("Zoë", "=1+1", Fraction(1, 3)), ("=1+1", "007", 0.7), ("Zoë", "=1+1", 0.25)],
        ["Zoë", "=1+1", "007", "alone"],
    ),
    "Saved",
    {"Zoë": (0, 0), "=1+1": (300, 40.5), "007": (600, 0), "alone": (300, 400)},
    (1, 2, 2),
    Replay("best", Options(5, "007"), 2, tuple(map(Step, (0, 1, 2), (1, 2, 2), ["found"] * 3))),
)


def packed(text):
    return "v1." + base64.urlsafe_b64encode(zlib.compress(text)).decode()


def test_version_1_opens_whole():
    assert from_fragment(LINK) == (SAVED, "predict")
    assert read_path(RELEASED / "v1.json", ReadOptions()).document == SAVED
    for name in "v1.csv", "v1.graphml":
        document = read_path(RELEASED / name, ReadOptions()).document
        assert (document.instance.edges, document.colors) == (SAVED.instance.edges, SAVED.colors)
        assert set(document.instance.vertices) == set(SAVED.instance.vertices)


@given(instances(max_edges=12), st.text(max_size=8), st.sampled_from(MODES), st.data())
def test_a_link_reads_back(instance, name, mode, data):
    place = st.tuples(st.floats(-1e4, 1e4), st.integers(-999, 999))
    positions = {vertex: data.draw(place) for vertex in instance.vertices}
    replay = Replay("next-fit", step=data.draw(st.integers(0, instance.size)))
    document = Document(instance, f"a{name}", positions, None, replay)
    assert from_fragment(to_fragment(document, mode)) == (document, mode)


def test_a_link_cut_or_changed_anywhere_never_opens_something_else():
    body = LINK.split("&")[0]
    for i in range(len(body) - 1):
        for broken in body[:i], body[:i] + "AB"[body[i] == "A"] + body[i + 1 :]:
            try:
                assert from_fragment(broken)[0] == SAVED
            except InputError as error:
                assert "link" in str(error)


@pytest.mark.parametrize(
    ("fragment", "message"),
    [
        ("v1." + "A" * MAX_LENGTH, "larger than any"),
        (packed(b" " * 5_000_000), "larger than any"),
        (packed(b"[" * 5_000), "cannot be opened"),
        (packed(b'{"format": "wecolor", "version": 1}'), "damaged"),
        ("v2.AAAA", "version 2"),
        ("v1.é", "damaged"),
        (LINK + "x", "damaged"),
    ],
    ids=["long", "bomb", "deep", "hollow", "newer", "not base64", "mode"],
)
def test_a_bad_link_is_refused_with_the_cause(fragment, message):
    with pytest.raises(InputError, match=message):
        from_fragment(fragment)


def test_a_large_instance_gets_no_link():
    assert to_fragment(Document(wecolor.generate("random", vertices=99, edges=5_000))) is None
