"""A real server and a real Chromium. Run this module to install the browser."""

from __future__ import annotations

import os
import shutil
import socket
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from playwright.sync_api import Browser, Playwright, sync_playwright

SCREENS: dict[str, dict[str, Any]] = {
    "1366x768": {"viewport": {"width": 1366, "height": 768}},
    "1024x768": {"viewport": {"width": 1024, "height": 768}},
    "390x844": {"viewport": {"width": 390, "height": 844}, "has_touch": True, "is_mobile": True},
}
"""The screens that the app must fit, as options for a browser context."""


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return int(probe.getsockname()[1])


class Server:
    """Runs a server command, with `{port}` in it replaced by a free loopback port."""

    def __init__(self, command: Sequence[object], folder: Path | None = None) -> None:
        self.port = free_port()
        self.url = f"http://127.0.0.1:{self.port}"
        self._command = [str(word).replace("{port}", str(self.port)) for word in command]
        self._folder = folder

    def __enter__(self) -> Server:
        self._log = tempfile.TemporaryFile("a+")
        self.process = subprocess.Popen(
            self._command, cwd=self._folder, stdout=self._log, stderr=subprocess.STDOUT
        )
        for _ in range(1200):
            with socket.socket() as probe:
                if not probe.connect_ex(("127.0.0.1", self.port)):
                    return self
            if self.process.poll() is not None:
                break
            time.sleep(0.05)
        log = self.log
        self.__exit__()
        raise RuntimeError(f"The server did not start:\n{log}")

    def __exit__(self, *_: object) -> None:
        self.process.kill()
        self.process.wait()
        self._log.close()

    @property
    def log(self) -> str:
        self._log.seek(0)
        return self._log.read()


def app(*arguments: object, program: Sequence[object] = (), folder: Path | None = None) -> Server:
    """A server for `wecolor app`, with any further arguments."""
    program = program or (sys.executable, "-m", "wecolor")
    return Server([*program, "app", "--no-browser", "--port", "{port}", *arguments], folder)


def _find(playwright: Playwright, light: bool = False) -> str | None:
    names = [os.environ.get("CHROMIUM", ""), "chromium-headless-shell" * light]
    names += "chromium", "google-chrome", "chromium-browser"
    return next(
        filter(None, map(shutil.which, [*names, playwright.chromium.executable_path])), None
    )


@contextmanager
def chromium(light: bool = False) -> Iterator[Browser]:
    """Launch the Chromium that $CHROMIUM names, or one on the PATH, or Playwright's own.

    `light` prefers the headless shell: the same engine with no window around a page, which opens
    a new profile in a sixth of the processor time. Benchmarks use the browser that people use.
    """
    with sync_playwright() as playwright:
        # Unlike localhost, hub.test is no secure origin, just like a server on plain http.
        names = "--host-resolver-rules=MAP hub.test 127.0.0.1"
        # The shell would otherwise round each letter's width, and space text unevenly.
        flags = [names, *["--font-render-hinting=none"] * light]
        browser = playwright.chromium.launch(executable_path=_find(playwright, light), args=flags)
        yield browser
        browser.close()


def install() -> None:
    """Install Chromium if there is none: with apt where that is allowed, else with Playwright."""
    with sync_playwright() as playwright:
        if _find(playwright):
            return
    if Path("/etc/debian_version").exists() and os.access("/var/lib/dpkg", os.W_OK):
        subprocess.run(["apt-get", "update", "-qq"], check=False)
        packages = ["chromium", "chromium-headless-shell", "fonts-dejavu-core", "fonts-liberation"]
        apt = ["apt-get", "install", "-y", "-qq", "--no-install-recommends", *packages]
        if not subprocess.run(
            apt, env=os.environ | {"DEBIAN_FRONTEND": "noninteractive"}
        ).returncode:
            return
    subprocess.run([sys.executable, "-m", "playwright", "install", "chromium"], check=True)


if __name__ == "__main__":
    install()
