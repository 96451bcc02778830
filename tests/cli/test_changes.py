"""`--since` and `--only`, in real git repositories."""

import json
import unittest

from harness import FLAWED, HELPER, RepositoryTest, page_for_helper

GREETING = """<?php
$title = 'Welcome';
$name = $_GET['name'];
$tone = 'warm';
echo $name;
$done = true;
"""


class Since(RepositoryTest):
    def added(self, source=".", flags=""):
        """The place where each reported trace starts."""
        done = self.cocoa(f"scan {source} --since HEAD --format json {flags}", status=None)
        findings = json.loads(done.stdout)["findings"]
        starts = {"{path}:{line}".format(**trace["steps"][0])
                  for finding in findings if finding["status"] == "open" for trace in finding["traces"]}
        self.assertEqual(done.returncode, 1 if starts else 0, done.stderr)
        return starts

    def test_only_a_new_flaw_is_reported_and_the_others_are_counted(self):
        self.commit({"old.php": FLAWED})
        self.assertEqual(self.added(), set())
        self.write("new.php", FLAWED)
        self.assertEqual(self.added(), {"new.php:2"})
        self.assertIn("1 older than --since", self.cocoa("scan . --since HEAD", status=1).stdout)

    def test_a_flaw_stays_old_when_it_moves_or_its_line_is_edited(self):
        self.commit({"a.php": GREETING})
        for text in (GREETING.replace("<?php\n", "<?php\n\nlog_visit();\n"),
                     GREETING.replace("echo $name;", "echo '<b>' . $name . '</b>';"),
                     GREETING.replace("$_GET['name']", "trim($_GET['name'])")):
            self.write("a.php", text)
            self.assertEqual(self.added(), set(), text)

    def test_a_block_of_edited_lines_keeps_its_flaws_and_shows_a_further_one(self):
        block = "<?php\nstart();\n{1}unlink({0}($_POST['a']));\nunlink({0}($_POST['b']));\nfinish();\n"
        self.commit({"a.php": block.format("", "")})
        self.write("a.php", block.format("trim", "unlink($_POST['c']);\n"))
        self.assertEqual(self.added(), {"a.php:3"})

    def test_repairing_one_flaw_does_not_excuse_a_like_one_elsewhere(self):
        self.commit({"a.php": GREETING})
        self.write("a.php", GREETING.replace("echo $name;", "") + "echo '<b>' . $name;\n")
        self.assertEqual(self.added(), {"a.php:3"})

    def test_a_flaw_stays_old_when_its_file_is_renamed_but_not_when_it_is_copied(self):
        self.commit({"a.php": GREETING})
        self.write("pages/b.php", GREETING + "$more = 1;\n")
        self.assertEqual(self.added(), {"pages/b.php:3"})
        (self.here / "a.php").unlink()
        self.assertEqual(self.added(), set())

    def test_a_new_source_that_reaches_an_old_sink_is_new(self):
        self.commit({"a.php": GREETING})
        self.write("a.php", GREETING.replace("$tone = 'warm';", "$name .= $_GET['surname'];"))
        self.assertEqual(self.added(), {"a.php:4"})
        self.write("a.php", GREETING.replace("$_GET['name']", "$_GET['name'] . $_GET['surname']"))
        self.assertEqual(self.added(), {"a.php:3"})

    def test_a_new_page_that_uses_an_old_helper_is_new(self):
        self.commit({"helper.php": HELPER, **{f"page{n}.php": page_for_helper(n) for n in range(8)}})
        self.write("page9.php", page_for_helper(9))
        self.assertEqual(self.added(), {"page9.php:3"})

    def test_taking_away_a_defence_or_a_comment_adds_a_flaw(self):
        self.commit({"a.php": "<?php\nrequire 'clean.php';\necho clean($_GET['a']);\n",
                     "clean.php": "<?php\nfunction clean($s) { return htmlspecialchars($s); }\n",
                     "b.php": "<?php\n// cocoa-ignore: xss -- staff\necho $_GET['b'];\n"})
        self.write("clean.php", "<?php\nfunction clean($s) { return $s; }\n")
        self.write("b.php", "<?php\necho $_GET['b'];\n")
        self.assertEqual(self.added(), {"a.php:3", "b.php:2"})

    def test_a_baseline_does_not_excuse_the_new_twin_of_an_old_line(self):
        self.commit({"a.php": FLAWED})
        self.cocoa("scan . -o known.json", status=1)
        self.write("a.php", FLAWED + "next_part();\necho $_GET['name'];\n")
        self.assertEqual(self.added(flags="--baseline known.json"), {"a.php:4"})
        self.refused("would lose", "scan . --since HEAD --baseline known.json --format json -o known.json")

    def test_ignored_dependencies_belong_to_both_trees(self):
        self.commit({".gitignore": "vendor/\n", "a.php": "<?php\necho input();\n"})
        self.write("vendor/input.php", "<?php\nfunction input() { return $_GET['a']; }\n")
        self.cocoa("scan .", status=1)
        self.assertEqual(self.added(), set())

    def test_a_submodule_is_compared_with_its_earlier_commit(self):
        self.write("module/old.php", FLAWED)
        for words in "init -q", "add .", "commit -qm module":
            self.git("-C module " + words)
        self.commit({})
        self.write("module/new.php", FLAWED)
        self.assertEqual(self.added(), {"module/new.php:2"})

    def test_the_source_may_be_a_folder_or_a_file_that_the_commit_lacks(self):
        self.commit({"web/old.php": FLAWED})
        self.write("web/new.php", FLAWED)
        self.write("api/a.php", FLAWED)
        self.assertEqual(self.added("web"), {"new.php:2"})
        self.assertEqual(self.added("web/old.php"), set())
        self.assertEqual(self.added("web/new.php"), {"new.php:2"})
        self.assertEqual(self.added("api"), {"a.php:2"})

    def test_nothing_in_the_repository_is_changed_run_or_left_behind(self):
        self.commit({"app/a.php": FLAWED, ".gitattributes": "*.php filter=mark\n"})
        for setting in "filter.mark.smudge", "filter.mark.clean", "core.fsmonitor":
            self.git("config", setting, f"touch {self.here}/ran")
        self.write("app/b.php", FLAWED)
        (self.here / "tmp").mkdir()
        files = lambda: {path: path.is_file() and path.read_bytes() for path in self.here.rglob("*")}
        before = files()
        self.cocoa("scan app --since HEAD --format html", status=1, env={"TMPDIR": str(self.here / "tmp")})
        self.assertEqual(files(), before)

    def test_a_commit_that_is_not_there_is_an_error(self):
        self.commit({"a.php": FLAWED})
        self.refused("no commit 'nowhere'.*fetch", "scan . --since nowhere")
        self.refused("no commit", "scan . --since=--all")
        self.refused("cannot run git", "scan . --since HEAD", env={"PATH": "/nowhere"})
        (self.here / ".git").rename(self.here / "elsewhere")
        self.refused("not in a git repository", "scan . --since HEAD")


