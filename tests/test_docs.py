"""The manual's examples run, its links lead somewhere, and it names the public interface."""

import doctest
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

import wecolor
from tests.support import ROOT
from wecolor.families.examples import EXAMPLES

PAGES = {path: path.read_text("utf-8") for path in [ROOT / "README.md", *ROOT.glob("docs/*.md")]}


def having(fence):
    return [pytest.param(p, id=p.name) for p in sorted(PAGES) if f"```{fence}" in PAGES[p]]


@pytest.mark.parametrize("page", having("pycon"))
def test_python_examples(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    failed, tried = doctest.testfile(str(page), module_relative=False, encoding="utf-8")
    assert tried
    assert not failed


@pytest.mark.parametrize("page", having("console"))
def test_shell_examples(page, tmp_path):
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    for block in re.findall(r"```console\n(.*?)```", PAGES[page], re.S):
        for example in re.split(r"^\$ ", block, flags=re.M)[1:]:
            command, shown = example.split("\n", 1)
            done = subprocess.run(
                command,
                shell=True,
                cwd=tmp_path,
                env=os.environ | {"PATH": path},
                text=True,
                stdout=subprocess.PIPE,
                stderr=subprocess.STDOUT,
            )
            assert done.stdout == shown, command


def test_links_lead_somewhere():
    for page, text in PAGES.items():
        prose = re.sub(r"```.*?```|`[^`\n]*`", "", text, flags=re.S)
        for target, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", prose):
            file = (page.parent / target).resolve() if target else page
            assert file.exists(), (page.name, target)
            if anchor:
                headings = re.findall(r"^#+ (.*)", PAGES[file].lower(), re.M)
                slugs = [re.sub(r"[^\w -]", "", heading).replace(" ", "-") for heading in headings]
                assert anchor in slugs, (page.name, anchor)


def test_the_manual_names_all_that_is_public():
    python, app = PAGES[ROOT / "docs" / "python.md"], PAGES[ROOT / "docs" / "app.md"]
    assert [name for name in wecolor.__all__ if not re.search(rf"`@?{name}\b", python)] == []
    assert [name for name in EXAMPLES if f"`{name}`" not in app] == []
