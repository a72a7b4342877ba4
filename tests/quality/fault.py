"""What mutate.py needs to know of a fault."""

from __future__ import annotations

from typing import NamedTuple


class Test(NamedTuple):
    """The part of the ordinary suite that must catch a fault."""

    program: str
    cases: str = ""  # a filter of doctest's
    isa: str = ""  # the default, and the one whose kernels get the fault. If empty, the scalar ones get it.


class Break(NamedTuple):
    what: str
    test: Test
    file: str
    old: str
    new: str
    compiled: tuple[str, ...] = ()  # the sources that get a header's fault

    @property
    def sources(self) -> tuple[str, ...]:
        return self.compiled or (self.file,)


class Place(NamedTuple):
    file: str
    compiled: tuple[str, ...] = ()

    def fault(self, what: str, test: Test, old: str, new: str) -> Break:
        return Break(what, test, self.file, old, new, self.compiled)
