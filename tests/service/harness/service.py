"""A service, its servers, and the people who use it."""

import collections
import http.client
import itertools
import json
import os
import re
import subprocess
import unittest

from .processes import BUILD, PATIENCE, ROOT, freeze_job_of, scratch_folder, start, stop, wait_until
from .stores import Store

BOOKSHOP = ROOT / "examples/bookshop"
AUDIT_LOG = ROOT / "examples/audit-log"
NO_RATE_LIMITS = ("--calls-per-minute", 1000000, "--uploads-per-hour", 1000000)

Answer = collections.namedtuple("Answer", "status headers body")


def environment(more=None):
    """Nothing of the developer's own: no saved login, database or proxy."""
    kept = {
        name: value
        for name, value in os.environ.items()
        if name in ("PATH", "LD_LIBRARY_PATH") or name.endswith("SAN_OPTIONS")
    }
    return {**kept, **(more or {})}


def cocoa(*arguments, env=None, expect=0, **options):
    if "input" not in options:
        options.setdefault("stdin", subprocess.DEVNULL)
    done = subprocess.run(
        [BUILD / "cocoa", *map(str, arguments)],
        env=environment(env),
        capture_output=True,
        text=True,
        timeout=PATIENCE,
        **options,
    )
    assert expect in (
        None,
        done.returncode,
    ), f"{arguments} gave {done.returncode}:\n{done.stdout}{done.stderr}"
    return done


def call(port, method, path, token=None, body=None, headers=None):
    """One HTTP request. A dict is sent as JSON, and JSON that comes back is parsed."""
    headers = {**({"Authorization": f"Bearer {token}"} if token else {}), **(headers or {})}
    connection = http.client.HTTPConnection("127.0.0.1", port, timeout=PATIENCE)
    try:
        connection.request(
            method, path, json.dumps(body) if isinstance(body, dict) else body, headers
        )
        response = connection.getresponse()
        data = response.read()
    finally:
        connection.close()
    is_json = data and response.getheader("Content-Type") == "application/json"
    return Answer(response.status, response.headers, json.loads(data) if is_json else data)


def findings(report):
    return json.loads(report.stdout)["findings"]


class Server:
    def __init__(self, log, arguments, env):
        self.log = log
        self.process = start(
            [BUILD / "cocoa", "serve", "--listen", "127.0.0.1:0", *arguments], log, environment(env)
        )
        self.pid = self.process.pid

    def wait_for_start(self):
        def greeting():
            assert self.process.poll() is None, self.log.read_text()
            return re.search(
                r"Listening on (\S+:(\d+))\n.*\nService key: (\S+)\n", self.log.read_text()
            )

        self.url, port, self.fingerprint = wait_until(greeting, "the server").groups()
        self.port = int(port)
        return self

    def stop(self):
        return stop(self.process)


class Service:
    """One store and one key, with any number of servers."""

    def __init__(self):
        self.folder = scratch_folder()
        self.data = self.folder / "data"
        self.store = Store(self.data)
        self.servers = []
        self.numbers = itertools.count()

    def launch(self, *arguments, data=None):
        log = self.folder / f"server{len(self.servers)}.log"
        self.servers.append(
            Server(log, ["--data", data or self.data, *arguments], self.store.environment)
        )
        return self.servers[-1]

    def serve(self, *arguments, data=None):
        return self.launch(*arguments, data=data).wait_for_start()

    def close(self):
        for server in self.servers:
            if server.process.poll() is None:
                assert server.stop() == 0, server.log.read_text()

    def admin(self, *arguments, **options):
        return cocoa(
            "admin", *arguments, "--data", self.data, env=self.store.environment, **options
        )

    def person(self, role, name=None):
        name = name or f"{role}{next(self.numbers)}"
        token = self.admin("add-account", name, "--role", role).stdout.strip()
        return (Owner if role == "owner" else Person)(name, token, self.servers[-1])


class Person:
    def __init__(self, name, token, server):
        self.name, self.token, self.server = name, token, server
        self.folder = scratch_folder()

    def remote(self, *arguments, env=None, **options):
        variables = {
            "COCOA_SERVER": self.server.url,
            "COCOA_TOKEN": self.token,
            "COCOA_SERVICE_KEY": self.server.fingerprint,
            **(env or {}),
        }
        return cocoa("remote", *arguments, env=variables, **options)

    def call(self, method, path, body=None, headers=None):
        return call(self.server.port, method, "/v1/" + path, self.token, body, headers)

    def api(self, method, path, body=None):
        answer = self.call(method, path, body)
        assert answer.status < 300, (method, path, answer.status, answer.body)
        return answer.body

    def ask(self, index, **body):
        return self.api("POST", f"indexes/{index}/requests", body or {"tasks": ["xss"]})["id"]

    def request(self, request):
        return self.api("GET", f"requests/{request}")

    def ended(self, request):
        wait_until(lambda: self.request(request)["finished_at"], f"the end of {request}")
        return self.request(request)

    def write(self, name, text):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text)
        return path


Upload = collections.namedtuple("Upload", "project index file")


class Owner(Person):
    def __init__(self, *arguments):
        super().__init__(*arguments)
        self.key = self.folder / "owner.key"
        self.numbers = itertools.count()
        cocoa("keygen", "-o", self.key)

    def encrypt(self, source=BOOKSHOP, *options):
        file = self.folder / f"{next(self.numbers)}.index"
        cocoa("encrypt", source, "--key", self.key, "-o", file, *options)
        return file

    def upload(self, file=None, name=None, invite=()):
        """A new project with one index."""
        file = file or self.encrypt()
        project = self.api("POST", "projects", {"name": name or f"project{next(self.numbers)}"})[
            "id"
        ]
        for analyser in invite:
            self.api("POST", f"projects/{project}/invitations", {"analyser": analyser.name})
        index = self.api("POST", f"projects/{project}/indexes", file.read_bytes())["id"]
        return Upload(project, index, file)

    def grant(self, file, sealed=True):
        """The bytes of an `xss` grant, made without the service's client."""
        service = self.write("service.pub", self.api("GET", "service")["key"])
        cocoa(
            "authorise",
            file,
            "--key",
            self.key,
            "--task",
            "xss",
            "-o",
            self.folder / "grant",
            *(["--to", service] if sealed else []),
        )
        return (self.folder / "grant").read_bytes()

    def approve(self, request):
        self.remote("approve", request, "--key", self.key, "--yes")
        return request

    def frozen_job(self, server):
        """A request whose analysis is stopped half-way on `server`, and the id of its process."""
        upload = self.upload()
        grant = self.grant(upload.file)
        for _ in range(100):
            request = self.ask(upload.index)
            self.api("POST", f"requests/{request}/approval", grant)
            while self.request(request)["finished_at"] is None:
                for _ in range(20):
                    if pid := freeze_job_of(server):
                        return request, pid
        raise AssertionError("every job ended before it could be stopped")


class ServiceCase(unittest.TestCase):
    """Its tests share one server, an owner and an analyser."""

    arguments = NO_RATE_LIMITS

    @classmethod
    def setUpClass(cls):
        cls.service = Service()
        cls.addClassCleanup(cls.service.close)
        cls.server = cls.service.serve(*cls.arguments)
        cls.owner = cls.service.person("owner")
        cls.analyser = cls.service.person("analyser")


class FreshCase(unittest.TestCase):
    """Each of its tests has a service of its own, with no server yet."""

    def setUp(self):
        self.service = Service()
        self.addCleanup(self.service.close)
