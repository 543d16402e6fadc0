"""Files that other programs wrote give their known counts, and another reader's weights."""

import csv
import io
import json
import re
from fractions import Fraction

import networkx as nx
import pandas as pd
import pytest
import scipy.io

import wecolor
from tests.support import PUBLIC_DATA, needs_public_data

pytestmark = needs_public_data
FORMATS = PUBLIC_DATA / "formats"


def test_counts():
    with (PUBLIC_DATA / "expected.csv").open(newline="") as file:
        rows = list(csv.DictReader(file))
    assert rows
    for row in rows:
        path = PUBLIC_DATA / row["file"]
        found = wecolor.read(path, unit_weights=True, instance=row["instance"] or None)
        assert (len(found.vertices), found.size) == (int(row["vertices"]), int(row["edges"])), path


def from_graph(read, attribute="weight"):
    return lambda path: [w for u, v, w in read(path).edges(data=attribute, default=1) if u != v]


def from_matrix(matrix):
    return [w for (i, j), w in matrix.items() if i != j and w]


def from_table(path, **options):
    return from_matrix(pd.read_csv(path, index_col=0, **options).stack())


def from_json(path):
    return nx.node_link_graph(json.loads(path.read_text()))


def from_gexf_13(path):
    older = path.read_bytes().replace(b"/1.3", b"/1.2draft")
    return nx.read_gexf(io.BytesIO(older))


def from_pajek(path):
    lines = path.read_text().splitlines()
    return nx.parse_pajek([s for s in lines if s.strip() and not s.startswith(("%", "*Edges"))])


PEERS = {
    "graphml/gephi_miserables.graphml": from_graph(nx.read_graphml),
    "graphml/igraph_weighted.graphml": from_graph(nx.read_graphml),
    "gexf/Les_Miserables.gexf": from_graph(from_gexf_13),
    "gexf/celegans.gexf": from_graph(nx.read_gexf),
    "gml/lesmiserables.gml": from_graph(nx.read_gml, "value"),
    "gml/polska.gml": from_graph(nx.read_gml, "dist"),
    "pajek/Football.net": from_graph(from_pajek),
    "nodelink/edges_polska.json": from_graph(from_json, "dist"),
    "cytoscape/colajs_graph.json": lambda path: [
        item["data"]["weight"] for item in json.loads(path.read_text()) if item["group"] == "edges"
    ],
    "edgelist/foodweb-baydry.konect": from_graph(
        lambda path: nx.read_weighted_edgelist(path, comments="%", create_using=nx.MultiGraph)
    ),
    "csv_edges/got-edges.csv": lambda path: pd.read_csv(path)["Weight"],
    "mtx/Ragusa16.mtx": lambda path: from_matrix(scipy.io.mmread(path).todok()),
    "csv_matrix/13_AdjacencyDirectedWeighted.csv": lambda path: from_table(path, sep=" "),
    "csv_matrix/Dataset2-Media-User-Example-EDGES.csv": from_table,
    "csv_matrix/gephi_matrix.csv": from_table,
    # networkx needs Graphviz or pydot for DOT, and these two files are regular enough without.
    "dot/ngk10_4.dot": lambda path: re.findall(r"f=(\d+)", path.read_text()),
    "dot/Petersen.dot": lambda path: [5] * 5 + [1] * 10,
}


@pytest.mark.parametrize("name", PEERS)
def test_weights(name):
    found = wecolor.read(FORMATS / name, capacity=1000).weights
    expected = [Fraction(str(weight)) / 1000 for weight in PEERS[name](FORMATS / name)]
    assert sorted(found) == sorted(expected)


def test_negative_entries_are_refused():
    with pytest.raises(wecolor.InputError, match=r"Line 4.*“-94\.2528” is negative"):
        wecolor.read(FORMATS / "mtx" / "LFAT5.mtx")


def test_both_forms_of_a_bin_packing_instance_agree():
    folder = PUBLIC_DATA / "bin-packing"
    forms = [
        wecolor.read(folder / "falkenauer_t" / "Falkenauer_t60_00.txt"),
        wecolor.read(folder / "cutting_stock" / "Falkenauer_t60_00.txt"),
        wecolor.read(folder / "or-library" / "binpack5.txt", instance="t60_00"),
    ]
    assert len({tuple(sorted(form.weights)) for form in forms}) == 1
    assert forms[0].n == 20
