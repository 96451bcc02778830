"""The service signs what it ran, and the client checks that before it passes it on."""

import base64
import hashlib
import json

from harness.proxy import Proxy
from harness.service import ServiceCase, cocoa


class Attestations(ServiceCase):
    def setUp(self):
        self.upload = self.owner.upload(invite=[self.analyser])
        self.grant = self.owner.grant(self.upload.file)
        self.request = self.run_job()
        self.proxy = Proxy(self.server)
        self.addCleanup(self.proxy.close)

    def run_job(self):
        request = self.analyser.ask(self.upload.index)
        self.owner.api("POST", f"requests/{request}/approval", self.grant)
        self.assertTrue(self.owner.ended(request)["has_attestation"])
        return request

    def fetch(self, *options, expect=1):
        fetch = ("fetch", self.request, "--key", self.owner.key, *options)
        return self.owner.remote(*fetch, env=self.proxy.environment, expect=expect)

    def test_it_names_the_index_the_grant_and_the_result(self):
        saved, result = self.owner.folder / "attestation", self.owner.folder / "result"
        self.fetch("--save-attestation", saved, "--save-result", result)
        statement = base64.b64decode(json.loads(saved.read_text())["payload"]).decode()
        for content in (self.upload.file.read_bytes(), self.grant, result.read_bytes()):
            self.assertIn(hashlib.sha256(content).hexdigest(), statement)
        self.assertEqual(
            self.analyser.remote("attestation", self.request).stdout, saved.read_text()
        )

    def test_anyone_can_verify_it(self):
        saved, key = self.analyser.folder / "attestation", self.analyser.folder / "service.pub"
        self.analyser.remote("attestation", self.request, "-o", saved, "--save-key", key)
        cocoa("verify", saved, "--analyser", key, "--grant", self.owner.folder / "grant")
        cocoa("verify", saved, "--analyser", f"{self.owner.key}.pub", expect=1)

    def test_the_audit_report_has_it_and_the_advice(self):
        self.analyser.remote("advise", self.request, "Escape <script> tags.", "--task", "xss")
        report = self.owner.folder / "report.html"
        self.fetch("-o", report)
        page = report.read_text()
        project = self.owner.request(self.request)["project"]["name"]
        for words in ("Escape &lt;script&gt; tags.", self.server.fingerprint, project):
            self.assertIn(words, page)

    def test_one_that_does_not_hold_is_left_out(self):
        envelope = json.loads(self.owner.api("GET", f"requests/{self.request}/attestation"))
        statement = base64.b64decode(envelope["payload"])
        envelope["payload"] = base64.b64encode(statement.replace(b"xss", b"sqli")).decode()
        fewer = [{"task": "xss", "findings": 0, "undecided": 0}]
        saved = self.owner.folder / "false"
        for lie in (
            lambda: self.proxy.replace("/attestation", envelope),
            lambda: self.proxy.change(self.request, counts=fewer),
        ):
            lie()
            self.assertIn("the report has no attestation", self.fetch().stderr)
            self.fetch("--save-attestation", saved, expect=2)
            self.assertFalse(saved.exists())
