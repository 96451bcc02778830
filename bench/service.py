#!/usr/bin/env python3
"""Whether the service keeps answering: beside another client's large index, and with its
PostgreSQL frozen. Exits with 1 if a target is missed."""

import argparse
import contextlib
import os
import signal
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from measure import COCOA
from service_stores import PATIENCE, Postgres, Server, Sqlite, wait_until

MIB = 1 << 20
MAGIC = b"COCOAIDX"
SMALL_BYTES = 100 << 10
PROBE_PAUSE = 0.1
# The targets, in seconds.
PROMPT, FROZEN = 1.0, 10.0


def timed(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


class Owner:
    def __init__(self, server: Server, name: str) -> None:
        self.server, self.token = server, server.add_owner(name)
        project = server.api("POST", "/v1/projects", self.token, b'{"name": "bench"}')["id"]
        self.indexes = f"/v1/projects/{project}/indexes"

    def upload(self, size: int) -> str:
        """Random bytes: like ciphertext, they do not compress."""

        def pieces() -> Iterator[bytes]:
            yield MAGIC
            for start in range(len(MAGIC), size, MIB):
                yield os.urandom(min(MIB, size - start))

        return str(self.server.api("POST", self.indexes, self.token, pieces())["id"])


def beside(work: Callable[[], object], probes: Sequence[Callable[[], object]]) -> list[float]:
    """The time of `work`, and then the worst time of each probe while it ran."""
    with ThreadPoolExecutor() as pool:
        working = pool.submit(timed, work)

        def worst(probe: Callable[[], object]) -> float:
            times = [timed(probe)]
            while not working.done():
                time.sleep(PROBE_PAUSE)
                times.append(timed(probe))
            return max(times)

        probing = [pool.submit(worst, probe) for probe in probes]
        return [future.result() for future in (working, *probing)]


def large_index(store: Sqlite | Postgres, server: Server, folder: Path, size: int) -> bool:
    large, small = Owner(server, "large"), Owner(server, "small")
    probes = [lambda: server.api("GET", "/healthz", ""), lambda: small.upload(SMALL_BYTES)]
    stored: list[str] = []

    def upload() -> None:
        stored.append(large.upload(size))

    def back_up() -> None:
        store.back_up(folder / "backup")

    def upload_and_back_up() -> None:
        with ThreadPoolExecutor() as pool:
            for future in [pool.submit(upload), pool.submit(back_up)]:
                future.result()

    def delete() -> None:
        """Until the last chunk has gone, which is long after the call has returned."""
        index = stored.pop()
        server.api("DELETE", f"/v1/indexes/{index}", large.token)
        rows = f"SELECT count(*) FROM indexes WHERE id = '{index}'"
        wait_until(lambda: store.number(rows) == 0, "the deletion", 0.5)

    phases: dict[str, Callable[[], object]] = {
        "nothing": lambda: time.sleep(3),
        "upload": upload,
        "backup": back_up,
        "upload and backup": upload_and_back_up,
        "delete": delete,
    }
    met = True
    for name, work in phases.items():
        seconds, health, sent = beside(work, probes)
        print(f"| {store.name} | {name} | {seconds:.1f} | {health:.3f} | {sent:.3f} |", flush=True)
        met &= max(health, sent) <= PROMPT
        (folder / "backup").unlink(missing_ok=True)
        os.sync()  # So that one phase does not pay for the one before.
    return met


def frozen_database(store: Postgres, server: Server, folder: Path) -> bool:
    (folder / "page.php").write_text("<?php echo $_GET['name'];")
    subprocess.run([COCOA, "keygen", "-q", "-o", folder / "key"], check=True)
    environment = {
        "COCOA_SERVER": f"http://127.0.0.1:{server.port}",
        "COCOA_TOKEN": server.add_owner("frozen"),
        "COCOA_SERVICE_KEY": server.fingerprint,
    }

    def scan() -> None:
        command = [COCOA, "remote", "scan", f"{folder}/page.php", f"--key={folder}/key", "--yes"]
        done = subprocess.run(
            [*command, "--project=p"], env=environment, capture_output=True, timeout=PATIENCE
        )
        if done.returncode != 1:
            raise RuntimeError(f"the scan found nothing: {done.stderr.decode()}")

    def unhealthy() -> None:
        if (status := server.call("GET", "/healthz")[0]) != 503:
            raise RuntimeError(f"/healthz gave {status} without a database")

    def stop() -> None:
        if server.stop() != 0:
            raise RuntimeError(server.log.read_text())

    with store.frozen():
        # Half a minute, in which every connection that the server had is given up.
        refusal = max(timed(unhealthy) for _ in range(6))
    resumed = timed(scan)
    with store.frozen():
        time.sleep(1)  # The workers are now waiting for an answer.
        stopped = timed(stop)
    print(f"\nWith PostgreSQL frozen, /healthz gives 503 after {refusal:.1f} s at worst,")
    print(f"and SIGTERM ends the server in {stopped:.1f} s.")
    print(f"A whole `cocoa remote scan` that starts at the thaw takes {resumed:.1f} s.")
    return max(refusal, stopped) <= FROZEN


def main(argv: Sequence[str]) -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", nargs="?", help="on the disk to measure; needs 8 times --mib")
    parser.add_argument("--mib", type=int, default=1024, help="the size of the large index")
    parser.add_argument("--store", choices=["sqlite", "postgres"], help="only this one")
    options = parser.parse_args(argv)
    # So that the servers are stopped, and the gibibytes removed.
    signal.signal(signal.SIGTERM, lambda *_: sys.exit("bench: terminated"))

    print(f"Worst answers, in seconds, beside an index of {options.mib} MiB:\n")
    print(
        "| store | meanwhile | which takes | /healthz | upload of 100 KiB |\n|---|---|---|---|---|"
    )
    met = True
    for name in [options.store] if options.store else ["sqlite", "postgres"]:
        with contextlib.ExitStack() as stack:
            scratch = stack.enter_context(tempfile.TemporaryDirectory(dir=options.folder))
            folder = Path(scratch).resolve()
            store: Sqlite | Postgres = Sqlite(folder) if name == "sqlite" else Postgres(folder)
            stack.callback(store.close)
            server = Server(store, folder / "server.log")
            stack.callback(server.stop)
            met &= large_index(store, server, folder, options.mib * MIB)
            if isinstance(store, Postgres):
                met &= frozen_database(store, server, folder)
    if not met:
        print(f"bench: missed a target: {PROMPT} s, or {FROZEN} s when frozen", file=sys.stderr)
    return 0 if met else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
