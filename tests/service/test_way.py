"""The way through the service, with the real client."""

import json
import os
import pty
import re

from harness.service import AUDIT_LOG, BOOKSHOP, ServiceCase, cocoa, findings


def local(source, *options):
    return findings(cocoa("scan", source, "--format", "json", *options, expect=1))


class Way(ServiceCase):
    def fetch(self, request, *options):
        return self.owner.remote(
            "fetch", request, "--key", self.owner.key, "--format", "json", *options, expect=1
        )

    def policy(self, text):
        return self.owner.write("policy.yaml", text)

    def test_five_steps_from_saved_logins(self):
        def as_(person, *arguments, **options):
            return cocoa("remote", *arguments, env={"HOME": str(person.folder)}, **options)

        owner, analyser = self.owner, self.analyser
        for person in (owner, analyser):
            login = as_(person, "login", self.server.url, input=person.token + "\n")
            self.assertIn(self.server.fingerprint, login.stderr)
            self.assertEqual(
                (person.folder / ".config/cocoa/remote.json").stat().st_mode & 0o777, 0o600
            )

        file = owner.encrypt()
        index = as_(owner, "upload", file, "--project", "bookshop", "--label", "v1").stdout.strip()
        as_(owner, "invite", analyser.name, "--project", "bookshop")
        self.assertIn(index, as_(analyser, "indexes", "--project", "bookshop").stdout)
        request = as_(
            analyser, "request", "--project", "bookshop", "--task", "xss,sqli"
        ).stdout.strip()
        self.assertIn(request, as_(owner, "requests", "--state", "waiting").stdout)

        review = as_(owner, "review", request, "--key", owner.key).stdout
        self.assertRegex(review, r"The grant opens \d+ of")
        self.assertRegex(review, r"sink +.*echo")
        as_(
            owner,
            "approve",
            request,
            "--key",
            owner.key,
            "--digest",
            re.search(r"Digest: (\w+)", review)[1],
        )

        status = as_(analyser, "status", request, "--wait", expect=1).stdout
        self.assertRegex(status, r"xss +2\n")
        self.assertRegex(status, r"sqli +2\n")
        as_(analyser, "advise", request, "Use prepared statements.", "--task", "sqli")

        saved = owner.folder / "result"
        fetched = as_(
            owner,
            "fetch",
            request,
            "--key",
            owner.key,
            "--format",
            "json",
            "--save-result",
            saved,
            expect=1,
        )
        self.assertEqual(findings(fetched), local(BOOKSHOP, "--task", "xss,sqli"))
        self.assertIn("Use prepared statements.", fetched.stderr)
        revealed = cocoa("reveal", file, saved, "--key", owner.key, "--format", "json", expect=1)
        self.assertEqual(findings(revealed), findings(fetched))

        audit = json.loads(as_(owner, "audit", "--project", "bookshop", "--format", "json").stdout)[
            "items"
        ]
        self.assertEqual(
            [(entry["action"], entry["actor"]) for entry in reversed(audit)],
            [
                ("project.created", owner.name),
                ("index.uploaded", owner.name),
                ("invitation.created", owner.name),
                ("request.created", analyser.name),
                ("request.approved", owner.name),
                ("run.started", None),
                ("run.done", None),
                ("advice.added", analyser.name),
            ],
        )

        as_(owner, "logout")
        self.assertIn("login", as_(owner, "projects", expect=2).stderr)

    def test_rules_of_the_analyser_run_on_an_earlier_index(self):
        upload = self.owner.upload(self.owner.encrypt(AUDIT_LOG), invite=[self.analyser])
        rules = self.analyser.folder / "windows.yaml"
        rules.write_bytes(
            (AUDIT_LOG / "rules.yaml").read_text().replace("\n", "\r\n").encode("utf-16")
        )
        request = self.analyser.remote(
            "request", "--index", upload.index, "--rules", rules, "--task", "audit-log"
        ).stdout.strip()
        review = self.owner.remote("review", request, "--key", self.owner.key).stdout
        self.assertIn("audit_write", review.partition("Terms that no built-in task has")[2])
        self.owner.approve(request)
        self.assertEqual(
            findings(self.fetch(request)), local(AUDIT_LOG, "--rules", rules, "--task", "audit-log")
        )
        self.assertEqual(
            self.owner.request(request)["counts"],
            [{"task": "audit-log", "findings": 1, "undecided": 0}],
        )

    def test_a_review_lists_questions_about_literals_apart(self):
        page = self.owner.write("guess.php", "<?php echo getenv('SHOP_SECRET'), $_GET['n'];")
        rules = """tasks: [{id: xss, sources: [
            {function: getenv, when: SHOP_SECRET}]}]"""
        request = self.owner.ask(
            self.owner.upload(self.owner.encrypt(page)).index, tasks=["xss"], rules=rules
        )
        review = self.owner.remote("review", request, "--key", self.owner.key).stdout
        questions = review.lower().partition("about your literals")[2].partition("no built-in")[0]
        self.assertIn("shop_secret", questions)

    def test_a_grant_follows_the_rules_that_the_index_was_made_with(self):
        self.owner.write("site/page.php", "<?php echo scrub($_GET['n']);")
        self.owner.write("site/own.yaml", "tasks: [{id: xss, sanitisers: [{function: scrub}]}]")
        site = self.owner.write("site/cocoa.yaml", "rules: [own.yaml]").parent
        key = ("--key", self.owner.key)
        index = self.owner.remote("submit", site, "--project", "site", *key).stdout.strip()
        for options, status in (([], 0), (["--rules", site / "own.yaml"], 0), (["--no-config"], 1)):
            request = self.owner.ask(index)
            self.owner.remote("approve", request, *key, "-y", "--fetch", *options, expect=status)

    def test_one_command_under_a_policy(self):
        scan = (
            "scan",
            BOOKSHOP,
            "--project",
            "from CI",
            "--key",
            self.owner.key,
            "--format",
            "json",
            "--policy",
            self.policy("tasks: [xss, cmdi]"),
        )
        self.assertEqual(
            findings(self.owner.remote(*scan, expect=1)), local(BOOKSHOP, "--task", "xss,cmdi")
        )
        self.assertEqual(
            findings(self.owner.remote(*scan, "--task", "cmdi", "--pad", expect=1)),
            local(BOOKSHOP, "--task", "cmdi"),
        )
        page = self.owner.write("page.php", "<?php $name = $_GET['n']; echo $name;")
        self.assertEqual(
            findings(self.owner.remote("scan", page, *scan[2:], "--scheme", "ore", expect=1)),
            local(page, "--task", "xss,cmdi", "--scheme", "ore"),
        )
        clean = self.owner.write("clean.php", "<?php echo (int) $_GET['n'];")
        self.assertEqual(findings(self.owner.remote("scan", clean, *scan[2:])), [])

    def test_one_command_sends_nothing_that_the_policy_forbids(self):
        for policy, options, objection in [
            ("tasks: [xss]", ["--task", "sqli"], "'sqli' is not listed"),
            ("tasks: [xss]", ["--sources", "all"], "'all' is not listed"),
            ("tasks: [xss]\nmax-opened-percent: 0", [], "more than 0%"),
        ]:
            refused = self.owner.remote(
                "scan",
                BOOKSHOP,
                "--project",
                "never",
                "--key",
                self.owner.key,
                "--policy",
                self.policy(policy),
                *options,
                expect=2,
            )
            self.assertIn(objection, refused.stderr)
        self.assertNotIn("never", self.owner.remote("projects").stdout)

    def test_a_policy_approves_only_what_it_names(self):
        upload = self.owner.upload(invite=[self.analyser])
        widened = "tasks: [{id: xss, sinks: [{function: check_licence, argument: 1}]}]"
        allowed = self.analyser.ask(upload.index, tasks=["xss"])
        others = [
            self.analyser.ask(upload.index, **body)
            for body in (
                {"tasks": ["xss", "sqli"]},
                {"tasks": []},
                {"tasks": ["xss"], "sources": ["database"]},
                {"tasks": ["xss"], "rules": widened},
                {"tasks": ["xss"], "rules": "tasks: []"},
            )
        ]
        by_policy = ("--key", self.owner.key, "--policy", self.policy("tasks: [xss]"))
        self.owner.remote("approve", "--project", upload.project, *by_policy)
        self.assertEqual(self.owner.ended(allowed)["state"], "done")
        self.assertIn(
            "rules file", self.owner.remote("approve", others[3], *by_policy, expect=2).stderr
        )
        self.assertEqual({self.owner.request(request)["state"] for request in others}, {"waiting"})

    def test_approval_asks_on_the_terminal(self):
        request = self.owner.ask(self.owner.upload().index)
        approve = ("approve", request, "--key", self.owner.key)
        self.assertIn("no terminal", self.owner.remote(*approve, input="y\n", expect=2).stderr)
        for typed, status in ((b"\n", 2), (b"y\n", 0)):
            self.assertEqual(self.owner.request(request)["state"], "waiting")
            keyboard, terminal = pty.openpty()
            os.write(keyboard, typed)
            self.assertIn(
                "[y/N]", self.owner.remote(*approve, stdin=terminal, expect=status).stderr
            )
            os.close(keyboard)
            os.close(terminal)
        self.assertEqual(self.owner.ended(request)["state"], "done")

    def test_a_request_is_decided_once(self):
        upload = self.owner.upload(invite=[self.analyser])
        refused, withdrawn, dropped = (self.analyser.ask(upload.index) for _ in range(3))
        self.owner.remote("refuse", refused, "--reason", "Not this release.")
        self.analyser.remote("withdraw", withdrawn)
        self.assertIn(
            "was refused: Not this release.",
            self.analyser.remote("status", refused, "--wait", expect=2).stderr,
        )
        self.owner.remote("uninvite", self.analyser.name, "--project", upload.project)
        self.assertEqual(self.analyser.call("GET", f"requests/{refused}").status, 404)
        grant = self.owner.grant(upload.file)
        for request in (refused, withdrawn, dropped):
            self.assertEqual(
                self.owner.call("POST", f"requests/{request}/approval", grant).status, 409
            )
            self.assertEqual(self.owner.call("GET", f"requests/{request}/result").status, 409)

    def test_only_an_index_is_ever_sent(self):
        for file in (self.owner.key, BOOKSHOP / "search.php"):
            refused = self.owner.remote("upload", file, "--project", "mistake", expect=2)
            self.assertIn("wrong kind of file", refused.stderr)
        self.assertNotIn("mistake", self.owner.remote("projects").stdout)

    def test_deleting_a_project_leaves_one_line(self):
        kept = self.owner.upload()
        upload = self.owner.upload(name="short-lived", invite=[self.analyser])
        request = self.owner.approve(self.analyser.ask(upload.index))
        self.analyser.ended(request)
        self.analyser.api("POST", f"requests/{request}/advice", {"text": "parting words"})
        self.owner.remote("delete", "--project", "short-lived", expect=2)
        self.owner.remote("delete", "--project", "short-lived", "--yes")
        dump = self.service.store.dump()
        for trace in (upload.index, request, "short-lived", "parting words"):
            self.assertNotIn(trace, dump)
        self.assertEqual(dump.count(upload.project), 1)
        self.assertEqual(self.owner.api("GET", "audit")["items"][0]["action"], "project.deleted")
        self.assertEqual(
            self.owner.api("GET", f"indexes/{kept.index}/content"), kept.file.read_bytes()
        )

    def test_tokens_are_made_and_revoked(self):
        token = self.owner.remote("new-token", "--label", "runner").stdout.strip()
        listed = self.owner.remote("tokens", env={"COCOA_TOKEN": token}).stdout
        self.owner.remote("revoke-token", re.search(r"(\w+) +runner", listed)[1])
        self.assertIn(
            "revoked", self.owner.remote("tokens", env={"COCOA_TOKEN": token}, expect=2).stderr
        )

    def test_lists_come_in_pages(self):
        upload = self.owner.upload()
        made = [self.owner.ask(upload.index) for _ in range(6)]
        pages, query = [], f"requests?project={upload.project}&limit=3"
        page = self.owner.api("GET", query)
        pages.append([item["id"] for item in page["items"]])
        page = self.owner.api("GET", f"{query}&before={page['next']}")
        pages.append([item["id"] for item in page["items"]])
        self.assertEqual(pages, [made[:2:-1], made[2::-1]])
        self.assertIsNone(page["next"])
