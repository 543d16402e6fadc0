import pytest
from starlette.datastructures import MutableHeaders

from wecolor.ui.proxies import _restore_host, route

FILE = "media/" + "0" * 32 + ".csv"


@pytest.mark.parametrize(
    ("path", "base", "inside", "redirect"),
    [
        ("/a/b/", "/", "/", ""),
        ("/a/b", "/", "/a/b", "./b/"),
        ("/a/draw", "/", "/draw", ""),
        ("/a/draw/", "/", "/a/draw/", "../draw"),
        ("/a/draw/_stcore/health", "/", "/a/draw/_stcore/health", ""),
        ("/media/static/static/js/index.js", "/", "/static/js/index.js", ""),
        (f"/media/{FILE}", "/", f"/{FILE}", ""),
        ("/robots.txt", "/", "/robots.txt", ""),
        ("/learn/_stcore/health", "/learn/", "/learn/_stcore/health", ""),
        ("/learn/", "/learn/", "/learn/", ""),
        ("/learn", "/learn/", "/learn", "./learn/"),
        ("/draw", "/class/", "/class/draw", ""),
    ],
)
def test_a_prefix_is_taken_off(path, base, inside, redirect):
    assert route(path, base) == (inside, redirect)


@pytest.mark.parametrize("sent", [{}, {"x-forwarded-host": "hub.localhost"}])
def test_another_sites_socket_is_not_made_to_look_like_ours(sent):
    headers = MutableHeaders({"host": "app.localhost", "origin": "http://other.localhost", **sent})
    _restore_host(headers)
    assert headers["host"] == "app.localhost"
