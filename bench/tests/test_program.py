"""Runs grand-bench, whose path is the first argument, and bench/report on its output."""

from __future__ import annotations

import json
import re
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

BENCH = Path(__file__).resolve().parents[1]
QUICK = (
    "--rounds=1",
    "--goals",
    "--benchmark_filter=^(fill|long|cold|short|length|seek|elem|parallel-8|dens|setup|memory/normal/d"
    "|law/gumbel|fresh/hypergeometric-7"
    "|sobol/.*-32/|quantile"
    "|composition/.*-in-4|rounded/normal"
    "|keyed|view|count|each|data/.*-1000|data-setup/hist|vector|loop|single|program/gibbs)",
)


def run(*command: str | Path) -> subprocess.CompletedProcess[str]:
    return subprocess.run(command, capture_output=True, text=True, check=False)


def report(*arguments: str | Path) -> subprocess.CompletedProcess[str]:
    return run(sys.executable, "-B", BENCH / "report", *arguments)


class Program(unittest.TestCase):
    program: str
    folder: Path
    results: Path
    console: str

    @classmethod
    def setUpClass(cls) -> None:
        scratch = tempfile.TemporaryDirectory()
        cls.addClassCleanup(scratch.cleanup)
        cls.folder = Path(scratch.name)
        cls.results = cls.folder / "here.json"
        done = run(cls.program, *QUICK, f"--benchmark_out={cls.results}")
        if done.returncode != 0:
            raise AssertionError(done.stderr)
        cls.console = done.stdout

    def test_the_console_names_the_machine_and_gives_rates(self) -> None:
        for expected in (
            "CPU: +\\S",
            "Compiler: +\\S",
            "ns/sample +spread +GB/s +/ grand",
            "grand/scalar +\\d",
            "grand-1/scalar +\\d",
        ):
            self.assertRegex(self.console, expected)

    def test_json_and_filters(self) -> None:
        only = "--benchmark_filter=^fill/normal/double/(grand|std)/scalar"
        done = run(self.program, "--rounds=2", "--benchmark_format=json", only)
        runs = json.loads(done.stdout)["benchmarks"]
        self.assertEqual([each["name"].split("/")[3] for each in runs], ["grand", "std", "grand", "std"])
        for each in runs:
            self.assertAlmostEqual(each["ns_per_sample"] * 4096 / each["real_time"], 1)
            self.assertAlmostEqual(each["ns_per_sample"] * each["bytes_per_second"] / 8e9, 1)

    def test_bad_arguments_fail(self) -> None:
        for argument in ("--rounds=0", "--rounds=3x", "--no-such-option", "--benchmark_filter=no-such-name"):
            done = run(self.program, argument)
            self.assertNotEqual(done.returncode, 0, argument)
            self.assertTrue(done.stderr, argument)

    def test_the_script_and_the_console_agree_on_a_goal(self) -> None:
        title = "float: 100 unaligned / 4096 per call"
        printed = re.search(f"{title} .* normal +([\\d.]+)", self.console)
        merged = re.search(
            f"{title} \\| normal \\| ≤ 2 \\| \\**([\\d.]+)", report(self.results, "--table=goals").stdout
        )
        assert printed and merged
        self.assertAlmostEqual(float(printed[1]), float(merged[1]), delta=0.06)

    def test_goals_are_shown_only_on_request(self) -> None:
        done = run(self.program, "--rounds=1", "--benchmark_filter=^length/normal/float")
        self.assertIn("100-unaligned", done.stdout)
        self.assertNotIn("Goals", done.stdout)

    def test_loops_single_draws_and_programs_reach_their_tables(self) -> None:
        for table, row in (
            ("loops", r"\| pick-8 \|.* [\d.,]+ \| [\d.,*]+ \(by hand\) \| [\d.]+ \|\n"),
            ("loop_languages", r"\| exponential \| \d"),
            ("single_draws", r"\| normal \| grand_draw \| \d"),
            ("programs", r"\| gibbs \| C\+\+( \| [\d.,]+){3} \|"),
        ):
            self.assertRegex(report(self.results, f"--table={table}").stdout, row)

    def test_the_summary_fits_a_screen(self) -> None:
        lines = report(self.results, "--summary").stdout.splitlines()
        self.assertRegex(lines[1], "^Chosen instruction set: \\w")
        self.assertRegex("\n".join(lines), r"\nscalar +grand, format 2( +[\d.]+){4}\n +grand, format 1 ")
        self.assertLessEqual(max(map(len, lines[1:])), 80)

    def test_the_docs_can_be_rewritten(self) -> None:
        for name in ("performance.md", "performance-loops.md", "performance-tables.md"):
            text = (BENCH.parent / "docs/design" / name).read_text(encoding="utf-8")
            # These tables need rivals or cores that a machine may lack.
            text = re.sub("<!-- table: (settings|memory|parallel) -->", "", text)
            page = self.folder / name
            page.write_text(text, encoding="utf-8")
            self.assertEqual(report(self.results, "--page", page).stderr, "")
            self.assertNotEqual(page.read_text(encoding="utf-8"), text)
        self.assertIn("| double-well |", page.read_text(encoding="utf-8"))
        self.assertLessEqual((self.folder / "performance.md").read_text(encoding="utf-8").count("\n"), 150)


if __name__ == "__main__":
    Program.program = sys.argv.pop(1)
    unittest.main()
