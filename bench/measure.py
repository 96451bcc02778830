"""Runs programs in turn, and keeps the median of what each run cost."""

import json
import os
import re
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import IO, Any

COCOA = os.environ.get("COCOA", "build/cocoa")
TIMING = re.compile(r"^timing (\S+) ([0-9.]+)$", re.MULTILINE)

Command = Sequence[str | Path]


@dataclass
class Run:
    seconds: float
    peak_bytes: float
    stages: dict[str, float]
    # Left on disk: a child's peak memory counts the peak of this process, so this must stay small.
    output: IO[str]

    def json(self) -> Any:
        self.output.seek(0)
        return json.load(self.output)


def run(command: Command) -> Run:
    output = tempfile.TemporaryFile("w+")
    with tempfile.TemporaryFile("w+") as errors:
        start = time.perf_counter()
        process = subprocess.Popen(command, stdout=output, stderr=errors)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        errors.seek(0)
        messages = errors.read()
        # cocoa's status 1 only means that there are findings.
        if process.returncode not in ((0, 1) if command[0] == COCOA else (0,)):
            sys.exit(f"{' '.join(map(str, command))} exited {process.returncode}: {messages}")
        stages: dict[str, float] = {}
        for stage, spent in TIMING.findall(messages):
            stages[stage] = stages.get(stage, 0) + float(spent)
        return Run(seconds, usage.ru_maxrss * 1024, stages, output)


def median_of(runs: Sequence[Run]) -> Run:
    return Run(
        statistics.median(r.seconds for r in runs),
        statistics.median(r.peak_bytes for r in runs),
        {stage: statistics.median(r.stages[stage] for r in runs) for stage in runs[0].stages},
        runs[0].output,
    )


def in_turn(commands: Mapping[str, Command], repeat: int) -> dict[str, Run]:
    """Alternating the commands spreads a change in the machine's load over all of them."""
    runs: dict[str, list[Run]] = {name: [] for name in commands}
    for _ in range(repeat):
        for name, command in commands.items():
            runs[name].append(run(command))
            if runs[name][-1].seconds > 1:
                print(f"bench: {name} took {runs[name][-1].seconds:.1f} s", file=sys.stderr)
    return {name: median_of(runs[name]) for name in commands}


def encrypt(source: Path, scratch: Path, *flags: str) -> tuple[Path, Path]:
    """The index of `source`, and its key."""
    index, key = scratch / "bench.index", scratch / "bench.key"
    if not key.exists():
        run([COCOA, "keygen", "-o", key])
    run([COCOA, "encrypt", source, "--key", key, "-o", index, *flags])
    return index, key


def print_table(rows: Sequence[Sequence[str]]) -> None:
    """As Markdown, ready for the docs. The first row is the heading."""
    widths = [max(map(len, column)) for column in zip(*rows)]
    for row in (rows[0], ["-" * width for width in widths], *rows[1:]):
        print("|", " | ".join(cell.ljust(width) for cell, width in zip(row, widths)), "|")
    print(flush=True)
