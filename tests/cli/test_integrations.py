"""The pre-commit hook, the GitHub Action and the GitLab recipe, each run as its host would run it."""

import json
import os
import re
import shutil
import subprocess
import unittest
from pathlib import Path

from harness import COCOA, FLAWED, GIT_ENVIRONMENT, ROOT, RepositoryTest

SAFE = "<?php\necho 'hello';\n"


class IntegrationTest(RepositoryTest):
    def run_with_cocoa(self, words, folder=".", **variables):
        path = f"{Path(COCOA).parent}{os.pathsep}{os.environ['PATH']}"
        return subprocess.run(words, cwd=self.here / folder, env={**GIT_ENVIRONMENT, "PATH": path, **variables},
                              text=True, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, timeout=300, check=False)


@unittest.skipUnless(shutil.which("pre-commit"), "there is no pre-commit")
class Hook(IntegrationTest):
    def test_a_commit_is_refused_only_if_a_flaw_touches_its_files(self):
        self.write(".git/hooks-repository/.pre-commit-hooks.yaml", (ROOT / ".pre-commit-hooks.yaml").read_text())
        for words in "init -q", "add .", "commit -qm hooks", "tag v1":
            self.git("-C .git/hooks-repository " + words)
        self.commit({"old.php": FLAWED, "page.php": "<?php\nrequire 'title.php';\necho $title;\n",
                     "title.php": "<?php\n$title = 'Home';\n",
                     ".pre-commit-config.yaml": f"repos:\n  - repo: {self.here}/.git/hooks-repository\n"
                                                "    rev: v1\n    hooks:\n      - id: cocoa\n"})
        home = {"PRE_COMMIT_HOME": str(self.here / ".git/pre-commit")}
        self.assertEqual(self.run_with_cocoa(["pre-commit", "install"], **home).returncode, 0)

        def commit(files):
            for name, text in files.items():
                self.write(name, text)
            self.git("add .")
            return self.run_with_cocoa(["git", "commit", "-m", "change"], **home)

        passed = commit({"new page.php": SAFE, "other.php": SAFE})
        self.assertRegex(passed.stdout, r"cocoa\.+Passed")
        refused = commit({"title.php": "<?php\n$title = $_GET['title'];\n"})
        self.assertEqual(refused.returncode, 1, refused.stdout)
        self.assertIn("page.php:3", refused.stdout)
        self.assertNotIn("old.php", refused.stdout)


class Action(IntegrationTest):
    def setUp(self):
        """Leaves a shallow clone of a pull request's merge, as actions/checkout does."""
        super().setUp()
        self.commit({"web/old.php": FLAWED})
        self.git("checkout -qb feature")
        self.commit({"web/new.php": FLAWED})
        self.git("checkout -q -")
        self.commit({"web/meanwhile.php": FLAWED})
        self.git("merge -q --no-ff feature -m merge")
        self.git("config uploadpack.allowAnySHA1InWant true")
        self.git("clone -q --depth 1", f"file://{self.here}", "runner")

    def step(self, name, **inputs):
        self.assertIn(f'packaging/action.sh" {name}', (ROOT / "action.yml").read_text())
        variables = {"INPUT_SOURCE": "web", "RUNNER_TEMP": str(self.here), "GITHUB_EVENT_NAME": "pull_request",
                     "GITHUB_OUTPUT": str(self.here / "output"), "GITHUB_SHA": self.git("rev-parse HEAD").strip()}
        return self.run_with_cocoa([ROOT / "packaging/action.sh", name], "runner", **{**variables, **inputs})

    def test_code_scanning_gets_every_finding_with_the_repository_s_paths(self):
        self.assertEqual(self.step("install").returncode, 0)
        self.assertEqual(self.step("report", INPUT_ARGUMENTS="--task xss\n--strict").returncode, 0)
        sarif = json.loads(Path(self.read("output").decode().strip().removeprefix("sarif=")).read_text())
        self.assertEqual([result["locations"][0]["physicalLocation"]["artifactLocation"]["uri"]
                          for result in sarif["runs"][0]["results"]],
                         ["web/meanwhile.php", "web/new.php", "web/old.php"])

    def test_the_gate_fails_a_pull_request_on_its_own_flaws(self):
        gate = self.step("gate")
        self.assertEqual((gate.returncode, re.findall(r"^(\w+)\.php", gate.stdout, re.M)), (1, ["new"]), gate.stdout)
        self.assertEqual(self.step("gate", INPUT_FAIL_ON="critical").returncode, 0)
        self.assertEqual(self.step("gate", INPUT_SINCE="HEAD").returncode, 0)
        self.assertIn("3 findings", self.step("gate", GITHUB_EVENT_NAME="push").stdout)


class GitlabRecipe(IntegrationTest):
    def test_the_reporting_job_passes_and_the_gate_fails(self):
        recipe = (ROOT / "docs/ci.md").read_text().split("## GitLab CI")[1].split("```")[1]
        report, gate = re.findall(r"^    - (cocoa scan .*)$", recipe, re.M)
        self.commit({"old.php": FLAWED})
        base = {"CI_MERGE_REQUEST_DIFF_BASE_SHA": self.git("rev-parse HEAD").strip()}
        self.assertEqual(self.run_with_cocoa(["sh", "-c", gate], **base).returncode, 0)
        self.commit({"new.php": FLAWED})
        self.assertEqual(self.run_with_cocoa(["sh", "-c", gate], **base).returncode, 1)
        self.assertEqual(self.run_with_cocoa(["sh", "-c", report]).returncode, 0)
        artifact = re.search(r"sast: (\S+)", recipe)[1]
        self.assertEqual(len(json.loads(self.read(artifact))["vulnerabilities"]), 2)


if __name__ == "__main__":
    unittest.main()
