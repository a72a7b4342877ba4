"""The faults that mutate.py plants in the words, the keys, and the normal and the exponential."""

from fault import Place, Test

AUDIT = Test("audit")
AUDIT_CURVES = Test("audit-curves")
MARKED_LANES = Test("methods", "marked lanes supply*")
TAIL_PIECES = Test("methods", "each further leading zero*")
RESIDUAL = Test("methods", "the residual's finish*,steep and forked*")
FINISH_STATES = Test("methods", "the states of a finish*")
CURVE_FILLS = Test("methods", "whole fills fit*", "scalar")
CURVE_ENDS = Test("kernel", "*curve marks exactly*")
LONG_FILLS = Test("kernel", "a long fill gives*")
STREAMED_RUNS = Test("kernel", "a streamed run*", "avx512")
STOPPED_RUNS = Test("kernel", "a run with too many marks*", "avx2")
LONG_PIECES = Test("properties", "every law in pieces that hold runs*")
EMULATED_FMA = Test("emulated-fma", "*")
FIT = Test("fill", "a 4096-bin*")
SCALAR_FIT = Test("fill", "a 4096-bin*", "scalar")
NEVER_0 = Test("fill", "exponential floats are never*")
NO_WORD_REPEATS = Test("fill", "no word of one seed*")
NO_TAIL_REPEATS = Test("quality", "*share their extra words")
KEYS_UNRELATED = Test("keyed", "samples whose keys differ*")
SYMMETRIC_PAIRS = Test("keyed", "a pair has the same*")

KERNEL = ("lib/kernel/kernels.cpp",)
TABLE_DATA = ("lib/table/built_in.cpp",)
KEYED = ("lib/sources/keyed_source.cpp", "lib/fill/keyed.cpp")

trial = Place("lib/methods/comparison.hpp", ("lib/methods/table_finish.cpp",)).fault
finish = Place("lib/methods/table_finish.cpp").fault
table = Place("lib/table/generated/normal.inc", TABLE_DATA).fault
table_sampler = Place("lib/samplers/table_sampler.cpp").fault
words = Place("lib/sources/word_cache.hpp", ("lib/sources/position_source.cpp",)).fault
positions = Place("lib/sources/position_source.cpp").fault
loops = Place("lib/kernel/pass_loops.hpp", KERNEL).fault
runs = Place("lib/kernel/run_loops.hpp", KERNEL).fault
streams = Place("lib/kernel/streamed_blocks.hpp", KERNEL).fault
curve = Place("lib/methods/curve.hpp", KERNEL).fault
emulation = Place("lib/kernel/isa/emulated_fma.hpp", ("tests/kernel/fused_multiply_add.cpp",)).fault
fit = Place("lib/table/generated/curve_fits.hpp", ("tests/quality/print_tables.cpp",)).fault
curve_sampler = Place("lib/samplers/curve_sampler.cpp").fault
residual_finish = Place("lib/methods/residual_finish.cpp").fault
residual_trial = Place("lib/methods/comparison.hpp", ("lib/methods/residual_finish.cpp",)).fault
residual = Place("lib/methods/residual.hpp", ("lib/methods/residual_finish.cpp",)).fault
residual_g = Place("lib/methods/residual.hpp", ("tests/quality/print_tables.cpp",)).fault
residual_table = Place("lib/table/generated/normal_residual.inc", TABLE_DATA).fault
keys = Place("include/grand/word_place.hpp", ("tests/fill/keyed.cpp",)).fault
keyed_extra = Place("lib/words/keyed_words.hpp", ("lib/sources/keyed_source.cpp",)).fault
keyed_source = Place("lib/sources/keyed_source.cpp").fault
root = Place("lib/words/keyed_words.hpp", KEYED).fault

LONG_RUN = "even = long_run_is_odd(u3, extra) ? 0 : 1;"
RETRY = "at.u = extra.uniform();\n  at.extra = extra;"
ANOTHER_SLOT = """
  if (even != 0 && in.a > 0 && at.in[-1].fork == 0) {
    --at.in;
    at.t = static_cast<double>(at.in->t);
    at.h = at.in->d / (1 - at.t);
  }
"""
HALVING = "min_of(zeros, into.count - 1)"
SHORT_HALVING = "min_of(min_of(zeros, 40), into.count - 1)"
KEY = "finish_key(block)"
BLOCK = "name_block<Word>(gen.seed(), gen.stream(), position, format)"
SETTLE = "map.settle(stretch"
LOSE_LAST = "if (work.marked != 0 && first + marks[work.marked - 1].index == block_size - 1) --work.marked;\n"
FIRST_WORD = "words[i] = lanes[i].extra.next();"
ONLY_TAIL = "while (from.pieces[slot_of(words[i])].a < tail_side && slot_of(words[i]) != slot_count - 1)\n"
EXTRA_KEY = "{beside(at, 1)"

