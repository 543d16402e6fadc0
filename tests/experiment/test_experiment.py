import csv
import json
import pickle
import signal
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import numpy as np
import pytest

import wecolor
from tests.plugins.support import BEST_FIT, ONE_END
from tests.support import ROOT
from wecolor import InputError, Sweep, WecolorError, experiment
from wecolor.experiment import READY_MADE, parse_values
from wecolor.launch import APP_EDGES
from wecolor.views import figures
from wecolor.workers import process_pool

SMALL = Sweep("random", "edges", (10, 30), fixed={"vertices": 4}, seeds=3, seed=5, types=4)


def in_a_thread(sweep, **options):
    with ThreadPoolExecutor(1) as executor:
        return experiment(sweep, executor, **options)


def test_each_row_is_what_its_rebuilt_instance_gives():
    table = in_a_thread(SMALL)
    order = [(v, s, a) for v in (10, 30) for s in (5, 6, 7) for a in SMALL.algorithms]
    assert [row[:3] for row in table.rows] == order and table.total == len(order)
    for row in table.rows:
        instance = SMALL.instance(row.value, row.seed)
        assert instance == wecolor.generate("random", seed=row.seed, vertices=4, edges=row.value)
        result = wecolor.color(instance, row.algorithm, types=4)
        m, (bound,) = result.m.upper, result.bounds
        assert row[3:7] == (row.value, m, m, instance.t)
        assert (row.colors, row.highest_color) == (result.colors_used, result.highest_color)
        assert (row.ratio, row.bounds) == (row.colors / m, {bound.formula: bound.upper / m})
    assert pickle.loads(pickle.dumps(table)) == table


def test_the_summary_and_the_csv_agree_with_the_rows():
    table = in_a_thread(SMALL)
    ratios = [row.ratio for row in table.rows if (row.algorithm, row.value) == ("next-fit", 30)]
    spread = table.summary()[1]
    assert spread[:6] == ("next-fit", 30, 3, pytest.approx(sum(ratios) / 3), *sorted(ratios)[::2])
    lines = list(csv.DictReader(table.to_csv().splitlines()))
    assert [int(line["colors"]) for line in lines] == [row.colors for row in table.rows]
    assert [line["(5m) / m"] for line in lines[:3]] == ["", "", "5.0"]
    assert table.to_csv().startswith("edges,seed,algorithm,m_lower,")


def test_workers_load_plugins_and_problems_are_recorded(capfd):
    wecolor.load_plugins([BEST_FIT, ONE_END])
    sweep = replace(SMALL, values=[30], algorithms=["best-fit", "one-end", "bfs-packing"])
    capfd.readouterr()
    table = experiment(sweep)
    assert capfd.readouterr().out == ""
    assert table == in_a_thread(sweep)
    assert [row.status for row in table.rows] == ["ok", "failed", "not-applicable"] * 3
    assert "overfills" in table.rows[1].problem and table.rows[1].colors is None
    assert [spread.algorithm for spread in table.summary()] == ["best-fit"]


def test_a_plugin_with_no_file_runs_too():
    wecolor.online("wasteful")(lambda edge, bins: bins.new_color)
    table = experiment(replace(SMALL, algorithms="wasteful", seeds=1))
    assert [row.colors for row in table.rows] == [10, 30]


def test_a_plugin_with_no_file_is_sent_to_an_executors_processes():
    with process_pool(1) as pool:
        for gap in 1, 2:  # As when a notebook's cell is run again.
            wecolor.online("wasteful")(lambda edge, bins, gap=gap: bins.new_color + gap - 1)
            table = experiment(replace(SMALL, algorithms="wasteful", seeds=1), pool)
            assert [row.highest_color for row in table.rows] == [10 * gap, 30 * gap]
        lock = threading.Lock()
        wecolor.online("wasteful")(lambda edge, bins: lock and bins.new_color)
        with pytest.raises(WecolorError, match="wasteful cannot be sent"):
            experiment(table.sweep, pool)
    assert in_a_thread(table.sweep).rows[0].colors == 10


def test_progress_starts_empty_ends_full_and_can_stop_the_sweep():
    seen = []
    table = in_a_thread(SMALL, progress=seen.append)
    assert (seen[0].rows, seen[-1]) == ((), table)

    def stop(table):
        if table.rows:
            raise KeyboardInterrupt

    # This would take many minutes.
    with pytest.raises(KeyboardInterrupt):
        experiment(Sweep("random", values=[10, *range(200_000, 201_000)], seeds=1), progress=stop)


def test_a_worker_that_dies_is_reported(tmp_path):
    path = tmp_path / "dies.py"
    path.write_text("import os, wecolor\nwecolor.online('dies')(lambda edge, bins: os._exit(1))\n")
    wecolor.load_plugins(path)
    with pytest.raises(WecolorError, match="worker process died"):
        experiment(replace(SMALL, algorithms=["dies"]))


