"""The four steps, and the commands around them."""

import json
import os
import re
import shutil
import unittest

from harness import BOOKSHOP, FLAWED, ROOT, CommandTest, found, marked

REVEAL = "reveal index result --key key"


class Protocol(CommandTest):
    def test_the_exposure_of_a_padded_index_says_so(self):
        self.write("page.php", "<?php echo $_GET['a'];")
        self.cocoa("keygen -o padder")
        for flag in "", "--pad":
            self.cocoa(f"encrypt page.php --key padder -o padded {flag}")
            shown = self.cocoa("authorise padded --key padder --dry-run").stdout
            self.assertEqual("is padded" in shown, bool(flag))

    def test_the_analyser_needs_neither_source_nor_key(self):
        shutil.copytree(BOOKSHOP, self.here / "shop")
        self.cocoa("keygen -o key")
        self.cocoa("encrypt shop --key key -o index")
        shutil.rmtree(self.here / "shop")
        self.cocoa("authorize index --key key -o grant")
        key = self.read("key")
        os.remove(self.here / "key")

        counts = self.cocoa("analyze index --grant grant -o result", status=1).stdout
        self.assertIn("xss: 2 findings\n", counts)
        self.assertRegex(counts, r"\A([\w-]+: \d+ findings?\n){11}\Z")

        self.write("key", key)
        report = self.cocoa(REVEAL, "--format", "json", status=1).stdout
        self.assertEqual(found(report), marked(BOOKSHOP))

    def test_no_word_of_the_source_is_in_any_file(self):
        self.run_protocol(BOOKSHOP, "--with-source")
        public = self.read("index") + self.read("grant") + self.read("result")
        words = {word for path in BOOKSHOP.rglob("*.php")
                 for word in re.findall(rb"[\w-]{6,}", path.read_bytes() + b" " + bytes(path))}
        task_ids = self.cocoa("tasks").stdout.encode()
        self.assertGreater(len(words), 50)
        self.assertEqual([word for word in words if word in public and word not in task_ids], [])

    def test_a_later_rule_needs_no_new_index_and_reveal_needs_no_rules(self):
        example = ROOT / "examples/audit-log"
        self.run_protocol(example, authorise=f"--task audit-log --rules {example}/rules.yaml")
        self.assertEqual(found(self.cocoa(REVEAL, "--format=json", status=1).stdout), marked(example))

    def test_clean_code_exits_with_zero(self):
        self.write("page.php", "<?php echo htmlspecialchars($_GET['a']);")
        self.cocoa("keygen -o key")
        self.cocoa("encrypt page.php --key key -o index")
        self.cocoa("authorise index --key key -o grant")
        self.cocoa("analyse index --grant grant -o result")
        self.cocoa(REVEAL)

    def test_code_is_shown_only_while_it_is_the_same(self):
        self.write("app/page.php", FLAWED)
        self.run_protocol("app")
        code = "echo $_GET['name'];"
        self.assertIn(code, self.cocoa(REVEAL, status=1).stdout)
        os.rename(self.here / "app", self.here / "moved")
        self.assertNotIn(code, self.cocoa(REVEAL, status=1).stdout)
        self.assertIn(code, self.cocoa(REVEAL, "--source", "moved", status=1).stdout)
        self.write("app/page.php", "<?php\necho 'rewritten';\n")
        done = self.cocoa(REVEAL, status=1)
        self.assertNotIn("rewritten", done.stdout)
        self.assertIn("moved or changed", done.stderr)

    def test_the_source_can_ride_in_the_index(self):
        self.write("app/page.php", FLAWED)
        self.write("app/logo.png", b"\x89PNG\0")
        self.run_protocol("app", "--with-source --pad")
        shutil.rmtree(self.here / "app")
        self.assertIn("echo $_GET['name'];", self.cocoa(REVEAL, status=1).stdout)
        self.cocoa("restore index --key key -o back")
        self.assertEqual(self.read("back/logo.png"), b"\x89PNG\0")
        self.refused("already exists", "restore index --key key -o back")
        self.cocoa("encrypt back --key key -o bare")
        self.refused("--with-source", "restore bare --key key -o again")

    def test_a_sealed_grant_serves_one_analyser(self):
        self.write("page.php", FLAWED)
        for name in "key", "analyser", "impostor":
            self.cocoa("keygen -o", name)
        self.cocoa("encrypt page.php --key key -o index")
        self.cocoa("authorise index --key key -o grant --to analyser.pub")
        analyse = "analyse index --grant grant -o result"
        self.refused("sealed", analyse)
        self.refused("wrong key", analyse, "--key", "impostor")
        self.refused("signed by", analyse, "--key", "analyser", "--signer", "impostor.pub")
        self.assertFalse((self.here / "result").exists())
        self.cocoa(analyse, "--key", "analyser", "--signer", "key.pub", status=1)
        for reader in "key", "analyser":
            self.cocoa("exposure index --grant grant --key", reader)
        self.refused("empty", "authorise index --key key -o grant --to", "")

    def test_authorise_prints_the_exposure(self):
        self.run_protocol(BOOKSHOP)
        summary = self.cocoa("authorise index --key key -o grant --task xss,sqli").stdout
        self.assertEqual(summary, self.cocoa("exposure index --grant grant --key key").stdout)
        self.assertEqual(summary[:summary.index("\nThe opened edges lie")],
                         self.cocoa("exposure index --grant grant").stdout)
        self.assertEqual(
            summary, self.cocoa("authorise index --key key --task xss --task sqli --dry-run").stdout)

        exposure = json.loads(self.cocoa("exposure index --grant grant --format json").stdout)
        self.assertTrue(0 < exposure["opened"] < exposure["entries"])
        self.assertIn(f"opens {exposure['opened']} of the index's {exposure['entries']}", summary)
        self.assertEqual([task["id"] for task in exposure["tasks"]], ["xss", "sqli"])

    def test_terms_can_be_read_before_granting(self):
        terms = self.cocoa("authorise --list-terms --task sqli").stdout
        self.assertRegex(terms, r"sqli +sink +mysqli_query\(\) argument 2\n")
        self.assertEqual(terms, self.cocoa("tasks --terms --task sqli").stdout)
        self.assertEqual(os.listdir(self.here), [])

    def test_files_can_go_to_standard_output(self):
        self.write("page.php", FLAWED)
        self.cocoa("keygen -o key")
        self.write("index", self.cocoa("encrypt page.php --key key -o -", text=False).stdout)
        self.write("grant", self.cocoa("authorise index --key key -o -", text=False).stdout)
        done = self.cocoa("analyse index --grant grant -o /dev/stdout", status=1, text=False)
        self.write("result", done.stdout)
        self.cocoa(REVEAL, status=1)

    def test_inspect_shows_every_stage(self):
        self.write('a "b"\x1b.php', FLAWED)
        for stage, expected in ("itl", "$_GET"), ("dcfg", "into echo"), ("index", "into echo"):
            text = self.cocoa("inspect . --stage", stage).stdout
            dot = self.cocoa("inspect . --format dot --stage", stage).stdout
            self.assertIn(expected, text)
            self.assertRegex(dot, r"(?s)\Adigraph .*}\n\Z")
            self.assertNotIn("\x1b", text + dot)
            self.assertNotIn('"b"', dot)


if __name__ == "__main__":
    unittest.main()
