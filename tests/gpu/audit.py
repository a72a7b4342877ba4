"""Reads the PTX of kernels.cu, and prints what ptxas says of each kernel.

Usage: audit.py DIRECTORY NVCC [OPTION...]

The directory holds the PTX for each architecture, made with --use_fast_math and -fmad=true.
"""

import re
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

HERE = Path(__file__).parent
FAST = ["--use_fast_math", "-fmad=true"]

FUNCTION = re.compile(
    r"\.(entry|func)\s+(?:\([^)]*\)\s*)?([\w$]+)\s*\([^)]*\)[^{;]*\{(.*?)^\}", re.DOTALL | re.MULTILINE
)
ON_REALS = re.compile(r"^[\s{]*(?:@!?%\w+\s+)?([a-z][\w.:]*\.b?f\d\d[\w.]*)\s+([^;]*);", re.MULTILINE)
CALL = re.compile(r"\bcall(?:\.uni)?\s+(?:\([^)]*\),\s*)?([\w$%]+)")
ARRAY = re.compile(r"^(?:\.\w+ )?\.(global|const|shared) [^\n=]*?([\w$]+)\[(\d+)\]", re.MULTILINE)

# Each instruction that has one right answer in IEEE 754. A subnormal number truncates to 0, flushed or not.
EXACT = re.compile(
    r"(mov|selp|abs|neg|(ld|st)[\w.]*|setp?\.[a-z]{2,3}(\.u32)?)\.f(32|64)"
    r"|(add|sub|mul|div|fma|rcp|sqrt)\.rn\.f(32|64)"
    r"|cvt\.(f64\.f32|rn\.f(32|64)\.[fsu]\d+|rzi(\.ftz)?\.[su]\d+\.f(32|64))"
)
POWER_OF_TWO = re.compile(r", 0d[0-9A-F]{3}0{13}$")
LEAST_TABLE = 4096  # bytes


class Module:
    def __init__(self, path: Path) -> None:
        self.path = path
        text = re.sub(r"//.*", "", path.read_text(encoding="utf-8"))
        self.target = re.findall(r"^\.target (\w+)", text, re.MULTILINE)[0]
        found = FUNCTION.findall(text)
        self.bodies = {name: body for _, name, body in found}
        self.kernels = [name for kind, name, _ in found if kind == "entry"]
        self.arrays = {name: (space, int(size)) for space, name, size in ARRAY.findall(text)}
        self.operations = ON_REALS.findall(text)
        if not self.kernels or len(self.kernels) != text.count(".entry "):
            sys.exit(f"{path}: cannot read its kernels")

    def reached_from(self, function: str) -> set[str]:
        reached: set[str] = set()
        waiting = [function]
        while waiting:
            called = set(CALL.findall(self.bodies.get(waiting.pop(), ""))) - reached
            reached |= called
            waiting += called
        return reached

    def tables(self) -> dict[str, int]:
        return {name: size for name, (_, size) in self.arrays.items() if size >= LEAST_TABLE}

    def tables_of(self, kernel: str) -> dict[str, int]:
        code = "".join(self.bodies.get(name, "") for name in {kernel, *self.reached_from(kernel)})
        return {name: size for name, size in self.tables().items() if name in code}

    def fused(self) -> int:
        return sum(opcode.startswith("fma") for opcode, _ in self.operations)


def arithmetic_faults(fast: Module) -> Iterator[str]:
    # A plain product by a power of two is exact, and could be fused only with a plain sum, which is a fault.
    inexact = Counter(
        opcode
        for opcode, operands in fast.operations
        if not EXACT.fullmatch(opcode) and not (opcode == "mul.f64" and POWER_OF_TWO.search(operands))
    )
    for opcode, count in inexact.items():
        yield f"{opcode} appears {count} times"


def fusion_faults(fast: Module, careful: Module) -> Iterator[str]:
    """A product and a sum that nvcc has fused look like any other fma, but are gone under -fmad=false."""
    if fast.fused() != careful.fused():
        yield f"there are {fast.fused()} fused multiply-adds, and {careful.fused()} with -fmad=false"


