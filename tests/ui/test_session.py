"""The app's parts that need no browser."""

from dataclasses import replace

from streamlit.testing.v1 import AppTest

import wecolor
from tests.support import case
from wecolor.model.document import Document, Replay
from wecolor.model.options import Options
from wecolor.model.steps import Step
from wecolor.optimum.coloring import LowerBound, Optimum
from wecolor.optimum.solver import Proved
from wecolor.ui import analysis, server
from wecolor.ui.session import Session


def test_the_cache_is_bounded_and_goes_by_content():
    first = analysis.analysis_of(case("petersen"))
    assert analysis.analysis_of(case("petersen")) is first
    for seed in range(60):
        analysis.analysis_of(wecolor.generate("random", seed=seed))
    assert analysis.analysis_of(case("petersen")) is not first


def test_a_worse_search_never_replaces_a_better_one():
    known = analysis.Analysis(case("petersen"))
    m, best = known.solver.m, tuple(wecolor.color(known.instance, "best").colors)
    known.learn(Proved(replace(m, upper=9), Optimum(best, LowerBound(3, "m"))))
    known.learn(Proved(replace(m, lower=2), Optimum(tuple(range(1, 16)), LowerBound(4, "search"))))
    assert known.proved.m == m
    assert known.proved.optimum == Optimum(best, LowerBound(4, "search"))


def test_saved_steps_are_replayed_only_if_proper():
    instance, session = case("odd-cycle"), Session()
    for colors, kept in ([5, 4, 3, 2, 1], True), ([1, 1, 1, 1, 1], False):
        steps = tuple(Step(e, color, "found") for e, color in enumerate(colors))
        session.load(Document(instance, replay=Replay("best", Options(), 0, steps)))
        assert (session.outcome.colors == colors) == kept
        assert ("not proper" in session.problem) != kept


def test_the_app_runs_with_no_browser():
    app = AppTest.from_file(str(server.MAIN_SCRIPT), default_timeout=60).run()
    app.button(key="pick-first-fit").click().run()
    assert not app.exception
    assert app.session_state.session.outcome.algorithm == "first-fit"
