import sys

import pytest
from hypothesis import HealthCheck, settings

from wecolor.algorithms import REGISTRY
from wecolor.plugins.declare import ORIGINS
from wecolor.plugins.files import LOADED

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=100,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


def pytest_make_parametrize_id(val, argname):
    """Every worker must collect the same names, and an archive's bytes can hold the time."""
    return argname if isinstance(val, bytes) else None


@pytest.fixture(autouse=True)
def own_registry(monkeypatch):
    """Forget the algorithms that a test adds."""
    monkeypatch.setattr(sys, "path", sys.path.copy())
    saved = [(table, table.copy()) for table in (REGISTRY, ORIGINS, LOADED)]
    yield
    for table, contents in saved:
        table.clear()
        table.update(contents)