def structure_faults(module: Module) -> Iterator[str]:
    for function, body in module.bodies.items():
        if function in module.reached_from(function):
            yield f"{function} is recursive, so its stack has no bound"
        for called in set(CALL.findall(body)) - {*module.bodies, "__assertfail"}:
            yield f"{function} calls {called}, which cannot be audited"
    for name, (space, _) in module.arrays.items():
        if space != "global":
            yield f"{name} takes the caller's {space} memory"
    for kernel in module.kernels:
        if "st.global" not in module.bodies[kernel]:
            yield f"{kernel} stores nothing"


def table_faults(what: str, tables: dict[str, int], fit: str) -> Iterator[str]:
    """The tables must be those of that curve's residual, or none if it is empty."""
    if bool(tables) != bool(fit) or any("from_residual" not in name or fit not in name for name in tables):
        yield f"{what} has the tables {list(tables)}"


def resource_faults(module: Module, nvcc: list[str], scratch: Path) -> Iterator[str]:
    command = [
        *nvcc,
        f"-arch={module.target}",
        "-cubin",
        "-Xptxas=-v",
        module.path,
        "-o",
        scratch / "x.cubin",
    ]
    log = subprocess.run(command, check=True, capture_output=True, text=True).stderr
    reports = {part.split("'")[0]: part for part in log.split("Compiling entry function '")[1:]}
    print(f"\n{module.target:28} registers   local bytes   spilled bytes   table bytes")
    for kernel in module.kernels:
        name = kernel.removeprefix("draw_")
        own = reports[kernel].split(f"Function properties for {kernel}\n")[1]
        registers, local, spilled = (
            int(re.findall(rf"(\d+) {what}", own)[0])
            for what in ("registers", "bytes stack frame", "bytes spill stores")
        )
        tables = module.tables_of(kernel)
        print(f"{name:28} {registers:9} {local:13} {spilled:15} {sum(tables.values()):13}")
        law = name.rpartition("_")[0]
        if law in {"normal", "exponential"}:
            yield from table_faults(kernel, tables, f"{law}_fit")
            if spilled or ".local" in module.bodies[kernel]:
                yield f"{kernel} uses local memory on its common path"
        elif law in {"uniform", "poisson"}:
            yield from table_faults(kernel, tables, "")


def faults(directory: Path, nvcc: list[str], scratch: Path) -> Iterator[str]:
    def compiled(source: str, *options: str) -> Module:
        output = scratch / "compiled.ptx"
        subprocess.run([*nvcc, *options, "-DNDEBUG", "-ptx", HERE / source, "-o", output], check=True)
        return Module(output)

    modules = [Module(path) for path in sorted(directory.glob("*.ptx"))]
    for module in modules:
        yield from arithmetic_faults(module)
        yield from structure_faults(module)
        yield from resource_faults(module, nvcc, scratch)
    newest = modules[-1]
    yield from fusion_faults(newest, compiled("kernels.cu", f"-arch={newest.target}", "-fmad=false"))

    normals = "installed/normals.cu"
    for linking in ("-rdc=false", "-rdc=true"):
        alone = compiled(normals, *FAST, linking)
        yield from arithmetic_faults(alone)
        yield from table_faults(f"{normals} with {linking}", alone.tables(), "normal_fit")

    # The planted fault: with this macro, strict numbers are plain ones.
    plain = "-DGRAND_PINNED_ARITHMETIC"
    planted = compiled(normals, *FAST, plain)
    seen = [*arithmetic_faults(planted), *fusion_faults(planted, compiled(normals, "-fmad=false", plain))]
    print("\nWith plain arithmetic planted, the audit finds:", *seen, sep="\n  ")
    for sign in ("div.approx", ".ftz", "mul.f64", "add.f64", "fused"):
        if not any(sign in fault for fault in seen):
            yield f"the audit missed the planted {sign}"


if __name__ == "__main__":
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    with tempfile.TemporaryDirectory() as temporary:
        sys.exit("\n".join(faults(Path(sys.argv[1]), sys.argv[2:], Path(temporary))) or 0)
