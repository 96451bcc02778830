#!/usr/bin/env python3
"""Draws findings at random from the applications of labels/cves.tsv, and counts their verdicts.

One draw takes 100 findings, at most three from each application. Six more take 20 each from the
large applications whose reports are prone to floods. The verdicts are in labels/sampled.tsv, and
are model-labelled. CLONES is as for cves.py.
"""

import argparse
import json
import random
from collections import Counter
from pathlib import Path
from typing import Any

from checkouts import check_out
from cves import read_rows
from measure import COCOA, print_table, run

SEED = 2027
SAMPLE_SIZE = 100
MOST_FROM_ONE = 3
CLOSER_LOOK = ("baserproject/basercms", "gnuboard/gnuboard5", "ampache/ampache", "mantisbt/mantisbt",
               "revive-adserver/revive-adserver", "MacWarrior/clipbucket-v5")
CLOSER_SIZE = 20

Finding = dict[str, Any]
# A repository, a task, a sink and a handover.
Key = tuple[str, str, str, str]


def key_of(repo: str, finding: Finding) -> Key:
    handover = finding.get("handover")
    return (repo, finding["task"], f"{finding['path']}:{finding['line']}",
            f"{handover['path']}:{handover['line']}" if handover else "-")


def lot(key: Key, draw: str) -> float:
    """Each finding has a lot of its own, so most of a sample stays when a few come or go."""
    return random.Random(f"{SEED} {draw} {key}").random()


def findings_by_repo(args: argparse.Namespace) -> dict[str, dict[Key, Finding]]:
    commits: dict[str, str] = {}
    for row in read_rows("cves.tsv"):
        commits.setdefault(row["repo"], row["before"])
    args.reports.mkdir(parents=True, exist_ok=True)
    found = {}
    for repo, commit in commits.items():
        report = args.reports / f"{commit}.json"
        if not report.exists():
            tree = check_out(args.clones, repo, commit, args.cache)
            run([COCOA, "scan", tree, "--format=json", "--no-config", "-q", "-o", report])
        findings = json.loads(report.read_bytes())["findings"]
        found[repo] = {key_of(repo, each): each for each in findings if each["status"] == "open"}
    return found


def draws(found: dict[str, dict[Key, Finding]]) -> dict[str, list[Key]]:
    def first(repo: str, count: int) -> list[Key]:
        return sorted(found[repo], key=lambda key: lot(key, repo))[:count]

    pool = [key for repo in found for key in first(repo, MOST_FROM_ONE)]
    mixed = sorted(pool, key=lambda key: lot(key, "all"))[:SAMPLE_SIZE]
    drawn = {"all": mixed}
    for level in ("high", "medium", "low"):
        drawn[f"of those, {level} confidence"] = [key for key in mixed if found[key[0]][key]["confidence"] == level]
    return drawn | {repo: first(repo, CLOSER_SIZE) for repo in CLOSER_LOOK}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("clones", type=Path, metavar="CLONES")
    parser.add_argument("reports", type=Path, metavar="REPORTS",
                        help="a folder for the trees' reports; those that are in it are not made again")
    parser.add_argument("--cache", type=Path, default=Path.home() / ".cache/cocoa-cves",
                        help="where the trees are kept (default ~/.cache/cocoa-cves)")
    found = findings_by_repo(parser.parse_args())
    verdicts = {(row["repo"], row["task"], row["sink"], row["handover"]): row["verdict"]
                for row in read_rows("sampled.tsv")}
    table = [["draw", "findings", "drawn", "real", "false", "not judged"]]
    unjudged: set[Key] = set()
    for name, keys in draws(found).items():
        unjudged.update(key for key in keys if key not in verdicts)
        tally = Counter(verdicts.get(key, "not judged") for key in keys)
        table.append([name, str(len(found[name])) if name in found else "", str(len(keys)),
                      *(str(tally[verdict]) for verdict in ("real", "false", "not judged"))])
    for key in sorted(unjudged):
        print("not judged yet:", *key)
    print_table(table)


if __name__ == "__main__":
    main()
