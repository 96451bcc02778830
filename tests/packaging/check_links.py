"""check_links.py FOLDER fails if a link in its Markdown leads to no file or heading inside it."""

import re
import sys
from collections.abc import Iterator
from pathlib import Path
from urllib.parse import unquote


def without_blocks(page: Path) -> str:
    return re.sub(r"(?ms)^```.*?^```", "", page.read_text())


def anchors_of(page: Path) -> set[str]:
    headings = re.findall(r"(?m)^#+ (.*)$", without_blocks(page))
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def faults_of(page: Path, folder: Path) -> Iterator[str]:
    prose = re.sub(r"`[^`\n]*`", "", without_blocks(page))
    for link in re.findall(r"\]\((?![a-z]+:)([^)\s]+)\)", prose):
        path, _, anchor = unquote(link).partition("#")
        target = (page.parent / path).resolve() if path else page
        if not target.is_relative_to(folder) or not target.exists():
            yield f"{page.relative_to(folder)}: {link} leads outside the package"
        elif anchor and anchor not in anchors_of(target):
            yield f"{page.relative_to(folder)}: {link} names no heading"


def main() -> None:
    folder = Path(sys.argv[1]).resolve()
    pages = sorted(folder.rglob("*.md"))
    faults = [fault for page in pages for fault in faults_of(page, folder)]
    if faults or not pages:
        sys.exit("\n".join(faults) or f"{folder} has no pages")


if __name__ == "__main__":
    main()
