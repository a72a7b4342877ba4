"""Breaks a copy of the library in one way after another, and shows which ordinary test catches each.

Stored answers do not count. They catch any change, but would bless a fault that was there from the start.
"""

from __future__ import annotations

import argparse
import filecmp
import os
import re
import shlex
import shutil
import signal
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
LIBRARY = "libgrand_internal.a"
TIME_LIMIT = 60  # CPU seconds, in case a fault makes a test loop


def sources_in(root: Path) -> set[Path]:
    folders = "cmake", "docs", "include", "lib", "tests"
    paths = [*root.iterdir(), *(path for folder in folders for path in (root / folder).rglob("*"))]
    return {path.relative_to(root) for path in paths if path.is_file()}


def target_of(test: Test) -> str:
    return "grand-print-tables" if test.program.startswith("audit") else f"test-{test.program}"


class Scratch:
    """A copy of the project, and its build. Ninja builds it once. A fault is compiled into objects of its
    own, which are linked in place of the sound ones."""

    def __init__(self, root: Path) -> None:
        self.root, self.build = root, root / "build"

    def copy_project(self) -> None:
        """A file that an earlier run has left is kept if it is up to date, so that Ninja keeps its work."""
        self.build.mkdir(parents=True, exist_ok=True)
        wanted = sources_in(PROJECT)
        for file in sources_in(self.root) - wanted:
            (self.root / file).unlink()
        for file in wanted:
            copy = self.root / file
            if not copy.exists() or not filecmp.cmp(PROJECT / file, copy, shallow=False):
                copy.parent.mkdir(parents=True, exist_ok=True)
                shutil.copy(PROJECT / file, copy)
        options = "-DCMAKE_BUILD_TYPE=Release -DGRAND_BUILD_BENCH=OFF -DGRAND_BUILD_FORTRAN=OFF"
        self.output_of(f"cmake -S .. -B . -G Ninja {options}")

    def run(self, command: str, isa: str = "") -> subprocess.CompletedProcess[str]:
        environment = {**os.environ, "GRAND_ISA": isa}
        return subprocess.run(
            ["sh", "-c", command],
            cwd=self.build,
            env=environment,
            capture_output=True,
            text=True,
            errors="replace",
        )

    def output_of(self, command: str) -> str:
        result = self.run(command)
        if result.returncode != 0:
            raise RuntimeError(result.stdout + result.stderr)
        return result.stdout

    def program_of(self, test: Test) -> str:
        return self.output_of(f"ninja -t query {target_of(test)}").split("input: phony")[1].split()[0]

    def command_for(self, file: str) -> str:
        return self.output_of(f"ninja -t commands -s {file}").strip()

    def failure_of(self, test: Test) -> str | None:
        """Runs one part of the ordinary suite. Returns what failed first."""
        if test.program.startswith("audit"):
            command = f"ctest -R '^quality.{test.program}$' -FA audit-programs -V --no-tests=error"
            pattern = r"FAILED: (it is not true that .*)"
        else:
            only = shlex.quote(f"--test-case={test.cases}")
            command = f"{self.program_of(test)} {only} --test-suite-exclude=long --abort-after=1"
            pattern = r"TEST CASE: +(.*)"
        result = self.run(f"ulimit -c 0; ulimit -S -t {TIME_LIMIT}; exec {command}", test.isa)
        if re.search(r"test cases: +0 ", result.stdout):
            raise RuntimeError(f"no case of test-{test.program} is named {test.cases}")
        if result.returncode == 0:
            return None
        if result.returncode == -signal.SIGXCPU:
            return f"{test.program}: it never ends"
        if found := re.search(pattern, result.stdout):
            return f"{test.program}: {found[1]}"
        raise RuntimeError(f"{test.program} failed without a verdict:\n{result.stdout}{result.stderr}")

    @contextmanager
    def planted(self, fault: Break) -> Iterator[None]:
        """The file keeps its time, or Ninja would compile all that includes it in the next run."""
        path = self.root / fault.file
        original, status = path.read_text(), path.stat()
        path.write_text(original.replace(fault.old, fault.new))
        try:
            yield
        finally:
            path.write_text(original)
            os.utime(path, ns=(status.st_atime_ns, status.st_mtime_ns))

    def object_of(self, source: str, isa: str) -> str:
        """A file of kernels has an object for each instruction set, and only the test's is wanted."""
        if not source.startswith("lib/"):
            pattern = f"{Path(source).parent}/CMakeFiles/*.dir/{Path(source).name}.o"
        elif source.endswith("kernels.cpp") and isa not in ("", "scalar"):
            stem = re.sub(r"^lib/(kernel/|laws/)?|\.cpp$", "", source).replace("/", "_")
            pattern = f"CMakeFiles/grand_objects.dir/lib/kernels/{stem}_{isa}.cpp.o"
        else:
            pattern = f"CMakeFiles/grand_objects.dir/{source.removesuffix('.in')}.o"
        for found in self.build.glob(pattern):
            return str(found.relative_to(self.build))
        raise RuntimeError(f"nothing was compiled from {source}")

    def catcher_of(self, fault: Break) -> str | None:
        """No level of optimisation changes a sample, and -O1 compiles far quicker."""
        program = self.program_of(fault.test)
        link = self.command_for(program)
        with self.planted(fault):
            for number, source in enumerate(fault.sources):
                sound, faulty = self.object_of(source, fault.test.isa), f"fault-{number}.o"
                self.output_of(self.command_for(sound).replace(sound, faulty) + " -O1 -w")
                link = (
                    link.replace(sound, faulty)
                    if sound in link
                    else link.replace(LIBRARY, f"{faulty} {LIBRARY}", 1)
                )
        try:
            self.output_of(link)
            return self.failure_of(fault.test)
        finally:
            (self.build / program).unlink(missing_ok=True)

    def count_missed(self, faults: Sequence[Break]) -> int:
        tests = sorted({each.test for each in faults})
        self.output_of(" ".join(["cmake --build . --target", *{target_of(test) for test in tests}]))
        for test in tests:
            if failure := self.failure_of(test):
                raise RuntimeError(f"the unbroken library fails {failure}")
        missed = 0
        for each in faults:
            try:
                catcher = self.catcher_of(each)
            except RuntimeError as error:
                print(error, file=sys.stderr)
                catcher = None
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
    if not all(source.endswith((".cpp", ".cpp.in")) for source in fault.sources):
        yield "it names no source to compile"
    for pattern in filter(None, fault.test.cases.split(",")):
        if not matching(cases, pattern):
            yield f"no test case is named {pattern!r}"


