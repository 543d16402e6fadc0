"""Run the `wecolor` command in this process, in an empty folder."""

import json
from typing import NamedTuple

import pytest

from wecolor.cli import main


class Outcome(NamedTuple):
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


@pytest.fixture(name="wecolor")
def command(capfd, monkeypatch, tmp_path):
    """Text is split at spaces, and a path stays whole."""
    monkeypatch.chdir(tmp_path)

    def run(*parts):
        words = [w for part in parts for w in (part.split() if isinstance(part, str) else [part])]
        try:
            status = main(list(map(str, words)))
        except SystemExit as stop:
            status = stop.code
        return Outcome(status, *capfd.readouterr())

    return run
