"""Merges grand-bench's JSON files, one for each machine, into one Markdown table and one SVG chart."""

from __future__ import annotations

import argparse
import re
import sys
from pathlib import Path

from chart import svg
from results import Machine, ReportError, read_machines
from tables import TABLES

MARKED = re.compile(r"(<!-- table: (\w+) -->\n).*?(<!-- end -->)", re.DOTALL)


def rewritten(page: Path, machines: list[Machine]) -> str:
    def table(found: re.Match[str]) -> str:
        name = found[2]
        if name not in TABLES:
            raise ReportError(f"{page} asks for an unknown table, {name}")
        if not any(row for machine in machines for row in TABLES[name].rows(machine)):
            raise ReportError(f"{page} needs the table {name}, whose benchmarks were not run")
        return f"{found[1]}\n{TABLES[name].markdown(machines)}\n{found[3]}"

    text, count = MARKED.subn(table, page.read_text(encoding="utf-8"))
    if count == 0:
        raise ReportError(f"{page} has no <!-- table: NAME --> followed by <!-- end -->")
    return text


def main() -> None:
    parser = argparse.ArgumentParser(prog="python3 bench/report", description=__doc__)
    parser.add_argument(
        "files", nargs="+", type=Path, metavar="JSON", help="from grand-bench --benchmark_out=JSON"
    )
    parser.add_argument("--table", choices=TABLES, default="fill", help="the table to print (default: fill)")
    parser.add_argument("--chart", type=Path, metavar="SVG", help="write the chart here")
    parser.add_argument(
        "--page", type=Path, metavar="MARKDOWN", help="rewrite this page's tables and print none"
    )
    arguments = parser.parse_args()
    try:
        machines = read_machines(arguments.files)
        # Everything is made before anything is written, so that an error changes no file.
        outputs = {}
        if arguments.chart:
            outputs[arguments.chart] = svg(machines)
        if arguments.page:
            outputs[arguments.page] = rewritten(arguments.page, machines)
        for path, text in outputs.items():
            path.write_text(text, encoding="utf-8")
    except (ReportError, OSError) as error:
        sys.exit(f"bench/report: {error}")
    if not arguments.page:
        print(TABLES[arguments.table].markdown(machines), end="")


if __name__ == "__main__":
    main()
