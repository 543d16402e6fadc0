"""Edge tables: separators, headers, titles, columns, and rows that are wrong."""

import re

import pytest

from tests.formats.support import edges, load, notices, reading, refusal
from wecolor.errors import Choice

AB_BC = "a b 1/2; b c 1/4"


@pytest.mark.parametrize(
    "text",
    [
        "a,b,0.5\nb,c,0.25",
        "a, b, 0.5\nb, c, 0.25\n",
        "a ,b ,0.5 \n b,\xa0c,0.25\n",
        "a,\tb,\t0.5\nb,\tc,\t0.25\n",
        '"a","b","0,5"\n"b" , "c" , "0,25"\n',
        "a;b;0,5\nb;c;0,25\n",
        "a|b|0.5\nb|c|0.25\n",
        "a\tb\t0,5\nb\tc\t0,25\n",
        "a b 0,5\nb c 0,25\n",
        "a b\t0.5\nb c\t0.25\n",
        "a\tb 0.5\nb\tc 0.25\n",
        "a\tb\t0.5\nb c 0.25\n",
        "a\t\tb\t0.5\nb\tc\t0.25\n",
        "a\t\tb\t\t0.5\nb\t\tc\t\t0.25\n",
        "  a   b  .5\n\n\n  # note\n% note\n b c 1/4",
        "a,b,0.5,,\n,,,,\nb,c,0.25,,\n",
        ",,,\n,a,b,0.5\n,b,c,0.25\n",
        "sep=;\nsource;target;weight\na;b;0.5\nb;c;0.25\n",
        "WEIGHT,TO,FROM\n0.5,b,a\n0.25,c,b\n",
        "u v w\na b 0.5\nb c 0.25\n",
        "a,b,weight\na,b,0.5\nb,c,0.25\n",
        "caller,callee,minutes\na,b,0.5\nb,c,0.25\n",
        "id,caller,callee,minutes\n1,a,b,0.5\n2,b,c,0.25\n",
        "Id,Source,Target,Type,Label,Share\n0,a,b,Undirected,,0.5\n1,b,c,Undirected,,0.25\n",
        "source,target,year,Weight (kg)\na,b,2020,0.5\nb,c,2021,0.25\n",
        "source,target,date,load\na,b,2020-01-02,0.5\nb,c,03.04.2021,0.25\n",
        ",source,target,load\n0,a,b,0.5\n1,b,c,0.25\n",
        ",caller,callee,load\n0,a,b,0.5\n1,b,c,0.25\n",
        ",0,1,2\n0,a,b,0.5\n1,b,c,0.25\n",
        '"from" "to" "weight"\n"1" "a" "b" 0.5\n"2" "b" "c" 0.25\n',
        '"from"\t"to"\t"weight"\n"7"\t"a"\t"b"\t0.5\n"3"\t"b"\t"c"\t0.25\n',
        '"caller","callee","minutes"\n"1","a","b",0.5\n"2","b","c",0.25\n',
        "  caller callee  minutes\n0      a      b     0.50\n1      b      c     0.25\n",
        "0,1,2\na,b,0.5\nb,c,0.25\n",
        "#,source,target,weight\n1,a,b,0.5\n2,b,c,0.25\n",
        "# source target time weight\na b 7 0.5\nb c 8 0.25\n",
        "Calls, by day\nMarch 2024\n\nsource,target,weight\na,b,0.5\nb,c,0.25\n",
        "Calls,,\n,,\ncaller,callee,minutes\na,b,0.5\nb,c,0.25\n",
        "Calls on Monday\n\na b 0.5\nb c 0.25\n",
        "My graph\n\na b 0.5\nb c 0.25\n",
        "Calls on Monday\na,b,0.5\nb,c,0.25\n",
        '"# one, two",,\na,b,0.5\nb,c,0.25\n',
        "from,to,weight\na,b,0.5\nfrom,to,weight\nb,c,0.25\n",
        "| from | to | w |\n|---|:--|--:|\n| a | b | 0.5 |\n| b | c | 0.25 |\n",
        "a,b,0.5,x;y\nb,c,0.25,y;z\n",
    ],
)
def test_the_same_two_edges(text):
    assert edges(text) == AB_BC


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Rack 1,Rack 2\nRack 2,Rack 3", [("Rack 1", "Rack 2"), ("Rack 2", "Rack 3")]),
        ("ann\tRoom 1\nbob\tRoom 2", [("ann", "Room 1"), ("bob", "Room 2")]),
        ("node1,node2", [("node1", "node2")]),
        ("Doe, J;Roe, K;0,5", [("Doe, J", "Roe, K")]),
        ('"New York" Boston 0.5', [("New York", "Boston")]),
        ("source a 0.5\nsource target 0.3", [("source", "a"), ("source", "target")]),
        ("source target 0.5", [("source", "target")]),
        (
            "source a\na target\nsource target",
            [("source", "a"), ("a", "target"), ("source", "target")],
        ),
        ("node1 node2\nnode3 node4", [("node1", "node2"), ("node3", "node4")]),
        ("protein1,protein2\nTP53,MDM2", [("TP53", "MDM2")]),
        ("Network,v2\nsource,target\na,b", [("a", "b")]),
        ("% asym\n0 1 1\n1 0 1\n1 2 0", [("0", "1"), ("1", "0"), ("1", "2")]),
        ("a b\na 1\nb 2", [("a", "b"), ("a", "1"), ("b", "2")]),
        ("s 0 1\n0 1 1\n1 t 1", [("s", "0"), ("0", "1"), ("1", "t")]),
        ("u v\nv w", [("u", "v"), ("v", "w")]),
        ("caller callee\n1 2\n2 3", [("1", "2"), ("2", "3")]),
        ("1,2\n2,3", [("1", "2"), ("2", "3")]),
        ("a 1\nb 2", [("a", "1"), ("b", "2")]),
        (
            "10.0.0.1 10.0.0.2\n10.0.0.2 10.0.0.3",
            [("10.0.0.1", "10.0.0.2"), ("10.0.0.2", "10.0.0.3")],
        ),
        ('a,"one\n# two",1', [("a", "one\n# two")]),
        ("'t Hooft,O'Neil,1", [("'t Hooft", "O'Neil")]),
        ("a #b 1\nb% c 1", [("a", "#b"), ("b%", "c")]),
        ("graph node 1\np edge 1", [("graph", "node"), ("p", "edge")]),
        ("<a> <b> 1", [("<a>", "<b>")]),
        ("[1] [2] 1", [("[1]", "[2]")]),
        ("a b 1\n\nc d 1\ne f 1", [("a", "b"), ("c", "d"), ("e", "f")]),
        ("a b\n\nc d\ne f", [("a", "b"), ("c", "d"), ("e", "f")]),
        ('"from" "to"\n"1" "a" "b"\n"2" "b" "c"', [("a", "b"), ("b", "c")]),
        ("from to\n1 2 0.5\n2 3 1", [("1", "2"), ("2", "3")]),
        ("from to\n1 2 1\n1 3 1", [("1", "2"), ("1", "3")]),
        ("0,1\n1,a\na,b", [("0", "1"), ("1", "a"), ("a", "b")]),
        ('"Doe, J" a\n"Doe, J" b', [("Doe, J", "a"), ("Doe, J", "b")]),
        (
            "c d 0.5\na|b c 0.5\nc a|b 1\nd c 1",
            [("c", "d"), ("a|b", "c"), ("c", "a|b"), ("d", "c")],
        ),
        ("a,x;y\nx;y,b\na,b", [("a", "x;y"), ("x;y", "b"), ("a", "b")]),
        ("3 1 1\n1 2 1\n2 3 1", [("3", "1"), ("1", "2"), ("2", "3")]),
    ],
)
def test_ends(text, expected):
    assert [edge[:2] for edge in load(text).edges] == expected


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("a b heavy\nb c 0.5", "Line 1.*“heavy”"),
        ("a b nan\nc d 0.5", "Line 1.*“nan”"),
        ("a b inf", "Line 1.*“inf”"),
        ("a b\nb c 0.5", "Line 1.*missing"),
        ("a b\n\nb c 0.5\nc d 0.5", "Line 1.*missing"),
        ("a b 0.5\nc", "Line 2.*lacks an end"),
        ("a,b,0.5\n,c,0.5", "Line 2.*lacks an end"),
        ("source,target,weight\na,b,0,5", "Line 2.*4 cells, not 3.*comma"),
        ("a b 0.5\nNew York c 0.5", "Line 2.*4 cells, not 3.*space"),
        ("New York Boston 0.5", "Line 1.*“Boston”"),
        ("a b 0.5 # note\nb c 0.5\nc d 0.5", "Line 1.*5 cells"),
        ('a,b,0.5\n"b,c,0.5\nc,d,0.5', "Line 2.*quotation mark"),
        ('"a,b,0.5\n"b",c,0.5', "Line 1.*quotation mark"),
        ("from,to,load\na,b,0.5\nb,c,heavy", "Line 3.*“heavy”"),
        ("from,to,load\na,b,$5\nb,c,$6", "Line 2.*“\\$5”"),
        ("from,to,load\na,b,5 MB\nb,c,6MB", "Line 2.*“5 MB”"),
        ("from,to,load\na,b,5MB\nb,c,6MB", "Line 2.*“5MB”"),
        ("from,to,load\na,b,nan", "Line 2.*“nan”"),
        ("from,to,weight\na,b,\nb,c,0.5", "Line 2.*missing"),
        ("source,target,weight\n1,2,0,5\n2,3,0,25", "Line 2.*4 cells, not 3.*comma"),
        ("from to weight\n1 2 0.5 1700\n2 3 0.5 1701", "Line 2.*4 cells, not 3"),
        ("#a.py\n# GMT Mon Jan  6 10:00:00 2020\n# \n0 1\n1 {}\n1 0", "adjacency list"),
        ("a b 1/0", "Line 1.*“1/0”"),
        ("a;b;1,250", "Line 1.*1250 or 1.250"),
        ("a;b;0,5\nb;c;1.250", "Line 2.*1250 or 1.250"),
        ("target,demand\na,0.5", "needs two ends"),
        ("to,weight\na,0.5", "needs two ends"),
        ("alice\nbob", "Line 1.*neither an edge nor a size"),
        ("item weight value\na 0.5 3", "needs two ends"),
        (",,\n,,", "empty"),
        ("", "empty"),
        (" \n\r\n", "empty"),
    ],
)
def test_errors_name_the_line(text, says):
    assert re.search(says, str(refusal(text)))


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("a b\nb c", "every edge weighs 1"),
        ("from,to,load\na,b,1", "“load”, the only numeric column"),
        ("Calls\nfrom,to\na,b", "Line 1, “Calls”, was left out as a title"),
        ("x y z\na b 1", "Line 1, “x y z”, was read as a header"),
        ("person,friend\nann,bob", "Line 1, “person,friend”, was read as an edge"),
        ("a a 1\na b 1\nb b 1", "2 self-loops were left out (lines 1, 3)"),
        ("# Directed graph: x.txt\n# FromNodeId\tToNodeId\n1\t2", "read as undirected"),
        ("Source,Target,Type\na,b,Directed", "read as undirected"),
        ("a,b,1\n#tag,b,1", "left out as comments: 1, the first on line 2"),
        ("from,to,weight\na,b,1\nc,,", "vertices with no edge: “c”"),
        ("Rack 1,Rack 2\ncore,spine", "Line 1, “Rack 1,Rack 2”, was read as a header"),
        ("1,2.0,1\n2,3.0,1", "“2.0”, “2” are two vertices"),
        ("Zoë b 1\nZoe\u0308 c 1", "two vertices"),
        ("1,2,1\n2,3,0\nTotal,5,1", "If it is a sum"),
        ("from to\n1 a b\n2 b c", "taken for row numbers"),
        ("0,1,1\n0.5,2,1\n2,3,1\n3,4,1", "“0.5” were read as names"),
        ("# nothing yet", "only comments"),
        ("source,target,weight\na,b,0.5\nTotal,,0.5", "Line 3, “Total,,0.5”, was left out"),
    ],
)
def test_what_is_assumed_is_a_notice(text, says):
    assert says in notices(text)


