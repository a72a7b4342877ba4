"""Teams of threads, shared generators, the GIL and interrupts."""

import contextlib
import multiprocessing
import signal
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from grandrng import Density, Keyed, Quantile, Sobol, default_rng

N = 700_001


@pytest.mark.parametrize(
    ("method", "arguments"),
    [
        ("normal", ()),
        ("geometric", (0.1,)),
        ("poisson", (np.linspace(0, 99, N),)),
        ("weibull", (np.linspace(0, 9, N),)),
        ("direction", (3,)),
        ("sample", (Density(abs),)),
    ],
)
def test_threads_change_no_bit(method, arguments):
    for source in lambda: default_rng(1), lambda: Keyed(1).at(2, np.arange(N)):
        serial = getattr(source(), method)(*arguments, size=N)
        assert all(
            np.array_equal(getattr(source(), method)(*arguments, size=N, threads=t), serial) for t in (2, 7)
        )


def test_threads_never_share_a_sample():
    rng = default_rng(1)
    theirs = np.random.default_rng(rng)
    draws = [
        lambda: [rng.random_raw() for _ in range(3000)],
        lambda: np.concatenate([rng.random_raw(n) for n in (5, 900, 5000, 70_000) * 5]),
        lambda: np.concatenate([theirs.integers(2**64, size=20_000, dtype=np.uint64) for _ in range(20)]),
    ]
    with ThreadPoolExecutor(6) as pool:
        words = np.concatenate([np.array(x, np.uint64) for x in pool.map(lambda draw: draw(), draws * 2)])
    assert np.array_equal(np.sort(words), np.sort(default_rng(1).random_raw(rng.position)))


def test_a_fill_releases_the_gil():
    # With so long an interval, the watcher gets the GIL back only when the other thread gives it up.
    out, interval = np.zeros(1 << 22), sys.getswitchinterval()
    watching, saw_it_unfinished = threading.Event(), False

    def fill():
        watching.wait()
        default_rng(1).standard_t(3.0, out=out, each=True)

    sys.setswitchinterval(100)
    try:
        worker = threading.Thread(target=fill)
        worker.start()
        watching.set()
        while worker.is_alive():
            worker.join(0.001)
            saw_it_unfinished |= bool(out[0] != 0 and out[-1] == 0)
    finally:
        sys.setswitchinterval(interval)
    assert saw_it_unfinished


@contextlib.contextmanager
def interrupt_once(has_started):
    def handler(*_):
        if has_started():
            signal.setitimer(signal.ITIMER_REAL, 0)
            raise KeyboardInterrupt

    previous = signal.signal(signal.SIGALRM, handler)
    signal.setitimer(signal.ITIMER_REAL, 0.005, 0.005)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)
        signal.signal(signal.SIGALRM, previous)


@pytest.mark.parametrize("threads", [1, 2])
def test_a_long_fill_can_be_interrupted(threads):
    rng, out = default_rng(1), np.zeros(1 << 27, np.float32)
    with pytest.raises(KeyboardInterrupt), interrupt_once(lambda: out[0] != 0):
        rng.standard_t(3.0, out=out, each=True, threads=threads)
    assert out[-1] == 0 and rng.position == 0
    assert rng.normal() == default_rng(1).normal()


@pytest.mark.parametrize("threads", [1, 2])
def test_points_and_quantiles_can_be_interrupted_by_a_handler_that_saves_them(threads):
    points, out = Sobol(4, 1), np.zeros(1 << 27, np.float32)
    with pytest.raises(KeyboardInterrupt), interrupt_once(lambda: out[0] != 0 and points.save()):
        points.weibull(3.0, out=out, threads=threads)
    assert out[-1] == 0 and points == Sobol(4, 1)
    with pytest.raises(KeyboardInterrupt), interrupt_once(lambda: out[0] < 0):
        Quantile(np.broadcast_to(0.1, out.shape)).gumbel(out=out, threads=threads)
    assert out[-1] == 0


@pytest.mark.parametrize("threads", [1, 3])
def test_an_exception_from_a_density_reaches_the_caller(threads):
    rng, values = default_rng(1), {"scale": 1.0}
    density = Density(lambda x: values["scale"] * x * x)
    values.clear()
    with pytest.raises(KeyError, match="scale"):
        rng.sample(density, N, threads=threads)
    assert rng.position == 0


DAEMONS = """
import gc, os, threading, time, grandrng, numpy as np

rng, ones, density = grandrng.default_rng(1), np.ones(2000), grandrng.Density(abs)
running = threading.Event()

def repeat():
    while True:
        {}
        running.set()

threading.Thread(target=repeat, daemon=True).start()
running.wait()
time.sleep(0.01)

class DrawsAtExit:
    def __del__(self, draw=rng.sample, density=density, sleep=time.sleep, write=os.write):
        draw(density, 70_000, threads=2)
        sleep(0.02)  # the daemon has time to ask for the GIL
        write(1, b"drawn")

gc.set_threshold(0)  # so only the exit collects this cycle
cycle = [DrawsAtExit()]
cycle.append(cycle)
del cycle
"""


@pytest.mark.parametrize(
    "call",
    [
        "rng.normal(size=2000)",
        "rng.normal([0.0])",
        "rng.laplace(ones)",
        "rng.shuffle(ones)",
        "rng.sample(density, 2000)",
        "rng.sample(density, 70_000, threads=2)",
    ],
)
def test_the_interpreter_exits_while_a_daemon_thread_draws(call):
    ended = subprocess.run([sys.executable, "-c", DAEMONS.format(call)], capture_output=True, timeout=600)
    assert (ended.returncode, ended.stdout, ended.stderr) == (0, b"drawn", b"")


def total(threads):
    return default_rng(1).normal(size=N, threads=threads).sum()


@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_threads_after_a_fork():
    wanted = total(2)
    with multiprocessing.get_context("fork").Pool(1) as pool:
        assert pool.apply_async(total, (2,)).get(120) == wanted
