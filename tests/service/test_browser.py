"""The web interface in headless Chromium. Its screenshots are left in the build folder."""

import shutil

from harness.browser import Browser
from harness.processes import wait_until
from harness.service import AUDIT_LOG, BOOKSHOP, NO_RATE_LIMITS, FreshCase, call

MARKUP = "<img src=x onerror=alert(1)></bdi><script>document.title='x'</script>'); DROP--"


class Pages(FreshCase):
    @classmethod
    def setUpClass(cls):
        cls.browser = Browser()
        cls.addClassCleanup(cls.browser.close)

    def setUp(self):
        super().setUp()
        self.server = self.service.serve(*NO_RATE_LIMITS)
        self.browser.resize(1200)
        self.browser.open(self.server.url)

    def tearDown(self):
        # A refused call is logged too. Anything else is a script's error or a broken policy.
        self.assertEqual(
            [
                line
                for line in self.browser.complaints()
                if "responded with a status of 4" not in line
            ],
            [],
        )
        self.browser.open("about:blank")

    def sign_in(self, person):
        self.browser.type("token", person.token)
        self.browser.click("Sign in")
        self.browser.wait_for("Sign out")

    def visit(self, page, text):
        self.browser.open("about:blank")
        self.browser.open(f"{self.server.url}/#/{page}")
        self.browser.wait_for(text)

    def make_history(self, owner):
        """Three releases, each with fewer flaws than the one before."""
        source = shutil.copytree(BOOKSHOP, owner.folder / "shop")
        policy = owner.write("policy.yaml", "tasks: [xss, sqli, cmdi, open-redirect]")
        for label, fixed in (("v1.0", None), ("v1.1", "admin/covers.php"), ("v1.2", "book.php")):
            if fixed:
                (source / fixed).unlink()
            owner.remote(
                "scan",
                source,
                "--project",
                "Bookshop",
                "--label",
                label,
                "--key",
                owner.key,
                "--policy",
                policy,
                expect=1,
            )
        owner.remote("upload", owner.encrypt(AUDIT_LOG), "--project", "Bookshop", "--label", "v2.0")

    def test_the_whole_way(self):
        browser = self.browser
        owner, analyser = self.service.person("owner", "acme-books"), self.service.person(
            "analyser", "lab"
        )
        browser.type("token", "cocoa_wrong")
        browser.click("Sign in")
        browser.wait_for("not known")
        browser.screenshot("sign-in")
        self.sign_in(owner)
        browser.type("name", "Bookshop")
        browser.click("Create")
        browser.type("analyser", "lab")
        browser.click("Invite")
        browser.wait_for("Remove")
        self.make_history(owner)
        browser.click("Sign out")

        self.sign_in(analyser)
        browser.wait_for("v2.0")
        self.assertEqual(browser.texts(".chart .total"), ["6", "5", "4"])
        self.assertNotIn("Delete this project", browser.text())
        browser.click("Request analysis")
        browser.click("Send to the owner")
        browser.wait_for("Choose a task")
        browser.tick("xss")
        browser.type("rules", AUDIT_LOG / "rules.yaml")
        browser.type("note", "Our check for forged log entries.")
        browser.screenshot("ask")
        browser.click("Send to the owner")
        browser.wait_for("Waiting for the owner")
        (request,) = owner.api("GET", "requests?state=waiting")["items"]
        self.assertEqual(request["tasks"], ["xss", "audit-log"])

        owner.approve(request["id"])
        browser.wait_for("Result ready")
        self.assertEqual(browser.texts(".counts li"), ["0xss", "1audit-log"])
        browser.click("audit-log")
        browser.type("text", "Strip line breaks before writing.\nOne entry must stay one line.")
        browser.click("Attach advice")
        browser.wait_for("lab on audit-log")
        browser.click("Download")
        saved = browser.downloads / f"{request['id']}.attestation.json"
        signed = owner.api("GET", f"requests/{request['id']}/attestation")
        wait_until(lambda: saved.exists() and saved.read_bytes() == signed, "the attestation")

        self.service.store.script(
            f"UPDATE counts SET undecided = 3 WHERE request = '{request['id']}' AND task = 'xss'"
        )
        self.visit(f"requests/{request['id']}", "neither reached nor ruled out")
        self.assertEqual(browser.texts(".counts li"), ["0xss + 3 undecided", "1audit-log"])
        self.assertRegex(analyser.remote("status", request["id"]).stdout, r"xss +0 +3\n")
        browser.screenshot("request-done")
        second = analyser.ask(request["index"]["id"], tasks=[], note="Everything, please.")
        browser.click("Sign out")

        self.sign_in(owner)
        browser.wait_for(f"cocoa remote fetch {request['id']}")
        browser.click("Projects")
        browser.wait_for("1 waiting")
        browser.screenshot("projects")
        browser.click("Bookshop")
        browser.wait_for("Results over time")
        browser.screenshot("project")
        browser.resize(400, dark=True)
        self.assertLessEqual(browser.run("return document.documentElement.scrollWidth"), 400)
        browser.screenshot("project-narrow-dark")
        browser.resize(1200)
        browser.click(second)
        browser.wait_for(f"cocoa remote approve {second}")
        browser.screenshot("request-waiting")
        browser.type("reason", "Too wide.")
        browser.click("Refuse")
        browser.wait_for("Refused")
        self.assertEqual(analyser.request(second)["reason"], "Too wide.")
        browser.click("Audit log")
        browser.wait_for("request.refused")
        browser.screenshot("audit")

        self.visit(f"projects/{request['project']['id']}", "Delete this project")
        browser.type("confirmation", "Bookshop")
        browser.click("Delete")
        browser.wait_for("You have no project yet")

    def test_names_and_advice_stay_text(self):
        owner, analyser = self.service.person("owner", MARKUP), self.service.person(
            "analyser", MARKUP + "2"
        )
        index = owner.remote(
            "upload", owner.encrypt(), "--project", MARKUP, "--label", MARKUP
        ).stdout.strip()
        owner.remote("invite", analyser.name, "--project", MARKUP)
        done, refused = (analyser.ask(index, tasks=["xss"], note=MARKUP) for _ in range(2))
        project = owner.ended(owner.approve(done))["project"]["id"]
        analyser.remote("advise", done, "advice " + MARKUP)
        owner.remote("refuse", refused, "--reason", "reason " + MARKUP)
        owner.remote("new-token", "--label", "label " + MARKUP)
        self.sign_in(owner)
        for page, text in [
            ("projects", "New project"),
            ("requests", done),
            (f"indexes/{index}", "uploaded"),
            ("audit", "run.done"),
            ("tokens", "label " + MARKUP),
            (f"requests/{refused}", "reason " + MARKUP),
            (f"requests/{done}", "advice " + MARKUP),
            (f"projects/{project}", "Results over time"),
        ]:
            self.visit(page, text)
            self.assertIn(MARKUP, self.browser.texts("main")[0])
            self.assertEqual(self.browser.texts("main img, main script"), [], page)
        self.browser.screenshot("markup")

    def test_the_policy_forbids_markup_from_strings(self):
        policy = call(self.server.port, "GET", "/").headers["Content-Security-Policy"]
        self.assertIn("default-src 'none'", policy)
        self.assertNotIn("unsafe", policy)
        outcome = self.browser.run(
            "try { document.body.innerHTML = '<b>'; } catch (e) { return e.name; }"
        )
        self.assertEqual(outcome, "TypeError")
        self.browser.complaints()

    def test_tokens_and_long_lists(self):
        owner = self.service.person("owner")
        index = owner.upload().index
        for _ in range(110):
            owner.ask(index)
        self.sign_in(owner)
        self.browser.click("Requests")
        self.browser.click("Show older")
        wait_until(lambda: len(self.browser.texts("tbody tr")) == 110, "the older requests")

        self.browser.click("Tokens")
        self.browser.type("label", "CI runner")
        self.browser.click("Make token")
        wait_until(lambda: len(self.browser.texts("tbody tr")) == 2, "the new token")
        self.browser.screenshot("tokens")
        (token,) = self.browser.texts("pre")
        self.assertEqual(call(self.server.port, "GET", "/v1/account", token).status, 200)
        self.browser.click("Revoke")
        self.browser.wait_for("revoked")
        self.assertEqual(call(self.server.port, "GET", "/v1/account", token).status, 401)
        self.browser.click("Revoke")
        self.browser.wait_for("Its operator gives you a token")
