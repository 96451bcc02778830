"""Time, memory and size on large programs, as ratios within one run."""

import os
import shutil
import sys
from pathlib import Path

import applications
from checkouts import check_out
from cves import read_rows
from measure import COCOA, Command, Run, encrypt, in_turn, print_table, run

HERE = Path(__file__).resolve().parent
SMALL_FILE = HERE.parent / "examples/bookshop/admin/covers.php"
COPIES = 10
MEGABYTE = 1e6


def scan(source: Path, *flags: str) -> Command:
    return [COCOA, "scan", source, "--format", "json", "--timings", *flags]


def baseline(tree: Path, scratch: Path) -> Command:
    listing = scratch / "files.txt"
    listing.write_text("".join(f"{file}\n" for file in applications.php_files(tree)))
    return ["php", "-d", "memory_limit=-1", HERE / "baseline.php", listing]


def java_baseline(tree: Path, scratch: Path) -> Command:
    listing = scratch / f"{tree.name}.txt"
    listing.write_text("".join(f"{file}\n" for file in applications.source_files(tree, ".java")))
    run(["javac", "-d", scratch, HERE / "Baseline.java"])
    return ["java", "-cp", scratch, "Baseline", listing]


def cve_trees(clones: Path) -> dict[str, Path]:
    """One tree of each repository, if it is large enough for start-up not to count."""
    commits = {row["repo"]: row["before"] for row in read_rows("cves.tsv")}
    cache = applications.checkouts_folder()
    trees = {name: check_out(clones, name, commit, cache) for name, commit in commits.items()}
    return {name: tree for name, tree in trees.items() if applications.source_bytes(tree) > MEGABYTE}


def copies_of(tree: Path, scratch: Path) -> Path:
    """Each copy is in a folder of another name. The names in the code stay as they are."""
    for number in range(COPIES):
        shutil.copytree(tree, scratch / "copies" / f"site{number}", symlinks=True)
    return scratch / "copies"


def findings(report: Run) -> list[object]:
    return list(report.json()["findings"])


def print_stages(encrypted: Run, plain: Run) -> None:
    rows = [["stage of WordPress", "encrypted, s", "plain, s"]]
    for stage in encrypted.stages | plain.stages:
        spent = (r.stages.get(stage) for r in (encrypted, plain))
        rows.append([stage, *("" if s is None else f"{s:.3f}" for s in spent)])
    print_table(rows)


def target(what: str, value: float, limit: float) -> list[str]:
    return [what, f"{value:.2f}", f"{limit:g}", "met" if value <= limit else "MISSED"]


def measure_speed(folder: Path, repeat: int, scratch: Path, clones: Path | None,
                  java: list[Path]) -> None:
    trees = {name: applications.get(name, folder) for name in applications.NAMES}
    trees |= cve_trees(clones) if clones else {}
    trees |= {tree.name: tree for tree in java}
    sizes = {name: applications.source_bytes(tree) for name, tree in trees.items()}
    wordpress = trees["wordpress"]
    print(f"Medians of {repeat} runs on {len(os.sched_getaffinity(0))} cores.\n", flush=True)

    scans = {name: scan(tree) for name, tree in trees.items()}
    scans["wordpress, ten copies"] = scan(copies_of(wordpress, scratch))
    scans["wordpress, one core"] = scan(wordpress, "--jobs", "1")
    parsers = {"wordpress, PHP's parser": baseline(wordpress, scratch)}
    parsers |= {f"{tree.name}, javac's parser": java_baseline(tree, scratch) for tree in java}
    runs = in_turn(parsers | scans, repeat)
    # The cost of encryption is smaller than the noise in a few runs.
    encrypted, plain = in_turn(
        {"encrypted": scan(wordpress), "plain": scan(wordpress, "--no-encryption")}, 4 * repeat
    ).values()
    small = in_turn({"cocoa": scan(SMALL_FILE), "php": ["php", "-r", ""]}, 10 * repeat)
    index_bytes = encrypt(wordpress, scratch)[0].stat().st_size

    rows = [["run", "source, MB", "time, s", "peak memory, MB", "findings"]]
    for name, spent in runs.items():
        size = f"{sizes[name] / MEGABYTE:.1f}" if name in sizes else ""
        found = str(len(findings(spent))) if name in scans else ""
        rows.append([name, size, f"{spent.seconds:.3f}", f"{spent.peak_bytes / MEGABYTE:.0f}", found])
    rows.append(["one small file", "", f"{small['cocoa'].seconds:.4f}", "", ""])
    rows.append(["php -r ''", "", f"{small['php'].seconds:.4f}", "", ""])
    print_table(rows)

    one, ten = runs["wordpress"], runs["wordpress, ten copies"]
    print_stages(encrypted, plain)
    pace = {name: runs[name].seconds / size for name, size in sizes.items()}
    print_table([
        ["target", "measured", "at most", ""],
        target("WordPress / PHP's parser", one.seconds / runs["wordpress, PHP's parser"].seconds, 4),
        target("encrypted / plain", encrypted.seconds / plain.seconds, 1.1),
        target("two cores / one", one.seconds / runs["wordpress, one core"].seconds, 1 / 1.6),
        target("index / source", index_bytes / sizes["wordpress"], 1.5),
        target("one small file / php -r ''", small["cocoa"].seconds / small["php"].seconds, 3),
        *(target(f"{name} / WordPress, time per byte", pace[name] / pace["wordpress"], 2)
          for name in trees if name != "wordpress"),
        *(target(f"{tree.name} / javac's parser",
                 runs[tree.name].seconds / runs[f"{tree.name}, javac's parser"].seconds, 1)
          for tree in java),
        *(target(f"{name}, (peak memory - 100 MB) / source",
                 (runs[name].peak_bytes - 100 * MEGABYTE) / size, 25) for name, size in sizes.items()),
        target("ten copies / one, time", ten.seconds / one.seconds, 12),
        target("ten copies / one, memory", ten.peak_bytes / one.peak_bytes, 12),
    ])

    print(f"Ten copies give {len(findings(ten))} findings, and one gives {len(findings(one))}.")
    others = {f"--jobs {n}": run(scan(wordpress, "--jobs", str(n))) for n in (1, 2, 3, 8)}
    others["--no-encryption"] = plain
    if different := [flag for flag, other in others.items() if findings(other) != findings(one)]:
        sys.exit(f"The findings differ with {', '.join(different)}.")
    print(f"The findings are the same with {', '.join(others)}.")
