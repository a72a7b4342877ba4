"""Estimates the vector loop's cycles per normal sample with llvm-mca, for CPUs that are not at hand.

Usage, on x86-64 with g++, g++-aarch64-linux-gnu and llvm-19: python3 bench/estimate_cycles.py

The loop makes the words and runs the vector pass. The estimate leaves out the finish, the seeding of blocks,
cache misses and mispredicted branches.
"""

import re
import subprocess
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
GROUP = 64  # samples per turn of the loop
TURNS = 20
FLAGS = "-std=c++17 -O3 -DNDEBUG -ffp-contract=off -fno-schedule-insns -fno-schedule-insns2 -fno-tree-ter -w"
# No Zen model: llvm-mca 19 has ANDN wait for its own destination there, which triples some estimates.
KERNELS = [
    ("avx2", "x86_64", "g++ -mavx2 -mbmi", ["skylake-avx512"]),
    ("avx512", "x86_64", "g++ -mavx512f -mbmi", ["skylake-avx512", "sapphirerapids"]),
    ("neon", "aarch64", "aarch64-linux-gnu-g++", ["neoverse-n1", "neoverse-v1", "neoverse-v2"]),
]


def output_of(command: list[str], text: str = "") -> str:
    return subprocess.run(command, input=text, capture_output=True, text=True, check=True, cwd=ROOT).stdout


def longest_loop(assembly: str, mangled_type: str) -> str:
    """The loop of groups<table_rule<Real, true, false>>, which fills with the standard normal."""
    pattern = rf"^_Z\S*6groups\S*table_ruleI{mangled_type}Lb1ELb0\S*:.*?\.cfi_endproc"
    function = re.search(pattern, assembly, re.DOTALL | re.MULTILINE)
    if function is None:
        raise SystemExit("the kernel has no such function")
    lines = function.group(0).splitlines()
    labels = {line[:-1]: i for i, line in enumerate(lines) if line.startswith(".L")}
    loops = [lines[labels.get(line.split()[-1], i) : i + 1] for i, line in enumerate(lines) if line.strip()]
    body = [line for line in max(loops, key=len) if re.match(r"\t[a-z]", line)]
    # llvm-mca cannot parse an AArch64 prefetch with a negative offset, so the offsets go.
    return re.sub(r"(prfm.*\[\w+),.*", r"\1]", "\n".join(body)) + "\n"


def cycles_per_sample(loop: str, triple: str, cpu: str) -> float:
    report = output_of(["llvm-mca-19", f"-mtriple={triple}", f"-mcpu={cpu}", f"-iterations={TURNS}"], loop)
    return int(re.findall(r"Total Cycles:\s+(\d+)", report)[0]) / TURNS / GROUP


def main() -> None:
    print("| Kernel | Model | double | float |\n|---|---|--:|--:|")
    for name, triple, compiler, cpus in KERNELS:
        assembly = output_of(f"{compiler} {FLAGS} -Iinclude -Ilib -S -o - lib/kernel/isa/{name}.cpp".split())
        for cpu in cpus:
            cells = [f"{cycles_per_sample(longest_loop(assembly, real), triple, cpu):.1f}" for real in "df"]
            print(f"| {name} | {cpu} | {' | '.join(cells)} |")


if __name__ == "__main__":
    main()
