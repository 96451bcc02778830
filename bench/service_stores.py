"""A cocoa server on loopback, over a SQLite or a PostgreSQL that is made for the occasion."""

import contextlib
import http.client
import json
import os
import pwd
import re
import secrets
import signal
import socket
import sqlite3
import subprocess
import sys
import time
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import Any

from measure import COCOA

# No step takes this long unless something hangs.
PATIENCE = 600


def wait_until(condition: Callable[[], object], what: str, pause: float = 0.1) -> None:
    deadline = time.monotonic() + PATIENCE
    while not condition():
        if time.monotonic() > deadline:
            sys.exit(f"bench: gave up waiting for {what}")
        time.sleep(pause)


class Sqlite:
    name = "SQLite"

    def __init__(self, folder: Path) -> None:
        self.data = folder / "data"
        self.environment: dict[str, str] = {}

    def number(self, sql: str) -> int:
        with contextlib.closing(sqlite3.connect(self.data / "cocoa.sqlite", PATIENCE)) as database:
            return int(database.execute(sql).fetchone()[0])

    def back_up(self, file: Path) -> None:
        subprocess.run([COCOA, "admin", "backup", file, "--data", self.data, "-q"], check=True)

    def close(self) -> None:
        pass


class Postgres:
    """With its default settings, so it syncs to the disk as a real one does."""

    name = "PostgreSQL"

    def __init__(self, folder: Path) -> None:
        found = Path("/usr/lib/postgresql").glob("*/bin/initdb")
        self.programs = max(found, key=lambda initdb: float(initdb.parts[-3])).parent
        self.data = folder / "data"
        home = folder / "cluster"
        home.mkdir(mode=0o700)
        password = secrets.token_hex(12)
        (home / "password").write_text(password)
        user: dict[str, Any] = {"cwd": "/"}
        if os.geteuid() == 0:  # PostgreSQL will not run as root.
            nobody = pwd.getpwnam("nobody")
            user.update(user=nobody.pw_uid, group=nobody.pw_gid, extra_groups=[])
            folder.chmod(0o711)
            for path in (home, home / "password"):
                os.chown(path, nobody.pw_uid, nobody.pw_gid)
        with socket.socket() as probe:
            probe.bind(("127.0.0.1", 0))
            port = str(probe.getsockname()[1])

        cluster = f"--pgdata={home}/data"
        options = [
            "-Ucocoa",
            "-EUTF8",
            "--no-locale",
            "-Ascram-sha-256",
            f"--pwfile={home}/password",
        ]
        initdb = [str(self.programs / "initdb"), cluster, *options]
        subprocess.run(initdb, check=True, stdout=subprocess.DEVNULL, **user)
        log = folder / "postgres.log"
        with log.open("w") as output:
            self.process = subprocess.Popen(
                [
                    self.programs / "postgres",
                    "-D",
                    home / "data",
                    "-h127.0.0.1",
                    "-p",
                    port,
                    "-k",
                    "",
                ],
                stderr=output,
                **user,
            )
        wait_until(lambda: "ready to accept" in log.read_text(), "PostgreSQL")
        self.url = f"postgresql://cocoa@127.0.0.1:{port}/postgres"
        self.environment = {"COCOA_DB": self.url, "PGPASSWORD": password}

    def client(self, program: str, *arguments: str) -> str:
        command = [str(self.programs / program), *arguments, self.url]
        return subprocess.check_output(command, env=self.environment, text=True)

    def number(self, sql: str) -> int:
        return int(self.client("psql", "-XAtc", sql))

    def back_up(self, file: Path) -> None:
        self.client("pg_dump", "--format=custom", "--compress=0", f"--file={file}")

    @contextlib.contextmanager
    def frozen(self) -> Iterator[None]:
        pid = self.process.pid
        os.kill(pid, signal.SIGSTOP)
        children = subprocess.check_output(["pgrep", "-P", str(pid)], text=True).split()

        def send(number: signal.Signals) -> None:
            for each in (pid, *map(int, children)):
                with contextlib.suppress(ProcessLookupError):
                    os.kill(each, number)

        try:
            send(signal.SIGSTOP)
            yield
        finally:
            send(signal.SIGCONT)

    def close(self) -> None:
        self.process.send_signal(signal.SIGINT)
        self.process.wait(PATIENCE)


class Server:
    def __init__(self, store: Sqlite | Postgres, log: Path) -> None:
        self.data = store.data
        self.environment = {"PATH": os.environ["PATH"], **store.environment}
        self.log = log
        rates = ["--calls-per-minute", "1000000", "--uploads-per-hour", "1000000"]
        with log.open("w") as output:
            self.process = subprocess.Popen(
                [COCOA, "serve", "--listen", "127.0.0.1:0", "--data", str(self.data), *rates],
                stdout=output,
                stderr=output,
                env=self.environment,
            )
        wait_until(lambda: "key: " in log.read_text() or self.process.poll(), "the server")
        greeting = re.search(r"Listening on \S+:(\d+)\n.*\nService key: (\S+)", log.read_text())
        if not greeting:
            sys.exit(log.read_text())
        self.port, self.fingerprint = int(greeting[1]), greeting[2]

    def add_owner(self, name: str) -> str:
        """Returns the token."""
        command = [COCOA, "admin", "add-account", name, "--role", "owner", "-q"]
        token = subprocess.check_output([*command, "--data", str(self.data)], env=self.environment)
        return token.decode().strip()

    def call(
        self, method: str, path: str, token: str = "", body: bytes | Iterable[bytes] | None = None
    ) -> tuple[int, Any]:
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=PATIENCE)
        with contextlib.closing(connection):
            connection.request(method, path, body, {"Authorization": f"Bearer {token}"})
            response = connection.getresponse()
            return response.status, json.loads(response.read() or "null")

    def api(
        self, method: str, path: str, token: str, body: bytes | Iterable[bytes] | None = None
    ) -> Any:
        status, answer = self.call(method, path, token, body)
        if status >= 300:
            raise RuntimeError(f"{method} {path} gave {status}: {answer}")
        return answer

    def stop(self) -> int:
        self.process.terminate()
        return self.process.wait(PATIENCE)
