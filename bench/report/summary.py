"""The fills of 4096 as one screen of plain text."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from results import ISA_NAMES, LIBRARY_NAMES, WORKLOADS, Machine, ReportError, is_ours, is_rival
from tables import figure


def line(title: str, cells: Iterable[str]) -> str:
    return f"{title:33}" + "".join(f"{cell:>{width}}" for cell, width in zip(cells, (9, 13, 11, 13)))


def rows(machine: Machine) -> Iterator[str]:
    for isa, isa_name in ISA_NAMES.items():
        heading = isa_name
        for library in LIBRARY_NAMES:
            scores = [machine.score(f"fill/{workload}", f"{library}/{isa}") for workload in WORKLOADS]
            if any(scores) and (is_ours(library) or is_rival(library)):
                cells = [figure(score.median if score else None) for score in scores]
                yield line(f"{heading:9}{machine.library_name(library)}", cells)
                heading = ""


def screen(machine: Machine) -> str:
    table = list(rows(machine))
    if not table:
        raise ReportError("there is nothing to sum up: no benchmark named fill/... was run")
    distributions, types = zip(*(workload.split("/") for workload in WORKLOADS))
    lines = [
        f"CPU: {machine.name}",
        f"Chosen instruction set: {ISA_NAMES[machine.context['default_isa']]}",
        line("ns per sample, at 4096 per call", distributions),
        line("on one core (less is faster)", types),
        *table,
    ]
    if "format" in machine.context:
        lines.append("Format 2 emulates FMA on SSE2 and scalar: on such a CPU, use format 1.")
    return "".join(f"{each}\n" for each in lines)
