"""Calls the library through <grand/grand.h>, and compares its bytes with what a reference expects."""

from __future__ import annotations

import ctypes
import os
import shutil
import tempfile
from array import array
from collections.abc import Sequence
from ctypes import byref, c_char_p, c_double, c_float, c_int, c_int32, c_int64, c_size_t, c_uint64, c_void_p
from dataclasses import dataclass
from itertools import count, takewhile
from pathlib import Path
from typing import Any, Callable

from reference import DOUBLE, FLOAT, LOW64, Generator, Real
from reference_keyed import Ids, Noise

from comparisons.library import require


@dataclass(frozen=True)
class Type:
    """A type of samples. For integers, `real` is only there to be passed on."""

    name: str
    grand_type: int
    code: str
    real: Real
    returned: type
    suffix: str = ""


F64, F32 = Type("double", 1, "d", DOUBLE, c_double), Type("float", 2, "f", FLOAT, c_float, "_f32")
I64, I32 = Type("int64", 3, "q", DOUBLE, c_int64), Type("int32", 4, "i", DOUBLE, c_int32)
U64 = Type("uint64", 5, "Q", DOUBLE, c_uint64)


def opaque(words: int) -> type:
    return type("Opaque", (ctypes.Structure,), {"_fields_": [("opaque", c_uint64 * words)]})


Law, Argument, Keyed, KeyedDraws = opaque(8), opaque(2), opaque(8), opaque(7)


class View(ctypes.Structure):
    _fields_ = (
        ("data", c_void_p),
        ("type", c_int),
        ("rank", c_int),
        ("extents", c_size_t * 7),
        ("byte_strides", ctypes.c_ssize_t * 7),
    )

    def __init__(self, kind: Type, values: Sequence[float]) -> None:
        self.values = array(kind.code, values)
        super().__init__(self.values.buffer_info()[0], kind.grand_type, 1)
        self.extents[0], self.byte_strides[0] = len(values), self.values.itemsize

    @staticmethod
    def of(rows: Sequence) -> View:
        """Of numbers, or of lists of as many numbers, which become the rows of a matrix."""
        is_matrix = isinstance(rows[0], list)
        values = [x for row in rows for x in row] if is_matrix else rows
        view = View(F64 if isinstance(values[0], float) else I64, values)
        if is_matrix:
            view.rank, view.extents[:2], view.byte_strides[:2] = (
                2,
                (len(rows), len(rows[0])),
                (8 * len(rows[0]), 8),
            )
        return view


def converted(x: object) -> object:
    """A number is a double or an integer of 64 bits, by its type in Python."""
    return c_double(x) if isinstance(x, float) else c_uint64(x) if isinstance(x, int) else x


def c_array(values: Sequence[float]) -> ctypes.Array:
    return ((c_double if isinstance(values[0], float) else c_int64) * len(values))(*values)


class Copy:
    """The library, loaded for one instruction set."""

    def __init__(self, path: Path, isa: str) -> None:
        self.isa = os.environ["GRAND_ISA"] = isa
        self.library = ctypes.CDLL(str(path))
        self.error = ctypes.create_string_buffer(512)
        self.require_isa()  # The library reads the variable at its first use.

    def require_isa(self) -> None:
        g = c_void_p(self.call(c_void_p, "create", 0, 0))
        require(self.call(c_char_p, "active_isa", g) == self.isa.encode(), f"{self.isa} is not active")
        self.call(None, "destroy", g)

    def call(self, returned: type | None, name: str, *arguments: object) -> Any:
        function = getattr(self.library, f"grand_{name}")
        function.restype = returned
        return function(*map(converted, arguments))

    def checked(self, name: str, *arguments: object) -> None:
        """Calls a function whose last parameter is a grand_error."""
        if self.call(c_int, name, *arguments, self.error):
            raise ValueError(self.error.value.decode())

    def law(self, name: str, arguments: Sequence[object]) -> Law:
        return self.call(Law, f"law_{name}", *arguments)

    def each(self, name: str, parameters: Sequence[float | View]) -> Law:
        arguments = (
            self.call(Argument, "elements", byref(x))
            if isinstance(x, View)
            else self.call(Argument, "real" if isinstance(x, float) else "int", x)
            for x in parameters
        )
        return self.law(f"each_{name}", list(arguments))

    def keyed(self, noise: Noise) -> Any:
        keyed = byref(Keyed())
        self.checked("keyed_init", keyed, noise.seed, noise.stream)
        return keyed

    def keyed_at(self, noise: Noise, ids: Ids, component: int) -> Any:
        name = "keyed_at" if len(ids) == 1 else "keyed_at_pair"
        return byref(self.call(KeyedDraws, name, self.keyed(noise), noise.step, *ids, component))


