"""Runs bench/report on made-up times, whose medians and spreads are known."""

from __future__ import annotations

import json
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path
from xml.etree import ElementTree

REPORT = Path(__file__).resolve().parents[1] / "report"
FILL = "fill/normal/double"
CONTEXT = {
    "cpu": "A & B",
    "compiler": "GCC",
    "num_cpus": 2,
    "isas": "scalar sse2 avx2",
    "default_isa": "avx2",
    "goal_0": f"rival / grand|{FILL}|mkl/avx2 |grand/avx2|>=|2",
}


def report(*arguments: str | Path) -> subprocess.CompletedProcess[str]:
    return subprocess.run(
        [sys.executable, "-B", REPORT, *arguments], capture_output=True, text=True, check=False
    )


class Report(unittest.TestCase):
    def setUp(self) -> None:
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)

    def run_of(self, times: dict[str, list[float]], contest: str = FILL, **context: str) -> Path:
        benchmarks = [
            {"name": f"{contest}/{name}/round:{i}", "run_type": "iteration", "ns_per_sample": ns}
            for name, rounds in times.items()
            for i, ns in enumerate(rounds)
        ]
        path = self.folder / f"{len(list(self.folder.iterdir()))}.json"
        path.write_text(json.dumps({"context": CONTEXT | context, "benchmarks": benchmarks}))
        return path

    def three_runs(self) -> list[Path]:
        ours = ([1, 1, 1], [1, 2, 2], [4, 5, 5])
        return [self.run_of({"grand/avx2": times, "mkl/avx2": [3, 3, 3]}) for times in ours]

    def test_every_round_of_every_run_is_pooled(self) -> None:
        runs = self.three_runs()
        self.assertIn("| AVX2 | *grand* | 2.00 ±150% |", report(*runs).stdout)
        self.assertIn("| 3 | 9 |", report(*runs, "--table=machines").stdout)
        self.assertIn("| ≥ 2 | **1.50 ±100%, missed** |", report(*runs, "--table=goals").stdout)
        # The median of the runs' medians would be 2.
        self.assertIn("| *grand* | 1.00 ±400% |", report(*runs, self.run_of({"grand/avx2": [1] * 9})).stdout)

    def test_one_run_has_no_spread_even_if_given_twice(self) -> None:
        run = self.run_of({"grand/avx2": [1, 2, 6]})
        self.assertIn("| *grand* | 2.00 |", report(run, run).stdout)

    def test_unlike_runs_are_kept_apart(self) -> None:
        runs = [
            self.run_of({"grand/avx2": [1]}),
            self.run_of({"grand/avx2": [2]}, cpu="C"),
            self.run_of({"grand/avx2": [3]}, default_isa="sse2"),
        ]
        table = report(*runs).stdout
        self.assertIn("| A & B, GCC [default_isa avx2] | AVX2 | *grand* | 1.00 |", table)
        self.assertIn("| C, GCC | AVX2 | *grand* | 2.00 |", table)
        self.assertIn("| A & B, GCC [default_isa sse2] | AVX2 | *grand* | 3.00 |", table)

    def test_lost_cells_are_marked_and_counted(self) -> None:
        times = {"grand/avx2": 3, "grand-1/avx2": 1, "mkl/avx2": 2, "libmvec/avx2": 4, "words/avx2": 0.5}
        times |= {"grand/sse2": 9, "grand-1/sse2": 5, "mkl/sse2": 6}
        run = self.run_of({name: [ns] for name, ns in times.items()})
        table = report(run).stdout
        self.assertIn("| AVX2 | Intel MKL | **2.00** |", table)
        self.assertEqual(table.count("**"), 2)
        losses = report(run, "--table=losses").stdout
        self.assertIn("| 4096 per call | 1 of 2 | Intel MKL | normal, double, AVX2 | 1.50 |", losses)

    def test_a_law_is_set_against_its_fastest_rival(self) -> None:
        times = {"grand": 4, "grand-draw": 20, "mkl-approximate": 2, "boost": 10, "std": 30}
        run = self.run_of({name: [ns] for name, ns in times.items()}, "each/p/int32")
        self.assertIn(
            "| p | 4.00 | - | **2.00** | 10.0 | - | 30.0 | - | 0.50 |", report(run, "--table=each").stdout
        )
        self.assertIn("| p | 20.0 | **0.50** | - | 1.50 |", report(run, "--table=draws").stdout)
        losses = report(run, "--table=losses").stdout
        self.assertIn("element | 1 of 1 | MKL's approximation | p, int32 | 2.00 |", losses)
        self.assertIn("one per call | 1 of 1 | Boost | p, int32 | 2.00 |", losses)

    def test_points_and_quantiles_share_a_table(self) -> None:
        runs = [
            self.run_of({"grand": [4], "mkl": [2], "scipy": [50]}, "sobol/normal-32/double"),
            self.run_of({"grand": [2], "mkl": [5]}, "quantile/normal/float"),
        ]
        self.assertEqual(
            report(*runs, "--table=sobol").stdout.splitlines()[2:],
            [
                "| scrambled normals | 32 | double | 4.00 | **2.00** | 50.0 | 0.50 |",
                "| `quantile` of the normal | - | float | 2.00 | 5.00 | - | 2.50 |",
            ],
        )

    def test_a_law_has_its_fill_and_its_single_draw_in_one_row(self) -> None:
        runs = [
            self.run_of({"grand": [2], "gsl": [20], "mkl": [1]}, "law/gumbel/double"),
            self.run_of({"grand": [10], "grand-each": [3], "gsl": [20]}, "fresh/gumbel/double"),
        ]
        self.assertIn(
            "| gumbel | 2.00 | **1.00** (Intel MKL) | 0.50 | 10.0 | 20.0 (GSL) | 2.00 |",
            report(*runs, "--table=table_free").stdout,
        )

    def test_views_are_set_against_a_contiguous_fill(self) -> None:
        run = self.run_of({"contiguous": [2], "stride-3": [3], "part": [10]}, "view/8/float")
        self.assertIn("| 8 | float | 2.00 | - | 1.50 | - | 5.00 |", report(run, "--table=views").stdout)

    def test_a_loop_is_set_against_the_fastest_rival_of_its_build(self) -> None:
        runs = [
            self.run_of({"grand": [2], "grand-draw": [1], "boost": [8], "gsl": [6]}, "loop/normal/native"),
            self.run_of({"grand": [4], "boost": [3], "gsl": [6]}, "loop/normal/plain"),
            self.run_of({"grand": [2], "random_number": [5]}, "loop/uniform/fortran"),
        ]
        self.assertEqual(
            report(*runs, "--table=loops").stdout.splitlines()[2:],
            ["| normal | 2.00 | 6.00 (GSL) | 3.00 | 4.00 | **3.00** (Boost) | 0.75 |"],
        )
        self.assertEqual(
            report(*runs, "--table=loop_languages").stdout.splitlines()[2:],
            ["| uniform | - | - | - | 2.00 | 5.00 (random_number) | 2.50 |"],
        )

    def test_single_draws_are_set_against_the_first_way(self) -> None:
        run = self.run_of({"generator": [4], "grand_draw": [6]}, "single/normal/double")
        self.assertIn("| normal | grand_draw | 6.00 | 1.50 |", report(run, "--table=single_draws").stdout)

    def test_a_program_has_a_speed_up(self) -> None:
        run = self.run_of({"grand": [2e7], "usual": [5e7]}, "program/dmc/fortran")
        self.assertIn("| dmc | Fortran | 50.0 | 20.0 | 2.50 |", report(run, "--table=programs").stdout)

    def test_the_brief_table_has_the_advised_format_and_the_fastest_rival(self) -> None:
        times = {"grand/avx2": 3, "grand-1/avx2": 1, "mkl/avx2": 2, "libmvec/avx2": 4, "words/avx2": 0.5}
        times |= {"grand/sse2": 9, "grand-1/sse2": 5, "mkl/sse2": 6}
        table = report(self.run_of({name: [ns] for name, ns in times.items()}), "--table=fill_brief").stdout
        self.assertEqual(
            [line.removesuffix(" - | - | - |") for line in table.splitlines()[2:]],
            [
                "| AVX2 | *grand* | 3.00 |",
                "| AVX2 | fastest rival | **2.00** (Intel MKL) |",
                "| SSE2 | *grand, format 1* | 5.00 |",
                "| SSE2 | fastest rival | 6.00 (Intel MKL) |",
            ],
        )

    def test_a_tag_chooses_the_tables_to_rewrite(self) -> None:
        run, page = self.run_of({"grand/avx2": [1]}), self.folder / "page.md"
        text = "<!-- table: fill -->\nuntagged\n<!-- end -->\n<!-- table: fill, b -->\nother\n<!-- end -->\n"
        for options, kept, gone in (([], "other", "untagged"), (["--tag=b"], "untagged", "other")):
            page.write_text(text)
            self.assertEqual(report(run, "--page", page, *options).stderr, "")
            self.assertIn(kept, page.read_text(encoding="utf-8"))
            self.assertNotIn(gone, page.read_text(encoding="utf-8"))
        self.assertIn("has no <!-- table: NAME, c -->", report(run, "--page", page, "--tag=c").stderr)

    def test_break_even(self) -> None:
        fills = self.run_of(
            {"grand": [2], "mkl": [12], "unuran": [22], "unuran-pinv": [1]}, "density/d/double"
        )
        setups = self.run_of({"grand": [1e6], "unuran": [2e5], "unuran-pinv": [3e5]}, "setup/d/double")
        self.assertIn("| 100,000 | 40,000 | never |", report(fills, setups, "--table=setup").stdout)

    def test_the_chart_shows_the_pooled_median_and_the_spread(self) -> None:
        chart = self.folder / "chart.svg"
        report(*self.three_runs(), self.run_of({"grand/avx2": [7.25]}, cpu="C"), "--chart", chart)
        root = ElementTree.parse(chart).getroot()
        texts = list(root.itertext())
        self.assertEqual(texts.count("normal, double"), 2)
        self.assertLessEqual({"2.00", "3.00", "7.25", "A & B, GCC"}, set(texts))
        self.assertEqual(len(root.findall("{*}path")), 2)

    def test_a_page_changes_only_between_its_markers(self) -> None:
        run, page, estimates = (
            self.run_of({"grand/avx2": [1]}),
            self.folder / "page.md",
            self.folder / "cycles",
        )
        page.write_text(
            "".join(f"kept\n<!-- table: {n} -->\nstale\n<!-- end -->\n" for n in ("fill", "estimates"))
        )
        estimates.write_text("| cycles |\n")
        for options, stale in (([], 1), (["--estimates", estimates], 0)):
            self.assertEqual(report(run, "--page", page, *options).stderr, "")
            text = page.read_text(encoding="utf-8")
            self.assertEqual((text.count("kept\n"), text.count("stale")), (2, stale))
        self.assertIn("| cycles |", text)

    def test_no_page_is_written_if_one_lacks_its_benchmarks(self) -> None:
        pages = {
            self.folder / f"{name}.md": f"<!-- table: {name} -->\n<!-- end -->\n" for name in ("fill", "cold")
        }
        for page, text in pages.items():
            page.write_text(text)
        done = report(self.run_of({"grand/avx2": [1]}), *(f"--page={page}" for page in pages))
        self.assertIn("needs the table cold", done.stderr)
        self.assertEqual({page: page.read_text() for page in pages}, pages)

    def test_a_bad_file_is_named_and_nothing_is_written(self) -> None:
        good, bad, chart = (
            self.run_of({"grand/avx2": [1]}),
            self.folder / "bad.json",
            self.folder / "chart.svg",
        )
        contents = [good.read_text()[:200], "[]", '{"context": {}, "benchmarks": []}']
        contents += [self.run_of(times).read_text() for times in ({}, {"grand/avx2": [0]})]
        for content in contents:
            bad.write_text(content)
            done = report(good, bad, "--chart", chart)
            self.assertEqual(done.returncode, 1)
            self.assertTrue(done.stderr.startswith(f"bench/report: {bad}"), done.stderr)
            self.assertFalse(chart.exists())


if __name__ == "__main__":
    unittest.main()