TABLES = [
    trial("the parity of long runs is inverted", MARKED_LANES, "bool odd = true;", "bool odd = false;"),
    trial("runs stop at length 2", MARKED_LANES, LONG_RUN, "even = 1;"),
    trial("runs stop at length 3", MARKED_LANES, LONG_RUN, "even = 0;"),
    trial("the finish accepts every trial", MARKED_LANES, "even = is_less(at.u, g);", "even = 0;"),
    trial("a retry goes to the slot before", MARKED_LANES, RETRY, ANOTHER_SLOT + RETRY),
    trial("a retry uses u3 as its u", MARKED_LANES, RETRY, "at.u = u3;\n  at.extra = extra;"),
    trial("w is made from u", MARKED_LANES, "in.d * at.extra.uniform()", "in.d * (at.u / at.t)"),
    trial("a marked u gets no fresh low bits", MARKED_LANES, "(cell) + extra.uniform()", "(cell) + 0.5"),
    trial(
        "the finish takes the piece's t for the entry's",
        MARKED_LANES,
        "at.t = 1 - at.in->d / at.h;",
        "at.t = static_cast<double>(at.in->t);",
    ),
    trial("the tail is cut at 2^-52", TAIL_PIECES, HALVING, SHORT_HALVING),
    finish("the finish drops the sign", FIT, "symmetric ? 1 : 0", "symmetric ? 0 : 0"),
    table(
        "one entry's threshold is two cells too low", AUDIT, "0x1.28c90a0e87fadp-10", "0x1.28c90a0e87fafp-10"
    ),
    table("one piece's t is 1e-10 too low", AUDIT, "0x1.48740cp-10f", "0x1.48740ap-10f"),
    table("one slot starts an ulp late", AUDIT, "0x1.1b86d993fb4fep+0", "0x1.1b86d993fb4ffp+0"),
    table_sampler(
        "a table's pass may leave the support", NEVER_0, "if (must_clamp) ", "if (must_clamp && false) "
    ),
]

WORDS = [
    words(
        "the lanes of a block share their extra words",
        NO_TAIL_REPEATS,
        "finish_key, position % block_size}",
        "finish_key, position * 0}",
    ),
    words(
        "every block has the same finish key",
        NO_TAIL_REPEATS,
        KEY,
        "finish_key({block.seed, block.stream, 0})",
    ),
    words(
        "every stream has the same finish keys",
        NO_TAIL_REPEATS,
        KEY,
        "finish_key({block.seed, 0, block.counter})",
    ),
    words(
        "floats and doubles share their words", NO_WORD_REPEATS, BLOCK, BLOCK.replace("<Word>", "<double>")
    ),
    words(
        "the top bit of the stream is lost",
        NO_WORD_REPEATS,
        BLOCK,
        BLOCK.replace("stream()", "stream() << 1"),
    ),
    positions("a mark at the end of a block is lost", FIT, SETTLE, LOSE_LAST + SETTLE),
    loops("the second mark of a group is lost", SCALAR_FIT, "marked &= marked - 1;", "marked = 0;"),
]

# These need AVX2, and those of streaming stores need AVX-512.
RUNS = [
    positions("the blocks of a run share a finish key", LONG_FILLS, "keys[index / block_size]", "keys[0]"),
    runs("a run goes on after it has dropped marks", STOPPED_RUNS, " && used == groups;", ";"),
    streams("a streamed block loses its last samples", STREAMED_RUNS, "lag_, lag_ * sizeof(T))", "lag_, 0)"),
    streams("a streamed piece loses the line before it", STREAMED_RUNS, "own + piece - line);", "own);"),
    positions("a run may start inside a block", LONG_FILLS, "into_block == 0 &&", "into_block < 128 &&"),
    positions(
        "a run may pass the end of its output",
        LONG_PIECES,
        "n - done >= run_size",
        "n - done > 3 * block_size",
    ),
]

