"""The rules that hold for every format."""

import gzip
import io
from fractions import Fraction

import pytest

from tests.formats.support import PATH, SAMPLES, UNWEIGHTED, edges, load, reading, refusal, workbook
from wecolor.errors import Choice, InputError
from wecolor.formats import ReadOptions, read_bytes
from wecolor.model.structure import classify

ALL = SAMPLES | UNWEIGHTED
RESAVED = {
    "marked": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.encode("utf-16"),
    "unmarked utf-16": lambda text: text.encode("utf-16-be"),
    "utf-32": lambda text: text.encode("utf-32"),
    "windows": lambda text: text.replace("\n", "\r\n").encode("cp1252") + b"\x1a",
    "old mac": lambda text: text.replace("\n", "\r").encode(),
    "blank lines": lambda text: ("\n\n" + text.replace("\n", "\n\n")).encode(),
    "stray spaces": lambda text: (" " + text.replace("\n", " \t\n ")).encode(),
    "no last line end": lambda text: text.rstrip().encode(),
    "pasted from Markdown": lambda text: f"```text\n{text}```\n".encode(),
    "gzip": lambda text: gzip.compress(text.encode()),
}


@pytest.mark.parametrize("name", SAMPLES)
def test_samples(name):
    found = reading(SAMPLES[name], f"some/{name}.gz").document
    assert list(found.instance.weights) == PATH
    assert found.name == name.partition(".")[0]
    assert load(SAMPLES[name], unit_weights=True).weights == (1, 1)


@pytest.mark.parametrize("name", ALL)
def test_resaving_changes_nothing(name):
    clean = load(ALL[name], name)
    for way, resave in RESAVED.items():
        assert load(resave(ALL[name]), name) == clean, way


@pytest.mark.parametrize("name", ALL)
def test_content_comes_before_the_extension(name):
    assert load(ALL[name]) == load(ALL[name], "x.csv") == load(ALL[name], name)


@pytest.mark.parametrize("extension", ["json", "gml", "graphml", "net", "xlsx", "gz"])
def test_a_table_under_another_extension(extension):
    assert edges("a b 0.5", f"x.{extension}") == edges("from,to,w\na,b,.5", f"x.{extension}")


def test_a_stream():
    assert read_bytes(io.BytesIO(b"a b 1"), "", ReadOptions()).document.instance.size == 1


def test_a_code_page_is_a_notice():
    instance = load("Zoë Œ 1".encode("cp1252"))
    assert instance.vertices == ("Zoë", "Œ")
    assert "Windows-1252" in instance.notices[0]


def test_a_stray_byte_spoils_no_other_name():
    instance = load(b"Zo\xeb b 1\n" + "Zoë Åsa 1".encode())
    assert instance.vertices == ("Zoë", "b", "Åsa")
    assert "Windows-1252" in instance.notices[0]


def test_capacity():
    text = "a b 2\nb c 8\nc c 100"
    assert refusal(text).choice == Choice("capacity", ("max",))
    assert edges(text, capacity="max") == edges(text, capacity=" MAX") == "a b 1/4; b c 1"
    assert edges(text, capacity=10) == edges(text, capacity="1e1") == "a b 1/5; b c 4/5"
    assert edges("a b 0.1", capacity=0.3) == edges("a b 1", capacity=Fraction(3)) == "a b 1/3"
    assert edges(text, capacity=4, unit_weights=True) == "a b 1/4; b c 1/4"
    assert edges("a b 0", capacity="max") == "a b 0"
    assert "Line 2" in str(refusal(text, capacity=5))


@pytest.mark.parametrize("capacity", [0, "-1", "lots", "", float("nan"), float("inf")])
def test_a_bad_capacity(capacity):
    assert "The capacity" in str(refusal("a b 1", capacity=capacity))


def test_equal_weights_are_one_object():
    assert len(set(map(id, load("a b 0.25\na b 1/4\na b 25%\na b 0.25").weights))) == 1


