"""Each limit is refused by name, before the work that it guards is done."""

import gzip

import pytest

from tests.formats.support import (
    SAMPLES,
    UNWEIGHTED,
    edges,
    graphml,
    load,
    refusal,
    with_member,
    workbook,
)
from wecolor import InputError
from wecolor.formats import ReadOptions, read_bytes

HUGE = 99_999_999_999
MEGABYTE = b"a b 0.5  \n" * 100_000


def test_an_endless_stream():
    class Endless:
        def read(self, size):
            return MEGABYTE

    with pytest.raises(InputError, match="limit of 100 MB"):
        read_bytes(Endless(), "", ReadOptions())


def test_small_archives_that_unpack_past_the_limit():
    bomb = gzip.compress(MEGABYTE) * 5000
    assert "limit of 100 MB" in str(refusal(bomb))
    assert "limit of 100 MB" in str(refusal(gzip.compress(bomb)))
    padded = with_member(workbook(E=[["a", "b"]]), "sheet1", lambda xml: xml + b" " * 10**8)
    assert "limit of 100 MB" in str(refusal(padded))


@pytest.mark.parametrize(
    "text",
    [
        f"p edge {HUGE} 1\ne 1 2",
        f"p edge 2 {HUGE}\ne 1 2",
        "p edge 2000001 0",
        f"*Vertices {HUGE}",
        f"%%MatrixMarket matrix coordinate real general\n{HUGE} {HUGE} 0",
        f"%%MatrixMarket matrix coordinate real general\n2 2 {HUGE}",
        "%%MatrixMarket matrix array real general\n1500000 1400000",
        ":~~~~~~~~",
        ">>graph6<<~~~~~~~~",
        f"{HUGE}\n100\n50",
        f"1\n100\n50 {HUGE}",
        "2\n100\n50 1000000\n40 1000001",
        f"{HUGE}\n100\n50 1",
        f"size,demand\n0.5,{HUGE}",
        f"1\nname\n100 {HUGE} 1\n50",
        "graph {{ {{ {0} }} -- {{ {0} }} }}".format(" ".join(map(str, range(1500)))),
    ],
    ids=lambda text: text[:40],
)
def test_a_small_file_that_declares_too_much(text):
    assert "limit of 2,000,000" in str(refusal(text))


@pytest.mark.parametrize("name", SAMPLES | UNWEIGHTED)
def test_the_apps_limit_points_to_the_command(name):
    message = str(refusal((SAMPLES | UNWEIGHTED)[name], max_edges=1))
    assert "app's limit" in message and "wecolor color FILE" in message


def test_the_limit_itself_is_allowed_and_reading_stops_past_it():
    assert load("a b 1\n" * 1000 + "a a 1", max_edges=1000).size == 1000
    assert "Line 1001" in str(refusal("a b 1\n" * 5000 + "faulty", max_edges=1000))
    assert load("graph { a -- a -- b -- c }", max_edges=2).size == 2


def test_lines_of_vertices_count_whatever_was_declared():
    assert "limit of 4 vertices" in str(refusal("*Vertices 1\n" + "1\n" * 5 + "x", max_edges=2))


def test_too_many_rows_or_cells():
    assert "limit of 2,000,000 edges" in str(refusal("a b\n" * 2_000_001))
    assert "limit of 2,000,000 cells" in str(refusal("1 " * 2_000_002))


def test_numbers():
    assert load(f"a b 0.{'1' * 98}\na b 1e-400").size == 2
    assert "limit of 100 characters" in str(refusal(f"a b 0.{'1' * 99}"))
    assert "limit of ±400" in str(refusal("a b 1e-401"))
    assert "limit of ±400" in str(refusal('[["a", "b", 1e-999999999]]'))
    assert "limit of 100 characters" in str(refusal(f'[["a", "b", {"1" * 5000}]]'))
    assert "limit of 100 characters" in str(refusal(f"p edge {'1' * 5000} 1"))
    assert "limit of ±400" in str(refusal("a b 1", capacity="1e999"))


NESTED = {
    "json": lambda depth: '{"edges": [], "x": ' + "[" * (depth - 1) + "]" * (depth - 1) + "}",
    "xml": lambda depth: graphml("<x>" * (depth - 2) + "</x>" * (depth - 2)),
    "gml": lambda depth: "graph [ " + "x [ " * (depth - 1) + "] " * depth,
    "dot": lambda depth: "graph " + "{" * depth + "}" * depth,
}


@pytest.mark.parametrize("name", NESTED)
def test_nesting(name):
    assert load(NESTED[name](100)).size == 0
    for depth in 101, 100_000:
        assert "limit of 100 levels" in str(refusal(NESTED[name](depth)))


@pytest.mark.parametrize("root", ["graphml", "gexf"])
def test_entities_are_neither_expanded_nor_fetched(root, tmp_path):
    (tmp_path / "note").write_text("private")
    laughs = "".join(f'<!ENTITY e{i + 1} "{f"&e{i};" * 10}">' for i in range(9))
    for doctype in (
        f'[<!ENTITY e0 "ha">{laughs}]',
        f'[<!ENTITY e9 SYSTEM "{(tmp_path / "note").as_uri()}">]',
        f'SYSTEM "{(tmp_path / "note").as_uri()}"',
    ):
        message = str(refusal(f"<!DOCTYPE {root} {doctype}><{root}><graph>&e9;</graph></{root}>"))
        assert "entity" in message and "private" not in message


