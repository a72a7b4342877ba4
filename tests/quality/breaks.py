"""The faults that mutate.py plants. They are grouped by file, so that little is rebuilt between them."""

from typing import NamedTuple


class Break(NamedTuple):
    what: str
    test: str  # the part of the ordinary suite that must catch it
    file: str
    old: str
    new: str


TRIAL = "lib/finish/trial.hpp"
FINISH = "lib/finish/finish.cpp"
TABLE = "lib/table/generated/normal.cpp"
WORDS = "lib/fill/word_source.hpp"
FILL = "lib/fill/fill.hpp"

LONG_RUN = "even = long_run_is_odd(u3, extra) ? 0 : 1;"
RETRY = "at.u = extra.uniform();\n  at.extra = extra;"
ANOTHER_SLOT = """
  if (even != 0 && in.a > 0 && at.in[-1].fork == 0) {
    --at.in;
    at.t = static_cast<double>(at.in->t);
    at.h = at.in->d / (1 - at.t);
  }
"""
KEY = "cache.finish_key = finish_key(block);"
BLOCK = "name_block<word>(gen.seed(), gen.stream(), position)"
SETTLE = "if (marked != 0) finish("

BREAKS = [
    Break("the parity of long runs is inverted", "core", TRIAL, "bool odd = true;", "bool odd = false;"),
    Break("runs stop at length 2", "core", TRIAL, LONG_RUN, "even = 1;"),
    Break("runs stop at length 3", "core", TRIAL, LONG_RUN, "even = 0;"),
    Break("the finish accepts every trial", "core", TRIAL, "even = is_less(at.u, g);", "even = 0;"),
    Break("a retry goes to the slot before", "core", TRIAL, RETRY, ANOTHER_SLOT + RETRY),
    Break("a retry uses u3 as its u", "core", TRIAL, RETRY, "at.u = u3;\n  at.extra = extra;"),
    Break("w is made from u", "core", TRIAL, "in.d * at.extra.uniform()", "in.d * (at.u / at.t)"),
    Break("a marked u gets no fresh low bits", "core", TRIAL, "(cell) + extra.uniform()", "(cell) + 0.5"),
    Break(
        "the finish takes the piece's t for the entry's",
        "core",
        TRIAL,
        "at.t = 1 - at.in->d / at.h;",
        "at.t = static_cast<double>(at.in->t);",
    ),
    Break(
        "the tail is cut at 2^-52", "core", TRIAL, "std::min(zeros, into.count - 1)", "std::min(zeros, 40U)"
    ),
    Break("the finish drops the sign", "core", FINISH, "symmetric ? 1 : 0", "symmetric ? 0 : 0"),
    Break(
        "the lanes of a block share their extra words", "quality", FINISH, "{key, marks[i].index}", "{key, 0}"
    ),
    Break(
        "one entry's threshold is two cells too low",
        "audit",
        TABLE,
        "0x1.28c90a0e87fadp-10",
        "0x1.28c90a0e87fafp-10",
    ),
    Break("one piece's t is 1e-10 too low", "audit", TABLE, "0x1.48740cp-10f", "0x1.48740ap-10f"),
    Break("one slot starts an ulp late", "audit", TABLE, "0x1.1b86d993fb4fep+0", "0x1.1b86d993fb4ffp+0"),
    Break(
        "every block has the same finish key",
        "quality",
        WORDS,
        KEY,
        "cache.finish_key = finish_key({block.seed, block.stream, 0});",
    ),
    Break(
        "every stream has the same finish keys",
        "quality",
        WORDS,
        KEY,
        "cache.finish_key = finish_key({block.seed, 0, block.counter});",
    ),
    Break("floats and doubles share their words", "core", WORDS, BLOCK, BLOCK.replace("<word>", "<double>")),
    Break(
        "the top bit of the stream is lost", "core", WORDS, BLOCK, BLOCK.replace("stream()", "stream() << 1")
    ),
    Break(
        "a mark at the end of a block is lost",
        "core",
        FILL,
        SETTLE,
        "if (marked != 0 && marks[marked - 1].index == block_size - 1) --marked;\n" + SETTLE,
    ),
    Break(
        "the vector pass may leave the support", "core", FILL, "if (must_clamp) ", "if (must_clamp && false) "
    ),
    Break(
        "vector kernels lose the second mark of a group",
        "core",
        "lib/kernel/vector_kernel.hpp",
        "marked &= marked - 1;",
        "marked = 0;",
    ),
]
