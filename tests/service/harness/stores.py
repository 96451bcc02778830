"""The two stores, as a test sees them from outside the server."""

import atexit
import contextlib
import functools
import itertools
import os
import pwd
import secrets
import signal
import sqlite3
import subprocess
from pathlib import Path

from .processes import PATIENCE, children_of, free_port, scratch_folder, start, stop, wait_until


class Cluster:
    """A PostgreSQL of our own, with a password, which listens only on loopback."""

    def __init__(self):
        versions = Path("/usr/lib/postgresql").glob("*/bin/initdb")
        newest = max(versions, key=lambda initdb: float(initdb.parts[-3]), default=None)
        assert newest, "PostgreSQL is not installed: `./dev test` installs it"
        self.programs = newest.parent
        self.folder = scratch_folder("/tmp")  # Where another user can reach it.
        self.log = self.folder / "log"
        self.password = "pw" + secrets.token_hex(12)
        self.numbers = itertools.count()
        self.privileges = []
        (self.folder / "password").write_text(self.password)
        if os.geteuid() == 0:
            user = pwd.getpwnam("nobody")
            self.privileges = [f"--reuid={user.pw_uid}", f"--regid={user.pw_gid}", "--clear-groups"]
            for path in (self.folder, self.folder / "password"):
                os.chown(path, user.pw_uid, user.pw_gid)
        made = self._start(
            "initdb",
            "--no-sync",
            "--no-locale",
            "--encoding=UTF8",
            "--username=cocoa",
            "--auth=scram-sha-256",
            "--wal-segsize=1",
            f"--pwfile={self.folder}/password",
        )
        assert made.wait(PATIENCE) == 0, self.log.read_text()
        (self.folder / "password").unlink()
        # Another process may take a port between our choosing and our using it.
        assert any(self.listen(free_port()) for _ in range(5)), self.log.read_text()
        atexit.register(self.stop)

    def _start(self, program, *arguments):
        command = [self.programs / program, "-D", self.folder / "data", *arguments]
        return start(command, self.log, {"PATH": os.environ["PATH"]}, self.privileges)

    def listen(self, port):
        self.port = port
        earlier = self.log.stat().st_size
        self.process = self._start("postgres", "-h", "127.0.0.1", "-p", port, "-k", "", "-F")

        def ready():
            return b"ready to accept connections" in self.log.read_bytes()[earlier:]

        wait_until(lambda: ready() or self.process.poll() is not None, "PostgreSQL")
        return ready()

    def stop(self):
        stop(self.process, signal.SIGINT)

    @contextlib.contextmanager
    def frozen(self):
        """Stops the postmaster and its children. The kernel still accepts their connections."""
        os.kill(self.process.pid, signal.SIGSTOP)
        pids = [self.process.pid]
        try:
            for child in children_of(self.process.pid):
                with contextlib.suppress(ProcessLookupError):
                    os.kill(child, signal.SIGSTOP)
                    pids.append(child)
            yield
        finally:
            for pid in pids:
                with contextlib.suppress(ProcessLookupError):
                    os.kill(pid, signal.SIGCONT)

    def url(self, name):
        return f"postgresql://cocoa:{self.password}@127.0.0.1:{self.port}/{name}"

    def run(self, program, name, *arguments, text=None):
        done = subprocess.run(
            [
                self.programs / program,
                "-h",
                "127.0.0.1",
                "-p",
                str(self.port),
                "-U",
                "cocoa",
                *arguments,
                name,
            ],
            input=text,
            env={"PGPASSWORD": self.password},
            capture_output=True,
            text=True,
            timeout=PATIENCE,
        )
        assert done.returncode == 0, done.stderr
        return done.stdout

    def psql(self, name, text):
        return self.run("psql", name, "-XAtq", "-v", "ON_ERROR_STOP=1", text=text)


@functools.cache
def cluster():
    return Cluster()


class Postgres:
    name = "postgres"

    def __init__(self, _data=None):
        self.database = f"service{next(cluster().numbers)}"
        cluster().psql("postgres", f"CREATE DATABASE {self.database}")
        self.environment = {"COCOA_DB": cluster().url(self.database)}

    def script(self, sql):
        return cluster().psql(self.database, sql)

    def number(self, sql):
        return int(self.script(sql))

    def dump(self):
        return cluster().run("pg_dump", self.database, "--no-owner", "--inserts")

    def files(self):
        """Those of this database, the write-ahead log and the server's own log."""
        self.script("CHECKPOINT")
        oid = self.number("SELECT oid FROM pg_database WHERE datname = current_database()")
        data = cluster().folder / "data"
        return [cluster().log, *(data / "base" / str(oid)).iterdir(), *(data / "pg_wal").glob("0*")]


class Sqlite:
    name = "sqlite"
    environment = {}

    def __init__(self, data):
        self.file = data / "cocoa.sqlite"

    def _open(self):
        self.file.parent.mkdir(exist_ok=True)
        return contextlib.closing(sqlite3.connect(self.file, timeout=PATIENCE))

    def script(self, sql):
        with self._open() as database:
            database.executescript(sql)

    def number(self, sql):
        with self._open() as database:
            return database.execute(sql).fetchone()[0]

    def dump(self):
        with self._open() as database:
            return "\n".join(database.iterdump()) + "\n"

    def files(self):
        return [self.file, self.file.with_name(self.file.name + "-wal")]


Store = {"sqlite": Sqlite, "postgres": Postgres}[os.environ.get("COCOA_TEST_STORE", "sqlite")]
