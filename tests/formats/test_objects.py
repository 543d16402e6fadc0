"""Instances from what a notebook has at hand: rows, arrays, DataFrames and networkx graphs."""

import io
from decimal import Decimal
from fractions import Fraction

import networkx as nx
import numpy as np
import pandas as pd
import pytest

import wecolor
from wecolor import InputError, Instance

ROWS = [(1, 2, 0.2), (2, 3, 0.7), (1, 2, 0.1)]
PATH = Instance.from_edges([("1", "2", "1/5"), ("2", "3", "7/10"), ("1", "2", "1/10")])
FRAME = pd.DataFrame(ROWS, columns=["source", "target", "weight"])

SAME = {
    "frame": FRAME,
    "other order": FRAME[["weight", "target", "source"]],
    "no names": pd.DataFrame(ROWS),
    "u and v": pd.DataFrame(ROWS, columns=["u", "v", "w"]),
    "more columns": FRAME.assign(id=[7, 8, 9], year=2020, note="x"),
    "array": np.array(ROWS),
    "float32 array": np.array(ROWS, dtype="float32"),
    "text array": np.array(ROWS, dtype=object).astype(str),
    "values": FRAME.values,
    "records": FRAME.to_records(index=False),
    "dicts": FRAME.to_dict("records"),
    "itertuples": list(FRAME.itertuples()),
    "by pairs": FRAME.set_index(["source", "target"]).weight,
    "attributes": [(u, v, {"weight": w}) for u, v, w in ROWS],
    "other numbers": [(Decimal("1.0"), 2, 0.2), (Fraction(2), 3.0, 0.7), (np.int8(1), 2, 0.1)],
    **{
        kind: FRAME.astype({"weight": kind})
        for kind in ("float16", "float32", "Float32", "float32[pyarrow]", "category", "str")
    },
}


@pytest.mark.parametrize("form", SAME)
def test_every_form_gives_the_same_instance_with_nothing_assumed(form):
    instance = Instance.from_edges(SAME[form])
    assert (instance, instance.notices) == (PATH, ())


def test_a_capacity_divides_the_weights_and_names_the_units():
    sizes = Instance.from_sizes(np.array([50, 10]), capacity=60)
    assert sizes == Instance.from_edges([("a", "b", "5/6"), ("a", "b", "1/6")])
    assert [sizes.notation.text(w) for w in sizes.weights] == ["50", "10"]
    graph = nx.MultiGraph([("a", "b", {"weight": 50}), ("a", "b", {"weight": 10})])
    for make, given in (
        (Instance.from_edges, graph.edges(data=True)),
        (Instance.from_networkx, graph),
    ):
        assert (make(given, capacity=60), make(given, capacity=60).capacity) == (sizes, 60)
        assert make(given, capacity="max").weights == (1, Fraction(1, 5))
        with pytest.raises(InputError, match=r"Edge 1.*use capacity='max'"):
            make(given)
    assert Instance.from_sizes([0, 0], "max").weights == (0, 0)


def test_edges_with_no_weights_weigh_1():
    graph = nx.karate_club_graph()
    pairs = Instance.from_edges(list(graph.edges), graph)
    assert pairs == Instance.from_networkx(graph, weight=None)
    assert (set(pairs.weights), pairs.size) == ({1}, 78)
    assert pairs.notices == ("78 of the 78 edges had no weight, and took 1.",)
    assert Instance.from_edges(FRAME[["source", "target"]]).weights == (1, 1, 1)
    weighted = Instance.from_edges(graph.edges, graph, capacity=7)
    assert weighted == Instance.from_networkx(graph, capacity=7)


def test_a_column_that_had_a_gap_names_the_same_vertices():
    frame = pd.read_csv(io.StringIO("source,target,weight\n7,8,0.6\n9,,0.1\n9,7,0.6\n"))
    with pytest.raises(InputError, match="Edge 2, the row with index 1: an end is NaN"):
        Instance.from_edges(frame)
    whole = frame.dropna()
    graph = nx.from_pandas_edgelist(whole, edge_attr="weight")
    for instance in Instance.from_edges(whole), Instance.from_networkx(graph):
        assert instance.vertices == ("7", "8", "9")
        assert wecolor.color(instance, "tree-next-fit", root=7.0).colors_used == 2
    with pytest.raises(InputError, match="NaN"):
        Instance.from_networkx(nx.from_pandas_edgelist(frame))


def test_five_float32_fifths_fill_one_bin():
    fifths = pd.Series([0.2] * 5, dtype="float32")
    frame = pd.DataFrame({"source": "a", "target": "b", "weight": fifths})
    assert Instance.from_edges(frame).n == Instance.from_sizes(fifths).n == 1
    graph = nx.from_pandas_edgelist(frame, edge_attr="weight", create_using=nx.MultiGraph)
    for widened in Instance.from_edges(frame.values), Instance.from_networkx(graph):
        assert widened.n == 5 * Fraction("0.20000000298023224")
        assert "the float32 0.2, widened" in widened.notices[0]
    assert Instance.from_sizes([0.5, 2**-10, 1 / 3, 0.1 + 0.2]).notices == ()


@pytest.mark.parametrize(
    ("edges", "vertices", "notice"),
    [
        ([(1, 2, 1), ("1", 3, 1)], 3, "1 and the text “1” were taken for one vertex"),
        ([(7.0, 2, 1), ("7.0", 3, 1)], 4, "are two vertices"),
        ([(2.0**60, 1, 1)], 2, "too short to tell"),
        ([(0, 0.5, 0.3)], 2, "not as a row of a matrix"),
        (FRAME.rename(columns={"weight": "gbps"}), 3, "The weights were taken from “gbps”"),
    ],
)
def test_what_was_assumed_is_a_notice(edges, vertices, notice):
    instance = Instance.from_edges(edges)
    assert len(instance.vertices) == vertices and notice in instance.notices[0]


@pytest.mark.parametrize(
    ("edges", "message"),
    [
        *(([("a", "b", 1), ("a", gap, 1)], "Edge 2: an end is") for gap in (np.nan, pd.NA, pd.NaT)),
        ([(7, 7.0, 1)], "self-loop"),
        ([("a", "b", np.nan)], "“nan” is not a number"),
        ([("a", "b", -1)], "not between 0 and 1[.]$"),
        ([("a", "b", 0.5, 1)], "is not .source"),
        (nx.grid_2d_graph(2, 2), "use Instance.from_networkx"),
        (FRAME.rename(columns={"weight": "x"}).assign(y=0.5), "could be in any of “x”, “y”"),
        (FRAME[["source", "weight"]], "no two of the columns"),
        (nx.to_pandas_adjacency(nx.cycle_graph("abc")), "is a matrix"),
    ],
)
def test_what_is_wrong_or_ambiguous_is_refused(edges, message):
    with pytest.raises(InputError, match=message):
        Instance.from_edges(edges)


@pytest.mark.parametrize("kind", ["graphml", "gexf", "gml", "weighted_edgelist"])
def test_float_weights_go_through_networkxs_writers(kind, tmp_path):
    colors = np.array(wecolor.color(PATH, "first-fit").colors)
    path = tmp_path / f"graph.{kind}"
    getattr(nx, f"write_{kind}")(PATH.to_networkx(colors, exact=False), path)
    assert sorted(wecolor.read(path).weights) == sorted(PATH.weights)
