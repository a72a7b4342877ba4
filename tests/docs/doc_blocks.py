"""Keeps the C++, C and Fortran blocks of README.md and the pages under docs true.

A block is either a whole program, which the build extracts, compiles and runs, or an excerpt of a program in
docs/examples. An excerpt is consecutive lines, whatever their indentation; a line "// ..." skips ahead.

    doc_blocks.py extract ROOT DIRECTORY   writes the whole programs there, and prints their paths
    doc_blocks.py check ROOT               fails if another block is no excerpt
"""

import re
import sys
import textwrap
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

SUFFIXES = {"cpp": ".cpp", "c++": ".cpp", "cxx": ".cpp", "c": ".c", "fortran": ".f90", "f90": ".f90"}
FENCE = re.compile(r"^[ \t]*```([^\n]*)\n(.*?)^[ \t]*```", re.MULTILINE | re.DOTALL)
PROGRAM = re.compile(r"^(int main\(|program \w)", re.MULTILINE)
GAPS = {"// ...", "/* ... */", "! ..."}


class Block(NamedTuple):
    page: Path
    line: int
    suffix: str
    code: str


def pages(root: Path) -> list[Path]:
    return [*root.glob("README.md"), *root.glob("docs/README.md"), *sorted(root.glob("docs/*/*.md"))]


def blocks(root: Path) -> Iterator[Block]:
    for page in pages(root):
        text = page.read_text(encoding="utf-8")
        for fence in FENCE.finditer(text):
            if suffix := SUFFIXES.get(fence[1].strip().lower()):
                yield Block(page, text.count("\n", 0, fence.start()) + 1, suffix, textwrap.dedent(fence[2]))


def lines_of(code: str) -> list[str]:
    return [line.strip() for line in code.splitlines() if line.strip()]


def is_excerpt(code: str, program: str) -> bool:
    pattern = "".join(r"(?:.*\n)*?" if line in GAPS else re.escape(line) + "\n" for line in lines_of(code))
    return re.search("^" + pattern, "\n".join(lines_of(program)) + "\n", re.MULTILINE) is not None


def extract(root: Path, directory: Path) -> None:
    directory.mkdir(parents=True, exist_ok=True)
    programs = [block for block in blocks(root) if PROGRAM.search(block.code)]
    for index, block in enumerate(programs):
        number = sum(earlier.page == block.page for earlier in programs[:index]) + 1
        page = "-".join(block.page.relative_to(root).with_suffix("").parts[-2:]).lower()
        file = directory / f"{page}-{number}{block.suffix}"
        if not file.exists() or file.read_text(encoding="utf-8") != block.code:  # or it would be built again
            file.write_text(block.code, encoding="utf-8")
        print(file)


def check(root: Path) -> bool:
    passed = failed = 0
    for block in blocks(root):
        programs = (file.read_text(encoding="utf-8") for file in root.glob(f"docs/examples/*{block.suffix}"))
        if PROGRAM.search(block.code) or any(is_excerpt(block.code, program) for program in programs):
            passed += 1
        else:
            failed += 1
            print(
                f"{block.page}:{block.line}: neither a whole program nor an excerpt of one in docs/examples"
            )
    print(f"{passed} passed, {failed} failed")
    return passed > 0 and failed == 0


if __name__ == "__main__":
    if len(sys.argv) == 4 and sys.argv[1] == "extract":
        extract(Path(sys.argv[2]), Path(sys.argv[3]))
    elif len(sys.argv) == 3 and sys.argv[1] == "check":
        sys.exit(0 if check(Path(sys.argv[2])) else 1)
    else:
        sys.exit(__doc__)
