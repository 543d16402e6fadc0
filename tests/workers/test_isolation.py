"""In the app a plug-in runs in a worker, which is ended when the plug-in stops answering."""

import os
import re
from concurrent.futures import ThreadPoolExecutor

import pytest

import wecolor
from tests.support import case
from tests.workers.test_jobs import until
from wecolor import AlgorithmError, Instance
from wecolor.algorithms import REGISTRY
from wecolor.launch import PLUGINS_VARIABLE, TIMEOUT_VARIABLE
from wecolor.workers import Job, isolate, isolation

PLUGINS = """
import os, re, time, wecolor

@wecolor.online
def spins(edge, bins):
    while bins.new_color > 2: pass
    return bins.new_color

@wecolor.online
def blocks(edge, bins):
    re.match("(a+)+b", "a" * 99)

@wecolor.online
def slow(edge, bins):
    time.sleep(0.3)
    return bins.new_color

@wecolor.online
def counts(edge, bins):
    bins.memory["calls"] = bins.memory.get("calls", 0) + 1
    return bins.memory["calls"] if os.getpid() != int(os.environ["SERVER"]) else 0
"""
STUCK = r"spins was stopped at step 3: it gave no color for 1 s \(plugins.py, line 6\)"


@pytest.fixture(autouse=True)
def isolated(tmp_path, monkeypatch):
    (path := tmp_path / "plugins.py").write_text(PLUGINS)
    for name, value in (PLUGINS_VARIABLE, path), (TIMEOUT_VARIABLE, 1), ("SERVER", os.getpid()):
        monkeypatch.setenv(name, str(value))
    isolate(wecolor.load_plugins(path))
    yield
    isolation._shared_run.cache_clear()
    isolation._isolated.clear()
    while isolation._idle:
        isolation._idle.pop().close()


def test_only_a_plugin_that_stops_answering_is_stopped():
    cycle = case("odd-cycle")
    with ThreadPoolExecutor() as visitors:
        runs = {n: visitors.submit(wecolor.color, cycle, n) for n in ("spins", "blocks", "slow")}
        until(lambda: isolation._shared_run.cache_info().currsize == 3)
        assert wecolor.color(cycle, "first-fit").steps and not runs["spins"].done()
    with pytest.raises(AlgorithmError, match=STUCK) as caught:
        runs["spins"].result()
    assert [step.color for step in caught.value.steps] == [1, 2]
    with pytest.raises(AlgorithmError, match=r"blocks was stopped.*never returned"):
        runs["blocks"].result()
    assert runs["slow"].result().colors == [1, 2, 3, 4, 5]
    assert isolation.finished(cycle, 60) == dict.fromkeys([*runs, "counts"], True)


def test_a_game_keeps_its_plugins_state_and_hands_the_worker_back():
    edge = Instance.from_sizes([1]).edges[0]
    answer = REGISTRY["counts"].start()
    assert [answer(edge).color for _ in range(3)] == [1, 2, 3]
    del answer
    (worker,) = isolation._idle
    assert wecolor.color(Instance.from_sizes([1, 1]), "counts").colors == [1, 2]
    assert isolation._idle == [worker]


def test_a_hunt_and_a_sweep_end_with_the_same_message():
    sweep = wecolor.Sweep("clos", values=[5], seeds=1, algorithms=["spins"])
    jobs = Job(wecolor.hunt, "spins", time_limit=600), Job(wecolor.experiment, sweep)
    until(lambda: not any(job.running for job in jobs))
    for job in jobs:
        assert re.search(STUCK, job.error)