# Writes a law's samples to a view.
Source = Callable[[Copy, View, Law], None]


def from_generator(generator: Generator, position: int) -> Source:
    def fill(copy: Copy, out: View, law: Law) -> None:
        arguments = generator.seed, generator.stream, c_int(generator.format)
        g = c_void_p(copy.call(c_void_p, "create_with_format", *arguments))
        if copy.call(c_int, "seek", g, position) or copy.call(c_int, "fill", g, out, law):
            raise ValueError(copy.call(c_char_p, "last_error", g).decode())
        reached = copy.call(c_uint64, "position", g)
        require(reached == position + len(out.values), f"a fill from {position} ends at {reached}")
        copy.call(None, "destroy", g)

    return fill


def from_keys(noise: Noise, keys: Sequence[Ids], first_component: int) -> Source:
    ids = [View(U64, [x & LOW64 for x in column]) for column in zip(*keys)]
    name = "keyed_fill" if len(ids) == 1 else "keyed_fill_pairs"
    return lambda copy, out, law: copy.checked(
        name, copy.keyed(noise), out, noise.step, *ids, law, first_component
    )


def shown(x: float) -> str:
    return x.hex() if isinstance(x, float) else str(x)


class CInterface:
    """A copy of the library for each instruction set, which keyed noise takes from the environment."""

    def __init__(self, path: str) -> None:
        self.compared = 0
        available = ctypes.CDLL(path).grand_available_isa
        available.restype = c_char_p
        isas = [isa.decode() for isa in takewhile(bool, (available(c_size_t(i)) for i in count()))]
        require(isas, f"{path} names no instruction set")
        with tempfile.TemporaryDirectory(dir=Path(path).parent) as directory:
            self.copies = [Copy(shutil.copy(path, Path(directory) / isa), isa) for isa in isas]
        os.environ["GRAND_ISA"] = "none"  # A call that read it again would fail.
        for copy in self.copies:
            copy.require_isa()

    def compare(
        self,
        kind: Type,
        wanted: Sequence[float],
        samples: Callable[[Copy], Sequence[float]],
        about: Callable[[int], object],
    ) -> None:
        """`about` describes a sample, from its index."""
        want = array(kind.code, wanted)
        for copy in self.copies:
            try:
                got = array(kind.code, samples(copy))
            except ValueError as error:
                require(False, f"{about(0)} is refused for {kind.name}: {error}")
            if got.tobytes() != want.tobytes():
                i = next(i for i in range(len(want)) if shown(got[i]) != shown(want[i]))
                require(
                    False,
                    f"{about(i)} on {copy.isa}: the {kind.name} is {shown(got[i])}, not {shown(want[i])}",
                )
        self.compared += len(wanted)

    def compare_fill(
        self,
        kind: Type,
        wanted: Sequence[float],
        source: Source,
        law: Callable[[Copy], Law],
        about: Callable[[int], object],
    ) -> None:
        def samples(copy: Copy) -> Sequence[float]:
            out = View(kind, [85] * len(wanted))
            source(copy, out, law(copy))
            return out.values

        self.compare(kind, wanted, samples, about)
