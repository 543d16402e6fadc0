"""What many tests share: the pinned cases, random instances and brute force."""

import csv
import json
from fractions import Fraction
from pathlib import Path

import pytest
from hypothesis import strategies as st

from wecolor import Instance
from wecolor.families import examples

ROOT = Path(__file__).parent.parent
CASES = ROOT / "tests" / "cases"
INPUTS = ROOT / "tests" / "inputs"
EXPECTED = json.loads((CASES / "expected.json").read_text())
PUBLIC_DATA = ROOT.parent / "shared" / "data"

HOSTILE = [
    "<img src=x onerror=alert(1)>",
    "</script><b>b",
    ":red[$x$] *y* [a](b)",
    "=1+1",
    '"; {u} \\ %s',
    "__proto__",
    "Zoë 中 😀",
]

needs_public_data = pytest.mark.skipif(not PUBLIC_DATA.is_dir(), reason="no public data here")


def case_file(name):
    """A pinned case's CSV. Those that are examples too are kept in the package."""
    return (examples.FOLDER if name in examples.EXAMPLES else CASES) / f"{name}.csv"


def case(name):
    with case_file(name).open(newline="") as file:
        return Instance.from_edges(list(csv.reader(file))[1:])


weights = st.one_of(
    st.integers(0, 20).map(lambda k: Fraction(k, 20)),
    st.integers(1, 14).map(lambda k: Fraction(1, k)),
    st.fractions(0, 1, max_denominator=1000),
    # Within a hair of 1/k, with denominators too unlike for a common one.
    st.builds(
        lambda k, sign, big: Fraction(1, k) + Fraction(sign, 10**45 + big),
        st.integers(2, 4),
        st.sampled_from([-1, 1]),
        st.integers(1, 9),
    ),
)


@st.composite
def instances(draw, max_edges=30, max_vertices=7, shape=None):
    """Multigraphs, among them the classes that some algorithms need."""
    shape = shape or draw(st.sampled_from(["any", "simple", "forest", "bipartite"]))
    n = draw(st.integers(2, max_vertices))
    if shape == "forest":
        pairs = [(draw(st.integers(0, v - 1)), v) for v in range(1, n)]
    else:
        pairs = [(u, v) for v in range(n) for u in range(v) if shape != "bipartite" or (u + v) % 2]
    chosen = draw(st.lists(st.sampled_from(pairs), max_size=max_edges, unique=shape == "simple"))
    return Instance.from_edges(
        (*(pair if draw(st.booleans()) else pair[::-1]), draw(weights)) for pair in chosen
    )


def fewest_colors(edges):
    """The optimum of (u, v, weight) triples, by trying everything."""
    edges = sorted(edges, key=lambda edge: -edge[2])

    def colorable(i, loads, used, limit):
        if i == len(edges):
            return True
        u, v, weight = edges[i]
        for color in range(min(used + 1, limit)):
            after = {(x, color): loads.get((x, color), 0) + weight for x in (u, v)}
            if max(after.values()) <= 1 and colorable(
                i + 1, loads | after, max(used, color + 1), limit
            ):
                return True
        return False

    return next(k for k in range(len(edges) + 1) if colorable(0, {}, 0, k))


def brute_force_m(instance):
    stars = (
        [("a", "b", e.weight) for e in instance.edges if v in e[:2]] for v in instance.vertices
    )
    return max(map(fewest_colors, stars), default=0)
