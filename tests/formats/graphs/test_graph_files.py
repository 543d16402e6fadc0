"""Graph files, by their specifications and as networkx writes them."""

import io
import json
import re
from collections import Counter
from fractions import Fraction

import networkx as nx
import pytest

from tests.formats.support import edges, gexf, graphml, load, notices, reading, refusal
from wecolor.errors import Choice


def edge(source, target, **values):
    data = "".join(f'<data key="{key}">{value}</data>' for key, value in values.items())
    return f'<edge source="{source}" target="{target}">{data}</edge>'


ATTRIBUTES = (
    '<attributes class="node"><attribute id="0" title="age"><default>9</default></attribute>'
    '</attributes><attributes class="edge"><attribute id="0" title="load">'
    "<default>0.25</default></attribute></attributes>"
)
YED_NODE = (
    '<node id="n0"><data key="g"><y:ShapeNode><y:Geometry x="5" y="70"/>'
    "<y:NodeLabel>Ann<y:LabelModel/>\n</y:NodeLabel></y:ShapeNode></data></node>"
)

CASES = {
    "graphml, nested graphs": (
        graphml(f'<node id="g"><graph>{edge("a", "b", w=0.5)}</graph></node>{edge("b", "g", w=1)}'),
        "a b 1/2; b g 1",
    ),
    "graphml, a key for all": (
        graphml(edge("a", "b"), '<key id="weight"><default> 0.5 </default></key>'),
        "a b 1/2",
    ),
    "graphml, a node's weight is not an edge's": (
        graphml(edge("a", "b"), '<key id="weight" for="node"><default>0.5</default></key>'),
        "a b 1",
    ),
    "graphml, yEd's labels": (
        graphml(YED_NODE + edge("n0", "b", g="<y:EdgeLabel>0.5</y:EdgeLabel>")),
        "Ann b 1/2",
    ),
    "graphml, a prefix": (
        '<g:graphml xmlns:g="x">'
        '<g:graph><g:edge source="a&amp;" target="b"/></g:graph></g:graphml>',
        "a& b 1",
    ),
    "graphml, a DTD that is not fetched": (
        '<!DOCTYPE graphml SYSTEM "graphml.dtd">' + graphml(edge("a", "b", w="<![CDATA[0.5]]>")),
        "a b 1/2",
    ),
    "graphml, a declared encoding": (
        ('<?xml version="1.0" encoding="koi8-r"?>' + graphml(edge("Я", "b"))).encode("koi8-r"),
        "Я b 1",
    ),
    "gexf, the default weight": (
        gexf('<edge source="a" target="b" weight="0.5"/><edge source="a" target="b"/>'),
        "a b 1/2; a b 1",
    ),
    "gexf, an attribute": (
        gexf(
            f'{ATTRIBUTES}<edge source="a" target="b"><attvalue for="0" value="0.5"/></edge>'
            '<edge source="b" target="c" label="7"/>'
        ),
        "a b 1/2; b c 1/4",
    ),
    "gexf, shared labels": (
        gexf('<node id="1" label="x"/><node id="2" label="x"/><edge source="1" target="2"/>'),
        "x (1) x (2) 1",
    ),
    "gml, strings and comments": (
        "# note\ngraph [ edge [ source 1 target 2 value 5E-1 graphics [ width 3 ] ]\n"
        'node [ id 1 label "C# [&#235;&amp;]" ] node [ id 2 label "R&D" ] ]',
        "C# [ë&] R&D 1/2",
    ),
    "dot, chains and groups": (
        "digraph { a -> b -> {c; d} [weight=.5]; e, f -> subgraph s { g } }",
        "a b 1/2; b c 1/2; b d 1/2; e g 1; f g 1",
    ),
    "dot, defaults have a scope": (
        "graph { a -- b; edge [weight=0.5]; { edge [weight=0.25]; b -- c } c -- d }",
        "a b 1; b c 1/4; c d 1/2",
    ),
    "dot, strict": ("strict graph { a -- b [weight=0.5]; b -- a [weight=0.25] }", "a b 1/4"),
    "dot, a strict digraph": ("STRICT DiGraph { a -> b; b -> a; a -> b }", "a b 1; b a 1"),
    "dot, a subgraph again": ("graph { subgraph s {a} subgraph s {b} -- c }", "a c 1; b c 1"),
    "dot, names": (
        '/* x */ graph "g" {\n# 1 "x"\n rankdir=LR; "a\\"" + "b":p:n -- <x<b/>> // c -- d\n'
        '-1.5 -- "node" }',
        'a"b x<b/> 1; -1.5 node 1',
    ),
    "dot, labels as weights": ("graph { a -- b [label=0.5, penwidth=3][color=red] }", "a b 1/2"),
    "pajek, lists": ("*Vertices 3\n*Edgeslist\n1 2 3\n2\n*Arcslist\n3 -2", "1 2 1; 1 3 1; 3 2 1"),
    "pajek, parameters": (
        '*Network x\n*Vertices 2\n1 "New York"\n2 b\n*Arcs :1 "likes"\n'
        "1 2 c Blue\n2: 2 1 0.5 [1-3]",
        "New York b 1; b New York 1/2",
    ),
    "pajek, a project": (
        "*Network x\n*Vertices 2\n*Matrix\n0 1\n1 0\n*Partition p\n*Vertices 2\n1\n2",
        "1 2 1",
    ),
    "dimacs, mirrors but not repeats": ("p col 2 3\ne 1 2\ne 1 2\ne 2 1\nn 1 5", "1 2 1; 1 2 1"),
    "dimacs, arcs": ("p sp 2 2\na 1 2 0.5\na 2 1 0.25", "1 2 1/2; 2 1 1/4"),
    "graph6, the specification's": (">>graph6<<DQc", "0 2 1; 1 3 1; 0 4 1; 3 4 1"),
    "sparse6, the specification's": (":Fa@x^", "0 1 1; 0 2 1; 1 2 1; 5 6 1"),
    "digraph6, the specification's": ("&DI?AO?", "0 2 1; 0 4 1; 3 1 1; 3 4 1"),
    "json, d3 by place": (
        '{"nodes": [{"name": "a"}, {"name": "b"}], '
        '"links": [{"source": 1, "target": 0, "value": 0.5}]}',
        "b a 1/2",
    ),
    "json, numbers as ids": (
        '{"nodes": [{"id": 1}, {"id": 0}], "edges": [{"source": 0, "target": 1, "key": 0}]}',
        "0 1 1",
    ),
    "json, old networkx by place": (
        '{"nodes": [{"id": 1}, {"id": 2}], "links": [{"source": 0, "target": 1}]}',
        "1 2 1",
    ),
    "json, d3 by place with numbers for names": (
        '{"nodes": [{"name": "1"}, {"name": "0"}], "links": [{"source": 0, "target": 1}]}',
        "1 0 1",
    ),
    "json, d3 by name": (
        '{"nodes": [{"name": "a"}], "links": [{"source": "a", "target": {"name": "b"}}]}',
        "a b 1",
    ),
    "json, vis": (
        '{"nodes": [{"id": 1, "label": "a"}], "edges": [{"from": 1, "to": 2, "weight": "1/3"}]}',
        "a 2 1/3",
    ),
    "json, graphology": (
        '{"nodes": [{"key": "a"}], '
        '"edges": [{"source": "a", "target": "b", "attributes": {"weight": 0.5}}]}',
        "a b 1/2",
    ),
    "json, JSON Graph": (
        '{"graph": {"nodes": {"a": {}}, "edges": [{"source": "a", "target": "b"}]}}',
        "a b 1",
    ),
    "json, triples": (
        '[["a", "b", 0.1000000000000000000001]]',
        f"a b {Fraction('0.1000000000000000000001')}",
    ),
    "json, no edges": ('{"nodes": [{"id": "a"}], "links": []}', ""),
    "pajek, igraph's quotation mark": ('*Vertices 2\n1 "a&#34;b"\n*Edges\n1 2', 'a"b 2 1'),
    "networkx, a grid": ("(0, 0) (0, 1) {'weight': 0.5}", "(0, 0) (0, 1) 1/2"),
    "networkx, tabs": ("New York\tBo, Jr.\t{'weight': 0.5}", "New York Bo, Jr. 1/2"),
    "networkx, reprs": (
        "a b {'weight': np.float64(0.5)}\nb c {'x': (1, 2), 'weight': Fraction(1, 3)}",
        "a b 1/2; b c 1/3",
    ),
}


