"""The app's parts that need no browser."""

import os
import time
from dataclasses import replace

import pytest
from streamlit.testing.v1 import AppTest

import wecolor
from tests.support import ROOT, case
from wecolor.model.document import Document, Replay
from wecolor.model.options import Options
from wecolor.model.steps import Step
from wecolor.optimum.coloring import Floor, Optimum
from wecolor.optimum.solver import Proved
from wecolor.ui import analysis, jobs, server, tasks
from wecolor.ui.open.review import without_flags
from wecolor.ui.session import Session


def until(condition):
    for _ in range(3_000):
        if condition():
            return
        time.sleep(0.02)
    raise AssertionError("it never happened")


def die(progress):
    os._exit(1)


def endless():
    return tasks.Task(wecolor.hunt, "first-fit", "improper", time_limit=600)


def test_a_task_reports_its_result_or_its_error():
    search = tasks.Task(jobs.search, case("petersen"), None, True, 5, 0)
    refused = tasks.Task(wecolor.shrink, case("petersen"), "improper", "first-fit")
    until(lambda: not search.running and not refused.running)
    assert search.finished
    assert (search.latest.optimum.lower, search.latest.optimum.upper) == (4, 4)
    assert "false at the start" in refused.error


def test_a_worker_that_dies_is_reported(monkeypatch):
    monkeypatch.setenv("PYTHONPATH", str(ROOT))
    task = tasks.Task(die)
    until(lambda: not task.running)
    assert "ended early" in task.error


def test_tasks_past_the_limit_wait_and_a_stop_frees_a_core(monkeypatch):
    # An earlier test's task that is still ending would hand its slot to the new semaphore.
    assert all(tasks._slots.acquire(timeout=60) for _ in range(tasks.AT_ONCE))
    tasks._slots.release(tasks.AT_ONCE)
    monkeypatch.setattr(tasks, "_slots", tasks.threading.Semaphore(1))
    first = endless()
    until(lambda: first.latest)
    second = endless()
    tries = first.latest.tries
    until(lambda: first.latest.tries > tries)
    assert second.started is None
    first.stop()
    until(lambda: second.latest)
    assert (first.running, first.finished, first.error) == (False, False, "")
    monkeypatch.setattr(tasks, "_ABANDONED", 0)
    assert tasks._slots.acquire(timeout=60)


def test_the_cache_is_bounded_and_goes_by_content():
    first = analysis.analysis_of(case("petersen"))
    assert analysis.analysis_of(case("petersen")) is first
    for seed in range(60):
        analysis.analysis_of(wecolor.generate("random", seed=seed))
    assert analysis.analysis_of(case("petersen")) is not first


def test_a_worse_search_never_replaces_a_better_one():
    known = analysis.Analysis(case("petersen"))
    m, best = known.solver.m, tuple(wecolor.color(known.instance, "best").colors)
    known.learn(Proved(replace(m, upper=9), Optimum(best, Floor(3, "m"))))
    known.learn(Proved(replace(m, lower=2), Optimum(tuple(range(1, 16)), Floor(4, "a search"))))
    assert known.proved.m == m
    assert known.proved.optimum == Optimum(best, Floor(4, "a search"))


def test_saved_steps_are_replayed_only_if_proper():
    instance, session = case("odd-cycle"), Session()
    for colors, kept in ([5, 4, 3, 2, 1], True), ([1, 1, 1, 1, 1], False):
        steps = tuple(Step(e, color, "found") for e, color in enumerate(colors))
        session.load(Document(instance, replay=Replay("best", Options(), 0, steps)))
        assert (session.outcome.colors == colors) == kept
        assert ("not proper" in session.problem) != kept


@pytest.mark.parametrize(
    ("message", "shown"),
    [
        ("It is over 1. Use --capacity max to divide by 2.5, or more.", "It is over 1."),
        (
            "Line 2: “a. b --c” is bad. Fill it in, or use --unit-weights.",
            "Line 2: “a. b --c” is bad.",
        ),
        ("The name “a. b --c” is odd.", "The name “a. b --c” is odd."),
    ],
)
def test_advice_on_flags_is_left_out_beside_a_control(message, shown):
    assert without_flags(message) == shown


def test_the_app_runs_with_no_browser():
    app = AppTest.from_file(str(server.MAIN_SCRIPT), default_timeout=60).run()
    app.selectbox(key="algorithm").select("first-fit").run()
    assert not app.exception
    assert app.session_state.session.outcome.algorithm == "first-fit"
