"""Plug-in files for tests, and a registry that forgets them afterwards."""

import sys

import pytest

from tests.support import ROOT
from wecolor.algorithms import REGISTRY
from wecolor.plugins.declare import ORIGINS
from wecolor.plugins.files import LOADED

BEST_FIT = ROOT / "examples" / "best_fit.py"
ONE_END = ROOT / "tests" / "plugins" / "one_end.py"


@pytest.fixture(autouse=True)
def own_registry(monkeypatch):
    """Import this into a test module that adds algorithms."""
    monkeypatch.setattr(sys, "path", sys.path.copy())
    saved = [(table, table.copy()) for table in (REGISTRY, ORIGINS, LOADED)]
    yield
    for table, contents in saved:
        table.clear()
        table.update(contents)
