import os
import threading
import time

import wecolor
from tests.support import case
from wecolor.workers import Job, calls, job


def until(condition):
    for _ in range(3_000):
        if condition():
            return
        time.sleep(0.02)
    raise AssertionError("it never happened")


def die(progress):
    os._exit(1)


def endless():
    return Job(wecolor.hunt, "first-fit", "improper", time_limit=600)


def test_a_job_reports_its_result_or_its_error():
    search = Job(calls.search, case("petersen"), None, True, 5, 0)
    refused = Job(wecolor.shrink, case("petersen"), "improper", "first-fit")
    until(lambda: not search.running and not refused.running)
    assert search.finished
    assert (search.latest.optimum.lower, search.latest.optimum.upper) == (4, 4)
    assert "false at the start" in refused.error


def test_a_worker_that_dies_is_reported():
    dying = Job(die)
    until(lambda: not dying.running)
    assert "worker process died" in dying.error


def test_jobs_past_the_limit_wait_and_a_stop_frees_a_core(monkeypatch):
    # An earlier test's job that is still ending would hand its slot to the new semaphore.
    assert all(job._slots.acquire(timeout=60) for _ in range(job.AT_ONCE))
    job._slots.release(job.AT_ONCE)
    monkeypatch.setattr(job, "_slots", threading.Semaphore(1))
    first = endless()
    until(lambda: first.latest)
    second = endless()
    tries = first.latest.tries
    until(lambda: first.latest.tries > tries)
    assert second.started is None
    first.stop()
    until(lambda: second.latest)
    assert (first.running, first.finished, first.error) == (False, False, "")
    monkeypatch.setattr(job, "_ABANDONED", 0)
    assert job._slots.acquire(timeout=60)
