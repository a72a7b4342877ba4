"""Times SciPy's scrambled Sobol normals for grand-bench. It answers the requests of python_rivals.py.

In place of a distribution a request has dimension,samples,points: a call makes that many samples, and the
sequence starts again after that many points.
"""

from __future__ import annotations

import functools
import sys
import time
from collections.abc import Callable

import scipy
from scipy.special import ndtri
from scipy.stats import qmc


@functools.cache
def call_for(job: str) -> Callable[[], None]:
    dimension, samples, points = map(int, job.split(","))
    engine = qmc.Sobol(dimension, rng=1)

    def call() -> None:
        if engine.num_generated >= points:
            engine.reset()
        u = engine.random(samples // dimension)
        ndtri(u, out=u)

    return call


def answer(request: str) -> str:
    _, job, _, _, *rest = request.split()
    if rest == ["settings"]:
        return f"{scipy.__version__}, qmc.Sobol and ndtri"
    call = call_for(job)
    call()
    start = time.perf_counter()
    for _ in range(int(rest[1])):
        call()
    return repr(time.perf_counter() - start)


if __name__ == "__main__":
    for line in sys.stdin:
        print(answer(line), flush=True)
