"""Labelled matrices and Matrix Market."""

import io
import re

import numpy as np
import pytest
import scipy.io
import scipy.sparse

from tests.formats.support import edges, load, notices, reading, refusal
from wecolor.errors import Choice

BANNER = "%%MatrixMarket matrix "


@pytest.mark.parametrize(
    "text",
    [
        ",a,b,c\na,0,0.5,0\nb,0.5,0,0.25\nc,0,0.25,0",
        ",a,b,c\na,,.5,\nb,1/2,,25%\nc,,0.25,",
        ",a,b,c\na,,0.5,\nb,,,0.25\nc,,,",
        "name;a;b;c\na;0;0,5;0,0\nb;0,5;0;0,25\nc;0;0,25;0",
        "\ta\tb\tc\na\t0\t0.5\t0\nb\t0.5\t0\t0.25\nc\t0\t0.25\t0",
        "  a b c\na 0 .5 0\nb .5 0 .25\nc 0 .25 0",
        ",c,b,a\na,0,0.5,0\nb,0.25,0,0.5\nc,0,0.25,0",
        "Traffic\n\n,a,b,c\na,0,0.5,0\nb,0,0,0.25\nc,0,0,0",
        "Traffic,,,,\n,,a,b,c\n,a,0,0.5,0\n,b,0,0,0.25\n,c,0,0,0",
        "from\\to,a,b,c\na,-,0.5,0\nb,0,-,0.25\nc,0,0,-",
        ",a,b,c,Total\na,0,0.5,0,0.5\nb,0.5,0,0.25,0.75\nc,0,0.25,0,0.25\nTotal,.5,.75,.25,1.5",
        "Details,Values,,\n,a,b,c\na,0,0.5,0\nb,0.5,0,0.25\nc,0,0.25,0",
        "a,b,c,d\n0,0.5,0,0\n0.5,0,0.25,0\n0,0.25,0,0\n0,0,0,0",
        ",A,B,C\na,0,0.5,0\nb,0,0,0.25\nc,0,0,0",
    ],
)
def test_the_same_matrix(text):
    assert edges(text) == "a b 1/2; b c 1/4"


def test_only_a_symmetric_matrix_has_its_halves_merged():
    assert edges(",a,b\na,0,0.5\nb,0.25,0") == "a b 1/2; b a 1/4"
    assert "undirected" in notices(",a,b\na,0,0.5\nb,0.25,0")
    assert "symmetric" in notices(",a,b\na,0,1\nb,1,0")
    assert load(",a,b\na,1,1\nb,1,0", two_sided=True).size == 3


def test_labels():
    assert edges(",0,1,2,3\n0,1,0,0,0\n1,0,0,0,0") == "0 (source) 0 (target) 1"
    assert edges(",0,1\n0,0,1\n1,1,0") == "0 1 1"
    assert edges('"A.b" "X7"\n"A b" 0 1\n"7" 1 0') == "A b 7 1"
    assert edges(",X.3,NA.\n-3,0,1\nNA,1,0") == "-3 NA 1"
    assert edges("a:b a|b c\na:b 0 1 0\na|b 1 0 0\nc 0 0 0") == "a:b a|b 1"
    assert edges(",3,1,7\n3,,,\n1,,,\n7,0.5,,") == "7 3 1/2"
    assert load(",x,y\na,1,0\nb,0,0").vertices == ("a", "b", "x", "y")
    assert edges("x y z\na 1 0 0\nb 0 0 1") == "a x 1; b z 1"
    assert edges("0 1 0 0\n1 0 0 0\n0 0 0 1\n0 0 1 0") == "1 2 1; 3 4 1"


def test_a_large_matrix():
    names = [f"v{i}" for i in range(250)]
    rows = [
        [u, *("1" if abs(i - j) == 1 else "0" for j in range(250))] for i, u in enumerate(names)
    ]
    assert load("\n".join(map(",".join, [["name", *names], *rows]))).size == 249


@pytest.mark.parametrize(
    ("text", "as_matrix"),
    [
        ("person,chess,choir\nann,1,0\nbob,1,1", "ann chess 1; bob chess 1; bob choir 1"),
        ("a,b,c\n0,1,1\n1,0,0\n1,0,0", "a b 1; a c 1"),
        ("1 1 0\n1 0 1\n0 1 0", "1 2 1; 2 3 1"),
        ("0 5e-1 0\n0 1 1\n0 0 0", "1 2 1/2; 2 3 1"),
        ("0 1 1\n1 0 0\n1 0 0", "1 2 1; 1 3 1"),
    ],
)
def test_a_matrix_that_could_be_a_table_needs_a_choice(text, as_matrix):
    assert refusal(text).choice == Choice("format", ("matrix", "table"))
    assert edges(text, format="matrix") == as_matrix
    assert Choice("format", ("matrix", "table")) in reading(text, format="matrix").choices


@pytest.mark.parametrize(
    ("text", "says"),
    [
        (",a,b\na,0,x\nb,1,0", "Line 2.*“x”"),
        (",a,b\na,0,-1\nb,1,0", "Line 2.*negative"),
        (",x,y\na,0,1\na,1,0", "Line 3.*label “a”"),
        (",x,x\na,0,1\nb,1,0", "Line 1.*labelled “x”"),
        (",a,b\na,0,1\nb,1,0,1", "Line 3.*3 cells, not 2"),
        ("a b c\na 0 1 1\nb 1 1\nc 1 1 0", "Line 3.*2 cells, not 3"),
        (BANNER + "coordinate real general\n2 2 2\n1 2 1", "declares 2 entries, but has 1"),
        (BANNER + "coordinate real general\n2 2 1\n0 1 1", "Line 3.*outside"),
        (BANNER + "coordinate real general\n2 2 1\n1 2", "Line 3"),
        (BANNER + "coordinate complex general\n2 2 1\n1 2 1 1", "Line 3.*“1 \\+ 1i”"),
        (BANNER + "coordinate real symmetric\n2 3 0", "must be square"),
        (BANNER + "array real general\n2 2\n0\n1\n1", "ends before row 2 of column 2"),
        (BANNER + "array real general\n1 1\n0\n1", "Line 4.*full"),
        ("%%MatrixMarket vector coordinate real general\n2 1\n1 1", "Line 1"),
    ],
)
def test_errors(text, says):
    assert re.search(says, str(refusal(text)))


@pytest.mark.parametrize("sparse", [True, False])
@pytest.mark.parametrize("kind", ["general", "symmetric", "skew-symmetric", "rectangular"])
def test_what_scipy_writes(kind, sparse):
    square = np.random.default_rng(1).integers(0, 4, (6, 6))
    lower = np.tril(square, -1)
    matrix, expected = {
        "general": (square, square - np.diag(np.diag(square))),
        "symmetric": (lower + lower.T, lower),
        "skew-symmetric": (lower - lower.T, lower),
        "rectangular": (square[:4], square[:4]),
    }[kind]
    out = io.BytesIO()
    scipy.io.mmwrite(out, scipy.sparse.coo_array(matrix) if sparse else matrix)
    found = np.zeros_like(expected)
    for u, v, weight in load(out.getvalue(), capacity=3).edges:
        found[int(u[-1]) - 1, int(v[-1]) - 1] += int(weight * 3)
    assert (found == expected).all()


def test_scipys_unsigned_integers():
    assert edges(BANNER + "coordinate unsigned-integer general\n2 2 1\n1 2 1") == "1 2 1"


def test_an_explicit_zero_is_no_edge():
    assert edges(BANNER + "coordinate real general\n3 3 2\n1 2 0.0e+00\n2 3 1") == "2 3 1"