class Only(RepositoryTest):
    def setUp(self):
        super().setUp()
        self.write("app/lib/input.php", "<?php\nfunction input() { return $_GET['a']; }\n")
        self.write("app/a.php", "<?php\nrequire 'lib/input.php';\necho input();\n")
        self.write("app/b.php", FLAWED)
        self.write("app/library.php", "<?php\n")

    def sinks(self, paths, status=1):
        report = self.cocoa(f"scan app --format json --only {paths}", status=status).stdout
        return {finding["path"] for finding in json.loads(report)["findings"]}

    def test_a_flaw_is_reported_if_any_step_is_in_a_chosen_path(self):
        for paths in "app/lib/input.php", "lib/input.php", "app/lib/", self.here / "app/a.php":
            self.assertEqual(self.sinks(paths), {"a.php"})
        for paths in "app/a.php app/b.php", "app/a.php --only app/b.php", "app", ".":
            self.assertEqual(self.sinks(paths), {"a.php", "b.php"})
        self.assertEqual(self.sinks("app/library.php", status=0), set())

    def test_reveal_needs_no_source_for_it(self):
        self.run_protocol("app")
        (self.here / "app").rename(self.here / "moved")
        self.assertIn("1 outside --only", self.cocoa("reveal index result --key key --only lib", status=1).stdout)

    def test_a_path_that_cannot_match_is_named(self):
        self.write("other.php", FLAWED)
        self.refused("--only gone.php: no such file", "scan app --only gone.php")
        self.refused("a path must follow", "scan app --only --strict")
        done = self.cocoa("scan app --only app/b.php gone.php other.php", status=1)
        self.assertIn("gone.php: no such file", done.stderr)
        self.assertIn("other.php: is outside the source", done.stderr)
        self.assertIn("1 outside --only", done.stdout)


if __name__ == "__main__":
    unittest.main()
