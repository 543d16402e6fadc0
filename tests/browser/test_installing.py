"""Each way to install gives an app that runs from any folder."""

import shutil
import subprocess
import sys
import sysconfig
import venv
from pathlib import Path

from playwright.sync_api import expect

from tests.browser.looks import at_step
from tests.support import ROOT
from tools.browser import Server, app


def run(*command, **options):
    done = subprocess.run(command, capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout.strip()


def git_url(folder):
    """A repository of the files as they are now, committed or not."""
    for name in run("git", "ls-files", "-co", "--exclude-standard", cwd=ROOT).splitlines():
        if (ROOT / name).is_file():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / name, folder / name)
    author = "-c", "user.name=test", "-c", "user.email=test@localhost"
    for command in ["init"], ["add", "."], [*author, "commit", "-m", "Test"]:
        run("git", *command, cwd=folder)
    return f"git+{folder.as_uri()}"


def test_the_installed_command_runs_the_app(visit, tmp_path, monkeypatch):
    """From a repository, of which pip builds a wheel."""
    monkeypatch.delenv("PYTHONPATH", raising=False)
    home, elsewhere = tmp_path / "venv", tmp_path / "elsewhere"
    elsewhere.mkdir()
    venv.create(home)
    python = home / "bin" / "python"
    run(
        sys.executable,
        "-m",
        "pip",
        "--python",
        python,
        "install",
        "--no-deps",
        git_url(tmp_path / "source"),
    )
    # The dependencies are borrowed. A path added this way does not bring our editable install.
    packages = Path(sysconfig.get_path("purelib", vars={"base": str(home)}))
    (packages / "borrowed.pth").write_text(sysconfig.get_path("purelib"))
    assert run(python, "-c", "import wecolor; print(wecolor.__file__)", cwd=elsewhere).startswith(
        str(home)
    )
    with app(program=[home / "bin" / "wecolor"], folder=elsewhere) as server:
        user = visit("/?example=petersen&step=2", url=server.url)
        at_step(user, 2)
        user.go_to("Experiment")
        expect(user.button("Open in Replay")).to_be_visible()
        assert "Traceback" not in server.log
        user.leave()
    assert list(elsewhere.iterdir()) == []


def test_streamlit_run(visit):
    command = sys.executable, "-m", "streamlit", "run", "app.py", "--server.headless=true"
    with Server([*command, "--server.port={port}"], ROOT) as server:
        user = visit("/draw", url=server.url)
        user.go_to("Replay")
        user.press("Next step")
        at_step(user, 1)
        user.leave()


# The audit hook sees every connection and name lookup, and refuses any that is not loopback.
WATCHED = """
import sys, webbrowser
def watch(event, args):
    if event in ("socket.connect", "socket.sendto", "socket.getaddrinfo"):
        host = args[0] if event == "socket.getaddrinfo" else args[1][0]
        if host not in ("127.0.0.1", "localhost"):
            print("OUTSIDE", host, flush=True)
            raise OSError("refused by the test")
sys.addaudithook(watch)
webbrowser.open = lambda url: print("OPENS", url, flush=True)
import os
os.environ["DISPLAY"] = ":0"
from wecolor.cli import main
main(["app", "--port", sys.argv[1]])
"""


def test_the_server_opens_a_browser_and_contacts_nobody(visit, tmp_path, monkeypatch):
    monkeypatch.setenv("HOME", str(tmp_path))
    with Server([sys.executable, "-c", WATCHED, "{port}"]) as server:
        user = visit(url=server.url)
        for page in "Draw", "Compare", "Learn", "Debug":
            user.go_to(page)
            user.settle()
        assert f"OPENS {server.url}/" in server.log
        assert "OUTSIDE" not in server.log
        user.leave()
