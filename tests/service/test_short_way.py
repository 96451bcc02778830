"""Three commands on each side, and ids by their first digits."""

import concurrent.futures
import json
import os
import pty
import re

from harness.processes import wait_until
from harness.service import BOOKSHOP, ServiceCase, cocoa, findings


def at_home(person, *arguments, **options):
    return cocoa("remote", *arguments, env={"HOME": str(person.folder)}, **options)


def answering(typed, run):
    """Runs with a terminal on which that has been typed."""
    keyboard, terminal = pty.openpty()
    try:
        os.write(keyboard, typed)
        return run(terminal)
    finally:
        os.close(keyboard)
        os.close(terminal)


class ShortWay(ServiceCase):
    def logged_in(self, role):
        person = self.service.person(role)
        at_home(person, "login", self.server.url, input=person.token)
        return person

    def test_three_commands_for_the_owner_and_two_for_the_analyser(self):
        owner, analyser = self.logged_in("owner"), self.logged_in("analyser")
        submit = ("submit", BOOKSHOP, "--project", "shop", "--invite", analyser.name)
        key = owner.folder / ".config/cocoa/owner.key"
        self.assertIn(f"made your key {key}", at_home(owner, *submit).stderr)
        self.assertEqual(key.stat().st_mode & 0o777, 0o600)

        report = owner.folder / "report.json"
        with concurrent.futures.ThreadPoolExecutor() as pool:
            asking = pool.submit(at_home, analyser, "request", "--task", "xss", "--wait", expect=1)
            wait_until(lambda: owner.api("GET", "requests")["items"], "the request")
            approve = ("approve", "-o", report, "--format", "json")
            approved = answering(b"y\n", lambda tty: at_home(owner, *approve, stdin=tty, expect=1))
            self.assertRegex(asking.result().stdout, r"xss +2\n")
        self.assertIn("The grant opens", approved.stderr)
        local = cocoa("scan", BOOKSHOP, "--task", "xss", "--format", "json", expect=1)
        self.assertEqual(json.loads(report.read_text())["findings"], findings(local))

        first = key.read_bytes()
        self.assertNotIn("made your key", at_home(owner, *submit).stderr)
        self.assertEqual(key.read_bytes(), first)

    def test_an_owner_alone_needs_no_policy(self):
        owner = self.logged_in("owner")
        scan = ("scan", BOOKSHOP, "--project", "shop", "--format", "json")
        self.assertIn("--policy or --yes", at_home(owner, *scan, expect=2).stderr)
        answering(b"n\n", lambda tty: at_home(owner, *scan, stdin=tty, expect=2))
        self.assertEqual(owner.api("GET", "projects")["items"], [])
        scanned = answering(b"y\n", lambda tty: at_home(owner, *scan, stdin=tty, expect=1))
        self.assertEqual(
            findings(scanned), findings(cocoa("scan", BOOKSHOP, "--format", "json", expect=1))
        )

    def test_no_key_is_made_where_it_would_be_lost_or_useless(self):
        home = {"HOME": str(self.owner.folder / "runner")}
        refused = self.owner.remote("submit", BOOKSHOP, "--project", "p", env=home, expect=2)
        self.assertIn("cocoa keygen", refused.stderr)
        owner = self.logged_in("owner")
        owner.ask(owner.upload().index)
        self.assertIn("the key that made the index", at_home(owner, "approve", expect=2).stderr)
        self.assertFalse((owner.folder / ".config/cocoa/owner.key").exists())

    def test_a_request_that_is_not_named_is_never_guessed(self):
        owner = self.service.person("owner")
        index = owner.upload().index
        approve = ("approve", "--key", owner.key)
        self.assertIn("no request is waiting", owner.remote(*approve, expect=2).stderr)
        owner.ask(index)
        self.assertIn("name a request", owner.remote(*approve, "--yes", expect=2).stderr)
        owner.ask(index)
        self.assertIn("2 requests are waiting", owner.remote(*approve, expect=2).stderr)
        owner.upload()
        self.assertIn("give --project", owner.remote("request", expect=2).stderr)

    def test_the_first_digits_of_an_id_will_do(self):
        owner = self.service.person("owner")
        upload = owner.upload(invite=[self.analyser])
        request = self.analyser.remote("request", "--index", upload.index[:5]).stdout.strip()
        short = request[:6].upper()
        self.assertIn(request, owner.remote("approve", short, "-k", owner.key, "-y").stderr)
        self.assertIn(request, self.analyser.remote("status", short, "--wait", expect=1).stdout)
        self.analyser.remote("advise", short, "Escape it.")
        owner.remote("fetch", short, "--key", owner.key, expect=1)
        self.assertIn(upload.index, owner.remote("indexes", "--project", upload.project[:6]).stdout)
        owner.remote("revoke-token", owner.api("POST", "tokens", {})["id"][:8])

        stranger = self.service.person("owner")
        self.assertIn("no such request", stranger.remote("status", short, expect=2).stderr)
        self.assertIn("hexadecimal", owner.remote("status", "../x", expect=2).stderr)

        digits = [owner.ask(upload.index)[0] for _ in range(17)]
        shared = max(digits, key=digits.count)
        refused = owner.remote("withdraw", shared, expect=2).stderr
        self.assertGreater(len(re.findall(rf"\b{shared}[0-9a-f]{{15}}\b", refused)), 1)
        self.assertEqual(len(owner.api("GET", "requests?state=waiting")["items"]), 17)

    def test_a_short_name_is_not_taken_for_an_id(self):
        owner = self.service.person("owner")
        name = owner.upload().project[:4]
        owner.remote("delete", "--project", name, "--yes", expect=2)
        owner.remote("upload", owner.encrypt(), "--project", name)
        self.assertEqual(len(owner.api("GET", "projects")["items"]), 2)

    def test_a_limit_on_what_opens_holds_whatever_else_says_yes(self):
        request = self.owner.ask(self.owner.upload().index)
        approve = ("approve", request, "--key", self.owner.key, "--max-opened-percent")
        policy = self.owner.write("policy.yaml", "tasks: [xss]")
        for consent in (["--yes"], ["--policy", policy]):
            self.assertIn("more than 0%", self.owner.remote(*approve, 0, *consent, expect=2).stderr)
        self.assertEqual(self.owner.request(request)["state"], "waiting")
        self.owner.remote(*approve, 99, "--yes")

    def test_tasks_are_the_usual_ones_or_all(self):
        index = self.owner.upload().index
        offered = self.owner.api("GET", "service")["tasks"]
        for named, expected in [
            ([], [task["id"] for task in offered if task["by_default"]]),
            (["all"], [task["id"] for task in offered]),
            (["XSS"], ["xss"]),
        ]:
            self.assertEqual(
                self.owner.request(self.owner.ask(index, tasks=named))["tasks"], expected
            )
