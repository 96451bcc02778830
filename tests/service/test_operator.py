"""Setting up, backing up and recovering."""

import contextlib
import re
import shlex
import shutil
import sqlite3

from harness.service import AUDIT_LOG, FreshCase, call, cocoa


class Operator(FreshCase):
    def test_every_command_has_help(self):
        self.assertLessEqual({"serve", "admin", "remote"}, set(cocoa("--help").stdout.split()))
        self.assertIn("--listen", cocoa("serve", "--help").stdout)
        for group in ("admin", "remote"):
            names = re.findall(
                r"^  ([a-z-]+)  ", cocoa(group, "--help").stdout.partition("ubcommands:")[2], re.M
            )
            self.assertGreater(len(names), 5)
            for name in names:
                self.assertIn(f"cocoa {group} {name}", cocoa(group, name, "--help").stdout)

    def test_the_greeting_says_how_to_add_the_first_account(self):
        data = self.service.folder / "it's new/deep"
        server = self.service.serve(data=data)
        command = re.search(r"cocoa (admin add-account .*)", server.log.read_text())[1]
        token = cocoa(*shlex.split(command)).stdout.strip()
        self.assertEqual(
            call(server.port, "GET", "/v1/account", token).body, {"name": "NAME", "role": "owner"}
        )
        self.assertIn("exists already", cocoa(*shlex.split(command), expect=2).stderr)
        modes = [
            path.stat().st_mode & 0o777
            for path in (data, data / "cocoa.sqlite", data / "service.key")
        ]
        self.assertEqual(modes, [0o700, 0o600, 0o600])
        self.assertEqual(server.stop(), 0)
        again = self.service.serve(data=data)
        self.assertEqual(again.fingerprint, server.fingerprint)
        self.assertNotIn("add-account", again.log.read_text())

    def test_mistakes_at_the_start_are_explained(self):
        self.assertIn("holds no database", self.service.admin("accounts", expect=2).stderr)
        port = self.service.serve().port
        broken = self.service.folder / "broken"
        broken.mkdir()
        (broken / "cocoa.sqlite").write_text("not a database " * 100)
        data = ["--data", self.service.data]
        for options, words in [
            ([*data, "--listen", "8470"], "HOST:PORT"),
            ([*data, "--listen", f"127.0.0.1:{port}"], "in use"),
            ([*data, "--listen", f"0.0.0.0:{port}"], "--allow-plain-http"),
            ([*data, "--listen", "127.0.0.1:0", "--job-seconds", 0], "at least 1"),
            (["--data", broken, "--listen", "127.0.0.1:0"], "not a database"),
            (["--data", broken / "cocoa.sqlite", "--listen", "127.0.0.1:0"], "data folder"),
        ]:
            self.assertIn(words, cocoa("serve", *options, expect=2).stderr)

    def test_revoking_shuts_an_account_out(self):
        server = self.service.serve()
        owner = self.service.person("owner")
        spare = self.service.admin("add-token", owner.name, "--label", "spare").stdout.strip()

        def statuses():
            return [
                call(server.port, "GET", "/v1/account", token).status
                for token in (owner.token, spare)
            ]

        self.service.admin(
            "revoke",
            owner.name,
            "--id",
            re.search(r"(\w+) +spare", self.service.admin("accounts").stdout)[1][:6],
        )
        self.assertEqual(statuses(), [200, 401])
        self.service.admin("revoke", owner.name, "--all")
        self.assertEqual(statuses(), [401, 401])
        self.assertEqual(self.service.admin("audit").stdout.count("token.revoked"), 2)
        self.assertIn("no such account", self.service.admin("add-token", "nobody", expect=2).stderr)

    def test_a_backup_and_the_key_restore_the_service(self):
        self.service.serve("--workers", 0)
        owner = self.service.person("owner")
        request = owner.approve(owner.ask(owner.upload().index))
        restored = self.service.folder / "restored"
        restored.mkdir()
        self.service.admin("backup", restored / "cocoa.sqlite")
        self.service.admin("backup", restored / "cocoa.sqlite", expect=2)
        shutil.copy(self.service.data / "service.key", restored)
        owner.server = self.service.serve(data=restored)
        owner.remote("fetch", request, "--key", owner.key, expect=1)

    def test_a_long_reader_stops_nobody(self):
        server = self.service.serve()
        owner = self.service.person("owner")
        with contextlib.closing(sqlite3.connect(self.service.store.file)) as reader:
            reader.execute("BEGIN")
            reader.execute("SELECT count(*) FROM audit").fetchall()
            request = owner.approve(owner.ask(owner.upload().index))
            self.assertEqual(owner.ended(request)["state"], "done")
            self.assertEqual(call(server.port, "GET", "/healthz").status, 200)
        self.assertNotIn("locked", server.log.read_text())

    def test_a_role_may_be_spelled_the_american_way(self):
        self.service.serve()
        self.assertEqual(self.service.person("analyzer").api("GET", "account")["role"], "analyser")

    def test_a_lost_key_is_replaced(self):
        old = self.service.serve("--workers", 0)
        owner = self.service.person("owner")
        index = owner.upload().index
        queued, waiting = owner.approve(owner.ask(index)), owner.ask(index)
        with_rules = owner.ask(index, rules=(AUDIT_LOG / "rules.yaml").read_text())
        old.stop()
        self.assertIn("move it away", self.service.admin("replace-key", expect=2).stderr)
        (self.service.data / "service.key").unlink()
        self.service.admin("replace-key")

        owner.server = self.service.serve()
        self.assertEqual(
            [owner.request(request)["state"] for request in (queued, with_rules)], ["failed"] * 2
        )
        stale = owner.remote(
            "approve",
            waiting,
            "--key",
            owner.key,
            "--yes",
            "--service-key",
            old.fingerprint,
            expect=2,
        )
        self.assertIn("not the pinned", stale.stderr)
        self.assertEqual(owner.ended(owner.approve(waiting))["state"], "done")
