"""Plug-in files for tests."""

from tests.support import ROOT

BEST_FIT = ROOT / "examples" / "best_fit.py"
ONE_END = ROOT / "tests" / "plugins" / "one_end.py"
