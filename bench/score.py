#!/usr/bin/env python3
"""Scores cocoa's findings against labelled code. Standard library only.

  score.py cases DIR [GROUP...]   programs whose vulnerable lines say `expect: CLASS`
  score.py sard DIR               the paper's SARD subset; DIR holds SARD_XSS and SARD_SQLi
  score.py apps DIR               the paper's seven applications; DIR holds one folder each

Mistakes are listed first, figures last. Labels are removed from what cocoa reads.

SARD's files and labels are by Bertrand Stivalet, published by NIST. The labels under labels/
and those of the cases are model-labelled.
"""

import argparse
import csv
import json
import os
import re
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import TypeVar
from urllib.parse import unquote

LABELS = Path(__file__).resolve().parent / "labels"
MARKER = re.compile(rb"expect:((?: [a-z][a-z-]*)+)")
SARD_HINTS = re.compile(rb"(?:Unsafe|Safe) sample|//flaw")

Finding = tuple[str, int, str]  # path, line, class
Item = TypeVar("Item")
Outcome = TypeVar("Outcome")


class Tally(Counter[str]):
    def ratio(self, part: str, rest: str) -> float:
        return self[part] / max(1, self[part] + self[rest])

    def __str__(self) -> str:
        counts = " ".join(f"{k}={self[k]}" for k in ("tp", "fp", "fn"))
        f1 = 2 * self["tp"] / max(1, 2 * self["tp"] + self["fp"] + self["fn"])
        return (f"{counts} precision={self.ratio('tp', 'fp'):.3f} "
                f"recall={self.ratio('tp', 'fn'):.3f} f1={f1:.3f}")


def read_sarif(text: str) -> set[Finding]:
    found = set()
    for result in json.loads(text)["runs"][0]["results"]:
        if not result.get("suppressions"):
            place = result["locations"][0]["physicalLocation"]
            path = unquote(place["artifactLocation"]["uri"])
            found.add((path, place["region"]["startLine"], result["ruleId"]))
    return found


def scan(args: argparse.Namespace, folder: Path, *flags: str) -> set[Finding]:
    command = [args.cocoa, "scan", str(folder), "--format", "sarif", *flags, *args.flag]
    run = subprocess.run(command, capture_output=True, text=True, timeout=120)
    if run.returncode not in (0, 1):
        sys.exit(f"{' '.join(command)} exited {run.returncode}: {run.stderr.strip()}")
    return read_sarif(run.stdout)


def read_labels(name: str) -> list[dict[str, str]]:
    with open(LABELS / name, newline="") as file:
        return list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))


def in_parallel(work: Callable[[Item], Outcome], items: list[Item]) -> list[Outcome]:
    if not items:
        sys.exit("nothing to score in that folder")
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        return list(pool.map(work, items))


def padding() -> str:
    """A large program that shares no name with any case."""
    parts = ["<?php", f"function zz_zeros() {{ return [{'0,' * 80_000}]; }}"]
    for n in range(400):
        parts.append(f"""
function zz_get{n}($key) {{ global $zz_table{n}; return $zz_table{n}["zz_$key"]; }}
class ZzBox{n} {{ static $zz; function zzPut{n}($value) {{ self::$zz = $value; }} }}
$zz_table{n}['zz_{n}'] = $_GET['zz']; (new ZzBox{n})->zzPut{n}(zz_get{n}('{n}'));""")
    return "\n".join(parts)


