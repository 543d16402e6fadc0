import os
import pickle
import sys
from fractions import Fraction

import pytest
from hypothesis import given

import wecolor
from tests.plugins.support import BEST_FIT, ONE_END
from tests.support import ROOT, instances
from wecolor import AlgorithmError, InputError, Instance
from wecolor.algorithms import REGISTRY
from wecolor.launch import PLUGINS_VARIABLE
from wecolor.model.steps import MAX_COLOR
from wecolor.plugins import load_from_environment

PATH = Instance.from_edges([("a", "b", 0.6), ("b", "c", 0.3), ("c", "b", 0.5)])


def failure(name, instance=PATH):
    with pytest.raises(AlgorithmError) as caught:
        wecolor.color(instance, name)
    return caught.value


def test_best_fit_takes_the_fullest_color_and_shows_its_claim():
    assert wecolor.load_plugins([BEST_FIT]) == ["best-fit"]
    items = Instance.from_edges(("a", "b", w) for w in (0.5, 0.7, 0.3, 0.5))
    result = wecolor.color(items, "best-fit")
    assert result.colors == [1, 2, 2, 1]
    assert wecolor.color(items, "first-fit").colors == [1, 2, 1, 3]
    assert [(b.formula, b.proved, b.verdict) for b in result.bounds] == [("5m", False, "holds")]
    assert result.entry.online and result.entry.summary.startswith("Each edge takes the fullest")
    assert {step.rule for step in result.steps} <= set(result.entry.rules)
    assert "best-fit" in [result.algorithm for result in wecolor.compare(items).results]


@given(instances())
def test_first_fit_written_as_plugins_matches_the_built_in_ones(instance):
    @wecolor.online
    def my_first_fit(edge, bins):
        return min(bins.with_room(edge), default=bins.new_color)

    @wecolor.offline
    def my_decreasing(instance, bins):
        for index, edge in sorted(enumerate(instance.edges), key=lambda item: -item[1].weight):
            yield index, next((c for c in bins.colors if bins.fits(edge, c)), bins.new_color)

    for mine, built_in in ("my-first-fit", "first-fit"), ("my-decreasing", "first-fit-decreasing"):
        ours, theirs = (wecolor.color(instance, name).steps for name in (mine, built_in))
        assert [step[:2] for step in ours] == [step[:2] for step in theirs]


def test_an_online_plugin_sees_only_the_past_and_runs_once():
    seen = []

    @wecolor.online
    def watcher(edge, bins):
        bins.memory["count"] = bins.memory.get("count", 0) + 1
        seen.append((edge, bins.at("b"), bins.at("c"), bins.colors))
        return bins.memory["count"]

    assert [step.color for step in wecolor.color(PATH, "watcher").steps] == [1, 2, 3]
    first, second = Fraction("0.6"), Fraction("0.3")
    assert seen == [
        (PATH.edges[0], {}, {}, []),
        (PATH.edges[1], {1: first}, {}, [1]),
        (PATH.edges[2], {1: first, 2: second}, {2: second}, [1, 2]),
    ]
    assert wecolor.color(PATH, "watcher").colors == [1, 2, 3]


@pytest.mark.parametrize("answer", [[2, 2, 1], {2: 1, 0: 2, 1: 2}, [(2, 1), (0, 2), (1, 2)]])
def test_an_offline_plugin_may_answer_in_any_of_the_forms(answer):
    wecolor.offline("fixed")(lambda instance: answer)
    assert wecolor.color(PATH, "fixed").colors == [2, 2, 1]


def test_large_colors_with_gaps_are_counted_and_judged():
    wecolor.offline("sparse", bound="2m")(lambda instance: [7, 7, MAX_COLOR])
    result = wecolor.color(PATH, "sparse")
    assert (result.colors_used, result.highest_color) == (2, MAX_COLOR)
    assert result.bounds[0].verdict == "exceeded"
    need = wecolor.explain_color(result, MAX_COLOR)
    assert (len(need.blockers), need.unlisted) == (100, MAX_COLOR - 101)


def test_overfilling_ends_the_steps_with_the_overflow():
    wecolor.online("ones")(lambda edge, bins: 1)
    error = failure("ones", Instance.from_edges(PATH.edges * 2))
    assert str(error) == (
        "The algorithm ones fails at step 3. Edge 3 overfills its color at b: the load is 1.4."
    )
    assert [step.edge for step in pickle.loads(pickle.dumps(error)).steps] == [0, 1, 2]
    assert "step 3" in wecolor.compare(PATH).skipped["ones"]


def test_raising_gives_the_step_the_line_and_the_steps_before():
    @wecolor.online
    def divides(edge, bins):
        return int(Fraction(1, 1 - len(bins.at("c"))))

    error = failure("divides")
    line = divides.__code__.co_firstlineno + 2
    assert "step 3. It raised ZeroDivisionError" in str(error) and len(error.steps) == 2
    assert str(error).endswith(f"(test_plugins.py, line {line}).")


