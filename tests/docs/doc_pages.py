"""Checks that every relative link of the manual leads to a file and a heading, and that the guide is short.

Usage: doc_pages.py ROOT
"""

import re
import sys
from collections.abc import Iterator
from pathlib import Path

from doc_blocks import FENCE, pages

GUIDE_WORDS = 9000
LINK = re.compile(r"\]\(([^)\s]+)\)")
HEADING = re.compile(r"^#+ (.*)", re.MULTILINE)
INLINE_CODE = re.compile(r"`[^`]*`")


def prose(page: Path) -> str:
    return FENCE.sub("", page.read_text(encoding="utf-8"))


def anchors(page: Path) -> set[str]:
    """GitHub's names for the headings: lower case, without punctuation, and with a hyphen for each space."""
    return {re.sub(r"[^\w -]", "", text.lower()).replace(" ", "-") for text in HEADING.findall(prose(page))}


def link_faults(page: Path) -> Iterator[str]:
    for link in LINK.findall(INLINE_CODE.sub("", prose(page))):
        if "://" in link:
            continue
        path, _, anchor = link.partition("#")
        target = page.parent / path if path else page
        if not target.exists():
            yield f"{page}: {link} leads to no file"
        elif anchor and anchor not in anchors(target):
            yield f"{page}: {link} leads to no heading"


def faults(root: Path) -> Iterator[str]:
    for page in pages(root):
        yield from link_faults(page)
    words = sum(len(page.read_text(encoding="utf-8").split()) for page in root.glob("docs/guide/*.md"))
    if not 0 < words <= GUIDE_WORDS:
        yield f"docs/guide has {words} words, and must have from 1 to {GUIDE_WORDS}"


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    sys.exit("\n".join(faults(Path(sys.argv[1]))) or 0)
