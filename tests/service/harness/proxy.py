"""Stands between the client and a real server, to record what is sent or to tell lies."""

import http.server
import json
import threading

from .service import Answer, call


class Proxy:
    def __init__(self, server):
        self.seen = []  # The method, path and body of each request.
        self.lie = lambda path, answer: None  # May change `answer.body`, or return another answer.
        self.passed = ["Authorization", "Range"]
        self.cut = lambda path, size: size  # How much of an answer's body gets through.
        proxy = self

        class Handler(http.server.BaseHTTPRequestHandler):
            def relay(self):
                body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
                proxy.seen.append((self.command, self.path, body))
                answer = call(
                    server.port,
                    self.command,
                    self.path,
                    body=body or None,
                    headers={
                        name: self.headers[name] for name in proxy.passed if name in self.headers
                    },
                )
                answer = proxy.lie(self.path.partition("?")[0], answer) or answer
                data = (
                    answer.body
                    if isinstance(answer.body, bytes)
                    else json.dumps(answer.body).encode()
                )
                self.send_response(answer.status)
                if "Location" in answer.headers:
                    self.send_header("Location", answer.headers["Location"])
                self.send_header("Content-Length", str(len(data)))
                self.end_headers()
                self.wfile.write(data[: proxy.cut(self.path, len(data))])

            do_GET = do_POST = do_DELETE = relay

            def log_message(self, *_):
                pass

        self.listener = http.server.ThreadingHTTPServer(("127.0.0.1", 0), Handler)
        self.url = f"http://127.0.0.1:{self.listener.server_port}"
        self.environment = {"COCOA_SERVER": self.url}
        threading.Thread(target=self.listener.serve_forever, args=(0.02,), daemon=True).start()

    def change(self, suffix, **members):
        """Sets these members in the answers to the paths that end with `suffix`."""
        self.lie = (
            lambda path, answer: answer.body.update(members) if path.endswith(suffix) else None
        )

    def replace(self, suffix, body, status=200, headers=()):
        self.lie = (
            lambda path, _: Answer(status, dict(headers), body) if path.endswith(suffix) else None
        )

    def approvals(self):
        return [path for _, path, _ in self.seen if path.endswith("/approval")]

    def close(self):
        self.listener.shutdown()
        self.listener.server_close()
