"""Pickles that releases wrote, which every later one must open. They name private modules and fields.

Run as a program, it prints those of today's that no file holds. A release that pickles anything differently
adds a file of them to `pickles`, where none is ever edited.
"""

import base64
import json
import pickle
from pathlib import Path

import grandrng.numpy
import numpy as np
import pytest
from grandrng import Density, Generator, Keyed, KeyedStep, Part, Quantile, Sobol, default_rng

FILES = sorted((Path(__file__).parent / "pickles").glob("*.json"))


def used(rng):
    rng.normal(size=77)
    rng.spawn(2)
    rng.seed_seq.spawn(3)
    return rng


def counted(sequence):
    """Return the sequence, once a generator of its own has spawned."""
    default_rng(sequence).spawn(2)
    return sequence


def moved(points):
    points.random(77)
    return points


def used_by_numpy(seed):
    rng = grandrng.numpy.default_rng(seed)
    rng.normal(size=77)
    rng.spawn(2)
    return rng


MAKERS = {
    "format 1": lambda: used(default_rng(42, format=1)),
    "format 2": lambda: used(default_rng(2**64 - 1, 7, threads=3)),
    "seed sequence": lambda: used(default_rng(np.random.SeedSequence([1, 2]))),
    "in NumPy's generator": lambda: np.random.Generator(used(default_rng(5))),
    "keyed": lambda: Keyed(42, 7, threads=2),
    "ids": lambda: Keyed(42, 7).at(2**40, [12, -5, 3], 3, first_component=1),
    "pairs": lambda: Keyed(42).at_pairs(9, [1, 8], 4),
    "part": lambda: Part((10, 20), (3, 4)),
    "function": lambda: Density(abs, -3, 5, [0]),
    "pdf": lambda: Density.from_pdf(abs, 1, 2, [1.5]),
    "polynomial": lambda: Density.polynomial([0, 0, -2, 0, 1], -1, 3),
    "piecewise linear": lambda: Density.piecewise_linear([0, 1, 3], [1, 4, 0]),
    "histogram": lambda: Density.histogram([0, 1, 3], [2, 5]),
    "tabulated": lambda: Density.tabulated([1, 2, 8], [4, 1, 2], "log_log"),
    "placed": lambda: Density.histogram([0, 1, 3], [2, 5]).placed(10, 0.5),
    "mixture": lambda: Density.mixture([(0.3, Density.point(511)), (0.7, "normal", 500, 40)]),
    "child": lambda: used(default_rng(42, threads=2).spawn(3)[2]),
    "counted seed sequence": lambda: counted(np.random.SeedSequence([1, 2])),
    "from a counted seed sequence": lambda: default_rng(counted(np.random.SeedSequence(42))),
    "plain points": lambda: moved(Sobol(3, scramble=False)),
    "scrambled points": lambda: moved(Sobol(5, 2**64 - 1, 7, threads=2)),
    "quantile": lambda: Quantile(np.float32([[0.1, 0.5], [0.9, 1]]), threads=2),
    "numpy: generator": lambda: used_by_numpy(42),
    "numpy: child": lambda: used_by_numpy(42).spawn(1)[0],
    "numpy: on a grandrng.Generator": lambda: used_by_numpy(default_rng(5, 7)),
    "numpy: bit generator": lambda: used_by_numpy([1, 2]).bit_generator,
    "numpy: jumped": lambda: used_by_numpy(42).bit_generator.jumped(3),
    "numpy: in NumPy's generator": lambda: np.random.Generator(used_by_numpy(42).bit_generator),
    "numpy: state": lambda: used_by_numpy(42).bit_generator.state,
}


def behaviour(thing):
    """All that a user can learn of its state."""
    if isinstance(thing, np.random.Generator):
        return behaviour(thing.bit_generator)
    if isinstance(thing, Generator):
        children = thing.spawn(1)[0].save(), default_rng(thing.seed_seq.spawn(1)[0]).seed
        return thing.save(), thing.threads, children, thing.normal(size=9).tolist()
    if isinstance(thing, grandrng.numpy.BitGenerator):
        return thing.state, thing.spawn(1)[0].state, thing.random_raw(9).tolist()
    if isinstance(thing, dict):
        bits = grandrng.numpy.BitGenerator(0)
        bits.state = thing
        return thing, behaviour(bits)
    if isinstance(thing, np.random.SeedSequence):
        return behaviour(default_rng(thing))
    if isinstance(thing, Sobol):
        return thing.save(), thing.normal(size=9).tolist()
    if isinstance(thing, Quantile):
        return thing.normal().tolist()
    if isinstance(thing, Keyed):
        return thing.seed, thing.stream, behaviour(thing.at(1, [2, 3]))
    if isinstance(thing, KeyedStep):
        return thing.normal().tolist()
    if isinstance(thing, Density):
        return thing.support, default_rng(1).sample(thing, 999).tolist()
    return thing.shape, thing.start


def test_every_kind_of_object_has_a_stored_pickle():
    assert {name for file in FILES for name in json.loads(file.read_text())} == set(MAKERS)


@pytest.mark.parametrize("file", FILES, ids=lambda file: file.stem)
def test_stored_pickles_open_whole(file):
    for name, text in json.loads(file.read_text()).items():
        opened, wanted = pickle.loads(base64.b64decode(text)), MAKERS[name]()
        assert type(opened) is type(wanted), name
        assert behaviour(opened) == behaviour(wanted), name


if __name__ == "__main__":
    pickles = {name: base64.b64encode(pickle.dumps(make(), 4)).decode() for name, make in MAKERS.items()}
    stored = {item for file in FILES for item in json.loads(file.read_text()).items()}
    print(json.dumps({name: text for name, text in pickles.items() if (name, text) not in stored}, indent=2))
