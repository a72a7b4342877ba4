"""Writes format 2's coefficients and residual tables. Usage: make_curves.py DIRECTORY"""

from __future__ import annotations

import re
import sys
from collections.abc import Sequence
from pathlib import Path

from fits import ExponentialCurve, NormalCurve, fit_exponential, fit_normal
from mpmath import mpf
from residuals import Table, exponential_stretches, normal_stretches

HEADING = """\
// Written by lib/table/curves. To write it again, build the target grand-tables.
"""


def literal(x: mpf | float) -> str:
    return re.sub(r"\.?0*p", "p", float(x).hex()).replace("0xp", "0x0p")


def constant(name: str, value: mpf | Sequence[mpf]) -> str:
    if isinstance(value, Sequence):
        return f"  static constexpr double {name}[] = {{{', '.join(map(literal, value))}}};\n"
    return f"  static constexpr double {name} = {literal(value)};\n"


def coefficients(normal: NormalCurve, exponential: ExponentialCurve) -> str:
    return (
        f"{HEADING}// clang-format off\n#pragma once\n\n#include <grand/export.h>\n\n"
        "namespace grand::detail {\n\n"
        "// Each of these numbers is a float. Terms run from the constant up.\n\n"
        f"/// Marks {100 * float(normal.marked()):.4f} % of the lanes.\nstruct GRAND_API normal_fit {{\n"
        f"{constant('c', normal.c)}{constant('p', normal.p)}{constant('q', normal.q)}}};\n\n"
        f"/// Marks {100 * float(exponential.marked()):.4f} % of the lanes.\n"
        "struct GRAND_API exponential_fit {\n"
        f"{constant('least', exponential.LEAST)}{constant('span', exponential.span)}"
        f"{constant('step', exponential.STEP)}{constant('p', exponential.p)}}};\n\n"
        "}  // namespace grand::detail\n"
    )


def residual(table: Table) -> str:
    pieces = [
        f"{{{literal(p.a)}, {literal(p.d)}, {literal(p.g0)}, {literal(p.t)}f, {p.fork}}},"
        for p in table.pieces
    ]
    forks = [f"{{{first}, {count}, {cut:#x}}}," for first, count, cut in table.forks]
    lines = [
        f"{HEADING}alignas(64) static constexpr piece pieces[] = {{",
        *pieces,
        "};\n\nstatic constexpr fork forks[] = {",
        *forks,
        "};\n",
    ]
    return "\n".join(lines)


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    normal, exponential = fit_normal(), fit_exponential()
    files = {
        "curve_fits.hpp": coefficients(normal, exponential),
        "normal_residual.inc": residual(Table(normal_stretches(normal))),
        "exponential_residual.inc": residual(Table(exponential_stretches(exponential))),
    }
    for name, text in files.items():
        (Path(sys.argv[1]) / name).write_bytes(text.encode("ascii"))


if __name__ == "__main__":
    main()