@pytest.mark.parametrize("name", CASES)
def test_case(name):
    content, expected = CASES[name]
    assert edges(content) == expected


@pytest.mark.parametrize(
    ("text", "filename", "says"),
    [
        (graphml(edge("a", "b", w=1) + "\n" + edge("b", "c")), "", "Line 4.*missing"),
        (graphml('<edge source="a"/>'), "", "Line 3.*“target”"),
        (graphml("<hyperedge/>"), "", "Line 3.*hyperedge"),
        (graphml(edge("a", "b"))[:-12], "", "Line 4.*cut short"),
        ("<graphml/>", "", "no graph"),
        (
            gexf(
                '<edge source="a" target="b"><attvalue for="weight" value="0.5" start="1"/>'
                '<attvalue for="weight" value="1" start="2"/></edge>'
            ),
            "",
            "Line 2.*“0.5, then 1”",
        ),
        ("graph [\n edge [ source 1 ]\n]", "", "Line 2.*“target”"),
        ("graph [\n edge [ source 1 target 2 weight 1 weight 0 ]\n]", "", "Line 2.*“1 and 0”"),
        ("graph [\n edge [ source 1 target 2 ]", "", "Line 2.*file ends"),
        ("graph {\n a -- b [weight=1/4]\n}", "", "Line 2.*in quotes.*“/4]”"),
        ("graph {\n a -- b", "", "Line 2.*file ends"),
        ("a -- b", "x.dot", "Line 1.*“graph”"),
        ("*Vertices 2\n*Edges\n1 2 heavy", "", "Line 3.*“heavy”"),
        ("*Vertices 2\n*Edges\n1 x", "", "Line 3.*“x”"),
        ("*Vertices 2\n*Matrix\n0 1\n1", "", "Line 2.*3 cells"),
        ("*Edges\n1 2", "x.net", "Line 1.*Vertices"),
        ("e 1 2\ne 2 3", "x.col", "Line 1.*p edge"),
        ("p edge 2 1\ne 1", "", "Line 2.*“e 1”"),
        ("DQ", "x.g6", "Line 1.*“DQ”"),
        ('{"edges": [\n{"source": "a",}]}', "", "Line 2.*JSON"),
        ('{"edges": [{"source": "a"}]}', "", "Edge 1.*“target”"),
        ('[["a", "b", 1], ["a", "b", true]]', "", "Edge 2.*“true”"),
        ('[["a", "b", NaN]]', "", "Edge 1.*“NaN”"),
        ('{"nodes": [{"id": 1}, {"id": "1"}], "edges": []}', "", "Node 2.*taken"),
        ('{"nodes": [{"id": 1}], "adjacency": [[]]}', "", "no list of edges"),
    ],
)
def test_errors(text, filename, says):
    assert re.search(says, str(refusal(text, filename)))


