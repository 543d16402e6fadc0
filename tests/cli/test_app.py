import socket

from wecolor.cli import app
from wecolor.ui import server


def test_on_another_port_it_says_where_the_earlier_work_is(wecolor, monkeypatch):
    ports = []
    monkeypatch.setenv(app.PLUGINS_VARIABLE, "")
    monkeypatch.setattr(server, "run", lambda _, settings: ports.append(settings["server.port"]))
    with socket.create_server(("127.0.0.1", 0)) as other:
        usual = other.getsockname()[1]
        monkeypatch.setattr(app, "FIRST_PORT", usual)
        assert f"your earlier work is at http://127.0.0.1:{usual}." in wecolor("app").err
    assert wecolor("app").err == ""
    assert ports[0] > ports[1] == usual
