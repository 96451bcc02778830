"""Wrong, damaged and oversized files, and writes that fail."""

import os
import resource
import unittest

from harness import FLAWED, CommandTest

ANALYSE = "analyse index --grant grant -o out"
REVEAL = "reveal index result --key key"


class Refusals(CommandTest):
    def setUp(self):
        super().setUp()
        self.write("page.php", FLAWED)
        self.run_protocol("page.php", authorise="--task xss")

    def test_no_output_replaces_code_settings_or_a_key(self):
        self.write("app/a.php", FLAWED)
        self.write("app/cocoa.yaml", "strict: true\n")
        self.cocoa("scan app --format json -o baseline.json", status=1)
        for command in ("scan app -o app/a.php", "encrypt app --key key -o app/a.php",
                        "scan app -o app/cocoa.yaml", REVEAL + " -o page.php",
                        "scan app --baseline baseline.json -o baseline.json"):
            self.refused("is an input too", command)
        self.refused("a public key", "encrypt app --key key -o key.pub")

    def test_a_flag_needs_a_value_or_none(self):
        self.refused("--exclude: the value is empty", "scan page.php --exclude= --strict")
        self.refused("strict", "scan page.php --strict=false")

    def test_a_file_of_another_key_index_or_kind(self):
        self.cocoa("keygen -o stranger")
        self.cocoa("encrypt page.php --key key -o twin")
        self.refused("index: wrong key", "authorise index --key stranger -o out")
        self.refused("index: wrong key", "reveal index result --key stranger")
        self.refused("grant: .*another index", "analyse twin --grant grant -o out")
        self.refused("result: .*another index", "reveal twin result --key key")
        self.refused("grant: .*a grant, not an index", "analyse grant --grant index -o out")
        self.refused("a grant, not a result", "reveal index grant --key key")
        self.refused("a public key, not a private key", "reveal index result --key key.pub")
        self.refused("a private key, not a public key", "authorise index --key key -o out --to key")
        self.refused("page.php: .*not an index", "analyse page.php --grant grant -o out")
        self.refused("gone: cannot read: No such file", "analyse gone --grant grant -o out")
        self.assertFalse((self.here / "out").exists())

    def test_a_newer_cut_or_altered_file(self):
        for name, command in ("key", REVEAL), ("index", ANALYSE), ("grant", ANALYSE), ("result", REVEAL):
            whole = self.read(name)
            for message, content in [
                ("newer format version 3", whole[:8] + b"\3" + whole[9:]),
                ("empty", b""),
                ("cut short", whole[:30]),
                ("cut short", whole[:-1]),
                ("altered", whole[:40] + bytes([whole[40] ^ 1]) + whole[41:]),
                ("altered", whole[:-1] + bytes([whole[-1] ^ 128])),
            ]:
                self.write(name, content)
                self.assertEqual(self.refused(f"{name}: .*{message}", command).stdout, "")
            self.write(name, whole)

    def test_a_file_past_its_limit(self):
        for name, command, limit in ("grant", ANALYSE, "1 GiB"), ("result", REVEAL, "256 MiB"), \
                                    ("index", ANALYSE, "16 GiB"):
            os.truncate(self.here / name, 1 << 35)
            self.refused(f"{name}: .*limit of {limit}", command)

    def test_no_key_and_no_input_is_overwritten(self):
        before = {name: self.read(name) for name in os.listdir(self.here)}
        self.refused("never overwritten", "keygen -o key")
        self.refused("never overwritten", "encrypt page.php --key key -o key")
        self.refused("never overwritten", "scan page.php -o key")
        self.refused("is an input", "encrypt page.php --key key -o ./page.php")
        self.refused("is an input", "authorise index --key key -o index")
        self.refused("is an input", "analyse index --grant grant -o grant")
        self.refused("is an input", REVEAL, "-o", "result")
        self.assertEqual({name: self.read(name) for name in os.listdir(self.here)}, before)

    def test_a_failed_write_leaves_the_earlier_file(self):
        def little_room():
            resource.setrlimit(resource.RLIMIT_FSIZE, (50, 50))

        self.write("out", "earlier")
        names = sorted(os.listdir(self.here))
        for command in ("encrypt page.php --key key -o out", "authorise index --key key -o out",
                        ANALYSE, REVEAL + " -o out", "keygen -o new"):
            self.refused("cannot write", command, preexec_fn=little_room)
            self.assertEqual(self.read("out"), b"earlier")
            self.assertEqual(sorted(os.listdir(self.here)), names)
        self.refused("No space left", "scan page.php -o /dev/full")

    def test_mistakes_on_the_command_line(self):
        self.assertIn("Usage", self.cocoa("", status=2).stderr)
        self.refused('no command "scna"', "scna .")
        self.refused("--key is required", "encrypt . -o out")
        self.refused("--output is required", "authorise index --key key")
        self.refused("--format.*cocoa scan --help", "scan . --format xml")
        self.refused("--jobs", "scan . --jobs -1")
        self.refused("nonsense", "scan . --task nonsense")
        self.refused("nonsense", "scan . --sources remote,nonsense")
        self.assertNotIn("\x1b", self.refused("gone", "scan", "gone\x1b[2J").stderr)


if __name__ == "__main__":
    unittest.main()
