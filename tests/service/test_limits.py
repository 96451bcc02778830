"""Sizes and rates."""

import hashlib
import random
import socket

from harness.processes import PATIENCE, wait_until
from harness.service import FreshCase, call

MIB = 1 << 20


def opaque_index(size, seed=0):
    return b"COCOAIDX" + random.Random(seed).randbytes(size - 8)


class Limits(FreshCase):
    def start(self, *arguments):
        self.server = self.service.serve(*arguments)
        self.owner = self.service.person("owner")
        self.indexes = f"projects/{self.owner.api('POST', 'projects', {'name': 'p'})['id']}/indexes"

    def begin_upload(self, length):
        connection = socket.create_connection(("127.0.0.1", self.server.port), PATIENCE)
        connection.sendall(
            f"POST /v1/{self.indexes} HTTP/1.1\r\nHost: x\r\nContent-Length: {length}\r\n"
            f"Authorization: Bearer {self.owner.token}\r\n\r\n".encode()
        )
        return connection

    def chunks(self):
        return self.service.store.number("SELECT count(*) FROM index_chunks")

    def test_an_index_is_stored_as_it_arrives_and_comes_back_whole(self):
        self.start("--index-mib", 4)
        with self.begin_upload(4 * MIB) as connection:
            connection.sendall(opaque_index(3 * MIB))
            wait_until(lambda: self.chunks() >= 2, "chunks of an unfinished upload")
            self.assertEqual(self.owner.api("GET", self.indexes)["items"], [])
        wait_until(lambda: self.chunks() == 0, "the broken upload to be removed")

        content = opaque_index(4 * MIB)
        stored = self.owner.api("POST", self.indexes, content)
        self.assertEqual(stored["sha256"], hashlib.sha256(content).hexdigest())
        self.assertEqual(self.owner.api("GET", f"indexes/{stored['id']}/content"), content)
        chunks = self.chunks()
        self.assertEqual(
            self.owner.api("POST", self.indexes, iter([content[:5], content[5:]])), stored
        )
        self.assertEqual(self.chunks(), chunks)

    def test_what_is_too_large_is_refused_and_not_kept(self):
        self.start("--index-mib", 2, "--owner-mib", 3)
        with self.begin_upload(1 << 40) as connection:
            self.assertIn(b" 413 ", connection.makefile("rb").readline())
        for body in (opaque_index(2 * MIB + 1), iter([opaque_index(2 * MIB), b"x"])):
            try:
                self.assertIn(
                    "2 MiB at most",
                    self.owner.call("POST", self.indexes, body).body["error"]["message"],
                )
            except ConnectionError:
                self.assertIsInstance(
                    body, bytes
                )  # Refused on its head, while we were still sending.
        self.assertEqual(
            self.owner.call("POST", "projects", iter([b" " * 2 * MIB, b"{}"])).status, 413
        )
        self.assertEqual(self.chunks(), 0)

        first = self.owner.api("POST", self.indexes, opaque_index(2 * MIB))["id"]
        for body in (opaque_index(MIB + 1), iter([opaque_index(MIB + 1)])):
            self.assertIn(
                "3 MiB in all", self.owner.call("POST", self.indexes, body).body["error"]["message"]
            )
        self.assertEqual(
            self.owner.call("POST", f"indexes/{first}/requests", {"rules": "#" * (MIB + 1)}).status,
            413,
        )
        self.owner.remote("delete", "--index", first, "--yes")
        self.owner.api("POST", self.indexes, opaque_index(MIB + 1))

    def test_an_endless_head_is_cut_off(self):
        self.start()
        with socket.create_connection(("127.0.0.1", self.server.port), PATIENCE) as connection:
            with self.assertRaises(ConnectionError):
                connection.sendall(b"GET / HTTP/1.1\r\nX: ")
                for _ in range(64):
                    connection.sendall(b"x" * MIB)
        self.assertEqual(call(self.server.port, "GET", "/healthz").status, 200)

    def test_each_account_has_its_own_rates(self):
        self.start("--calls-per-minute", 6, "--uploads-per-hour", 2)
        uploads = [
            self.owner.call("POST", self.indexes, opaque_index(100, seed)) for seed in range(3)
        ]
        self.assertEqual([answer.status for answer in uploads], [201, 201, 429])
        self.assertGreater(int(uploads[2].headers["Retry-After"]), 1000)
        self.assertIn(429, [self.owner.call("GET", "account").status for _ in range(30)])
        self.assertEqual(self.service.person("owner").call("GET", "account").status, 200)
