"""A generator's bytes go on elsewhere, bit for bit: send_bytes.py MPIEXEC SEND_BYTES [EMULATOR...].

The emulator's CPU has nothing wider than SSE.
"""

import subprocess
import sys
import tempfile
import unittest

from local_mpi import run_mpi

MPIEXEC, PROGRAM, *OLD_CPU = sys.argv[1:]
NATIVE = ["env", "-u", "GRAND_ISA"]
RECEIVERS = [NATIVE, ["env", "GRAND_ISA=scalar"], *([NATIVE + OLD_CPU] if OLD_CPU else [])]


class Bytes(unittest.TestCase):
    def check(self, choice: str, lines: list[str]) -> None:
        """The first line is the sender's, and the others those of RECEIVERS."""
        widest, _, samples = lines[0].split()
        wanted = [(widest, widest), (widest, widest), (widest, widest if choice == "widest" else "scalar")]
        wanted += [("sse2", "sse2")] if OLD_CPU else []
        self.assertEqual(lines, [f"{cpu} {active} {samples}" for cpu, active in wanted])

    def test_a_broadcast(self) -> None:
        for choice in ("default", "widest"):
            command = [MPIEXEC]
            for prefix in [NATIVE, *RECEIVERS]:
                command += ["-n", "1", *prefix, PROGRAM, "broadcast", choice, ":"]
            self.check(choice, run_mpi(command[:-1]).splitlines())

    def test_a_file(self) -> None:
        for choice in ("default", "widest"):
            with tempfile.NamedTemporaryFile() as file:
                commands = [[*NATIVE, PROGRAM, "write", choice, file.name]]
                commands += [[*prefix, PROGRAM, "read", "-", file.name] for prefix in RECEIVERS]
                self.check(choice, [subprocess.check_output(c, text=True).strip() for c in commands])


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1])
