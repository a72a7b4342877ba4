"""Makes tables and a chart from grand-bench's JSON files. All the runs of one machine are pooled."""

from __future__ import annotations

import argparse
import re
import sys
from pathlib import Path

from chart import svg
from results import Machine, ReportError, read_machines
from summary import screen
from tables import TABLES

MARKED = re.compile(r"(<!-- table: (\w+)(?:, (?P<tag>[\w-]+))? -->\n).*?(?P<end><!-- end -->)", re.DOTALL)


def rewritten(page: Path, machines: list[Machine], estimates: str | None, tag: str | None) -> str:
    def table(found: re.Match[str]) -> str:
        name = found[2]
        if found["tag"] != tag:
            return found[0]
        if name == "estimates":
            return f"{found[1]}\n{estimates}\n{found['end']}" if estimates else found[0]
        if name not in TABLES:
            raise ReportError(f"{page} asks for an unknown table, {name}")
        if not any(row for machine in machines for row in TABLES[name].rows(machine)):
            raise ReportError(f"{page} needs the table {name}, whose benchmarks were not run")
        return f"{found[1]}\n{TABLES[name].markdown(machines)}\n{found['end']}"

    text = page.read_text(encoding="utf-8")
    if all(found["tag"] != tag for found in MARKED.finditer(text)):
        marker = f"NAME, {tag}" if tag else "NAME"
        raise ReportError(f"{page} has no <!-- table: {marker} --> followed by <!-- end -->")
    return MARKED.sub(table, text)


def main() -> None:
    parser = argparse.ArgumentParser(prog="python3 bench/report", description=__doc__)
    parser.add_argument(
        "files", nargs="+", type=Path, metavar="JSON", help="from grand-bench --benchmark_out=JSON"
    )
    printed = parser.add_mutually_exclusive_group()
    printed.add_argument("--table", choices=TABLES, help="the table to print (default: fill)")
    printed.add_argument("--summary", action="store_true", help="print one screen of plain text instead")
    parser.add_argument("--chart", type=Path, metavar="SVG", help="write the chart here")
    parser.add_argument(
        "--page",
        type=Path,
        action="append",
        default=[],
        metavar="MARKDOWN",
        help="rewrite this page's tables and print none; may be repeated",
    )
    parser.add_argument(
        "--tag",
        help="rewrite the tables marked <!-- table: NAME, TAG -->, which hold another machine's figures, "
        "in place of those with no tag",
    )
    parser.add_argument(
        "--estimates", type=Path, metavar="FILE", help="what bench/estimate_cycles.py printed, for the pages"
    )
    arguments = parser.parse_args()
    try:
        machines = read_machines(arguments.files)
        estimates = arguments.estimates.read_text(encoding="utf-8") if arguments.estimates else None
        # Everything is made before anything is written, so that an error changes no file.
        outputs = {page: rewritten(page, machines, estimates, arguments.tag) for page in arguments.page}
        if arguments.chart:
            outputs[arguments.chart] = svg(machines)
        if arguments.summary:
            shown = "\n".join(map(screen, machines))
        else:
            shown = "" if arguments.page else TABLES[arguments.table or "fill"].markdown(machines)
        for path, text in outputs.items():
            path.write_text(text, encoding="utf-8")
    except (ReportError, OSError) as error:
        sys.exit(f"bench/report: {error}")
    print(shown, end="")


if __name__ == "__main__":
    main()
