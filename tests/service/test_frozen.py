"""Every released database must still open, and answer as it did. freeze.py makes the samples."""

import hashlib
import json
import unittest
from pathlib import Path

from harness.processes import ROOT
from harness.service import Service, call, cocoa
from harness.stores import Store

FROZEN = Path(__file__).parent / "frozen"
SAMPLES = sorted(FROZEN.glob(f"*/{Store.name}"))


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

    def test_a_client_of_the_first_release_gets_a_result_that_it_can_read(self):
        """That release made client.grant for its frozen index, sealed to the sample's key."""
        service = Service()
        self.addCleanup(service.close)
        sample = json.loads((FROZEN / "v1/sqlite/sample.json").read_text())
        service.data.mkdir(exist_ok=True)
        (service.data / "service.key").write_bytes(bytes.fromhex(sample["service_key"]))
        service.serve()
        owner, released = service.person("owner"), ROOT / "tests/cli/frozen/v1"
        request = owner.ask(owner.upload(released / "flow.index").index, tasks=["xss", "sqli"])
        owner.api("POST", f"requests/{request}/approval", (FROZEN / "v1/client.grant").read_bytes())
        self.assertEqual(owner.ended(request)["state"], "done")
        kind_and_version = (released / "flow.result").read_bytes()[:12]
        self.assertEqual(owner.api("GET", f"requests/{request}/result")[:12], kind_and_version)
        owner.remote("fetch", request, "--key", released / "owner.key", expect=1)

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
