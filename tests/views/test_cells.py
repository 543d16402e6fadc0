"""What a notebook shows. tests/browser/test_notebook.py runs the player in a cell."""

import base64
import re

import wecolor
from tests.views.test_exports import first_look
from wecolor import Instance
from wecolor.views import cells

MARKUP = Instance.from_edges([("<i>", "b", 0.6), ("b", "c", 0.6), (1, "1x", 1), ("1", "c", 0.5)])


def test_an_instance_is_a_picture_with_its_notices():
    html = MARKUP._repr_html_()
    svg = base64.b64decode(re.search('base64,([^"]+)', html)[1]).decode()
    assert ">&lt;i&gt;</text>" in svg and ">0.6</text>" in svg
    assert "5 vertices, 4 edges" in html and MARKUP.notices[0] in html


def test_a_result_is_under_a_megabyte():
    html = first_look()._repr_html_()
    assert "<iframe" in html and len(html.encode()) < 1_000_000


def test_a_large_instance_is_summed_up_and_starts_no_search(monkeypatch):
    monkeypatch.setattr(cells, "MOST_REPLAYED", 3)
    monkeypatch.setattr(cells, "MOST_DRAWN", 3)
    assert "<td" in (html := MARKUP._repr_html_()) and "&lt;i&gt;" in html and "<img" not in html
    result = wecolor.color(MARKUP, "first-fit")
    assert "First-Fit uses 3 colors" in (html := result._repr_html_()) and "<iframe" not in html
    assert "m" not in vars(result.solver)


def test_a_comparison_has_a_row_for_each_result_with_the_best_first():
    comparison = wecolor.compare(first_look().instance)
    counts = list(map(int, re.findall(r"<b>(\d+)</b>", comparison._repr_html_())))
    assert counts == sorted(result.colors_used for result in comparison.results)
    empty = wecolor.compare(Instance.from_edges([]))
    for shown in empty, empty.results[0], empty.results[0].instance:
        assert re.search("0 (colors|edges)", shown._repr_html_())
