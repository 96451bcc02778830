"""Checks that cocoa reports every flow that PHP itself shows in a random program."""

import sys
from pathlib import Path

import random_php
from measure import print_table, run
from speed import HERE, scan

PROGRAMS = 2000


def measure_soundness(scratch: Path) -> None:
    path = scratch / "random.php"
    observed = missed = unobserved = 0
    for seed in range(PROGRAMS):
        path.write_text(random_php.program(seed))
        shown = set(run(["php", HERE / "observe.php", path]).json())
        found = {each["line"] for each in run(scan(path, "--task", "xss")).json()["findings"]}
        for line in sorted(shown - found):
            print(f"missed line {line} of random_php.program({seed})", file=sys.stderr)
        observed += len(shown)
        missed += len(shown - found)
        unobserved += len(found - shown)
    print_table([["programs", "flows observed", "missed", "findings that no run showed"],
                 [f"{count:,}" for count in (PROGRAMS, observed, missed, unobserved)]])
