"""An analyser's signed statement, and what a third party can check of it."""

import base64
import hashlib
import json
import subprocess
import unittest

from harness import FLAWED, CommandTest

ATTEST = "analyse index --grant grant -o result --key analyser --attest attestation"
VERIFY = "verify attestation --analyser analyser.pub"
AUDIT = VERIFY + " --index index --opening opening --source app --grant grant"


class Attestations(CommandTest):
    def setUp(self):
        super().setUp()
        self.write("app/page.php", FLAWED)
        self.write("app/lib/clean.php", "<?php function clean($text) { return trim($text); }\n")
        self.write("app/legacy/old.php", FLAWED)
        for name in "key", "analyser":
            self.cocoa("keygen -o", name)
        self.attest()

    def attest(self, encrypt="", authorise=""):
        self.cocoa(f"encrypt app --key key -o index --exclude legacy {encrypt}")
        self.cocoa(f"authorise index --key key -o grant --task xss,sqli {authorise}")
        self.cocoa(ATTEST, status=1)
        self.cocoa("opening index --key key -o opening")

    def expect_refusal(self, message, line=AUDIT):
        self.assertRegex(self.cocoa(line, status=1).stdout, "REFUSED: .*" + message)

    def envelope(self):
        return json.loads(self.read("attestation"))

    def test_the_statement_names_the_files_and_the_counts(self):
        statement = json.loads(base64.b64decode(self.envelope()["payload"]))
        self.assertEqual(statement["_type"], "https://in-toto.io/Statement/v1")
        predicate = statement["predicate"]
        for named in statement["subject"][0], predicate["grant"], predicate["result"]:
            self.assertEqual(named["digest"]["sha256"],
                             hashlib.sha256(self.read(named["name"])).hexdigest())
        self.assertEqual(predicate["tasks"], [{"id": "xss", "findings": 1, "undecided": 0},
                                              {"id": "sqli", "findings": 0, "undecided": 0}])

    def test_the_signature_verifies_with_openssl(self):
        envelope = self.envelope()
        kind, payload = envelope["payloadType"].encode(), base64.b64decode(envelope["payload"])
        message = b"DSSEv1 %d %s %d %s" % (len(kind), kind, len(payload), payload)
        self.write("signature", base64.b64decode(envelope["signatures"][0]["sig"]))
        point = self.read("analyser.pub").decode()[10:74]
        self.write("analyser.der", bytes.fromhex("302a300506032b6570032100" + point))
        command = ("openssl pkeyutl -verify -pubin -keyform DER -inkey analyser.der -rawin "
                   "-in message -sigfile signature").split()
        for text, status in (message, 0), (message + b" ", 1):
            self.write("message", text)
            done = subprocess.run(command, cwd=self.here, capture_output=True, check=False)
            self.assertEqual(done.returncode, status, done.stderr)

    def test_the_signature_alone_says_what_is_unchecked(self):
        told = self.cocoa(VERIFY).stdout
        self.assertIn("xss: 1 finding", told)
        self.assertEqual(told.count("Not checked"), 3)

    def test_an_audit_shows_what_was_left_out(self):
        self.write("models.yaml", "models:\n  - {function: clean, removes: less}\n")
        self.attest("--pad --with-source --rules models.yaml", "--to analyser.pub")
        (self.here / "models.yaml").unlink()
        told = self.cocoa(AUDIT, "--result", "result").stdout
        self.assertNotIn("Not checked", told)
        self.assertIn("Left out: legacy", told)
        self.assertIn("Not granted: cmdi", told)
        self.assertIn("function: clean, removes: less", told)
        self.assertIn("Not checked: that the counts", self.cocoa(VERIFY, "--grant", "grant").stdout)

    def test_an_ungated_grant_and_other_line_ends_hold(self):
        self.attest(authorise="--no-gate")
        self.write("app/page.php", FLAWED.replace("\n", "\r\n"))
        self.cocoa(AUDIT)

    def test_a_changed_file_is_refused(self):
        self.write("app/page.php", FLAWED + "// Only a comment.\n")
        self.expect_refusal("page.php was changed")

    def test_an_added_or_missing_file_is_refused(self):
        self.write("app/lib/door.php", "<?php\n")
        self.expect_refusal("lib/door.php was added")
        self.write("app/.cocoaignore", "door.php\n")
        self.expect_refusal("lib/door.php was added, and is not read")
        (self.here / "app/lib/door.php").unlink()
        (self.here / "app/lib/clean.php").unlink()
        self.expect_refusal("lib/clean.php is missing")

    def test_another_signer_is_refused(self):
        self.expect_refusal("not signed by", "verify attestation --analyser key.pub")

    def test_an_altered_count_is_refused(self):
        envelope = self.envelope()
        payload = base64.b64decode(envelope["payload"]).replace(b'"findings": 1', b'"findings": 0')
        envelope["payload"] = base64.b64encode(payload).decode()
        self.write("attestation", json.dumps(envelope))
        self.expect_refusal("altered", VERIFY)

    def test_files_of_another_run_are_refused(self):
        self.cocoa("encrypt app --key key -o twin --exclude legacy")
        self.cocoa("opening twin --key key -o twin.opening")
        self.cocoa("authorise index --key key -o other --task sqli")
        self.cocoa("analyse index --grant other -o other.result")
        self.expect_refusal("not the index", VERIFY + " --index twin")
        self.expect_refusal("another index", VERIFY + " --index index --opening twin.opening")
        self.expect_refusal("not the grant", VERIFY + " --grant other")
        self.expect_refusal("not the result", VERIFY + " --result other.result")

    def test_mistakes_are_errors_and_not_verdicts(self):
        self.refused("needs --index", VERIFY + " --opening opening")
        self.refused("needs --index and --opening", VERIFY + " --index index --source app")
        self.refused("wrong kind", VERIFY + " --index index --opening key")
        self.refused("nowhere", AUDIT.replace("app", "nowhere"))
        self.refused("--attest needs --key", "analyse index --grant grant -o result --attest a")
        self.refused("same file", ATTEST.replace("attestation", "./result"))
        self.refused("wrong key", "opening index --key analyser -o opening")
        self.cocoa("encrypt app --key key -o ore --scheme ore")
        self.refused("flow scheme", "opening ore --key key -o opening")
        for text in "", "{}", "[" * 100_000, self.read("attestation")[:-40]:
            self.write("attestation", text)
            self.refused("attestation: is damaged", VERIFY)

    def test_an_opening_is_private(self):
        self.assertEqual((self.here / "opening").stat().st_mode & 0o777, 0o600)


if __name__ == "__main__":
    unittest.main()