@pytest.mark.parametrize(
    "text",
    [
        graphml(edge("a", "b")).replace("undirected", "directed"),
        graphml('<edge source="a" target="b" directed="true"/>'),
        gexf('<edge source="a" target="b" type="directed"/>'),
        "graph [ directed 1 edge [ source 1 target 2 ] ]",
        "digraph { a -> b }",
        "*Vertices 2\n*Arcs\n1 2",
        '{"directed": true, "edges": [["a", "b"]]}',
    ],
)
def test_direction_is_a_notice(text):
    assert "read as undirected" in notices(text)


def test_a_dimacs_file_that_is_cut_short_says_so():
    assert "declares 5 edges but lists 1" in notices("p edge 4 5\ne 1 2")


@pytest.mark.parametrize(
    "text",
    [
        f"<graphml><graph/><graph>{edge(0, 1)}</graph></graphml>",
        "graph [ ] graph [ edge [ source 0 target 1 ] ]",
        "graph { a -- b } graph { 0 -- 1 }",
        "A?\nA_",
    ],
)
def test_several_graphs_need_a_choice(text):
    assert refusal(text).choice == Choice("instance", ("1", "2"))
    assert edges(text, instance="2") == "0 1 1"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (
            graphml(
                YED_NODE + YED_NODE.replace("0", "9").replace("Ann", "Bo").replace('"5"', '"95"')
            ),
            {"Ann": (5, 70), "Bo": (95, 79)},
        ),
        ('graph { a [pos="0,0"]; b [pos="10,80!"] }', {"a": (0, 0), "b": (10, -80)}),
        ("*Vertices 2\n1 a 0 0.5\n2 b 1 0", {"a": (0, 300), "b": (600, 0)}),
        ("*Vertices 2\n1 a 0 0\n2 b 0 0", {}),
        ('{"nodes": [{"id": "a", "x": NaN, "y": 1}, {"id": "b", "x": [], "y": 1}]}', {}),
    ],
)
def test_positions(text, expected):
    assert reading(text).document.positions == expected


