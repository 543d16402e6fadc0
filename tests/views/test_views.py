import re
import shutil
import subprocess
import sys
from itertools import pairwise
from xml.etree import ElementTree

import pytest

import wecolor
from tests.support import HOSTILE, case
from wecolor import InputError, Instance
from wecolor.families.examples import instance_of
from wecolor.views import palette, picture

ODD = [*HOSTILE, "a_b^c~{d}&#", "\x00\x1b\u202e", "Łódź αβ é ``--''", "]]>", "x" * 500]


def odd_result():
    return wecolor.color(Instance.from_edges((u, v, "1/3") for u, v in pairwise(ODD)), "harmonic")


def test_every_hue_carries_readable_ink():
    for fill in palette.HUES:
        dark, light = sorted(map(palette.luminance, (fill, palette.ink(fill))))
        assert (light + 0.05) / (dark + 0.05) >= 4.5
    assert len(set(map(palette.hue, range(1, 41)))) == 40


@pytest.mark.parametrize(
    ("vertices", "edges", "kind"),
    [(12, 300, "edges"), (12, 301, "bundles"), (40, 900, "surroundings"), (301, 9, "surroundings")],
)
def test_what_is_drawn_depends_on_size(vertices, edges, kind, tmp_path):
    instance = wecolor.generate("random", vertices=vertices, edges=edges)
    for step in 0, None:
        wecolor.save(
            wecolor.color(instance, "first-fit", time_limit=0), tmp_path / "a.svg", step=step
        )
        assert ("only the latest" in (tmp_path / "a.svg").read_text("utf-8")) == (kind != "edges")


def test_a_picture_shows_its_step():
    shapes = picture.picture(wecolor.color(instance_of("first-look"), "harmonic"), {}, 4).shapes
    curves = [s.color for s in shapes if isinstance(s, picture.Curve) and not s.dashed]
    assert sorted(curves) == sorted([*map(palette.hue, (1, 1, 2, 3)), *[palette.UNCOLORED] * 8])
    texts = [s.text for s in shapes if isinstance(s, picture.Text)]
    assert (texts.count("closed"), texts.count("0.45")) == (2, 3)
    assert {"Bins at a", "Bins at b", "Harmonic, step 4 of 12"} <= set(texts)


def test_svg_keeps_names_as_text(tmp_path):
    wecolor.save(odd_result(), tmp_path / "a.svg")
    elements = list(ElementTree.parse(tmp_path / "a.svg").iter())
    assert {e.tag.split("}")[1] for e in elements} == {"svg", "title", "rect", "path", "text"}
    assert {"</script><b>b", "]]>", "Zoë 中 😀"} <= {e.text for e in elements}


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="no TeX here")
@pytest.mark.parametrize("which", ["odd", "empty", "tight"])
def test_tikz_compiles(which, tmp_path):
    instance = Instance.from_edges([]) if which == "empty" else case("tight-harmonic")
    result = odd_result() if which == "odd" else wecolor.color(instance, "harmonic")
    wecolor.save(result, tmp_path / "a.tex")
    command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "a.tex"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, errors="replace")
    assert "Output written on a.pdf (1 page" in done.stdout, done.stdout[-1500:]


def test_a_step_out_of_range_is_refused(tmp_path):
    with pytest.raises(InputError, match="from 0 to 3"):
        wecolor.save(wecolor.color(case("exact-sum"), "next-fit"), tmp_path / "a.svg", step=4)


def test_the_pyvis_network_keeps_parallel_edges_apart_and_asks_no_host(tmp_path):
    network = wecolor.network(wecolor.color(instance_of("first-look"), "harmonic"), step=4)
    assert [edge["label"] for edge in network.edges[2:5]] == ["2: 0.6", "3: 0.35", "0.3"]
    assert len({(e["from"], e["to"], str(e["smooth"])) for e in network.edges}) == 12
    wecolor.network(odd_result()).save_graph(str(tmp_path / "a.html"))
    page = (tmp_path / "a.html").read_text("utf-8")
    assert page.count("</script>") == 2
    assert not re.search(r"<(script|link)[^>]* (src|href)=", page)
    assert [path.name for path in tmp_path.iterdir()] == ["a.html"]


def test_the_bins_figure_has_one_block_an_edge():
    result = wecolor.color(instance_of("first-look"), "harmonic")
    at_b = wecolor.bins_figure(result, ["a", "b"], step=4).data[1]
    assert (at_b.x, at_b.y, at_b.base) == ((1, 1, 2, 3), (0.4, 0.45, 0.6, 0.35), (0, 0.4, 0, 0))
    titles = [note.text for note in wecolor.bins_figure(odd_result()).layout.annotations]
    assert len(titles) == 6
    assert not any("<" in title for title in titles)
    with pytest.raises(InputError, match="not a vertex"):
        wecolor.bins_figure(result, ["z"])


def test_the_comparison_figure_has_counts_and_bounds():
    figure = wecolor.comparison_figure(wecolor.compare(case("tree-harmonic-exceeds")))
    online, offline, proved, claimed = figure.data
    assert {("Next-Fit", 16), ("Harmonic", 23), ("First-Fit", 16)} < set(zip(online.y, online.x))
    values = [dict(zip(trace.y, trace.x))["Tree Harmonic"] for trace in (offline, proved, claimed)]
    assert values == [34, 43, 32]


def test_importing_wecolor_loads_nothing_heavy():
    heavy = ["streamlit", "plotly", "pyvis", "networkx", "numpy", "ortools", "highspy"]
    code = f"import sys, wecolor; print([name for name in {heavy} if name in sys.modules])"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "[]"
