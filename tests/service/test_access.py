"""Who may do what. The routes come from /openapi.json, so a new one is tested as it is added."""

import re
import urllib.parse

from harness.service import AUDIT_LOG, ServiceCase, call

HOSTILE = [
    "<script>alert(1)</script>",
    "'); DROP TABLE projects; --",
    '" OR ""="',
    "{now} $1 %s \\",
    "../../a?b#c&d",
    "naïve 名前 🔒",
]
# What an invited analyser may do with its own request. All else is for the owner.
FOR_ANALYSERS = {
    "getService",
    "getAccount",
    "listTokens",
    "createToken",
    "revokeToken",
    "listAudit",
    "listProjects",
    "getProject",
    "listInvitations",
    "listIndexes",
    "getIndex",
    "createRequest",
    "listRequests",
    "getRequest",
    "getRules",
    "withdrawRequest",
    "listIds",
    "downloadAttestation",
    "listAdvice",
    "createAdvice",
}


class Access(ServiceCase):
    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        cls.description = call(cls.server.port, "GET", "/openapi.json").body
        cls.routes = [
            (method.upper(), path, operation)
            for path, methods in cls.description["paths"].items()
            for method, operation in methods.items()
            if path.startswith("/v1/")
        ]
        cls.file = cls.owner.encrypt()
        cls.grant = cls.owner.grant(cls.file)

    def records(self, token_of, done=False):
        """One of each kind, by the name that it has in a path."""
        upload = self.owner.upload(self.file, invite=[self.analyser])
        request = self.analyser.ask(upload.index, rules=(AUDIT_LOG / "rules.yaml").read_text())
        if done:
            self.owner.api("POST", f"requests/{request}/approval", self.grant)
            self.owner.ended(request)
            self.analyser.api("POST", f"requests/{request}/advice", {"text": "x"})
        (invitation,) = self.owner.api("GET", f"projects/{upload.project}/invitations")["items"]
        return {
            "project": upload.project,
            "index": upload.index,
            "request": request,
            "invitation": invitation["id"],
            "token": token_of.api("POST", "tokens", {})["id"],
        }

    def attempt(self, token, route, records):
        """A call that would succeed for the right person."""
        method, path, operation = route
        body = {
            "createProject": {"name": records["project"]},
            "createAdvice": {"text": "x"},
            "createInvitation": {"analyser": self.analyser.name},
            "approveRequest": self.grant,
            "uploadIndex": self.file.read_bytes(),
        }.get(operation["operationId"])
        return call(self.server.port, method, path.format(**records), token, body)

    def conforms(self, value, schema):
        if "$ref" in schema:
            return self.conforms(
                value, self.description["components"]["schemas"][schema["$ref"].split("/")[-1]]
            )
        if value is None:
            return self.assertTrue(schema.get("nullable"), schema)
        kind = {"object": dict, "array": list, "string": str, "integer": int, "boolean": bool}[
            schema["type"]
        ]
        self.assertIsInstance(value, bytes if schema.get("format") == "binary" else kind)
        self.assertIn(value, schema.get("enum", [value]))
        if "pattern" in schema:
            self.assertRegex(value, schema["pattern"])
        if "properties" in schema:
            self.assertEqual(set(value), set(schema["properties"]))
            for name, member in value.items():
                self.conforms(member, schema["properties"][name])
        for item in value if kind is list else ():
            self.conforms(item, schema["items"])

    def test_only_two_routes_need_no_token(self):
        public = {
            path
            for path, methods in self.description["paths"].items()
            for operation in methods.values()
            if operation.get("security") == []
        }
        self.assertEqual(public, {"/healthz", "/openapi.json"})
        self.assertEqual(
            public, {path for path in self.description["paths"] if not path.startswith("/v1/")}
        )
        self.assertEqual(call(self.server.port, "GET", "/healthz").body, {"status": "ok"})
        self.assertEqual(call(self.server.port, "GET", "/v1/nothing").status, 401)
        self.assertGreaterEqual(len(self.routes), 28)

    def test_every_route_refuses_a_missing_unknown_or_revoked_token(self):
        records = self.records(self.owner)
        revoked = [person.api("POST", "tokens", {}) for person in (self.owner, self.analyser)]
        for person, token in zip((self.owner, self.analyser), revoked):
            self.assertEqual(
                call(self.server.port, "GET", "/v1/account", token["token"]).status, 200
            )
            person.api("DELETE", f"tokens/{token['id']}")
        before = self.service.store.dump()
        for route in self.routes:
            for token in (
                None,
                "cocoa_" + "0" * 64,
                self.owner.token[:-1],
                *(each["token"] for each in revoked),
            ):
                self.assertEqual(self.attempt(token, route, records).status, 401, route[:2])
        self.assertEqual(self.rows(self.service.store.dump()), self.rows(before))

    @staticmethod
    def rows(dump):
        return sorted(line for line in dump.splitlines() if line.startswith("INSERT"))

    def test_every_route_hides_another_clients_records(self):
        records = self.records(self.owner, done=True)
        # The strangers have a project together, so each has something that it may see.
        strangers = [self.service.person("owner"), self.service.person("analyser")]
        strangers[0].upload(self.file, invite=strangers[1:])
        before = self.service.store.dump()
        for stranger in strangers:
            for route in self.routes:
                method, path, operation = route
                if "{" in path:
                    answer = self.attempt(stranger.token, route, records)
                    absent = self.attempt(stranger.token, route, dict.fromkeys(records, "0" * 16))
                    self.assertEqual((answer.status, answer.body), (404, absent.body), route[:2])
                elif method == "GET":
                    seen = str(self.attempt(stranger.token, route, records).body)
                    for secret in (
                        *records.values(),
                        repr(self.owner.name),
                        repr(self.analyser.name),
                    ):
                        self.assertNotIn(secret, seen, path)
                if {"$ref": "#/components/parameters/project"} in operation["parameters"]:
                    filtered = call(
                        self.server.port,
                        method,
                        f"{path}?project={records['project']}",
                        stranger.token,
                    )
                    self.assertEqual(filtered.status, 404, path)
        self.assertEqual(self.rows(self.service.store.dump()), self.rows(before))

    def test_every_route_works_for_its_role_alone_and_as_described(self):
        for route in self.routes:
            name = route[2]["operationId"]
            for person, allowed in (
                (self.owner, name not in ("createAdvice", "withdrawRequest")),
                (self.analyser, name in FOR_ANALYSERS),
            ):
                records = self.records(
                    person, done=bool(re.search("Result|Attestation|Advice", name))
                )
                answer = self.attempt(person.token, route, records)
                if not allowed:
                    self.assertEqual(answer.status, 403, (name, person.name))
                    self.conforms(answer.body, {"$ref": "Error"})
                    continue
                self.assertIn(str(answer.status), route[2]["responses"], (name, answer.body))
                for content in (
                    route[2]["responses"][str(answer.status)].get("content", {}).values()
                ):
                    self.conforms(answer.body, content["schema"])

    def test_every_reference_in_the_description_leads_somewhere(self):
        references = re.findall(r"#/components/(\w+)/(\w+)", str(self.description))
        self.assertTrue(references)
        for kind, name in references:
            self.assertIn(name, self.description["components"][kind])

    def test_an_analysers_rules_are_hidden_from_its_rivals(self):
        records = self.records(self.owner)
        rival = self.service.person("analyser")
        self.owner.api(
            "POST", f"projects/{records['project']}/invitations", {"analyser": rival.name}
        )
        self.assertEqual(rival.request(records["request"])["state"], "waiting")
        self.assertEqual(rival.call("GET", f"requests/{records['request']}/rules").status, 403)
        self.assertEqual(
            rival.call("POST", f"requests/{records['request']}/withdrawal").status, 403
        )

    def test_markup_and_sql_stay_text(self):
        for text in HOSTILE:
            analyser = self.service.person("analyser", text)
            project = self.owner.upload(self.file, text, [analyser]).project
            index = self.owner.api(
                "POST",
                f"projects/{project}/indexes?label={urllib.parse.quote(text, '')}",
                self.owner.encrypt().read_bytes(),
            )["id"]
            request = self.owner.approve(analyser.ask(index, tasks=["xss"], note=text))
            ended = analyser.ended(request)
            self.assertEqual(
                [
                    ended["project"]["name"],
                    ended["index"]["label"],
                    ended["requester"],
                    ended["note"],
                ],
                [text] * 4,
            )
            analyser.remote("advise", request, f"{text}\n{text}")
            (advice,) = self.owner.api("GET", f"requests/{request}/advice")["items"]
            self.assertEqual((advice["author"], advice["text"]), (text, f"{text}\n{text}"))
            self.assertIn(request, analyser.remote("requests", "--project", text).stdout)

    def test_malformed_calls_get_a_clear_refusal(self):
        records = self.records(self.owner)
        ask = f"indexes/{records['index']}/requests"
        for method, path, body, status, words in [
            ("POST", "projects", b"{", 400, "JSON object"),
            ("POST", "projects", b"[]", 400, "JSON object"),
            ("POST", "projects", b'{"name": "\xff"}', 400, "JSON object"),
            ("POST", "projects", b'{"name": 1e999}', 400, "JSON object"),
            ("POST", "projects", b"[" * 500000, 400, "nested"),
            ("POST", "projects", {}, 422, "`name` must be a string"),
            ("POST", "projects", {"nmae": "x"}, 422, "`nmae` is not known"),
            ("POST", "projects", {"name": ""}, 422, "empty"),
            ("POST", "projects", {"name": "x" * 101}, 422, "100 bytes"),
            ("POST", "projects", {"name": "a\x1b[2Jb"}, 422, "control"),
            ("POST", "projects", {"name": "a\u202eb"}, 422, "control"),
            (
                "POST",
                f"projects/{records['project']}/invitations",
                {"analyser": self.owner.name},
                422,
                "no analyser",
            ),
            (
                "POST",
                f"projects/{records['project']}/indexes?label=%00",
                b"COCOAIDX",
                422,
                "control",
            ),
            ("POST", ask, {"tasks": ["xs"]}, 422, "no built-in task 'xs'"),
            ("POST", ask, {"tasks": "xss"}, 422, "list of strings"),
            ("POST", ask, {"sources": ["moon"]}, 422, "no kind of source"),
            ("POST", ask, {"note": "a\0b"}, 422, "NUL"),
            ("GET", "requests?limit=0", None, 422, "`limit`"),
            ("GET", "requests?before=1'--", None, 422, "`before`"),
            ("GET", "requests?state=%00'", None, 422, "no state"),
            ("GET", "requests?project=%00%ff", None, 404, "no such project"),
            ("GET", "projects/1'%20OR%201=1", None, 404, "no such route"),
            ("PUT", "projects", None, 405, "GET, POST"),
        ]:
            answer = self.owner.call(method, path, body)
            self.assertEqual(answer.status, status, (path, answer.body))
            self.assertIn(words, answer.body["error"]["message"])