def check(faults: Sequence[Break]) -> None:
    cases = case_names()
    if misfits := [f"{each.what}: {misfit}" for each in faults for misfit in misfits_of(each, cases)]:
        sys.exit("\n  ".join(["The code has changed. Mend these faults:", *misfits]))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("words", nargs="*", help="plant only the faults whose description holds one of these")
    parser.add_argument(
        "--check", action="store_true", help="only check that each fault still fits the source"
    )
    parser.add_argument("--keep", action="store_true", help="keep the copy in build-mutate for the next run")
    given = parser.parse_args()

    faults = [*DRAWS_BREAKS, *SOBOL_BREAKS, *COMPOSITION_BREAKS, *FORMULA_BREAKS, *LAW_BREAKS, *BREAKS]
    chosen = [each for each in faults if any(word in each.what for word in given.words or [""])]
    if not chosen:
        parser.error("no fault has such a description")
    check(chosen)
    if given.check:
        print(f"all {len(chosen)} faults fit the source")
        return
    with tempfile.TemporaryDirectory() as root:
        scratch = Scratch(PROJECT / "build-mutate" if given.keep else Path(root).resolve())
        try:
            scratch.copy_project()
            missed = scratch.count_missed(chosen)
        except RuntimeError as error:
            sys.exit(str(error))
    print(f"{len(chosen) - missed} caught, {missed} missed")
    sys.exit(missed != 0)


if __name__ == "__main__":
    main()
