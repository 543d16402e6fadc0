"""Numbers on the pages are in the visitor's own units."""

from dataclasses import replace
from fractions import Fraction

from streamlit.testing.v1 import AppTest

import wecolor
from wecolor.model.document import Document, Replay
from wecolor.ui import server

SIZES = 39, 80, 47, 71
ITEMS = wecolor.Instance.from_edges(("a", "b", Fraction(size, 150)) for size in SIZES)


def pages_text(capacity):
    """All that a new visitor with these units reads on Debug's tabs and on Compare."""
    app = AppTest.from_file(str(server.MAIN_SCRIPT), default_timeout=60).run()
    instance = replace(ITEMS, capacity=Fraction(capacity))
    app.session_state.session.load(
        Document(instance, colors=(1, 1, 1, 2), replay=Replay("first-fit"))
    )
    texts = []
    for page, tool in ("debug", "Check a coloring"), ("debug", "Explain"), ("compare", None):
        app.session_state.tool = tool
        app.switch_page(str(server.MAIN_SCRIPT.parents[2] / "pages" / f"{page}.py")).run()
        assert not app.exception
        texts += [element.proto.body for element in app.get("html")]
    return " ".join(texts)


def test_two_visitors_with_equal_instances_each_read_their_own_units():
    first, second, plain = map(pages_text, (150, 1500, 1))
    for text, scale in (first, ""), (second, "0"):
        capacity = f"{int('150' + scale):,}"
        assert f"{int('166' + scale):,} &gt; {capacity}" in text
        assert f"sum to {int('237' + scale):,}, and a bin holds {capacity}." in text
        assert f" + 47{scale} &gt; {capacity}" in text
    assert "1,500" not in first + plain
    assert "bin holds 150" not in second + plain
    assert "83/75 &gt; 1" in plain