def score_cases(args: argparse.Namespace) -> None:
    def run(case: Path) -> tuple[set[Finding], set[Finding]]:
        expected = set()
        with tempfile.TemporaryDirectory() as scratch:
            for file in filter(Path.is_file, case.rglob("*")):
                name, source = file.relative_to(case), file.read_bytes()
                for number, line in enumerate(source.splitlines(), 1):
                    if marker := MARKER.search(line):
                        expected |= {(str(name), number, c) for c in marker[1].decode().split()}
                copy = Path(scratch, name)
                copy.parent.mkdir(parents=True, exist_ok=True)
                copy.write_bytes(MARKER.sub(b"", source))
            if args.padded:
                Path(scratch, "zz_padding.php").write_text(padding())
            return expected, scan(args, Path(scratch))

    cases = sorted(c for c in args.dir.glob("*/*/") if not args.groups or c.parent.name in args.groups)
    cases = cases[:: args.every]
    tally, exact = Tally(), 0
    for case, (expected, found) in zip(cases, in_parallel(run, cases)):
        tally.update(tp=len(found & expected), fp=len(found - expected), fn=len(expected - found))
        exact += found == expected
        for kind, wrong in (("missed", expected - found), ("false", found - expected)):
            for path, line, task in sorted(wrong):
                print(f"{kind} {task} {case.relative_to(args.dir)}/{path}:{line}")
    print(f"cases: exact={exact} of={len(cases)} {tally}")


def score_sard(args: argparse.Namespace) -> None:
    def run(file: Path) -> tuple[bool, bool]:
        source = file.read_bytes()
        task = "xss" if file.parent.name == "SARD_XSS" else "sqli"
        with tempfile.TemporaryDirectory() as scratch:
            Path(scratch, "page.php").write_bytes(SARD_HINTS.sub(b"", source))
            found = scan(args, Path(scratch), "--task", task, "--sources", "all")
        return b"Safe sample" not in source[:60], bool(found)

    files = sorted(args.dir.glob("SARD_*/*.php"))[:: args.every]
    disputes = read_labels("sard-disputed.tsv")
    published, undisputed = Tally(), Tally()
    for file, (vulnerable, flagged) in zip(files, in_parallel(run, files)):
        outcome = ("tp" if flagged else "fn") if vulnerable else ("fp" if flagged else "tn")
        published[outcome] += 1
        label = "vulnerable" if vulnerable else "safe"
        if not any(d["label"] == label and re.search(d["file_name_pattern"], file.name) for d in disputes):
            undisputed[outcome] += 1
            if flagged != vulnerable:
                print("missed" if vulnerable else "false", file.name)
    for name, tally in (("published", published), ("undisputed", undisputed)):
        print(f"{name}: of={tally.total()} {tally} fpr={tally.ratio('fp', 'tn'):.3f}")


def score_apps(args: argparse.Namespace) -> None:
    """Sinks labelled `remote` must be found; `stored` and `unclear` ones count neither way."""
    def covers(label: dict[str, str], finding: Finding) -> bool:
        path, line, task = finding
        return ((label["path"], label["class"]) == (path, task)
                and int(label["first_line"]) <= line <= int(label["last_line"]))

    labels, tally = read_labels("apps.tsv"), Tally()
    for app in sorted({label["app"] for label in labels}):
        found = scan(args, args.dir / app, "--task", "xss", "--task", "sqli")
        own = [label for label in labels if label["app"] == app]
        for label in own:
            if label["verdict"] == "remote":
                hit = any(covers(label, finding) for finding in found)
                tally["tp" if hit else "fn"] += 1
                if not hit:
                    print(f"missed {label['class']} {app}/{label['path']}:{label['first_line']}")
        for path, line, task in sorted(found):
            if not any(covers(label, (path, line, task)) for label in own):
                tally["fp"] += 1
                print(f"false {task} {app}/{path}:{line}")
    print(f"apps: {tally}")


def main() -> None:
    suites = {"cases": score_cases, "sard": score_sard, "apps": score_apps}
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("suite", choices=suites)
    parser.add_argument("dir", type=Path)
    parser.add_argument("groups", nargs="*")
    parser.add_argument("--cocoa", default=os.environ.get("COCOA", "build/cocoa"))
    parser.add_argument("--flag", action="append", default=[], help="passed on, as in --flag=--scheme=ore")
    parser.add_argument("--every", type=int, default=1, help="take every Nth case or SARD file")
    parser.add_argument("--padded", action="store_true", help="cases: add a large unrelated program")
    args = parser.parse_args()
    suites[args.suite](args)


if __name__ == "__main__":
    main()
