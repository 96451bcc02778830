"""A job's trouble stays its own."""

import os
import re
import signal
import unittest
from pathlib import Path

from harness.processes import state_of, stop, thaw, wait_until
from harness.service import NO_RATE_LIMITS, FreshCase, ServiceCase, call


class BadInput(ServiceCase):
    arguments = (*NO_RATE_LIMITS, "--workers", 2)

    def assert_service_works(self):
        request = self.owner.approve(self.owner.ask(self.owner.upload().index))
        self.assertEqual(
            self.owner.ended(request)["counts"], [{"task": "xss", "findings": 2, "undecided": 0}]
        )

    def test_a_bad_index_fails_its_own_job(self):
        file = self.owner.encrypt()
        good, grant = file.read_bytes(), self.owner.grant(file)
        for content, reason in [
            (good[:-40], "the index: is damaged"),
            (good[:200] + bytes([good[200] ^ 1]) + good[201:], "the index: is damaged"),
            (good[:8] + b"\xff" * 100, "newer"),
            (self.owner.encrypt().read_bytes(), "another index"),
        ]:
            file.write_bytes(content)
            request = self.owner.ask(self.owner.upload(file).index)
            self.owner.api("POST", f"requests/{request}/approval", grant)
            ended = self.owner.ended(request)
            self.assertEqual((ended["state"], ended["attempts"]), ("failed", 1))
            self.assertIn(reason, ended["reason"])
        self.assertEqual(self.service.store.number("SELECT count(sealed_grant) FROM requests"), 0)
        self.assert_service_works()

    def test_a_grant_must_be_sealed_to_the_service(self):
        upload = self.owner.upload()
        request = self.owner.ask(upload.index)
        for grant in (
            self.owner.grant(upload.file, sealed=False),
            self.owner.grant(upload.file)[:-1],
            b"",
        ):
            self.assertEqual(
                self.owner.call("POST", f"requests/{request}/approval", grant).status, 422
            )
        self.assertEqual(self.owner.request(request)["state"], "waiting")

    def test_a_bad_rules_file_fails_its_own_request(self):
        upload = self.owner.upload(invite=[self.analyser])
        laughs = "a0: &a0 [x, x]\n" + "".join(
            f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(28)
        )
        for rules, reason in [
            ("tasks:\n  - id: t\n    snks: []\n", "the rules file:3:"),
            (laughs, "the rules file:"),
            ("[" * 100000, "the rules file:"),
        ]:
            answer = self.analyser.call(
                "POST", f"indexes/{upload.index}/requests", {"rules": rules}
            )
            self.assertEqual(answer.status, 422)
            self.assertIn(reason, answer.body["error"]["message"])
        self.assertEqual(self.owner.api("GET", f"requests?project={upload.project}")["items"], [])
        self.assert_service_works()

    def test_a_crash_fails_its_own_job(self):
        request, job = self.owner.frozen_job(self.server)
        self.assertNotIn(b"COCOA_DB", Path(f"/proc/{job}/environ").read_bytes())
        opened = [os.readlink(link) for link in Path(f"/proc/{job}/fd").iterdir()]
        self.assertEqual([name for name in opened if re.search(r"socket|\.sqlite", name)], [])
        self.assert_service_works()
        os.kill(job, signal.SIGKILL)
        self.assertEqual(self.owner.ended(request)["reason"], "the job was ended by signal 9")
        self.assert_service_works()


class Caps(FreshCase):
    def test_time(self):
        server = self.service.serve(*NO_RATE_LIMITS, "--job-seconds", 1)
        owner = self.service.person("owner")
        request, job = owner.frozen_job(server)
        self.assertEqual(owner.ended(request)["reason"], "the job passed its time cap of 1 s")
        self.assertEqual(state_of(job), "Z")

    @unittest.skipIf(os.environ.get("COCOA_SANITIZE"), "a sanitizer cannot run under the cap")
    def test_memory(self):
        server = self.service.serve("--job-mib", 1)
        owner = self.service.person("owner")
        large = owner.write(
            "large.php", "<?php\n" + "".join(f"echo $_GET['a{n}'];\n" for n in range(8000))
        )
        index = owner.upload(owner.encrypt(large)).index
        self.assertIn("memory cap of 1 MiB", owner.ended(owner.approve(owner.ask(index)))["reason"])
        answer = owner.call(
            "POST", f"indexes/{index}/requests", {"rules": "tasks: []\n" + "#" * 900000}
        )
        self.assertIn("memory cap of 1 MiB", answer.body["error"]["message"])
        self.assertEqual(call(server.port, "GET", "/healthz").status, 200)


class Interruptions(FreshCase):
    def test_deleting_a_project_ends_its_job(self):
        server = self.service.serve(*NO_RATE_LIMITS, "--lease-seconds", 1, "--workers", 1)
        owner = self.service.person("owner")
        request, job = owner.frozen_job(server)
        owner.api("DELETE", f"projects/{owner.request(request)['project']['id']}")
        wait_until(lambda: f"{request}: dropped" in server.log.read_text(), "the job to be dropped")
        self.assertEqual(state_of(job), "Z")

    def interrupt(self, how):
        server = self.service.serve(
            *NO_RATE_LIMITS, "--workers", 1, "--lease-seconds", 1 if how == signal.SIGKILL else 600
        )
        owner = self.service.person("owner")
        request, job = owner.frozen_job(server)
        self.assertEqual(owner.request(request)["state"], "running")
        stop(server.process, how)
        thaw(job)
        wait_until(lambda: state_of(job) == "Z", "the job to die with its server")
        owner.server = self.service.serve(*NO_RATE_LIMITS)
        ended = owner.ended(request)
        self.assertEqual(ended["counts"], [{"task": "xss", "findings": 2, "undecided": 0}])
        return ended["attempts"]

    def test_a_stopped_server_puts_its_job_back(self):
        self.assertEqual(self.interrupt(signal.SIGTERM), 1)

    def test_a_killed_servers_job_is_run_again(self):
        self.assertEqual(self.interrupt(signal.SIGKILL), 2)