CURVES = [
    fit("the normal's curve rises above its density", AUDIT_CURVES, "0x1.00cbaep+3", "0x1.00c7aep+3"),
    fit("the exponential's curve rises above its density", AUDIT_CURVES, "0x1.0079eep+0", "0x1.0077aep+0"),
    fit(
        "the exponential's intervals miss by an ulp of a float",
        AUDIT_CURVES,
        "0x1.ff1094p-2",
        "0x1.ff1096p-2",
    ),
    curve(
        "a float normal's curve marks one word too many",
        CURVE_ENDS,
        "(fit::c / unit))",
        "(fit::c / unit) - 1)",
    ),
    curve("the exponential's curve marks no lane", CURVE_ENDS, "return at.steps; }", "return at.r; }"),
    curve("the normal's curve loses a term of P", CURVE_FILLS, "(p_term<3>::value)), at.w)", "(0)), at.w)"),
    curve_sampler(
        "a curve's pass may leave the support", NEVER_0, "if (must_clamp)", "if (must_clamp && false)"
    ),
    emulation(
        "the emulated FMA rounds twice",
        EMULATED_FMA,
        "(high - too_large) | inexact",
        "high + (too_large & integers(0))",
    ),
    emulation(
        "the emulated FMA rounds to the wrong odd neighbour",
        EMULATED_FMA,
        "(high - too_large)",
        "(high + too_large)",
    ),
]

RESIDUALS = [
    curve_sampler(
        "the residual's finish is left out", CURVE_FILLS, "if (marked != 0)", "if (marked != 0 && false)"
    ),
    residual_finish(
        "the residual gives its tail alone", CURVE_FILLS, FIRST_WORD, FIRST_WORD + ONLY_TAIL + FIRST_WORD
    ),
    residual("the residual drops the sign", RESIDUAL, "symmetric ? word : 0", "symmetric ? 0 : 0"),
    residual("the residual's sign is a bit of its slot", RESIDUAL, "? word : 0", "? word >> 11 : 0"),
    residual("the residual never retries", RESIDUAL, "while (trial(at,", "if (trial(at,"),
    residual_trial("the residual accepts every trial", RESIDUAL, "even = is_less(at.u, g);", "even = 0;"),
    residual_trial(
        "the residual's cuts are read backwards", RESIDUAL, "e < into.cut ? 0 : 1", "e < into.cut ? 1 : 0"
    ),
    residual_trial("the residual's tail is cut near 2^-61", FINISH_STATES, HALVING, SHORT_HALVING),
    residual_g(
        "the residual's G has a constant off by 1e-12",
        AUDIT_CURVES,
        "0x1.9884533d43651p-1",
        "0x1.9884533d45651p-1",
    ),
    residual_table(
        "one of the residual's cuts is 1e-9 off", AUDIT_CURVES, "0xcc4ef8df687c061f", "0xcc4ef8db687c061f"
    ),
    residual_table("one of the residual's t has no margin", AUDIT_CURVES, "0x1.3734aep-3f", "0x1.3734a6p-3f"),
    residual_table(
        "one of the residual's pieces starts late",
        AUDIT_CURVES,
        "{0x1.7321750f54847p-5,",
        "{0x1.7321750f5484fp-5,",
    ),
]

KEYS = [
    keys(
        "a key loses the high half of the step",
        KEYS_UNRELATED,
        "root.salt + step",
        "root.salt + (step & 0xffffffff)",
    ),
    keys("a key loses the high half of an id", KEYS_UNRELATED, "{owner.a,", "{owner.a & 0xffffffff,"),
    keys(
        "a pair's key holds only the sum of its ids",
        KEYS_UNRELATED,
        "{owner.a, owner.b ^",
        "{owner.a + owner.b, 0 ^",
    ),
    keys("the pair (0, 0) has the key of the id 0", KEYS_UNRELATED, "is_pair ? 2 : 0", "is_pair ? 0 : 0"),
    keys("floats and doubles share their keys", KEYS_UNRELATED, "== 8 ? 1 : 0", "== 8 ? 0 : 0"),
    keys(
        "a key loses the high part of the component",
        KEYS_UNRELATED,
        "4 * (component / per_call)",
        "4 * (component / per_call % 65536)",
    ),
    root("keys ignore the stream", KEYS_UNRELATED, "{seed, stream}", "{seed, stream * 0}"),
    keyed_source(
        "the ids of a pair's key are not sorted",
        SYMMETRIC_PAIRS,
        "kernel_.order_pairs(a_.data(), b_.data(), n);",
        "",
    ),
    keyed_extra(
        "neighbouring keys share their extra words",
        NO_TAIL_REPEATS,
        EXTRA_KEY,
        "{beside({at.low, at.high, at.key, 0}, 1)",
    ),
    keyed_extra(
        "the keys of all ids share their extra words",
        NO_TAIL_REPEATS,
        EXTRA_KEY,
        "{beside({0, at.high, at.key, at.index}, 1)",
    ),
]

BREAKS = [*TABLES, *RUNS, *WORDS, *CURVES, *RESIDUALS, *KEYS]
