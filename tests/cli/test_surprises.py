"""What a user gets wrong, or spells another way, is either understood or named."""

import json
import unittest
import zipfile

from harness import FLAWED, CommandTest, found

AUDIT_TASK = "tasks:\n  - id: audit\n    severity: HIGH\n    sinks: [{function: audit_write}]\n"


class Surprises(CommandTest):
    def setUp(self):
        super().setUp()
        self.write("app/a.php", FLAWED)

    def warnings(self, flags=""):
        return self.cocoa(f"scan app {flags}", status=1).stderr

    def test_the_ending_of_the_output_chooses_the_format(self):
        for name, start in [("r.html", b"<!DOCTYPE html>"), ("R.HTM", b"<!DOCTYPE html>"),
                            ("r.json", b'{\n  "format"'), ("r.sarif", b'{\n  "$schema"'),
                            ("r.sarif.json", b'{\n  "$schema"'), ("r.txt", b"a.php:2")]:
            self.cocoa("scan app -o", name, status=1)
            self.assertTrue(self.read(name).startswith(start), name)
        self.cocoa("scan app --format text -o r.html", status=1)
        self.assertTrue(self.read("r.html").startswith(b"a.php:2"))

    def test_choices_may_be_written_in_any_case(self):
        report = self.cocoa("scan app --task XSS --format JSON --fail-on High --sources REMOTE", status=1)
        self.assertEqual(found(report.stdout), {("xss", "a.php", 2)})
        self.write("app/b.php", "<?php audit_write($_GET['a']);\n")
        self.write("app/rules.yaml", AUDIT_TASK)
        self.write("app/cocoa.yaml", "rules: rules.yaml\ntasks: AUDIT\nfail-on: HIGH\nstrict: No\n")
        findings = json.loads(self.cocoa("scan app --format json", status=1).stdout)["findings"]
        self.assertEqual([(each["task"], each["severity"]) for each in findings], [("audit", "high")])

    def test_a_comment_that_names_an_unknown_task(self):
        self.write("app/b.php", "<?php\necho $_GET['a']; // cocoa-ignore: xxs -- staff only\n")
        self.assertRegex(self.warnings(), "warning: b.php:2: cocoa-ignore names an unknown task 'xxs'; did")
        self.write("app/b.php", "<?php\necho $_GET['a']; // cocoa-ignore: XSS, sqli -- staff only\n")
        done = self.cocoa("scan app --task xss --format json", status=1)
        self.assertEqual((done.stderr, found(done.stdout, "suppressed")), ("", {("xss", "b.php", 2)}))

    def test_a_comment_can_cover_a_whole_function(self):
        self.write("app/b.php", "<?php\n// cocoa-ignore: xss -- staff only\nfunction banner() {\n"
                                "  echo $_GET['a'];\n  echo $_GET['b'];\n}\nbanner();\necho $_GET['c'];\n")
        report = self.cocoa("scan app --format json", status=1).stdout
        self.assertEqual(found(report, "suppressed"), {("xss", "b.php", 4), ("xss", "b.php", 5)})
        self.assertIn(("xss", "b.php", 8), found(report))

    def test_an_exclusion_that_matches_nothing(self):
        self.write("app/old/b.php", FLAWED)
        self.assertEqual(self.warnings("--exclude old/"), "")
        self.assertRegex(self.warnings("--exclude app/old/"), "warning: .*app/old/")

    def test_a_zip_file_in_place_of_a_folder(self):
        with zipfile.ZipFile(self.here / "app.zip", "w") as archive:
            archive.writestr("a.php", FLAWED)
        self.refused("app.zip: .*(unpack|unzip)", "scan app.zip")

    def test_a_sink_of_the_user_that_never_occurs(self):
        self.write("rules.yaml", AUDIT_TASK)
        self.assertRegex(self.warnings("--rules rules.yaml"), "warning: .*audit_write")
        self.write("app/b.php", "<?php audit_write($_GET['a']);\n")
        self.assertEqual(self.warnings("--rules rules.yaml"), "")

    def test_authorise_follows_the_settings_that_encrypt_read(self):
        self.write("app/b.php", "<?php audit_write($_GET['a']); system($_GET['b']);\n")
        self.write("app/rules.yaml", AUDIT_TASK)
        self.write("app/cocoa.yaml", "rules: rules.yaml\ntasks: [xss, audit]\n")
        self.run_protocol("app")
        report = self.cocoa("reveal index result --key key --format json", status=1).stdout
        self.assertEqual(found(report), {("xss", "a.php", 2), ("audit", "b.php", 1)})

    def test_yaml_errors_name_a_tab_or_a_no_break_space(self):
        for text, message in [("tasks:\n\t- xss\n", "line 2 is indented with a tab"),
                              ("tasks:\n  - xss\n\t- sqli\n", "line 3 is indented with a tab"),
                              ("tasks:\xa0[xss]\n", "no-break space"),
                              ("strict: true\ntasks:\xa0[xss]\nfail-on: high\n", "line 2 has a no-break space"),
                              ("fail-on:\xa0high\nstrict: true\n", "line 1 has a no-break space"),
                              ("tasks:\n\xa0\xa0- xss\n", "line 2 has a no-break space"),
                              ("tasks: [xss,\xa0sqli]\n", "no-break space"),
                              ("strict: true\xa0\n", "line 1 has a no-break space")]:
            with self.subTest(text):
                self.write("app/cocoa.yaml", text)
                self.refused(f"cocoa.yaml:.*{message}", "scan app")


if __name__ == "__main__":
    unittest.main()
