"""Several servers on one PostgreSQL."""

import concurrent.futures
import os
import shutil
import signal
import subprocess

from harness.processes import BUILD, PATIENCE, state_of, thaw, wait_until
from harness.service import NO_RATE_LIMITS, FreshCase, call, cocoa, environment
from harness.stores import cluster


class Postgres(FreshCase):
    def test_the_stores_unit_tests_pass_here_too(self):
        variables = environment(
            {"COCOA_TEST_SCRATCH_DB": self.service.store.environment["COCOA_DB"]}
        )
        done = subprocess.run(
            [BUILD / "service_test", "--gtest_filter=Store*"],
            env=variables,
            capture_output=True,
            text=True,
            timeout=PATIENCE,
        )
        self.assertEqual(done.returncode, 0, done.stdout + done.stderr)
        self.assertEqual(self.service.store.number("SELECT min(version) FROM migrations"), 1)

    def test_servers_that_start_together_agree_on_schema_and_key(self):
        servers = [self.service.launch() for _ in range(4)]
        self.assertEqual(len({server.wait_for_start().fingerprint for server in servers}), 1)

    def test_a_second_server_needs_the_first_ones_key(self):
        first = self.service.serve("--workers", 0)
        owner = self.service.person("owner")
        request = owner.approve(owner.ask(owner.upload().index))
        self.assertEqual(
            (owner.request(request)["state"], owner.request(request)["jobs_ahead"]), ("queued", 0)
        )

        data = self.service.folder / "second"
        serve = ("serve", "--listen", "127.0.0.1:0", "--data", data)
        refused = cocoa(*serve, env=self.service.store.environment, expect=2).stderr
        self.assertIn("copy service.key", refused)
        self.assertIn(first.fingerprint, refused)
        cocoa("keygen", "-o", data / "service.key")
        self.assertIn(
            "is another key", cocoa(*serve, env=self.service.store.environment, expect=2).stderr
        )

        shutil.copy(self.service.data / "service.key", data)
        self.service.serve(data=data)
        self.assertEqual(owner.ended(request)["state"], "done")
        self.assertNotIn(
            (self.service.data / "service.key").read_bytes()[-48:].hex(), self.service.store.dump()
        )

    def test_a_stalled_server_cannot_add_a_second_result(self):
        stalled = self.service.serve(*NO_RATE_LIMITS, "--workers", 1, "--lease-seconds", 1)
        owner = self.service.person("owner")
        request, job = owner.frozen_job(stalled)
        os.kill(stalled.pid, signal.SIGSTOP)
        owner.server = self.service.serve(*NO_RATE_LIMITS)
        ended = owner.ended(request)
        self.assertEqual((ended["state"], ended["attempts"]), ("done", 2))

        thaw(job)
        thaw(stalled.pid)
        wait_until(
            lambda: f"{request}: dropped" in stalled.log.read_text(),
            "the stalled server to give up",
        )
        self.assertEqual(owner.request(request), ended)

    def test_the_server_outlives_a_restart_of_the_database(self):
        server = self.service.serve(*NO_RATE_LIMITS)
        owner = self.service.person("owner")
        request = owner.ask(owner.upload().index)
        cluster().stop()
        try:
            self.assertEqual(call(server.port, "GET", "/healthz").status, 503)
        finally:
            wait_until(lambda: cluster().listen(cluster().port), "PostgreSQL's port")
        self.assertEqual(owner.ended(owner.approve(request))["state"], "done")
        self.assertNotIn(cluster().password, server.log.read_text())

    def test_a_frozen_database_fails_calls_and_work_resumes_when_it_thaws(self):
        server = self.service.serve(*NO_RATE_LIMITS, "--db-seconds", 3, "--lease-seconds", 1)
        owner = self.service.person("owner")
        request, job = owner.frozen_job(server)
        with cluster().frozen():
            thaw(job)
            # More calls than connections: some wait for an answer, and the rest for a connection.
            with concurrent.futures.ThreadPoolExecutor(12) as pool:
                answers = [pool.submit(owner.call, "GET", "projects") for _ in range(11)]
                answers.append(pool.submit(call, server.port, "GET", "/healthz"))
            self.assertEqual({answer.result().status for answer in answers}, {503})
        self.assertIn("gave up waiting for PostgreSQL", server.log.read_text())
        wait_until(lambda: call(server.port, "GET", "/healthz").status == 200, "health")
        self.assertEqual(owner.ended(request)["state"], "done")

    def test_a_frozen_database_does_not_keep_the_server_from_stopping(self):
        server = self.service.serve(*NO_RATE_LIMITS, "--db-seconds", 100000)
        _, job = self.service.person("owner").frozen_job(server)
        with cluster().frozen():
            self.assertEqual(call(server.port, "GET", "/healthz").status, 503)
            self.assertEqual(server.stop(), 0)
        self.assertEqual(state_of(job), "Z")

    def test_no_message_holds_the_password(self):
        url, password = self.service.store.environment["COCOA_DB"], cluster().password
        self.service.store.environment = {}
        file = self.service.folder / "url"
        file.write_text(url + "\n")
        self.assertNotIn(password, self.service.serve("--db-file", file).log.read_text())
        greeting = self.service.serve("--db", url).log.read_text()
        self.assertIn("other users can read", greeting)
        self.assertNotIn(password, greeting)
        for bad in (
            url + "-absent",
            url.replace(password, password + "x"),
            url.replace(password, password + "%zz"),
            url + "?no_such_option=1",
            url.replace("postgresql", "mysql"),
        ):
            failed = cocoa("admin", "accounts", env={"COCOA_DB": bad}, expect=2)
            self.assertNotIn(password, failed.stdout + failed.stderr)