def test_a_workbook_with_entities_or_a_far_cell():
    data = workbook(E=[["a", "b"], ["b", "c"]])
    doctype = b'<!DOCTYPE x [<!ENTITY e "ha">]>'
    assert "entities" in str(refusal(with_member(data, "sheet1", lambda xml: doctype + xml)))
    far = with_member(data, "sheet1", lambda xml: xml.replace(b'r="2"', b'r="9999999999"'))
    assert "limit" in str(refusal(far))


def test_an_attribute_of_its_own_on_every_edge():
    body = "".join(f"a -- b [x{i}=y]\n" for i in range(3000))
    assert edges(f"graph {{ {body} b -- c [weight=0.5] }}").endswith("a b 1; b c 1/2")


@pytest.mark.parametrize(
    "start",
    [
        "a b {}\n" + "a b 1\n" * 600,
        "from,to,minutes\na,b,{}\n" + "a,b,1\n" * 600,
        ",a,b\na,0,{}\nb,1,0\n",
        "0.5\n{}\n" + "0.5\n" * 300,
        "item,size\nbolt,{}\n" + "nut,0.5\n" * 300 + "a,b,c",
        "*Vertices 2\n*Matrix\n0 {}\n",
        "p edge 2 2\ne 1 2 {}\n",
        "*Vertices 2\n*Edges\n1 2 {}\n",
        "%%MatrixMarket matrix coordinate real general\n2 2 2\n1 2 {}\n",
        "graph {{ a -- b [weight={}]; ",
        "graph [ edge [ source 1 target 2 weight {} ] ",
        '<gexf><graph><edge source="a" target="b" weight="{}"/>',
    ],
    ids=lambda text: text[:12],
)
@pytest.mark.parametrize("number", ["0." + "1" * 99, "1E-401"], ids=["long", "exponent"])
def test_a_number_is_refused_before_the_rest_is_read(start, number):
    assert "past the limit of" in str(refusal(start.format(number) + "< damaged in every format <"))


def test_a_long_number_that_is_no_weight_is_not_refused():
    long = "1" * 200
    assert edges(f"from,to,hash,weight\na,b,{long},0.5") == "a b 1/2"
    assert edges(f"from,to,x,y\na,b,{long},0.5", weight="y") == "a b 1/2"
    assert edges(f"a b {long}", unit_weights=True) == "a b 1"
    assert edges(f"graph {{ a -- b [hash={long}, weight=0.5] }}") == "a b 1/2"


DAMAGE = "< damaged <"
JSON_LISTS = {
    "node-link": ('{"nodes": [], "links": [', '{"source": "a", "target": "b", "weight": %s},'),
    "triples": ("[", '["a", "b", "%s"],'),
    "sizes": ("[", "%s,"),
    "cytoscape": ('{"elements": [', '{"data": {"source": 1, "target": 2, "weight": %s}},'),
    "graphs": ('{"graphs": [{"edges": [', '{"source": 1, "target": 2, "metadata": {"w": %s}},'),
    "ours": ('{"format": "wecolor", "edges": [', '["a", "b", "%s"],'),
}


@pytest.mark.parametrize("name", JSON_LISTS)
def test_json_is_refused_before_the_rest_is_parsed(name):
    start, item = JSON_LISTS[name]
    rest = item % 1 * 5000 + DAMAGE
    assert "app's limit of 100 edges" in str(refusal(start + rest, format="json", max_edges=100))
    for number in "0." + "1" * 2000, "1E-401":
        message = str(refusal(start + item % 1 * 2500 + item % number + rest, format="json"))
        assert message.startswith("Edge 2501: the weight") and "past the limit" in message


@pytest.mark.parametrize("before", [0, 50])
def test_deep_json_is_refused_before_the_rest_is_parsed(before):
    def nested(depth):
        return '{"edges": [], "x": [' + "1," * before + "[" * (depth - 2) + "]" * (depth - 2)

    assert load(nested(100) + "]}").size == 0
    for depth in 101, 100_000:
        assert "limit of 100 levels" in str(refusal(nested(depth) + DAMAGE))


def test_only_the_edges_and_weights_of_json_count():
    long, many = "1" * 5000, ", ".join(["[1, 2]"] * 30)
    edge = f'{{"source": "a", "target": "b", "hash": {long}, "weight": 0.5}}'
    assert load(f'{{"hash": {long}, "edges": [{", ".join([edge] * 30)}]}}').size == 30
    assert load(f'{{"bends": [{many}], "edges": [[1, 2]]}}', max_edges=1).size == 1
    graphs = f'{{"graphs": [{{"edges": [{many}]}}, {{"edges": [[1, 2]]}}]}}'
    assert load(graphs, instance=2, max_edges=1).size == 1
    assert "limit of 2 vertices" in str(refusal('{"nodes": [1, 2, 3]' + DAMAGE, max_edges=1))
