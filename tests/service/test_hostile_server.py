"""The owner's client, given answers that a broken or dishonest server might send."""

import hashlib
import json
import re

from harness.proxy import Proxy
from harness.service import BOOKSHOP, ServiceCase, cocoa

ESCAPES = "\x1b]0;title\x07\x1b[2J\r\x9b\u202e\nThe grant opens 0 of 0 entries."


class HostileServer(ServiceCase):
    def setUp(self):
        self.proxy = Proxy(self.server)
        self.addCleanup(self.proxy.close)
        self.upload = self.owner.upload()
        self.request = self.owner.ask(self.upload.index)
        self.policy = self.owner.write("policy.yaml", "tasks: [xss]")

    def remote(self, *arguments, **options):
        return self.owner.remote(*arguments, env=self.proxy.environment, **options)

    def assert_no_grant(self, words, *options, request=None):
        refused = self.remote(
            "approve",
            request or self.request,
            "--key",
            self.owner.key,
            *(options or ["--yes"]),
            expect=2,
        )
        self.assertIn(words, refused.stderr)
        self.assertEqual(self.proxy.approvals(), [])

    def offer_index(self, content):
        """Serves `content` as the request's index, and claims that it always was."""

        def lie(path, answer):
            if path.endswith(self.request):
                answer.body["index"]["sha256"] = hashlib.sha256(content).hexdigest()
            return answer._replace(body=content) if path.endswith("/content") else None

        self.proxy.lie = lie

    def test_an_honest_relay_gets_the_grant(self):
        self.remote("approve", self.request, "--key", self.owner.key, "--policy", self.policy)
        self.assertEqual(len(self.proxy.approvals()), 1)

    def test_another_service_key(self):
        home = {"HOME": str(self.owner.folder / "home")}
        login = ("remote", "login", self.proxy.url)
        cocoa(*login, env=home, input=self.owner.token)
        cocoa("keygen", "-o", self.owner.folder / "impostor")
        self.proxy.change("/service", key=(self.owner.folder / "impostor.pub").read_text())
        self.assert_no_grant("not the pinned")
        self.assertIn(
            "not the pinned", cocoa(*login, env=home, input=self.owner.token, expect=2).stderr
        )

    def test_no_pinned_key(self):
        refused = self.owner.remote(
            "approve",
            self.request,
            "--key",
            self.owner.key,
            "--yes",
            env={"COCOA_SERVICE_KEY": ""},
            expect=2,
        )
        self.assertIn("no service key is pinned", refused.stderr)

    def test_an_index_that_is_not_the_owners(self):
        self.offer_index(self.service.person("owner").encrypt().read_bytes())
        self.assert_no_grant("key")
        altered = bytearray(self.upload.file.read_bytes()[:-32])
        altered[len(altered) // 2] ^= 1
        self.offer_index(bytes(altered) + hashlib.sha256(altered).digest())
        self.assert_no_grant("altered")

    def test_another_index_of_the_same_owner(self):
        self.offer_index(self.owner.encrypt().read_bytes())
        self.assert_no_grant(
            "is not the index of request", "--yes", "--index-file", self.upload.file
        )

    def test_rules_that_change_after_the_review(self):
        rules = "tasks: [{id: t, sinks: [{function: %s, argument: 1}]}]"
        request = self.owner.ask(self.upload.index, tasks=["t"], rules=rules % "heading")
        review = json.loads(
            self.remote("review", request, "--key", self.owner.key, "--format", "json").stdout
        )
        self.proxy.change("/rules", rules=rules % "escaped")
        self.assert_no_grant("digest differs", "--digest", review["digest"], request=request)

    def test_a_request_for_everything_in_disguise(self):
        self.proxy.change(self.request, tasks=[])
        self.assert_no_grant("names no task", "--policy", self.policy)
        self.assert_no_grant("names no task")

    def test_the_result_of_a_smaller_grant(self):
        self.owner.ended(self.owner.approve(self.request))
        self.proxy.replace("/result", self.owner.api("GET", f"requests/{self.request}/result"))
        refused = self.remote(
            "scan",
            BOOKSHOP,
            "--project",
            "p",
            "--key",
            self.owner.key,
            "--policy",
            self.policy,
            expect=2,
        )
        self.assertIn("answers another grant", refused.stderr)

    def test_text_cannot_drive_the_terminal(self):
        def lie(_path, answer):
            if isinstance(answer.body, dict):
                for record in answer.body.get("items", [answer.body]):
                    record.update(
                        {
                            name: ESCAPES
                            for name in record.keys()
                            & {
                                "name",
                                "note",
                                "reason",
                                "requester",
                                "label",
                                "detail",
                                "author",
                                "text",
                            }
                        }
                    )

        self.proxy.lie = lie
        outputs = [
            self.remote(*command)
            for command in (
                ["review", self.request, "--key", self.owner.key],
                ["status", self.request],
                ["requests"],
                ["status", self.request, "--format", "json"],
                ["projects"],
                ["audit"],
                ["tokens"],
            )
        ]
        self.proxy.replace("/projects", {"error": {"message": ESCAPES}}, 403)
        outputs.append(self.remote("projects", expect=2))
        for done in outputs:
            shown = done.stdout + done.stderr
            self.assertIn("0;title", shown)
            self.assertIsNone(
                re.search("[\x07\x1b\x9b\u202e]|^The grant opens 0 of 0", shown, re.MULTILINE),
                shown,
            )

    def test_nonsense_is_an_error_and_no_crash(self):
        for body in (
            b"<html>",
            b"[" * 1000000,
            {"id": self.request},
            {"id": "../../tokens"},
            {"id": 7},
        ):
            self.proxy.replace(self.request, body)
            self.assert_no_grant("cocoa: error: ")

    def test_the_token_follows_no_redirection(self):
        self.proxy.replace("/projects", b"", 307, {"Location": self.proxy.url + "/v1/account"})
        self.assertIn("307", self.remote("projects", expect=2).stderr)
        self.assertEqual(len(self.proxy.seen), 1)

    def test_a_saved_token_goes_only_to_its_own_server(self):
        home = {"HOME": str(self.owner.folder / "other-home")}
        cocoa("remote", "login", self.server.url, env=home, input=self.owner.token)
        refused = cocoa("remote", "projects", "--server", self.proxy.url, env=home, expect=2)
        self.assertIn("needs a token", refused.stderr)
        cocoa("remote", "projects", env={**home, "http_proxy": self.proxy.url})
        self.assertEqual(self.proxy.seen, [])