def test_exiting_is_a_failure_too():
    wecolor.online("quits")(lambda edge, bins: sys.exit(3))
    assert "step 1. It raised SystemExit: 3" in str(failure("quits"))


@pytest.mark.parametrize(
    "color", [None, 0, -1, 1.0, True, "red", [1], MAX_COLOR + 1, 10**5000], ids=type
)
def test_what_is_no_color_is_refused(color):
    wecolor.online("odd")(lambda edge, bins: color if bins.colors else 1)
    error = failure("odd")
    assert "step 2" in str(error) and "a color is a whole number" in str(error)
    assert len(error.steps) == 1


@pytest.mark.parametrize(
    ("answer", "reason", "steps"),
    [
        (None, "returned None", 0),
        ([1, 2], "edge 3 has no color", 2),
        ([1, 2, 3, 4], "the index 3", 3),
        ([(0, 1), (0, 2)], "a second time", 1),
        ([(-1, 1)], "the index -1", 0),
        ([(2, 1), (0, 1)], "step 2. Edge 1 overfills", 2),
    ],
)
def test_a_bad_offline_answer_is_named(answer, reason, steps):
    wecolor.offline("odd")(lambda instance: answer)
    error = failure("odd")
    assert reason in str(error) and len(error.steps) == steps


def test_a_file_is_run_once_however_it_is_named(capsys, monkeypatch):
    monkeypatch.chdir(ONE_END.parent)
    monkeypatch.setenv(PLUGINS_VARIABLE, os.pathsep.join(map(str, [ONE_END, BEST_FIT])))
    assert wecolor.load_plugins("one_end.py") == ["one-end"]
    assert load_from_environment() == ["one-end", "best-fit"]
    assert capsys.readouterr().out == "loading one-end\n"


def test_no_variable_loads_nothing(monkeypatch):
    monkeypatch.delenv(PLUGINS_VARIABLE, raising=False)
    assert load_from_environment() == []


GOOD = "import wecolor\n@wecolor.online\ndef good(edge, bins): return bins.new_color\n"


@pytest.mark.parametrize(
    ("source", "reason"),
    [
        (None, "No such file"),
        (GOOD + "def f(:\n", "not valid Python.*mine.py, line 4"),
        ("\0", "not valid Python"),
        (GOOD + "import no_such_module\n", "ModuleNotFoundError.*mine.py, line 4"),
        (GOOD + "raise SystemExit\n", "SystemExit"),
        ("x = 1\n", "no function marked"),
        (GOOD + "wecolor.online('harmonic')(good)\n", "already an algorithm “harmonic”"),
        (GOOD + "wecolor.online('best-fit')(good)\n", "already an algorithm “best-fit”"),
        (GOOD + "wecolor.online('a b')(good)\n", "needs a name"),
        (GOOD + "wecolor.online('b', bound='5k')(good)\n", "The bound “5k” has no value"),
        (GOOD + "wecolor.online('b')(lambda u, v, w: 1)\n", r"must take \(edge, bins\)"),
    ],
)
def test_a_bad_file_is_named_and_leaves_nothing_behind(tmp_path, source, reason):
    wecolor.load_plugins(BEST_FIT)
    before = dict(REGISTRY)
    path = tmp_path / "mine.py"
    if source is not None:
        path.write_text(source)
    with pytest.raises(InputError, match=f"Cannot load the plug-in .*mine.py.*{reason}"):
        wecolor.load_plugins([path])
    assert before == REGISTRY
    path.write_text(GOOD)
    assert wecolor.load_plugins([path]) == ["good"]


def test_a_file_may_import_its_neighbor_and_define_a_dataclass(tmp_path):
    (tmp_path / "my_neighbor.py").write_text("GAP = 10\n")
    (tmp_path / "mine.py").write_text(
        "from __future__ import annotations\nimport dataclasses, my_neighbor, wecolor\n"
        "@dataclasses.dataclass\nclass Note:\n    gap: int = my_neighbor.GAP\n"
        "wecolor.online('gaps')(lambda edge, bins: bins.new_color + Note().gap)\n"
    )
    wecolor.load_plugins(tmp_path / "mine.py")
    assert wecolor.color(PATH, "gaps").colors == [11, 22, 33]


def test_the_manual_shows_the_shipped_example():
    assert BEST_FIT.read_text() in (ROOT / "docs" / "debugging.md").read_text(encoding="utf-8")


def test_a_plugin_replaces_a_later_built_in_with_a_notice_and_a_failed_file_does_not(
    tmp_path, caplog
):
    built_in, path = list(REGISTRY.items()), tmp_path / "mine.py"
    path.write_text(GOOD + "wecolor.online('vizing')(good)\n1 / 0\n")
    with pytest.raises(InputError, match="ZeroDivisionError"):
        wecolor.load_plugins(path)
    assert list(REGISTRY.items()) == built_in
    caplog.clear()
    assert wecolor.load_plugins(BEST_FIT) == ["best-fit"]
    assert "“best-fit” replaces the built-in" in caplog.text
    assert list(REGISTRY)[-2:] == ["best", "best-fit"]
