"""Files that earlier releases wrote must keep working. See frozen/README.md."""

import filecmp
import shutil
import unittest

from harness import ROOT, CommandTest, found, marked

FROZEN = ROOT / "tests/cli/frozen"
PASSPHRASE = {"COCOA_PASSPHRASE": "frozen sample"}


class Frozen(CommandTest):
    def each_sample(self):
        """Yields the name of a scheme, with its version's files in the test's folder."""
        indexes = sorted(FROZEN.glob("v*/*.index"))
        self.assertTrue(indexes)
        for index in indexes:
            shutil.copytree(index.parent, self.here, dirs_exist_ok=True)
            yield index.stem

    def expect_marked(self, scheme, result):
        done = self.cocoa(f"reveal {scheme}.index {result} --key owner.key --format json", status=1)
        self.assertEqual(found(done.stdout), marked(FROZEN / "source"))

    def test_an_old_result_is_revealed(self):
        for scheme in self.each_sample():
            self.expect_marked(scheme, f"{scheme}.result")

    def test_old_grants_are_analysed(self):
        for scheme in self.each_sample():
            for grant in f"{scheme}.grant", f"{scheme}.sealed-grant":
                self.cocoa(f"analyse {scheme}.index --grant {grant} --key analyser.key "
                           "--signer owner.key.pub -o new.result", status=1, env=PASSPHRASE)
                self.expect_marked(scheme, "new.result")

    def test_an_old_index_takes_a_new_grant(self):
        for scheme in self.each_sample():
            self.cocoa(f"authorise {scheme}.index --key owner.key --task xss,sqli -o new.grant")
            self.cocoa(f"analyse {scheme}.index --grant new.grant -o new.result", status=1)
            self.expect_marked(scheme, "new.result")

    def test_old_attestations_and_openings_hold(self):
        """All but the checks that need the release that made the files."""
        attestations = sorted(FROZEN.glob("v*/*.attestation"))
        self.assertTrue(attestations)
        for attestation in attestations:
            shutil.copytree(attestation.parent, self.here, dirs_exist_ok=True)
            scheme = attestation.stem
            verify = f"verify {attestation.name} --analyser analyser.key.pub --index {scheme}.index"
            self.cocoa(f"{verify} --grant {scheme}.grant --result {scheme}.result")
            if scheme == "flow":
                self.cocoa(f"{verify} --opening flow.opening")

    def test_an_index_of_version_1_says_what_it_lacks(self):
        shutil.copytree(FROZEN / "v1", self.here, dirs_exist_ok=True)
        warned = self.cocoa("authorise flow.index --key owner.key --dry-run").stderr
        self.assertIn("encrypt again", warned)
        self.refused("does not commit", "opening flow.index --key owner.key -o opening")

    def test_old_source_is_restored(self):
        for number, scheme in enumerate(self.each_sample()):
            self.cocoa(f"restore {scheme}.index --key owner.key -o back{number}")
            for name in "index.php", "lib/store.php":
                self.assertTrue(filecmp.cmp(self.here / f"back{number}" / name,
                                            FROZEN / "source" / name, shallow=False))


if __name__ == "__main__":
    unittest.main()
