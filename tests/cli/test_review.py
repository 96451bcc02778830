"""What an owner is told before granting, and the limits that an owner can set."""

import json
import re
import unittest

from harness import FLAWED, CommandTest

ENCRYPT = "encrypt app --key key -o index"
AUTHORISE = "authorise index --key key -o grant"
AUDIT_RULES = "tasks:\n  - id: audit\n    sinks: [{function: audit_write}]\n"


class Review(CommandTest):
    def setUp(self):
        super().setUp()
        self.write("app/shop/page.php", FLAWED + "audit_write('by ' . $_POST['who']);\n"
                   "echo '<b>' . $_GET['b'];\n")
        self.write("app/billing/rates.php", "<?php echo 'rate ' . rate()['net'] . getenv('PIN');\n")
        self.cocoa("keygen -o key")

    def exposure(self, *more):
        return json.loads(self.cocoa("exposure index --grant grant --format json", *more).stdout)

    def granted(self):
        return [task["id"] for task in self.exposure()["tasks"]]

    def test_only_the_owner_sees_the_folders(self):
        self.cocoa(ENCRYPT)
        told = self.cocoa(AUTHORISE, "--task", "xss").stdout
        self.assertRegex(told, r"%  shop\n")
        self.assertNotIn("billing", told)
        folders = {each["path"]: each for each in self.exposure("--key", "key")["folders"]}
        self.assertEqual(folders["billing"]["opened"], 0)
        self.assertTrue(0 < folders["shop"]["opened"] < folders["shop"]["edges"])
        self.assertEqual(self.exposure()["folders"], [])

    def test_a_grant_that_opens_too_much_is_not_written(self):
        self.cocoa(ENCRYPT)
        share = float(re.findall(r"\(([\d.]+)%\)", self.cocoa(AUTHORISE).stdout)[0])
        (self.here / "grant").unlink()
        for padding in "", " --pad":
            self.cocoa(ENCRYPT + padding)
            self.refused("more than the", AUTHORISE, "--max-opened-percent", share - 0.1)
            self.assertFalse((self.here / "grant").exists())
            self.cocoa(AUTHORISE, "--dry-run", "--max-opened-percent", f"{share + 0.1}%")
        for mistake in "many", "101", "nan", "1,5":
            self.refused("from 0 to 100", AUTHORISE, "--max-opened-percent", mistake)

    def test_questions_about_literals_are_listed_apart(self):
        self.write("guess.yaml", "tasks:\n  - id: xss\n    sources:\n"
                   "      - {function: getenv, when: [PIN, KEY]}\n"
                   "      - {variable: $_GET, key: debug}\n")
        self.cocoa(ENCRYPT)
        told = self.cocoa(AUTHORISE, "--task", "xss", "--rules", "guess.yaml").stdout
        names, questions = told.split("questions about your literals")
        self.assertNotIn("PIN", names)
        for row in r"1 +source +getenv\(PIN\)", r"0 +source +getenv\(KEY\)", r"0 .*\$_GET\[debug\]":
            self.assertRegex(questions, row)
        listed = self.cocoa("authorise --list-terms --rules guess.yaml").stderr
        self.assertEqual(listed.count("question about your literals"), 3)

    def test_encrypt_warns_of_a_model_that_tests_literals(self):
        self.write("models.yaml", "models:\n  - {function: plain, flows: 1 -> result}\n"
                   "  - {function: connect, selector: 3}\n  - function: login\n    flows:\n"
                   "      - {flow: 1 -> result, when: {2: 'a*'}}\n")
        warned = self.cocoa(ENCRYPT, "--rules", "models.yaml").stderr
        self.assertEqual(re.findall(r"models.yaml:(\d+): .*guesses", warned), ["3", "6"])

    def test_authorise_follows_the_settings_that_encrypt_read(self):
        self.write("app/audit.yaml", AUDIT_RULES)
        self.write("app/cocoa.yaml", "tasks: [audit, sqli]\nrules: [audit.yaml]\n")
        self.cocoa(ENCRYPT)
        self.write("copy.yaml", AUDIT_RULES)
        (self.here / "app").rename(self.here / "gone")
        for flags, tasks in (("", ["sqli", "audit"]), ("--task audit", ["audit"]),
                             ("--rules copy.yaml", ["sqli", "audit"])):
            self.assertIn("cocoa.yaml", self.cocoa(f"{AUTHORISE} {flags}").stderr)
            self.assertEqual(self.granted(), tasks)
        self.write("other.yaml", "tasks: [xss]\n")
        self.cocoa(AUTHORISE, "--config", "other.yaml")
        self.assertEqual(self.granted(), ["xss"])
        self.refused("unknown task", AUTHORISE, "--no-config", "--task", "audit")

    def test_authorise_says_when_it_grants_every_task(self):
        self.cocoa(ENCRYPT)
        self.assertRegex(self.cocoa(AUTHORISE).stderr, r"for all \d+ tasks")
        self.assertNotIn("for all", self.cocoa(AUTHORISE, "--task", "xss").stderr)

    def test_authorise_warns_of_a_sink_that_never_occurs(self):
        self.write("audit.yaml", AUDIT_RULES.replace("audit_write", "audit_write audit_wirte"))
        self.cocoa(ENCRYPT)
        warned = self.cocoa(AUTHORISE, "--rules", "audit.yaml").stderr
        self.assertEqual(re.findall(r"sink (\S+) .* never occurs", warned), ["audit_wirte()"])


if __name__ == "__main__":
    unittest.main()