def test_a_clean_table_has_no_notices():
    assert notices("source,target,weight\na,b,0.5\n") == notices("a b 0.5\nc d 1") == ""


def test_thousands_are_settled_by_the_column():
    assert "“3.580” were read as 3.58" in notices("a;b;3.580\nb;c;766", capacity="max")
    assert edges("a;b;1,250\nb;c;2,5", capacity="max") == "a b 1/2; b c 1"
    assert edges('a,b,"1,250"\nb,c,"2,500.0"', capacity="max") == "a b 1/2; b c 1"
    assert edges("a;b;1.250,0\nb;c;2 500", capacity="max") == "a b 1/2; b c 1"


def test_two_numeric_columns_need_a_choice():
    text = "from,to,cost,demand\na,b,1,0.5\nb,c,1,0.25"
    assert refusal(text).choice == Choice("weight", ("demand", "cost"))
    assert edges(text, weight="DEMAND") == AB_BC
    assert Choice("weight", ("cost", "demand")) in reading(text, weight="cost").choices
    assert refusal(text, weight="price").choice == Choice("weight", ("demand", "cost"))
    assert edges("a b 1 0.5\nb c 1 0.25", weight="4") == AB_BC


def test_the_ends_can_be_chosen():
    text = "day,caller,callee,weight\nMon,a,b,0.5\nTue,b,c,0.25"
    assert "“day” and “caller”" in notices(text)
    assert Choice("source", ("day", "callee")) in reading(text).choices
    assert edges(text, source="caller", target="callee") == AB_BC
    assert edges("from,to,via\na,b,c", source="via") == "c b 1"
    assert edges("from,to\na,b", source="to") == edges("from,to\na,b", target="from") == "b a 1"
    assert refusal(text, source="day", target="day").choice.option == "target"


