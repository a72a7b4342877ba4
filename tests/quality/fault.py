"""What mutate.py needs to know of a fault."""

from __future__ import annotations

from typing import NamedTuple


class Test(NamedTuple):
    """The part of the ordinary suite that must catch a fault."""

    program: str
    cases: str = ""  # a filter of doctest's
    isa: str = ""


class Break(NamedTuple):
    what: str
    test: Test
    file: str
    old: str
    new: str
    compiled: tuple[str, ...] = ()  # the sources that get a header's fault, if not all that include it


class Place(NamedTuple):
    file: str
    compiled: tuple[str, ...] = ()

    def fault(self, what: str, test: Test, old: str, new: str) -> Break:
        return Break(what, test, self.file, old, new, self.compiled)
