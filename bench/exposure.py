"""What grants open, and that the source gate changes no finding.

  exposure.py TREE...    compares the findings of gated grants with those of a plain scan
"""

import sys
import tempfile
from pathlib import Path

import applications
from measure import COCOA, encrypt, print_table, run

PROGRAMS = ("wordpress", "cacti", "phpmyadmin")
GRANTS: dict[str, list[str]] = {
    "xss": ["--task", "xss"], "sqli": ["--task", "sqli"], "default": []}
# The most percent of its entries that a task may open.
TARGETS = {("wordpress", "xss"): 20, ("wordpress", "sqli"): 12,
           ("cacti", "xss"): 30, ("cacti", "sqli"): 30}


def grant_row(index: Path, key: Path, flags: list[str]) -> tuple[float, list[str]]:
    """The opened percentage, and the cells that describe the grant."""
    grant = index.with_suffix(".grant")
    shown = []
    for gate in ("--no-gate",), ():
        run([COCOA, "authorise", index, "--key", key, "-o", grant, *flags, *gate])
        shown.append(run([COCOA, "exposure", index, "--grant", grant, "--format", "json"]).json())
    ungated, gated = shown
    entries = gated["entries"]
    return 100 * gated["opened"] / entries, [
        f"{entries:,}", f"{gated['opened'] / entries:.1%}", f"{gated['closed'] / entries:.1%}",
        f"{ungated['opened'] / entries:.1%}", f"{grant.stat().st_size / 1e6:.1f}"]


def measure_exposure(folder: Path, scratch: Path) -> None:
    rows = [["program", "tasks", "entries", "opened", "seen but closed", "with --no-gate",
             "grant, MB", "target"]]
    for program in PROGRAMS:
        index, key = encrypt(applications.get(program, folder), scratch)
        for name, flags in GRANTS.items():
            percent, cells = grant_row(index, key, flags)
            most = TARGETS.get((program, name))
            verdict = "" if most is None else f"{most}%: {'met' if percent <= most else 'MISSED'}"
            rows.append([program, name, *cells, verdict])
    print_table(rows)


def gate_keeps_findings(tree: Path, scratch: Path) -> bool:
    """A plain scan makes no grant. The other side takes the four steps, as an owner would."""
    index, key = encrypt(tree, scratch)
    grant, result = scratch / "bench.grant", scratch / "bench.result"
    run([COCOA, "authorise", index, "--key", key, "-o", grant])
    run([COCOA, "analyse", index, "--grant", grant, "-o", result])
    gated = run([COCOA, "reveal", index, result, "--key", key, "--format", "json"]).json()
    plain = run([COCOA, "scan", tree, "--no-encryption", "--format", "json"]).json()
    is_same = all(gated[part] == plain[part] for part in ("findings", "omissions"))
    print(f"{tree}: {len(plain['findings'])} findings, {'the same' if is_same else 'DIFFERENT'}",
          flush=True)
    return is_same


def main() -> None:
    if len(sys.argv) < 2 or sys.argv[1].startswith("-"):
        sys.exit(__doc__)
    with tempfile.TemporaryDirectory() as scratch:
        verdicts = [gate_keeps_findings(Path(tree), Path(scratch)) for tree in sys.argv[1:]]
    print(f"{sum(verdicts)} of {len(verdicts)} trees give the same findings")
    sys.exit(0 if all(verdicts) else 1)


if __name__ == "__main__":
    main()
