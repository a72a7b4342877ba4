"""Breaks a copy of the library in one way after another, and shows which ordinary test catches each.

usage: mutate.py [WORD...]     only the breaks whose description holds one of the words
       mutate.py --check       plants nothing, and only checks that every fault still fits the source

Stored answers do not count. They catch any change, but would bless a fault that was there from the start.
"""

from __future__ import annotations

import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from fnmatch import filter as matching
from pathlib import Path

from breaks import BREAKS
from composition_breaks import COMPOSITION_BREAKS
from draws_breaks import DRAWS_BREAKS
from fault import Break, Test
from formula_breaks import FORMULA_BREAKS
from law_breaks import LAW_BREAKS
from sobol_breaks import SOBOL_BREAKS

PROJECT = Path(__file__).resolve().parents[2]
TIME_LIMIT = 1200  # seconds, in case a break makes a test loop


class Scratch:
    def __init__(self, root: Path) -> None:
        self.root, self.build = root, root / "build"

    def copy_project(self) -> None:
        for folder in "cmake", "docs", "include", "lib", "tests":
            shutil.copytree(PROJECT / folder, self.root / folder)
        for file in filter(Path.is_file, PROJECT.iterdir()):
            shutil.copy(file, self.root)
        options = ["-DCMAKE_BUILD_TYPE=Release", "-DGRAND_BUILD_BENCH=OFF", "-DGRAND_BUILD_FORTRAN=OFF"]
        self.cmake("-S", ".", "-B", "build", "-G", "Ninja", *options)

    def run(self, *command: str, isa: str = "") -> subprocess.CompletedProcess[str]:
        environment = {**os.environ, "GRAND_ISA": isa}
        return subprocess.run(
            command, cwd=self.root, env=environment, capture_output=True, text=True, timeout=TIME_LIMIT
        )

    def cmake(self, *arguments: str) -> None:
        result = self.run("cmake", *arguments)
        if result.returncode != 0:
            sys.exit(result.stdout + result.stderr)

    def failure_of(self, test: Test) -> str | None:
        """Builds and runs one part of the ordinary suite. Returns what failed first."""
        if test.program.startswith("audit"):
            self.cmake("--build", "build", "--target", "grand-print-tables")
            result = self.run(
                "ctest", "--test-dir", "build", "-R", f"^quality.{test.program}$", "-V", "--no-tests=error"
            )
            pattern = r"FAILED: (it is not true that .*)"
        else:
            self.cmake("--build", "build", "--target", f"test-{test.program}")
            (program,) = self.build.glob(f"tests/*/test-{test.program}")
            only = f"--test-case={test.cases}", "--test-suite-exclude=long", "--abort-after=1"
            result = self.run(str(program), *only, isa=test.isa)
            if re.search(r"test cases: +0 ", result.stdout):
                sys.exit(f"no case of test-{test.program} is named {test.cases}")
            pattern = r"TEST CASE: +(.*)"
        if result.returncode == 0:
            return None
        found = re.search(pattern, result.stdout)
        if not found:
            sys.exit(f"{test.program} failed without a verdict:\n{result.stdout}{result.stderr}")
        return f"{test.program}: {found[1]}"

    @contextmanager
    def planted(self, fault: Break) -> Iterator[None]:
        """Ninja would compile all that includes the file twice. So the file keeps its time, and the objects
        that are to get the fault are set aside, to be compiled afresh and then put back."""
        path = self.root / fault.file
        original, status = path.read_text(), path.stat()
        named = [each for source in fault.compiled for each in self.objects_of(source)]
        objects = named or self.objects_that_read(path)

        def write(text: str) -> None:
            path.write_text(text)
            os.utime(path, ns=(status.st_atime_ns, status.st_mtime_ns))

        write(original.replace(fault.old, fault.new))
        kept = [each.rename(each.with_suffix(".kept")) for each in objects]
        try:
            yield
        finally:
            write(original)
            for each in kept:
                each.replace(each.with_suffix(".o"))
            (self.build / "libgrand_internal.a").unlink(
                missing_ok=True
            )  # so that every program is linked again

    def objects_of(self, source: str) -> list[Path]:
        if source.startswith("lib/"):
            found = list(self.build.glob(f"CMakeFiles/grand_objects.dir/{source}.o"))
        else:
            found = list(self.build.glob(f"{Path(source).parent}/CMakeFiles/*.dir/{Path(source).name}.o"))
        if not found:
            sys.exit(f"nothing was compiled from {source}")
        return found

    def objects_that_read(self, path: Path) -> list[Path]:
        """Ninja lists each object on a line of its own, and under it the files that the compiler read."""
        found = []
        for record in self.run("ninja", "-C", "build", "-t", "deps").stdout.strip().split("\n\n"):
            heading, *read = record.splitlines()
            if any(os.path.normpath(self.build / file.strip()) == str(path) for file in read):
                found.append(self.build / heading.split(":")[0])
        if not found:
            sys.exit(f"nothing was compiled from {path}")
        return found

    def count_missed(self, faults: Sequence[Break]) -> int:
        for test in sorted({each.test for each in faults}):
            if failure := self.failure_of(test):
                sys.exit(f"the unbroken library fails {failure}")
        missed = 0
        for each in faults:
            with self.planted(each):
                catcher = self.failure_of(each.test)
            missed += catcher is None
            print(f"{each.what}\n    {catcher or 'NOT CAUGHT'}", flush=True)
        return missed


def case_names() -> list[str]:
    sources = (file.read_text() for file in PROJECT.glob("tests/*/*.cpp"))
    return [name for text in sources for name in re.findall(r'TEST_CASE\w*\(\s*"([^"]*)"', text)]


def misfits_of(fault: Break, cases: Sequence[str]) -> Iterator[str]:
    """The ways in which the source has moved on from a fault."""
    missing = [file for file in (fault.file, *fault.compiled) if not (PROJECT / file).is_file()]
    yield from (f"there is no {file}" for file in missing)
    if not missing and (count := (PROJECT / fault.file).read_text().count(fault.old)) != 1:
        yield f"{fault.file} has {fault.old!r} {count} times"
    for pattern in filter(None, fault.test.cases.split(",")):
        if not matching(cases, pattern):
            yield f"no test case is named {pattern!r}"


def check(faults: Sequence[Break]) -> None:
    cases = case_names()
    if misfits := [f"{each.what}: {misfit}" for each in faults for misfit in misfits_of(each, cases)]:
        sys.exit("\n  ".join(["The code has changed. Mend these faults:", *misfits]))


def main() -> None:
    faults = [*BREAKS, *LAW_BREAKS, *DRAWS_BREAKS, *SOBOL_BREAKS, *COMPOSITION_BREAKS, *FORMULA_BREAKS]
    if sys.argv[1:] == ["--check"]:
        check(faults)
        print(f"all {len(faults)} faults fit the source")
        return
    chosen = [each for each in faults if any(word in each.what for word in sys.argv[1:] or [""])]
    if not chosen:
        sys.exit(__doc__)
    check(chosen)
    with tempfile.TemporaryDirectory() as root:
        scratch = Scratch(Path(root).resolve())
        scratch.copy_project()
        missed = scratch.count_missed(chosen)
    print(f"{len(chosen) - missed} caught, {missed} missed")
    sys.exit(missed != 0)


if __name__ == "__main__":
    main()