def written(write):
    def to_bytes(graph):
        out = io.BytesIO()
        write(graph, out)
        return out.getvalue()

    return to_bytes


NETWORKX = {
    "graphml": written(nx.write_graphml),
    "gexf": written(nx.write_gexf),
    "gml": written(nx.write_gml),
    "pajek": written(nx.write_pajek),
    "edge list": written(nx.write_edgelist),
    "weighted edge list": written(nx.write_weighted_edgelist),
    "node-link": lambda graph: json.dumps(nx.node_link_data(graph)),
    "cytoscape": lambda graph: json.dumps(nx.cytoscape_data(graph)),
    "pandas": lambda graph: nx.to_pandas_edgelist(graph).to_csv(),
}


def tally(triples):
    return Counter((frozenset((str(u), str(v))), Fraction(str(w))) for u, v, w in triples)


@pytest.mark.parametrize("kind", [nx.Graph, nx.DiGraph, nx.MultiGraph])
@pytest.mark.parametrize("writer", NETWORKX)
def test_what_networkx_writes(writer, kind):
    graph = kind()
    for i in range(30):
        graph.add_edge(f"v{i % 7}", f"v{(i % 7 + 1 + i % 3) % 7}", weight=(i + 1) / 37)
    assert tally(load(NETWORKX[writer](graph)).edges) == tally(graph.edges(data="weight"))


@pytest.mark.parametrize("size", [1, 2, 4, 8, 16, 63, 70])
@pytest.mark.parametrize("write", [nx.to_graph6_bytes, nx.to_sparse6_bytes])
def test_graph6_as_networkx_writes_it(write, size):
    for seed in range(5):
        graph = nx.gnp_random_graph(size, 0.3, seed)
        instance = load(write(graph, header=False))
        assert len(instance.vertices) == size
        assert tally(instance.edges) == tally(graph.edges(data="weight", default=1))


def test_a_matrix_in_json_is_not_taken_for_edges():
    assert edges("[[0, 0.5], [0.5, 0]]") == "1 2 1/2"
    assert edges("[[0, 1, 1], [1, 0, 1], [1, 1, 0]]") == "1 2 1; 1 3 1; 2 3 1"
    assert load(json.dumps([[1] * 4] * 4)).size == 6
    assert refusal("[[0, 1, 1], [2, 0, 1], [1, 2, 0]]").choice.values == ("matrix", "table")
    assert edges("[[0, 1, 0.5], [1, 2, 0.5], [2, 0, 1]]") == "0 1 1/2; 1 2 1/2; 2 0 1"
