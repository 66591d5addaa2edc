"""A file server on loopback, standing in for publishers and package repositories."""

import threading
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        path = self.path.replace("/./", "/")
        self.server.asked.append(path)
        if path not in self.server.files:
            self.send_error(404)
            return
        content, headers = self.server.files[path]
        self.send_response(200)
        for name, value in {"Content-Length": len(content), **headers}.items():
            self.send_header(name, str(value))
        self.end_headers()
        self.wfile.write(content)

    def log_message(self, *_):
        pass


class WebServer(ThreadingHTTPServer):
    def __init__(self):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.url = f"http://127.0.0.1:{self.server_port}"
        self.files = {}
        self.asked = []

    def offer(self, path, content, headers=None):
        """Serve the bytes at that path, and give their URL."""
        self.files[path] = (content, headers or {})
        return self.url + path

    def go_down(self):
        self.shutdown()
        self.server_close()


@contextmanager
def serving():
    server = WebServer()
    threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
    try:
        yield server
    finally:
        server.go_down()
