"""`cocoa lsp`, under Neovim and under a client that shows every message."""

import json
import shutil
import signal
import subprocess
import unittest
from pathlib import Path

from harness import COCOA, ENVIRONMENT, FLAWED, HELPER, CommandTest, page_for_helper


class Server(CommandTest):
    def setUp(self):
        super().setUp()
        signal.alarm(300)
        self.server = subprocess.Popen([COCOA, "lsp", "--stdio"], stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                                       stderr=subprocess.PIPE, env=ENVIRONMENT)
        self.addCleanup(self.server.__exit__, None, None, None)

    def send_bytes(self, body):
        self.server.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        self.server.stdin.flush()

    def send(self, method, params=None, **more):
        self.send_bytes(json.dumps({"jsonrpc": "2.0", "method": method, "params": params, **more}).encode())

    def receive(self):
        length = int(self.server.stdout.readline().split(b":")[1])
        self.server.stdout.readline()
        return json.loads(self.server.stdout.read(length))

    def start(self, root="."):
        self.send("initialize", {"rootUri": root and (self.here / root).as_uri()}, id=1)
        self.assertTrue(self.receive()["result"]["capabilities"]["textDocumentSync"]["save"])

    def touch(self, event, name):
        """The diagnostics that follow, by path. Those of the file itself must come last."""
        uri = (self.here / name).as_uri()
        self.send(f"textDocument/{event}", {"textDocument": {"uri": uri}})
        published, self.shown = {}, []
        while uri not in published:
            params = self.receive()["params"]
            if "message" in params:
                self.shown.append(params["message"])
            else:
                published[params["uri"]] = params["diagnostics"]
        return {uri.removeprefix(self.here.as_uri() + "/"): each for uri, each in published.items()}

    def test_a_finding_comes_with_its_trace_in_columns_of_utf16(self):
        self.write("a input.php", "<?php\nfunction input() { return $_GET['a']; }\n")
        self.write("page.php", "<?php\nrequire 'a input.php';\n/* é😀 */ echo input();\n")
        self.start()
        [diagnostic] = self.touch("didOpen", "page.php")["page.php"]
        self.assertEqual((diagnostic["code"], diagnostic["severity"]), ("xss", 1))
        self.assertEqual(diagnostic["range"], {"start": {"line": 2, "character": 10},
                                               "end": {"line": 2, "character": 23}})
        steps = [step["location"] for step in diagnostic["relatedInformation"]]
        self.assertEqual((steps[0]["uri"], steps[0]["range"]["start"]["line"]), ((self.here / "a input.php").as_uri(), 1))
        self.assertEqual(steps[-1]["range"], diagnostic["range"])

    def test_a_save_clears_the_findings_that_it_closes_in_other_files(self):
        self.write("helper.php", HELPER)
        self.write("page.php", page_for_helper(1))
        self.start()
        opened = self.touch("didOpen", "page.php")
        self.assertEqual({path: len(each) for path, each in opened.items()}, {"helper.php": 1, "page.php": 1})
        self.write("page.php", "<?php\n")
        self.assertEqual(self.touch("didSave", "page.php"), {"helper.php": [], "page.php": []})

    def test_opening_a_file_sees_what_changed_behind_the_editor(self):
        self.write("page.php", "<?php\n")
        self.start()
        self.assertEqual(self.touch("didOpen", "page.php"), {"page.php": []})
        self.write("new.php", FLAWED)
        self.assertEqual(len(self.touch("didOpen", "page.php")["new.php"]), 1)

    def test_settings_apply_and_their_mistakes_are_shown_once(self):
        self.write("app/page.php", FLAWED)
        self.write("app/cocoa.yaml", "tasks: [sqli]\n")
        self.write("z.php", "<?php\n")
        self.start()
        self.assertEqual(self.touch("didOpen", "app/page.php"), {"app/page.php": []})
        self.assertEqual(self.touch("didOpen", "z.php"), {"z.php": []})
        self.write("app/cocoa.yaml", "tasks: [sql]\n")
        self.touch("didSave", "app/page.php")
        self.assertRegex("".join(self.shown), "cocoa.yaml:1: unknown task")
        self.touch("didSave", "app/page.php")
        self.assertEqual(self.shown, [])

    def test_a_file_outside_any_project_is_analysed_alone_and_unread_code_is_marked(self):
        self.write("other.php", FLAWED)
        self.write("page.php", FLAWED + "if (((\n")
        self.start(root=None)
        published = self.touch("didOpen", "page.php")
        self.assertEqual({path: {each["code"] for each in found} for path, found in published.items()},
                         {"page.php": {"xss", "partial"}})

    def test_wrong_messages_get_errors_and_the_server_goes_on(self):
        self.send("shutdown", id=1)
        self.assertEqual(self.receive()["error"]["code"], -32002)
        self.start()
        for body, code in ((b"{", -32700), (b"[]", -32600), (b"[" * 100000 + b"]" * 100000, -32600),
                           (b'{"id": "a", "method": "textDocument/hover"}', -32601)):
            self.send_bytes(body)
            self.assertEqual(self.receive()["error"]["code"], code)
        for params in None, 7, {"textDocument": {"uri": 7}}, {"textDocument": {"uri": "untitled:1"}}:
            self.send("textDocument/didOpen", params)
        self.send("shutdown", id=2)
        self.assertEqual(self.receive(), {"jsonrpc": "2.0", "id": 2, "result": None})
        self.send("exit")
        self.assertEqual(self.server.wait(), 0)

    def test_input_that_is_not_the_protocol_ends_the_server(self):
        _, complaint = self.server.communicate(b"hello\r\n\r\n")
        self.assertEqual(self.server.returncode, 2)
        self.assertIn(b"no Content-Length", complaint)


@unittest.skipUnless(shutil.which("nvim"), "there is no Neovim")
class Neovim(CommandTest):
    def test_a_finding_appears_on_opening_and_goes_on_saving_the_repair(self):
        self.write("page.php", "<?php\n$name = $_GET['name'];\necho $name;\n")
        script = Path(__file__).with_name("neovim.lua")
        home = {f"XDG_{kind}_HOME": str(self.here / ".home") for kind in ("CACHE", "DATA", "STATE")}
        done = subprocess.run(["nvim", "--headless", "--clean", "-n", "-S", script, "-c", "qall!"], cwd=self.here,
                              env={**ENVIRONMENT, **home, "COCOA": COCOA}, stdin=subprocess.DEVNULL,
                              capture_output=True, text=True, timeout=300, check=True)
        seen = json.loads(done.stdout or self.fail(done.stderr))
        [diagnostic] = seen["opened"]
        self.assertEqual((diagnostic["source"], diagnostic["lnum"]), ("cocoa", 2))
        trace = diagnostic["user_data"]["lsp"]["relatedInformation"]
        self.assertEqual([step["location"]["range"]["start"]["line"] for step in trace], [1, 2])
        self.assertEqual(seen["saved"], 0)


if __name__ == "__main__":
    unittest.main()
