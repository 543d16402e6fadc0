import json
import re
import subprocess
import sys

import pytest

import wecolor
from tests.support import case
from tests.views.test_exports import first_look, odd_result
from wecolor import InputError, Instance
from wecolor.families.examples import instance_of
from wecolor.views import palette


def test_every_hue_carries_readable_ink():
    for fill in palette.HUES:
        dark, light = sorted(map(palette.luminance, (fill, palette.ink(fill))))
        assert (light + 0.05) / (dark + 0.05) >= 4.5
    assert len(set(map(palette.hue, range(1, 41)))) == 40


def test_the_pyvis_network_keeps_parallel_edges_apart(tmp_path):
    network = wecolor.network(first_look(), step=4)
    assert [edge["label"] for edge in network.edges[2:5]] == ["2: 0.6", "3: 0.35", "0.3"]
    assert len({(e["from"], e["to"], str(e["smooth"])) for e in network.edges}) == 12
    network.save_graph(str(tmp_path / "a.html"))
    assert [path.name for path in tmp_path.iterdir()] == ["a.html"]


def test_pyvis_own_methods_reach_the_page():
    def options():
        page = network.generate_html()
        return json.loads(re.search(r"<script>const options = (.*?);if", page)[1])

    network = wecolor.network(first_look())
    assert not options()["physics"]["enabled"]
    network.toggle_physics(True)
    network.barnes_hut(gravity=-5)
    network.show_buttons(["physics"])
    assert options()["physics"]["enabled"]
    assert options()["physics"]["barnesHut"]["gravitationalConstant"] == -5
    assert options()["configure"] == {"enabled": True, "filter": ["physics"]}
    network.set_options('{"edges": {"dashes": true}}')
    assert options() == {"edges": {"dashes": True}}
    assert network.neighbors(0) == {1, 2, 3}
    assert not wecolor.network(first_look()).options.physics.enabled


def test_the_bins_figure_has_one_block_an_edge():
    at_b = wecolor.bins_figure(first_look(), ["a", "b"], step=4).data[1]
    assert (at_b.x, at_b.y, at_b.base) == ((1, 1, 2, 3), (0.4, 0.45, 0.6, 0.35), (0, 0.4, 0, 0))
    titles = [note.text for note in wecolor.bins_figure(odd_result()).layout.annotations]
    assert len(titles) == 6
    assert not any("<" in title for title in titles)
    with pytest.raises(InputError, match="not a vertex"):
        wecolor.bins_figure(first_look(), ["z"])


def test_labels_have_the_units_and_heights_do_not():
    result = wecolor.color(Instance.from_sizes([45, 15], capacity=60), "first-fit")
    figure = wecolor.bins_figure(result)
    assert (figure.data[0].y, figure.data[0].text) == ((0.75, 0.25), ("45", "15"))
    assert figure.layout.yaxis.ticktext == ("0", "30", "60")
    assert [edge["label"] for edge in wecolor.network(result).edges] == ["1: 45", "1: 15"]


def test_a_step_honors_the_recolorings_before_it():
    result = wecolor.color(instance_of("timetable"), "konig")
    step, edge, color = result.recolorings[0]
    vertex = result.instance.edges[edge].source
    for done, expected in (step - 1, result.steps[edge].color), (step, color):
        assert wecolor.network(result, step=done).edges[edge]["color"] == palette.hue(expected)
        bars = wecolor.bins_figure(result, [vertex], step=done).data[0]
        assert bars.x[bars.hovertext.index(f"Edge {edge + 1}, weight 1")] == expected
    assert color != result.steps[edge].color


def test_the_comparison_figure_has_counts_and_bounds():
    figure = wecolor.comparison_figure(wecolor.compare(case("tree-harmonic-exceeds")))
    online, offline, proved, claimed = figure.data
    assert {("Next-Fit", 16), ("Harmonic", 23), ("First-Fit", 16)} < set(zip(online.y, online.x))
    values = [dict(zip(trace.y, trace.x))["Tree Harmonic"] for trace in (offline, proved, claimed)]
    assert values == [34, 43, 32]


def test_importing_wecolor_loads_nothing_heavy():
    heavy = ["streamlit", "plotly", "pyvis", "networkx", "numpy", "ortools", "highspy", "resvg_py"]
    code = f"import sys, wecolor; print([name for name in {heavy} if name in sys.modules])"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "[]"
