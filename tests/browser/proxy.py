"""A reverse proxy on loopback, of either kind, which also serves a course page with an iframe."""

import re
import select
import socket
import socketserver
import threading
from contextlib import contextmanager, suppress

PREFIX = "/user/ann/proxy/8501"


@contextmanager
def proxy(port, strips):
    """Yields the app's public address. Only what is under `PREFIX` reaches the server at `port`."""

    class Forward(socketserver.StreamRequestHandler):
        rbufsize = 0

        def handle(self):
            head = b"".join(iter(lambda: self.rfile.readline().lstrip(b"\r\n"), b"")).decode()
            if " /course " in head:
                frame = f'<iframe src="{url}/" width=1300 height=720 allow="clipboard-write">'
                page = f'<link rel="icon" href="data:,">{frame}</iframe>'
                self.wfile.write(f"HTTP/1.0 200 OK\nContent-Type: text/html\n\n{page}".encode())
            elif not re.match(f"[A-Z]+ {PREFIX}[/ ]", head):
                self.wfile.write(b"HTTP/1.0 404 Not Found\n\n")
            else:
                with suppress(OSError):
                    _relay(self.connection, port, _rewritten(head, port, strips))

    with socketserver.ThreadingTCPServer(("127.0.0.1", 0), Forward) as server:
        server.daemon_threads = True
        # Chromium is told that this is loopback. Neither it nor Streamlit trusts the name.
        url = f"http://hub.test:{server.server_address[1]}{PREFIX}"
        threading.Thread(target=server.serve_forever, args=[0.05], daemon=True).start()
        yield url
        server.shutdown()


def _rewritten(head, port, strips):
    head = head.replace("Connection: keep-alive", "Connection: close")
    if not strips:
        return re.sub(r"\nHost: (.*):\d+", r"\nHost: \1", head) + "\r\n"  # As nginx's $host does.
    head = re.sub(f"{PREFIX}/?", "/", head, count=1)
    return head.replace("\nHost:", f"\nHost: 127.0.0.1:{port}\r\nX-Forwarded-Host:") + "\r\n"


def _relay(browser, port, head):
    with socket.create_connection(("127.0.0.1", port)) as server:
        server.sendall(head.encode())
        while True:
            for sender in select.select([browser, server], [], [])[0]:
                if not (data := sender.recv(65536)):
                    return
                (server if sender is browser else browser).sendall(data)
