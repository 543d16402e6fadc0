"""The same server, with no flag, behind both kinds of proxy and inside another site's page."""

from copy import copy

import pytest
from playwright.sync_api import expect

from tests.browser.looks import at_step, has_edges
from tests.browser.proxy import PREFIX, proxy
from tests.support import case_file
from tools.browser import app


@pytest.mark.parametrize("strips", [True, False], ids=["prefix stripped", "prefix kept"])
def test_behind_a_proxy(visit, server, tmp_path, strips):
    with proxy(server.port, strips) as url:
        user = visit("/draw", url=url)
        user.upload(case_file("odd-cycle"))
        has_edges(user, 5)
        assert not user.page.evaluate("isSecureContext")
        user.go_to("Replay")
        user.press("Next step")
        at_step(user, 1)
        user.press("Export")
        assert user.download("CSV", tmp_path / "saved.csv").read_text().count("\n") == 6
        user.press("Close")
        link = user.link()
        assert link.startswith(f"{url}/#v")
        user.open("/learn?course=bin-packing").main.get_by_role("link", name="Skip").click()
        expect(user.main).to_contain_text("Bins might be trucks")
        user.leave()
        assert user.problems == []
        at_step(user.open(link.replace("/#", "#")), 1)  # People leave out the final slash.
        user.problems.clear()  # The page that was redirected looked in the wrong folder.
        user.leave()


def test_in_an_iframe_on_another_site(visit, server):
    with proxy(server.port, strips=True) as url:
        user = visit(None, url=url)
        course = url.replace("hub.test", "127.0.0.1").replace(PREFIX, "/course")
        user.page.goto(course)
        user.problems.remove(f"asked an outside host: {course}")
        framed = copy(user)
        framed.page = user.page.frames[1]
        expect(framed.name).to_be_attached()
        framed.upload(case_file("odd-cycle"))
        has_edges(framed, 5)
        framed.press("Next step")
        at_step(framed, 1)
        assert framed.link().startswith(f"{url}/#v")
        user.leave()


@pytest.mark.parametrize("file", ["shared/dom.js", "player/player.css"])
def test_a_script_that_cannot_load_is_named(visit, server, file):
    user = visit(None)
    user.page.route(f"**/{file}", lambda route: route.fulfill(status=403))
    user.page.goto(server.url)
    warning = user.page.get_by_role("alert").filter(has_text="could not load")
    expect(warning).to_contain_text(f"{server.url}/wecolor.files.")
    expect(warning).to_contain_text(file)
    user.problems.clear()
    user.leave()


def test_a_plugin_that_never_returns_holds_up_nobody_else(visit, tmp_path):
    plugin, gate = tmp_path / "stuck.py", tmp_path / "gate"
    plugin.write_text(
        "import os, time, wecolor\n@wecolor.online\ndef stuck(edge, bins):\n"
        f"    while not os.path.exists({str(gate)!r}): time.sleep(0.1)\n    os._exit(1)\n"
    )
    with app("--plugin", plugin, "--plugin-timeout", 600) as server:
        waiting = visit(None, url=server.url)
        waiting.page.goto(f"{server.url}/?example=first-look&algorithm=stuck")
        expect(waiting.main).to_contain_text("Running the plug-in")
        other = visit("/?example=petersen", url=server.url)
        other.press("Next step")
        at_step(other, 1)
        other.go_to("Compare")
        expect(other.main).to_contain_text("It is still running.")
        gate.touch()
        for user in waiting, other:
            expect(user.main).to_contain_text("The algorithm stuck was stopped.")
            user.leave()
        assert "Traceback" not in server.log
