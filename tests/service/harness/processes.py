import atexit
import os
import shutil
import signal
import socket
import subprocess
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parents[3]
BUILD = Path(os.environ.get("COCOA_BUILD", ROOT / "build"))
# Long enough for any one step on a busy machine. No test waits for it when all is well.
PATIENCE = 120


def scratch_folder(parent=None):
    folder = Path(tempfile.mkdtemp(prefix="cocoa-test-", dir=parent))
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    return folder


def wait_until(condition, what, pause=0.02):
    """The first true value of `condition`."""
    deadline = time.monotonic() + PATIENCE
    while time.monotonic() < deadline:
        if value := condition():
            return value
        time.sleep(pause)
    raise AssertionError(f"gave up waiting for {what}")


def start(command, log, env=None, privileges=()):
    """A process that writes to `log`, and that dies with the tests however they end."""
    with open(log, "ab") as output:
        return subprocess.Popen(
            ["setpriv", *privileges, "--pdeathsig", "KILL", *map(str, command)],
            stdin=subprocess.DEVNULL,
            stdout=output,
            stderr=output,
            env=env,
            cwd="/",
        )


def stop(process, how=signal.SIGTERM):
    process.send_signal(signal.SIGCONT)
    process.send_signal(how)
    return process.wait(PATIENCE)


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def state_of(pid):
    """The kernel's letter for a process: T is stopped, and Z has ended."""
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[0]
    except OSError:
        return "Z"


def children_of(parent):
    children = []
    for pid in (int(name) for name in os.listdir("/proc") if name.isdigit()):
        try:
            if int(Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[1]) == parent:
                children.append(pid)
        except OSError:
            continue
    return children


def freeze_job_of(server):
    """Stops an analysis that `server` is running just now, if any, and returns its process id."""
    for pid in (int(name) for name in os.listdir("/proc") if name.isdigit()):
        try:
            words = Path(f"/proc/{pid}/cmdline").read_bytes().split(b"\0")
            if words[:3] != [b"cocoa-server", b"job", b"analyse"] or int(words[4]) != server.pid:
                continue
            os.kill(pid, signal.SIGSTOP)
        except OSError:
            continue
        if wait_until(lambda: {state_of(pid)} & set("TZ"), "a job to stop", 0.001) == {"T"}:
            return pid
    return None


def thaw(pid):
    if state_of(pid) == "T":
        try:
            os.kill(pid, signal.SIGCONT)
        except ProcessLookupError:
            pass
