"""Compares the library's bytes, on every instruction set, with those of the implementation in reference*.py.

usage: check_reference.py format-1|format-2|keyed|chosen-words|arrays|examples PRINT_SAMPLES LOADABLE
       check_reference.py laws|vectors|draws|sobol PRINT_SAMPLES LOADABLE [EFFORT]
       check_reference.py residuals|all-residuals

PRINT_SAMPLES and LOADABLE are the files of the targets grand-print-samples and grand-loadable. EFFORT
multiplies the number of samples.
"""

from __future__ import annotations

import sys

from comparisons import (
    arrays,
    chosen_words,
    draws,
    examples,
    format_1,
    format_2,
    keyed,
    law_examples,
    laws,
    residuals,
    sobol,
    vectors,
)
from comparisons.c_interface import CInterface
from comparisons.library import Library
from reference import DOUBLE, FLOAT

THROUGH_CPP = {
    "format-1": format_1.check,
    "format-2": format_2.check,
    "keyed": keyed.check,
    "chosen-words": chosen_words.check,
    "arrays": arrays.check,
    "examples": examples.check,
}
THROUGH_C = {
    "laws": laws.check,
    "vectors": vectors.check,
    "draws": draws.check,
    "sobol": sobol.check,
    "examples": law_examples.check,
}


def main(topic: str = "", program: str = "", loadable: str = "", effort: str = "1", *rest: str) -> None:
    if topic in ("residuals", "all-residuals") and not program:
        residuals.check(every_slot=topic == "all-residuals")
        return
    if topic not in THROUGH_CPP | THROUGH_C or not loadable or rest:
        sys.exit(__doc__)
    if topic in THROUGH_CPP:
        library = Library(program)
        for real in DOUBLE, FLOAT:
            THROUGH_CPP[topic](library, real)
        library.close()
        print(f"{library.compared} values agree on {', '.join(library.processes)}")
    if topic in THROUGH_C:
        interface = CInterface(loadable)
        THROUGH_C[topic](interface, int(effort))
        print(f"{interface.compared} values agree through C on {', '.join(x.isa for x in interface.copies)}")


if __name__ == "__main__":
    main(*sys.argv[1:])
