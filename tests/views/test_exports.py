import json
import re
import shutil
import subprocess
from itertools import pairwise
from xml.etree import ElementTree

import pytest
from PIL import Image

import wecolor
from tests.support import HOSTILE
from wecolor import InputError, Instance, WecolorError
from wecolor.families.examples import instance_of
from wecolor.views import palette
from wecolor.views.export import parse_steps
from wecolor.views.picture import png

ODD = [*HOSTILE, "a_b^c~{d}&#", "\x00\x1b\u202e", "Łódź αβ é ``--''", "]]>", "x" * 500]
HAS_TEX = shutil.which("pdflatex") and not subprocess.run(["kpsewhich", "beamer.cls"]).returncode
needs_tex = pytest.mark.skipif(not HAS_TEX, reason="no TeX with Beamer here")


def odd_result():
    return wecolor.color(Instance.from_edges((u, v, "1/3") for u, v in pairwise(ODD)), "harmonic")


def first_look():
    return wecolor.color(instance_of("first-look"), "harmonic")


def saved(result, path, **choices):
    wecolor.save(result, path, **choices)
    return path.read_text("utf-8")


@pytest.mark.parametrize("view", ["graph", "matrix", "switch"])
def test_svg_keeps_names_as_text(view, tmp_path):
    svg = saved(odd_result(), tmp_path / "a.svg", view=view, steps=range(len(ODD)))
    elements = list(ElementTree.fromstring(svg).iter())
    assert {e.tag.split("}")[1] for e in elements} == {"svg", "title", "g", "rect", "path", "text"}
    assert {"</script><b>b", "]]>", "Zoë 中 😀"} <= {e.text for e in elements}


def test_a_strip_has_a_picture_for_each_step(tmp_path):
    svg = ElementTree.fromstring(saved(first_look(), tmp_path / "a.svg", steps=[3, 7, 12]))
    frames = svg.findall("{*}g")
    steps = [re.search(r"step (\d+) of", " ".join(frame.itertext()))[1] for frame in frames]
    assert steps == ["3", "7", "12"]
    assert len({frame.get("transform") for frame in frames}) == 3


def test_a_png_has_the_pictures_colors_and_its_text(tmp_path):
    wecolor.save(first_look(), tmp_path / "a.png", step=3)
    image = Image.open(tmp_path / "a.png").convert("RGB")
    assert image.size == (2160, 1216)
    common = {"#" + bytes(rgb).hex() for count, rgb in image.getcolors(10**6) if count > 2000}
    assert common & set(palette.HUES) == {palette.hue(1), palette.hue(2)}
    assert image.crop((30, 20, 400, 70)).convert("L").getextrema()[0] < 60


def test_a_png_is_refused_where_its_text_would_be_missing(tmp_path, monkeypatch):
    assert not png._is_installed("'No Such Font'")
    monkeypatch.setattr(png, "_is_installed", lambda fonts: False)
    with pytest.raises(WecolorError, match="needs a font"):
        wecolor.save(first_look(), tmp_path / "a.png")


def pages(folder):
    command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "a.tex"]
    log = subprocess.run(command, cwd=folder, capture_output=True, errors="replace").stdout
    found = re.search(r"Output written on a.pdf \((\d+) page", log)
    assert found, log[-1500:]
    assert "Overfull" not in log
    return int(found[1])


@needs_tex
def test_tikz_compiles_at_any_size(tmp_path):
    dense = wecolor.color(wecolor.generate("random", vertices=60, edges=2000), "next-fit")
    wecolor.save(dense, tmp_path / "a.tex")
    assert pages(tmp_path) == 1


@needs_tex
def test_beamer_has_a_slide_for_each_step_whatever_the_names(tmp_path):
    wecolor.save(odd_result(), tmp_path / "a.tex", steps=[0, 2, len(ODD) - 1])
    assert pages(tmp_path) == 3


def test_the_player_and_a_saved_file_open_in_the_view(tmp_path):
    page = saved(first_look(), tmp_path / "a.html", view="matrix", step=5)
    start = json.loads(re.search(r'id="replay">(.*?)</script>', page)[1])["start"]
    assert (start["view"], start["step"]) == ("matrix", 5)
    saved_replay = json.loads(saved(first_look(), tmp_path / "a.json", view="matrix"))["replay"]
    assert saved_replay["view"] == "matrix"


def test_the_network_is_a_page_that_asks_no_host(tmp_path):
    page = saved(odd_result(), tmp_path / "a.html", view="network")
    assert "new vis.Network" in page
    assert page.count("</script>") == 2
    assert not re.search(r'<(script|link)[^>]* (src|href)="(?!data:)', page)


@pytest.mark.parametrize(
    ("name", "choices", "message"),
    [
        ("a.svg", {"step": 13}, "from 0 to 12, not 13"),
        ("a.svg", {"steps": [3, 13]}, "from 0 to 12, not 13"),
        ("a.svg", {"steps": 3}, "must be a list"),
        ("a.svg", {"steps": []}, "from 1 to 100 steps"),
        ("a.svg", {"steps": [1] * 101}, "from 1 to 100 steps"),
        ("a.svg", {"steps": "3,x"}, "“x” is not a step"),
        ("a.svg", {"steps": [3], "step": 4}, "not both"),
        ("a.html", {"steps": [3]}, "is a picture"),
        ("a.svg", {"view": "pie"}, "no view “pie”"),
        ("a.svg", {"view": "bins"}, "one pair of vertices. Choose: graph, matrix"),
        ("a.html", {"view": "switch"}, "needs a bipartite graph"),
        ("a.png", {"view": "network"}, "Save it as .html"),
    ],
)
def test_what_a_file_cannot_show_is_refused(name, choices, message, tmp_path):
    with pytest.raises(InputError, match=message):
        wecolor.save(first_look(), tmp_path / name, **choices)
    assert not list(tmp_path.iterdir())


def test_typed_steps_may_be_ranges():
    assert parse_steps("12 3 – 5,, 1-0", instance_of("first-look")) == [12, 3, 4, 5, 1, 0]
