"""What comes back from a browser is used where it holds, and never trusted."""

import json

import pytest
from streamlit.testing.v1 import AppTest

import wecolor
from tests.support import ROOT, case
from wecolor.formats import native
from wecolor.model.document import Document, Replay
from wecolor.optimum.bin_packing import BinsNeeded
from wecolor.optimum.coloring import LowerBound, Optimum
from wecolor.optimum.solver import Proved
from wecolor.ui import analysis, findings, server, sync
from wecolor.ui.session import Session


@pytest.fixture(autouse=True)
def restarted(monkeypatch):
    """A server that has just started knows nothing."""
    monkeypatch.setattr(analysis, "_recent", type(analysis._recent)())


def returning(instance, algorithm="best", **stored):
    session = Session()
    document = native.to_json(Document(instance, "Mine", replay=Replay(algorithm)))
    sync.receive(session, {"document": document, "revision": "r", **stored})
    return session


def app_of(session, page="replay"):
    app = AppTest.from_file(str(server.MAIN_SCRIPT), default_timeout=60)
    app.session_state.session = session
    app.run()
    if page != "replay":
        app.switch_page(str(ROOT / "pages" / f"{page}.py")).run()
    assert not app.exception
    return app


def text_of(app):
    return " ".join(element.proto.body for element in app.get("html"))


@pytest.fixture
def hard():
    """27 Petersen graphs: too many edges for the quick search to prove that 3 colors fail."""
    edges = case("petersen").edges
    copies = [(f"{u} {i}", f"{v} {i}", w) for i in range(27) for u, v, w in edges]
    colors = tuple(wecolor.color(case("petersen"), "best").colors) * 27
    instance = wecolor.Instance.from_edges(copies)
    found = Proved(BinsNeeded(3, 3), Optimum(colors, LowerBound(4, "A complete search.")))
    return instance, json.loads(findings.to_text([found], findings.Earlier()))


def test_a_coloring_is_checked_again_and_its_lower_bound_is_only_found_earlier(hard):
    instance, found = hard
    session = returning(instance, findings=json.dumps(found))
    assert list(session.analysis.proved.optimum.colors) == found["colors"]
    assert (session.outcome.lower_bound, session.outcome.optimal) == (3, False)
    app = app_of(session)
    assert "The optimum ≥ 4: found earlier" in text_of(app)
    assert "search" not in app.session_state
    stranger = returning(instance)
    assert (stranger.earlier.optimum, stranger.analysis.searched) == (0, False)
    # The claim is stored again, or a second restart would lose it.
    again = findings.to_text([session.analysis.proved], session.earlier)
    assert json.loads(again) == found


@pytest.mark.parametrize(
    "damage",
    [{"colors": [1] * 405}, {"colors": [1, 2]}, {"colors": [[]]}, {"optimum": 5}, {"optimum": "4"}],
)
def test_findings_that_do_not_hold_are_dropped(hard, damage):
    instance, found = hard
    session = returning(instance, findings=json.dumps(found | damage))
    assert session.earlier.optimum == 0
    assert (session.analysis.proved is None) == ("colors" in damage)


@pytest.mark.parametrize(
    ("plan", "upper"),
    [
        ([[[[0, 1], [1, 2]], 2]], 2),
        ([[[[0, 2], [1, 4]], 1]], 3),
        ([[[[0, 1], [1, 2]], 1]], 3),
        ([[[[0, 1], [1, 2]], 2], [[], -1]], 3),
    ],
    ids=["good", "overfull", "incomplete", "negative"],
)
def test_a_packing_is_checked_again(plan, upper):
    known = analysis.Analysis(wecolor.Instance.from_sizes([4, 4, 3, 3, 3, 3], capacity=10))
    vars(known.solver)["m"] = BinsNeeded(2, 3, 0, "its weights sum to 2")  # As if it were hard.
    text = json.dumps({"m": 2, "plans": [[0, plan], [1, plan]], "optimum": 0, "colors": None})
    findings.restore(known, text)
    assert (known.proved.m.upper if known.proved else 3) == upper


def test_forms_come_back_and_a_stale_value_gives_way_to_the_default():
    stored = {
        "sweep-family": "random",
        "sweep-random-seeds": 10**6,
        "sweep-random-edges": 7,
        "sweep-random-swept": "no longer a parameter",
        "sweep-random-vertices-values": 5,
        "sweep-algorithms": ["a-plug-in-that-is-gone", "first-fit"],
        "sweep": {
            "title": "Mine",
            "summary": "",
            "sweep": {"family": "random", "values": [3], "algorithms": ["first-fit"], "seeds": 1},
            "rows": [[3, 0, "first-fit", 3, 1, 1, 2, 1, 1, 1.0, {}]],
        },
    }
    texts = {name: json.dumps(value) for name, value in stored.items()}
    app = app_of(returning(case("odd-cycle"), "harmonic", remembered=texts), "experiment")
    assert app.number_input(key="sweep-random-edges").value == 7
    assert 1 <= app.number_input(key="sweep-random-seeds").value <= 200
    assert app.multiselect(key="sweep-algorithms").value == ["first-fit"]
    assert "This sweep was run earlier. 1 of 1 runs" in text_of(app)