def test_a_konect_bipartite_list_numbers_each_side_from_1():
    instance = load("% bip unweighted\n1 1\n1 2\n2 1\n")
    assert (instance.size, len(instance.vertices)) == (3, 4)


def test_a_fault_far_down_is_found():
    rows = ["a,b,0.5"] * 3000
    rows[2345] = "a,b,0.5,1"
    assert "Line 2346" in str(refusal("\n".join(rows)))


def test_a_separator_can_be_forced():
    assert edges("a;x b 1", format="spaces") == "a;x b 1"
    assert edges("a,x\tb,y", format="tsv") == "a,x b,y 1"
    assert "graphml" in refusal("a b", format="yaml").choice.values


def test_a_lone_vertex_keeps_its_place():
    assert load("source,target,weight\na,b,1\nz,,\nb,c,1\ny,,").vertices == tuple("abzcy")


def test_row_numbers_with_no_header_are_no_vertices():
    assert edges("0,Ann,Bo,0.5\n1,Bo,Cy,0.25\n2,Cy,Di,1") == "Ann Bo 1/2; Bo Cy 1/4; Cy Di 1"


def test_two_headings_over_three_columns_of_whole_numbers_need_a_choice():
    text = '"from" "to"\n"1" 5 1\n"2" 7 1'
    assert refusal(text).choice == Choice("source", ("from",))
    assert edges(text, source="from") == "5 1 1; 7 1 1"
    assert edges(text, weight=3) == "1 5 1; 2 7 1"


