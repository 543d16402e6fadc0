"""The commands' text is in the user's units, and their JSON in parts of 1."""

from pathlib import Path

import pytest

EDGES = "u,v,weight,color\na,b,39,1\na,b,83,1\nb,c,47,1\nb,c,71,2\n"


@pytest.mark.parametrize(
    ("command", "phrases"),
    [
        ("info", ["sum to 240, and a bin holds 150", "the largest load, 240, in bins of 150"]),
        ("check", ["b 1 169 1 2 3", "the load is 169 of 150"]),
        ("explain -a first-fit", ["b 4 2 240 2", "of weight 47", "122 + 47 > 150"]),
        ("shrink -a harmonic --while not-optimal", ["a b 30 a b 80"]),
    ],
)
def test_text_is_in_units_and_json_is_not(wecolor, command, phrases):
    Path("edges.csv").write_text(EDGES)
    text = " ".join(wecolor(command, "edges.csv --capacity 150").out.split())
    assert [phrase for phrase in phrases if phrase not in text] == []
    assert "/" not in text
    assert '"39"' not in wecolor(command, "edges.csv --capacity 150 --json").out
