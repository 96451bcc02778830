"""Every released database must still open, and answer as it did. freeze.py makes the samples."""

import hashlib
import json
import unittest
from pathlib import Path

from harness.service import Service, call, cocoa
from harness.stores import Store

SAMPLES = sorted((Path(__file__).parent / "frozen").glob(f"*/{Store.name}"))


def observe(server, token, path):
    body = call(server.port, "GET", "/v1/" + path, token).body
    return hashlib.sha256(body).hexdigest() if isinstance(body, bytes) else body


def as_far_as(then, now):
    """`now` without the members that a later release has added."""
    if isinstance(then, dict) and isinstance(now, dict):
        return {name: as_far_as(then[name], now[name]) for name in then.keys() & now.keys()}
    if isinstance(then, list) and isinstance(now, list) and len(then) == len(now):
        return [as_far_as(*pair) for pair in zip(then, now)]
    return now


class Frozen(unittest.TestCase):
    def test_samples(self):
        self.assertTrue(SAMPLES)
        for folder in SAMPLES:
            service = Service()
            self.addCleanup(service.close)
            self.check(folder, service)

    def check(self, folder, service):
        sample = json.loads((folder / "sample.json").read_text())
        profile = json.loads((folder / "remote.json").read_text())
        service.store.script((folder / "database.sql").read_text())
        service.data.mkdir(exist_ok=True)
        (service.data / "service.key").write_bytes(bytes.fromhex(sample["service_key"]))
        server = service.serve()

        self.assertEqual(server.fingerprint, profile["service_key"])
        for path, then in sample["answers"].items():
            self.assertEqual(as_far_as(then, observe(server, profile["token"], path)), then, path)
        self.assertEqual(
            call(server.port, "GET", "/v1/account", sample["revoked_token"]).status, 401
        )

        moved = service.folder / "remote.json"
        moved.write_text(json.dumps({**profile, "server": server.url}))
        request = cocoa(
            "remote", "request", "--project", "Ünïcode shop", "--profile", moved
        ).stdout.strip()
        self.assertEqual(observe(server, profile["token"], "requests")["items"][0]["id"], request)
