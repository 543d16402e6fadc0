"""The tests are the same in every process and at every time, which parallel workers rely on."""

import os
import subprocess
import sys
from pathlib import Path

SHOW = """
import hashlib, pytest
from tests.formats.test_mutations import FILES

class Names:
    def pytest_collection_finish(self, session):
        print(*(item.nodeid for item in session.items), sep="\\n")

print(*(hashlib.sha256(data).hexdigest() for data in FILES.values()), sep="\\n")
raise SystemExit(pytest.main(["--collect-only", "-p", "no:terminal"], [Names()]))
"""


def test_another_process_collects_the_same_tests_and_samples():
    def collect(seed):
        # Archives note the local time, so another zone stands for another moment.
        changes = {"PYTHONHASHSEED": str(seed), "TZ": f"UTC+{seed}"}
        return subprocess.check_output(
            [sys.executable, "-c", SHOW], cwd=Path(__file__).parents[1], env=os.environ | changes
        ).splitlines()

    first = collect(1)
    assert any(b"test_another_process" in line for line in first)
    assert collect(2) == first
