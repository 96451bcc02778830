"""The files of a repository at one commit, read from a clone and kept in a cache."""

import os
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path, PurePosixPath

# Media, fonts, archives, translations and browser code: most of the bytes, and none that cocoa reads.
SKIPPED_ENDINGS = frozenset(
    ".png .jpg .jpeg .gif .svg .ico .webp .ttf .otf .woff .woff2 .eot .js .map .css .mo .po .z .gz "
    ".zip .pdf .mp3 .mp4".split()
)


def git_folder(clones: Path, repository: str) -> Path:
    folder = clones / repository.replace("/", "+")
    return folder / "repo" if (folder / "repo").is_dir() else folder


def regular_files(clone: Path, commit: str) -> Iterator[tuple[PurePosixPath, str]]:
    """The path and the blob of each file that is wanted."""
    listing = subprocess.run(["git", "-C", clone, "ls-tree", "-r", "-z", commit], capture_output=True)
    if listing.returncode != 0:
        sys.exit(f"{clone} is no clone that holds commit {commit}")
    for record in filter(None, os.fsdecode(listing.stdout).split("\0")):
        description, _, name = record.partition("\t")
        mode, _, blob = description.split()
        path = PurePosixPath(name)
        # A file that is committed is part of the program, even if it is listed to be ignored.
        is_wanted = path.suffix.lower() not in SKIPPED_ENDINGS and path.name != ".gitignore"
        if mode.startswith("100") and is_wanted and ".." not in path.parts:
            yield path, blob


def check_out(clones: Path, repository: str, commit: str, cache: Path) -> Path:
    """Blobs that a partial clone lacks are left out; `git archive` would stop at the first."""
    tree = cache / commit
    if tree.is_dir():
        return tree
    clone = git_folder(clones, repository)
    files = list(regular_files(clone, commit))
    unfinished = cache / f"{commit}.unfinished"
    unfinished.mkdir(parents=True, exist_ok=True)
    command: list[str | Path] = ["git", "-C", clone, "cat-file", "--batch"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as git:
        assert git.stdin is not None and git.stdout is not None
        for path, blob in files:
            git.stdin.write(f"{blob}\n".encode())
            git.stdin.flush()
            size = git.stdout.readline().split()[-1]
            if size.isdigit():
                (unfinished / path).parent.mkdir(parents=True, exist_ok=True)
                (unfinished / path).write_bytes(git.stdout.read(int(size)))
                git.stdout.readline()
    return unfinished.rename(tree)
