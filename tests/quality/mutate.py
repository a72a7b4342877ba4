"""Breaks a scratch copy of the library in one way after another, and shows which ordinary test catches each.

usage: mutate.py [WORD...]     only the breaks whose description holds one of the words

Stored answers do not count. They catch any change, but would bless a fault that was there from the start.
"""

from __future__ import annotations

import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from breaks import BREAKS, Break

PROJECT = Path(__file__).resolve().parents[2]
NO_HASHES = [
    "--test-suite-exclude=long",
    "--test-case-exclude=format 1:*",
    "--abort-after=1",
]
TIME_LIMIT = 1200  # seconds, in case a break makes a test loop


class Scratch:
    def __init__(self, root: Path) -> None:
        self.root, self.build = root, root / "build"
        for folder in "cmake", "docs", "include", "lib", "tests":
            shutil.copytree(PROJECT / folder, root / folder)
        for file in filter(Path.is_file, PROJECT.iterdir()):
            shutil.copy(file, root)
        options = ["-DCMAKE_BUILD_TYPE=Release", "-DGRAND_BUILD_BENCH=OFF", "-DGRAND_BUILD_FORTRAN=OFF"]
        self.cmake("-S", ".", "-B", "build", "-G", "Ninja", *options)

    def run(self, *command: str) -> subprocess.CompletedProcess[str]:
        return subprocess.run(command, cwd=self.root, capture_output=True, text=True, timeout=TIME_LIMIT)

    def cmake(self, *arguments: str) -> None:
        result = self.run("cmake", *arguments)
        if result.returncode != 0:
            sys.exit(result.stdout + result.stderr)

    def failure_of(self, test: str) -> str | None:
        """Builds and runs one part of the ordinary suite. Returns what failed first."""
        if test == "audit":
            self.cmake("--build", "build", "--target", "grand-print-tables")
            result = self.run(
                "ctest", "--test-dir", "build", "-R", "^quality.audit$", "-V", "--no-tests=error"
            )
            pattern = r"FAILED: it is not true that (.*)"
        else:
            self.cmake("--build", "build", "--target", f"test-{test}")
            result = self.run(f"build/tests/{test}/test-{test}", *NO_HASHES)
            pattern = r"TEST CASE: +(.*)"
        if result.returncode == 0:
            return None
        found = re.search(pattern, result.stdout)
        if not found:
            sys.exit(f"{test} failed without a verdict:\n{result.stdout}{result.stderr}")
        return f"{test}: {found[1]}"

    def catcher_of(self, fault: Break) -> str | None:
        path = self.root / fault.file
        original = path.read_text()
        path.write_text(original.replace(fault.old, fault.new))
        failure = self.failure_of(fault.test)
        path.write_text(original)
        return failure


def main() -> None:
    chosen = [each for each in BREAKS if any(word in each.what for word in sys.argv[1:] or [""])]
    if not chosen:
        sys.exit(__doc__)
    if stale := [each.what for each in chosen if (PROJECT / each.file).read_text().count(each.old) != 1]:
        sys.exit(f"the code has changed; in breaks.py, mend {stale}")

    with tempfile.TemporaryDirectory() as root:
        scratch = Scratch(Path(root))
        for test in sorted({each.test for each in chosen}):
            if failure := scratch.failure_of(test):
                sys.exit(f"the unbroken library fails {failure}")
        missed = 0
        for each in chosen:
            catcher = scratch.catcher_of(each)
            missed += catcher is None
            print(f"{each.what}\n    {catcher or 'NOT CAUGHT'}", flush=True)
    print(f"{len(chosen) - missed} caught, {missed} missed")
    sys.exit(missed != 0)


if __name__ == "__main__":
    main()
