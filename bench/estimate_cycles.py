"""Estimates the vector loops' cycles per sample with llvm-mca, for CPUs that are not at hand.

Usage, on x86-64 with g++, g++-aarch64-linux-gnu, libxsimd-dev and llvm-19: python3 bench/estimate_cycles.py

A loop makes the words and runs the vector pass of the standard normal or exponential. The estimate leaves out
the finish, the seeding of blocks, cache misses and mispredicted branches.
"""

import re
import subprocess
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parent.parent
TURNS = 100

# As in cmake/flags.cmake and lib/kernel/CMakeLists.txt.
FLAGS = "-std=c++17 -O3 -DNDEBUG -DGRAND_PINNED_ARITHMETIC -ffp-contract=off -w"
FLAGS += " -fno-schedule-insns -fno-schedule-insns2 -fno-tree-ter"


class Kernel(NamedTuple):
    isa: str
    triple: str
    compiler: str
    cpus: list[str]


KERNELS = [
    Kernel("avx2", "x86_64", "g++ -mavx2 -mfma -mbmi", ["skylake-avx512", "sapphirerapids", "znver4"]),
    Kernel("avx512", "x86_64", "g++ -mavx512f -mfma -mbmi", ["skylake-avx512", "sapphirerapids", "znver4"]),
    Kernel("neon", "aarch64", "aarch64-linux-gnu-g++", ["neoverse-n1", "neoverse-v1", "neoverse-v2"]),
]

# By format, the mangled names of the loops that fill with the normal and the exponential. {} is d or f.
LOOPS = {
    1: [r"table_ruleI{}Lb1ELb0E\S*groups_through_memory", r"table_ruleI{}Lb0ELb0E\S*groups_through_memory"],
    2: [r"normal_fitE{}Lb0E\S*3runILb0E", r"exponential_fitE{}Lb0E\S*3runILb0E"],
}


def output_of(command: list[str], text: str = "") -> str:
    return subprocess.run(command, input=text, capture_output=True, text=True, check=True, cwd=ROOT).stdout


def assembly_of(kernel: Kernel) -> str:
    source = f'#define GRAND_THIS_ISA {kernel.isa}\n#include "kernel/isa/{kernel.isa}.hpp"\n'
    source += '#include "kernel/kernels.cpp"\n'
    return output_of(f"{kernel.compiler} {FLAGS} -Iinclude -Ilib -S -o - -x c++ -".split(), source)


def group_loop(assembly: str, name: str) -> str:
    """The shortest loop of that function that holds all its prefetches."""
    function = re.search(rf"^_Z\S*{name}\S*:.*?\.cfi_endproc", assembly, re.DOTALL | re.MULTILINE)
    if function is None:
        raise SystemExit(f"the kernel has no function {name}")
    lines = [line for line in function[0].splitlines() if re.match(r"\t[a-z]|\.L\d+:", line)]
    labels = {line[:-1]: i for i, line in enumerate(lines) if line.startswith(".L")}
    prefetches = [i for i, line in enumerate(lines) if re.match(r"\t(prefetch|prfm)", line)]
    jumps = [(labels.get(line.split()[-1], i), i) for i, line in enumerate(lines)]
    loops = [
        lines[first : last + 1] for first, last in jumps if first < prefetches[0] and prefetches[-1] < last
    ]
    if not loops:
        raise SystemExit(f"the function {name} has no loop round its prefetches")
    body = "".join(f"{line}\n" for line in min(loops, key=len) if line.startswith("\t"))
    # llvm-mca cannot parse an AArch64 prefetch with a negative offset, so the offsets go.
    return re.sub(r"(prfm.*\[\w+),.*", r"\1]", body)


def report_of(loop: str, triple: str, cpu: str) -> str:
    if cpu.startswith("znver"):
        # Unlike the CPU, this model has a table's ANDN wait for its destination's last value. Zeroing that
        # first ends the wait, but takes a slot of dispatch: format 1's figures err on the high side.
        loop = re.sub(r"\tandnl .*, (%\w+)\n", r"\txorl \1, \1\n\g<0>", loop)
    return output_of(["llvm-mca-19", f"-mtriple={triple}", f"-mcpu={cpu}", f"-iterations={TURNS}"], loop)


def cycles_per_sample(loop: str, real: str, triple: str, cpu: str) -> float:
    """A loop prefetches once for each line of 64 bytes that it writes."""
    samples = len(re.findall("prefetch|prfm", loop)) * {"d": 8, "f": 16}[real]
    return int(re.findall(r"Total Cycles:\s+(\d+)", report_of(loop, triple, cpu))[0]) / TURNS / samples


def main() -> None:
    print(
        "| Kernel | Model | Format | double normal | float normal | double exponential | float exponential |"
    )
    print("|---|---|--:|--:|--:|--:|--:|")
    for kernel in KERNELS:
        assembly = assembly_of(kernel)
        for cpu in kernel.cpus:
            for version, names in LOOPS.items():
                loops = [(group_loop(assembly, name.format(real)), real) for name in names for real in "df"]
                cells = [f"{cycles_per_sample(*loop, kernel.triple, cpu):.2f}" for loop in loops]
                print(f"| {kernel.isa} | {cpu} | {version} | {' | '.join(cells)} |")


if __name__ == "__main__":
    main()
