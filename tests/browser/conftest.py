import pytest

from tests.plugins.support import BEST_FIT, ONE_END
from tools.browser import app, chromium
from tools.visitor import Visitor


@pytest.fixture(scope="package")
def browser():
    with chromium(light=True) as browser:
        yield browser


@pytest.fixture(scope="package")
def server():
    with app() as server:
        yield server


@pytest.fixture(scope="package")
def plugin_server():
    with app("--plugin", BEST_FIT, "--plugin", ONE_END) as server:
        yield server


@pytest.fixture
def visit(browser, server, tmp_path):
    """Opens a page as a new visitor. The test fails on any error, in the browser or the server.

    The default address names the first example, which at `/` would start playing by itself.
    """
    visitors, logged = [], len(server.log)

    def visit(path="/?example=first-look", url=server.url, **options):
        visitors.append(Visitor(browser, url, **options))
        return visitors[-1].open(path) if path else visitors[-1]

    yield visit
    shown = []
    for i, visitor in enumerate(visitors):
        shown += visitor.page.get_by_test_id("stException").all_inner_texts()
        visitor.page.screenshot(path=tmp_path / f"visitor-{i}.png")
        visitor.context.close()
    assert [problem for visitor in visitors for problem in visitor.problems] + shown == []
    assert "Traceback" not in server.log[logged:]
