#!/usr/bin/env python3
"""Measures cocoa on public Java programs, which it never builds or runs. DIR is a checkout.

  java.py owasp DIR            OWASP-Benchmark/BenchmarkJava at 79b9bd6177: its eleven categories
  java.py vulnerable-app DIR   SasanLabs/VulnerableApp at e73d65cf25: the injection flaws that it lists
  java.py sample NAME DIR      30 findings drawn at random, with the verdicts in java-labels/sampled.tsv.
                               webgoat: WebGoat/WebGoat at 7517acca95
                               thingsboard: thingsboard/thingsboard at dfe65d5abc
                               oscar: scoophealth/oscar at 0c61438fad
  java.py speed DIR...         an encrypted scan against javac's parser alone; needs a JDK

The labels of OWASP Benchmark and VulnerableApp are their projects'. The verdicts, and the level of
VulnerableApp that each listed line stands for, are model-labelled.
"""

import argparse
import csv
import random
import re
import shutil
import tempfile
from collections import Counter, defaultdict
from pathlib import Path
from typing import Any

from measure import COCOA, in_turn, print_table, run

HERE = Path(__file__).resolve().parent
OWASP_TASKS = {"cmdi": "cmdi", "sqli": "sqli", "xss": "xss", "pathtraver": "path-traversal",
               "ldapi": "ldapi", "xpathi": "xpathi", "trustbound": "trust-boundary", "crypto": "weak-cipher",
               "hash": "weak-hash", "weakrand": "weak-random", "securecookie": "insecure-cookie"}
MAPPING = re.compile(r"@VulnerableAppRequestMapping(?=\([^)]*?LevelConstants\.LEVEL_(\d+))")
SAMPLE_SEED = 14
SAMPLE_SIZE = 30


def scan(tree: Path, *flags: str) -> Any:
    return run([COCOA, "scan", tree, "--format", "json", *flags]).json()


def labels(name: str) -> list[dict[str, str]]:
    with open(HERE / "java-labels" / name, newline="") as rows:
        return list(csv.DictReader(rows, delimiter="\t", quoting=csv.QUOTE_NONE))


def touched(report: Any) -> set[tuple[str, str]]:
    """Each file that a finding is in or passes through, by its name, with the finding's task."""
    return {(Path(place["path"]).name, finding["task"]) for finding in report["findings"]
            for place in [finding, *(step for trace in finding["traces"] for step in trace["steps"])]}


def owasp(args: argparse.Namespace) -> None:
    """The suite's own score is the rate of true positives less the rate of false positives."""
    flagged = touched(scan(args.dir / "src/main", "--task", ",".join(OWASP_TASKS.values())))
    tallies: dict[str, Counter[tuple[bool, bool]]] = defaultdict(Counter)
    with open(args.dir / "expectedresults-1.2.csv", newline="") as rows:
        for test, category, real, *_ in csv.reader(rows):
            for name in (category, "all") if category in OWASP_TASKS else ():
                tallies[name][real == "true", (f"{test}.java", OWASP_TASKS[category]) in flagged] += 1
    table = [["category", "flaws found", "safe cases flagged", "score"]]
    for name in (*OWASP_TASKS, "all"):
        tally = tallies[name]
        flaws, safe = tally[True, True] + tally[True, False], tally[False, True] + tally[False, False]
        table.append([name, f"{tally[True, True]} of {flaws}", f"{tally[False, True]} of {safe}",
                      f"{tally[True, True] / flaws - tally[False, True] / safe:.3f}"])
    print_table(table)


def only_level(source: Path, copy: Path, level: str) -> None:
    """Copies the program with the handlers of all other levels unmapped."""
    shutil.copytree(source, copy)
    for file in copy.rglob("*.java"):
        text = file.read_text(errors="replace")
        file.write_text(MAPPING.sub(lambda found: found[0] if found[1] == level else "@Unmapped", text))


