"""Nothing heavy is loaded, and nothing waits, before the first picture."""

import socket
import subprocess
import sys

from streamlit.web.server.starlette import starlette_server

from tests.support import ROOT
from wecolor.ui import server
from wecolor.ui.server import first_modules

FIRST_RUN = """
import sys
from streamlit.testing.v1 import AppTest
HEAVY = "IPython highspy networkx numpy openpyxl ortools pandas pyarrow pyvis scipy".split()
import wecolor.cli
from wecolor.ui import server
app = AppTest.from_file(str(server.MAIN_SCRIPT), default_timeout=60).run()
assert not app.exception and app.number_input(key="types").value == 12
print(*(name for name in HEAVY if name in sys.modules))
"""


def test_the_first_screen_loads_no_heavy_library():
    done = subprocess.run([sys.executable, "-c", FIRST_RUN], cwd=ROOT, capture_output=True)
    assert (done.returncode, done.stdout.split()) == (0, []), done.stderr


def test_the_first_modules_are_all_that_the_replay_imports():
    assert {"player/player.js", "shared/exact.js", "storage/workspace.js"} <= {*first_modules()}
    assert "draw/draw.js" not in first_modules()


def test_the_servers_socket_sends_small_replies_at_once(monkeypatch):
    monkeypatch.setattr(starlette_server, "_bind_socket", starlette_server._bind_socket)
    server._send_without_delay()
    with starlette_server._bind_socket("127.0.0.1", 0, 1) as listener:
        assert listener.getsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY)
