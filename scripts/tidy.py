"""tidy.py TREE JOBS FOLDER... runs clang-tidy on the units that TREE compiles from those folders.

TREE is a unity build, so the headers of the libraries are parsed once for each target.
"""

import json
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path


def units_of(tree: Path, folders: list[str]) -> list[Path]:
    commands = json.loads((tree / "compile_commands.json").read_text())
    roots = [base / folder for folder in folders for base in (tree, Path.cwd())]
    units = {Path(command["file"]).resolve() for command in commands}
    return sorted(
        unit
        for unit in units
        # Whatever else is in the tree was generated or downloaded.
        if (unit.parent.name == "Unity" or not unit.is_relative_to(tree))
        and any(unit.is_relative_to(root) for root in roots)
    )


def is_clean(tree: Path, unit: Path) -> bool:
    command = ["clang-tidy-14", "--quiet", "-p", str(tree), str(unit)]
    run = subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
    if run.returncode != 0:
        print(run.stdout, flush=True)
    return run.returncode == 0


def main() -> int:
    tree = Path(sys.argv[1]).resolve()
    units = units_of(tree, sys.argv[3:])
    with ThreadPoolExecutor(int(sys.argv[2])) as pool:
        clean = sum(pool.map(lambda unit: is_clean(tree, unit), units))
    print(f"clang-tidy: {clean} of {len(units)} units are clean")
    return 0 if clean == len(units) else 1


if __name__ == "__main__":
    sys.exit(main())