def test_a_first_row_that_may_be_pandas_header_gets_a_notice():
    assert "“0,1,2”, was read as an edge" in notices("0,1,2\n1,2,9", capacity="max")


def test_a_column_may_be_given_as_a_number():
    assert edges("a b 0.5 1", weight=3) == "a b 1/2"


def test_a_fourth_column_is_the_color_only_where_one_is_expected():
    assert reading("a b 0.5 1\nb c 0.5 red", colored=True).document.colors == (1, "red")
    assert reading("% sym\n1 2 0.5 1700000000", colored=True).document.colors is None
    assert refusal("a b 0.5 1\nb c 0.5 2").choice.option == "weight"
    assert refusal("a b 1 0.5\nb c 1 0.25", colored=True).choice.option == "weight"


def test_colors_that_may_not_be_meant_as_they_are_read():
    head = "source,target,weight,color\n"
    assert "“red”, “Red” are two colors" in notices(head + "a,b,1,red\nb,c,1,Red")
    assert "“NA” was read as a color" in notices(head + "a,b,1,1\nb,c,1,NA")
    assert notices(head + "a,b,1,1\nb,c,1,1.0\nc,d,1,") == ""


def test_floats_printed_in_full_get_a_notice():
    assert "is not quite 0.1." in notices(f"a b {0.5:.18e}\nb c {0.1:.18e}")
    assert notices(f"a b {0.5:.18e}\nb c {0.1 + 0.2}\nc d {1 / 3}") == ""


def test_an_option_that_the_file_has_no_use_for_gets_a_notice():
    assert "sheet option was ignored" in notices("a b 1", sheet="x")
    assert "instance option was ignored" in notices("a b 1", instance="2")
    assert "source option was ignored" in notices("graph { a -- b }", source="x")
    assert "ignored" not in notices("graph { a -- b }", instance="1")
