"""Reports of shared sinks, reports for GitHub and GitLab, and the report for a client."""

import json
import unittest

from harness import FLAWED, HELPER, ROOT, RepositoryTest, page_for_helper


def uris(sarif):
    return [result["locations"][0]["physicalLocation"]["artifactLocation"]["uri"]
            for result in json.loads(sarif)["runs"][0]["results"]]


class SharedSinks(RepositoryTest):
    def setUp(self):
        super().setUp()
        self.write("app/helper.php", HELPER)
        for number in range(1, 9):
            self.write(f"app/page{number}.php", page_for_helper(number))

    def open_pages(self, flags="", status=1):
        report = json.loads(self.cocoa(f"scan app --format json {flags}", status=status).stdout)
        return [each["handover"]["path"] for each in report["findings"] if each["status"] == "open"]

    def test_eight_pages_give_eight_findings_and_a_ninth_fails_their_baseline(self):
        self.assertEqual(self.open_pages(), [f"page{number}.php" for number in range(1, 9)])
        self.assertRegex(self.cocoa("scan app", status=1).stdout, r"^page1\.php:3\b.* at helper\.php:3 ")
        self.cocoa("scan app -o known.json", status=1)
        self.assertEqual(self.cocoa("scan app --baseline known.json").stderr, "")
        self.write("app/page0.php", page_for_helper(1))
        self.assertEqual(self.open_pages("--baseline known.json"), ["page0.php"])

    def test_a_released_baseline_excuses_the_sink_until_it_is_renewed(self):
        self.write("known.json", (ROOT / "tests/report/eight-pages-1.json").read_bytes())
        self.assertRegex(self.cocoa("scan app --baseline known.json").stderr, "known.json: .*Renew")
        self.cocoa("scan app --baseline known.json --format json -o known.json")
        self.write("app/page9.php", page_for_helper(9))
        self.assertEqual(self.open_pages("--baseline known.json"), ["page9.php"])

    def test_a_comment_works_where_the_data_is_handed_over(self):
        self.write("app/page1.php", page_for_helper(1).rstrip() + " // cocoa-ignore: xss -- staff\n")
        self.assertEqual(self.open_pages(), [f"page{number}.php" for number in range(2, 9)])


class Confidence(RepositoryTest):
    def test_doubtful_findings_come_last_and_can_be_left_out(self):
        self.write("app/a.php", "<?php\n$a[pick()] = $_GET['a'];\necho $a['title'];\n")
        self.write("app/b.php", FLAWED)
        self.assertRegex(self.cocoa("scan app", status=1).stdout, r"(?s)^b\.php.*\na\.php")
        sure = self.cocoa("scan app --min-confidence high", status=1).stdout
        self.assertNotIn("a.php", sure)
        self.assertIn("1 below --min-confidence", sure)
        self.write("app/cocoa.yaml", "min-confidence: high\n")
        self.assertEqual(self.cocoa("scan app", status=1).stdout, sure)
        self.assertIn("a.php", self.cocoa("scan app --min-confidence low", status=1).stdout)


class Forges(RepositoryTest):
    def setUp(self):
        super().setUp()
        self.commit({"web/a.php": FLAWED, "web/b.php": FLAWED.rstrip() + " // cocoa-ignore\n"})

    def scan(self, flags, **options):
        return self.cocoa(f"scan web {flags}", status=1, **options)

    def test_paths_start_at_the_repository_where_a_forge_reads_them(self):
        self.assertEqual(uris(self.scan("--format github").stdout), ["web/a.php"])
        gitlab = json.loads(self.scan("--format gitlab").stdout)
        self.assertEqual([each["location"]["file"] for each in gitlab["vulnerabilities"]], ["web/a.php"])
        self.assertEqual(uris(self.scan("--format sarif").stdout), ["a.php", "b.php"])
        self.assertEqual(uris(self.scan("--format sarif --relative-to .").stdout), ["web/a.php", "web/b.php"])
        self.refused("does not hold the source", "scan web --relative-to .git")

    def test_plain_sarif_with_accepted_findings_gets_a_warning_on_github(self):
        self.assertIn("--format github", self.scan("--format sarif", env={"GITHUB_ACTIONS": "true"}).stderr)


class Audit(RepositoryTest):
    def html(self, line):
        return self.cocoa(f"{line} --format html", status=1, env={"SOURCE_DATE_EPOCH": "1772323200"}).stdout

    def test_the_report_names_the_project_the_date_and_the_commit(self):
        self.commit({"shop/a.php": FLAWED})
        head = self.git("rev-parse HEAD").strip()
        self.run_protocol("shop")
        for line in "scan shop/", "reveal index result --key key":
            for part in "<h1>shop</h1>", "<dd>2026-03-01</dd>", head:
                self.assertIn(part, self.html(line))
            self.assertNotIn("from that commit", self.html(line))
        named = self.html("scan shop --project-name Till --commit v1.2")
        self.assertIn("<h1>Till</h1>", named)
        self.assertIn(">v1.2<", named)

    def test_the_report_says_when_the_code_is_not_that_of_the_commit(self):
        self.commit({"shop/a.php": FLAWED})
        self.write("shop/b.php", FLAWED)
        self.assertIn("1 analysed file differs from that commit", self.html("scan shop"))
        self.write("stranger/a.php", FLAWED)
        self.assertNotIn("<dt>Commit", self.html("scan stranger"))


if __name__ == "__main__":
    unittest.main()
