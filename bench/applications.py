"""Large real PHP programs, from Debian's packages. They are unpacked, never installed or run."""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

NAMES = ("wordpress", "mediawiki", "phpmyadmin", "dokuwiki", "cacti")


def default_folder() -> Path:
    return Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache", "cocoa-bench")


def checkouts_folder() -> Path:
    return default_folder().with_name("cocoa-cves")


def get(name: str, folder: Path) -> Path:
    """`folder`/`name`, downloaded if it is not there yet."""
    tree = folder / name
    if not tree.exists():
        print(f"bench: downloading {name} into {tree}", file=sys.stderr)
        folder.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=folder) as scratch:
            if subprocess.run(["apt-get", "-qq", "download", name], cwd=scratch).returncode != 0:
                sys.exit(f"could not download {name}: run apt-get update, or put its code in {tree}")
            unpacked = Path(scratch, name)
            subprocess.run(["dpkg", "-x", next(Path(scratch).glob("*.deb")), unpacked], check=True)
            unpacked.rename(tree)
    return tree


def php_files(tree: Path) -> list[Path]:
    files = sorted(f for f in tree.rglob("*.php") if f.is_file() and not f.is_symlink())
    if not files:
        sys.exit(f"{tree} holds no PHP")
    return files


def source_files(tree: Path, *endings: str) -> list[Path]:
    return sorted(f for f in tree.rglob("*") if f.suffix in endings and f.is_file() and not f.is_symlink())


def source_bytes(tree: Path) -> int:
    """Of code and of templates, in either language."""
    endings = (".php", ".inc", ".phtml", ".ctp", ".tpl", ".twig", ".java", ".jsp")
    return sum(file.stat().st_size for file in source_files(tree, *endings))


def php_bytes(tree: Path) -> int:
    return sum(file.stat().st_size for file in php_files(tree))
