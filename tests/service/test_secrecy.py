"""What is on the server after a full run."""

import base64

from harness.processes import wait_until
from harness.proxy import Proxy
from harness.service import FreshCase, findings

FOLDER = "quillwort_portal"
SOURCE = {
    "marzipan_page.php": """<?php
require __DIR__ . '/tamarisk/ocelot_ledger.php';
// The zeppelin comment.
$vermilion = $_GET['nasturtium'];
echo '<p>Gondolier says ', $vermilion;
echo scrub_pangolin($vermilion);
(new Kumquat())->lookUpSamovar($vermilion);
record_bergamot($vermilion);
""",
    "tamarisk/ocelot_ledger.php": """<?php
const HALYARD = 'obsidian-secret';
class Kumquat {
    private $fandango;
    function lookUpSamovar($capybara) {
        mysqli_query($this->fandango, "SELECT 1 FROM wisteria WHERE a = '$capybara'");
    }
}
""",
}
WORDS = """quillwort marzipan tamarisk ocelot zeppelin vermilion nasturtium gondolier pangolin kumquat
           samovar bergamot halyard obsidian fandango capybara wisteria mysqli_query $_GET""".split()
ANALYSERS_RULES = "tasks: [{id: custom, sinks: [{function: record_bergamot, argument: 1}]}]"
OWNERS_RULES = "tasks: [{id: xss, sanitisers: [{function: scrub_pangolin}]}]"


def spellings(word):
    """As it is, in UTF-16, in hexadecimal, and in base 64 at each of the three alignments."""
    for plain in {each.encode() for each in (word, word.title(), word.upper())}:
        yield from (plain, plain.decode().encode("utf-16-le"), plain.hex().encode())
        if len(plain) >= 8:  # A shorter one would turn up by chance.
            yield from (base64.b64encode(plain[skip : skip + 6]) for skip in range(3))


class Secrecy(FreshCase):
    def everything(self):
        files = [path for path in self.service.folder.rglob("*") if path.is_file()]
        contents = [self.service.store.dump().encode()]
        for path in {*files, *self.service.store.files()}:
            try:
                contents += [str(path).encode(), path.read_bytes()]
            except FileNotFoundError:
                pass  # A journal, or a recycled segment of the log.
        # Unused space is most of it, and would only slow the search.
        return b"\n".join(contents).replace(bytes(64), b"").lower()

    def assert_absent(self, words, haystack):
        found = {
            word
            for word in words
            for form in {each.lower() for each in spellings(word)}
            if form in haystack
        }
        self.assertEqual(found, set())

    def test_the_server_keeps_no_word_of_the_source_and_no_secret(self):
        self.assert_words_are_the_sources()
        server = self.service.serve()
        owner, analyser = self.service.person("owner"), self.service.person("analyser")
        for name, text in SOURCE.items():
            owner.write(f"{FOLDER}/{name}", text)
        source = owner.folder / FOLDER

        proxy = Proxy(server)
        self.addCleanup(proxy.close)
        scanned = owner.remote(
            "scan",
            source,
            "--project",
            "visible-name",
            "--key",
            owner.key,
            "--with-source",
            "--format",
            "json",
            "--policy",
            owner.write("policy.yaml", "tasks: [xss, sqli]"),
            "--rules",
            owner.write("own.yaml", OWNERS_RULES),
            env=proxy.environment,
            expect=1,
        )
        self.assertEqual(len(findings(scanned)), 2)
        sent = b"\n".join(path.encode() + body for _, path, body in proxy.seen)
        self.assert_absent(WORDS, sent.lower())
        self.assertNotIn(owner.key.read_bytes()[-48:], sent)
        (grant,) = (body for _, path, body in proxy.seen if path.endswith("/approval"))
        self.assert_overwritten(grant)

        owner.remote("invite", analyser.name, "--project", "visible-name")
        ask = (
            "request",
            "--project",
            "visible-name",
            "--rules",
            analyser.write("rules.yaml", ANALYSERS_RULES),
        )
        approved, refused, _still_waiting = (analyser.remote(*ask).stdout.strip() for _ in range(3))
        owner.remote("refuse", refused)
        self.assertIn(
            "record_bergamot",
            owner.remote("fetch", owner.approve(approved), "--key", owner.key, expect=1).stdout,
        )
        # Mistakes that put the source, or a token, in front of the server.
        project = owner.request(approved)["project"]["id"]
        self.assertEqual(
            owner.call(
                "POST", f"projects/{project}/indexes", SOURCE["marzipan_page.php"] * 9000
            ).status,
            422,
        )
        self.assertEqual(owner.call("GET", f"{FOLDER}/{owner.token}").status, 404)

        kept = self.everything()
        self.assertIn(b"visible-name", kept)
        self.assert_absent(WORDS, kept)
        for person in (owner, analyser):
            self.assertNotIn(person.token.removeprefix("cocoa_").encode(), kept)
        number = self.service.store.number
        self.assertEqual(number("SELECT count(sealed_grant) FROM requests"), 0)
        self.assertEqual(number("SELECT count(sealed_rules) FROM requests"), 1)

    def assert_overwritten(self, grant):
        """To be called before later writes take over its pages, and so hide a fault."""
        if self.service.store.name == "postgres":
            return  # Its files keep dead rows for a while, as the operator's page says.
        pieces = [
            grant[start : start + 32] for start in range(32, len(grant) - 32, len(grant) // 100)
        ]

        def is_gone():
            kept = b"".join(file.read_bytes() for file in self.service.store.files())
            return not any(piece in kept for piece in pieces)

        wait_until(is_gone, "the grant to leave the database and its log", 0.2)

    def assert_words_are_the_sources(self):
        for word in WORDS:
            self.assertIn(word.lower(), f"{FOLDER}{SOURCE}".lower())
