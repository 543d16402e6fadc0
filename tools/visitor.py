"""One person at the app, in a browser profile of their own."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any

from playwright.sync_api import Browser, ConsoleMessage, Locator, expect

from tools.browser import SCREENS

TIMEOUT = 60_000
"""The timeout in ms. It is long, so that no test fails for being slow."""

expect.set_options(timeout=TIMEOUT)

PICTURE = ".wc-picture .wc-drawn"
"""Selects the player's picture, once it has been drawn."""

_IDLE = """() => document.querySelector('[data-test-script-state=notRunning]')
  && !document.querySelector('[data-stale=true]')"""


class Visitor:
    def __init__(self, browser: Browser, url: str, **options: Any) -> None:
        self.url = url
        self.context = browser.new_context(**SCREENS["1366x768"] | options)
        self.context.set_default_timeout(TIMEOUT)
        self.page = self.context.new_page()
        self.problems: list[str] = []
        """Script errors, and requests to any other host."""
        self.context.on("request", lambda request: self._check_host(request.url))
        self.context.on("weberror", lambda error: self.problems.append(str(error.error.stack)))
        self.context.on("console", self._check_console)
        self.page.on("websocket", lambda socket: self._check_host(socket.url))

    def _check_host(self, url: str) -> None:
        host = re.match(r"(?:https?|wss?)://([^/]*)", url)
        if host and f"//{host[1]}/" not in self.url + "/":
            self.problems.append(f"asked an outside host: {url}")

    def _check_console(self, message: ConsoleMessage) -> None:
        # On a deep link Streamlit looks for its server under the page's path too, and gets a 404.
        # And a test may stop its server while a page is still open.
        said = message.location["url"] + message.text
        expected = re.search("_stcore|ERR_CONNECTION_|is not responding", said)
        if message.type == "error" and not expected:
            self.problems.append(message.text)

    def open(self, path: str = "/") -> Visitor:
        self.page.goto(path if "://" in path else self.url + path)
        expect(self.bar).to_be_attached()  # On a page without one it is there, but empty.
        return self

    def leave(self) -> None:
        """Leave the app before its server stops, or unfinished requests would count as errors."""
        for page in self.context.pages:
            page.goto("about:blank")

    def go_to(self, page: str) -> None:
        menu = self.page.get_by_test_id("stExpandSidebarButton")
        if menu.is_visible():  # A phone has the pages in a menu.
            menu.click()
        self.page.get_by_role("link", name=page, exact=True).click()
        expect(self.page).to_have_title(f"{page} · wecolor")

    def settle(self) -> None:
        """Wait until the server has nothing more to send."""
        self.page.wait_for_timeout(250)
        self.page.wait_for_function(_IDLE)

    @property
    def name(self) -> Locator:
        """The heading with the current instance's name."""
        return self.page.locator(".wc-name")

    @property
    def bar(self) -> Locator:
        return self.page.locator(".st-key-bar")

    @property
    def main(self) -> Locator:
        return self.page.get_by_test_id("stMain")

    @property
    def dialog(self) -> Locator:
        return self.page.get_by_role("dialog")

    @property
    def sentence(self) -> Locator:
        return self.page.locator(".wc-sentence[role=status]")

    @property
    def slider(self) -> Locator:
        return self.page.get_by_role("slider", name="Step")

    def button(self, name: str) -> Locator:
        return self.page.get_by_role("button", name=name, exact=True)

    def press(self, name: str) -> None:
        self.button(name).click()

    def tab(self, name: str) -> None:
        self.page.get_by_role("tab", name=name).click()
        self.settle()

    def choose(self, label: str, option: str) -> None:
        """Pick the first option that starts with this text, in the list with this label."""
        self.settle()
        name = re.compile(f"^{re.escape(option)}")
        if label == "Algorithm":
            self.algorithm.click()
            menu = self.page.locator(".st-key-algorithm-groups")
            menu.get_by_role("button", name=name).first.click()
            expect(menu).to_be_hidden()
        else:
            field = self.page.get_by_role("combobox", name=label).last
            field.click()
            field.fill(option)
            self.page.get_by_role("option", name=name).first.click()
        self.settle()

    @property
    def algorithm(self) -> Locator:
        """The button that names the chosen algorithm, and opens the menu of them."""
        return self.page.locator(".st-key-algorithm").get_by_test_id("stPopoverButton")

    def open_tab(self, name: str) -> None:
        """Press Open, and go to one of its tabs."""
        self.settle()
        self.page.locator(".st-key-open button").click()
        self.dialog.get_by_role("tab", name=name).click()
        self.settle()

    def open_example(self, title: str) -> None:
        self.open_tab("Examples")
        self.finish_opening(title)

    def upload(self, path: Path, then: str | None = "Open it") -> None:
        self.open_tab("Upload")
        self.dialog.locator("input[type=file]").set_input_files(path)
        self.finish_opening(then)

    def paste(self, text: str, then: str | None = "Open it") -> None:
        self.open_tab("Paste")
        self.dialog.get_by_role("textbox").fill(text)
        self.page.keyboard.press("Control+Enter")
        self.finish_opening(then)

    def finish_opening(self, then: str | None) -> None:
        """Press the dialog's button with this name, if one is given, and wait for the page."""
        if then:
            self.dialog.get_by_role("button", name=then, exact=True).click()
            expect(self.dialog).to_be_hidden()
            self.settle()

    def download(self, name: str, path: Path) -> Path:
        with self.page.expect_download() as download:
            self.press(name)
        download.value.save_as(path)
        return path

    def link(self) -> str:
        self.settle()
        self.press("Copy link")
        link = self.dialog.get_by_label("Link", exact=True)
        expect(link).to_have_value(re.compile("#v"))
        return link.input_value()

    def player(self, expression: str, stage: int = 0) -> Any:
        """Evaluate with `stage` bound to a part of the player, once that is drawn and still."""
        self.page.wait_for_selector(PICTURE, state="attached")
        root = self.page.locator(".wc-player, .wc-pair").locator("..")
        return root.evaluate(
            f"""async root => {{
                const moving = root.getAnimations({{ subtree: true }}).map(a => a.finished);
                await Promise.allSettled(moving);
                root.player.stages.forEach(stage => stage.settle());
                const stage = root.player.stages[{stage}];
                return {expression};
            }}"""
        )
