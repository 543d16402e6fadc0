"""What is written reads back exactly, and opens in other programs."""

import csv
import io
from fractions import Fraction

import networkx as nx
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.formats.support import reading
from tests.support import instances, weights
from wecolor import InputError, Instance
from wecolor.formats import WRITERS, spreadsheet_safe, write_document
from wecolor.formats.tables.escaping import as_typed
from wecolor.model.document import Document

names = st.one_of(
    st.text(max_size=5),
    st.text("'\" =#%,;\t\r\n\0\x1a\ufeff_x01a<&", max_size=5),
    st.sampled_from(["=1+1", "007", "7", "NA", "source", "target", "_x0041_", "1e5", "Zoë", "''"]),
)


@st.composite
def documents(draw):
    vertices = draw(st.lists(names, min_size=2, max_size=5, unique=True))
    pairs = draw(st.lists(st.permutations(vertices), max_size=6))
    instance = Instance.from_edges([(*pair[:2], draw(weights)) for pair in pairs], vertices)
    color = st.none() | st.integers(1, 50) | st.sampled_from(["red", "=A1", "a, b", " x", "007"])
    colors = draw(st.none() | st.tuples(*[color] * instance.size))
    places = st.tuples(st.floats(-1e6, 1e6), st.floats(-1e6, 1e6))
    positions = draw(st.dictionaries(st.sampled_from(vertices), places))
    return Document(instance, draw(names) or "name", positions, colors)


@pytest.mark.parametrize("extension", WRITERS)
@given(document=documents())
def test_round_trip(extension, document):
    back = reading(WRITERS[extension](document)).document
    assert back.instance.edges == document.instance.edges
    assert sorted(back.instance.vertices) == sorted(document.instance.vertices)
    assert (back.colors or None) == (document.colors or None)
    if extension != ".csv":
        assert back.instance.vertices == document.instance.vertices
        assert (back.name, back.positions) == (document.name, document.positions)


@given(names)
def test_a_safe_cell_starts_no_formula(name):
    cell = spreadsheet_safe(name)
    assert cell == cell.strip() and cell[0] not in "=+-@"
    assert as_typed(cell) == name


def test_csv_as_others_see_it():
    instance = Instance.from_edges([("=1+1", "007", 0.25), ("7", "b", "1/3")], ["alone"])
    assert list(csv.reader(io.StringIO(WRITERS[".csv"](Document(instance, colors=(1, 2)))))) == [
        ["source", "target", "weight", "color"],
        ["'=1+1", "'007", "0.25", "1"],
        ["7", "b", "1/3", "2"],
        ["alone", "", "", ""],
    ]


def test_a_weight_too_long_for_csv():
    document = Document(Instance.from_edges([("a", "b", Fraction(1, 10**500))]))
    for extension in ".json", ".graphml":
        assert reading(WRITERS[extension](document)).document.instance == document.instance
    with pytest.raises(InputError, match=r"Save it as \.json"):
        WRITERS[".csv"](document)


@given(instances(max_edges=8))
def test_graphml_opens_in_networkx(instance):
    document = Document(instance, colors=tuple(range(1, instance.size + 1)))
    graph = nx.parse_graphml(WRITERS[".graphml"](document), force_multigraph=True)
    found = sorted(graph.edges(keys=True, data=True), key=lambda edge: edge[3]["color"])
    assert len({key for _, _, key, _ in found}) == instance.size
    assert [data["weight"] for *_, data in found] == list(map(float, instance.weights))
    assert Instance.from_networkx(graph).weights == instance.weights


def test_a_weight_changed_elsewhere_beats_the_exact_one():
    text = WRITERS[".graphml"](Document(Instance.from_edges([("a", "b", "1/3")])))
    changed = reading(text.replace("0.3333333333333333", "0.5")).document
    assert changed.instance.weights == (Fraction(1, 2),)


def test_writing_files(tmp_path):
    document = Document(Instance.from_edges([("Zoë", "b", 1)]))
    write_document(document, tmp_path / "out.CSV")
    assert (tmp_path / "out.CSV").read_bytes().startswith("\ufeffsource,".encode())
    with pytest.raises(InputError, match=r"end it in \.csv"):
        write_document(document, tmp_path / "out.txt")
    with pytest.raises(InputError, match="Cannot write"):
        write_document(document, tmp_path / "absent" / "out.csv")


@given(instances(max_edges=8))
def test_to_and_from_networkx(instance):
    back = Instance.from_networkx(instance.to_networkx())
    assert (back.vertices, back.weights) == (instance.vertices, instance.weights)
    assert [{*edge[:2]} for edge in back.edges] == [{*edge[:2]} for edge in instance.edges]


def test_from_networkx_follows_the_rules():
    graph = nx.DiGraph([(1, 2, {"load": np.float32(0.1)}), (2, 2, {"load": 5})])
    instance = Instance.from_networkx(graph, "load")
    assert instance.edges == (("1", "2", Fraction(1, 10)),)
    assert [notice.split()[1] for notice in instance.notices] == ["self-loop", "edges"]
    assert Instance.from_networkx(graph).weights == (1,)


@pytest.mark.parametrize(
    ("graph", "weight", "says"),
    [
        (nx.Graph([(1, 2, {"weight": 2})]), "weight", "“2” is over.*from 0 to 1"),
        (nx.Graph([(1, 2, {"weight": float("nan")})]), "weight", "“nan”"),
        (nx.Graph([(1, 2, {"weight": 1}), (2, 3)]), "weight", "Edge 2.*missing"),
        (nx.Graph([(1, 2)]), "load", "attribute “load”"),
        (nx.Graph([(1, "1")]), "weight", "named “1”"),
        ([(1, 2)], "weight", "not a networkx graph"),
    ],
)
def test_from_networkx_errors(graph, weight, says):
    with pytest.raises(InputError, match=says) as caught:
        Instance.from_networkx(graph, weight)
    assert "--" not in str(caught.value)
