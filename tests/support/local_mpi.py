"""Runs programs under Open MPI, on this machine alone."""

import os
import subprocess

OPEN_MPI = {
    "OMPI_ALLOW_RUN_AS_ROOT": "1",
    "OMPI_ALLOW_RUN_AS_ROOT_CONFIRM": "1",
    # More ranks than cores, for Open MPI 4 and 5.
    "OMPI_MCA_rmaps_base_oversubscribe": "1",
    "PRTE_MCA_rmaps_default_mapping_policy": ":oversubscribe",
    "OMPI_MCA_mpi_yield_when_idle": "1",
    # No remote shell, and no network but loopback and shared memory.
    "OMPI_MCA_plm": "isolated",
    "OMPI_MCA_oob_tcp_if_include": "127.0.0.0/8",
    "OMPI_MCA_pml": "ob1",
    "OMPI_MCA_btl": "self,vader",
    "OMPI_MCA_btl_vader_single_copy_mechanism": "none",
}


def run_mpi(command: list[str], directory: str | None = None, isa: str | None = None) -> str:
    """Gives the output of a command that starts with mpiexec. `isa` becomes GRAND_ISA."""
    environment = {**os.environ, **OPEN_MPI, **({"GRAND_ISA": isa} if isa else {})}
    return subprocess.check_output(command, cwd=directory, env=environment, text=True, timeout=300)
