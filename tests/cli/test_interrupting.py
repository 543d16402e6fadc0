"""Ctrl+C ends a command and all that it started, and never leaves half a file."""

import os
import signal
import stat
import subprocess
import sys

import pytest

from tests.support import case_file
from wecolor import InputError
from wecolor.formats import write_file

STUCK = """
import subprocess, sys, time, wecolor

@wecolor.online
def stuck(edge, bins):
    subprocess.Popen([sys.executable, "-uc", "import time; print('stuck'); time.sleep(99)"])
    time.sleep(99)
"""


@pytest.mark.skipif(sys.platform == "win32", reason="sends a POSIX signal")
@pytest.mark.parametrize(
    "words", [["color", case_file("odd-cycle")], ["experiment", "clos", "-o", "rows.csv"]]
)
def test_ctrl_c_leaves_no_process(tmp_path, words):
    (tmp_path / "stuck.py").write_text(STUCK)
    command = [sys.executable, "-m", "wecolor", *words, "-a", "stuck", "--plugin", "stuck.py"]
    with subprocess.Popen(
        command,
        cwd=tmp_path,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        process_group=0,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        assert process.stdout.readline().startswith(b"stuck")
        os.killpg(process.pid, signal.SIGINT)
        # Every process holds this pipe, so it closes only when the last has ended.
        said, _ = process.communicate(timeout=30)
    assert process.returncode == 130 and b"wecolor" not in said
    assert not (tmp_path / "rows.csv").exists()


@pytest.mark.parametrize("fault", [KeyboardInterrupt(), OSError(28, "No space left on device")])
def test_a_file_is_written_whole_or_not_at_all(tmp_path, monkeypatch, fault):
    def fail(descriptor):
        raise fault

    (old := tmp_path / "old.csv").write_text("before")
    monkeypatch.setattr(os, "fsync", fail)
    for path in old, tmp_path / "new.csv":
        with pytest.raises(InputError if isinstance(fault, OSError) else KeyboardInterrupt):
            write_file(path, "after")
    assert [(path, path.read_text()) for path in tmp_path.iterdir()] == [(old, "before")]


def test_saving_keeps_a_link_and_the_files_permissions(tmp_path):
    file, link = tmp_path / "file.csv", tmp_path / "link.csv"
    file.touch(0o640)
    link.symlink_to(file)
    write_file(link, "after")
    assert link.is_symlink() and file.read_text() == "after"
    assert stat.S_IMODE(file.stat().st_mode) == 0o640