def script(tmp_path, text):
    path = tmp_path / "script.py"
    path.write_text(f"import sys; sys.path.insert(0, {str(ROOT)!r})\nimport wecolor\n{text}")
    return [sys.executable, path]


def test_a_script_needs_no_main_guard(tmp_path):
    command = script(tmp_path, "print(wecolor.experiment(wecolor.Sweep('clos', seeds=1)))")
    done = subprocess.run(command, capture_output=True, text=True, timeout=60)
    assert (done.stdout, done.stderr) == ("<Table: clos, 12 of 12 rows>\n", "")


def test_workers_end_when_their_parent_is_killed(tmp_path):
    (tmp_path / "slow.py").write_text(
        "import sys, time, wecolor\n@wecolor.online\ndef slow(edge, bins):\n"
        "    print('working', file=sys.stderr, flush=True)\n    time.sleep(90)\n    sys.exit()\n"
    )
    command = script(
        tmp_path,
        "wecolor.load_plugins('slow.py')\n"
        "wecolor.experiment(wecolor.Sweep('clos', values=[5], seeds=2, algorithms=['slow']))",
    )
    with subprocess.Popen(command, cwd=tmp_path, stderr=subprocess.PIPE) as parent:
        assert parent.stderr.readline().startswith(b"working")
        parent.kill()
        # Every worker holds the pipe, so it closes only when the last has ended.
        parent.communicate(timeout=30)
    assert parent.returncode in (-signal.SIGKILL, 1)


@pytest.mark.parametrize("name", READY_MADE)
def test_every_ready_made_point_opens_in_the_app(name):
    sweep = READY_MADE[name].sweep
    assert replace(sweep, max_edges=APP_EDGES).points == sweep.points


def means(name, *places):
    sweep = READY_MADE[name].sweep
    table = in_a_thread(replace(sweep, values=[sweep.values[i] for i in places]))
    return {a: [s.mean for s in table.summary() if s.algorithm == a] for a in sweep.algorithms}


@pytest.mark.parametrize(
    ("algorithm", "passes", "limit"), [("harmonic", 3.3, 3.381), ("next-fit", 3.8, 4)]
)
def test_the_tight_sweeps_pass_their_marks(algorithm, passes, limit):
    name = f"{algorithm}-limit"
    assert passes < means(name, -1)[algorithm][0] < limit
    assert [round(line, 3) for line in READY_MADE[name].limits.values()] == [limit]


def test_t_costs_only_the_papers_algorithms():
    ratios = means("cost-of-t", 0, -1)
    assert all(ratios[name][1] > 2 * ratios[name][0] for name in ("next-fit", "harmonic"))
    assert max(ratios["first-fit"]) < 1.1


def test_first_fit_is_ahead_on_random_input():
    ratios = means("random-input", 0, 3, -1)
    rivals = map(min, ratios["next-fit"], ratios["harmonic"])
    assert all(ours < theirs for ours, theirs in zip(ratios["first-fit"], rivals))


def test_defaults_are_filled_in():
    sweep = Sweep("tight-next-fit", seeds=9)
    assert (sweep.parameter, sweep.values, sweep.seeds) == ("spokes", (2, 4, 8, 16), 1)
    assert "light" in Sweep("random", "weights").values


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        ({"parameter": "items"}, "no parameter"),
        ({"parameter": "vertices"}, "both swept and fixed"),
        ({"values": [10, 0]}, "Edges must be"),
        ({"values": [10, 500], "max_edges": 100}, "past the limit of 100"),
        ({"algorithms": ["tight-fit"]}, "no algorithm"),
        ({"seeds": 0}, "seeds must be 1 or more"),
        ({"seeds": 10**9}, "past the limit"),
        ({"types": 1}, "from 2 to 100"),
        ({"time_limit": -1}, "time limit"),
    ],
)
def test_a_bad_sweep_is_refused_before_it_runs(change, reason):
    with pytest.raises(InputError, match=reason):
        replace(SMALL, **change)


def test_values_are_read_from_text():
    assert parse_values("2..4, 10..30:10 light") == [2, 3, 4, 10, 20, 30, "light"]
    for text in "5..2", "1..999999999":
        with pytest.raises(InputError):
            parse_values(text)


def test_numpy_integers_are_values():
    sweep = Sweep("random", "edges", np.arange(5, 7), fixed={"vertices": np.int64(3)})
    assert json.dumps([sweep.values, sweep.fixed]) == '[[5, 6], {"vertices": 3}]'


@pytest.mark.parametrize(
    ("values", "scale"), [((2, 4, 8, 16, 32), "log"), ((5, 10, 15, 20, 25), None)]
)
def test_only_values_that_keep_doubling_get_a_log_scale(values, scale):
    axis = figures.sweep(in_a_thread(replace(SMALL, values=values, seeds=1)), {}).layout.xaxis
    assert (axis.type, axis.tickvals) == (scale, values)
