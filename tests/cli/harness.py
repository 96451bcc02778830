"""Runs the program that the variable COCOA names, in a folder of each test's own."""

import json
import os
import re
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
COCOA = os.path.abspath(os.environ.get("COCOA", ROOT / "build/cocoa"))
BOOKSHOP = ROOT / "examples/bookshop"
FLAWED = "<?php\necho $_GET['name'];\n"
ENVIRONMENT = {name: value for name, value in os.environ.items()
               if name not in ("COCOA_PASSPHRASE", "NO_COLOR", "GITHUB_ACTIONS")
               and not name.startswith("GIT_")}
GIT_ENVIRONMENT = {**ENVIRONMENT, "GIT_CONFIG_GLOBAL": os.devnull,
                   "GIT_AUTHOR_NAME": "Test", "GIT_AUTHOR_EMAIL": "test@example.com",
                   "GIT_COMMITTER_NAME": "Test", "GIT_COMMITTER_EMAIL": "test@example.com"}
HELPER = "<?php\nfunction show($text) {\n  echo $text;\n}\n"


def page_for_helper(number):
    return f"<?php\nrequire 'helper.php';\nshow($_GET['field{number}']);\n"


def marked(folder):
    """The (task, path, line) of each `expect: TASK` comment."""
    return {(task, path.relative_to(folder).as_posix(), number)
            for path in folder.rglob("*.php")
            for number, line in enumerate(path.read_text().splitlines(), 1)
            for task in re.findall(r"expect: ([\w-]+)", line)}


def found(report, status="open"):
    """The (task, path, line) of each finding in a JSON report."""
    return {(finding["task"], finding["path"], finding["line"])
            for finding in json.loads(report)["findings"] if finding["status"] == status}


class CommandTest(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.here = Path(folder.name)

    def write(self, name, content):
        path = self.here / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)

    def read(self, name):
        return (self.here / name).read_bytes()

    def cocoa(self, line, *more, status=0, env=None, text=True, **options):
        """Runs the words of `line`, then `more`, with no terminal, and checks any exit status given."""
        done = subprocess.run([COCOA, *line.split(), *map(str, more)], cwd=self.here, text=text,
                              env={**ENVIRONMENT, **(env or {})}, stdin=subprocess.DEVNULL,
                              capture_output=True, start_new_session=True, timeout=300,
                              check=False, **options)
        if status is not None:
            self.assertEqual(done.returncode, status, f"{line}\n{done.stdout}\n{done.stderr}")
        return done

    def refused(self, message, line, *more, **options):
        done = self.cocoa(line, *more, status=2, **options)
        self.assertRegex(done.stderr, "cocoa: error: .*" + message)
        return done

    def run_protocol(self, source, encrypt="", authorise=""):
        """Leaves the files key, index, grant and result, for a source that has flaws."""
        self.cocoa("keygen -o key")
        self.cocoa(f"encrypt --key key -o index {encrypt}", source)
        self.cocoa(f"authorise index --key key -o grant {authorise}")
        return self.cocoa("analyse index --grant grant -o result", status=1)


class RepositoryTest(CommandTest):
    """The test's folder is a git repository."""

    def setUp(self):
        super().setUp()
        self.git("init -q")

    def git(self, line, *more):
        return subprocess.run(["git", *line.split(), *more], cwd=self.here, env=GIT_ENVIRONMENT,
                              text=True, capture_output=True, check=True).stdout

    def commit(self, files):
        for name, content in files.items():
            self.write(name, content)
        self.git("add .")
        self.git("commit -qm change")
