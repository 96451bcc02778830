#!/usr/bin/env python3
"""Scores cocoa, with its default settings, on real applications before and after a CVE's fix.

CLONES holds a git clone of each repository of labels/cves.tsv, in a folder called OWNER+NAME.
The applications are only read, and never run.

  found      an exact trace of the CVE's task ends at one of its sinks
  confirmed  it is found, and it is gone after the fix, unless the fix leaves the flow open

labels/judged.tsv has other findings in the same trees, drawn at random and labelled real or false.
The CVEs and their fixes come from Yichao Xu's Dataset-PHPCVEs. Their sinks, and the verdicts on the
other findings, are model-labelled.
"""

import argparse
import csv
import difflib
import json
import subprocess
import sys
from collections import Counter
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from checkouts import check_out
from measure import COCOA, print_table

LABELS = Path(__file__).resolve().parent / "labels"
KINDS = ("direct", "stored")

Row = dict[str, str]
Finding = dict[str, Any]


@dataclass(frozen=True)
class Span:
    path: str
    lines: frozenset[int]

    def holds(self, step: dict[str, Any]) -> bool:
        return bool(step["path"] == self.path and step["line"] in self.lines)

    def after_patch(self, before: Path, after: Path) -> "Span":
        """A line that was changed becomes all the lines that took its place."""
        if not (after / self.path).is_file():
            return Span(self.path, frozenset())
        old, new = ((tree / self.path).read_bytes().splitlines() for tree in (before, after))
        moved: set[int] = set()
        for change, start, end, new_start, new_end in difflib.SequenceMatcher(None, old, new).get_opcodes():
            touched = [line for line in self.lines if start < line <= end]
            if change == "equal":
                moved.update(line - start + new_start for line in touched)
            elif touched:
                moved.update(range(new_start + 1, new_end + 1))
        return Span(self.path, frozenset(range(min(moved), max(moved) + 1) if moved else ()))


# A sink, and then the lines that a trace must pass on its way there.
Flow = list[Span]


def parse_flows(text: str) -> list[Flow]:
    """From `a.php:5-5@b.php:2-9;c.php:7-7`."""

    def span(written: str) -> Span:
        path, _, lines = written.rpartition(":")
        first, last = map(int, lines.split("-"))
        return Span(path, frozenset(range(first, last + 1)))

    return [[span(part) for part in flow.split("@")] for flow in text.split(";")]


def has_flow(findings: list[Finding], task: str, flows: list[Flow]) -> bool:
    for finding in findings:
        for trace in finding["traces"] if finding["task"] == task else ():
            steps = trace["steps"]
            if not trace["approximate"] and any(
                sink.holds(steps[-1]) and all(any(map(way.holds, steps)) for way in ways)
                for sink, *ways in flows
            ):
                return True
    return False


def read_rows(name: str) -> list[Row]:
    with open(LABELS / name, newline="", encoding="utf-8") as file:
        return list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))


@dataclass
class Scorer:
    clones: Path
    cache: Path
    timeout: int
    tally: Counter[tuple[str, str]]

    def tree(self, cve: Row, side: str) -> Path:
        return check_out(self.clones, cve["repo"], cve[side], self.cache)

    def scan(self, cve: Row, side: str) -> list[Finding] | None:
        command: list[str | Path] = [COCOA, "scan", self.tree(cve, side), "--format=json", "--no-config", "-q"]
        try:
            done = subprocess.run(command, capture_output=True, timeout=self.timeout)
            if done.returncode in (0, 1):
                return [each for each in json.loads(done.stdout)["findings"] if each["status"] == "open"]
            reason = f"exit status {done.returncode}"
        except subprocess.TimeoutExpired:
            reason = f"no answer in {self.timeout} s"
        print(f"failed: {cve['cve']}, {side} its fix: {reason}", flush=True)
        self.tally["scans", "failed"] += 1
        return None

    def outcome(self, cve: Row, findings: list[Finding]) -> str:
        flows = parse_flows(cve["sinks"])
        if not has_flow(findings, cve["task"], flows):
            return "missed"
        if cve["fixed"] != "yes":
            return "confirmed"
        before, after = self.tree(cve, "before"), self.tree(cve, "after")
        patched = self.scan(cve, "after")
        moved = [[span.after_patch(before, after) for span in flow] for flow in flows]
        return "unconfirmed" if patched is None or has_flow(patched, cve["task"], moved) else "confirmed"

    def score(self, cve: Row, judged: list[Row]) -> None:
        findings = self.scan(cve, "before") or []
        if cve["kind"] in KINDS:
            outcome = self.outcome(cve, findings)
            self.tally[cve["kind"], outcome] += 1
            if outcome != "confirmed":
                print(f"{outcome}: {cve['cve']}, {cve['kind']} {cve['task']} in {cve['repo']}", flush=True)
        places = {(each["task"], each["path"], str(each["line"])) for each in findings}
        for row in judged:
            is_reported = (row["task"], row["path"], row["line"]) in places
            self.tally[row["verdict"], "reported" if is_reported else "silent"] += 1

    def print_figures(self) -> None:
        rows = [["input", "CVEs", "found", "confirmed"]]
        for name, kinds in [*((kind, [kind]) for kind in KINDS), ("all", list(KINDS))]:
            confirmed, unconfirmed, missed = (
                sum(self.tally[kind, outcome] for kind in kinds)
                for outcome in ("confirmed", "unconfirmed", "missed")
            )
            total = confirmed + unconfirmed + missed
            shares = (f"{n} ({n / max(1, total):.0%})" for n in (confirmed + unconfirmed, confirmed))
            rows.append([name, str(total), *shares])
        print()
        print_table(rows)
        print_table([
            ["other findings", "reported", "not reported"],
            *([v, str(self.tally[v, "reported"]), str(self.tally[v, "silent"])] for v in ("real", "false")),
        ])
        print(f"scans that failed: {self.tally['scans', 'failed']}")


def measure_cves(clones: Path, only: list[str], cache: Path, timeout: int = 60) -> None:
    cves = [row for row in read_rows("cves.tsv") if not only or {row["cve"], row["repo"]} & set(only)]
    if not cves:
        sys.exit(f"{LABELS / 'cves.tsv'} has none of {', '.join(only)}")
    judged = read_rows("judged.tsv")
    scorer = Scorer(clones, cache, timeout, Counter())
    for cve in cves:
        scorer.score(cve, [row for row in judged if row["cve"] == cve["cve"]])
    scorer.print_figures()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("clones", type=Path, metavar="CLONES")
    parser.add_argument("only", nargs="*", metavar="CVE", help="only these CVEs or repositories")
    parser.add_argument("--cache", type=Path, default=Path.home() / ".cache/cocoa-cves",
                        help="where the trees are kept (default ~/.cache/cocoa-cves)")
    parser.add_argument("--timeout", type=int, default=60, help="seconds for each scan (default 60)")
    args = parser.parse_args()
    measure_cves(args.clones, args.only, args.cache, args.timeout)


if __name__ == "__main__":
    main()
