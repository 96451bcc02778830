"""Keys and passphrases, and what differs on a terminal."""

import os
import pty
import time
import unittest

from harness import COCOA, ENVIRONMENT, FLAWED, CommandTest

ENCRYPT = "encrypt page.php --key key -o index"


class Terminal(CommandTest):
    def setUp(self):
        super().setUp()
        self.write("page.php", FLAWED)

    def on_terminal(self, line, *answers, delay=0.0):
        """Types an answer at each prompt. Returns the exit status and all that was shown."""
        process, terminal = pty.fork()
        if process == 0:
            os.chdir(self.here)
            os.execve(COCOA, [COCOA, *line.split()], {**ENVIRONMENT, "TERM": "xterm"})
        shown, answered = b"", 0
        try:
            while more := os.read(terminal, 4096):
                shown += more
                if shown.count(b"Passphrase for") > answered:
                    time.sleep(delay)
                    os.write(terminal, answers[answered].encode() + b"\n")
                    answered += 1
        except OSError:  # Linux's way to say that the other end has closed.
            pass
        os.close(terminal)
        return os.waitstatus_to_exitcode(os.waitpid(process, 0)[1]), shown.decode()

    def test_a_key_is_private_whatever_the_umask(self):
        self.cocoa("keygen -o key", umask=0)
        self.assertEqual((self.here / "key").stat().st_mode & 0o777, 0o600)
        self.assertRegex(self.read("key.pub"), rb"\ACOCOAPUB1-[0-9a-f]{136}\n\Z")

    def test_a_passphrase_from_a_file_or_the_environment(self):
        self.write("phrase", "open sesame\r\n")
        self.cocoa("keygen -o key --passphrase-file phrase")
        self.cocoa(ENCRYPT, env={"COCOA_PASSPHRASE": "open sesame"})
        self.cocoa(ENCRYPT, "--passphrase-file", "phrase", env={"COCOA_PASSPHRASE": "ignored"})
        done = self.refused("wrong passphrase", ENCRYPT, env={"COCOA_PASSPHRASE": "open barley"})
        self.assertNotIn("barley", done.stderr)
        self.refused("no terminal", ENCRYPT)
        self.write("phrase", "\n")
        self.refused("no passphrase", "keygen -o other --passphrase-file phrase")

    def test_a_typed_passphrase_is_confirmed_and_not_echoed(self):
        keygen = "keygen -o key --passphrase"
        self.assertEqual(self.on_terminal(keygen, "sesame", "barley")[0], 2)
        self.assertFalse((self.here / "key").exists())
        self.assertEqual(self.on_terminal(keygen, "sesame", "sesame")[0], 0)
        status, shown = self.on_terminal(ENCRYPT, "sesame", delay=0.3)
        self.assertEqual(status, 0)
        self.assertNotIn("sesame", shown)
        # The wait at the prompt has made this long work.
        self.assertIn("\r\x1b[Kencrypt...", shown)
        self.assertIn("\r\x1b[KEncrypted 1 PHP file", shown.replace("\r\x1b[K" * 2, "\r\x1b[K"))

    def test_only_a_terminal_gets_colour(self):
        self.assertIn("\x1b[", self.on_terminal("scan page.php --quiet")[1])
        done = self.cocoa("scan page.php", status=1)
        self.assertNotIn("\x1b", done.stdout + done.stderr)
        self.on_terminal("scan page.php -o report")
        self.assertNotIn(b"\x1b", self.read("report"))


if __name__ == "__main__":
    unittest.main()
