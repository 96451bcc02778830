"""`scan`, and the options for living with findings."""

import json
import re
import unittest

from harness import BOOKSHOP, FLAWED, ROOT, CommandTest, found, marked


class Scan(CommandTest):
    def scan(self, flags="", status=1):
        return self.cocoa(f"scan app --format json {flags}", status=status).stdout

    def paths(self, flags=""):
        return {path for _, path, _ in found(self.scan(flags))}

    def test_the_example_gives_its_marked_lines_every_way(self):
        report = self.cocoa("scan --format json", BOOKSHOP, status=1).stdout
        self.assertEqual(found(report), marked(BOOKSHOP))
        for flags in "--no-encryption", "--jobs 1", "--jobs 7", "--pad --with-source":
            self.assertEqual(self.cocoa(f"scan --format json {flags}", BOOKSHOP, status=1).stdout, report)

    def test_comments_suppress_the_tasks_that_they_name(self):
        self.write("app/a.php", "<?php\n// cocoa-ignore: xss -- staff only\necho $_GET['a'];\n")
        self.assertEqual(found(self.scan(status=0), "suppressed"), {("xss", "a.php", 3)})
        self.write("app/a.php", "<?php\necho $_GET['a']; // cocoa-ignore: sqli -- not this\n")
        self.assertEqual(found(self.scan()), {("xss", "a.php", 2)})

    def test_a_baseline_survives_moved_lines(self):
        self.write("app/a.php", FLAWED)
        self.write("baseline.json", self.scan())
        self.write("app/a.php", "<?php\n\n\n    echo  $_GET['name'];\n")
        self.scan("--baseline baseline.json", status=0)
        self.write("app/b.php", FLAWED)
        self.assertEqual(self.paths("--baseline baseline.json"), {"b.php"})
        self.refused("a.php", "scan app --baseline app/a.php")

    def test_the_first_baseline_can_be_written_where_the_settings_name_it(self):
        self.write("app/a.php", FLAWED)
        self.write("app/cocoa.yaml", "baseline: known.json\n")
        self.refused("known.json", "scan app")
        self.cocoa("scan app --format json -o app/known.json", status=1)
        self.cocoa("scan app")

    def test_two_sources_on_one_line_are_both_named(self):
        self.write("app/a.php", "<?php echo $_GET['a'] . $_POST['b'];")
        traces = json.loads(self.scan())["findings"][0]["traces"]
        self.assertEqual({each["source"] for each in traces}, {"$_GET", "$_POST"})

    def test_the_fields_of_a_form_do_not_crowd_out_a_cookie(self):
        fields = "".join(f"if (rand()) $v = $_POST['field{number}'];\n" for number in range(8))
        self.write("app/a.php", "<?php function value() {\n$v = trim(trim($_COOKIE['a']));\n"
                                f"{fields}return $v; }}\necho value();\n")
        (finding,) = json.loads(self.scan())["findings"]
        self.assertEqual([each["source"] for each in finding["traces"]], ["$_POST"] * 5 + ["$_COOKIE"])
        self.assertEqual(finding["more_sources"], 3)

    def test_long_chains_and_unknown_functions_lower_the_confidence(self):
        for name, links in ("short", 8), ("long", 16), ("endless", 40):
            self.write(f"app/{name}.php", "<?php $v = $_GET['a'];\n" + "$v = \"x$v\";\n" * links + "echo $v;\n")
        self.write("app/library.php", "<?php echo some_library($_GET['a']);")
        self.assertEqual({each["path"]: each["confidence"] for each in json.loads(self.scan())["findings"]},
                         {"short.php": "high", "long.php": "medium", "endless.php": "low", "library.php": "medium"})

    def test_a_stored_list_is_read_where_its_query_stands(self):
        self.write("app/add.php", "<?php (new PDO(''))->prepare('INSERT INTO notes (text) VALUES (?)')"
                                  "->execute([$_POST['text']]);")
        for name in "a", "b", "c":
            table = "logins" if name == "b" else "notes"
            self.write(f"app/{name}.php", f"<?php $rows = (new PDO(''))->query('SELECT * FROM {table}')->fetchAll();\n"
                                          "echo $rows[0]['text'];")
        findings = json.loads(self.scan())["findings"]
        self.assertEqual([{step["path"] for step in each["traces"][0]["steps"]} for each in findings],
                         [{"add.php", "a.php"}, {"add.php", "c.php"}])

    def test_the_threshold_changes_only_the_exit_status(self):
        self.write("app/a.php", FLAWED)
        self.assertEqual(self.scan("--fail-on critical", status=0), self.scan("--fail-on low"))
        self.scan("--fail-on never", status=0)

    def test_dependencies_and_excluded_files(self):
        for name in "a.php", "b.php", "old/c.php", "vendor/d.php":
            self.write("app/" + name, FLAWED)
        self.assertEqual(self.paths(), {"a.php", "b.php", "old/c.php"})
        self.assertIn("vendor/d.php", self.paths("--show-dependencies"))
        self.assertEqual(self.paths("--strict --exclude old/ --exclude [bx].php"), {"a.php"})
        self.cocoa("scan --exclude old/ --task xss app", status=1)

    def test_an_undecided_sink_is_listed_but_is_no_finding(self):
        for name, depth, last in (("real", 7, "x"), ("other", 7, "y"), ("far", 14, "y")):
            keys = "['k']" * depth
            self.write(f"app/{name}.php", f"<?php $a{keys}['x'] = $_GET['x'];\necho $a{keys}['{last}'];\n")
        report = json.loads(self.scan())
        self.assertEqual([each["path"] for each in report["findings"]], ["real.php"])
        self.assertEqual([(each["kind"], each["path"], each["line"]) for each in report["omissions"]],
                         [("undecided", "far.php", 2)])
        self.assertIn("far.php", self.paths("--show-undecided"))

    def test_strict_makes_an_unread_file_an_error(self):
        self.write("app/a.php", FLAWED + "if (((\n")
        self.assertEqual({each["path"] for each in json.loads(self.scan())["omissions"]}, {"a.php"})
        self.assertIn("a.php", self.refused("--strict", "scan app --strict").stdout)
        self.cocoa("keygen -o key")
        self.refused("--strict", "encrypt app --key key -o index --strict")
        self.assertFalse((self.here / "index").exists())
        self.assertRegex(self.cocoa("encrypt app --key key -o index").stderr, "warning: a.php:3")

    def test_a_tree_with_no_php_is_an_error(self):
        self.write("app/notes.txt", "")
        self.refused("PHP", "scan app")

    def test_settings_apply_unless_a_flag_overrules_them(self):
        self.write("app/a.php", FLAWED + "system($_GET['c']);\naudit_write($_GET['d']);\n")
        self.write("app/old/b.php", FLAWED)
        self.write("app/audit.yaml", (ROOT / "examples/audit-log/rules.yaml").read_text())
        self.write("app/cocoa.yaml", "tasks: [xss, audit-log]\nrules: [audit.yaml]\nexclude: [old/]\n")
        self.assertEqual(found(self.scan()), {("xss", "a.php", 2), ("audit-log", "a.php", 4)})
        self.assertEqual(self.scan("--rules app/audit.yaml"), self.scan())
        self.assertEqual(found(self.scan("--task cmdi")), {("cmdi", "a.php", 3)})
        self.assertEqual(self.paths("--no-config"), {"a.php", "old/b.php"})
        self.write("lenient.yaml", "fail-on: never\n")
        self.scan("--config lenient.yaml", status=0)
        self.write("app/cocoa.yaml", "strict: true\ntasks: [xs]\n")
        self.refused("cocoa.yaml:2: .*xs", "scan app")

    def test_timings_name_each_stage(self):
        self.write("app/a.php", FLAWED)
        lines = self.cocoa("scan app --timings", status=1).stderr.splitlines()
        stages = {re.fullmatch(r"timing (\w+) \d+\.\d+", line)[1] for line in lines}
        self.assertLessEqual({"parse", "graph", "encrypt", "authorise", "analyse", "reveal"}, stages)

    def test_tasks_lists_what_can_be_checked(self):
        tasks = json.loads(self.cocoa("tasks --format json").stdout)["tasks"]
        ids = [task["id"] for task in tasks]
        self.assertEqual(sum(task["default"] for task in tasks), 11)
        self.assertEqual([line.split()[0] for line in self.cocoa("tasks").stdout.splitlines()], ids)

    def test_the_manual_names_every_command_and_flag(self):
        manual = (ROOT / "docs/cli.md").read_text()
        commands = re.findall(r"^  ([a-z]+)\b", self.cocoa("--help").stdout, re.M)
        self.assertIn("scan", commands)
        for command in commands:
            self.assertIn(f"cocoa {command}", manual)
            if command not in ("serve", "admin", "remote"):
                for flag in re.findall(r"--[a-z-]+", self.cocoa("help", command).stdout):
                    self.assertIn(flag, manual)


if __name__ == "__main__":
    unittest.main()
