"""What is deleted goes, however large it is."""

import random

from harness.processes import wait_until
from harness.service import ServiceCase, call

MIB = 1 << 20


class Removal(ServiceCase):
    def chunks(self):
        return self.service.store.number("SELECT count(*) FROM index_chunks")

    def upload_large(self, owner, project):
        content = b"COCOAIDX" + random.Random(0).randbytes(MIB) * 48
        return owner.api("POST", f"projects/{project}/indexes", content)["id"]

    def test_the_server_sweeps_what_a_deletion_leaves(self):
        project = self.owner.upload().project
        before = self.chunks()
        index = self.upload_large(self.owner, project)
        self.owner.api("DELETE", f"indexes/{index}")
        self.assertEqual(self.owner.call("GET", f"indexes/{index}/content").status, 404)
        wait_until(lambda: self.chunks() == before, "the sweeper", 0.2)

    def test_an_owner_is_removed_only_with_its_projects(self):
        owner = self.service.person("owner", "short-lived")
        before = self.chunks()
        upload = owner.upload(invite=[self.analyser])
        self.upload_large(owner, upload.project)
        self.analyser.ended(owner.approve(self.analyser.ask(upload.index)))
        refused = self.service.admin("remove-account", owner.name, expect=2)
        self.assertIn("owns 1 project: give --with-projects", refused.stderr)
        self.assertEqual(owner.call("GET", "account").status, 200)

        self.service.admin("remove-account", owner.name, "--with-projects")
        self.assertEqual(call(self.server.port, "GET", "/v1/account", owner.token).status, 401)
        self.assertEqual(self.chunks(), before)
        dump = self.service.store.dump()
        self.assertNotIn(upload.project, dump)
        self.assertEqual(dump.count(owner.name), 1)
        self.assertRegex(self.service.admin("audit").stdout, r"account\.removed .* short-lived")
        self.assertEqual(
            self.service.person("owner", owner.name).api("GET", "projects")["items"], []
        )

    def test_a_removed_analysers_work_stays_with_the_owner(self):
        analyser = self.service.person("analyser")
        upload = self.owner.upload(invite=[analyser])
        done, waiting = self.owner.approve(analyser.ask(upload.index)), analyser.ask(upload.index)
        analyser.ended(done)
        analyser.remote("advise", done, "Escape it.")
        self.service.admin("remove-account", analyser.name)

        self.assertEqual(analyser.call("GET", "account").status, 401)
        self.assertNotIn(analyser.name + " ", self.service.admin("accounts").stdout)
        self.assertEqual(self.owner.request(waiting)["state"], "withdrawn")
        fetched = self.owner.remote("fetch", done, "--key", self.owner.key, expect=1)
        self.assertIn("Escape it.", fetched.stderr)
        invite = ("invite", analyser.name, "--project", upload.project)
        self.assertIn("no analyser", self.owner.remote(*invite, expect=2).stderr)
        for command in ("add-token", "remove-account"):
            refused = self.service.admin(command, analyser.name, expect=2)
            self.assertIn("no such account", refused.stderr)

        again = ("add-account", analyser.name, "--role", "analyser")
        self.assertIn("removed account", self.service.admin(*again, expect=2).stderr)
        self.owner.api("DELETE", f"projects/{upload.project}")
        self.service.admin(*again)
