"""Measures cocoa, and prints tables in Markdown.

  speed [FOLDER]     time, memory and index size on five large programs, against the targets
                     with --clones also on the CVE trees, and with --java on large Java programs
  cves CLONES        the CVEs that are found in real applications, and gone after their fix
  exposure [FOLDER]  the share of an index that each task opens
  accuracy DATA      precision and recall on SARD, the paper's seven applications and tests/cases
  soundness          the flows that PHP shows in random programs, and how many cocoa misses
  schemes DATA       time and index size without encryption, with flow and with ore
  defences           PHP's own string functions against their models
  service            whether the service answers while it handles a 1 GB index

FOLDER holds one folder for each program, and missing ones are downloaded into it. It defaults
to ~/.cache/cocoa-bench. DATA is Tests/ of github.com/iberiam/CoCoA at commit 0657218.
CLONES holds a clone of each repository in bench/labels/cves.tsv, as OWNER+NAME.
The variable COCOA names another program to measure.
"""

import argparse
import subprocess
import sys
import tempfile
from pathlib import Path

import applications
import service
from cves import measure_cves
from defences import measure_defences
from exposure import measure_exposure
from measure import COCOA, Command, encrypt, in_turn, print_table
from soundness import measure_soundness
from speed import HERE, measure_speed, scan

SUITES = ("speed", "cves", "exposure", "accuracy", "soundness", "schemes", "defences", "service")
SCHEMES = ("flow", "ore")


def measure_accuracy(data: Path, flags: list[str]) -> None:
    suites = {"cases": HERE.parent / "tests/cases", "apps": data / "WebApps", "sard": data}
    for suite, folder in suites.items():
        command: Command = [sys.executable, HERE / "score.py", suite, folder, "--cocoa", COCOA]
        if subprocess.run([*command, *(f"--flag={flag}" for flag in flags)]).returncode != 0:
            sys.exit(f"could not score {folder}")


def measure_schemes(data: Path, repeat: int, scratch: Path) -> None:
    """With the task `xss` alone, as in the paper."""
    table: dict[str, list[float]] = {}
    for app in sorted(filter(Path.is_dir, (data / "WebApps").iterdir())):
        scans = {"plain": scan(app, "--task", "xss", "--no-encryption")}
        scans |= {scheme: scan(app, "--task", "xss", "--scheme", scheme) for scheme in SCHEMES}
        table[app.name] = [
            *(spent.seconds * 1000 for spent in in_turn(scans, repeat).values()),
            applications.php_bytes(app) / 1000,
            *(encrypt(app, scratch, "--scheme", s)[0].stat().st_size / 1000 for s in SCHEMES),
        ]
    table["total"] = [sum(column) for column in zip(*table.values())]
    print_table([
        ["application", "plain, ms", "flow, ms", "ore, ms", "PHP, kB", "flow, kB", "ore, kB"],
        *([name, *(f"{value:,.0f}" for value in values)] for name, values in table.items()),
    ])


def main() -> None:
    parser = argparse.ArgumentParser(
        "./dev bench", description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("words", nargs="*", metavar="[SUITE] [FOLDER]")
    parser.add_argument("--repeat", type=int, default=5, help="runs for each median (default 5)")
    parser.add_argument("--flag", action="append", default=[],
                        help="accuracy: passed to cocoa, as in --flag=--scheme=ore")
    parser.add_argument("--clones", type=Path, help="speed: the CLONES folder")
    parser.add_argument("--java", type=Path, action="append", default=[],
                        help="speed: a large Java program; give it once for each")
    args = parser.parse_intermixed_args()
    suite = args.words.pop(0) if args.words and args.words[0] in SUITES else "speed"
    if len(args.words) > 1 or args.repeat < 1:
        parser.error("give one suite, one folder, and a --repeat of at least 1")
    folder = Path(args.words[0]).resolve() if args.words else applications.default_folder()
    if args.words and not folder.is_dir():
        parser.error(f"{args.words[0]} is neither a suite nor a folder")
    if suite == "cves" and not args.words:
        parser.error("cves needs the CLONES folder; see --help")
    if suite in ("accuracy", "schemes") and not (folder / "WebApps").is_dir():
        parser.error(f"{suite} needs the DATA folder, which holds WebApps; see --help")

    with tempfile.TemporaryDirectory() as scratch:
        if suite == "speed":
            measure_speed(folder, args.repeat, Path(scratch), args.clones, args.java)
        elif suite == "cves":
            measure_cves(folder, [], applications.checkouts_folder())
        elif suite == "defences":
            sys.exit(0 if measure_defences(Path(scratch)) else 1)
        elif suite == "service":
            sys.exit(service.main([scratch]))
        elif suite == "exposure":
            measure_exposure(folder, Path(scratch))
        elif suite == "accuracy":
            measure_accuracy(folder, args.flag)
        elif suite == "soundness":
            measure_soundness(Path(scratch))
        else:
            measure_schemes(folder, args.repeat, Path(scratch))


if __name__ == "__main__":
    main()