def test_two_sides():
    instance = load("a a 0.5\na b 0.5\nb a 0.5", two_sided=True)
    assert instance.edges[0][:2] == ("a (source)", "a (target)")
    assert (instance.size, len(instance.vertices)) == (3, 4)
    assert classify(instance).bipartite
    assert edges("a b 1", two_sided=True) == "a b 1"


def test_options_apply_to_our_own_files():
    document = reading(SAMPLES["ours.json"], capacity="max").document
    assert document.instance.weights == (1, Fraction(1, 2))
    assert document.positions == {"a": (0, 0), "b": (1.5, 2)}
    assert (document.colors, document.replay) == ((1, 1), None)
    assert reading(SAMPLES["ours.json"]).document.replay.step == 1


def test_colors():
    text = "from,to,load,Colour\na,b,1,2\nb,b,1,9\nb,c,1,\nc,d,1,red\nd,e,1,2.0"
    assert reading(text).document.colors == (2, None, "red", 2)
    assert reading("a b 0.5 3", color="4").document.colors == (3,)
    assert reading("a b 0.5").document.colors is None
    assert refusal("from,to,slot\na,b,1", color="bin").choice == Choice("color", ("slot",))


def test_taking_each_first_choice_ends_in_an_instance():
    rows = [["from", "to", "cost", "demand"], ["a", "b", 3, 4], ["b", "c", 5, 8]]
    data, options, asked = workbook(Notes=[["By Ann"]], Flows=rows), {}, []
    for _ in range(5):
        try:
            assert edges(data, **options) == "a b 1/2; b c 1"
            break
        except InputError as error:
            options[error.choice.option] = error.choice.values[0]
            asked.append(error.choice.option)
    assert asked == ["sheet", "weight", "capacity"]


@pytest.mark.parametrize(
    ("content", "filename", "says"),
    [
        (b"\x89PNG\r\n\x1a\n\0\0", "", "picture"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", "", "old or password-protected Excel"),
        (b"BZh91AY&SY", "", "unpack"),
        (bytes(range(256)), "", "not text"),
        (gzip.compress(b"a b 1\n" * 99, mtime=0)[:-9], "", "cut short"),
        ("a b 1".encode("utf-16")[:-1], "", "cut short"),
        ("<!DOCTYPE html>\n<html><body>", "x.csv", "<html>"),
        ("DL n=2\ndata:\n0 1\n1 0", "", "UCINET"),
        ("nodedef>name VARCHAR,label VARCHAR\na,b", "", "GDF"),
        ("3 2\n2 3\n1\n1", "x.graph", "METIS"),
        ("a b c\nb c", "x.adjlist", "adjacency list"),
        ('{"format": "wecolor", "version": 2}', "", "version 2"),
        ('[["\\ud800", "b"]]', "", "half of a character"),
    ],
)
def test_what_is_not_read_is_named(content, filename, says):
    assert says in str(refusal(content, filename))


def test_an_encoding_can_be_named():
    data = "Москва Київ 1".encode("cp1251")
    assert "encoding=" in load(data).notices[0]
    assert reading(data).choices[0].values[0] == "windows-1252"
    assert load(data, encoding="Windows-1251").vertices == ("Москва", "Київ")
    assert load("東 京 1".encode("shift-jis"), encoding="sjis").vertices == ("東", "京")
    assert refusal(b"a b 1\n\xff c 1", encoding="utf-8").line == 2
    for name in "klingon", "hex", "unicode_escape", "", "\0":
        assert refusal("a b", encoding=name).choice.option == "encoding"


def test_a_longitude_and_a_latitude_are_a_position():
    gml = "graph [ node [ id 1 lon 10 lat 50 ] node [ id 2 lon 110 lat 60 ] ]"
    nodes = '{"nodes": [{"id": 1, "pos": [10, 50]}, {"id": 2, "lon": 110, "lat": 60.0}]}'
    for text in gml, nodes:
        assert reading(text).document.positions == {"1": (10, -50), "2": (110, -60)}