def vulnerable_app(args: argparse.Namespace) -> None:
    """A lesson's levels share their sink, so each level is scanned alone and must reach it itself."""
    listed = labels("vulnerable-app.tsv")
    tallies: dict[str, Counter[bool]] = defaultdict(Counter)
    for level in sorted({row["level"] for row in listed}, key=int):
        with tempfile.TemporaryDirectory() as scratch:
            only_level(args.dir / "src/main/java", Path(scratch, "java"), level)
            flagged = touched(scan(Path(scratch)))
        for row in (row for row in listed if row["level"] == level):
            found = (row["file"], row["task"]) in flagged
            tallies[row["note"].partition(":")[0] or "injection"][found] += 1
            if not found:
                print("missed", row["task"], row["file"], "level", level, row["note"])
    print_table([["kind of listed flaw", "found", "listed"],
                 *([kind, str(tally[True]), str(tally.total())] for kind, tally in sorted(tallies.items()))])


def sample(args: argparse.Namespace) -> None:
    report = scan(args.dir)
    places = sorted({(each["path"], each["line"], each["task"]) for each in report["findings"]
                     if not each["in_dependency"]})
    # Each place has a lot of its own, so most of a sample stays when a few findings come or go.
    drawn = sorted(places, key=lambda place: random.Random(f"{SAMPLE_SEED} {place}").random())[:SAMPLE_SIZE]
    verdicts = {(row["path"], int(row["line"]), row["task"]): row["verdict"]
                for row in labels("sampled.tsv") if row["program"] == args.name}
    for place in sorted(drawn):
        if place not in verdicts:
            print("not judged yet:", *place)
    tally = Counter(verdicts.get(place, "not judged") for place in drawn)
    skipped = sum(each["kind"] == "skipped" for each in report["omissions"])
    print_table([["program", "files skipped", "flawed lines", "drawn", "real", "false", "not judged"],
                 [args.name, *map(str, (skipped, len(places), len(drawn), tally["real"], tally["false"],
                                        tally["not judged"]))]])


def speed(args: argparse.Namespace) -> None:
    table = [["program", "Java, MB", "javac's parser, s", "scan, s", "ratio", "peak, MB", "peak / source"]]
    with tempfile.TemporaryDirectory() as scratch:
        run(["javac", "-d", scratch, HERE / "JavacParse.java"])
        listing = Path(scratch, "files")
        for tree in args.dirs:
            files = sorted(tree.rglob("*.java"))
            listing.write_text("".join(f"{file}\n" for file in files))
            size = sum(file.stat().st_size for file in files)
            source = size + sum(file.stat().st_size for file in tree.rglob("*.jsp"))
            runs = in_turn({"javac": ["java", "-cp", scratch, "JavacParse", listing],
                            "scan": [COCOA, "scan", tree, "--format", "json"]}, args.repeat)
            javac, own = runs["javac"], runs["scan"]
            table.append([tree.name, f"{size / 1e6:.1f}", f"{javac.seconds:.2f}", f"{own.seconds:.2f}",
                          f"{own.seconds / javac.seconds:.2f}", f"{own.peak_bytes / 1e6:.0f}",
                          f"{own.peak_bytes / source:.1f}"])
    print_table(table)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    suites = parser.add_subparsers(required=True, metavar="SUITE")
    for name, measure in (("owasp", owasp), ("vulnerable-app", vulnerable_app), ("sample", sample)):
        suite = suites.add_parser(name)
        if measure is sample:
            suite.add_argument("name", choices=["webgoat", "thingsboard", "oscar"])
        suite.add_argument("dir", type=Path)
        suite.set_defaults(measure=measure)
    suite = suites.add_parser("speed")
    suite.add_argument("dirs", type=Path, nargs="+")
    suite.add_argument("--repeat", type=int, default=3, help="runs of each command (default 3)")
    suite.set_defaults(measure=speed)
    args = parser.parse_args()
    args.measure(args)


if __name__ == "__main__":
    main()
